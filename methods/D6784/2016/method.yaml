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
  - The editions before and after 2016
  - The test plan, the choice of sampling points and chain of custody (§10.1.1, §10.1.2, §10.1.5, §13.2)
  - Apparatus, reagent grades and recipes, the filters' own mercury content and the cleaning of glassware (§7, §8)
  - The changes to the train for moisture above 20 %, chlorine or much sulfur dioxide (Notes 3, 5 and 11, §13.1.13)
  - The steps of recovery and digestion, the volumes that Note 17 advises, and the correction for a tube's change of weight, which belongs in added_volume (§13.2, §13.3)
  - Particulate matter by weight (§13.2.7.1)
  - Several calibration curves in one test, such as the low-range curve of Note 30. All rows of calibration make one curve.
  - The hydroxylamine blank (Container 11), and the method detection limit that the laboratory reports (§13.4.5)
  - Precision, and bias between the species (§16)

uses: [sample-mass, laboratory]
parts:
  - fractions.yaml
  - results.yaml
  - blanks.yaml
  - blank-checks.yaml
  - sampling.yaml
  - temperatures.yaml
  - handling.yaml
  - calibration.yaml
  - replicates-and-spikes.yaml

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
