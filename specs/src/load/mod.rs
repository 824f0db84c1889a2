//! From bytes to a typed file that remembers where each value stands.

mod shape;
mod text;
mod yaml;

use std::{ops::Range, sync::Arc};

use serde::de::DeserializeOwned;

use crate::{
    Diagnostic,
    diagnostic::{Place, suggest},
    format::{Kind, SCHEMA_VERSION, parse_integer},
};
pub use text::decode_text;
use yaml::Node;

/// The largest spec that is read, in bytes.
pub(crate) const MAX_SIZE: usize = 1 << 20;

/// The keys and list indices that lead to a value.
pub(crate) type KeyPath = Vec<String>;

/// Builds a [`KeyPath`].
macro_rules! at {
    ($($key:expr),*) => { Vec::from([$($key.to_string()),*]) };
}
pub(crate) use at;

/// A problem whose file is not yet attached.
pub(crate) struct Problem {
    code: &'static str,
    span: Range<usize>,
    other_span: Option<Range<usize>>,
    message: String,
    help: String,
}

impl Problem {
    fn new(
        code: &'static str,
        span: Range<usize>,
        message: impl Into<String>,
        help: impl Into<String>,
    ) -> Self {
        Self { code, span, other_span: None, message: message.into(), help: help.into() }
    }
}

/// A YAML file of a known kind and version.
pub(crate) struct Document {
    pub kind: Kind,
    name: Arc<str>,
    text: Arc<str>,
    root: Node,
}

/// A typed file, less the values that were malformed.
pub(crate) struct Parsed<T> {
    pub file: Option<T>,
    pub dropped: Vec<KeyPath>,
    pub diagnostics: Vec<Diagnostic>,
}

impl Document {
    pub fn read(name: &str, bytes: &[u8]) -> Result<Self, Box<Diagnostic>> {
        let name: Arc<str> = name.into();
        if bytes.len() > MAX_SIZE {
            let problem = Problem::new(
                "too-large",
                0..0,
                "the file is larger than 1 MiB",
                "check that this is the spec you meant",
            );
            return Err(attach(&name, &"".into(), problem).into());
        }
        let text: Arc<str> = match decode_text(bytes) {
            Ok(text) => text.into(),
            Err(readable) => {
                let problem = Problem::new(
                    "encoding",
                    readable.len()..readable.len(),
                    "the text is neither UTF-8 nor UTF-16 from here on",
                    "save the file as UTF-8",
                );
                return Err(attach(&name, &readable.into(), problem).into());
            }
        };
        match yaml::parse(&text).and_then(|root| Ok((header(&root)?, root))) {
            Ok((kind, root)) => Ok(Self { kind, name, text, root }),
            Err(problem) => Err(attach(&name, &text, problem).into()),
        }
    }

    pub fn parse<T: DeserializeOwned>(&self) -> Parsed<T> {
        let shaped = shape::conform(&self.root, self.kind);
        let mut problems = shaped.problems;
        let file = shaped.value.and_then(|value| {
            let report = |error: serde_json::Error| {
                problems.push(Problem::new(
                    "wrong-type",
                    0..0,
                    error.to_string(),
                    "compare the file with the spec reference",
                ))
            };
            serde_json::from_value(value).map_err(report).ok()
        });
        let diagnostics =
            problems.into_iter().map(|problem| attach(&self.name, &self.text, problem)).collect();
        Parsed { file, dropped: shaped.dropped, diagnostics }
    }

    /// How many keys of the path the file has.
    pub fn depth_of(&self, path: &[String]) -> usize {
        self.root.follow(path).1
    }

    /// Where the path leads, or as far along it as the file goes.
    pub fn place(&self, path: &[String]) -> Place {
        Place {
            file: self.name.clone(),
            text: self.text.clone(),
            span: self.root.follow(path).0.span.clone(),
        }
    }
}

fn attach(file: &Arc<str>, text: &Arc<str>, problem: Problem) -> Diagnostic {
    let place = |span| Place { file: file.clone(), text: text.clone(), span };
    let mut diagnostic =
        Diagnostic::new(problem.code, place(problem.span), problem.message, problem.help);
    if let Some(span) = problem.other_span {
        diagnostic.also_at(place(span));
    }
    diagnostic
}

/// Reads `schema` and `kind` first, since they decide what every other key means.
fn header(root: &Node) -> Result<Kind, Problem> {
    let field = |key| {
        let help = "a spec starts with `schema: 1` and a `kind` such as `module`";
        let missing =
            || Problem::new("missing-key", 0..0, format!("the file has no `{key}`"), help);
        root.child(key)
            .map(|node| (node.text().unwrap_or_default(), node.span.clone()))
            .ok_or_else(missing)
    };
    let (version, span) = field("schema")?;
    if parse_integer(version) != Some(SCHEMA_VERSION) {
        let message = format!(
            "the file has schema `{version}`, and this release reads schema {SCHEMA_VERSION}"
        );
        return Err(Problem::new(
            "schema-version",
            span,
            message,
            "a newer schema needs a newer lcdspec",
        ));
    }
    let (kind, span) = field("kind")?;
    let names = Kind::ALL.map(|kind| kind.to_string());
    let unknown = || {
        Problem::new(
            "unknown-value",
            span,
            format!("`{kind}` is not a kind of spec"),
            suggest(kind, names.iter().map(String::as_str)),
        )
    };
    Kind::ALL.into_iter().find(|known| known.to_string() == kind).ok_or_else(unknown)
}
