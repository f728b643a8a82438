# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
method: M5
version: "2023"
title: Particulate matter emissions from stationary sources
effective: 2023-05-30
source: 40 CFR part 60, appendix A-3, Method 5, from excerpts of the eCFR of mid-2023 or later
provenance: >-
  Written from excerpts of an undated copy that drops equations, figures and most notes. The equations of the acetone
  blank and the concentration are those that SW-846 Method 0050 prints under the same headings. The effective date is
  inferred, and earlier editions are not bundled.
not_covered:
  - The points that a site near a disturbance needs (Method 1, Figure 1-1), their layout, and the flow angles of Method 1 §11.5
  - The tolerances of Figure 5-5 for each meter factor and orifice factor (§10.3.1), and the barometer's calibration (§10.6)
  - The equations of the meter checks of §9.2.1 and §16.3. Give the factors that they yield.
  - Apparatus, the inspection of filters, and the steps of recovery (§6, §8.1.2, §8.7)
  - The temperature of the desiccator and the oven, and how long a filter is exposed while it is weighed (§8.1.3, §11.2.1)
  - A blank from each container of acetone (§8.7.5). The blanks on file are averaged.
  - Condensable particulate matter, and the variants of the method such as 5B and 5I
uses: [particulate, shipment, isokinetic-train-2023, balances-2023]
parts: [screens.yaml]

unconfirmed:
  - rules: [equations.acetone_residue, equations.concentration, constants.pitot_constant, constants.water_density]
    because: The excerpts do not show these equations and figures.

# On a train for metals these names mean other fractions, so they are not in the module.
fractions:
  PM_filter: {aliases: [Filter, Container 1]}
  PM_rinse: {aliases: [Acetone rinse, Acetone, Probe rinse, Probe wash, Front half rinse, Container 2]}

inputs:
  field_checklist: {title: The answer to every yes-or-no record of the field work that is not answered by itself, per: test, type: yes_no}
  laboratory_checklist: {title: The answer to every yes-or-no record of the weighing that is not answered by itself, per: test, type: yes_no}
  sample_leaked: {title: The acetone rinse lost a noticeable amount of liquid in transport, per: run, type: yes_no}
  analytical_balance_used:
    note: null
    default: "true"
    examples:
      - {expect: "yes"}

equations:
  mass: {unit: mg, cite: §11.2}
  blank_subtracted: {unit: mg, cite: "§7.2, §12.7"}
  total_mass:
    symbol: m_n
    unit: mg
    steady: 4
    cite: §12.8
    examples:
      - fractions: {PM_filter: {mass: 12 mg}, PM_rinse: {mass: 4 mg, acetone_volume: 100 mL}}
        blanks: [{fractions: {PM_rinse: {mass: 0.6 mg, acetone_volume: 200 mL}}}]
        expect: 15.7 mg

qc:
  analytical_balance:
    examples:
      - {analytical_balance_weight: 2 g, analytical_balance_reading: 2.0005 g, expect: pass}
      - {analytical_balance_weight: 2 g, analytical_balance_reading: 1.999499 g, expect: fail}
      - {expect: undetermined}

  sample_loss:
    title: No sample was lost in transport
    finding: Part of the rinse of run {run} was lost in transport.
    per: run
    when: given(containers) or given(sample_leaked)
    require: not (given(containers) and container_leaked or given(sample_leaked) and sample_leaked)
    severity: void
    action: Void the sample, or correct the results by a method that the Administrator approves.
    cite: §11.2.2
    examples:
      - {sample_leaked: "yes", expect: fail}
      - {containers: [{shipped: 500 mL, received: 499 mL}], expect: pass}
      - {containers: [{shipped: 500 mL, received: 400 mL}], sample_leaked: "no", expect: fail}

  acetone_blank_volume:
    title: The acetone blank was 200 mL
    finding: The acetone blank was smaller than the method asks for
    note: The blank is scaled by its volume, so a larger one does no harm.
    per: [blank, fraction]
    fractions: [PM_rinse]
    when: in_reagent_blank and given(acetone_volume)
    require: acetone_volume >= 200 mL
    severity: note
    cite: §8.7.5
    examples:
      - {sample_kind: reagent, acetone_volume: 200 mL, expect: pass}
      - {sample_kind: reagent, acetone_volume: 199 mL, expect: fail}

  blank_exceeds_sample:
    cite: §12.8
    examples:
      - fractions: {PM_filter: {mass: 0 mg}, PM_rinse: {mass: 0.3 mg, acetone_volume: 200 mL}}
        blanks: &blank [{fractions: {PM_rinse: {mass: 0.3 mg, acetone_volume: 200 mL}}}]
        expect: fail
      - fractions: {PM_filter: {mass: 0.1 mg}, PM_rinse: {mass: 0.3 mg, acetone_volume: 200 mL}}
        blanks: *blank
        expect: pass

citations:
  equations:
    concentration: §12.9; Method 0050 §7.7.9, Eq. 6
    emission_rate: §12.12; Method 2 §12.7
