//! Writes pin changes as a value change dump.

use std::io::{self, BufWriter, Write};

/// Writes a VCD file with one wire for each name and a timescale of 1 ns.
///
/// Each change is a time in nanoseconds and the levels from then on, with bit `i` for `wires[i]`.
/// The first gives the levels at time 0. Several may share a time, and keep their order. The file
/// ends at `end_ns`, or just after the last change if that is later, because sigrok drops an edge
/// that no time follows.
///
/// # Errors
///
/// Those of `out`, and `InvalidInput` for more than 32 wires, a name that is empty or holds white
/// space, or time that runs backwards.
pub fn write_vcd(
    out: impl Write,
    wires: &[&str],
    changes: impl IntoIterator<Item = (u64, u32)>,
    end_ns: u64,
) -> io::Result<()> {
    let mut out = BufWriter::new(out);
    write_header(&mut out, wires)?;

    let mut changes = changes.into_iter();
    let mut levels = changes.next().map_or(0, |(_, levels)| levels);
    writeln!(out, "#0\n$dumpvars")?;
    write_levels(&mut out, wires.len(), levels, u32::MAX)?;
    writeln!(out, "$end")?;

    let mut now_ns = 0;
    for (at_ns, next) in changes {
        if at_ns < now_ns {
            return Err(invalid(format!("time runs backwards, from {now_ns} ns to {at_ns} ns")));
        }
        let changed = levels ^ next;
        if changed.trailing_zeros() as usize >= wires.len() {
            continue;
        }
        if at_ns > now_ns {
            writeln!(out, "#{at_ns}")?;
        }
        write_levels(&mut out, wires.len(), next, changed)?;
        (now_ns, levels) = (at_ns, next);
    }
    writeln!(out, "#{}", end_ns.max(now_ns.saturating_add(1)))?;
    out.flush()
}

fn write_header(out: &mut impl Write, wires: &[&str]) -> io::Result<()> {
    if wires.len() > u32::BITS as usize {
        return Err(invalid(format!("{} wires do not fit 32 bits of levels", wires.len())));
    }
    let unfit = |name: &str| name.is_empty() || name.contains(char::is_whitespace);
    if let Some(name) = wires.iter().find(|name| unfit(name)) {
        return Err(invalid(format!("{name:?} cannot name a wire in a VCD file")));
    }
    writeln!(out, "$version lcdspec $end\n$timescale 1 ns $end\n$scope module lcd $end")?;
    for (index, name) in wires.iter().enumerate() {
        writeln!(out, "$var wire 1 {} {name} $end", id_code(index))?;
    }
    writeln!(out, "$upscope $end\n$enddefinitions $end")
}

fn write_levels(out: &mut impl Write, wires: usize, levels: u32, which: u32) -> io::Result<()> {
    for index in (0..wires).filter(|index| which >> index & 1 == 1) {
        writeln!(out, "{}{}", levels >> index & 1, id_code(index))?;
    }
    Ok(())
}

/// Letters only: some readers mistake `#` and `$` in a code for a time or a keyword.
fn id_code(index: usize) -> char {
    char::from(b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdef"[index])
}

fn invalid(message: String) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidInput, message)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn body(changes: &[(u64, u32)], end_ns: u64) -> io::Result<String> {
        let mut out = Vec::new();
        write_vcd(&mut out, &["RS", "E"], changes.iter().copied(), end_ns)?;
        let text = String::from_utf8(out).unwrap();
        Ok(text.split_once("$enddefinitions $end\n").unwrap().1.replace('\n', " "))
    }

    #[test]
    fn changes_that_share_a_time_keep_their_order() {
        let text = body(&[(0, 0b01), (5, 0b11), (5, 0b01), (7, 0b01), (9, 0b00)], 20).unwrap();
        assert_eq!(text, "#0 $dumpvars 1A 0B $end #5 1B 0B #9 0A #20 ");
    }

    #[test]
    fn a_time_follows_the_last_edge() {
        assert!(body(&[(0, 0), (9, 2)], 9).unwrap().ends_with("#9 1B #10 "));
    }

    #[test]
    fn time_that_runs_backwards_is_refused() {
        let error = body(&[(0, 0), (9, 2), (8, 0)], 9).unwrap_err();
        assert_eq!(error.to_string(), "time runs backwards, from 9 ns to 8 ns");
    }
}
