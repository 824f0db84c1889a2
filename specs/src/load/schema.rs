//! Reads the JSON Schemas that the format's types derive.

use std::sync::LazyLock;

use serde_json::Value as Json;

use crate::format::Kind;

pub(super) fn of(kind: Kind) -> &'static Json {
    static SCHEMAS: [LazyLock<Json>; 4] = [
        LazyLock::new(|| Kind::ALL[0].json_schema()),
        LazyLock::new(|| Kind::ALL[1].json_schema()),
        LazyLock::new(|| Kind::ALL[2].json_schema()),
        LazyLock::new(|| Kind::ALL[3].json_schema()),
    ];
    &SCHEMAS[kind as usize]
}

/// Looks through references and the wrappers of optional values.
pub(super) fn resolve<'a>(root: &'a Json, schema: &'a Json) -> &'a Json {
    let reference =
        schema["$ref"].as_str().and_then(|path| root.pointer(path.trim_start_matches('#')));
    let inner = reference.or(schema["anyOf"].get(0)).or(schema["allOf"].get(0));
    inner.map_or(schema, |inner| resolve(root, inner))
}

pub(super) fn has_type(schema: &Json, name: &str) -> bool {
    schema["type"] == name || items(&schema["type"]).any(|each| each == name)
}

/// The only values allowed, if they are a closed set.
pub(super) fn words(schema: &Json) -> Vec<&str> {
    let described = items(&schema["oneOf"]).map(|variant| &variant["const"]);
    described.chain(items(&schema["enum"])).filter_map(Json::as_str).collect()
}

pub(super) fn keys(schema: &Json) -> impl Iterator<Item = &str> {
    schema["properties"].as_object().into_iter().flatten().map(|(key, _)| key.as_str())
}

pub(super) fn required_keys(schema: &Json) -> impl Iterator<Item = &str> {
    items(&schema["required"]).filter_map(Json::as_str)
}

fn items(list: &Json) -> impl Iterator<Item = &Json> {
    list.as_array().into_iter().flatten()
}
