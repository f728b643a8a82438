//! A request's parameters and files, and the tests and specs that they stand for. Nothing here opens a file.

use std::sync::Arc;

use axum::body::Bytes;
use axum::extract::{FromRequest, Multipart, Query, Request};
use axum::http::header;

use super::limits;
use super::parameters::{FLAG, TABLE, Takes, Upload};
use super::reply::usage;
use crate::dataset::Dataset;
use crate::methods::{Method, Methods, Override, build};
use crate::outcome::Outcome;
use crate::quantity::UnitSystem;
use crate::source::{Code, Error, Problem, Source, Span, decode, listed, quoted};
use crate::spec::{Catalog, Origin, Spec};

/// The name and bytes of each.
type Tables = Vec<(String, Vec<u8>)>;

pub struct Call {
    pub methods: Arc<Methods>,
    pub units: Option<UnitSystem>,
    /// The last step of the path.
    pub leaf: String,
    parameters: Vec<(String, String)>,
    uploads: Vec<Upload>,
}

fn unknown<'a>(what: &str, word: &str, known: impl IntoIterator<Item = &'a str>) -> Error {
    Error::request(Problem::unknown(what, word, Span::NOWHERE, known))
}

fn repeated(what: &str, name: &str) -> Error {
    Error::request(Problem::new(
        Code::RepeatedName,
        format!("the {what} {} is given twice", quoted(name)),
        Span::NOWHERE,
    ))
}

fn parameters(takes: Takes, request: &Request) -> Result<Vec<(String, String)>, Error> {
    let Query(mut given) = Query::<Vec<(String, String)>>::try_from_uri(request.uri())
        .map_err(|_| usage("the query cannot be read", "write it as ?name=value&name=value"))?;
    given.retain(|_| !takes.ignores_query);
    for (index, (name, value)) in given.iter().enumerate() {
        let known = takes.parameters.iter().find(|parameter| parameter.name == name);
        let known = known.ok_or_else(|| unknown("parameter", name, takes.parameters.iter().map(|known| known.name)))?;
        if given[..index].iter().any(|(earlier, _)| earlier == name) {
            return Err(repeated("parameter", name));
        } else if !(known.choices.is_empty() || value.is_empty() || known.choices.contains(&&**value)) {
            let help = format!("it is {}", listed(known.choices, "or"));
            return Err(usage(format!("`{name}` cannot be {}", quoted(value)), help));
        }
    }
    // `?strict` alone must not pass for false.
    let is_flag = |name: &str| takes.parameters.iter().any(|known| known.name == name && known.choices == FLAG);
    given
        .iter_mut()
        .filter(|(name, value)| value.is_empty() && is_flag(name))
        .for_each(|(_, value)| *value = "true".into());
    given.retain(|(_, value)| !value.is_empty());
    Ok(given)
}

async fn form(takes: Takes, request: Request) -> Result<Vec<Upload>, Error> {
    let malformed =
        || usage("the multipart form cannot be read", "send each file as a part, as `curl -F dataset=@FILE` does");
    let mut form = Multipart::from_request(request, &()).await.map_err(|_| malformed())?;
    let mut uploads: Vec<Upload> = Vec::new();
    while let Some(field) = form.next_field().await.map_err(|_| malformed())? {
        let word = field.name().unwrap_or_default();
        let part = takes.parts.iter().find(|part| part.name == word);
        let part = part.ok_or_else(|| unknown("part", word, takes.parts.iter().map(|part| part.name)))?;
        if !part.repeats && uploads.iter().any(|earlier| earlier.part == part.name) {
            return Err(repeated("part", part.name));
        } else if uploads.len() == limits::PARTS {
            let message = format!("the form has more than the limit of {} parts", limits::PARTS);
            return Err(Error::request(Problem::new(Code::LimitExceeded, message, Span::NOWHERE)));
        }
        let name = field.file_name().filter(|name| !name.is_empty()).unwrap_or(part.name).to_string();
        uploads.push(Upload { part: part.name, name, bytes: field.bytes().await.map_err(|_| malformed())? });
    }
    Ok(uploads)
}

