//! What is wrong with a spec, and where.

use std::{fmt, ops::Range, sync::Arc};

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use serde::Serialize;

/// How much a [`Diagnostic`] matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Severity {
    /// The spec cannot be used.
    Error,
    /// The spec loads, but deserves a look.
    Warning,
}

/// One problem in a spec.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Diagnostic {
    /// How much it matters.
    pub severity: Severity,
    /// The kind of problem, such as `unknown-key`.
    pub code: &'static str,
    /// The cause.
    pub message: String,
    /// The file, as it was named to the loader.
    pub file: String,
    /// The line, from 1.
    pub line: usize,
    /// The column in characters, from 1.
    pub column: usize,
    /// What to do about it.
    pub help: String,
    #[serde(skip)]
    place: Place,
    #[serde(skip)]
    other_place: Option<Place>,
}

/// A range of bytes in a file.
#[derive(Clone)]
pub(crate) struct Place {
    pub file: Arc<str>,
    pub text: Arc<str>,
    pub span: Range<usize>,
}

impl Place {
    fn line_and_column(&self) -> (usize, usize) {
        let before = self.text.get(..self.span.start).unwrap_or(&self.text);
        let line = before.rsplit('\n').next().unwrap_or_default();
        (before.matches('\n').count() + 1, line.chars().count() + 1)
    }

    fn snippet(&self, kind: AnnotationKind) -> Snippet<'_, annotate_snippets::Annotation<'_>> {
        Snippet::source(&*self.text).path(&*self.file).annotation(kind.span(self.span.clone()))
    }
}

impl fmt::Debug for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (line, column) = self.line_and_column();
        write!(f, "{}:{line}:{column}", self.file)
    }
}

impl Diagnostic {
    pub(crate) fn new(code: &'static str, place: Place, message: String, help: String) -> Self {
        let (line, column) = place.line_and_column();
        let file = place.file.to_string();
        Self {
            severity: Severity::Error,
            code,
            message,
            file,
            line,
            column,
            help,
            place,
            other_place: None,
        }
    }

    /// Names the other half of a clash.
    pub(crate) fn also_at(&mut self, place: Place) {
        self.message += &format!(" (the other is at {place:?})");
        self.other_place = Some(place);
    }

    /// Whether this stops the spec from being used.
    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    /// Draws the problem under its source line, with or without terminal colours.
    pub fn render(&self, colour: bool) -> String {
        let level = if self.is_error() { Level::ERROR } else { Level::WARNING };
        let group = level
            .primary_title(&self.message)
            .id(self.code)
            .element(self.place.snippet(AnnotationKind::Primary))
            .elements(self.other_place.iter().map(|place| place.snippet(AnnotationKind::Context)))
            .element(Level::HELP.message(&self.help));
        let renderer = if colour { Renderer::styled() } else { Renderer::plain() };
        renderer.render(&[group])
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.render(false))
    }
}

/// Suggests the choice nearest to a mistyped word, or lists the choices.
pub(crate) fn suggest<'a>(word: &str, choices: impl IntoIterator<Item = &'a str>) -> String {
    let choices: Vec<_> = choices.into_iter().collect();
    let word = word.chars().take(64).collect::<String>().to_lowercase();
    let likeness =
        |choice: &str| strsim::normalized_damerau_levenshtein(&word, &choice.to_lowercase());
    match choices.iter().max_by(|a, b| likeness(a).total_cmp(&likeness(b))) {
        Some(nearest) if likeness(nearest) >= 0.6 => format!("did you mean `{nearest}`?"),
        Some(_) => format!("the choices are: {}", choices.join(", ")),
        None => "there is nothing to choose from here".into(),
    }
}
