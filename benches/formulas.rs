//! Method 29's formulas on inputs already read, in this engine, fasteval, evalexpr and zen-expression.

mod common;

use std::collections::BTreeMap;
use std::error::Error;
use std::hint::black_box;

use evalexpr::{ContextWithMutableVariables, HashMapContext};
use fasteval::{Compiler, Evaler};
use stackrules::internals::{Scalar, compute_again, evaluation, scalar_formulas};
use stackrules::{Dataset, Methods};
use zen_expression::vm::VM;

#[derive(Clone, Copy, PartialEq)]
enum Peer {
    Fasteval,
    Evalexpr,
    Zen,
}

/// The formula in a peer's language. The names that it reads are noted in `slots`.
fn spelt(scalar: &Scalar, peer: Peer, slots: &mut BTreeMap<String, f64>) -> String {
    let (name, operands) = match scalar {
        Scalar::Number(number) if number.fract() == 0.0 => return format!("({number:.1})"),
        Scalar::Number(number) => return format!("({number})"),
        Scalar::Truth(truth) if peer == Peer::Fasteval => return u8::from(*truth).to_string(),
        Scalar::Truth(truth) => return truth.to_string(),
        Scalar::Slot(slot, value) => {
            slots.insert(format!("v{slot}"), *value);
            return format!("v{slot}");
        }
        Scalar::Apply(name, operands) => (*name, operands),
    };
    let parts: Vec<String> = operands.iter().map(|operand| spelt(operand, peer, slots)).collect();
    match (name, peer) {
        ("min" | "max" | "mean" | "+", _) if parts.len() == 1 => parts.concat(),
        ("mean", _) => format!("(({}) / {}.0)", parts.join(" + "), parts.len()),
        // Its `&&` and `||` give an operand, and stop at the first that decides.
        ("if", Peer::Fasteval) => format!("(({0} && {1}) || (!{0} && {2}))", parts[0], parts[1], parts[2]),
        ("min" | "max", Peer::Fasteval) | ("min" | "max" | "if", Peer::Evalexpr) => {
            format!("{name}({})", parts.join(", "))
        }
        ("sqrt" | "exp", Peer::Evalexpr) => format!("math::{name}({})", parts[0]),
        ("and", Peer::Fasteval | Peer::Evalexpr) => format!("({})", parts.join(" && ")),
        ("or", Peer::Fasteval | Peer::Evalexpr) => format!("({})", parts.join(" || ")),
        ("min" | "max", Peer::Zen) => format!("{name}([{}])", parts.join(", ")),
        ("if", Peer::Zen) => format!("({} ? {} : {})", parts[0], parts[1], parts[2]),
        ("sqrt", _) => format!("({} ^ 0.5)", parts[0]),
        ("exp", _) => format!("({} ^ {})", std::f64::consts::E, parts[0]),
        _ => format!("({})", parts.join(&format!(" {name} "))),
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let outcome = Methods::bundled()?.check(&Dataset::from_value("example", &common::example()?)?)?;
    let formulas = scalar_formulas(&outcome);
    let mut slots = BTreeMap::new();
    let (mut compiled, mut trees, mut programs) = (Vec::new(), Vec::new(), Vec::new());
    // One slab holds all of its formulas side by side, which is its quickest.
    let mut slab = fasteval::Slab::with_capacity(1 << 16);
    for (formula, _) in &formulas {
        let parsed =
            fasteval::Parser::new().parse_noclear(&spelt(formula, Peer::Fasteval, &mut slots), &mut slab.ps)?;
        compiled.push(parsed.from(&slab.ps).compile(&slab.ps, &mut slab.cs));
        trees.push(evalexpr::build_operator_tree(&spelt(formula, Peer::Evalexpr, &mut slots))?);
        programs.push(zen_expression::compile_expression(&spelt(formula, Peer::Zen, &mut slots))?);
    }
    // Each evaluator finds every operand ready.
    let mut context = HashMapContext::new();
    slots.iter().try_for_each(|(name, value)| context.set_value(name.clone(), (*value).into()))?;
    let (scope, mut machine) = (zen_expression::Scope::new(serde_json::to_value(&slots)?.into()), VM::new());

    // The quickest way that it has without `unsafe`: a name is the index of its value.
    let index = |name: &str| name[1..].bytes().fold(0, |index, digit| 10 * index + usize::from(digit - b'0'));
    let mut by_slot = vec![0.0; slots.keys().map(|name| index(name) + 1).max().unwrap_or(0)];
    slots.iter().for_each(|(name, value)| by_slot[index(name)] = *value);
    let mut names = |name: &str, _: Vec<f64>| by_slot.get(index(name)).copied();

    let mut furthest = [0f64; 3];
    for (((instruction, tree), program), (_, ours)) in compiled.iter().zip(&trees).zip(&programs).zip(&formulas) {
        let by_zen = program.evaluate_with_scope(&scope, &mut machine)?.to_string().parse::<f64>()?;
        let all = [instruction.eval(&slab, &mut names)?, tree.eval_number_with_context(&context)?, by_zen];
        for (theirs, furthest) in all.into_iter().zip(&mut furthest) {
            *furthest = furthest.max((theirs - ours).abs() / ours.abs().max(1e-15));
        }
    }
    println!(
        "{} formulas; the peers' outputs differ by at most {:.0e}",
        formulas.len(),
        furthest.into_iter().fold(0.0, f64::max)
    );
    if furthest.iter().any(|&difference| difference > 1e-5) {
        return Err("the outputs differ".into());
    }

    let times = common::medians(
        2001,
        &mut [
            &mut evaluation(&outcome),
            &mut || _ = black_box(compute_again(&outcome)),
            &mut || compiled.iter().for_each(|instruction| _ = black_box(instruction.eval(&slab, &mut names))),
            &mut || trees.iter().for_each(|tree| _ = black_box(tree.eval_with_context(&context))),
            &mut || {
                programs.iter().for_each(|program| _ = black_box(program.evaluate_with_scope(&scope, &mut machine)))
            },
        ],
    );
    for (name, time) in ["stackrules", "  every rule", "fasteval", "evalexpr", "zen-expression"].into_iter().zip(&times)
    {
        println!("{name:<15} {:>7.0} µs a test  {:>5.2} ×", time.as_secs_f64() * 1e6, time.div_duration_f64(times[0]));
    }
    Ok(())
}
