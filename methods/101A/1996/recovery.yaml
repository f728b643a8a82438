# yaml-language-server: $schema=../../../schema/spec.schema.json
constants:
  stated_hcl_container_water: {title: Water in Container 1A before the HCl wash, value: 150 mL, cite: §7.2.1.2}
  stated_water_after_hcl: {title: Water that rinses the impingers after the HCl wash, value: 50 mL, cite: §7.2.1.2}

inputs:
  rinse_volume: {title: "Permanganate measured out for the rinses, in total", per: run, unit: mL, min: 0 mL, max: 10 L}
  deposits_remained: {title: Deposits could still be seen after the water rinse, per: run, type: yes_no}
  hcl_rinse_volume: {title: "8 N HCl measured out for the rinse, or 0 mL if none", per: run, unit: mL, min: 0 mL, max: 10 L}

  rinsed_with_water:
    title: A rinse with about 100 mL of water followed the permanganate rinse
    per: run
    type: yes_no
    default: field_checklist
    cite: §7.2.1.2
    examples: &answered_by_checklist
      - {field_checklist: "yes", expect: "yes"}
      - {expect: missing}
  hcl_rinse_kept_apart:
    title: Any HCl rinse went into its own container, with 200 mL of water in all
    per: run
    type: yes_no
    default: field_checklist
    cite: §7.2.1.2
    examples: *answered_by_checklist

  hcl_container_water: {title: Water put in Container 1A before the HCl wash, per: run, unit: mL, min: 0 mL}
  water_after_hcl: {title: Water that rinsed the impingers after the HCl wash, per: run, unit: mL, min: 0 mL}
  filter_storage_volume: {title: Absorbing solution added to the filter's bottle, per: run, unit: mL, min: 0 mL}

qc:
  permanganate_rinse:
    title: The permanganate rinse had the stated volume
    finding: The permanganate rinse of run {run} did not have the stated volume
    per: run
    require: 250 mL <= rinse_volume <= 400 mL
    severity: flag
    cite: §7.2.1.2
    examples:
      - {rinse_volume: 249.9 mL, expect: fail}
      - {rinse_volume: 250 mL, expect: pass}
      - {rinse_volume: 400 mL, expect: pass}
      - {rinse_volume: 400.1 mL, expect: fail}

  water_rinse:
    title: The glassware was then rinsed with water
    finding: "The glassware of run {run} was not rinsed with water after the permanganate."
    per: run
    require: rinsed_with_water
    severity: flag
    cite: §7.2.1.2
    examples:
      - {rinsed_with_water: "yes", expect: pass}
      - {rinsed_with_water: "no", expect: fail}

  hcl_rinse:
    title: The HCl rinse was made if deposits remained, and only then
    finding: The HCl rinse of run {run} was not made as the deposits required
    per: run
    require: if(deposits_remained, hcl_rinse_volume == 25 mL and hcl_rinse_kept_apart, hcl_rinse_volume == 0 mL)
    severity: flag
    cite: §7.2.1.2
    examples:
      - {deposits_remained: "yes", hcl_rinse_volume: 25 mL, hcl_rinse_kept_apart: "yes", expect: pass}
      - {deposits_remained: "yes", hcl_rinse_volume: 25 mL, hcl_rinse_kept_apart: "no", expect: fail}
      - {deposits_remained: "yes", hcl_rinse_volume: 0 mL, expect: fail}
      - {deposits_remained: "no", hcl_rinse_volume: 0 mL, expect: pass}
      - {deposits_remained: "no", hcl_rinse_volume: 25 mL, expect: fail}

  hcl_rinse_water:
    title: The HCl wash went into the stated volume of water
    finding: The HCl wash of run {run} did not have the stated water with it
    per: run
    when: given(hcl_container_water) or given(water_after_hcl)
    require: >-
      (not given(hcl_container_water) or hcl_container_water == stated_hcl_container_water)
      and (not given(water_after_hcl) or water_after_hcl == stated_water_after_hcl)
    severity: flag
    cite: §7.2.1.2
    examples:
      - {hcl_container_water: 150 mL, water_after_hcl: 50 mL, expect: pass}
      - {hcl_container_water: 200 mL, expect: fail}
      - {hcl_container_water: 150 mL, water_after_hcl: 0 mL, expect: fail}

  filter_storage:
    title: The filter was stored in 20 to 40 mL of absorbing solution
    finding: The filter of run {run} was not stored in the stated volume of absorbing solution
    per: run
    when: given(filter_storage_volume)
    require: 20 mL <= filter_storage_volume <= 40 mL
    severity: flag
    cite: §7.2.3
    examples:
      - {filter_storage_volume: 19.9 mL, expect: fail}
      - {filter_storage_volume: 20 mL, expect: pass}
      - {filter_storage_volume: 40 mL, expect: pass}
      - {filter_storage_volume: 40.1 mL, expect: fail}

interpretations:
  volumes-as-measured-out:
    rules: [qc.permanganate_rinse, qc.hcl_rinse, qc.blank_solution_volume, qc.digest_volume]
    text_says: The volumes of rinses, blanks and flasks are stated without a tolerance.
    taken_as: The volume measured out must be the one stated.
    because: The blank stands for the reagents in the sample only if both volumes are kept, and any tolerance would be invented.
