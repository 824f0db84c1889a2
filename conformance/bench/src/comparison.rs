//! The README's table: each of lcdspec's builds beside the best of its peers.

use crate::{drivers::Measured, table};

/// A row for the fastest and one for the smallest peer that is built with the same pins or bus.
pub fn table(measured: &[Measured]) -> String {
    let rows = measured.iter().filter(|row| row.entry.is_ours()).flat_map(|ours| {
        let is_peer = |row: &&Measured| !row.entry.is_ours() && row.entry.bus == ours.entry.bus;
        let peers = || measured.iter().filter(is_peer);
        let fastest = peers().min_by(|a, b| a.worst.ms.total_cmp(&b.worst.ms));
        let smallest = peers().min_by_key(|peer| peer.flash);
        let mut best: Vec<_> = fastest.into_iter().chain(smallest).collect();
        best.dedup_by_key(|peer| peer.entry.program);
        best.into_iter().map(move |peer| row([ours, peer]))
    });
    table::markdown(
        ["Bus", "lcdspec / peer", "Repaint, ms", "Flash, bytes", "Within the datasheet"],
        rows,
    )
}

fn row(sides @ [ours, peer]: [&Measured; 2]) -> [String; 5] {
    let layer = ours.entry.driver.trim_start_matches("lcdspec ");
    let is_clean = sides.map(|side| if side.worst.faults.is_empty() { "yes" } else { "no" });
    [
        ours.entry.bus.into(),
        format!("{layer} / {}", peer.entry.driver),
        lower_in_bold(sides.map(|side| side.worst.ms), 2),
        lower_in_bold(sides.map(|side| side.flash as f64), 0),
        is_clean.join(" / "),
    ]
}

fn lower_in_bold([a, b]: [f64; 2], decimals: usize) -> String {
    let cell = |own: f64, other: f64| match own < other {
        true => format!("**{own:.decimals$}**"),
        false => format!("{own:.decimals$}"),
    };
    format!("{} / {}", cell(a, b), cell(b, a))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{board::Repaint, drivers::ENTRIES};

    fn build(program: &str, ms: f64, flash: u64, faults: &[&str]) -> Measured {
        let entry = ENTRIES.iter().find(|entry| entry.program == program).unwrap();
        let faults = || faults.iter().map(|&rule| rule.into()).collect();
        let repaint = || Repaint { ms, transfers: 84, faults: faults() };
        Measured { entry, worst: repaint(), typical: repaint(), flash, costs: Default::default() }
    }

    #[test]
    fn each_row_has_one_build_a_side_on_the_same_bus_also_where_lcdspec_loses() {
        let table = table(&[
            build("gpio", 5.0, 300, &[]),
            build("gpio_screen", 4.0, 4000, &[]),
            build("lcd", 4.5, 400, &["busy"]),
            build("gpio_any_pin", 5.0, 500, &[]),
            build("lcd_any_pin", 5.0, 450, &[]),
            build("lcd1602_gpio", 3.0, 1200, &["busy"]),
            build("ag_lcd", 50.0, 800, &[]),
        ]);
        assert_eq!(
            table.lines().skip(2).collect::<Vec<_>>(),
            [
                "| 4-bit | `Lcd` / lcd 0.4.1 | 5.00 / **4.50** | **300** / 400 | yes / no |",
                "| 4-bit | `Screen` / lcd 0.4.1 | **4.00** / 4.50 | 4000 / **400** | yes / no |",
                "| 4-bit, one pin type | `Lcd` / lcd1602-driver 0.3.0 | 5.00 / **3.00** | **500** / 1200 | yes / no |",
                "| 4-bit, one pin type | `Lcd` / lcd 0.4.1 | 5.00 / 5.00 | 500 / **450** | yes / yes |",
            ]
        );
    }
}
