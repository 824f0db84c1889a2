//! Markdown tables.

pub fn markdown<const N: usize>(
    head: [&str; N],
    rows: impl IntoIterator<Item = [String; N]>,
) -> String {
    let mut table = format!("| {} |\n{}|\n", head.join(" | "), "|---".repeat(N));
    table.extend(rows.into_iter().map(|cells| format!("| {} |\n", cells.join(" | "))));
    table
}

/// The cells of each line of a page that is a row of a table.
pub fn rows_in(page: &str) -> impl Iterator<Item = Vec<&str>> {
    page.lines()
        .filter_map(|line| line.trim().strip_prefix('|')?.strip_suffix('|'))
        .map(|row| row.split('|').map(str::trim).collect())
}
