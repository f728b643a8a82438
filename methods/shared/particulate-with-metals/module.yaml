# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
module: particulate-with-metals
title: Particulate matter from the multi-metals train, whose catch is analyzed after it is weighed
uses: [particulate]

analytes:
  PM: {incidental: true}

qc:
  oven_drying:
    title: The filter was dried without heat
    finding: The filter of run {run} was dried in an oven, which may have driven off metals.
    require: not given(oven_time)
    cite: Method 29 §5.3.1.1 (1996); 0060 §7.2.1
    examples:
      - {oven_time: 2 h, expect: fail}
      - {desiccation_time: 24 h, expect: not applicable}

  acetone_used:
    title: The rinse and the blank each had 100 mL of acetone
    finding: The acetone in {fraction} was not the volume that the method fixes
    note: The particulate blank is scaled by volume, but the metals' blank is not. Five percent either way is taken as that volume.
    per: [run, blank, fraction]
    fractions: [PM_rinse]
    when: given(acetone_volume)
    require: within(acetone_volume, 100 mL, 5 %)
    severity: flag
    cite: Method 29 §5.2.6, §5.2.11 (1996); 0060 §7.1.5.2, §7.1.5.7
    examples:
      - {acetone_volume: 105 mL, expect: pass}
      - {acetone_volume: 105.1 mL, expect: fail}
      - {acetone_volume: 94.9 mL, expect: fail}
