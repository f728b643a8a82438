//! The language, as a table of formula, inputs and result. Each line becomes an equation and its example.

use serde_json::{Value, json};

use crate::support::Folder;

const HEAD: &str = "
{format: 1, method: T, version: '1', title: x, effective: 2000-01-01, source: x,
 inputs: {x: {title: x, per: run}, y: {title: x, per: run}, p: {title: x, per: run, type: yes_no},
   list: {title: x, per: run, type: list, unit: mL}, hot: {title: x, per: run, unit: degC},
   trace: {title: x, per: run, unit: ug, non_detects: limit},
   traces: {title: x, per: run, type: list, unit: ug, non_detects: limit}},
 tables: {rows: {title: x, per: test, columns: {u: {title: x}, v: {title: x}, amount: {title: x, unit: any},
   kind: {title: x, choices: [a, b-c]}, run: {title: x, type: run}}}},
 equations: {none: {title: x, per: run, when: 'false', formula: '1', cite: x}}}";

/// `none` never applies, and `1 / 0 > 0` errs.
const TABLE: &str = "
25.05 mL - 25.00 mL <= 0.05 mL     |       | | yes
1 / 3 * 3 == 1                     |       | | yes
0.1 + 0.2                          |       | | 0.3
2 + 3 * 4 - 6 / 4                  |       | | 12.5
-2^2 + 10 - 3 - 2                  |       | | 1
(3 in)^2                           | in2   | | 9 in2
sqrt(4 inH2O)                      | inH2O^0.5 | | 2 inH2O^0.5
sqrt(2)                            |       | | about 1.41421356237310
ln(exp(2)) * pi                    |       | | about 6.2831853071796
5 % * 30 ug                        | ng    | | 1500 ng
hot / 250 K                        |       | hot: 80.33 degF | 1.2
abs(hot - 120 degC) <= 14 K        |       | hot: 273.2 degF | yes
hot > -40 degC                     |       | hot: -40 degF | no
1 <= x < 2                         |       | x: 1 | yes
1 <= x < 2                         |       | x: 2 | no
x + 1                              |       | | missing
x * 0                              |       | | missing
x + none                           |       | | not applicable
none + 1 / 0                       |       | | error
sqrt(x)                            |       | x: -1 | error
ln(x)                              |       | x: 0 | error
exp(x)                             |       | x: 1000 | error
p and false                        |       | | no
p and true                         |       | | missing
p and none > 0                     |       | | missing
true and none > 0                  |       | | not applicable
p and 1 / 0 > 0                    |       | | error
p or true                          |       | | yes
p or false                         |       | | missing
false or none > 0                  |       | | no
none > 0 or none > 1               |       | | not applicable
not p                              |       | | missing
x == 0 or 1 / x > 2                |       | x: 0 | yes
if(p, 1, 1 / 0)                    |       | p: yes | 1
if(p, 1, 1)                        |       | | missing
if(p, 1, missing(x))               |       | p: no, x: 1 | missing
given(x) or given(rows)            |       | | no
applies(none) or not applies(x)    |       | x: 1 | no
if_none(none, 2) + if_none(x, 5)   |       | x: 1 | 3
if_none(x, 5)                      |       | | missing
total(none, x, 2)                  |       | x: 1 | 3
total(none, none)                  |       | | not applicable
max(x, y)                          |       | x: 1 | missing
detected(trace)                    |       | trace: <1 ug | no
detected(traces)                   |       | traces: [<1 ug, 2 ug] | yes
fully_detected(traces)             |       | traces: [<1 ug, 2 ug] | no
fully_detected(traces)             |       | traces: [1 ug, 2 ug] | yes
mean(list) + span(list)            | mL    | list: [1 mL, 2 mL, 6 mL] | 8 mL
stdev(list)                        | mL    | list: [2 mL, 4 mL, 6 mL] | 2 mL
median(list)                       | mL    | list: [9 mL, 1 mL, 2 mL] | 2 mL
median(u over rows)                |       | rows: [{u: 9}, {u: 1}, {u: 2}, {u: 5}] | 3.5
stdev(list)                        | mL    | list: [2 mL] | error
sum(last(list, 2))                 | mL    | list: [1 mL, 2 mL, 6 mL] | 8 mL
sum(last(list, 2))                 | mL    | list: [1 mL] | missing
mean(agreeing(list, 0.05 mL))      | mL    | list: [25.00 mL, 25.3 mL, 25.05 mL] | 25.025 mL
mean(agreeing(list, 0.05 mL))      | mL    | list: [25.05 mL, 25.10 mL, 25.00 mL] | 25.025 mL
mean(agreeing(list, 0.05 mL))      | mL    | list: [1 mL, 1 mL, 1 mL, 2 mL, 2 mL] | 1 mL
count(agreeing(list, 0.05 mL))     |       | list: [1 mL, 2 mL] | 0
within(list, 10 mL, 20 %)          |       | list: [8 mL, 12 mL] | yes
within(list, 10 mL, 20 %)          |       | list: [8 mL, 12.001 mL] | no
sum(u over rows) + count(rows)     |       | | 0
mean(u over rows)                  |       | | missing
all(u > 0 over rows)               |       | | yes
any(u > 0 over rows)               |       | | no
mean(u over rows where u > 5)      |       | rows: [{u: 1}] | not applicable
sum(u over rows)                   |       | rows: [{u: 1}, {v: 1}] | missing
count(rows where kind == b-c)      |       | rows: [{kind: a}, {kind: B-C}] | 1
count(rows where kind in [a])      |       | rows: [{kind: a}, {u: 1}] | missing
all(u > 1 over rows)               |       | rows: [{v: 1}, {u: 1}] | no
any(u > 1 over rows)               |       | rows: [{v: 1}, {u: 1}] | missing
slope(v, u over rows)              |       | rows: [{u: 0, v: 1}, {u: 1, v: 2}, {u: 2, v: 6}] | 2.5
intercept(v, u over rows)          |       | rows: [{u: 0, v: 1}, {u: 1, v: 2}, {u: 2, v: 6}] | 0.5
28 * r_squared(v, u over rows)     |       | rows: [{u: 0, v: 1}, {u: 1, v: 2}, {u: 2, v: 6}] | 25
slope(v, u over rows)              |       | rows: [{u: 1, v: 1}, {u: 1, v: 2}] | error
sum(measured_as(amount, 1 g) over rows) | ug | rows: [{amount: 1 mg}, {amount: 1 mL}] | 1000 ug
r_squared(u, amount over rows)     |       | rows: [{amount: 1 mg, u: 1}, {amount: 1 mL, u: 2}] | error
mean(x over runs)                  |       | runs: [{x: 1}, {x: 2}, {x: 9, exclude: lost}] | 1.5
stdev(sqrt(x) over runs)           |       | runs: [{x: 7}, {x: 7}, {x: 7}] | 0
round(2.5) + 10 * round(3.5)       |       | | 42
round(-0.25 mg, 0.1 mg)            | mg    | | -0.2 mg
floor(-0.5) + 10 * ceiling(x / 10) |       | x: 11 | 19
floor(1.99 mL, 0.5 mL)             | mL    | | 1.5 mL
mod(23, 10) + 10 * mod(-1, 10)     |       | | 93
mod(1, 0)                          |       | | error
known(x) or known(none)            |       | | no
known(x + 1)                       |       | x: 1 | yes
sum(position(rows) * u over rows)  |       | rows: [{u: 5}, {u: 7}] | 19
sum(u - previous(u) over rows)     |       | rows: [{u: 1}, {u: 4}, {u: 9}] | 8
sum(next(u where kind == a) over rows) |   | rows: [{u: 1, kind: a}, {u: 4, kind: b-c}, {u: 9, kind: a}] | 18
sum(previous(u where kind == outer(kind)) over rows) | | rows: [{u: 1, kind: a}, {u: 4, kind: b-c}, {u: 9, kind: a}] | 1
all(previous(u > 0) over rows)     |       | rows: [{u: 1}, {u: 2}] | no
sum(previous(u where v > 0) over rows) |   | rows: [{u: 1}, {u: 2}] | missing
first(u over rows where u > 3)     |       | rows: [{u: 1}, {u: 4}, {u: 9}] | 4
first(u over rows where u > 3)     |       | rows: [{u: 1}] | not applicable
sum(count(rows where u < outer(u)) over rows) | | rows: [{u: 1}, {u: 4}, {u: 9}] | 3
count(runs where x > outer(x))     |       | runs: [{x: 2}, {x: 1}, {x: 3}, {x: 4}] | 2
next(x)                            |       | runs: [{x: 1}, {x: 2, exclude: lost}, {x: 3}] | 3
sum(position(this_run) over all_runs where excluded(this_run)) | | runs: [{}, {}, {exclude: lost}] | 3
sum(of_row(x) * u over rows)       |       | runs: [{x: 2}, {x: 3}], rows: [{run: 2, u: 10}, {run: 1, u: 1}] | 32
mean(x over runs)                  |       | runs: [{x: 1}, {}] | missing
mean(if(p, x, none) over runs)     |       | runs: [{p: yes, x: 1}, {p: no}] | not applicable
";

#[test]
fn every_formula_gives_its_result() {
    let mut spec: Value = serde_yaml::from_str(HEAD).unwrap();
    let lines: Vec<Vec<&str>> = TABLE.trim().lines().map(|line| line.split('|').map(str::trim).collect()).collect();
    for (index, line) in lines.iter().enumerate() {
        let [formula, unit, inputs, expect] = line[..] else { panic!("{line:?}") };
        let mut example: Value = serde_yaml::from_str(&format!("{{{inputs}}}")).unwrap();
        example["expect"] = json!(expect);
        let is_truth = matches!(expect, "yes" | "no")
            || [" and ", " or ", "not ", "any("].iter().any(|word| formula.contains(word));
        let kind = if is_truth { "yes_no" } else { "number" };
        spec["equations"][format!("line_{}", index + 1)] = json!({"title": "x", "per": "run", "type": kind, "unit": unit, "formula": formula, "cite": "x", "examples": [example]});
    }
    let tested = Folder::new()
        .write("spec.yaml", serde_json::to_string_pretty(&spec).unwrap())
        .run(&["test", "spec.yaml"])
        .exits(0);
    assert_eq!(tested.out, format!("T@1  {} examples passed,  0 failed\n", lines.len()));
}
