//! The blocking driver is the async one with `async`, `.await` and `impl Future` taken out.
//!
//! After editing src/asynch, run this with `UPDATE_TWIN=1`.

use std::{env, fs, ops::Range, path::Path};

use syn::{
    GenericArgument, PathArguments, ReturnType, Type, TypeParamBound, spanned::Spanned,
    visit::Visit,
};

const NOTICE: &str = "// Derived from ../asynch by tests/twin.rs. Edit that, not this.\n";

/// A line with this comment is left out.
const ASYNC_ONLY: &str = "// Async only";

const NAMES: [(&str, &str); 4] = [
    ("embedded_hal_async", "embedded_hal"),
    ("for_async", "for_blocking"),
    ("await_if", "call_if"),
    ("await_either", "call_either"),
];

/// Ranges of the text to replace. Editing the text keeps its comments and layout.
struct Edits<'a> {
    text: &'a str,
    edits: Vec<(Range<usize>, &'static str)>,
}

impl<'ast> Visit<'ast> for Edits<'_> {
    fn visit_signature(&mut self, signature: &'ast syn::Signature) {
        if let Some(keyword) = signature.asyncness {
            self.edits.push((
                keyword.span.byte_range().start..signature.fn_token.span.byte_range().start,
                "",
            ));
        }
        if let ReturnType::Type(_, future) = &signature.output
            && let Some(output) = output_of(future)
        {
            let (all, kept) = (future.span().byte_range(), output.span().byte_range());
            match &self.text[kept.clone()] {
                "()" => {
                    self.edits.push((self.text[..all.start].rfind(" ->").unwrap()..all.end, ""))
                }
                _ => self.edits.extend([(all.start..kept.start, ""), (kept.end..all.end, "")]),
            }
        }
        syn::visit::visit_signature(self, signature);
    }

    fn visit_expr_await(&mut self, expression: &'ast syn::ExprAwait) {
        let start = self.text[..expression.dot_token.span.byte_range().start].trim_end().len();
        self.edits.push((start..expression.await_token.span.byte_range().end, ""));
        syn::visit::visit_expr_await(self, expression);
    }
}

/// The `T` of `impl Future<Output = T>`.
fn output_of(future: &Type) -> Option<&Type> {
    let Type::ImplTrait(future) = future else { return None };
    let TypeParamBound::Trait(bound) = future.bounds.first()? else { return None };
    let name = bound.path.segments.first().filter(|name| name.ident == "Future")?;
    let PathArguments::AngleBracketed(arguments) = &name.arguments else { return None };
    let GenericArgument::AssocType(output) = arguments.args.first()? else { return None };
    Some(&output.ty)
}

/// Leaves out the lines for async code alone, and turns each `async move` block into its contents.
fn with_blocking_lines(text: &str) -> String {
    let (mut kept, mut block_end) = (String::new(), None);
    for line in text.split_inclusive('\n').filter(|line| !line.contains(ASYNC_ONLY)) {
        match (line.strip_suffix("async move {\n"), &block_end) {
            (Some(indent), None) => block_end = Some(format!("{indent}}}\n")),
            (_, Some(end)) if line == end => block_end = None,
            (_, Some(_)) => kept += line.strip_prefix("    ").unwrap_or(line),
            (None, None) => kept += line,
        }
    }
    kept
}

fn blocking_twin(text: &str) -> String {
    let text = &with_blocking_lines(text);
    let mut found = Edits { text, edits: Vec::new() };
    found.visit_file(&syn::parse_file(text).unwrap());
    found.edits.sort_by_key(|(range, _)| range.start);
    let mut twin = text.to_owned();
    for (range, replacement) in found.edits.into_iter().rev() {
        twin.replace_range(range, replacement);
    }
    NAMES.iter().fold(format!("{NOTICE}{twin}"), |twin, (name, other)| twin.replace(name, other))
}

#[test]
fn the_blocking_driver_has_not_drifted() {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let count = |folder| fs::read_dir(source.join(folder)).unwrap().count();
    for entry in fs::read_dir(source.join("asynch")).unwrap().map(Result::unwrap) {
        let expected = blocking_twin(&fs::read_to_string(entry.path()).unwrap());
        let path = source.join("blocking").join(entry.file_name());
        if env::var_os("UPDATE_TWIN").is_some() {
            fs::write(&path, &expected).unwrap();
        }
        let is_current = fs::read_to_string(&path).is_ok_and(|text| text == expected);
        assert!(is_current, "{} is stale; run this test with UPDATE_TWIN=1", path.display());
    }
    assert_eq!(count("asynch"), count("blocking"));
}
