//! The datasheet's figures and the character map.

use quote::quote;

use super::{
    Names, Section,
    tokens::{count, doc, hex, name, number, one_line, prose},
};
use crate::{
    ident,
    plan::{CharacterRun, ConstantGroup, Plan, Value},
};

pub(super) fn group(group: &ConstantGroup) -> Section {
    let constants = group.constants.iter().map(|constant| {
        let (value_type, value) = match &constant.value {
            Value::Count(value) => (quote!(u8), number(*value)),
            Value::Address(address) => (quote!(u8), hex(*address)),
            Value::Unsigned(value) => (quote!(u32), number(*value)),
            Value::Signed(value) if i32::try_from(*value).is_ok() => (quote!(i32), number(*value)),
            Value::Signed(value) => (quote!(i64), number(*value)),
            Value::Addresses(addresses) => {
                let (length, addresses) =
                    (count(addresses.len()), addresses.iter().map(|&address| hex(address)));
                (quote!([u8; #length]), quote!([#(#addresses),*]))
            }
            Value::Texts(texts) => {
                let (length, texts) = (count(texts.len()), texts.iter().map(|text| one_line(text)));
                (quote!([&str; #length]), quote!([#(#texts),*]))
            }
        };
        let (about, constant) = (
            doc(&prose(&format!("{}. Source: {}.", constant.about, constant.source))),
            name(&ident::constant(&constant.name)),
        );
        quote!(#about pub const #constant: #value_type = #value;)
    });
    Section::public(group.name, prose(&group.about), quote!(#(#constants)*))
}

pub(super) fn font(plan: &Plan) -> Section {
    let map = |runs: &Vec<CharacterRun>| {
        let runs = runs.iter().map(|run| {
            let (first, count, code, mark) =
                (run.first, number(run.count), hex(run.code), run.mark.map_or(number(0), hex));
            quote!(CharacterRun::new(#first, #count, #code, #mark))
        });
        quote!(&[#(#runs),*])
    };
    let (characters, module) = (&plan.characters, name(&plan.type_name()));
    let maps = characters.maps.iter().map(map);
    let stored = (0..characters.maps.len()).map(|index| {
        let index = count(index);
        quote!(lcdspec_runtime::stored_runs!(RUNS[#index]))
    });
    let start = number(characters.start_rom.unwrap_or(0));
    let items = quote! {
        use lcdspec_runtime::tables::{CharacterRun, Stored};

        /// The codes that show a character or its look-alike, if the ROM has either.
        pub const fn encode(character: char) -> Option<lcdspec_runtime::Codes> {
            lcdspec_runtime::encode_char::<super::#module>(character)
        }

        pub(super) const CHARACTERS: &[[u8; 2]] = lcdspec_runtime::packed_runs!(RUNS[#start]);
        pub(super) const ROMS: &[Stored] = &[#(#stored),*];

        /// For each ROM: the first character, how many follow in order, the first code, and a voicing mark's code.
        const RUNS: &[&[CharacterRun]] = &[#(#maps),*];
    };
    Section::public("font", prose(&characters.about), items)
}
