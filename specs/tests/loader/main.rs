//! The loader and its rules, tried on edits of the small specs in `base/`.

mod folder;
mod limits;
mod one_run;
mod properties;
mod reading;
mod references;
mod rules_controller;
mod rules_module;
mod saved_forms;
