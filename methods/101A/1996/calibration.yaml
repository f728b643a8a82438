# yaml-language-server: $schema=../../../schema/spec.schema.json
inputs:
  full_scale:
    title: Full scale of the recorder, in the units of the peaks
    note: If it is left out, the standard of 1000 ng is taken to read 90 % of it, as the method has it set.
    per: test
    above: 0
    default: if_none(scale_as_set, missing(full_scale))
    cite: §10.2.3 of the 2014 edition
    examples:
      - {calibration: [{standard: 1000 ng, response: 45}], expect: 50}
      - {calibration: [{standard: 800 ng, response: 45}], expect: missing}

equations:
  highest_standard:
    title: Highest standard of the calibration
    note: Without a calibration table, it is the highest standard that the method prescribes.
    per: test
    unit: ng
    min: 0 ng
    formula: if(given(calibration), max(standard_mass over calibration), 1000 ng)
    entered: true
    cite: Method 101 §10.6.1
    examples:
      - {calibration: [{standard: 0 ng}, {standard: 500 ng}], expect: 500 ng}
      - {expect: 1000 ng}

  calibration_blank_response:
    title: Peak of the calibration blank
    per: test
    formula: mean(response over calibration where standard_mass == 0 ng)
    cite: Method 101 §10.6.3
    examples:
      - {calibration: [{standard: 0 ng, response: 0.5}, {standard: 200 ng, response: 18.5}], expect: 0.5}

  calibration_intercept:
    title: Intercept of the line through the standards, each less the calibration blank
    per: test
    when: span(standard_mass over calibration where standard_mass > 0 ng) > 0 ng
    formula: intercept(response - calibration_blank_response, standard_mass over calibration where standard_mass > 0 ng)
    cite: Method 101 §10.6.3
    examples:
      - calibration: [{standard: 0 ng, response: 0.5}, {standard: 200 ng, response: 19.5}, {standard: 1000 ng, response: 91.5}]
        expect: 1
      - calibration: [{standard: 0 ng, response: 0.5}, {standard: 200 ng, response: 19.5}]
        expect: not applicable

  calibration_blank_count:
    title: Calibration blanks on file
    per: test
    formula: count(calibration where new_level and standard_level == 0)
    cite: Method 101 §10.6.1
    examples:
      - calibration: &short_curve [{standard: 0 ng, response: 0}, {standard: 200 ng, response: 18}, {standard: 200 ng, response: 18}, {standard: 400 ng, response: 36}, {standard: 600 ng}]
        expect: 1

  calibration_standard_count:
    title: Levels of the calibration on file, other than the blank
    per: test
    formula: count(calibration where new_level and standard_level > 0)
    cite: Method 101 §10.6.1
    examples:
      - {calibration: *short_curve, expect: 2}

  scale_as_set:
    title: Full scale, as the standard of 1000 ng implies
    per: test
    when: given(calibration)
    formula: max(response over calibration where is_point and known(standard_mass) and standard_mass == 1000 ng and response > 0) / 90 %
    working: true
    cite: §10.2.3 of the 2014 edition
    examples:
      - {calibration: [{standard: 1000 ng, response: 45}], expect: 50}

