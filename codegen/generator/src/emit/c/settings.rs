//! Two functions for each setting, and a type for each that has named values.

use super::{
    Function, Names, Section,
    function::range_check,
    text::{braced, comment, doc, hex, table},
};
use crate::plan::{Plan, Setting, SettingKind};

pub(super) fn section(plan: &Plan, names: &Names) -> Section {
    let mut section = Section::of(
        "The controller's settings. `change` sends one now, and gives LCDSPEC_RESERVED if it is fixed after init or forbidden beside the others. `preset` is for before init, which sends it.",
        Vec::new(),
    );
    for setting in &plan.settings {
        let own = &names.settings[&setting.name];
        if let SettingKind::Choice(labels) = &setting.kind {
            let value = |(name, label): (&String, &String)| {
                format!("{}    {name},\n", comment("    ///", label))
            };
            let values: String = own.values.iter().zip(labels).map(value).collect();
            section.declarations += &format!(
                "\n{}typedef enum {{\n{values}}} {};\n",
                doc(&setting.description),
                own.value_type
            );
        }
        let places = setting
            .places
            .iter()
            .map(|it| braced([it.register.to_string(), hex(it.mask), it.rotation.to_string()]));
        section.definitions +=
            &format!("\n{}", table("lcdspec_place", &own.places, &Vec::from_iter(places)));

        let check = range_check([("value".into(), most(setting))]);
        let arguments = format!("place, place + {}, (uint8_t)value", setting.places.len());
        let function = |name: &String, about, statements: String| {
            let body = format!("{check}const lcdspec_place *place = {};\n{statements}", own.places);
            Function::new(
                names,
                name.clone(),
                vec![format!("{} value", own.value_type)],
                about,
                body,
            )
        };
        section.functions.extend([
            function(
                &own.change,
                vec![setting.description.clone(), setting.facts.clone()],
                format!("return lcdspec_change(lcd, {arguments});"),
            ),
            function(
                &own.preset,
                Vec::new(),
                format!("lcdspec_put_setting(lcd->registers, {arguments});\nreturn LCDSPEC_OK;"),
            ),
        ]);
    }
    section
}

/// Its greatest value, unless that is the greatest of its type.
pub(super) fn most(setting: &Setting) -> Option<usize> {
    match &setting.kind {
        SettingKind::Flag | SettingKind::Number(8) => None,
        SettingKind::Number(bits) => Some((1 << bits) - 1),
        SettingKind::Choice(labels) => Some(labels.len() - 1),
    }
}
