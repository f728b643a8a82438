# yaml-language-server: $schema=../../../schema/spec.schema.json
# Each of these criteria applies only where its figure is on record.
constants:
  sample_digest_volume: {title: Volume to which the sample's digest is made up, value: 250 mL, cite: §11.2.3.2}
  blank_digest_volume: {title: Volume to which a blank's digest is made up, value: 100 mL, cite: "§11.2.4, §11.2.5"}

inputs:
  lead_filter_efficiency: {title: Efficiency of the filter on particles of 0.3 um, per: test, unit: "%", min: 0 %, max: 100 %}
  nitric_acid_charges: {title: 0.1 N nitric acid put in each impinger, per: run, type: list, unit: mL, min: 0 mL}
  silica_gel_loaded: {title: Silica gel put in the fourth impinger, per: run, unit: g, min: 0 g}
  liner_material: {title: Material of the probe's liner, per: run, type: choice, choices: {glass: [borosilicate, quartz], metal: [stainless steel]}}
  filter_location: {title: Where the filter was, per: run, type: choice, choices: [after the probe, after the third impinger, in the stack]}
  probe_brush_passes: {title: Times that the brush was run through the probe, per: run, min: 0}
  digestion_acid: {title: 50 % nitric acid in which the sample was digested, per: run, unit: mL, min: 0 mL}
  estimated_catch: {title: Particulate matter that the train is estimated to have caught, per: run, unit: mg, min: 0 mg}

qc:
  lead_filter_efficiency:
    title: The filter is at least 99.95 % efficient
    finding: The filter is not efficient enough
    per: test
    when: given(lead_filter_efficiency)
    require: lead_filter_efficiency >= 99.95 %
    severity: flag
    cite: §7.1.1
    examples:
      - {lead_filter_efficiency: 99.95 %, expect: pass}
      - {lead_filter_efficiency: 99.94 %, expect: fail}

  nitric_acid_charges:
    title: Two impingers each held 100 mL of nitric acid
    finding: The impingers of run {run} were not charged as the method says
    per: run
    when: given(nitric_acid_charges)
    require: count(nitric_acid_charges) >= 2 and within(nitric_acid_charges, 100 mL, 10 %)
    severity: flag
    cite: §8.3, §16.3
    examples:
      - {nitric_acid_charges: [90 mL, 110 mL], expect: pass}
      - {nitric_acid_charges: [100 mL, 110.1 mL], expect: fail}
      - {nitric_acid_charges: [100 mL], expect: fail}

  silica_gel_loaded:
    title: The fourth impinger held about 200 to 300 g of silica gel
    finding: Run {run} had an unusual amount of silica gel
    per: run
    when: given(silica_gel_loaded)
    require: 90 % * 200 g <= silica_gel_loaded <= 110 % * 300 g
    severity: note
    cite: §8.3
    examples:
      - {silica_gel_loaded: 180 g, expect: pass}
      - {silica_gel_loaded: 330 g, expect: pass}
      - {silica_gel_loaded: 179 g, expect: fail}
      - {silica_gel_loaded: 331 g, expect: fail}

  probe_brush_passes:
    title: The probe was brushed three times, or six if it is of metal
    finding: The probe of run {run} was brushed too few times
    per: run
    when: given(probe_brush_passes)
    require: probe_brush_passes >= if(given(liner_material) and liner_material == metal, 6, 3)
    severity: flag
    cite: §8.7.1.4
    examples:
      - {probe_brush_passes: 3, expect: pass}
      - {probe_brush_passes: 2, expect: fail}
      - {probe_brush_passes: 6, liner_material: metal, expect: pass}
      - {probe_brush_passes: 5, liner_material: metal, expect: fail}

  in_stack_filter:
    title: An in-stack filter was followed by a glass-lined probe
    finding: Run {run} had an in-stack filter, but no glass-lined probe.
    per: run
    when: given(filter_location) and filter_location == "in the stack"
    require: liner_material == glass
    severity: flag
    cite: §16.3
    examples:
      - {filter_location: in the stack, liner_material: glass, expect: pass}
      - {filter_location: in the stack, liner_material: metal, expect: fail}

  digestion_acid:
    title: The sample was digested in 10 mL of acid for each 100 mg, and at least 30 mL
    finding: The sample of run {run} was digested in too little acid
    per: run
    when: given(digestion_acid)
    require: digestion_acid >= 30 mL and (not given(estimated_catch) or digestion_acid >= 10 mL * estimated_catch / 100 mg)
    severity: flag
    cite: §11.2.3.1
    examples:
      - {digestion_acid: 30 mL, expect: pass}
      - {digestion_acid: 29.9 mL, expect: fail}
      - {digestion_acid: 50 mL, estimated_catch: 500 mg, expect: pass}
      - {digestion_acid: 50 mL, estimated_catch: 501 mg, expect: fail}

  digest_volume:
    title: The digest was made up to the method's volume
    finding: A digest is given as {volume}, where the method makes it up to {if(in_run, sample_digest_volume, blank_digest_volume)}
    per: [run, blank, fraction]
    when: given(volume)
    require: within(volume, if(in_run, sample_digest_volume, blank_digest_volume), 5 %)
    severity: flag
    action: Check the volume. If the digest was then diluted or concentrated, give that as its dilution.
    cite: §11.2.3.2 to §11.2.5
    examples:
      - {volume: 262.5 mL, expect: pass}
      - {volume: 237.5 mL, expect: pass}
      - {volume: 262.6 mL, expect: fail}
      - {fraction: acid, sample_kind: reagent, mass: 1 ug, volume: 105 mL, expect: pass}
      - {fraction: acid, sample_kind: reagent, mass: 1 ug, volume: 95 mL, expect: pass}
      - {fraction: acid, sample_kind: reagent, mass: 1 ug, volume: 105.1 mL, expect: fail}

interpretations:
  volumes-without-a-tolerance:
    rules: [qc.nitric_acid_charges, qc.silica_gel_loaded, qc.digest_volume]
    text_says: The charges of the impingers and the volumes of the digests have no tolerance.
    taken_as: A charge may be 10 percent off, and a digest 5 percent.
    because: A charge enters no equation. A digest is made up in a flask, and the result is in proportion to its volume.
