//! What a module and its parts are called in C, where they all share one scope.

use std::collections::{BTreeMap, BTreeSet};

use crate::{
    ident,
    plan::{Command, Plan, SettingKind},
};

/// The keywords of C and C++ that are written in lower case, what the usual headers and compilers define
/// as macros, and the names that a command's body uses.
const TAKEN_PARAMETERS: &str = "alignas alignof and and_eq asm auto bitand bitor bool break case catch char \
    char8_t char16_t char32_t class co_await co_return co_yield compl concept const const_cast consteval \
    constexpr constinit continue decltype default delete do double dynamic_cast else enum explicit export \
    extern false float for friend goto if inline int long mutable namespace new noexcept not not_eq nullptr \
    operator or or_eq private protected public register reinterpret_cast requires restrict return short signed \
    sizeof static static_assert static_cast struct switch template this thread_local throw true try typedef \
    typeid typename typeof typeof_unqual union unsigned using virtual void volatile wchar_t while xor xor_eq \
    complex errno i386 imaginary linux noreturn stderr stdin stdout unix lcd bytes";

/// A header of one of these names would hide the system's, Arduino's or the test harness's.
const TAKEN_HEADERS: &str = "alloca arduino assert binary complex ctype endian errno features fenv float \
    inttypes iso646 limits locale malloc math memory new print protocol registry setjmp signal spi stdalign stdarg stdatomic \
    stdbool stddef stdint stdio stdlib stream string strings tgmath threads time uchar unistd wchar wctype wire";

/// What follows the prefix in the names that every driver has, beside its functions.
const FIXED: [&str; 7] =
    ["lcd", "H", "BUSES", "DATASHEET_H", "TABLES_H", "ARDUINO_H", "send_instruction"];

fn words(name: &str) -> String {
    ident::constant(name).to_lowercase()
}

fn is_listed(list: &str, name: &str) -> bool {
    list.split_whitespace().any(|word| word == name)
}

/// What every name of a module starts with. Those that start with `lcdspec` are the runtime's.
pub(crate) fn prefix(id: &str) -> String {
    match words(id) {
        name if name.starts_with("lcdspec") || is_listed(TAKEN_HEADERS, &name) => {
            format!("lcd_{name}")
        }
        name => name,
    }
}

pub(crate) fn class(prefix: &str) -> String {
    format!("{}Display", ident::variant(prefix))
}

pub(super) struct SettingNames {
    pub change: String,
    pub preset: String,
    pub places: String,
    /// The type of its values, and for a choice their constants.
    pub value_type: String,
    pub values: Vec<String>,
}

pub(super) struct Names {
    pub prefix: String,
    pub upper: String,
    /// The Arduino class.
    pub class: String,
    /// By the names in the spec.
    pub settings: BTreeMap<String, SettingNames>,
    pub commands: BTreeMap<String, String>,
    pub backpacks: Vec<String>,
    pub rgb_chips: Vec<String>,
    /// By the group, and the name in it.
    pub constants: BTreeMap<(&'static str, String), String>,
}

/// Names that differ in the spec may be alike once their words are joined. The later gets a number.
struct Scope(BTreeSet<String>);

impl Scope {
    fn claim(&mut self, wanted: String) -> String {
        let mut name = wanted.clone();
        for number in 2.. {
            if self.0.insert(name.clone()) {
                break;
            }
            name = format!("{wanted}_{number}");
        }
        name
    }
}

impl Names {
    pub fn new(plan: &Plan) -> Self {
        let prefix = prefix(&plan.id);
        let upper = prefix.to_uppercase();
        let fixed =
            FIXED.iter().flat_map(|name| [format!("{prefix}_{name}"), format!("{upper}_{name}")]);
        let mut scope = Scope(fixed.collect());
        let mut name = |parts: &str| scope.claim(format!("{prefix}_{}", words(parts)));
        let commands =
            plan.commands.iter().map(|it| (it.name.clone(), name(&format!("send {}", it.name))));
        let commands = commands.collect();
        let backpacks =
            plan.backpacks.iter().map(|it| name(&format!("backpack {}", it.id))).collect();
        let rgb_chips =
            plan.rgb_backlights.iter().map(|it| name(&format!("rgb {}", it.id))).collect();

        let mut constants = BTreeMap::new();
        for group in &plan.constants {
            for each in &group.constants {
                let name = ident::constant(&format!("{} {}", group.name, each.name));
                constants.insert(
                    (group.name, each.name.clone()),
                    scope.claim(format!("{upper}_{name}")),
                );
            }
        }
        let mut settings = BTreeMap::new();
        for setting in &plan.settings {
            let mut name = |lead: &str| {
                scope.claim(format!("{prefix}_{}", words(&format!("{lead} {}", setting.name))))
            };
            let (change, preset, places) = (name("change"), name("preset"), name("places of"));
            let (value_type, labels) = match &setting.kind {
                SettingKind::Flag => ("bool".into(), &[][..]),
                SettingKind::Number(_) => ("uint8_t".into(), &[][..]),
                SettingKind::Choice(labels) => (name("setting"), &labels[..]),
            };
            let value = |label| {
                let name = ident::constant(&format!("setting {} {label}", setting.name));
                scope.claim(format!("{upper}{}", &name["SETTING".len()..]))
            };
            let values = labels.iter().map(value).collect();
            settings.insert(
                setting.name.clone(),
                SettingNames { change, preset, places, value_type, values },
            );
        }
        let class = class(&prefix);
        Self { prefix, upper, class, settings, commands, backpacks, rgb_chips, constants }
    }

    /// The type of its driver.
    pub fn lcd(&self) -> String {
        format!("{}_lcd", self.prefix)
    }

    /// One of the datasheet's constants, if the module has it.
    pub fn constant(&self, group: &'static str, name: &str) -> Option<&String> {
        self.constants.get(&(group, name.into()))
    }

    /// The parameter for each field of a command. None hides a type or a function.
    pub fn parameters(&self, command: &Command) -> Vec<String> {
        let mut scope = Scope(BTreeSet::new());
        let parameter = |name: String| {
            let hides = name.ends_with("_t")
                || name.starts_with("lcdspec")
                || name.starts_with(&format!("{}_", self.prefix));
            scope.claim(if hides || is_listed(TAKEN_PARAMETERS, &name) { name + "_" } else { name })
        };
        command.fields().map(|field| words(&field.name)).map(parameter).collect()
    }
}
