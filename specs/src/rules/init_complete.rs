//! Init leaves nothing as it was before a restart of the host.

use super::{Report, report::below, state_fits::check_values};
use crate::{
    diagnostic::suggest,
    format::{Effect, InitStep, Interface},
    load::{KeyPath, at},
    resolve::FlatController,
};

const CODE: &str = "init-flow";

pub(super) fn check(controller: &FlatController, report: &mut Report) {
    let interfaces = controller.init.iter().enumerate().flat_map(|(index, flow)| {
        flow.wake.keys().map(move |interface| (*interface, at!["init", index, "wake", interface]))
    });
    report.repeats(
        CODE,
        interfaces,
        |interface| format!("`{interface}` has two flows"),
        "keep one",
    );

    for (index, flow) in controller.init.iter().enumerate() {
        for (interface, steps) in &flow.wake {
            check_steps(
                controller,
                steps,
                *interface == Interface::Parallel4,
                &at!["init", index, "wake", interface],
                report,
            );
        }
        let path = at!["init", index, "setup"];
        check_steps(controller, &flow.setup, false, &path, report);

        let last_step = |name| flow.setup.iter().rfind(|step| step.send.as_ref() == Some(name));
        for (name, _) in
            controller.instructions.iter().filter(|(_, each)| !each.row.sets.is_empty())
        {
            if last_step(name).is_none_or(|step| !step.with.is_empty()) {
                report.error(
                    CODE,
                    path.clone(),
                    format!("the flow does not end with `{name}` at its start values"),
                    format!("add `{{ send: {name} }}`"),
                );
            }
        }
        for effect in [Effect::BlankDdram, Effect::ResetAddress, Effect::ResetShift] {
            if !controller
                .instructions
                .iter()
                .any(|(name, each)| each.row.does.contains(&effect) && last_step(name).is_some())
            {
                report.error(
                    CODE,
                    path.clone(),
                    format!("no step of the flow does `{effect}`"),
                    "send an instruction that does",
                );
            }
        }
    }
}

fn check_steps(
    controller: &FlatController,
    steps: &[InitStep],
    takes_nibbles: bool,
    path: &KeyPath,
    report: &mut Report,
) {
    for (index, step) in steps.iter().enumerate() {
        let path = below(path, index);
        check_values(controller, &step.with, &below(&path, "with"), report);
        match (&step.send, step.nibble) {
            (None, Some(nibble)) if nibble > 0xF => report.error(
                "field-overflow",
                path,
                format!("{nibble:#X} is wider than a nibble"),
                "give only DB7 to DB4",
            ),
            (None, Some(_)) if !takes_nibbles || !step.with.is_empty() => report.error(
                CODE,
                path,
                "a lone nibble, without `with`, belongs only in the wake-up of `parallel4`",
                "use `send`",
            ),
            (None, Some(_)) => {}
            (Some(name), None) => match controller.instructions.get(name) {
                None => report.error(
                    "unknown-reference",
                    path,
                    format!("there is no instruction `{name}`"),
                    suggest(name, controller.instructions.keys().map(String::as_str)),
                ),
                Some(each) if !each.row.operands.is_empty() => report.error(
                    CODE,
                    path,
                    format!("`{name}` takes operands, which a step cannot give"),
                    "remove the step",
                ),
                Some(each)
                    if step
                        .with
                        .keys()
                        .any(|state| !each.row.sets.values().any(|set| set == state)) =>
                {
                    report.error(
                        CODE,
                        below(&path, "with"),
                        format!("`with` names state that `{name}` does not set"),
                        "remove it",
                    );
                }
                Some(_) => {}
            },
            _ => report.error(
                CODE,
                path,
                "a step has either `send` or `nibble`",
                "give exactly one of them",
            ),
        }
    }
}
