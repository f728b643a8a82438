# yaml-language-server: $schema=../../../schema/spec.schema.json
inputs:
  taken_in_a_pair:
    title: The sample is one of two of equal duration, taken about an hour apart
    per: run
    type: yes_no
    default: field_checklist
    cite: 40 CFR 60.106(e)(1)(i)
    examples:
      - {field_checklist: "yes", expect: "yes"}
      - {expect: missing}
  pair_number:
    title: Number of the pair that the sample belongs to, if the samples are not entered two by two
    per: run
    above: 0
    default: >-
      ceiling(if(mod(count(all_runs), 2) == 0,
                 position(this_run),
                 1 + count(runs where position(this_run) < outer(position(this_run)))) / 2)
    cite: 40 CFR 60.106(e)(1)(i)
    examples:
      - {expect: 1}

equations:
  sampled_in_pairs:
    title: The samples are said to be in pairs
    per: test
    type: yes_no
    formula: any(given(pair_number) or known(taken_in_a_pair) and taken_in_a_pair over all_runs)
    working: true
    cite: 40 CFR 60.106(e)(1)(i)
    examples:
      - {field_checklist: "yes", expect: "yes"}
      - {expect: "no"}

  has_partner:
    title: The sample and just one other of its pair count
    per: run
    type: yes_no
    formula: count(runs where pair_number == outer(pair_number)) == 2
    working: true
    cite: 40 CFR 60.106(e)(1)(i)
    examples:
      - {runs: [{}, {}], expect: "yes"}
      - {runs: [{}, {exclude: Spilt.}, {}, {}], expect: "no"}

  whole_pairs:
    title: Pairs of which both samples count
    per: test
    formula: count(runs where has_partner) / 2
    working: true
    cite: 40 CFR 60.106(e)(1)(i)
    examples:
      - {runs: [{}, {}, {}, {}, {}], expect: 2}

  partner_interval:
    title: Time between the starts of the sample and its partner
    per: run
    unit: min
    when: not excluded(this_run) and has_partner and all(given(start_time) over runs where pair_number == outer(pair_number))
    formula: >-
      if(all(known(sampling_start) over runs where pair_number == outer(pair_number)),
         span(sampling_start over runs where pair_number == outer(pair_number)),
         max(min(start_time - outer(start_time), outer(start_time) - start_time) over runs where pair_number == outer(pair_number)))
    working: true
    cite: 40 CFR 60.106(e)(1)(i)
    examples:
      - {runs: [{start_time: "23:30"}, {start_time: "00:35"}], expect: 65 min}
      - {runs: [{run_date: "2016-10-04", start_time: "09:00"}, {run_date: "2016-10-05", start_time: "10:00"}], expect: 25 h}
      - {runs: [{start_time: "09:00"}, {}], expect: not applicable}

