# yaml-language-server: $schema=../../../schema/spec.schema.json
# What any reviewer asks of a laboratory's rows. The limits are wider than any bundled method's.
qc:
  replicates_scatter:
    title: Replicate readings are of one size
    finding: Replicate readings from {min(readings)} to {max(readings)} scatter too widely to be of one sample.
    per: duplicates
    when: all_detected
    require: span(readings) <= 50 % * abs(mean(readings)) or (given(reporting_limit) and span(readings) <= reporting_limit)
    severity: note
    basis: screen
    because: Laboratories hold replicates to about 20 percent, except near the reporting limit.
    examples:
      - {readings: [75 ug/L, 125 ug/L], expect: pass}
      - {readings: [75 ug/L, 125.1 ug/L], expect: fail}
      - {readings: [1 ug/L, 3 ug/L], reporting_limit: 2 ug/L, expect: pass}
      - {readings: [<1 ug/L, <5 ug/L], expect: not applicable}

  replicate_not_detected:
    title: A non-detect's replicate is near its limit
    finding: One replicate is a non-detect, and another is far from that limit.
    per: duplicates
    when: known(readings) and detected(readings) and not all_detected
    require: usable
    severity: note
    basis: screen
    because: What is found at ten times the limit in one reading cannot be missed in the other.
    examples:
      - {readings: [10 ug/L, <1 ug/L], expect: pass}
      - {readings: [10.1 ug/L, <1 ug/L], expect: fail}

  spike_far_off:
    title: The spike's recovery is one that a working analysis gives
    finding: A spike's recovery is far from complete, or far beyond it
    note: A spike that is small beside what the sample already held cannot be measured, and is not asked about.
    per: spikes
    when: not (given(unspiked) and given(added) and unspiked > 4 * added)
    require: 50 % <= recovery <= 150 %
    severity: note
    basis: screen
    because: Laboratories hold a spike to about 75 to 125 percent. Far outside that, the samples' results are as far off.
    examples:
      - {recovery: 50 %, expect: pass}
      - {recovery: 49.9 %, expect: fail}
      - {recovery: 150 %, expect: pass}
      - {recovery: 150.1 %, expect: fail}
      - {added: 1 ug, unspiked: 4 ug, spiked: 4.1 ug, expect: fail}
      - {added: 1 ug, unspiked: 4.01 ug, spiked: 4.1 ug, expect: not applicable}

  standard_far_off:
    title: The standard reads near its known value
    finding: A standard of {known} was read as {found}
    per: standards
    require: plausible
    severity: note
    basis: screen
    because: Laboratories hold a standard to 10 or 20 percent. Far outside that, the samples' results are as far off.
    examples:
      - {known: 100 ug/L, found: 70 ug/L, expect: pass}
      - {known: 100 ug/L, found: 69.9 ug/L, expect: fail}

  laboratory_blank_dirty:
    title: The laboratory's blank is within its reporting limit
    finding: A laboratory blank read {found}, beyond its reporting limit of {reporting_limit}
    per: method_blanks
    when: given(reporting_limit)
    require: plausible
    severity: note
    basis: screen
    because: What the laboratory finds in its own blank may be in the samples' results too.
    examples:
      - {found: 1 ug, reporting_limit: 1 ug, expect: pass}
      - {found: 1.01 ug, reporting_limit: 1 ug, expect: fail}

  laboratory_blank_without_limit:
    title: A blank in which something was found has its reporting limit
    finding: A laboratory blank read {found}, and has no reporting limit to show whether that is clean
    per: method_blanks
    when: not given(reporting_limit)
    require: plausible
    severity: note
    basis: screen
    because: What the laboratory finds in its own blank may be in the samples' results too.
    examples:
      - {found: <1 ug, expect: pass}
      - {found: 1 ug, expect: fail}

  calibration_not_straight:
    title: The calibration is close to a straight, rising line
    finding: The calibration that starts in this row is not a straight, rising line. Its R² is {curve_r_squared}.
    per: calibration
    when: is_multipoint
    require: >-
      slope(response, standard over calibration where curve == outer(curve) and is_point)
        * max(standard over calibration where curve == outer(curve) and is_point) > 0
      and curve_r_squared >= 0.98
    severity: note
    basis: screen
    because: A working instrument gives an R² above 0.99. Less points to a mistyped point, or to standards past the linear range.
    examples:
      # With the middle point off by d, R² is 1 / (1 + d² / 3).
      - {standard: 0 ug/L, response: 0, calibration: [{standard: 1 ug/L, response: 1.24}, {standard: 2 ug/L, response: 2}], expect: pass}
      - {standard: 0 ug/L, response: 0, calibration: [{standard: 1 ug/L, response: 1.25}, {standard: 2 ug/L, response: 2}], expect: fail}
      - {standard: 0 ug/L, response: 2, calibration: [{standard: 1 ug/L, response: 1}, {standard: 2 ug/L, response: 0}], expect: fail}
      - {standard: 0 ug/L, response: 0, calibration: [{standard: 1 ug/L, response: 9}, {standard: 2 ug/L, response: 2, batch: B}], expect: not applicable}
