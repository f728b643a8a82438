# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
method: M12
version: "2014"
title: Inorganic lead emissions from stationary sources
effective: 2014-02-27
source: 40 CFR 60, Appendix A-5, Method 12
provenance: >-
  The whole method, from a copy of the printed CFR that bears no date, so the effective date is inferred. What it takes
  from Methods 2 to 5 is cited by their sections as of 2023.
not_covered:
  - The points that a site near a disturbance needs (Method 1, Figure 1-1), and their layout
  - Method 5's tolerances for each factor of a meter's calibration (its Figure 5-5)
  - Apparatus, the making of reagents, the grade of the water, and the steps of recovery and digestion that have no figure
  - Interference by copper, and the choice of wavelength (§4.1)
  - How finely the impingers and silica gel were measured, and the notes on their color (§8.7.2, §8.7.3.3, §11.4.2)
  - That what was weighed for particulate matter was then analyzed for lead, and the conditions for moving the filter (§16.1 to §16.3)
  - More than one calibration line. For a sample read after a recalibration, or by standard additions, give its reading.
  - The calibration and quality control of techniques other than flame atomic absorption
  - Limits on spikes, duplicates and check standards by atomic absorption. The method sets none, so they only meet screens.
uses: [particulate, trace-units, laboratory, shipment, sample-dates]
parts: [lead.yaml, blanks.yaml, analysis.yaml, additions.yaml, techniques.yaml, preparation.yaml]

unconfirmed:
  - rules: [isokinetic-train]
    except:
      - options.standard_temperature
      - constants.method_temperature
      - constants.standard_pressure
      - constants.water_molar_mass
      - constants.water_density
      - constants.gas_constant
      - constants.leak_rate_ceiling
      - equations.allowed_leak_rate
    because: The method refers to Methods 2 to 5, whose text is known only as of 2023.

analytes:
  Pb: {name: Lead, aliases: [7439-92-1]}
  PM: {incidental: true}

citations:
  options:
    standard_temperature: §12.1
  constants:
    leak_rate_ceiling: §12.1
    method_temperature: §12.1
    standard_pressure: §12.1
    water_molar_mass: §12.1
    water_density: §12.1
    gas_constant: §12.1
  equations:
    allowed_leak_rate: §12.1
    mass: §12.4
    blank_subtracted: §12.4
    total_mass: §12.4
    concentration: §12.6, Eq. 12-2
    emission_rate: §12.6, §12.7
  tables:
    spikes.recovery: §11.5 (for the record; the method sets no limit on recovery)
  qc:
    blank_exceeds_sample: §12.4
    isokinetic: §8.6, §12.8; Method 5 §12.11.3
    leak_rate: §8.4; Method 5 §8.4.3, §8.4.4
