//! What a sheet describes: the kind of part, its number, its controller and its character ROM.

use super::{Doubts, alternatives, distinct};
use crate::{
    Error,
    draft::node::{Entry, Node},
    sheet::Line,
    vocabulary::{Term, VOCABULARY, by_symbol},
};

/// Lines that count as the sheet's cover.
const COVER: usize = 12;

pub(super) fn expect_character_module(lines: &[Line], has_size: bool) -> Result<(), Error> {
    let cover = &lines[..lines.len().min(COVER)];
    let says = |pattern: &regex_lite::Regex| {
        cover.iter().any(|line| pattern.is_match(&line.text.replace(' ', "")))
    };
    if says(regex!(
        r"(?i)controller(/|&|and)driver|driver(/|&|and)controller|lcdcontroller$|controllerfordot"
    )) && !says(regex!(r"(?i)module|lcm|built-?in|equivalent"))
        && let Some(chip) = cover.iter().take(4).find_map(chip_in_title)
    {
        return Err(Error::ControllerSheet(chip));
    }
    let find = |test: &dyn Fn(&str) -> Option<String>| {
        lines.iter().find_map(|line| Some(format!("{} on {}", test(&line.text)?, line.place)))
    };
    let dots = find(&|text| {
        let pattern = regex!(
            r"(?i)\b(\d{2,4}) ?(?:\(\w\)|dots)? ?[x×*] ?(?:\(?rgb\)? ?[x×*]? ?)?(\d{2,4}) ?(?:\(\w\))? ?(?:dots?|pixels?|graphic)|(?:dots|pixels|resolution|graphics?|display format)\W{1,4}(\d{2,4}) ?[x×*] ?(\d{2,4})\b"
        );
        let found = pattern.captures(text)?;
        let mut counts =
            found.iter().skip(1).flatten().filter_map(|n| n.as_str().parse::<u32>().ok());
        let (width, height) = (counts.next()?, counts.next()?);
        (width >= 64 && height >= 32).then(|| format!("{width} x {height} dots"))
    });
    let chip =
        find(&|text| Some(VOCABULARY.graphic_controllers.anywhere.find(text)?.as_str().into()));
    let title = cover
        .iter()
        .find(|line| regex!(r"(?i)graphic (lcd|display|module|oled)|\btft\b").is_match(&line.text));
    let title = title.map(|line| format!("its title on {}", line.place));
    let is_display = lines
        .iter()
        .any(|line| regex!(r"(?i)lcd|oled|tft|liquid crystal|display").is_match(&line.text));
    // Some graphic modules have a text mode, and some character modules count their dots.
    let signs: Vec<_> = [dots, chip, title].into_iter().flatten().collect();
    match is_display && signs.len() > usize::from(has_size) {
        true => Err(Error::Graphic(signs.join(", "))),
        false => Ok(()),
    }
}

fn chip_in_title(line: &Line) -> Option<String> {
    let compact = line.text.replace(' ', "");
    let spaced_out = by_symbol(&VOCABULARY.controllers, &compact).map(|_| compact);
    spaced_out.or(controllers_in(line).pop().map(|(_, printed)| printed))
}

fn tokens(text: &str) -> impl Iterator<Item = &str> {
    regex!(r"[A-Za-z0-9][A-Za-z0-9#._/-]*[A-Za-z0-9#]").find_iter(text).map(|token| token.as_str())
}

fn controllers_in(line: &Line) -> Vec<(&'static Term, String)> {
    let names =
        regex!(r"[A-Z][A-Za-z]{1,3}[ -]?\d{4,5}[A-Z0-9]*|SPLC ?\d{3}[A-Z0-9]*|S6A ?\d{4}[A-Z0-9]*");
    let known = |found: regex_lite::Match| {
        let term = by_symbol(&VOCABULARY.controllers, &found.as_str().replace('-', ""))?;
        Some((term, found.as_str().to_owned()))
    };
    names.find_iter(&line.text).filter_map(known).collect()
}

