//! The product as its users meet it. It is one test binary, since each further one costs a link.
#![expect(clippy::unwrap_used, clippy::panic, reason = "a test's helpers fail by panicking")]

mod small;
mod support;

mod batch;
mod browser;
mod cases;
mod diagnostics;
mod diff;
mod ert;
mod explain;
mod files;
mod findings;
mod formulas;
mod html;
mod invented;
mod judging;
mod language;
mod library;
mod methods;
mod moments;
mod overviews;
mod passed_over;
mod project;
mod properties;
mod provenance;
mod regulations;
mod releases;
mod schemas;
mod screens;
mod server;
mod show;
mod syntax;
mod train;
mod units;
mod windows;
mod workbook;
