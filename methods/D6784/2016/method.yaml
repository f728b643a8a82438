# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
method: D6784
version: "2016"
title: Speciated and total mercury from coal-fired sources (Ontario Hydro method)
aliases: [ASTM D6784, Ontario Hydro]
effective: 2016-03-01
source: ASTM D6784-16, approved 1 March 2016 (DOI 10.1520/D6784-16)
provenance: >-
  Written from a complete text conversion of the 2016 edition, without its drawings. The conversion garbles some
  symbols, and the units in Table 2. The standard is ASTM's copyright, so this spec holds its figures and none of its
  wording, and is no substitute for it. The date is that of approval. A regulation may name another edition, as
  40 CFR 60.58b(d)(2)(iii) names D6784-02.
not_covered:
  - Method 5's tolerances for each factor of a meter's calibration (its Figure 5-5), and the points that a site near a disturbance needs (Method 1, Figure 1-1)
  - The editions before and after 2016
  - The test plan, whether the gas is stratified and so must be traversed, and chain of custody (§10.1.1, §10.1.2, §10.1.5, §13.1.9, §13.2)
  - Apparatus, the grade of water, reagent recipes and the filters' binder (§7, §8)
  - The making of new KCl and peroxide solutions for each test, and daily where thiosulfate is added (§8.5.1, §8.5.2)
  - The changes to the train for moisture above 20 % or for chlorine, and the use of one train for a whole run (Notes 3, 5 and 11, §13.1.14)
  - The precision of weighings, oven drying of filters, and the state of the silica gel (§11.1, §13.2.8 to §13.2.11)
  - The color of the KCl sample during recovery and of a tube during digestion, and the preserving of Container 5 (§13.2.8, §13.2.10.3, §13.3)
  - The pressures and times of the ash's digestion, and when the persulfate step may be left out (§13.3.2, §13.3.6)
  - Particulate matter by weight (§13.2.7.1)
  - That the quality-control standard has a source of its own (§8.9.4), and that weak samples are read on the low-range curve (Note 30)
  - The blanks of the rinse acid and the hydroxylamine (Containers 7 and 11) are not demanded, since no equation uses them
  - Precision, and bias between the species (§16)
uses: [sample-mass, laboratory, sample-dates]
parts:
  - fractions.yaml
  - results.yaml
  - blanks.yaml
  - blank-checks.yaml
  - blanks-on-file.yaml
  - supplies.yaml
  - sampling.yaml
  - temperatures.yaml
  - handling.yaml
  - dates.yaml
  - volumes.yaml
  - digestion.yaml
  - calibration.yaml
  - standards.yaml
  - sequence.yaml
  - replicates.yaml
  - spikes.yaml
  - frequencies.yaml
  - screens.yaml
unconfirmed:
  - rules: [isokinetic-train]
    except:
      - constants.standard_pressure
      - constants.water_molar_mass
      - constants.gas_constant
      - constants.leak_rate_ceiling
      - equations.allowed_leak_rate
      - equations.mid_run_leakage
      - equations.final_interval
      - equations.final_leakage
      - equations.standard_volume
      - equations.water_vapor_volume
      - equations.lowest_filter_temperature
      - equations.highest_filter_temperature
      - equations.highest_exit_temperature
      - qc.isokinetic
      - qc.leak_rate
      - qc.post_test_leak_check
      - qc.filter_temperature
      - qc.exit_temperature
    because: The standard leaves these to EPA Methods 2 to 5. They are cited from the text of 2023, not that of 2016.

citations:
  constants:
    leak_rate_ceiling: §14.1, Note 34
    standard_pressure: §3.3, §14.1
    water_molar_mass: §3.3, §14.2
    gas_constant: §3.3, §14.2
  equations:
    allowed_leak_rate: §14.1, Note 34
    mid_run_leakage: §14.1, Note 34
    final_interval: §14.1, Note 34
    final_leakage: §14.1, Note 34
    standard_volume: §14.1, Eq. 1
    water_vapor_volume: §14.2, Eq. 2
    moisture: §14.3, Eq. 3; Method 4 §12.1.7
    lowest_filter_temperature: §7.1.7.1, §13.1.1
    highest_filter_temperature: §7.1.7.1, §13.1.1
    highest_exit_temperature: §13.1.11
    blank_subtracted: §13.4.3.1, §15.1.2, Eq. 10, Eq. 14
    total_mass: §15, Eq. 6, Eq. 10, Eq. 14, Eq. 16
  tables:
    spikes.recovery: §13.4.2.3, Note 33, §13.4.3.3
  qc:
    isokinetic: §13.1.1, §13.1.16; Method 5 §12.11.3
    leak_rate: §13.1.12, §13.1.15, §14.1, Note 34
    post_test_leak_check: §11.2.12, §13.1.15
    pitot_leak_check: §13.1.15; Method 2 §8.1, §8.3
    blank_exceeds_sample: §13.4.3.1, §15.1.2
