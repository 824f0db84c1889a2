//! Where the module and its controller both give a figure, picks the stricter.

use std::collections::BTreeMap;

use super::{Controller, ExecutionTime, FlatController};
use crate::format::{
    Access, Effect, Interface, ModuleFile, Oscillator, PinRole, Source, Time, TimingRole,
    TimingTable,
};

/// One binding AC limit.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Bound {
    /// The minimum, or for [some roles](TimingRole::is_maximum) the maximum.
    pub time: Time,
    /// The symbol as printed.
    pub symbol: Option<String>,
    /// Where it comes from.
    pub source: Source,
}

/// A figure on which a module's datasheet and its controller's differ.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Disagreement {
    /// The figure's key in the module's file.
    pub key: String,
    /// The module's figure.
    pub module: String,
    /// The controller's figure.
    pub controller: String,
    /// Whether the controller's holds.
    pub controller_holds: bool,
}

/// Records a disagreement, and tells whether the controller's figure holds.
fn settle(
    sheet: &ModuleFile,
    key: String,
    [module, controller]: [String; 2],
    controller_is_stricter: bool,
    found: &mut Vec<Disagreement>,
) -> bool {
    let controller_holds = controller_is_stricter
        && !sheet.errata.iter().any(|erratum| erratum.relaxes && erratum.covers(&key));
    found.push(Disagreement { key, module, controller, controller_holds });
    controller_holds
}

fn bounds(table: &TimingTable) -> impl Iterator<Item = ((Access, TimingRole), Bound)> {
    table.rows().filter_map(|(access, role, limit)| {
        let source = limit.source.as_ref().unwrap_or(&table.source).clone();
        Some((
            (access, role),
            Bound { time: role.binding(limit)?, symbol: limit.symbol.clone(), source },
        ))
    })
}

pub(super) fn timing(
    sheet: &ModuleFile,
    flat: &FlatController,
    interfaces: &[Interface],
    found: &mut Vec<Disagreement>,
) -> BTreeMap<(Access, TimingRole), Bound> {
    let supply = sheet.supply.nanos();
    let applies = |table: &&TimingTable| {
        table.supply.as_ref().is_none_or(|range| {
            range.min.is_none_or(|min| min.nanos() <= supply)
                && range.max.is_none_or(|max| supply <= max.nanos())
        })
    };
    let is_possible = |&(access, role): &(Access, TimingRole)| match access {
        Access::Start => role != TimingRole::ResetPulse || sheet.pin(PinRole::Reset).is_some(),
        Access::Read => {
            interfaces.contains(&Interface::Parallel4) && sheet.pin(PinRole::Rw).is_some()
        }
        _ => interfaces.iter().any(|interface| interface.access() == access),
    };

    let mut timing = BTreeMap::<_, Bound>::new();
    for (key, bound) in
        flat.timing.iter().filter(applies).flat_map(bounds).filter(|(key, _)| is_possible(key))
    {
        if timing.get(&key).is_none_or(|other| key.1.is_stricter(bound.time, other.time)) {
            timing.insert(key, Bound { source: bound.source.inherited(), ..bound });
        }
    }
    for (key @ (access, role), own) in sheet.timing.iter().flat_map(bounds) {
        let controller_holds =
            timing.get(&key).filter(|other| other.time != own.time).is_some_and(|other| {
                let figures = [own.time, other.time].map(|time| time.to_string());
                settle(
                    sheet,
                    format!("timing.{access}.{role}"),
                    figures,
                    role.is_stricter(other.time, own.time),
                    found,
                )
            });
        if !controller_holds {
            timing.insert(key, own);
        }
    }
    timing
}

pub(super) fn execution_times(
    sheet: &ModuleFile,
    controller: &mut Controller,
    found: &mut Vec<Disagreement>,
) {
    let Some(table) = &sheet.instructions else { return };
    // A status read is allowed at any moment and starts no work, whatever time its row prints.
    for instruction in
        controller.instructions.iter_mut().filter(|each| !each.does.contains(&Effect::ReadStatus))
    {
        let Some((row, time)) =
            table.rows.get(&instruction.name).and_then(|row| Some((row, row.time?)))
        else {
            continue;
        };
        let own = ExecutionTime {
            time,
            clock: table.clock,
            source: row.source.as_ref().unwrap_or(&table.source).clone(),
        };
        let both = [&own, &instruction.time];
        let [own_cycles, cycles] =
            both.map(|each| u64::from(each.time.ns()) * u64::from(each.clock.hz()));
        let figures = both.map(|each| format!("{} at {}", each.time, each.clock));
        let key = format!("instructions.rows.{}.time", instruction.name);
        if own_cycles == cycles || !settle(sheet, key, figures, cycles > own_cycles, found) {
            instruction.time = own;
        }
    }
}

pub(super) fn oscillator(
    sheet: &ModuleFile,
    flat: &FlatController,
    found: &mut Vec<Disagreement>,
) -> Oscillator {
    let other =
        Oscillator { source: flat.oscillator.source.inherited(), ..flat.oscillator.clone() };
    let Some(mut own) = sheet.oscillator.clone() else { return other };
    if own.min != other.min
        && settle(
            sheet,
            "oscillator.min".into(),
            [own.min, other.min].map(|min| min.to_string()),
            other.min < own.min,
            found,
        )
    {
        (own.min, own.source) = (other.min, other.source);
    }
    if own.max != other.max
        && settle(
            sheet,
            "oscillator.max".into(),
            [own.max, other.max].map(|max| max.to_string()),
            other.max > own.max,
            found,
        )
    {
        own.max = other.max;
    }
    own
}
