//! The same document as HTML, which the web page shows.

use maud::{DOCTYPE, Markup, Render, html};

use super::{Block, Page, Piece, RichText};
use crate::source::printable;
use crate::terminal::Tone;

impl Page {
    pub fn to_html(&self) -> String {
        let title =
            self.0.iter().find_map(|block| if let Block::Heading(_, words) = block { Some(words) } else { None });
        let document = html! {
            (DOCTYPE)
            html lang="en" {
                head { meta charset="utf-8"; title { @if let Some(title) = title { (printable(title)) } } }
                body { article { @for block in &self.0 { (block) } } }
            }
        };
        document.into_string()
    }
}

impl Render for RichText {
    fn render(&self) -> Markup {
        html! {
            @for piece in &self.0 { @match piece {
                Piece::Text(words) => (words),
                Piece::Strong(words) => strong { (words) },
                Piece::Code(words) | Piece::Formula(words) => code { (words) },
            } }
        }
    }
}

impl Render for Block {
    fn render(&self) -> Markup {
        html! {
            @match self {
                Block::Heading(..=2, words) => h2 { (printable(words)) },
                Block::Heading(_, words) => h3 { (printable(words)) },
                Block::Paragraph(line) => p { (line) },
                Block::Entry(entry) => {
                    @let is = |wanted: Tone| entry.mark.is_some_and(|(_, tone)| tone == wanted);
                    div.entry.good[is(Tone::Good)].doubtful[is(Tone::Doubtful)].bad[is(Tone::Bad)] {
                        p { (entry.head) @if !entry.cite.is_empty() { span.faint { " · " (printable(&entry.cite)) } } }
                        @for line in &entry.lines { p { (line) } }
                    }
                },
                Block::Table(header, rows) => div.scrolls { table {
                    thead { tr { @for title in header { th { (title) } } } }
                    tbody { @for row in rows { tr { @for cell in row { td { (cell) } } } } }
                } },
                Block::Folded(label, blocks) => details { summary { (label) } @for block in blocks { (block) } },
            }
        }
    }
}
