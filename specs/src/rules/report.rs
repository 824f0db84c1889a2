//! Gathers what the rules find in one file.

use std::{collections::HashMap, hash::Hash, rc::Rc};

use crate::{
    Diagnostic, Severity,
    diagnostic::Place,
    load::{Document, KeyPath, at},
};

pub(crate) struct Report {
    /// The file, then the ones that it inherits from.
    pub documents: Vec<Rc<Document>>,
    dropped: Vec<KeyPath>,
    diagnostics: Vec<Diagnostic>,
}

impl Report {
    pub fn new(
        document: Rc<Document>,
        dropped: Vec<KeyPath>,
        diagnostics: Vec<Diagnostic>,
    ) -> Self {
        Self { documents: vec![document], dropped, diagnostics }
    }

    pub fn error(
        &mut self,
        code: &'static str,
        path: KeyPath,
        message: impl Into<String>,
        help: impl Into<String>,
    ) {
        self.add(code, &path, message.into(), help.into());
    }

    pub fn warning(&mut self, code: &'static str, path: KeyPath, message: String, help: String) {
        if let Some(diagnostic) = self.add(code, &path, message, help) {
            diagnostic.severity = Severity::Warning;
        }
    }

    /// An error that names two places.
    pub fn clash(
        &mut self,
        code: &'static str,
        [path, other]: [&KeyPath; 2],
        message: String,
        help: &str,
    ) {
        let other = self.place(other);
        if let Some(diagnostic) = self.add(code, path, message, help.into()) {
            diagnostic.also_at(other);
        }
    }

    /// Reports each key that an earlier item has too.
    pub fn repeats<K: Eq + Hash>(
        &mut self,
        code: &'static str,
        items: impl IntoIterator<Item = (K, KeyPath)>,
        message: impl Fn(&K) -> String,
        help: &str,
    ) {
        let mut seen = HashMap::new();
        for (key, path) in items {
            match seen.get(&key) {
                Some(first) => self.clash(code, [&path, first], message(&key), help),
                None => drop(seen.insert(key, path)),
            }
        }
    }

    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }

    pub fn has_dropped_under(&self, key: &str) -> bool {
        self.dropped.iter().any(|path| path.first().is_some_and(|first| first == key))
    }

    pub fn has_own_key(&self, key: &str) -> bool {
        self.has_own_path(&at![key])
    }

    pub fn has_own_path(&self, path: &[String]) -> bool {
        self.documents[0].depth_of(path) == path.len()
    }

    pub fn finish(mut self) -> Vec<Diagnostic> {
        self.diagnostics.sort_by_key(|diagnostic| (diagnostic.line, diagnostic.column));
        self.diagnostics
    }

    fn place(&self, path: &[String]) -> Place {
        let nearest = self.documents.iter().rev().max_by_key(|document| document.depth_of(path));
        nearest.unwrap_or(&self.documents[0]).place(path)
    }

    /// Adds nothing about a table with a malformed value in it: that has been reported, and may be the cause.
    fn add(
        &mut self,
        code: &'static str,
        path: &[String],
        message: String,
        help: String,
    ) -> Option<&mut Diagnostic> {
        if self.diagnostics.len() >= MAX_DIAGNOSTICS && self.has_errors()
            || self.dropped.iter().any(|dropped| dropped.starts_with(path))
        {
            return None;
        }
        self.diagnostics.push(Diagnostic::new(code, self.place(path), message, help));
        self.diagnostics.last_mut()
    }
}

const MAX_DIAGNOSTICS: usize = 200;

/// The path to a key below another path.
pub(super) fn below(path: &[String], key: impl ToString) -> KeyPath {
    [path, &[key.to_string()]].concat()
}
