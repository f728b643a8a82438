# yaml-language-server: $schema=../../../schema/spec.schema.json
constants:
  filter_impurity_limit: {title: A filter holds less than this of each target metal, value: 1.3 ug/in2, cite: {M29: §4.2.1, "0060": §4.1.3}}
  reagent_impurity_limit:
    title: A reagent holds less than this of each target metal
    value: 2 ng/mL
    cite: {M29: "§4.3.1 to §4.3.3", "0060": "§5.4, §5.8, §5.12"}

# These come from the maker's certificate or an analysis before the test, never from the blanks.
inputs:
  filter_impurity: {title: Most of any target metal in the filters, per: test, unit: ug/in2, metric: ug/cm2, min: 0 ug/in2, non_detects: limit}
  peroxide_impurity: {title: Most of any target metal in the nitric acid and peroxide solution, per: test, unit: ng/mL, min: 0 ng/mL, non_detects: limit}
  rinse_impurity: {title: Most of any target metal in the 0.1 N nitric acid, per: test, unit: ng/mL, min: 0 ng/mL, non_detects: limit}
  permanganate_impurity: {title: Mercury in the acidic permanganate solution, per: test, unit: ng/mL, min: 0 ng/mL, non_detects: limit}
  hcl_impurity: {title: Mercury in the 8 N hydrochloric acid, per: test, unit: ng/mL, min: 0 ng/mL, non_detects: limit}
  nitric_acid_impurity: {title: "Most of any target metal in the 5, 10 and 50 percent nitric acid", per: test, unit: ng/mL, min: 0 ng/mL, non_detects: limit}
  water_impurity: {title: Most of any target metal in the water, per: test, unit: ng/mL, min: 0 ng/mL, non_detects: limit}
  permanganate_age: {title: Age of the acidic permanganate solution when it was used, per: run, unit: h, min: 0 h}
  permanganate_fresh:
    title: The acidic permanganate solution was made on the day of its use
    per: run
    type: yes_no
    default: field_checklist
    cite: {M29: §4.3.2, "0060": §5.12}
    examples:
      - {field_checklist: "yes", expect: "yes"}

