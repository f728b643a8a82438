# yaml-language-server: $schema=../../../schema/spec.schema.json
inputs:
  impingers_charged:
    title: Each peroxide impinger, and each permanganate impinger used, was charged with 100 mL
    per: run
    type: yes_no
    default: field_checklist
    cite: {M29: §5.1.3.1, "0060": §6.1.4.1}
    examples:
      - {field_checklist: "yes", expect: "yes"}
  permanganate_kept_color:
    title: The last permanganate impinger kept its color
    per: run
    type: yes_no
    default: field_checklist
    cite: {M29: §5.1.5, "0060": §6.1.6}
    examples:
      - {field_checklist: "yes", expect: "yes"}
  probe_rinsed:
    title: The nozzle, probe and front of the filter holder were rinsed with exactly 100 mL of 0.1 N nitric acid, and the volume recorded
    per: run
    type: yes_no
    default: field_checklist
    cite: {M29: §5.2.7, "0060": §7.1.5.3}
    examples:
      - {field_checklist: "yes", expect: "yes"}
  impingers_rinsed:
    title: Impingers 1 to 3 and the back of the filter holder were rinsed with exactly 100 mL of 0.1 N nitric acid
    per: run
    type: yes_no
    default: field_checklist
    cite: {M29: §5.2.8, "0060": §7.1.5.4}
    examples:
      - {field_checklist: "yes", expect: "yes"}
  empty_impinger_rinsed:
    title: Impinger 4 was rinsed with 100 mL of 0.1 N nitric acid
    per: run
    type: yes_no
    default: field_checklist
    cite: {M29: §5.2.9.1, "0060": §7.1.5.5.1}
    examples:
      - {field_checklist: "yes", expect: "yes"}
  permanganate_impingers_rinsed:
    title: The permanganate impingers were rinsed with 100 mL of fresh permanganate, then 100 mL of water, each in three rinses or more
    per: run
    type: yes_no
    default: field_checklist
    cite: {M29: §5.2.9.2, "0060": §7.1.5.5.1}
    examples:
      - {field_checklist: "yes", expect: "yes"}
  reagent_blanks_kept:
    title: A blank of each reagent used was kept during the field test
    note: >-
      They are 300 mL of 0.1 N nitric acid, 100 mL of water, 200 mL of the peroxide solution, 100 mL of permanganate,
      25 mL of 8 N hydrochloric acid in 200 mL of water and, if particulate matter is measured, 100 mL of acetone.
      Analyzing them is optional.
    per: test
    type: yes_no
    default: field_checklist
    cite: {M29: §5.2.11 to §5.2.16, "0060": §7.1.5.7 to §7.1.5.12}
    examples:
      - {field_checklist: "yes", expect: "yes"}
  samples_intact:
    title: No container lost a noticeable amount in shipment
    per: run
    type: yes_no
    default: laboratory_checklist
    cite: {M29: "§5.3, §5.3.2", "0060": "§7.2"}
    examples:
      - {laboratory_checklist: "yes", expect: "yes"}
  # Where a volume is given, it decides its item of the checklist.
  impinger_charges: {title: Solution put into each peroxide and permanganate impinger, per: run, type: list, unit: mL, min: 0 mL}
  probe_rinse_volume: {title: 0.1 N nitric acid used to rinse the front half, per: run, unit: mL, min: 0 mL}
  impinger_rinse_volume: {title: 0.1 N nitric acid used to rinse impingers 1 to 3, per: run, unit: mL, min: 0 mL}
  empty_impinger_rinse_volume: {title: 0.1 N nitric acid used to rinse impinger 4, per: run, unit: mL, min: 0 mL}
  permanganate_rinse_volumes: {title: "Permanganate, and then water, used to rinse the permanganate impingers", per: run, type: list, at_least: 2, unit: mL, min: 0 mL}
  # Each method has its own check on these four.
  hcl_rinse_volume: {title: 8 N hydrochloric acid used to wash the permanganate impingers, per: run, unit: mL, min: 0 mL}
  deposits_remained: {title: Deposits remained in the permanganate impingers after the water rinse, per: run, type: yes_no}
  hcl_rinsed:
    title: The permanganate impingers were washed with 25 mL in all of 8 N hydrochloric acid, poured into 200 mL of water
    per: run
    type: yes_no
  blank_filters: {title: Unused filters kept from the lot used for sampling, per: test, min: 0, max: 1000}

