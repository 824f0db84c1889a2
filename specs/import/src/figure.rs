//! Numbers and units as datasheets print them, rewritten in the spec's notation.

use lcdspec_model::format::{Dimension, Quantity};

/// The content of one cell of a value column.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Figure {
    /// A dash: the sheet gives no value.
    Blank,
    /// A number whose unit stands elsewhere.
    Bare(String),
    /// A value with its own unit, or in terms of the supply.
    Complete(String),
}

/// A cell of a unit column.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Unit {
    pub spelling: &'static str,
    pub dimension: Dimension,
}

impl Unit {
    pub fn parse(text: &str) -> Option<Self> {
        let compact = text.replace([' ', '.', '(', ')', '[', ']'], "").replace('μ', "u");
        let spelling = match compact.to_lowercase().trim_end_matches("ec") {
            "ns" => "ns",
            "us" => "us",
            "ms" => "ms",
            "s" => "s",
            "hz" => "Hz",
            "khz" => "kHz",
            "mhz" => "MHz",
            "v" | "volt" | "volts" | "vdc" => "V",
            "mv" => "mV",
            "na" => "nA",
            "ua" => "uA",
            "ma" => "mA",
            "a" => "A",
            "ω" | "ohm" => "Ω",
            "kω" | "kohm" => "kΩ",
            "mw" => "mW",
            "w" => "W",
            "°c" | "c" | "oc" | "degc" => "°C",
            "°" | "deg" | "degree" | "degrees" => "deg",
            "nm" => "nm",
            "mm" => "mm",
            "g" => "g",
            "cd/m2" | "cd/m" | "nit" | "nits" => "cd/m²",
            "%" => "%",
            "%rh" => "%RH",
            _ => return None,
        };
        Some(Self { spelling, dimension: quantity(&format!("1 {spelling}"))?.dimension() })
    }
}

impl Figure {
    pub fn parse(text: &str) -> Option<Self> {
        if regex!(r"^([-_一ー/]+|(?i:n/?a))$").is_match(text) {
            return Some(Self::Blank);
        }
        let text = regex!(r"(?i)\(?\*+\d?\)?$|\((note|max|min|typ)[^)]*\)$").replace(text, "");
        if regex!(r"\d +[\d.]").is_match(&text) {
            return None;
        }
        let compact = with_decimal_point(&text.replace(' ', ""));
        if let Some(found) = regex!(r"^\+?(-?\d+(?:\.\d+)?)(\D.*)?$").captures(&compact) {
            match found.get(2).map(|unit| Unit::parse(unit.as_str())) {
                None => return Some(Self::Bare(found[1].into())),
                Some(Some(unit)) => {
                    return Some(Self::Complete(format!("{} {}", &found[1], unit.spelling)));
                }
                Some(None) => {}
            }
        }
        relative(&compact).map(Self::Complete)
    }

    /// The two ends of `-20 ~ +70 °C`, `-0.3 to 7.0` or `-30 -- +30`.
    pub fn parse_range(text: &str) -> Option<[Self; 2]> {
        let (low, high) = regex!(r"~|to|\.\.+|--| - ").find_iter(text).find_map(|separator| {
            let end = |text: &str| Self::parse(text.trim()).filter(|end| *end != Self::Blank);
            end(&text[..separator.start()]).zip(end(&text[separator.end()..]))
        })?;
        let unit = match &high {
            Self::Complete(text) => text.rsplit(' ').next().and_then(Unit::parse),
            _ => None,
        };
        Some([low.with(unit).filter(|_| unit.is_some()).map_or(low, Self::Complete), high])
    }

    /// The value in the spec's notation, given its row's unit.
    pub fn with(&self, unit: Option<Unit>) -> Option<String> {
        match (self, unit) {
            (Self::Blank, _) => None,
            (Self::Bare(number), Some(unit)) => Some(format!("{number} {}", unit.spelling)),
            (Self::Bare(text) | Self::Complete(text), _) => Some(text.clone()),
        }
    }
}

/// `4,5` is four and a half, and `1,000` a thousand.
pub(crate) fn with_decimal_point(text: &str) -> String {
    let text = regex!(r"\b([1-9]),(\d00)\b").replace_all(text, "$1$2");
    regex!(r"(\d),(\d\d?)(\D|$)").replace_all(&text, "$1.$2$3").into()
}

fn relative(compact: &str) -> Option<String> {
    let pattern = regex!(
        r"(?i)^(?:(0?\.\d+)[*x×]?)?(vdd|vcc|vss|gnd)(?:[*x×](0?\.\d+))?(?:([+-])(\d+(?:\.\d+)?)v?)?$"
    );
    let found = pattern.captures(compact)?;
    let share = found.get(1).or(found.get(3)).map(|share| format!("{} ", share.as_str()));
    let offset = found.get(4).map(|sign| (sign.as_str(), &found[5]));
    Some(match (matches!(&*found[2].to_lowercase(), "vss" | "gnd"), offset) {
        (true, None) => "0 V".into(),
        (true, Some((sign, volts))) => format!("{}{volts} V", sign.trim_matches('+')),
        (false, None) => format!("{}VDD", share.unwrap_or_default()),
        (false, Some((sign, volts))) => {
            format!("{}VDD {sign} {volts} V", share.unwrap_or_default())
        }
    })
}

pub(crate) fn quantity(text: &str) -> Option<Quantity> {
    text.parse().ok()
}

/// A value in billionths of its base unit, with VDD at 5 V: enough to order and to bound values.
pub(crate) fn magnitude(value: Quantity) -> i64 {
    quantity("5 V").map_or(value.nanos(), |supply| value.nanos_at(supply))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn printed_values_take_the_spec_s_notation() {
        for (printed, written) in [
            ("- 0.3", "-0.3 V"),
            ("4,5", "4.5 V"),
            ("1,000", "1000 V"),
            ("0.7 * Vcc", "0.7 VDD"),
            ("VDD×0.8", "0.8 VDD"),
            ("Vdd -13.5", "VDD - 13.5 V"),
            ("VSS-0.3", "-0.3 V"),
            ("37μS", "37 us"),
            ("5.5*1", "5.5 V"),
        ] {
            let figure = Figure::parse(printed).and_then(|figure| figure.with(Unit::parse("V")));
            assert_eq!(figure.as_deref(), Some(written), "{printed}");
        }
    }

    #[test]
    fn what_could_be_two_values_is_none() {
        for printed in ["0 60", "1.2.3", "4.5-5.5", "1,530", "±1", "9K", "1/16"] {
            assert_eq!(Figure::parse(printed), None, "{printed}");
        }
    }
}
