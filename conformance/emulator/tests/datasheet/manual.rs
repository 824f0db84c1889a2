//! The manual keeps step with the emulator.

use lcdspec_emulator::Rule;

#[test]
fn the_page_of_rules_has_one_row_for_each_rule() {
    let rows = include_str!("../../../../docs/rules.md").lines();
    let mut listed: Vec<_> = rows
        .filter_map(|row| row.strip_prefix("| `")?.split('`').next())
        .filter(|name| !["error", "warning", "inconclusive"].contains(name))
        .collect();
    let mut rules: Vec<_> = Rule::ALL.iter().map(|rule| rule.name()).collect();
    listed.sort_unstable();
    rules.sort_unstable();
    assert_eq!(listed, rules);
}
