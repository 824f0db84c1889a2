//! The JSON Schema for editors.

use std::{fs, path::Path};

use serde_json::Value as Json;

fn objects(node: &Json) -> Vec<&Json> {
    match node {
        Json::Object(map) => map.values().flat_map(objects).chain([node]).collect(),
        Json::Array(list) => list.iter().flat_map(objects).collect(),
        _ => Vec::new(),
    }
}

#[test]
fn the_committed_schema_is_current() {
    let committed = fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("schema.json")).unwrap();
    let is_current =
        serde_json::from_slice::<Json>(&committed).unwrap() == lcdspec_model::json_schema();
    assert!(is_current, "run `cargo run -- schema > specs/schema.json`");
}

#[test]
fn every_key_has_hover_text() {
    let schema = lcdspec_model::json_schema();
    for mapping in objects(&schema["definitions"]) {
        for (key, property) in mapping["properties"].as_object().into_iter().flatten() {
            assert!(property["description"].is_string(), "{key}");
        }
    }
}
