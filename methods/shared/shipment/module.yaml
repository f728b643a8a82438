# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
module: shipment
title: What the sample containers held when they were sealed and when they arrived

# A method's criterion on loss in shipment reads container_leaked.
tables:
  containers:
    title: Sample containers, by volume or by net weight
    per: run
    columns:
      container: {title: Container, type: text, for_the_record: true}
      shipped: {title: Contents when it was sealed, unit: any, above: 0}
      received: {title: Contents at the laboratory, unit: any, min: 0}

equations:
  container_leaked:
    title: A container lost a noticeable amount
    per: run
    when: given(containers)
    type: yes_no
    formula: any(received < 95 % * shipped over containers)
    working: true
    cite: Laboratory record
    examples:
      - {containers: [{shipped: 500 mL, received: 475 mL}], expect: "no"}
      - {containers: [{shipped: 100 g, received: 100 g}, {shipped: 500 mL, received: 474.9 mL}], expect: "yes"}
      - {containers: [{shipped: 500 mL}], expect: missing}

interpretations:
  noticeable-loss:
    rules: [equations.container_leaked]
    when: any(given(containers) over runs)
    text_says: A sample is void where a noticeable amount leaked in shipment. No figure is stated.
    taken_as: A loss of more than 5 percent of a container's contents is noticeable.
    because: The text has the liquid's level marked and read by eye, which shows a loss of that size.
