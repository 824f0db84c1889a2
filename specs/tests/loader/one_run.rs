//! One run shows all problems: a bad value causes no false diagnostic, and hides few true ones.

use serde_json::Value as Json;

use crate::folder::{BASE, Folder, base, cases, codes, edited};

cases! {
    many_problems {
        "glass":
            "role: rs" => "role: register",
            "  columns: 16\n" => "",
            "name: rom" => "name: TODO",
            "pin: 10" => "pin: 9",
            "0x40-0x4F" => "0x20-0x2F",
            "450 ns" => "450 us",
            "max: 50 °C" => "max: 85 °C";
            ["unfilled", "missing-key", "row-map", "unknown-value", "repeated-pin", "pulse-exceeds-cycle", "beyond-ratings"]
    }
}

fn tree(text: &str) -> Json {
    serde_json::to_value(serde_yaml::from_str::<serde_yaml::Value>(text).unwrap()).unwrap()
}

/// The JSON pointer of every value but the header's.
fn pointers(node: &Json, path: &str) -> Vec<String> {
    let children: Vec<(String, _)> = match node {
        Json::Object(map) => {
            map.iter().map(|(key, child)| (key.replace('/', "~1"), child)).collect()
        }
        Json::Array(list) => {
            list.iter().enumerate().map(|(i, child)| (i.to_string(), child)).collect()
        }
        _ => Vec::new(),
    };
    let paths = children.into_iter().map(|(key, child)| (format!("{path}/{key}"), child));
    paths
        .filter(|(path, _)| path != "/schema" && path != "/kind")
        .flat_map(|(path, child)| [pointers(child, &path), vec![path]].concat())
        .collect()
}

fn replaced(tree: &Json, pointer: &str, value: Json) -> String {
    let mut tree = tree.clone();
    *tree.pointer_mut(pointer).unwrap() = value;
    serde_yaml::to_string(&tree).unwrap()
}

#[test]
fn any_one_unfilled_value_gives_exactly_one_diagnostic() {
    for (name, text) in BASE {
        let (folder, tree) = (Folder::new(), tree(text));
        for pointer in pointers(&tree, "") {
            let found = folder.write(name, replaced(&tree, &pointer, "TODO".into())).check(name);
            assert_eq!(codes(&found), ["unfilled"], "{pointer}\n{}", folder.render(&found));
        }
    }
}

#[test]
fn any_one_misspelt_or_missing_key_gives_no_other_diagnostic() {
    let mut tried = 0;
    for (name, text) in BASE {
        let (folder, tree) = (Folder::new(), tree(text));
        for pointer in pointers(&tree, "") {
            let (parent, key) = pointer.rsplit_once('/').unwrap();
            let Some(mut map) = tree.pointer(parent).unwrap().as_object().cloned() else {
                continue;
            };
            let Some(value) = map.remove(key).filter(|_| key.len() > 1) else { continue };
            let without = replaced(&tree, parent, map.clone().into());
            map.insert(format!("{key}s"), value);
            let misspelt = replaced(&tree, parent, map.into());
            for (text, code) in [(without, "missing-key"), (misspelt, "unknown-key")] {
                let found = folder.write(name, text).check(name);
                let is_named =
                    found.iter().any(|each| each.code == code && each.message.contains(key));
                tried += usize::from(is_named);
                assert!(!is_named || found.len() == 1, "{pointer}\n{}", folder.render(&found));
            }
        }
    }
    assert!(tried > 300, "{tried}");
}

/// Each mistake, its code, and the only values whose loss may hide it.
const MISTAKES: [(&str, &str, &str, &[&str]); 8] = [
    ("pin: 10", "pin: 9", "repeated-pin", &["/pins/rows/8/pin", "/pins/rows/9/pin"]),
    (
        "0x40-0x4F",
        "0x20-0x2F",
        "row-map",
        &["/controller", "/geometry/lines", "/geometry/row_map/rows/1"],
    ),
    (
        "450 ns",
        "450 us",
        "pulse-exceeds-cycle",
        &["/timing/write/e_cycle/min", "/timing/write/e_pulse_width/min"],
    ),
    (
        "1 I/D S",
        "1 S I/D",
        "table-mismatch",
        &["/controller", "/instructions/rows/entry_mode/code"],
    ),
    ("bias: 1", "bias: 4", "field-overflow", &["/controller", "/settings/rows"]),
    (
        "max: 50 °C",
        "max: 85 °C",
        "beyond-ratings",
        &["/temperature/rows/operating/max", "/ratings/rows/operating_temperature"],
    ),
    (
        "3.55 mm",
        "2.55 mm",
        "character-size",
        &["/mechanics/character_size", "/mechanics/character_pitch"],
    ),
    ("target: timing", "target: gone", "erratum-target", &["/errata/0/target"]),
];

#[test]
fn an_unfilled_value_hides_only_mistakes_that_depend_on_it() {
    let folder = Folder::new();
    let tree = tree(&edited(base("glass"), &MISTAKES.map(|(old, new, ..)| (old, new))));
    for pointer in pointers(&tree, "") {
        let found = folder.write("glass", replaced(&tree, &pointer, "TODO".into())).check("glass");
        for (.., code, inputs) in MISTAKES {
            let may_hide = inputs
                .iter()
                .any(|input| input.starts_with(&pointer) || pointer.starts_with(input));
            assert!(may_hide || codes(&found).contains(&code), "{pointer} hides {code}");
        }
    }
}

#[test]
fn a_broken_controller_or_font_leaves_the_module_checked() {
    let folder = Folder::new();
    folder.edit("chip", &[("glyphs: 8", "glyphs: many")]).edit("rom", &[("XXXXX", "XXXX")]);
    folder.edit("glass", &[("pin: 10", "pin: 9"), ("0x40-0x4F", "0x00-0x0F")]);
    assert_eq!(codes(&folder.check("glass")), ["wrong-type", "dots", "row-map", "repeated-pin"]);
    assert!(folder.module("glass").is_err());
}

#[test]
fn a_module_with_a_broken_font_does_not_load() {
    assert!(Folder::new().edit("rom", &[("XXXXX", "XXXX")]).module("glass").is_err());
}