qc:
  calibration_standards:
    title: A calibration with a blank and five standards is on file
    finding: "The calibration on file is not whole: it has {calibration_blank_count} blank and {calibration_standard_count} other levels"
    per: test
    require: calibration_blank_count >= 1 and calibration_standard_count >= 5
    severity: incomplete
    cite: Method 101 §10.6.1
    examples:
      - calibration:
          - &zero {standard: 0 ng, response: 0}
          - &one {standard: 200 ng, response: 18}
          - &two {standard: 400 ng, response: 36}
          - &three {standard: 600 ng, response: 54}
          - &four {standard: 800 ng, response: 72}
          - &five {standard: 1000 ng, response: 90}
        expect: pass
      - {calibration: [*zero, *one, *two, *three, *four, *four], expect: fail}
      - {calibration: [*one, *two, *three, *four, *five], expect: fail}
      - {expect: fail}

  standard_agreement:
    title: The standard's last two peaks agree within 3 %
    finding: The last two peaks of the standard of {standard} do not agree
    per: calibration
    when: standard_level > 0
    require: peak_difference <= 3 % * peak_mean
    severity: void
    action: Repeat the standard until two consecutive peaks agree.
    cite: Method 101 §10.6.1
    examples:
      - {standard: 600 ng, peaks: [52, 59.1, 60.9], expect: pass}
      - {standard: 600 ng, peaks: [59.1, 60.901], expect: fail}
      - {standard: 0 ng, peaks: [0.3, 0.4], expect: not applicable}

  calibration_blank:
    title: The calibration blank is under 2 % of full scale
    finding: The calibration blank is too high
    per: test
    require: calibration_blank_response < 2 % * full_scale
    severity: flag
    action: Look for mercury in a reagent, or carried over from an earlier sample.
    cite: Method 101 §10.6.3
    examples:
      - {calibration_blank_response: 1.999, full_scale: 100, expect: pass}
      - {calibration_blank_response: 2, full_scale: 100, expect: fail}

  calibration_intercept:
    title: The calibration line passes near the origin
    finding: "The calibration line misses the origin by {abs(calibration_intercept)}, where 2 % of full scale is {2 % * full_scale}"
    per: test
    require: abs(calibration_intercept) <= 2 % * full_scale
    severity: note
    action: Check for curvature and for standards that were made up wrongly.
    cite: Method 101 §10.6.3
    examples:
      - {calibration_intercept: 2, full_scale: 100, expect: pass}
      - {calibration_intercept: -2.001, full_scale: 100, expect: fail}

  calibration_range:
    title: The aliquot is within the calibration's range
    finding: The aliquot of {fraction} in run {run} is above the calibration, so its result is only a lower bound
    per: [run, fraction]
    when: given(aliquot_mass)
    require: aliquot_mass <= highest_standard
    severity: flag
    action: Take a smaller aliquot, or dilute the sample, and analyze it again.
    cite: §11.3.1 of the 2014 edition
    examples:
      - {aliquot_mass: 1000 ng, expect: pass}
      - {aliquot_mass: 1001 ng, expect: fail}
      - {aliquot_mass: 600 ng, highest_standard: 500 ng, expect: fail}
      - {mass: 200 ug, expect: not applicable}
      - {mass: 200 ug, aliquot_mass: 1001 ng, expect: fail}

  recorder_scale:
    title: The standard of 1000 ng reads 90 % of full scale
    finding: "The top standard read {response / full_scale} of full scale, where about 90 % is set"
    per: calibration
    when: given(full_scale) and known(standard_mass) and standard_mass == 1000 ng
    require: 85 % <= response / full_scale <= 95 %
    severity: note
    action: Check full_scale, by which the blank and the intercept are judged.
    cite: §10.2.3 of the 2014 edition
    examples:
      - {standard: 1000 ng, response: 84.9, full_scale: 100, expect: fail}
      - {standard: 1000 ng, response: 85, full_scale: 100, expect: pass}
      - {standard: 1000 ng, response: 95, full_scale: 100, expect: pass}
      - {standard: 1000 ng, response: 95.1, full_scale: 100, expect: fail}
      - {standard: 800 ng, response: 72, full_scale: 100, expect: not applicable}

  standard_off_the_line:
    title: Each standard lies near the calibration line
    finding: "A standard lies far from the calibration line that starts in this row."
    per: calibration
    when: known(line_intercept)
    require: >-
      all(abs(response - outer(line_intercept) - outer(line_slope) * standard_mass) <= 5 % * outer(line_slope) * highest_standard
          over calibration where curve == outer(curve) and is_point)
    severity: note
    basis: screen
    because: The method draws a straight line, and one wrong point moves every result that is read from it.
    examples:
      - {calibration: [*zero, *three, *five], expect: pass}
      - {calibration: [*zero, {standard: 600 ng, response: 44}, *five], expect: fail}

  peak_on_scale:
    title: The peaks are on the recorder's scale
    finding: The peaks of {fraction} in run {run} are off the scale, so its result is only a lower bound
    per: [run, fraction]
    when: known(peak_mean) and known(full_scale) and not (given(aliquot_mass) and known(highest_standard) and aliquot_mass > highest_standard)
    require: peak_mean <= full_scale
    severity: flag
    action: Take a smaller aliquot, or dilute the sample, and analyze it again.
    cite: §11.3.1 of the 2014 edition
    examples:
      - {mass: 200 ug, peaks: [100, 100], full_scale: 100, expect: pass}
      - {mass: 200 ug, peaks: [100, 101], full_scale: 100, expect: fail}

interpretations:
  zero-standard-need-not-agree:
    rules: [qc.standard_agreement]
    text_says: Every aliquot size, the 0.0-ml one among them, is repeated until two peaks agree within 3 percent.
    taken_as: The criterion applies to the standards that hold mercury.
    because: A percentage of a peak near zero measures only noise, and the calibration blank has its own limit.

  ninety-percent-of-scale:
    rules: [qc.recorder_scale]
    text_says: The standard is set to read 90 percent of full scale, with no tolerance.
    taken_as: Its peak in the calibration is 90 percent to the nearest ten. Any other is a note.
    because: The scale is set before the calibration is run, so the peak on file is never exactly that.