# A result of "<2 ng/mL" shows that a reagent holds less than 2 ng/mL; one of "2 ng/mL" does not.
qc:
  filter_purity:
    title: The filters were clean enough
    finding: The filters held up to {filter_impurity} of a target metal, where less than {filter_impurity_limit} is allowed.
    per: test
    require: if(detected(filter_impurity), filter_impurity < filter_impurity_limit, filter_impurity <= filter_impurity_limit)
    severity: flag
    cite: {M29: §4.2.1, "0060": §4.1.3}
    examples:
      - {filter_impurity: 1.299 ug/in2, expect: pass}
      - {filter_impurity: 1.3 ug/in2, expect: fail}
      - {filter_impurity: <1.3 ug/in2, expect: pass}
      - {filter_impurity: <1.301 ug/in2, expect: fail}

  peroxide_purity:
    title: The nitric acid and peroxide solution was clean enough
    finding: >-
      The nitric acid and peroxide solution held up to {peroxide_impurity} of a target metal, where less than
      {reagent_impurity_limit} is allowed.
    per: test
    require: if(detected(peroxide_impurity), peroxide_impurity < reagent_impurity_limit, peroxide_impurity <= reagent_impurity_limit)
    severity: flag
    cite: {M29: §4.3.1, "0060": §5.8}
    examples:
      - {peroxide_impurity: 1.999 ng/mL, expect: pass}
      - {peroxide_impurity: 2 ng/mL, expect: fail}
      - {peroxide_impurity: <2 ng/mL, expect: pass}
      - {peroxide_impurity: <2.001 ng/mL, expect: fail}

  rinse_purity:
    title: The 0.1 N nitric acid was clean enough
    finding: The 0.1 N nitric acid held up to {rinse_impurity} of a target metal, where less than {reagent_impurity_limit} is allowed.
    per: test
    require: if(detected(rinse_impurity), rinse_impurity < reagent_impurity_limit, rinse_impurity <= reagent_impurity_limit)
    severity: flag
    cite: {M29: §4.3.3, "0060": §5.4}
    examples:
      - {rinse_impurity: 1.999 ng/mL, expect: pass}
      - {rinse_impurity: 2 ng/mL, expect: fail}
      - {rinse_impurity: <2 ng/mL, expect: pass}
      - {rinse_impurity: <2.001 ng/mL, expect: fail}

  permanganate_purity:
    title: The permanganate solution was clean enough
    finding: The permanganate solution held up to {permanganate_impurity} of mercury, where less than {reagent_impurity_limit} is allowed.
    per: test
    when: any(analyte == Hg over analytes)
    require: if(detected(permanganate_impurity), permanganate_impurity < reagent_impurity_limit, permanganate_impurity <= reagent_impurity_limit)
    severity: flag
    cite: {M29: §4.3.2, "0060": §5.12}
    examples:
      - {total_mass: {Hg: 1 ug}, permanganate_impurity: 1.999 ng/mL, expect: pass}
      - {total_mass: {Hg: 1 ug}, permanganate_impurity: 2 ng/mL, expect: fail}
      - {total_mass: {Hg: 1 ug}, permanganate_impurity: <2 ng/mL, expect: pass}
      - {total_mass: {Hg: 1 ug}, permanganate_impurity: <2.001 ng/mL, expect: fail}

  permanganate_fresh:
    title: The permanganate solution was fresh
    finding: The permanganate solution of run {run} was not made on the day of its use
    per: run
    when: any(analyte == Hg over analytes)
    require: >-
      if(given(permanganate_age), permanganate_age <= 24 h and (not given(permanganate_fresh) or permanganate_fresh),
         permanganate_fresh)
    severity: flag
    cite: {M29: §4.3.2, "0060": §5.12}
    examples:
      - {total_mass: {Hg: 1 ug}, permanganate_fresh: "yes", expect: pass}
      - {total_mass: {Hg: 1 ug}, permanganate_fresh: "no", expect: fail}
      - {total_mass: {Pb: 1 ug}, expect: not applicable}
      - {total_mass: {Hg: 1 ug}, permanganate_age: 24 h, expect: pass}
      - {total_mass: {Hg: 1 ug}, permanganate_age: 24.1 h, permanganate_fresh: "yes", expect: fail}

  hcl_purity:
    title: The hydrochloric acid was clean enough
    finding: The hydrochloric acid held up to {hcl_impurity} of mercury, where less than {reagent_impurity_limit} is allowed.
    per: test
    when: given(hcl_impurity) and any(analyte == Hg over analytes)
    require: if(detected(hcl_impurity), hcl_impurity < reagent_impurity_limit, hcl_impurity <= reagent_impurity_limit)
    severity: flag
    cite: Method 29 §4.3.4; 0060 §5.9
    examples:
      - {total_mass: {Hg: 1 ug}, hcl_impurity: 1.999 ng/mL, expect: pass}
      - {total_mass: {Hg: 1 ug}, hcl_impurity: 2 ng/mL, expect: fail}
      - {total_mass: {Hg: 1 ug}, hcl_impurity: <2 ng/mL, expect: pass}

  nitric_acid_purity:
    title: The nitric acid for cleaning, digestion and standards was clean enough
    finding: >-
      The nitric acid for cleaning, digestion or standards held up to {nitric_acid_impurity} of a target metal, where less than
      {reagent_impurity_limit} is allowed.
    per: test
    when: given(nitric_acid_impurity)
    require: if(detected(nitric_acid_impurity), nitric_acid_impurity < reagent_impurity_limit, nitric_acid_impurity <= reagent_impurity_limit)
    severity: flag
    cite: Method 29 §4.4.3, §4.5.4, §4.5.5; 0060 §5.5 to §5.7
    examples:
      - {nitric_acid_impurity: 1.999 ng/mL, expect: pass}
      - {nitric_acid_impurity: 2 ng/mL, expect: fail}
      - {nitric_acid_impurity: <2 ng/mL, expect: pass}

  water_purity:
    title: The water was clean enough
    finding: The water held too much of a target metal
    per: test
    when: given(water_impurity)
    require: if(detected(water_impurity), water_impurity < 1 ng/mL, water_impurity <= 1 ng/mL)
    severity: note
    cite: Method 29 §4.2.2; 0060 §5.2
    examples:
      - {water_impurity: 0.999 ng/mL, expect: pass}
      - {water_impurity: 1 ng/mL, expect: fail}
      - {water_impurity: <1 ng/mL, expect: pass}
      - {water_impurity: <1.001 ng/mL, expect: fail}