qc:
  sample_pairs:
    title: The samples were taken in pairs of equal duration
    finding: Sample {run} is not one of two of equal duration, taken about an hour apart.
    per: run
    require: >-
      (known(partner_interval) and not known(taken_in_a_pair) or taken_in_a_pair)
      and if_none(30 min <= partner_interval <= 120 min, true)
      and (not known(duration) or all(within(duration, outer(duration), 5 %) over runs where known(duration) and pair_number == outer(pair_number)))
    severity: flag
    basis: regulation
    cite: 40 CFR 60.106(e)(1)(i)
    examples:
      - {taken_in_a_pair: "yes", expect: pass}
      - {taken_in_a_pair: "no", expect: fail}
      - {taken_in_a_pair: "yes", runs: [{duration: 20 min}, {duration: 21 min}], expect: pass}
      - {taken_in_a_pair: "yes", runs: [{duration: 20 min}, {duration: 21.1 min}], expect: fail}
      - {runs: [{start_time: "09:00"}, {start_time: "09:30"}], expect: pass}
      - {runs: [{start_time: "09:00"}, {start_time: "11:00"}], expect: pass}
      - {taken_in_a_pair: "yes", runs: [{start_time: "09:00"}, {start_time: "09:29"}], expect: fail}
      - {taken_in_a_pair: "yes", runs: [{start_time: "09:00"}, {start_time: "11:01"}], expect: fail}

  whole_runs:
    title: Three runs have both of their samples
    finding: Too few runs have both of their samples
    per: test
    when: sampled_in_pairs
    require: whole_pairs >= 3
    severity: incomplete
    basis: regulation
    action: Take another pair. If the samples are not entered two by two, give each its pair_number.
    cite: 40 CFR 60.106(e)(1)(i), 60.8(f)
    examples:
      - {taken_in_a_pair: "yes", runs: [{}, {}, {}, {}, {}, {}], expect: pass}
      - {taken_in_a_pair: "yes", runs: [{}, {}, {}, {}, {}], expect: fail}
      - {taken_in_a_pair: "yes", runs: [{}, {exclude: Spilt.}, {}, {exclude: Spilt.}, {}, {}, {}, {}], expect: fail}
      - {taken_in_a_pair: "yes", runs: [{}, {exclude: Spilt and taken again.}, {}, {}, {}, {}, {}], expect: pass}
      - {runs: [{}, {}, {}], expect: not applicable}

  lone_sample:
    title: Each sample in the mean has its partner
    finding: Sample {run} counts in the mean, although it is not one of a whole pair.
    per: run
    when: not excluded(this_run) and sampled_in_pairs and whole_pairs >= 3
    require: has_partner
    severity: flag
    basis: regulation
    action: Exclude it, since a run is the mean of two samples.
    cite: 40 CFR 60.106(e)(1)(i)
    examples:
      - {taken_in_a_pair: "yes", runs: [{}, {}, {}, {}, {}, {}], expect: pass}
      - {taken_in_a_pair: "yes", runs: [{}, {exclude: Spilt.}, {}, {}, {}, {}, {}, {}], expect: fail}
      - {taken_in_a_pair: "yes", runs: [{}, {exclude: Spilt.}, {}, {}, {}, {}], expect: not applicable}

  sample_count:
    title: There are two samples for each of three runs
    finding: There are too few samples to make three runs of two
    per: test
    when: not sampled_in_pairs or whole_pairs >= 3
    require: count(runs) >= 6
    severity: note
    basis: regulation
    action: Enter each sample as a run of its own.
    cite: 40 CFR 60.106(e)(1)(i), 60.8(f)
    examples:
      - {runs: [{}, {}, {}, {}, {}, {}], expect: pass}
      - {runs: [{}, {}, {}, {}, {}], expect: fail}
      - {taken_in_a_pair: "yes", runs: [{}, {}, {}, {}, {}, {}], expect: pass}
      - {taken_in_a_pair: "yes", runs: [{}, {}, {}, {}], expect: not applicable}

interpretations:
  samples-entered-as-runs:
    rules: [equations.mean_concentration, qc.sample_count]
    text_says: Under 40 CFR 60.106(e)(1)(i), a run is the mean of two samples.
    taken_as: >-
      Each sample is entered as a run, and consecutive samples make a pair. Among an odd number, an excluded sample is taken
      to have been repeated. Samples that are said to be in pairs must make three whole ones; otherwise fewer than six is a note.
    because: The mean of six samples is the mean of their three pairs, and the method itself does not ask for pairs.

  equal-sampling-times:
    rules: [qc.sample_pairs]
    text_says: The two samples of a run have equal sampling times.
    taken_as: Their times are within 5 percent of each other.
    because: No tolerance is given, and a valve is not closed to the second.

  about-an-hour:
    rules: [qc.sample_pairs]
    when: any(known(partner_interval) over runs)
    text_says: The two samples of a run are taken about an hour apart.
    taken_as: Their starts are from half an hour to two hours apart.
    because: No tolerance is given, and the hour may be counted from the first sample's start or from its end.
