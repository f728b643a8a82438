//! `stackrules methods`

use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::Args;

use super::context::{Context, Format, remark};
use super::files;
use crate::methods::Methods;
use crate::source::{Code, Error};
use crate::spec::{Catalog, Origin, RELEASE, files_of_release};
use crate::terminal::{Cell, Tone};

/// The JSON has all of a hash.
const HASH_DIGITS: usize = 12;

#[derive(Args)]
#[command(after_help = "Examples:\n  stackrules methods\n  stackrules methods --export my-methods")]
pub struct Arguments {
    /// Write the bundled specs to a new folder, to edit and then use with --methods
    #[arg(long, value_name = "DIR")]
    export: Option<PathBuf>,
    /// Export the specs of an earlier release, to reproduce its results
    #[arg(long, value_name = "N", requires = "export", value_parser = clap::value_parser!(u32).range(1..=i64::from(RELEASE)))]
    release: Option<u32>,
}

pub fn run(arguments: &Arguments, context: &Context) -> Result<u8, Error> {
    context.require_format(None)?;
    let mut methods = Arc::clone(&context.methods);
    if let Some(folder) = &arguments.export {
        if folder.exists() && std::fs::read_dir(folder).map_or(true, |mut entries| entries.next().is_some()) {
            return Err(Error::in_file(
                Code::Unwritable,
                &folder.display().to_string(),
                "this exists already; name a new folder",
            ));
        }
        let release = arguments.release.unwrap_or(RELEASE);
        export(release, folder)?;
        remark(&format!("Wrote the specs of release {release} to {}.", folder.display()));
        // The list is of what was written.
        methods =
            Arc::new(if release == RELEASE { Methods::bundled()? } else { Methods::of(Catalog::of_folder(folder)?) });
    }
    if context.format == Format::Json {
        return context.print_json(&methods.listing()).map(|()| 0);
    }
    let (mut screen, catalog) = (context.screen(), &methods.catalog);
    for (titles, listings) in [
        (["Method", "In force from", "Title"], &catalog.listings),
        (["Regulation", "Text as of", "Title"], &catalog.regulations),
    ] {
        if listings.is_empty() {
            continue;
        }
        let [name, date, title] = titles;
        let mut rows =
            vec![[name, date, "Origin", "SHA-256", title].map(|title| Cell::left(title).toned(Tone::Strong)).to_vec()];
        for listing in listings {
            let file = if matches!(listing.origin, Origin::Bundled(_)) { String::new() } else { listing.origin.name() };
            let (origin, hash) = match methods.identity(listing) {
                Some((hash, provenance)) => (provenance.label(), hash.chars().take(HASH_DIGITS).collect()),
                None => ("does not load".to_string(), String::new()),
            };
            let cells = [listing.name(), listing.effective.to_string(), origin, hash, listing.title.clone(), file];
            rows.push(cells.map(Cell::left).to_vec());
        }
        screen.gap();
        screen.table(0, &rows);
    }
    context.print(&screen.finish()).map(|()| 0)
}

fn export(release: u32, top: &Path) -> Result<(), Error> {
    for (path, bytes) in files_of_release(release) {
        let file = top.join(path);
        let folder = file.parent().unwrap_or(top);
        std::fs::create_dir_all(folder).map_err(|cause| {
            let message = format!("the folder cannot be made: {cause}");
            Error::in_file(Code::Unwritable, &folder.display().to_string(), message)
        })?;
        files::write(&file, &bytes, [])?;
    }
    Ok(())
}
