//! The names in a formula's text. It goes by words and brackets, so that it can rename without reprinting.

use super::mentions::Walker;
use super::names::{CAPS, Name};

const KEYWORDS: [&str; 7] = ["and", "or", "not", "in", "over", "where", "to"];

fn is_letter(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

/// Each word, quotation or sign, with its offset. A quantity's unit is left out.
fn tokens(text: &str) -> Vec<(usize, &str)> {
    let mut tokens: Vec<(usize, &str)> = Vec::new();
    let (mut at, mut follows_number) = (0, false);
    while let Some(first) = text[at..].chars().next() {
        let rest = &text[at..];
        let until = |stops: &dyn Fn(char) -> bool| rest.find(stops).unwrap_or(rest.len());
        let word = &rest[..until(&|character| !is_letter(character))];
        if first.is_whitespace() {
            at += first.len_utf8();
            continue;
        }
        let is_unit = follows_number && (first.is_alphabetic() || first == '°') && !KEYWORDS.contains(&word);
        let length = match first {
            _ if is_unit => unit_length(rest),
            '0'..='9' => until(&|character| !character.is_ascii_digit() && character != '.'),
            '"' | '\'' => rest[1..].find(first).map_or(rest.len(), |end| end + 2),
            _ if rest.starts_with("==") || rest.starts_with("!=") => 2,
            _ => word.len().max(first.len_utf8()),
        };
        tokens.extend((!is_unit).then_some((at, &rest[..length])));
        (at, follows_number) = (at + length, first.is_ascii_digit());
    }
    tokens
}

/// A unit holds no spaces, and closes only the brackets that it opens.
fn unit_length(text: &str) -> usize {
    let mut depth = 0;
    let ends = |character: char| {
        depth += i32::from(character == '(') - i32::from(character == ')');
        depth < 0 || !(is_letter(character) || "°*/^()".contains(character))
    };
    text.find(ends).unwrap_or(text.len())
}

enum Bracket<'t> {
    Plain,
    /// An aggregate, with its table if it goes over one.
    Over(Option<&'t str>),
    Outer,
}

/// The tables that a name inside these brackets can read, outermost first.
fn tables_entered<'t>(open: &[Bracket<'t>]) -> Vec<&'t str> {
    let mut entered = Vec::new();
    for bracket in open {
        match bracket {
            Bracket::Plain => {}
            Bracket::Over(table) => entered.push(*table),
            Bracket::Outer => _ = entered.pop(),
        }
    }
    entered.into_iter().flatten().collect()
}

impl Walker<'_> {
    /// That which is opened before these tokens.
    fn bracket<'t>(&self, tokens: &[(usize, &'t str)]) -> Bracket<'t> {
        let mut depth = 0;
        let inside = tokens.iter().map(|(_, token)| *token).map_while(|token| {
            depth += i32::from(token == "(") - i32::from(token == ")");
            (depth >= 0).then_some((depth, token))
        });
        let own: Vec<&str> = inside.filter(|(depth, _)| *depth == 0).map(|(_, token)| token).collect();
        let named = own.iter().position(|token| *token == "over").map_or(own.first(), |over| own.get(over + 1));
        let table =
            named.copied().filter(|name| *name == CAPS || self.is_of("tables", &Name::Shared(name.to_string())));
        let is_aggregate = table.is_some() || own.contains(&"over") || own.contains(&"where");
        if is_aggregate { Bracket::Over(table) } else { Bracket::Plain }
    }

    /// `rows` are the tables entered, outermost first.
    pub fn formula(&mut self, text: &str, rows: &[&str]) -> String {
        let tokens = tokens(text);
        let token = |index: usize| tokens.get(index).map_or("", |(_, token)| token);
        let mut open: Vec<Bracket> = rows.iter().map(|table| Bracket::Over(Some(table))).collect();
        let (mut renamed, mut copied, mut in_labels) = (String::new(), 0, false);
        for (index, &(at, word)) in tokens.iter().enumerate() {
            match word {
                "(" if token(index.wrapping_sub(1)) == "outer" => open.push(Bracket::Outer),
                "(" => open.push(self.bracket(&tokens[index + 1..])),
                ")" if open.len() > rows.len() => _ = open.pop(),
                "[" | "]" => in_labels = word == "[",
                _ => {}
            }
            if !word.starts_with(|first: char| first.is_ascii_lowercase())
                || KEYWORDS[..6].contains(&word)
                || token(index + 1) == "("
            {
                continue;
            }
            let rows = tables_entered(&open);
            let [before, earlier] = [1, 2].map(|back| token(index.wrapping_sub(back)));
            let is_renamed = match before {
                _ if in_labels => self.only_if("groups", word),
                "==" | "!=" if self.is_label_of(&self.resolve(earlier, &rows).0, word) => false,
                "over" | "in" => self.mention(&Name::Shared(word.into()), &[]),
                _ => self.value(word, &rows),
            };
            if is_renamed {
                renamed.extend([&text[copied..at], self.prefix]);
                copied = at;
            }
        }
        renamed + &text[copied..]
    }

    /// Prose with formulas in braces.
    pub fn placeholders(&mut self, text: &str, rows: &[&str]) -> String {
        let mut pieces = text.split('{');
        let mut renamed = pieces.next().unwrap_or_default().to_string();
        for piece in pieces {
            let (formula, prose) = piece.split_at(piece.find('}').unwrap_or(0));
            renamed.extend(["{", &self.formula(formula, rows), prose]);
        }
        renamed
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::spec::saved::names::Inventory;

    #[test]
    fn only_names_are_renamed() {
        let nothing = Inventory::of([]);
        let mut walker = Walker { known: [&nothing; 2], prefix: "_", visit: &mut |name, _| name.id() == "h" };
        for (text, wanted) in [
            ("h took {h}, not {2 * h} or {hh}: h {", "h took {_h}, not {2 * _h} or {hh}: h {"),
            ("{1 h + 2h - (3 kg/h) * 1e-3 g/(h*K) / h}", "{1 h + 2h - (3 kg/h) * 1e-3 g/(h*K) / _h}"),
            ("{h(h, 'h', 5 % * h, h[h]) > 0 and h}", "{h(_h, 'h', 5 % * _h, _h[h]) > 0 and _h}"),
            ("µ {°) 'h} {\"}", "µ {°) 'h} {\"}"),
        ] {
            assert_eq!(walker.placeholders(text, &[]), wanted);
        }
    }
}
