//! Holds lcdspec's rows to the figures that the page gives.

use crate::{drivers::Measured, table};

/// The page's times are rounded to a microsecond.
const ROUNDING_MS: f64 = 0.000_501;
/// Sizes move a little from one release of the compiler to the next.
const FLASH_SLACK: f64 = 1.03;

/// What has become worse than the page says.
pub fn since(page: &str, measured: &[Measured]) -> Vec<String> {
    let mut faults = Vec::new();
    for row in measured.iter().filter(|row| row.entry.is_ours()) {
        let (driver, bus) = (row.entry.driver, row.entry.bus);
        let mut fault = |text: String| faults.push(format!("{driver} on {bus}: {text}"));
        row.worst.faults.iter().chain(&row.typical.faults).cloned().for_each(&mut fault);
        let Some((ms, flash)) = recorded(page, driver, bus) else {
            fault("the page has no figures".into());
            continue;
        };
        if row.worst.ms > ms + ROUNDING_MS {
            fault(format!("{:.3} ms, up from {ms}", row.worst.ms));
        }
        if row.flash as f64 > flash * FLASH_SLACK {
            fault(format!("{} bytes, up from {flash}", row.flash));
        }
    }
    faults
}

fn recorded(page: &str, driver: &str, bus: &str) -> Option<(f64, f64)> {
    let cells = table::rows_in(page).find(|cells| cells.starts_with(&[driver, bus]))?;
    Some((cells.get(2)?.parse().ok()?, cells.get(3)?.parse().ok()?))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{board::Repaint, drivers::ENTRIES};

    const PAGE: &str =
        "| lcdspec `Lcd` | PCF8574 | 9.000 | 900 |\n| lcdspec `Lcd` | 4-bit | 4.000 | 400 |";

    fn faults(page: &str, ms: f64, flash: u64, findings: &[&str]) -> Vec<String> {
        let repaint = || Repaint { ms, faults: findings.iter().map(|&rule| rule.into()).collect() };
        let typical = Repaint { faults: Vec::new(), ..repaint() };
        since(page, &[Measured { entry: &ENTRIES[0], worst: repaint(), typical, flash }])
    }

    #[test]
    fn equal_or_better_figures_pass() {
        assert!(faults(PAGE, 4.0, 400, &[]).is_empty());
        assert!(faults(PAGE, 3.0, 300, &[]).is_empty());
    }

    #[test]
    fn a_slower_larger_or_faulty_driver_fails() {
        let expected = ["busy", "4.001 ms, up from 4", "413 bytes, up from 400"];
        let expected = expected.map(|fault| format!("lcdspec `Lcd` on 4-bit: {fault}"));
        assert_eq!(faults(PAGE, 4.001, 413, &["busy"]), expected);
    }

    #[test]
    fn a_row_that_the_page_lacks_fails() {
        assert_eq!(faults("", 4.0, 400, &[]), ["lcdspec `Lcd` on 4-bit: the page has no figures"]);
    }
}
