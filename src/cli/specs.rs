//! The specs that a command's arguments name: by id, by file or by folder.

use std::path::Path;
use std::sync::Arc;

use super::context::{Context, remark};
use crate::methods::{Method, Methods};
use crate::source::Error;
use crate::spec::{Catalog, Listing, MethodName, Origin, Spec};

const HEAD_FILES: [&str; 2] = ["method.yaml", "module.yaml"];

/// A word is a path if it looks like one, or if it exists and names no method.
pub fn as_path<'a>(word: &'a str, methods: &Methods) -> Option<&'a Path> {
    let path = Path::new(word);
    let looks_like_one =
        word.contains(['/', '\\']) || ["yaml", "yml", "json"].contains(&&*super::files::extension(path));
    (looks_like_one
        || path.exists()
            && methods.catalog.choose_either(MethodName { version: None, ..MethodName::parse(word) }).is_err())
    .then_some(path)
}

/// The head file of the spec that a folder holds, or that a file is a part of.
pub fn head_of(path: &Path) -> Origin {
    let lists_it = |head: &Path| {
        let name = path.file_name().map(|name| name.to_string_lossy());
        let root = Origin::Disk(head.to_path_buf())
            .read()
            .ok()
            .and_then(|source| crate::document::parse_yaml(source.contents(), 0).ok());
        root.is_some_and(|root| {
            root.get("parts").is_some_and(|parts| parts.items().iter().any(|part| part.as_text() == name.as_deref()))
        })
    };
    let head = match path.is_dir() {
        true => HEAD_FILES.map(|name| path.join(name)).into_iter().find(|head| head.is_file()),
        false => HEAD_FILES.map(|name| path.with_file_name(name)).into_iter().find(|head| lists_it(head)),
    };
    Origin::Disk(head.unwrap_or_else(|| path.to_path_buf()))
}

/// One method, by its name or path.
pub fn method(word: &str, context: &Context) -> Result<Method, Error> {
    let method = match as_path(word, &context.methods) {
        Some(path) => {
            let head = head_of(path);
            context.methods.compile(&head).inspect(|_| remark_on_neighbours(&head, &context.methods.catalog))?
        }
        None => context.methods.listed(listing(word, &context.methods.catalog)?)?,
    };
    remark_on_release(&method.plan.spec);
    Ok(method)
}

/// The same, but a file builds on the modules and specs that lie with it, as under `--methods`.
pub fn method_in_own_folder(word: &str, context: &Context) -> Result<Method, Error> {
    let Some(Origin::Disk(head)) = as_path(word, &context.methods).map(head_of) else { return method(word, context) };
    let method = context.methods.overridden_by(Catalog::around(&head)?).compile(&Origin::Disk(head))?;
    remark_on_release(&method.plan.spec);
    Ok(method)
}

/// The path of a folder that is not one spec's own.
pub fn as_folder_of_specs<'a>(word: &'a str, methods: &Methods) -> Option<&'a Path> {
    as_path(word, methods).filter(|path| matches!(head_of(path), Origin::Disk(head) if head.is_dir()))
}

/// For a command that prints no result, and so none of its notices.
pub fn remark_on_release(spec: &Spec) {
    spec.notices.iter().filter(|_| spec.is_on_first_release).for_each(|notice| remark(notice));
}

/// A file that is named alone does not take what lies with it, and an edit there must not be missed in silence.
fn remark_on_neighbours(head: &Origin, known: &Catalog) {
    known.notice_of_unused_neighbours(head).iter().for_each(|notice| remark(notice));
}

/// The same for a result's notices, if the word is a file.
pub fn notice_of_neighbours(word: &str, methods: &Methods) -> Option<String> {
    methods.catalog.notice_of_unused_neighbours(&head_of(as_path(word, methods)?))
}

/// The known specs, with the regulation if the word is its file; and the regulation's name.
pub fn with_regulation(word: Option<&str>, context: &Context) -> Result<(Arc<Methods>, Option<String>), Error> {
    match word.and_then(|word| as_path(word, &context.methods)) {
        Some(path) => {
            context.methods.with_regulation(head_of(path)).map(|(methods, name)| (Arc::new(methods), Some(name)))
        }
        None => Ok((Arc::clone(&context.methods), word.map(String::from))),
    }
}

/// Each spec named, with the catalog that it is read in. With none named, every known spec.
pub fn several(words: &[String], context: &Context) -> Result<Vec<(Origin, Catalog)>, Error> {
    let known = &*context.methods.catalog;
    let all_of = |specs: &Catalog, within: &Catalog| {
        specs
            .listings
            .iter()
            .chain(&specs.regulations)
            .map(|listing| (listing.origin.clone(), within.clone()))
            .collect::<Vec<_>>()
    };
    let mut found = if words.is_empty() { all_of(known, known) } else { Vec::new() };
    for word in &super::wildcards::expand_all(words)? {
        let word = &*word.to_string_lossy();
        let Some(path) = as_path(word, &context.methods) else {
            found.push((listing(word, known)?.origin.clone(), known.clone()));
            continue;
        };
        let head = head_of(path);
        let folder = match &head {
            Origin::Disk(head) if head.is_dir() => head.as_path(),
            Origin::Disk(head) if head.ends_with(HEAD_FILES[1]) => {
                head.parent().filter(|folder| folder.is_dir()).unwrap_or(Path::new("."))
            }
            _ => {
                head.read()?;
                remark_on_neighbours(&head, known);
                found.push((head, known.clone()));
                continue;
            }
        };
        let inside = Catalog::of_folder(folder)?;
        let within = known.clone().overridden_by(inside.clone());
        // A module is checked through the methods that use it.
        found.extend(if inside.listings.is_empty() && inside.regulations.is_empty() {
            users_of(&inside, &within)
        } else {
            all_of(&inside, &within)
        });
    }
    Ok(found)
}

/// An id alone is its newest version, which is said on standard error.
fn listing<'a>(word: &str, catalog: &'a Catalog) -> Result<&'a Listing, Error> {
    let name = MethodName::parse(word);
    let listing = catalog.choose_either(name).map_err(Error::request)?;
    if name.version.is_none() {
        remark(&format!("Taking {}, the newest version.", listing.name()));
    }
    Ok(listing)
}

fn users_of(modules: &Catalog, within: &Catalog) -> Vec<(Origin, Catalog)> {
    let uses = |origin: &Origin| {
        Spec::read(origin, within)
            .map_or(true, |spec| spec.layers.iter().any(|layer| modules.modules.contains_key(layer)))
    };
    within
        .listings
        .iter()
        .filter(|listing| uses(&listing.origin))
        .map(|listing| (listing.origin.clone(), within.clone()))
        .collect()
}
