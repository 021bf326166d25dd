//! Constants as C# and Visual Basic write them.

use std::fmt::{LowerExp, Write};

use super::display::{Language, Style};
use super::{civil_time, push_number};
use crate::base::diagnostics::is_unprintable;
use crate::reading::model::Constant;

pub(super) fn write(out: &mut String, style: Style, value: &Constant) {
    let csharp_text = |out: &mut String, text: &str, quote| csharp_text(out, text, quote, style.is_exact());
    match (value, style.language) {
        (Constant::Single(_) | Constant::Double(_) | Constant::Decimal(_), Language::CSharp) if style.is_exact() => {
            exact_real(out, value)
        }
        (Constant::Null, Language::CSharp) => out.push_str("null"),
        (Constant::Null, Language::VisualBasic) => out.push_str("Nothing"),
        (Constant::Boolean(value), Language::CSharp) => out.push_str(if *value { "true" } else { "false" }),
        (Constant::Char(unit), Language::CSharp) => match char::from_u32((*unit).into()) {
            Some(c) => csharp_text(out, c.encode_utf8(&mut [0; 4]), '\''),
            None => _ = write!(out, "'\\u{unit:04x}'"),
        },
        (Constant::Char(unit), Language::VisualBasic) => {
            match char::from_u32((*unit).into()).filter(|&c| is_printable(c)) {
                Some(c) => _ = write!(out, "\"{}\"c", c.to_string().replace('"', "\"\"")),
                None => visual_basic_unit(out, *unit),
            }
        }
        (Constant::String(text), Language::CSharp) => csharp_text(out, text, '"'),
        (Constant::String(text), Language::VisualBasic) => visual_basic_string(out, text),
        (Constant::Date(ticks), _) => {
            let [year, month, day, hour, minute, second] = civil_time(*ticks);
            let (hour, half) = ((hour + 11) % 12 + 1, if hour < 12 { "AM" } else { "PM" });
            _ = write!(out, "#{month}/{day}/{year:04} {hour}:{minute:02}:{second:02} {half}#");
        }
        _ => plain(out, value),
    }
}

/// With the suffix of its type, or by its name if it is no finite number. docfx writes neither.
fn exact_real(out: &mut String, value: &Constant) {
    let (ty, suffix) = match value {
        Constant::Single(_) => ("float", "f"),
        Constant::Decimal(_) => ("decimal", "m"),
        _ => ("double", ""),
    };
    match &*super::text(|out| plain(out, value)) {
        "NaN" => out.extend([ty, ".NaN"]),
        "Infinity" => out.extend([ty, ".PositiveInfinity"]),
        "-Infinity" => out.extend([ty, ".NegativeInfinity"]),
        // The integer 0 has no sign.
        "-0" => out.extend(["-0.0", suffix]),
        digits => out.extend([digits, suffix]),
    }
}

/// As .NET's `ToString` gives it in the invariant culture.
pub(crate) fn plain(out: &mut String, value: &Constant) {
    match value {
        Constant::Null | Constant::Date(_) => {}
        Constant::Boolean(value) => out.push_str(if *value { "True" } else { "False" }),
        Constant::Char(unit) => out.push(char::from_u32((*unit).into()).unwrap_or(char::REPLACEMENT_CHARACTER)),
        Constant::Signed(value) => push_number(out, *value),
        Constant::Unsigned(value) => push_number(out, *value),
        Constant::Single(value) => float(out, *value, 9),
        Constant::Double(value) => float(out, *value, 17),
        Constant::String(text) => out.push_str(text),
        Constant::Decimal(digits) => out.push_str(digits),
    }
}

/// The shortest digits that give the value back, with an exponent from 10 to the type's `precision` on.
fn float(out: &mut String, value: impl LowerExp + std::fmt::Display, precision: i32) {
    let scientific = format!("{value:e}");
    let Some((digits, exponent)) = scientific.split_once('e').and_then(|(d, e)| Some((d, e.parse::<i32>().ok()?)))
    else {
        return out.push_str(&scientific.replace("inf", "Infinity"));
    };
    _ = match (-4..precision).contains(&exponent) {
        true => write!(out, "{value}"),
        false => write!(out, "{digits}E{exponent:+03}"),
    };
}

