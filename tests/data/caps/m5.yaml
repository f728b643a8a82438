# Synthetic. The blank is 0.002 % of its acetone, so 100 g of rinse may lose 1 mg: all of that, or all that was caught.
format: 1
method: M5@2023
runs:
  - {id: capped, fractions: {PM_filter: {mass: 10 mg}, PM_rinse: {mass: 2 mg, acetone_mass: 100 g}}}
  - {id: small, fractions: {PM_filter: {mass: 0.2 mg}, PM_rinse: {mass: 0.3 mg, acetone_mass: 100 g}}}
blanks:
  - {id: acetone, fractions: {PM_rinse: {mass: 2 mg, acetone_mass: 100 g}}}