impl Call {
    /// A body that is not a form is the route's first part, whatever type it claims.
    pub async fn read(
        takes: Takes,
        request: Request,
        body: &Bytes,
        methods: Arc<Methods>,
        units: Option<UnitSystem>,
    ) -> Result<Call, Error> {
        let leaf = request.uri().path().rsplit('/').next().unwrap_or_default().to_string();
        let mut call = Call { methods, units, leaf, parameters: parameters(takes, &request)?, uploads: Vec::new() };
        let media_type = request.headers().get(header::CONTENT_TYPE).map(|value| value.as_bytes().to_ascii_lowercase());
        let Some(first) = takes.parts.first().filter(|_| !body.is_empty()) else { return Ok(call.with_units()) };
        call.uploads = match media_type.is_some_and(|media_type| media_type.starts_with(b"multipart/form-data")) {
            true => form(takes, request).await?,
            false => vec![Upload { part: first.name, name: first.name.to_string(), bytes: body.clone() }],
        };
        if let Some(name) = call.parameter("name").map(String::from) {
            call.uploads
                .iter_mut()
                .filter(|upload| upload.part == first.name)
                .for_each(|upload| upload.name = name.clone());
        }
        Ok(call.with_units())
    }

    fn with_units(mut self) -> Call {
        let chosen = |word| if word == "english" { UnitSystem::English } else { UnitSystem::Metric };
        self.units = self.parameter("units").map(chosen).or(self.units);
        self
    }

    pub fn parameter(&self, name: &str) -> Option<&str> {
        self.parameters.iter().find(|(key, _)| key == name).map(|(_, value)| value.as_str())
    }

    pub fn required(&self, name: &str) -> Result<&str, Error> {
        self.parameter(name)
            .ok_or_else(|| usage(format!("the request lacks `{name}`"), format!("add ?{name}=… to its address")))
    }

    pub fn uploads(&self, part: &'static str) -> impl Iterator<Item = &Upload> {
        self.uploads.iter().filter(move |upload| upload.part == part)
    }

    pub fn dataset(&self) -> Result<&Upload, Error> {
        let help = "send the file as the body, or as the part `dataset` of a form";
        self.uploads("dataset").next().ok_or_else(|| usage("the request holds no dataset", help))
    }

    /// Several, for an export of several locations of which none is picked.
    pub fn datasets(&self) -> Result<Vec<Dataset>, Error> {
        let Upload { name, bytes, .. } = self.dataset()?;
        let datasets = crate::import::read(name, bytes, self.parameter("location"))?;
        if datasets.len() > limits::TESTS {
            let message = format!("the file holds more than the limit of {} tests", limits::TESTS);
            return Err(Error::request(
                Problem::new(Code::LimitExceeded, message, Span::NOWHERE).help("pick one by `location`"),
            ));
        }
        Ok(datasets)
    }

    pub fn tables(&self) -> Tables {
        self.uploads(TABLE.name).map(|table| (table.name.clone(), table.bytes.to_vec())).collect()
    }

    /// The method that the request chooses in place of the dataset's own.
    pub fn choice(&self) -> Result<Override, Error> {
        let is_edited = self.uploads("edit").next().is_some();
        Ok(match (self.uploads("spec").next(), self.parameter("method")) {
            (None, None) if !is_edited => Override::None,
            (None, Some(name)) if !is_edited => Override::Name(name.to_string()),
            _ => Override::Spec(self.method("method", "spec", true)?),
        })
    }

    /// The dataset under the request's regulation and with its entries, and the tables that are still to be merged.
    pub fn completed(&self, mut dataset: Dataset, method: &Override) -> Result<(Dataset, Tables), Error> {
        dataset.set_regulation(self.parameter("regulation"), self.parameter("category"));
        let Some(entries) = self.uploads("entries").next() else { return Ok((dataset, self.tables())) };
        let (method, _) = self.methods.prepare(&dataset, method, &[])?;
        Ok((super::entries::complete(dataset, &method.plan, &self.tables(), entries)?, Vec::new()))
    }

