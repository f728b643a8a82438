# yaml-language-server: $schema=../../../schema/spec.schema.json
# Examples of the shared screens that need fractions or several runs, and so a method of their own.
qc:
  excluded_run:
    examples:
      - {runs: [{concentration: 1 mg/dscm}, {concentration: 9 mg/dscm, leak_rate: 0 cfm, exclude: High.}], expect: fail}
      - {runs: [{concentration: 1 mg/dscm}, {concentration: 9 mg/dscm, leak_rate: 0 cfm, isokinetic: 80 %, exclude: Slow.}], expect: pass}
      - {runs: [{concentration: 1 mg/dscm}, {leak_rate: 0 cfm, exclude: Sample lost.}], expect: not applicable}

  fraction_against_other_runs:
    examples:
      - runs:
          - {fractions: {PM_filter: {mass: 50 mg}, PM_rinse: {mass: 2 mg}}}
          - &usual {fractions: {PM_filter: {mass: 10 mg}, PM_rinse: {mass: 2 mg}}}
          - *usual
        expect: fail
      - {runs: [{fractions: {PM_filter: {mass: 30 mg}, PM_rinse: {mass: 2 mg}}}, *usual, *usual], expect: pass}
      - {runs: [{fractions: {PM_filter: {mass: 1 mg}, PM_rinse: {mass: 2 mg}}}, *usual, *usual], expect: fail}
      - {fraction: PM_rinse, runs: [{fractions: {PM_filter: {mass: 10 mg}, PM_rinse: {mass: 0.2 mg}}}, *usual, *usual], expect: pass}
      - {runs: [{fractions: {PM_filter: {mass: 40 mg}, PM_rinse: {mass: 2 mg}}}, *usual, *usual], expect: pass}
      - {runs: [{fractions: {PM_filter: {mass: 40.1 mg}, PM_rinse: {mass: 2 mg}}}, *usual, *usual], expect: fail}
      - {runs: [{fractions: {PM_filter: {mass: 2.5 mg}, PM_rinse: {mass: 2 mg}}}, *usual, *usual], expect: pass}
      - {runs: [{fractions: {PM_filter: {mass: 2.49 mg}, PM_rinse: {mass: 2 mg}}}, *usual, *usual], expect: fail}
      - {fraction: PM_rinse, runs: [{fractions: {PM_filter: {mass: 10 mg}, PM_rinse: {mass: 0 mg}}}, *usual, *usual], expect: pass}
      - {fraction: PM_rinse, runs: [{fractions: {PM_filter: {mass: 9.9 mg}, PM_rinse: {mass: 0 mg}}}, *usual, *usual], expect: fail}

  zero_mass:
    examples:
      - {mass: 0 mg, expect: fail}
      - {mass: <0.5 mg, non_detects: zero, expect: pass}

  large_field_blank:
    examples:
      - {total_mass: 10 mg, blanks: [{kind: field, fractions: {PM_rinse: {mass: 9 mg}}}], expect: fail}
      - {total_mass: 10 mg, blanks: [{kind: field, fractions: {PM_rinse: {mass: 1 mg}}}], expect: pass}
      - {total_mass: 10 mg, blanks: [{kind: field, fractions: {PM_rinse: {mass: 5 mg}}}], expect: pass}
      - {total_mass: 10 mg, blanks: [{kind: field, fractions: {PM_rinse: {mass: 5.01 mg}}}], expect: fail}

  large_reagent_blank:
    examples:
      - fractions: {PM_filter: {mass: 1 mg}, PM_rinse: &rinse {mass: 1 mg, acetone_volume: 200 mL}}
        blanks: &blank [{fractions: {PM_rinse: *rinse}}]
        expect: fail
      - {fractions: {PM_filter: {mass: 9 mg}, PM_rinse: *rinse}, blanks: *blank, expect: pass}
      - {fractions: {PM_filter: {mass: 2.34 mg}, PM_rinse: *rinse}, blanks: *blank, expect: pass}
      - {fractions: {PM_filter: {mass: 2.33 mg}, PM_rinse: *rinse}, blanks: *blank, expect: fail}

  only_field_blanks:
    examples:
      - {blanks: [&field {kind: field, fractions: {PM_rinse: *rinse}}], expect: fail}
      - {blanks: [*field, {fractions: {PM_rinse: *rinse}}], expect: pass}

  subtraction_within_cap:
    examples:
      - {fractions: &catch {PM_filter: {mass: 9 mg}, PM_rinse: {mass: 3 mg, acetone_mass: 100 g}}, blank_subtracted: 1 mg, expect: pass}
      - {fractions: *catch, blank_subtracted: 1.1 mg, expect: fail}
      - {fractions: *catch, acetone_subtracted: 1.1 mg, expect: fail}

  subtraction_has_blank:
    examples:
      - {fractions: *catch, blank_subtracted: 1 mg, expect: fail}
      - {fractions: *catch, acetone_subtracted: 1 mg, expect: fail}
      - {fractions: *catch, blanks: *blank, expect: pass}

  total_holds_fractions:
    examples:
      - {fractions: &part {PM_filter: {mass: 9 mg}}, total_mass: 5 mg, expect: fail}
      - {fractions: *part, total_mass: 12 mg, expect: pass}
      - {fractions: *part, total_mass: 8.1 mg, expect: pass}
      - {fractions: *part, total_mass: 8.09 mg, expect: fail}

  concentration_holds_fractions:
    examples:
      - {fractions: *part, standard_volume: 2 dscm, concentration: 2.5 mg/dscm, expect: fail}
      - {fractions: *part, standard_volume: 2 dscm, concentration: 6 mg/dscm, expect: pass}
      - {fractions: *part, standard_volume: 2 dscm, concentration: 4.05 mg/dscm, expect: pass}
      - {fractions: *part, standard_volume: 2 dscm, concentration: 4.04 mg/dscm, expect: fail}