fn is_printable(c: char) -> bool {
    let is_unassigned = u32::from(c) & 0xfffe == 0xfffe || matches!(c, '\u{fdd0}'..='\u{fdef}');
    !(c.is_control() || is_unassigned || matches!(c, '\u{2028}' | '\u{2029}'))
}

/// docfx leaves the characters that reorder text as they are, and only the exact spelling escapes them.
fn csharp_text(out: &mut String, text: &str, quote: char, is_exact: bool) {
    out.push(quote);
    for c in text.chars() {
        match "\0\x07\x08\x0c\n\r\t\x0b\\".find(c) {
            Some(known) => out.extend(['\\', b"0abfnrtv\\"[known].into()]),
            None if c == quote => out.extend(['\\', c]),
            None if is_printable(c) && !(is_exact && is_unprintable(c)) => out.push(c),
            None if c > '\u{ffff}' => _ = write!(out, "\\U{:08x}", u32::from(c)),
            None => _ = write!(out, "\\u{:04x}", u32::from(c)),
        }
    }
    out.push(quote);
}

/// Visual Basic has no escapes, so runs of printable text are joined with named characters.
fn visual_basic_string(out: &mut String, text: &str) {
    let mut rest = text;
    loop {
        let (run, after) = rest.split_at(rest.find(|c| !is_printable(c)).unwrap_or(rest.len()));
        let mut chars = after.chars();
        rest = if !run.is_empty() || text.is_empty() {
            _ = write!(out, "\"{}\"", run.replace('"', "\"\""));
            after
        } else if let Some(next_line) = after.strip_prefix("\r\n") {
            out.push_str("vbCrLf");
            next_line
        } else {
            let mut units = [0; 2];
            let units = chars.next().unwrap_or_default().encode_utf16(&mut units);
            super::separated(out, " & ", units, |out, unit| visual_basic_unit(out, *unit));
            chars.as_str()
        };
        if rest.is_empty() {
            return;
        }
        out.push_str(" & ");
    }
}

fn visual_basic_unit(out: &mut String, unit: u16) {
    out.push_str(match unit {
        0x00 => "vbNullChar",
        0x08 => "vbBack",
        0x09 => "vbTab",
        0x0a => "vbLf",
        0x0b => "vbVerticalTab",
        0x0c => "vbFormFeed",
        0x0d => "vbCr",
        _ => return out.push_str(&format!("ChrW(&H{unit:X})")),
    });
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::describing::names::text;

    fn style(language: Language) -> Style {
        Style::new(language, crate::describing::names::Keywords::ALL)
    }

    #[test]
    fn a_literal_of_csharp_has_its_own_type() {
        for (value, spelled) in [
            (Constant::Single(1.5), "1.5f"),
            (Constant::Single(f32::NAN), "float.NaN"),
            (Constant::Double(f64::NEG_INFINITY), "double.NegativeInfinity"),
            (Constant::Double(-0.0), "-0.0"),
            (Constant::Decimal("9.50".into()), "9.50m"),
            (Constant::String("a\u{202e}".into()), r#""a\u202e""#),
        ] {
            assert_eq!(text(|out| write(out, style(Language::CSharp), &value)), spelled);
        }
    }

    #[test]
    fn floats_are_spelled_as_dotnet_spells_them() {
        let doubles = [1.5, 1e16, 1e17, 0.0001, 0.00001, 5e-324, -0.0, f64::NEG_INFINITY, f64::NAN, 9007199254740992.0];
        let spelled = [
            "1.5",
            "10000000000000000",
            "1E+17",
            "0.0001",
            "1E-05",
            "5E-324",
            "-0",
            "-Infinity",
            "NaN",
            "9007199254740992",
        ];
        assert_eq!(doubles.map(|value| text(|out| plain(out, &Constant::Double(value)))), spelled);
        let singles = [1.5e8, 1e9, f32::MAX].map(|value| text(|out| plain(out, &Constant::Single(value))));
        assert_eq!(singles, ["150000000", "1E+09", "3.4028235E+38"]);
    }

    #[test]
    fn control_characters_are_escaped_or_named() {
        let value = Constant::String("a\r\n\"\x1b".into());
        assert_eq!(text(|out| write(out, style(Language::CSharp), &value)), r#""a\r\n\"\u001b""#);
        assert_eq!(text(|out| write(out, style(Language::VisualBasic), &value)), r#""a" & vbCrLf & """" & ChrW(&H1B)"#);
    }
}
