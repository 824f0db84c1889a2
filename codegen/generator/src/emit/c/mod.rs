//! Turns a plan into a folder of C, which is both a CMake project and an Arduino library.

mod api;
mod arduino;
mod boards;
mod cmake;
mod commands;
mod constants;
mod function;
mod names;
mod registry;
mod rules;
mod settings;
mod tables;
mod text;

use crate::plan::Plan;
use function::Function;
use names::Names;
pub(crate) use names::{class, prefix};
use text::comment;

macro_rules! runtime {
    ($($name:literal),*) => {
        /// The hand-written runtime, of which each folder has a copy.
        const RUNTIME: &[(&str, &str)] = &[
            $((concat!("src/lcdspec/", $name), include_str!(concat!("../../../c/lcdspec/", $name)))),*
        ];
    };
}

runtime!(
    "arduino_class.hpp",
    "arduino_methods.hpp",
    "arduino_pins.hpp",
    "backpack.h",
    "buses.h",
    "calls.h",
    "characters.h",
    "core.h",
    "expander.h",
    "i2c.h",
    "parallel.h",
    "port.h",
    "record.h",
    "serial.h",
    "settings.h",
    "tables.h",
    "text.h",
    "types.h"
);

/// A part of a driver's interface.
struct Section {
    title: String,
    /// Types and constants for the header.
    declarations: String,
    /// What the functions' bodies need.
    definitions: String,
    functions: Vec<Function>,
}

impl Section {
    fn of(title: &str, functions: Vec<Function>) -> Self {
        Self {
            title: title.into(),
            declarations: String::new(),
            definitions: String::new(),
            functions,
        }
    }

    fn is_empty(&self) -> bool {
        self.functions.is_empty() && self.declarations.is_empty()
    }
}

/// Each file of a module's folder, by its path there.
pub(crate) fn folder(plan: &Plan) -> Vec<(String, String)> {
    let names = Names::new(plan);
    let (prefix, class) = (&names.prefix, &names.class);
    let mut sections = vec![
        api::buses(plan, &names),
        boards::section(plan, &names),
        api::calls(plan, &names),
        settings::section(plan, &names),
        commands::section(plan, &names),
    ];
    sections.retain(|section| !section.is_empty());
    let mut files = vec![
        (format!("src/{prefix}.h"), header(plan, &names, &sections)),
        (format!("src/{prefix}.c"), source(&names, &sections)),
        (format!("src/{prefix}_datasheet.h"), constants::header(plan, &names)),
        (format!("src/{prefix}_tables.h"), tables::header(plan, &names)),
        (format!("src/{class}.h"), arduino::header(plan, &names)),
        (format!("src/{class}.cpp"), arduino::source(&names)),
        ("library.properties".into(), arduino::properties(plan, &names)),
        ("CMakeLists.txt".into(), cmake::lists(&names)),
    ];
    files.extend(RUNTIME.iter().map(|&(path, text)| (path.into(), text.into())));
    files
}

/// The header through which the conformance suite's program reaches a driver.
pub(crate) fn registry(plan: &Plan) -> String {
    registry::header(plan, &Names::new(plan))
}

fn header(plan: &Plan, names: &Names, sections: &[Section]) -> String {
    let (prefix, upper, lcd) = (&names.prefix, &names.upper, names.lcd());
    let [title, basis] = plan.datasheet.paragraphs.each_ref().map(|text| comment("//", text));
    let (buses, registers) = (api::bus_names(plan).join(" | "), plan.registers.all.len());
    let section = |section: &Section| {
        let functions: String = section.functions.iter().map(Function::declaration).collect();
        format!("\n{}{}{functions}", comment("//", &section.title), section.declarations)
    };
    let sections: String = sections.iter().map(section).collect();
    let body = format!(
        r#"#include "{prefix}_datasheet.h"
#include "lcdspec/types.h"

#ifdef __cplusplus
extern "C" {{
#endif

/// The buses that the module has.
#define {upper}_BUSES ({buses})

/// The driver of one display. It needs no cleaning up.
typedef struct {{
    lcdspec_wiring wiring;
    lcdspec_record record;
    uint8_t registers[{registers}];
    lcdspec_text text;
}} {lcd};
{sections}
#ifdef __cplusplus
}}
#endif
"#
    );
    format!("{title}//\n{basis}\n{}", text::guarded(&format!("{upper}_H"), &body))
}

fn source(names: &Names, sections: &[Section]) -> String {
    let mut text = format!(
        "#include \"{}_tables.h\"\n\n#include \"lcdspec/calls.h\"\n#include \"lcdspec/settings.h\"\n#include \"lcdspec/text.h\"\n",
        names.prefix
    );
    for section in sections {
        text += &section.definitions;
        text.extend(section.functions.iter().map(Function::definition));
    }
    text
}
