//! A function for each instruction, with a parameter for each field.

use super::{
    Function, Names, Section,
    function::range_check,
    settings,
    text::{block, hex, listed},
};
use crate::plan::{Command, CommandField, FieldType, Plan, Tracking};

pub(super) fn section(plan: &Plan, names: &Names) -> Section {
    let mut functions = Vec::from_iter(plan.commands.iter().map(|it| function(plan, names, it)));
    let is_plain = |it: &&Command| {
        !it.is_data && it.bytes.len() == 1 && it.page.is_none_or(|(page, _)| page == 0)
    };
    let branches = plan
        .commands
        .iter()
        .filter(is_plain)
        .map(|it| branch(names, it, Vec::new(), |_| "byte".into()));
    functions.push(Function::new(
        names,
        format!("{}_send_instruction", names.prefix),
        vec!["uint8_t byte".into()],
        vec!["Sends the one of them that a byte stands for on the first instruction page.".into()],
        branches.collect::<String>() + "return LCDSPEC_OUT_OF_RANGE;",
    ));
    let title = format!(
        "The instructions of the {}. Each is sent on its own instruction page, and the driver keeps track of what it does.",
        plan.datasheet.controller_name
    );
    Section::of(&title, functions)
}

fn field_type<'a>(names: &'a Names, field: &CommandField) -> &'a str {
    match &field.kind {
        FieldType::Bool => "bool",
        FieldType::Setting(setting) => &names.settings[setting].value_type,
        _ => "uint8_t",
    }
}

fn most(plan: &Plan, field: &CommandField) -> Option<usize> {
    match &field.kind {
        FieldType::Bool | FieldType::Byte => None,
        FieldType::Setting(name) => {
            plan.settings.iter().find(|it| it.name == *name).and_then(settings::most)
        }
        _ => Some((field.mask >> field.shift).into()).filter(|&most| most < 0xFF),
    }
}

fn function(plan: &Plan, names: &Names, command: &Command) -> Function {
    let parameters = names.parameters(command);
    let fields = || command.fields().zip(&parameters);
    let mut about = vec![command.description.clone(), command.facts.clone()];
    about.extend(fields().map(|(field, name)| {
        format!(
            "`{name}` is the field {}. {}",
            field.label,
            field.description.as_deref().unwrap_or_default()
        )
    }));
    let mut unused = parameters.iter();
    let bytes = command.bytes.iter().map(|byte| {
        let shifted = byte.fields.iter().zip(&mut unused).map(|(field, name)| {
            let cast = if matches!(field_type(names, field), "bool" | "uint8_t") {
                ""
            } else {
                "(uint8_t)"
            };
            match field.shift {
                0 => format!("{cast}{name}"),
                shift => format!("{cast}{name} << {shift}"),
            }
        });
        match Vec::from_iter(shifted).join(" | ") {
            fields if fields.is_empty() => hex(byte.opcode),
            fields => format!("(uint8_t)({} | {fields})", hex(byte.opcode)),
        }
    });
    let body = range_check(fields().map(|(field, name)| (name.clone(), most(plan, field))))
        + &sending(plan, command, &Vec::from_iter(bytes));
    let typed = fields().map(|(field, name)| format!("{} {name}", field_type(names, field)));
    Function::new(names, names.commands[&command.name].clone(), typed.collect(), about, body)
}

/// The statements that hand a command's bytes to the runtime.
fn sending(plan: &Plan, command: &Command, bytes: &[String]) -> String {
    let routed = plan.routed_commands().take_while(|it| it.name != command.name).count();
    let (call, number) = match command.tracking {
        Tracking::Clear | Tracking::Home => {
            let ignored = if command.fields().next().is_some() {
                format!("(void){};\n", bytes[0])
            } else {
                String::new()
            };
            let call = if matches!(command.tracking, Tracking::Clear) { "clear" } else { "home" };
            return format!("{ignored}return lcdspec_{call}(lcd);");
        }
        Tracking::Register(first) if bytes.len() > 1 => {
            let array = listed("const uint8_t bytes[] = {", bytes, "};");
            return format!(
                "{array}\nreturn lcdspec_change_registers(lcd, {first}, 0xFF, bytes, sizeof bytes);"
            );
        }
        Tracking::Register(index) => ("change_register", Some(index.into())),
        Tracking::Shift => ("send_shift", None),
        Tracking::SelectDdram => ("select_ddram", None),
        Tracking::SelectOtherRam => ("select_ram", Some(routed)),
        Tracking::Data => ("write_byte", None),
        Tracking::Untracked => ("send_untracked", Some(plan.registers.all.len() + routed)),
    };
    let arguments =
        ["lcd".into()].into_iter().chain(number.map(|it| it.to_string())).chain([bytes[0].clone()]);
    listed(&format!("return lcdspec_{call}("), &Vec::from_iter(arguments), ");")
}

/// An `if` that calls a command's function when some conditions hold and its bytes, by their numbers, fit.
pub(super) fn branch(
    names: &Names,
    command: &Command,
    mut conditions: Vec<String>,
    byte: fn(usize) -> String,
) -> String {
    let mut arguments = vec!["lcd".to_owned()];
    for (number, each) in command.bytes.iter().enumerate() {
        let byte = byte(number);
        conditions.push(format!("({byte} & {}) == {}", hex(each.mask), hex(each.opcode)));
        arguments.extend(each.fields.iter().map(|field| {
            match (field_type(names, field), hex(field.mask), field.shift) {
                ("bool", mask, _) => format!("({byte} & {mask}) != 0"),
                (own, mask, 0) => format!("({own})({byte} & {mask})"),
                (own, mask, shift) => format!("({own})(({byte} & {mask}) >> {shift})"),
            }
        }));
    }
    let call = listed(&format!("return {}(", names.commands[&command.name]), &arguments, ");");
    format!("if ({}) {}", conditions.join(" && "), block(&call))
}