    /// Checks a dataset by the method that the request chooses.
    pub fn checker(&self) -> Result<impl Fn(Dataset) -> Result<Outcome, Error>, Error> {
        let edits: Vec<&str> = self.uploads("edit").map(|edit| &*edit.name).collect();
        let notice = (!edits.is_empty()).then(|| format!("The spec was edited, in {}.", listed(edits, "and")));
        let method = self.choice()?;
        Ok(move |mut dataset: Dataset| {
            dataset.notices.extend(notice.clone());
            let (dataset, tables) = self.completed(dataset, &method)?;
            self.methods.check_with(&dataset, &method, &tables)
        })
    }

    pub fn outcome(&self) -> Result<Outcome, Error> {
        self.checker()?(crate::import::only(self.datasets()?)?)
    }

    /// The spec in a part, or else the method that a parameter names, with any edits.
    pub fn method(&self, parameter: &str, part: &'static str, takes_edits: bool) -> Result<Method, Error> {
        let is_edited = takes_edits && self.uploads("edit").next().is_some();
        match (self.uploads(part).next(), self.parameter(parameter)) {
            (None, Some(name)) if !is_edited => self.methods.get(name),
            (Some(spec), None) if !is_edited => self.methods.load(&spec.name, &spec.bytes),
            _ => {
                let (origin, catalog) = self.spec(parameter, part)?;
                let mut plan = build(&origin, &catalog)?;
                // A comparison names each spec by its origin, and this is no longer the known one.
                plan.spec.listing.origin = Origin::from_bytes("edited", b"")?;
                Ok(Method::new(plan, &origin, &Arc::new(catalog)))
            }
        }
    }

    /// The same, not yet compiled.
    pub fn spec(&self, parameter: &str, part: &'static str) -> Result<(Origin, Catalog), Error> {
        let mut catalog = Catalog::clone(&self.methods.catalog);
        let is_edited = self.uploads("edit").next().is_some();
        if let Some(spec) = self.uploads(part).next() {
            return match self.parameter(parameter) {
                None if !is_edited => Ok((Origin::from_bytes(&spec.name, &spec.bytes)?, catalog)),
                _ => Err(usage(
                    "the request both sends a spec and names or edits a method",
                    format!("keep the part `{part}`, or else `{parameter}` and any `edit`"),
                )),
            };
        }
        let (origin, mut files) = self.files_of(self.required(parameter)?)?;
        for (index, edit) in self.uploads("edit").enumerate() {
            if self.uploads("edit").take(index).any(|earlier| earlier.name == edit.name) {
                return Err(repeated("file", &edit.name));
            }
            let file = files.iter().position(|file| file.name == edit.name);
            let file =
                file.ok_or_else(|| unknown("file of the spec", &edit.name, files.iter().map(|file| &*file.name)))?;
            files[file] = Arc::new(Source::text(&edit.name, decode(&edit.name, &edit.bytes)?));
        }
        catalog.stand_ins = files;
        Ok((origin, catalog))
    }

    /// A known method's head, and every file that goes into it.
    pub fn files_of(&self, name: &str) -> Result<(Origin, Vec<Arc<Source>>), Error> {
        let catalog = &self.methods.catalog;
        let listing = catalog.choose_either(crate::spec::MethodName::parse(name)).map_err(Error::request)?;
        // A spec that does not compile can still be opened and mended.
        let sources = match self.methods.listed(listing) {
            Ok(method) => method.plan.spec.sources.clone(),
            Err(_) => Spec::read(&listing.origin, catalog)?.sources,
        };
        // The first source is the engine's own.
        let files = sources.iter().skip(1).cloned().collect();
        Ok((listing.origin.clone(), files))
    }
}
