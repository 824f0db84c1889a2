//! The JSON Schema that editors use, for all kinds of file.

use schemars::{Schema, generate::SchemaSettings, transform::RecursiveTransform};
use serde_json::{Value as Json, json};

use crate::format::{AdapterFile, ControllerFile, FontFile, Kind, ModuleFile, SCHEMA_VERSION};

/// One JSON Schema (draft 7) for every spec file, which chooses the keys by `kind`.
///
/// It describes a file as an editor's YAML parser sees it. The loader checks more.
pub fn json_schema() -> Json {
    let mut generator = SchemaSettings::draft07()
        .with_transform(RecursiveTransform(as_an_editor_sees))
        .into_generator();
    let files = [
        generator.subschema_for::<ModuleFile>(),
        generator.subschema_for::<ControllerFile>(),
        generator.subschema_for::<FontFile>(),
        generator.subschema_for::<AdapterFile>(),
    ];
    let by_kind = Kind::ALL.iter().zip(files).map(|(kind, file)| {
        json!({ "if": { "required": ["kind"], "properties": { "kind": { "const": kind } } }, "then": file })
    });
    json!({
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "lcdspec spec file",
        "type": "object",
        "required": ["schema", "kind"],
        "properties": {
            "schema": { "description": "The format version.", "const": SCHEMA_VERSION },
            "kind": { "$ref": "#/definitions/Kind" },
        },
        "allOf": by_kind.collect::<Vec<_>>(),
        "definitions": generator.take_definitions(true),
    })
}

fn as_an_editor_sees(schema: &mut Schema) {
    // An optional key is left out; the loader refuses one with no value.
    if let Some(Json::Array(mut choices)) = schema.remove("anyOf") {
        choices.retain(|choice| choice["type"] != "null");
        schema.insert("allOf".into(), choices.into());
    }
    // Validators know `format: time` as a time of day, so no format may stay.
    let format = schema.remove("format");
    let format = format.as_ref().and_then(Json::as_str);
    let is_word = schema.get("const").or(schema.get("enum")).is_some();
    let first_type = schema.get("type").map(|types| types.get(0).unwrap_or(types));
    let seen = match (first_type.and_then(Json::as_str), format) {
        (None, _) => return,
        (_, Some("quantity")) => {
            json!({ "type": ["string", "number"], "pattern": "[0-9]|V(DD|dd|CC|cc)", "examples": ["4.5 V", "0.7 VDD"] })
        }
        (_, Some("time")) => text("[0-9].*(s|S|sec)$", "450 ns"),
        (_, Some("frequency")) => text("[0-9].*[Hh][Zz]$", "270 kHz"),
        (_, Some("length")) => text("[0-9].*m$", "2.95 mm"),
        (_, Some("instruction-code")) => {
            text(r"^\s*[01]\s+[01](\s+\S+){8}\s*$", "0 0  0 0 0 0 0 1 I/D S")
        }
        (_, Some("address-span")) => text("[0-9].*[-–−].*[0-9]", "0x40-0x4F"),
        (_, Some("dots")) => {
            text(r"^\s*([.X]{5}(\s+|$)){7,11}$", ".XXX. X...X X...X XXXXX X...X X...X X...X")
        }
        // YAML 1.2 has no binary numbers, so an editor sees `0b11` as text.
        (Some("integer"), _) => {
            json!({ "type": ["integer", "string"], "pattern": "^(0[bB][01_]+|0[xX][0-9a-fA-F_]+|[0-9][0-9_]*)$" })
        }
        // The loader keeps `section: 4.10` as it is typed.
        (Some("string"), _) if !is_word => json!({ "type": ["string", "number", "boolean"] }),
        (Some(other), _) => json!({ "type": other }),
    };
    for (key, value) in seen.as_object().into_iter().flatten() {
        schema.insert(key.clone(), value.clone());
    }
}

fn text(pattern: &str, example: &str) -> Json {
    json!({ "type": "string", "pattern": pattern, "examples": [example] })
}
