# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
method: M12
version: "2023"
title: Inorganic lead emissions from stationary sources
effective: 2023-05-30
source: 40 CFR 60, Appendix A-5, Method 12, in an undated public copy of the eCFR
provenance: >-
  Excerpts of the parts that differ from the 2014 text, inferred to be of mid-2023 or later, so the effective date is
  inferred too. The copy has no equations and few notes. Amendments between 2014 and 2023 are not bundled separately.
not_covered:
  - The points that a site near a disturbance needs (Method 1, Figure 1-1), and their layout
  - Method 5's tolerances for each factor of a meter's calibration (its Figure 5-5)
  - Apparatus, the making of reagents, the grade of the water, and the steps of recovery and digestion that have no figure
  - Interference by copper, and the choice of wavelength (§4.1)
  - How finely the impingers and silica gel were measured, and the notes on their color (§8.7.2, §8.7.3.3, §11.4.2)
  - That what was weighed for particulate matter was then analyzed for lead, and the conditions for moving the filter (§16.1 to §16.3)
  - More than one calibration line. For a sample read after a recalibration, or by standard additions, give its reading.
  - The criteria of Method 301. The laboratory says whether it followed them.
  - Of Methods 6010D and 6020B, the demonstrations of proficiency and of the limit of quantitation, single-element interference
    checks, the tuning of the plasma, and the number of integrations. They give no holding time, so a screen asks about it.
  - Limits on spikes, duplicates and check standards by atomic absorption. The method sets none, so they only meet screens.
extends: M12@2014
uses: [isokinetic-train-2023, balances-2023, sw846-icp]
parts: [icp.yaml, sw846.yaml]

unconfirmed:
  - rules: [equations.concentration, tables.standard_additions.found, qc.rinse_acid]
    because: The copy lacks Eq. 12-1, Eq. 12-2 and the note to §8.7.3.4. They are carried over from 2014.

remove:
  - qc.quantitation_limit_on_file
  - qc.quantitation_blanks
  - qc.quantitation_margin
  - equations.quantitation_limit
  - equations.analyzed_concentration
  - inputs.quantitation_blanks

inputs:
  field_checklist:
    title: The field balance was checked as Method 5 says
    note: Yes answers each item that has it as its default.
    per: run
    type: yes_no

groups:
  allowed_techniques: {members: [FLAA, ICP-AES, ICP-MS]}

qc:
  technique:
    cite: §2.1, §16.4, §16.5
    examples:
      - {technique: FLAA, expect: pass}
      - {technique: ICP-AES, expect: pass}
      - {technique: ICP-MS, expect: pass}
      - {technique: CVAF, expect: fail}
      - {spikes: [{technique: CVAF, recovery: 98 %}], expect: fail}

  water_weighed:
    title: The impingers' liquid was weighed, not measured by volume
    finding: The impingers' liquid of run {run} was measured by volume, not weighed.
    per: run
    when: given(water_mass) or given(water_volume) or given(impingers)
    require: if(given(impingers), not any(given(volume_after) and not given(mass_after) over impingers), given(water_mass))
    severity: flag
    action: Give the weight, if it is on record.
    cite: §8.7.3.3
    examples:
      - {water_mass: 250 g, expect: pass}
      - {water_volume: 250 mL, expect: fail}
      - {impingers: [{mass_before: 600 g, mass_after: 700 g}], expect: pass}
      - {impingers: [{volume_before: 100 mL, volume_after: 200 mL}], expect: fail}

citations:
  qc:
    sample_loss: §11.1, §16.4.1, §16.5.1
    standard_additions_on_file: §4.2, §11.5, §16.4.2, §16.5.2
    matrix_effect: §11.5, §16.4.2, §16.5.2

interpretations:
  constants-of-method-5:
    rules: [equations.standard_volume, equations.water_vapor_volume]
    text_says: §12.1 still lists 293 K and 18.0 g/mol, while §12.3 computes by Method 5, which has 293.15 K and 18.015 g/mol.
    taken_as: Method 5's constants.
    because: No equation of Method 12 uses the listed figures.