equations:
  each_fraction_has_a_blank:
    title: A reagent blank was analyzed for each fraction of the runs
    per: test
    type: yes_no
    formula: >-
      count(reagent_blanks) > 0
      and all(all(all(any(known(mass) over reagent_blanks) over fractions where known(mass)) over analytes) over runs)
    working: true
    cite: Method 29 §7.1; 0060 §8.1
    examples:
      - {expect: "no"}

qc:
  impingers_charged:
    title: The impingers were charged as the blanks assume
    finding: The impingers of run {run} were not charged with the method's volumes
    per: run
    require: >-
      if(given(impinger_charges), within(impinger_charges, 100 mL, 5 %) and (not given(impingers_charged) or impingers_charged),
         impingers_charged)
    severity: flag
    cite: {M29: §5.1.3.1, "0060": §6.1.4.1}
    examples:
      - {impingers_charged: "yes", expect: pass}
      - {impingers_charged: "no", expect: fail}
      - {impinger_charges: [95 mL, 105 mL], expect: pass}
      - {impinger_charges: [100 mL, 105.1 mL], impingers_charged: "yes", expect: fail}

  permanganate_kept_color:
    title: The permanganate was not used up
    finding: The permanganate of run {run} lost its color, so its mercury is only a lower bound.
    per: run
    when: any(analyte == Hg over analytes)
    require: permanganate_kept_color
    severity: flag
    action: Keep the color as Method 101A does, by collecting the sample in two runs or adding an impinger.
    cite: {M29: §5.1.5, "0060": §6.1.6}
    examples:
      - {total_mass: {Hg: 1 ug}, permanganate_kept_color: "yes", expect: pass}
      - {total_mass: {Hg: 1 ug}, permanganate_kept_color: "no", expect: fail}
      - {total_mass: {Pb: 1 ug}, expect: not applicable}

  probe_rinsed:
    title: The front half was rinsed as its blank assumes
    finding: The front half of run {run} was not rinsed with the volume that its blank assumes
    per: run
    require: >-
      if(given(probe_rinse_volume), within(probe_rinse_volume, 100 mL, 5 %) and (not given(probe_rinsed) or probe_rinsed),
         probe_rinsed)
    severity: flag
    cite: {M29: §5.2.7, "0060": §7.1.5.3}
    examples:
      - {probe_rinsed: "yes", expect: pass}
      - {probe_rinsed: "no", expect: fail}
      - {probe_rinse_volume: 95 mL, expect: pass}
      - {probe_rinse_volume: 94.9 mL, probe_rinsed: "yes", expect: fail}

  impingers_rinsed:
    title: The back half was rinsed as its blank assumes
    finding: The back half of run {run} was not rinsed with the volume that its blank assumes
    per: run
    require: >-
      if(given(impinger_rinse_volume), within(impinger_rinse_volume, 100 mL, 5 %) and (not given(impingers_rinsed) or impingers_rinsed),
         impingers_rinsed)
    severity: flag
    cite: {M29: §5.2.8, "0060": §7.1.5.4}
    examples:
      - {impingers_rinsed: "yes", expect: pass}
      - {impingers_rinsed: "no", expect: fail}
      - {impinger_rinse_volume: 95 mL, expect: pass}
      - {impinger_rinse_volume: 94.9 mL, impingers_rinsed: "yes", expect: fail}

  empty_impinger_rinsed:
    title: Impinger 4 was rinsed as its blank assumes
    finding: Impinger 4 of run {run} was not rinsed with the volume that its blank assumes
    per: run
    when: any(analyte == Hg over analytes)
    require: >-
      if(given(empty_impinger_rinse_volume), within(empty_impinger_rinse_volume, 100 mL, 5 %) and (not given(empty_impinger_rinsed) or empty_impinger_rinsed),
         empty_impinger_rinsed)
    severity: flag
    cite: {M29: §5.2.9.1, "0060": §7.1.5.5.1}
    examples:
      - {total_mass: {Hg: 1 ug}, empty_impinger_rinsed: "yes", expect: pass}
      - {total_mass: {Hg: 1 ug}, empty_impinger_rinsed: "no", expect: fail}
      - {total_mass: {Pb: 1 ug}, expect: not applicable}
      - {total_mass: {Hg: 1 ug}, empty_impinger_rinse_volume: 95 mL, expect: pass}
      - {total_mass: {Hg: 1 ug}, empty_impinger_rinse_volume: 94.9 mL, empty_impinger_rinsed: "yes", expect: fail}

  permanganate_impingers_rinsed:
    title: The permanganate impingers were rinsed as their blank assumes
    finding: The permanganate impingers of run {run} were not rinsed as their blank assumes
    per: run
    when: any(analyte == Hg over analytes)
    require: >-
      if(given(permanganate_rinse_volumes), within(permanganate_rinse_volumes, 100 mL, 5 %) and (not given(permanganate_impingers_rinsed) or permanganate_impingers_rinsed),
         permanganate_impingers_rinsed)
    severity: flag
    cite: {M29: §5.2.9.2, "0060": §7.1.5.5.1}
    examples:
      - {total_mass: {Hg: 1 ug}, permanganate_impingers_rinsed: "yes", expect: pass}
      - {total_mass: {Hg: 1 ug}, permanganate_impingers_rinsed: "no", expect: fail}
      - {total_mass: {Pb: 1 ug}, expect: not applicable}
      - {total_mass: {Hg: 1 ug}, permanganate_rinse_volumes: [95 mL, 105 mL], expect: pass}
      - {total_mass: {Hg: 1 ug}, permanganate_rinse_volumes: [100 mL, 105.1 mL], permanganate_impingers_rinsed: "yes", expect: fail}

  reagent_blanks_kept:
    title: Blanks of the reagents were kept
    finding: A blank of each reagent was not kept.
    per: test
    require: >-
      if(known(reagent_blanks_kept), reagent_blanks_kept, each_fraction_has_a_blank or reagent_blanks_kept)
    severity: flag
    cite: {M29: §5.2.11 to §5.2.16, "0060": §7.1.5.7 to §7.1.5.12}
    examples:
      - {reagent_blanks_kept: "yes", expect: pass}
      - {reagent_blanks_kept: "no", expect: fail}
      - {fractions: &halves {1A: {mass: {Pb: 1 ug}}, 2A: {mass: {Pb: 1 ug}}}, blanks: [{fractions: *halves}], expect: pass}
      - {fractions: *halves, blanks: [{fractions: {1A: {mass: {Pb: 1 ug}}}}], expect: undetermined}

  samples_intact:
    title: No sample was lost in shipment
    finding: A container of run {run} lost sample in shipment.
    per: run
    require: if(given(containers), not container_leaked and (not known(samples_intact) or samples_intact), samples_intact)
    severity: void
    action: Void the sample, or correct the results by an approved method.
    cite: {M29: "§5.3, §5.3.2", "0060": "§7.2"}
    examples:
      - {samples_intact: "yes", expect: pass}
      - {samples_intact: "no", expect: fail}
      - {containers: [{shipped: 500 mL, received: 499 mL}], expect: pass}
      - {containers: [{shipped: 500 mL, received: 499 mL}], samples_intact: "no", expect: fail}
      - {containers: [{shipped: 500 mL, received: 400 mL}], samples_intact: "yes", expect: fail}

interpretations:
  exact-volumes:
    rules: [qc.impingers_charged, qc.probe_rinsed, qc.impingers_rinsed, qc.empty_impinger_rinsed, qc.permanganate_impingers_rinsed]
    when: >-
      any(given(impinger_charges) or given(probe_rinse_volume) or given(impinger_rinse_volume)
          or given(empty_impinger_rinse_volume) or given(permanganate_rinse_volumes) over runs)
    text_says: The charges and rinses are 100 mL, some of them "exactly", with no tolerance.
    taken_as: A recorded volume within 5 percent of the text's meets it.
    because: They are measured in the field with a graduated cylinder, and serve to match the sample to its blank.
