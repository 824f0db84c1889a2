//! The four-wire serial bus: highest bit first, sampled as SCL rises.

use lcdspec_model::format::{Access, Interface, TimingRole};

use super::Edge;
use crate::{Picoseconds, Pin, Rule, Severity, ledger::Limit, machine::Machine};

#[derive(Clone, Default)]
struct Limits {
    cycle: Option<Limit>,
    high: Option<Limit>,
    low: Option<Limit>,
    address_setup: Option<Limit>,
    address_hold: Option<Limit>,
    data_setup: Option<Limit>,
    data_hold: Option<Limit>,
    cs_setup: Option<Limit>,
    cs_hold: Option<Limit>,
}

/// Each time is that of an edge that a later one is still to be measured from.
#[derive(Clone, Default)]
pub(crate) struct SerialPort {
    limits: Limits,
    rs_changed: Option<Picoseconds>,
    si_changed: Option<Picoseconds>,
    selected: Option<Picoseconds>,
    scl_rose: Option<Picoseconds>,
    scl_fell: Option<Picoseconds>,
    bit_sampled: Option<Picoseconds>,
    byte_sampled: Option<Picoseconds>,
    byte_started: Picoseconds,
    byte: u8,
    bits: u8,
}

impl SerialPort {
    pub fn new(machine: &mut Machine) -> Self {
        let mut limit = |role| machine.ledger.ac_limit(&machine.module, Access::Serial, role);
        limit(TimingRole::EdgeTime);
        let high = limit(TimingRole::SclPulseWidth);
        let limits = Limits {
            cycle: limit(TimingRole::SclCycle),
            high,
            low: limit(TimingRole::SclLowWidth).or(high),
            address_setup: limit(TimingRole::AddressSetup),
            address_hold: limit(TimingRole::AddressHold),
            data_setup: limit(TimingRole::DataSetup),
            data_hold: limit(TimingRole::DataHold),
            cs_setup: limit(TimingRole::CsSetup),
            cs_hold: limit(TimingRole::CsHold),
        };
        Self { limits, ..Self::default() }
    }

    #[inline]
    pub fn edge(&mut self, edge: Edge, machine: &mut Machine) {
        let (at, ledger) = (edge.at, &mut machine.ledger);
        if edge.changed().has(Pin::Rs) {
            ledger.since(self.limits.address_hold, self.byte_sampled.take(), at);
            self.rs_changed = Some(at);
        }
        if edge.changed().has(Pin::Si) {
            ledger.since(self.limits.data_hold, self.bit_sampled.take(), at);
            self.si_changed = Some(at);
        }
        if edge.fell(Pin::Cs) {
            self.selected = Some(at);
        }
        // While CS is high, the clock belongs to another device.
        if (edge.before & edge.after).has(Pin::Cs) {
            return;
        }
        if edge.fell(Pin::Scl) {
            ledger.since(self.limits.high, self.scl_rose, at);
            self.scl_fell = Some(at);
        }
        if edge.rose(Pin::Scl) {
            self.sample(edge, machine);
        }
        if edge.rose(Pin::Cs) {
            machine.ledger.since(self.limits.cs_hold, self.scl_rose.take(), at);
            machine.ledger.require(
                self.bits == 0,
                Rule::PartialByte,
                Severity::Warning,
                at,
                || format!("CS rises after {} bits, which are dropped", self.bits),
            );
            (self.bits, self.scl_fell) = (0, None);
        }
    }

    fn sample(&mut self, Edge { at, after, .. }: Edge, machine: &mut Machine) {
        let ledger = &mut machine.ledger;
        ledger.since(self.limits.cs_setup, self.selected.take(), at);
        ledger.since(self.limits.cycle, self.scl_rose, at);
        ledger.since(self.limits.low, self.scl_fell, at);
        ledger.since(self.limits.data_setup, self.si_changed, at);
        (self.scl_rose, self.bit_sampled) = (Some(at), Some(at));
        if self.bits == 0 {
            self.byte_started = at;
            ledger.begin_byte();
        }
        self.byte = self.byte << 1 | u8::from(after.has(Pin::Si));
        self.bits = (self.bits + 1) % 8;
        if self.bits == 0 {
            ledger.since(self.limits.address_setup, self.rs_changed, at);
            self.byte_sampled = Some(at);
            let is_modelled = !machine.is_four_bit(0);
            machine.ledger.require(is_modelled, Rule::NotModelled, Severity::Warning, at, || {
                "the controller is in 4-bit mode, whose effect on the serial bus is not known"
                    .into()
            });
            machine.receive(
                Interface::Serial,
                after.has(Pin::Rs),
                self.byte,
                [self.byte_started, at],
            );
        }
    }

    pub fn is_mid_byte(&self) -> bool {
        self.bits != 0
    }

    pub fn drop_partial_byte(&mut self) {
        self.bits = 0;
    }
}
