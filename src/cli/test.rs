//! `stackrules test`

use std::sync::Arc;

use clap::Args;
use serde::Serialize;
use serde_json::json;

use super::context::{Context, Format};
use super::specs;
use crate::examples::{ExampleResult, run_examples};
use crate::methods::build;
use crate::source::{Error, plural};
use crate::terminal::{Cell, Tone};

#[derive(Args)]
#[command(after_help = "Examples:\n  stackrules test\n  stackrules test revision.yaml")]
pub struct Arguments {
    /// ID[@VERSION], a file or a folder; by default every known spec
    #[arg(value_name = "SPEC")]
    specs: Vec<String>,
}

#[derive(Serialize)]
struct Tested {
    name: String,
    passed: usize,
    failed: usize,
    failures: Vec<ExampleResult>,
}

pub fn run(arguments: &Arguments, context: &Context) -> Result<u8, Error> {
    context.require_format(None)?;
    let mut tested = Vec::new();
    for (origin, catalog) in specs::several(&arguments.specs, context)? {
        let plan = Arc::new(build(&origin, &catalog)?);
        specs::remark_on_release(&plan.spec);
        let (passes, failures): (Vec<_>, Vec<_>) = run_examples(&plan).into_iter().partition(|example| example.passed);
        tested.push(Tested { name: plan.name(), passed: passes.len(), failed: failures.len(), failures });
    }
    match context.format {
        Format::Json => context.print_json(&json!({"format": 1, "specs": tested}))?,
        _ => context.print(&text(&tested, context))?,
    }
    Ok(u8::from(tested.iter().any(|spec| spec.failed > 0)))
}

fn text(tested: &[Tested], context: &Context) -> String {
    let mut screen = context.screen();
    for (spec, failure) in tested.iter().flat_map(|spec| spec.failures.iter().map(move |failure| (spec, failure))) {
        let place = format!(
            " · {} · {}:{}",
            spec.name,
            failure.file.as_deref().unwrap_or_default(),
            failure.line.unwrap_or_default()
        );
        screen.put(Tone::Bad, "failed ").put(Tone::Strong, &failure.rule).put(Tone::Faint, &place).end_line();
        screen.paragraph(2, Tone::Faint, &failure.example);
        screen.paragraph(2, Tone::Plain, &format!("expected {}", failure.expected));
        screen.paragraph(2, Tone::Plain, &format!("computed {}", failure.computed));
        screen.gap();
    }
    let row = |spec: &Tested| {
        let failed =
            Cell::left(format!("{} failed", spec.failed)).toned(if spec.failed > 0 { Tone::Bad } else { Tone::Plain });
        vec![
            Cell::left(&spec.name),
            Cell::right(format!("{} passed,", plural(spec.passed, "example", "examples"))),
            failed,
        ]
    };
    screen.table(0, &tested.iter().map(row).collect::<Vec<_>>());
    screen.finish()
}
