//! The built-in catalogue is sound.

use lcdspec_model::Catalogue;

#[test]
fn every_built_in_spec_passes_without_a_warning() {
    let diagnostics = Catalogue::built_in().check(&[""; 0]).unwrap();
    let rendered: Vec<_> = diagnostics.iter().map(ToString::to_string).collect();
    assert!(rendered.is_empty(), "{}", rendered.join("\n\n"));
}
