# yaml-language-server: $schema=../../../schema/spec.schema.json
equations:
  hcl_fractions_in_total:
    title: Fraction 3C in the run's mercury (1), or stated absent (0)
    per: [run, analyte]
    when: analyte == Hg and not given(total_mass)
    formula: count([3C])
    cite: §7.2.5.2
    examples:
      - {analyte: Hg, fractions: {3B: {mass: 2 ug}, 3C: {mass: 1 ug}}, expect: 1}
      - {analyte: Hg, fractions: {3B: {mass: 2 ug}, 3C: absent}, expect: 0}

qc:
  # The text says "should" of these.
  aa_in_duplicate: {severity: note, required: false}
  mercury_in_duplicate: {severity: note, required: false}
  glassware_soak_time: {severity: note}

  water_purity:
    title: No target metal was detected in the water
    finding: A target metal was detected in the water
    require: not detected(water_impurity)
    examples:
      - {water_impurity: <2 ug/L, expect: pass}
      - {water_impurity: 0.5 ug/L, expect: fail}

  hcl_rinse:
    title: The permanganate impingers were washed with hydrochloric acid if, and only if, deposits remained
    finding: The hydrochloric acid rinse of run {run} was not as the method directs for the deposits that remained
    per: run
    when: any(analyte == Hg over analytes)
    require: >-
      if(given(hcl_rinse_volume), if(deposits_remained, within(hcl_rinse_volume, 25 mL, 5 %), hcl_rinse_volume == 0 mL),
         if(deposits_remained, hcl_rinsed, not hcl_rinsed))
    severity: flag
    cite: §7.1.5.5.2
    examples:
      - {total_mass: {Hg: 1 ug}, deposits_remained: "yes", hcl_rinsed: "yes", expect: pass}
      - {total_mass: {Hg: 1 ug}, deposits_remained: "yes", hcl_rinsed: "no", expect: fail}
      - {total_mass: {Hg: 1 ug}, deposits_remained: "no", hcl_rinsed: "yes", expect: fail}
      - {total_mass: {Hg: 1 ug}, deposits_remained: "no", hcl_rinsed: "no", expect: pass}
      - {total_mass: {Pb: 1 ug}, expect: not applicable}
      - {total_mass: {Hg: 1 ug}, deposits_remained: "yes", hcl_rinse_volume: 26.25 mL, expect: pass}
      - {total_mass: {Hg: 1 ug}, deposits_remained: "yes", hcl_rinsed: "yes", hcl_rinse_volume: 26.3 mL, expect: fail}
      - {total_mass: {Hg: 1 ug}, deposits_remained: "no", hcl_rinse_volume: 0 mL, expect: pass}

  hcl_rinse_counted:
    title: A run that had the hydrochloric acid rinse has a Fraction 3C
    finding: Run {run} had the hydrochloric acid rinse, but its mercury leaves out Fraction 3C.
    per: [run, analyte]
    when: analyte == Hg and if(given(hcl_rinse_volume), hcl_rinse_volume > 0 mL, given(hcl_rinsed) and hcl_rinsed) and any(known(mass) over fractions)
    require: count([3C]) >= 1
    severity: incomplete
    action: Add Fraction 3C to the total, however little it holds.
    cite: §7.2.5.2
    examples:
      - {analyte: Hg, hcl_rinsed: "yes", fractions: {3B: {mass: 2 ug}, 3C: {mass: 1 ug}}, expect: pass}
      - {analyte: Hg, hcl_rinsed: "yes", fractions: {3B: {mass: 2 ug}, 3C: absent}, expect: fail}
      - {analyte: Hg, hcl_rinsed: "no", fractions: {3B: {mass: 2 ug}, 3C: absent}, expect: not applicable}
      - {analyte: Hg, hcl_rinsed: "yes", total_mass: {Hg: 2 ug}, fractions: {3B: {mass: 2 ug}, 3C: absent}, expect: fail}
      - {analyte: Hg, hcl_rinse_volume: 1 mL, fractions: {3B: {mass: 2 ug}, 3C: absent}, expect: fail}

  hcl_fraction_without_rinse:
    title: A run with a Fraction 3C had the hydrochloric acid rinse
    finding: Run {run} has a result for Fraction 3C, but is recorded as having had no hydrochloric acid rinse.
    per: run
    when: given(hcl_rinsed) and any(known(mass[Hg]) over [3C])
    require: hcl_rinsed
    severity: flag
    basis: screen
    because: Fraction 3C is that rinse.
    examples:
      - {hcl_rinsed: "yes", fractions: {3C: {mass: 1 ug}}, expect: pass}
      - {hcl_rinsed: "no", fractions: {3C: {mass: 1 ug}}, expect: fail}

  blank_filters:
    title: A blank filter was kept
    finding: No unused filter was kept.
    per: test
    require: blank_filters >= 1
    severity: flag
    cite: §7.1.5.13
    examples:
      - {blank_filters: 1, expect: pass}
      - {blank_filters: 0, expect: fail}

  mercury_spike_fraction:
    title: The mercury spike was made on the nitric acid impingers' sample, Fraction 2B
    finding: No mercury spike was made on Fraction 2B, the nitric acid impingers' sample.
    per: test
    when: any(analyte == Hg over analytes) and any(technique in cold_vapor and on_file over spikes)
    require: any(fraction == "2B" over spikes where technique in cold_vapor and on_file)
    severity: flag
    cite: §8.2.3
    examples:
      - {total_mass: {Hg: 1 ug}, spikes: [{technique: CVAA, recovery: 98 %, fraction: 2B}], expect: pass}
      - {total_mass: {Hg: 1 ug}, spikes: [{technique: CVAA, recovery: 98 %, fraction: 3B}], expect: fail}
      - {total_mass: {Hg: 1 ug}, spikes: [{technique: CVAA, recovery: 98 %}], expect: undetermined}

interpretations:
  one-blank-filter:
    rules: [qc.blank_filters]
    when: given(blank_filters) and blank_filters < 3
    text_says: §7.1.5.13 keeps one unused filter, while §8.1 speaks of three.
    taken_as: One is enough. Where more are analyzed, each is entered as a reagent blank and their mean is subtracted.
    because: §8.1 makes the analysis of the other two optional.
