//! A walk through one XML part of a workbook, by local names. No entity but XML's own is expanded.

use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::workbook::damaged;
use crate::source::Error;

const DEEPEST: usize = 200;

pub struct Tag<'a>(BytesStart<'a>);

pub enum Step<'a> {
    Open(&'a str, &'a Tag<'a>),
    Close(&'a str),
    Text(&'a str),
}

impl Tag<'_> {
    pub fn get(&self, name: &str) -> Option<String> {
        let mut attributes = self.0.attributes();
        let found = attributes
            .with_checks(false)
            .map_while(Result::ok)
            .find(|one| one.key.local_name().into_inner() == name)?;
        Some(found.normalized_value(XmlVersion::Implicit1_0).ok()?.into_owned())
    }

    /// Two attributes may share a local name.
    pub fn has(&self, name: &str, value: &str) -> bool {
        let mut attributes = self.0.attributes();
        attributes
            .with_checks(false)
            .map_while(Result::ok)
            .any(|one| one.key.local_name().into_inner() == name && one.value == value)
    }

    pub fn number(&self, name: &str) -> Option<u32> {
        self.get(name)?.parse().ok()
    }

    pub fn is_set(&self, name: &str) -> bool {
        self.get(name).is_some_and(|value| value == "1" || value == "true")
    }
}

pub fn walk(file: &str, text: &str, mut visit: impl FnMut(Step) -> Result<(), Error>) -> Result<(), Error> {
    let (mut reader, mut depth) = (Reader::from_str(text), 0);
    reader.config_mut().expand_empty_elements = true;
    loop {
        match reader.read_event().map_err(|cause| damaged(file, cause))? {
            Event::Start(_) if depth == DEEPEST => return Err(damaged(file, "its elements are nested too deeply")),
            Event::Start(tag) => {
                depth += 1;
                let tag = Tag(tag);
                visit(Step::Open(tag.0.local_name().into_inner(), &tag))?;
            }
            Event::End(tag) => {
                depth -= 1;
                visit(Step::Close(tag.local_name().into_inner()))?;
            }
            Event::Text(text) => visit(Step::Text(&text))?,
            Event::CData(text) => visit(Step::Text(&text))?,
            Event::GeneralRef(name) => {
                let found =
                    name.resolve_char_ref().ok().flatten().or_else(|| resolve_xml_entity(&name)?.chars().next());
                let found = found.ok_or_else(|| damaged(file, "an entity is not one of XML's own"))?;
                visit(Step::Text(found.encode_utf8(&mut [0; 4])))?;
            }
            Event::Eof if depth > 0 => return Err(damaged(file, "a part is cut short")),
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}