pub(super) fn controller(lines: &[Line], doubts: &mut Doubts) -> Entry {
    let mut ranked = Vec::new();
    for line in lines {
        for (term, printed) in controllers_in(line) {
            let (before, after) = line.text.split_once(&printed).unwrap_or_default();
            let is_likeness =
                regex!(r"(?i)(compatible|equivalent|similar)( with| to)?( the)? ?\w* ?$")
                    .is_match(before)
                    || regex!(r"(?i)^[ -]?(compatible|compliant|like)").is_match(after);
            let is_labelled = regex!(r"(?i)controller|\bic\b|\blsi\b|built.?in|\bchip\b|or e+q")
                .is_match(&line.text);
            ranked.push((
                if is_likeness { 0 } else { 1 + u8::from(is_labelled) },
                term.name.as_str(),
                line.place,
            ));
        }
    }
    let best = ranked.iter().map(|(rank, ..)| *rank).max();
    let named = ranked.iter().filter(|(rank, ..)| Some(*rank) == best);
    match &distinct(named.map(|&(_, name, place)| (name, place)))[..] {
        [] => Entry::open("controller", "the sheet names no controller that is known here"),
        [(name, place)] if best == Some(0) => {
            Entry::open("controller", format!("the sheet says only that it is like the {name}"))
                .at(*place)
        }
        [(name, place)] => Entry::text("controller", *name).at(*place),
        several => {
            doubts.report("controller", format!("The controller is {}.", alternatives(several)));
            Entry::open("controller", alternatives(several))
        }
    }
}

pub(super) fn font(lines: &[Line]) -> Entry {
    let named = lines.iter().flat_map(|line| {
        let codes = tokens(&line.text).filter(|token| token.contains('-'));
        codes.filter_map(|code| Some((&by_symbol(&VOCABULARY.fonts, code)?.name, line.place)))
    });
    match distinct(named)[..] {
        [(name, place)] => Entry::table("font", vec![Entry::text("name", name).at(place)]),
        _ => {
            let name =
                Entry::open("name", "choose the character ROM that matches the sheet's font table");
            let source = Node::Row(vec![Entry::text("basis", "inferred")]);
            Entry::new("font", Node::Block(vec![name, Entry::new("source", source)]))
        }
    }
}

fn is_part_number(token: &str) -> bool {
    let count = |test: fn(&char) -> bool| token.chars().filter(test).count();
    (4..=32).contains(&token.len())
        && count(char::is_ascii_digit) >= 3
        && count(char::is_ascii_uppercase) > count(char::is_ascii_lowercase)
        && !regex!(r"(?i)^\d+[x*]\d+$|\.(com|pdf|doc)|manual|^(rev|ver|v|no|page)[.\d-]|^[\d.]+[a-z]{1,3}$|(^|[\d-])(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[\d.-]").is_match(token)
        && by_symbol(&VOCABULARY.controllers, token.split('-').next().unwrap_or(token)).is_none()
        && !VOCABULARY.other_chips.anywhere.is_match(token)
}

pub(super) fn part_number(lines: &[Line]) -> Entry {
    let label = regex!(
        r"(?i)\b((module|model?|modle|part|item|product|type|lcm) ?(no\b|number|name|#)|model\b|p/n\b)"
    );
    let labelled = lines.iter().enumerate().filter_map(|(index, line)| {
        let found = label.find(&line.text)?;
        if regex!(r"(?i)(customer\S*|equipment.*) ?$").is_match(&line.text[..found.start()]) {
            return None;
        }
        // In a form, the value may stand a little above or below its label.
        let cell = line.cells.iter().find(|cell| label.is_match(&cell.text))?;
        let near = lines[index.saturating_sub(1)..lines.len().min(index + 3)].iter();
        let beside = near
            .filter(|other| !other.is_ruled && other.distance(line) < 1.0)
            .flat_map(|other| &other.cells)
            .filter(|other| other.left > cell.right);
        let texts =
            std::iter::once(&line.text[found.end()..]).chain(beside.map(|cell| &*cell.text));
        let number =
            texts.filter_map(|text| tokens(text).next()).find(|token| is_part_number(token))?;
        Some((number, line.place))
    });
    let on_cover = lines.iter().take(COVER).flat_map(|line| {
        let short = line.cells.iter().filter(|cell| {
            cell.text.split(' ').count() <= 4
                && !regex!(r"(?i)\b(file|doc\w*|drawing|spec\w*|tel|fax)\b\W*(no|:)")
                    .is_match(&line.text)
        });
        short.flat_map(|cell| tokens(&cell.text)).map(|token| (token, line.place))
    });
    let mut numbers = distinct(labelled);
    if numbers.is_empty() {
        numbers = distinct(on_cover.filter(|(token, _)| is_part_number(token)));
    }
    // A page's head often gives the series, and the cover the whole order code.
    let longest = numbers.iter().max_by_key(|(number, _)| number.len());
    match longest {
        None => Entry::not_found("name"),
        Some((name, place)) if numbers.iter().all(|(other, _)| name.contains(other)) => {
            Entry::text("name", *name).at(*place)
        }
        Some(_) => Entry::open("name", alternatives(&numbers)),
    }
}
