//! The datasheet's figures, the character map and the backpacks' pin maps.

use lcdspec_model::ident;
use quote::quote;

use super::{
    Section,
    tokens::{binary, count, doc, hex, name, number, one_line, prose},
};
use crate::plan::{ConstantGroup, Plan, Value};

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
            name(&constant.name),
        );
        quote!(#about pub const #constant: #value_type = #value;)
    });
    Section::public(group.name, prose(&group.about), quote!(#(#constants)*))
}

pub(super) fn font(plan: &Plan) -> Section {
    let runs = plan.characters.iter().map(|run| {
        let (first, count, code, mark) =
            (run.first, number(run.count), hex(run.code), run.mark.map_or(number(0), hex));
        quote!(CharacterRun::new(#first, #count, #code, #mark))
    });
    let (font, module) = (&plan.module.font, name(&plan.type_name));
    let items = quote! {
        use lcdspec_runtime::tables::CharacterRun;

        /// The codes that show a character or its look-alike, if the ROM has either.
        pub const fn encode(character: char) -> Option<lcdspec_runtime::Codes> {
            lcdspec_runtime::encode_char::<super::#module>(character)
        }

        /// The first character, how many follow in order, the first code, and a voicing mark's code.
        pub(super) const CHARACTERS: &[CharacterRun] = &[#(#runs),*];
    };
    let about = format!(
        "The character ROM {}. Choice of ROM: {}. Characters: {}.",
        font.name, plan.module.sheet.font.source, font.character_source
    );
    Section::public("font", prose(&about), items)
}

pub(super) fn backpacks(plan: &Plan) -> Option<Section> {
    let maps = plan.module.adapters.iter().map(|adapter| {
        let (board, pins) = (&adapter.board, &adapter.board.pins);
        let about = doc(&prose(&format!("{}, with a {}. Source: {}.", board.name, board.chip.to_string().to_uppercase(), pins.source)));
        let backlight = pins.backlight.map_or(0, |output| 1 << output);
        let [rs, e, backlight, backlight_on] = [1 << pins.rs, 1 << pins.e, backlight, if pins.backlight_active_low { 0 } else { backlight }].map(binary);
        let (constant, data) = (name(&ident::constant(&adapter.id)), pins.data.map(|output| binary(1 << output)));
        quote!(#about pub const #constant: PinMap = PinMap::from_masks(#rs, #e, [#(#data),*], #backlight, #backlight_on);)
    });
    let items = quote!(use lcdspec_runtime::PinMap; #(#maps)*);
    (!plan.module.adapters.is_empty()).then(|| {
        Section::public(
            "backpacks",
            "The pin maps of common backpacks, for `Backpack::new`.",
            items,
        )
    })
}
