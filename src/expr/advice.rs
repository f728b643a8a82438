//! What the writer of a faulty formula most likely meant, above all one who is used to spreadsheets or to paper.

use std::ops::Range;

pub const ON_TOLERANCE: &str = "write `within(x, target, 5 %)` for a share of the target, or `abs(x - target) <= 2 mL`";

/// Never a function's name, in any letter case.
const FUNCTIONS: [(&str, &str); 8] = [
    ("and", "write `a and b`, in lower case and between the conditions"),
    ("or", "write `a or b`, in lower case and between the conditions"),
    ("not", "write `not a`, in lower case"),
    ("average", "write `mean(a, b)`"),
    ("power", "write `a^2`"),
    ("roundup", "write `ceiling(x, 0.01)` for two decimals: the second value is a step. Below zero it is `floor`"),
    ("rounddown", DOWNWARDS),
    ("trunc", DOWNWARDS),
];
const DOWNWARDS: &str =
    "write `floor(x, 0.01)` for two decimals: the second value is a step. Below zero it is `ceiling`";

/// A function's name in lower case only.
const IN_CAPITALS: [(&str, &str); 2] = [
    ("if", "write `if(condition, a, b)`, in lower case"),
    ("round", "write `round(x, 0.01)` for two decimals: the second value is a step, not a number of digits"),
];

pub fn on_function(name: &str) -> Option<&'static str> {
    let mut foreign = FUNCTIONS.iter().chain(IN_CAPITALS.iter().filter(|(function, _)| *function != name));
    foreign.find(|(function, _)| function.eq_ignore_ascii_case(name)).map(|(_, help)| *help)
}

fn is_letter(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}

fn is_digit(character: char) -> bool {
    character.is_ascii_digit()
}

/// The text to point at when parsing stopped at a byte, and a help line.
pub fn on_syntax(formula: &str, at: usize) -> (Range<usize>, String) {
    let rest = formula[at..].trim_start();
    let start = formula.len() - rest.len();
    let before = formula[..start].trim_end();
    if rest.starts_with(',') && formula[..start].ends_with(is_digit) && rest[1..].starts_with(is_digit) {
        let after = rest.trim_start_matches(|character| is_digit(character) || ",.".contains(character));
        let number = before.trim_end_matches(is_digit).len()..formula.len() - after.len();
        return (number.clone(), on_comma(&formula[number]));
    }
    // The parser takes the start of these for something else: `<` for a comparison, or the `x` of `2 x 3` for a unit.
    let signs = ["<>", "=<", "=>", "+/-", "**"].into_iter().find_map(|sign| {
        let from =
            start.checked_sub(1).filter(|&from| formula.get(from..).is_some_and(|text| text.starts_with(sign)))?;
        Some(from..from + sign.len())
    });
    let last_word = before.trim_end_matches(|character: char| character.is_ascii_alphabetic()).len()..before.len();
    let is_operator = ["x", "X", "AND", "OR", "And", "Or"].contains(&&formula[last_word.clone()])
        && formula[..last_word.start].trim_end().ends_with(is_digit);
    let is_negation = &formula[last_word.clone()] == "NOT";
    let word_length = rest.find(|character| !is_letter(character)).unwrap_or(rest.len());
    let found = signs
        .or((is_operator || is_negation).then_some(last_word))
        .unwrap_or(start..start + rest.ceil_char_boundary(word_length.max(1)));
    let (opened, closed) = (formula.matches('(').count(), formula.matches(')').count());
    let help = match &formula[found.clone()] {
        "" if opened > closed => "a `)` is missing",
        "" => "a value must follow",
        "=" if before.is_empty() => "leave out the `=`: a formula starts with its first value",
        "<>" => "write `!=`",
        "=<" => "write `<=`",
        "=>" => "write `>=`",
        "**" => "raise to a power with `^`",
        "²" | "³" => "raise to a power with `^`, as in `diameter^2`",
        "√" => "write `sqrt(x)`",
        ";" => "part the values with `,`, and write decimals with a point",
        "±" | "+/-" => ON_TOLERANCE,
        "&" | "|" | "!" => "write `and`, `or` or `not`",
        "x" | "X" => "multiply with `*`",
        "÷" => "divide with `/`",
        "–" | "—" => "subtract with a plain `-`",
        "“" | "”" | "‘" | "’" => "write straight quotes, `\"`",
        "." => "write a digit on each side of a decimal point",
        ")" if opened < closed => "this `)` has no `(`",
        word => on_function(word).unwrap_or("an operator, a comma or a value is missing before it"),
    };
    (found, help.to_string())
}

fn groups_thousands(digits: &str) -> bool {
    let mut groups = digits.split('.').next().unwrap_or_default().split(',');
    groups.next().is_some_and(|first| first.len() <= 3 && !first.starts_with('0'))
        && groups.all(|group| group.len() == 3)
}

/// For digits with a comma among them.
pub fn on_comma(digits: &str) -> String {
    match groups_thousands(digits) {
        true => format!("write `{}`, with no comma between the thousands", digits.replace(',', "")),
        false => format!("write `{}`, with a decimal point", digits.replace(',', ".")),
    }
}

/// Whether two numbers with only a comma between them look like one, unlike those of `if(wet,1,0)`.
pub fn is_one_number(digits: &str, formula: &str) -> bool {
    let Some((whole, rest)) = digits.split_once(',').filter(|(whole, _)| whole.chars().all(is_digit)) else {
        return false;
    };
    let is_padded = rest.starts_with('0') && rest[1..].starts_with(is_digit);
    let is_unlike_the_others = formula.contains(", ") && rest.chars().all(is_digit) && rest != "0";
    // The later groups of `1,000,000` are told with its first.
    (whole == "0" || !whole.starts_with('0')) && (groups_thousands(digits) || is_padded || is_unlike_the_others)
}
