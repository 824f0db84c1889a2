//! The pins around each finding, in memory that does not grow with the traffic.

use std::collections::VecDeque;

use crate::{Picoseconds, Pins, port::Edge};

/// Enough changes for a whole serial byte before a finding.
const BEFORE: usize = 40;
const AFTER: usize = 8;

#[derive(Clone)]
struct Excerpt {
    at: Picoseconds,
    changes: Vec<(Picoseconds, Pins)>,
    still_to_come: usize,
}

#[derive(Clone, Default)]
pub(super) struct Excerpts {
    recent: VecDeque<(Picoseconds, Pins)>,
    kept: Vec<Excerpt>,
}

impl Excerpts {
    /// Takes a change that has been checked, with the times of the findings as they now stand.
    pub fn record(&mut self, edge: Edge, times: impl Iterator<Item = Picoseconds> + Clone) {
        if self.recent.is_empty() {
            self.recent.push_back((edge.at, edge.before));
        }
        if self.recent.len() == BEFORE {
            self.recent.pop_front();
        }
        self.recent.push_back((edge.at, edge.after));
        for excerpt in self.kept.iter_mut().filter(|excerpt| excerpt.still_to_come > 0) {
            excerpt.changes.push((edge.at, edge.after));
            excerpt.still_to_come -= 1;
        }
        for at in times.clone() {
            if !self.kept.iter().any(|excerpt| excerpt.at == at) {
                self.kept.retain(|excerpt| times.clone().any(|at| at == excerpt.at));
                self.kept.push(Excerpt {
                    at,
                    changes: self.recent.clone().into(),
                    still_to_come: AFTER,
                });
            }
        }
    }

    pub fn around(&self, at: Picoseconds) -> Vec<(Picoseconds, Pins)> {
        match self.kept.iter().find(|excerpt| excerpt.at == at) {
            Some(excerpt) => excerpt.changes.clone(),
            // No pin has changed since.
            None => self.recent.clone().into(),
        }
    }
}
