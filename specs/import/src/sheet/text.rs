//! Lines from text: tab-separated, space-aligned, Markdown, HTML or LaTeX tables among prose.

use super::{Cell, Line, PAGE_BREAK, Place, RULED_WIDTH, clean, markup};

/// No row of a table is longer. Beyond it a line is prose or junk.
const MAX_LINE: usize = 2000;

pub(super) fn lines(text: &str) -> Vec<Line> {
    let mut reader = Reader { lines: Vec::new(), number: 1, y: 0.0 };
    let mut done = 0;
    for table in regex!(r"(?is)<table\b.*?</table>").find_iter(text) {
        reader.plain(&text[done..table.start()]);
        done = table.start();
        for (offset, cells) in markup::html_rows(table.as_str()) {
            reader.number += text[done..table.start() + offset].matches('\n').count();
            done = table.start() + offset;
            reader.push(ruled(&cells), true);
        }
        reader.number += text[done..table.end()].matches('\n').count();
        done = table.end();
    }
    reader.plain(&text[done..]);
    reader.lines
}

struct Reader {
    lines: Vec<Line>,
    number: usize,
    y: f32,
}

impl Reader {
    fn push(&mut self, cells: Vec<Cell>, is_ruled: bool) {
        self.y += 1.0;
        self.lines.extend(Line::new(Place::Line(self.number), self.y, cells, is_ruled));
    }

    fn plain(&mut self, text: &str) {
        for (index, line) in text.split('\n').enumerate() {
            self.number += usize::from(index > 0);
            let line = line.char_indices().nth(MAX_LINE).map_or(line, |(end, _)| &line[..end]);
            if line.contains('\u{C}') {
                self.y += PAGE_BREAK;
            }
            let is_rule = regex!(r"^[\s|+:=─-╿-]*$|^\s*\\hline\s*$").is_match(line);
            if is_rule && line.contains(|c: char| !c.is_whitespace() && !"|:".contains(c)) {
                continue;
            }
            match delimited(line) {
                Some(cells) => self.push(ruled(&cells), true),
                None => self.push(aligned(line.trim_start_matches('\u{C}')), false),
            }
        }
    }
}

fn delimited(line: &str) -> Option<Vec<String>> {
    if line.contains('\t') {
        return Some(line.split('\t').map(String::from).collect());
    }
    if line.matches(['|', '│']).count() >= 2 || line.contains(" | ") {
        let row = line.trim().replace(r"\|", "/");
        let row = row.strip_prefix(['|', '│']).unwrap_or(&row);
        return Some(row.split(['|', '│']).map(String::from).collect());
    }
    markup::latex_cells(line)
}

fn ruled(cells: &[String]) -> Vec<Cell> {
    let cell = |(index, text): (usize, &String)| {
        let left = index as f32 * RULED_WIDTH;
        Cell { text: clean(text), left: left + 1.0, right: left + RULED_WIDTH - 1.0 }
    };
    cells.iter().enumerate().map(cell).collect()
}

/// Two spaces end a cell.
fn aligned(line: &str) -> Vec<Cell> {
    let line = line.replace('\u{A0}', " ");
    let column = |offset: usize| line[..offset].chars().count() as f32;
    let cell = |found: regex_lite::Match| Cell {
        text: clean(found.as_str().trim_start_matches('#')),
        left: column(found.start()),
        right: column(found.end()),
    };
    regex!(r"\S+( \S+)*").find_iter(&line).map(cell).collect()
}
