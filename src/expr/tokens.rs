//! A formula as the grammar's rules match it, from the parser or from a recording.
//!
//! Parsing the bundled formulas would slow a cold start, so `build.rs` records their tokens with this file.

use pest::Parser;
use pest::error::InputLocation;
use pest::iterators::Pairs;

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/formula.pest"]
struct Grammar;

/// The tokens inside it follow it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    pub rule: Rule,
    pub start: usize,
    pub end: usize,
    pub inside: usize,
}

/// An error is the byte at which the formula goes wrong.
pub fn tokens(formula: &str) -> Result<Vec<Token>, usize> {
    fn flatten(pairs: Pairs<Rule>, tokens: &mut Vec<Token>) {
        for pair in pairs.filter(|pair| pair.as_rule() != Rule::EOI) {
            let (index, span) = (tokens.len(), pair.as_span());
            tokens.push(Token { rule: pair.as_rule(), start: span.start(), end: span.end(), inside: 0 });
            flatten(pair.into_inner(), tokens);
            tokens[index].inside = tokens.len() - index - 1;
        }
    }
    let pairs = Grammar::parse(Rule::formula, formula).map_err(|error| {
        let (InputLocation::Pos(at) | InputLocation::Span((at, _))) = error.location;
        at
    })?;
    let mut tokens = Vec::with_capacity(8);
    flatten(pairs, &mut tokens);
    Ok(tokens)
}

/// The formula's length and that of its tokens, then the formula, then four numbers for each token.
#[allow(dead_code, reason = "build.rs calls it")]
pub fn record(formula: &str) -> Option<Vec<u8>> {
    let bytes = |numbers: Vec<usize>| -> Option<Vec<u8>> {
        let pairs = numbers.into_iter().map(|number| u16::try_from(number).ok().map(u16::to_le_bytes));
        Some(pairs.collect::<Option<Vec<_>>>()?.concat())
    };
    let mut numbers = Vec::new();
    for Token { rule, start, end, inside } in tokens(formula).ok()? {
        numbers.extend([Rule::all_rules().iter().position(|known| *known == rule)?, start, end, inside]);
    }
    let tokens = bytes(numbers)?;
    Some([bytes(vec![formula.len(), tokens.len()])?, formula.into(), tokens].concat())
}

/// Each formula of a recording, with the bytes of its tokens.
pub fn recorded(mut recording: &[u8]) -> impl Iterator<Item = (&[u8], &[u8])> {
    std::iter::from_fn(move || {
        let lengths = recording.split_off(..4)?;
        Some((recording.split_off(..number(lengths, 0))?, recording.split_off(..number(lengths, 1))?))
    })
}

pub fn replay(bytes: &[u8]) -> Vec<Token> {
    let token = |bytes: &[u8]| Token {
        rule: Rule::all_rules()[number(bytes, 0)],
        start: number(bytes, 1),
        end: number(bytes, 2),
        inside: number(bytes, 3),
    };
    bytes.chunks_exact(8).map(token).collect()
}

fn number(bytes: &[u8], index: usize) -> usize {
    u16::from_le_bytes([bytes[2 * index], bytes[2 * index + 1]]).into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_recording_replays_the_parsers_tokens() {
        let formulas = ["mean(mass[1A] over runs where not x) ≤ 5 µg", "-a ^ 2"];
        let recording = formulas.map(|formula| record(formula).unwrap()).concat();
        let replayed: Vec<_> = recorded(&recording).map(|(formula, bytes)| (formula, replay(bytes))).collect();
        assert_eq!(replayed, formulas.map(|formula| (formula.as_bytes(), tokens(formula).unwrap())));
        assert_eq!(record("1 +"), None);
    }
}
