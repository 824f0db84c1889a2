//! The typed command enum.

use lcdspec_model::Instruction;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::{
    Section,
    tokens::{binary, doc, hex, name, number, prose},
};
use crate::plan::{Command, CommandField, FieldType, Plan, Tracking};

pub(super) fn section(plan: &Plan) -> Section {
    let each = |emit: fn(&Command, &Instruction) -> TokenStream| -> Vec<_> {
        plan.commands
            .iter()
            .map(|command| emit(command, &plan.module.controller.instructions[command.instruction]))
            .collect()
    };
    let (variants, encoders, decoders) = (each(variant), each(encoder), each(decoder));
    let patterns = each(|command, _| pattern(command));
    let levels = each(|_, instruction| instruction.code.rs.to_token_stream());
    let pages = each(|_, instruction| {
        instruction.page.map(number).map_or(quote!(None), |page| quote!(Some(#page)))
    });
    let times = each(|command, _| number(command.busy_ns));
    let tracking = each(|command, _| tracking(command));
    let has_pages = plan
        .module
        .controller
        .instructions
        .iter()
        .any(|instruction| instruction.page.is_some() && !instruction.code.read);
    let page = if has_pages { quote!(page) } else { quote!(_page) };
    let time_doc = doc(&format!(
        "How long it may take with the slowest oscillator, {}.",
        plan.module.oscillator.min
    ));
    let address = ddram_address(plan);
    let items = quote! {
        use lcdspec_runtime::tables::{Effect, Encoded, Operation};

        /// An instruction that the host writes.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Command { #(#variants),* }

        impl Command {
            /// The byte on DB7 to DB0.
            pub const fn encode(self) -> u8 {
                match self { #(#encoders),* }
            }

            /// The level of RS.
            pub const fn is_data(self) -> bool {
                match self { #(#patterns => #levels),* }
            }

            /// The instruction page that it needs; `None` if it exists on all.
            pub const fn page(self) -> Option<u8> {
                match self { #(#patterns => #pages),* }
            }

            #time_doc
            pub const fn execution_time_ns(self) -> u32 {
                match self { #(#patterns => #times),* }
            }

            /// The command that a write stands for on an instruction page, if it is a valid one.
            pub const fn decode(is_data: bool, byte: u8, #page: u8) -> Option<Self> {
                #(#decoders)*
                None
            }
        }

        impl lcdspec_runtime::Instruction for Command {
            fn decode(is_data: bool, byte: u8, page: u8) -> Option<Self> {
                Self::decode(is_data, byte, page)
            }

            fn encoded(self) -> Encoded {
                let (page_bits, effect) = match self { #(#patterns => #tracking),* };
                let operation = Operation { byte: self.encode(), busy_ns: self.execution_time_ns() };
                Encoded { operation, page_bits, effect }
            }
        }

        #address
    };
    Section::public(
        "command",
        format!(
            "The instructions of the {}, for `Lcd::send`.",
            prose(&plan.module.controller.name)
        ),
        items,
    )
}

fn ddram_address(plan: &Plan) -> TokenStream {
    // Clippy rejects a pattern of ranges that touch, so such lines are joined.
    let runs = plan.geometry.lines.chunk_by(|line, next| line.1 + 1 == next.0);
    let ranges = runs.map(|run| {
        let (first, last) = (hex(run[0].0), hex(run[run.len() - 1].1));
        quote!(#first..=#last)
    });
    quote! {
        /// An address that display RAM has in this module's line mode.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub struct DdramAddress(u8);

        impl DdramAddress {
            /// The address, if it exists.
            pub const fn new(address: u8) -> Option<Self> {
                match address {
                    #(#ranges)|* => Some(Self(address)),
                    _ => None,
                }
            }

            /// The address.
            pub const fn get(self) -> u8 {
                self.0
            }
        }
    }
}

fn field_type(kind: &FieldType) -> TokenStream {
    match kind {
        FieldType::Bool => quote!(bool),
        FieldType::Byte => quote!(u8),
        FieldType::Uint(bits) => {
            let bits = number(*bits);
            quote!(lcdspec_runtime::Uint<#bits>)
        }
        FieldType::DdramAddress => quote!(DdramAddress),
        FieldType::Setting(setting) => {
            let setting = name(setting);
            quote!(super::settings::#setting)
        }
    }
}

/// Braces around the fields, if there are any.
fn body(fields: impl Iterator<Item = TokenStream>) -> TokenStream {
    let fields: Vec<_> = fields.collect();
    if fields.is_empty() { quote!() } else { quote!({ #(#fields),* }) }
}

fn variant(command: &Command, instruction: &Instruction) -> TokenStream {
    let time = &instruction.time;
    let facts = format!(
        "Row {}, taking {} at {}. Source: {}.",
        instruction.code, time.time, time.clock, time.source
    );
    let about = doc(&format!(
        "{}\n\n{}",
        prose(instruction.description.as_ref().unwrap_or(&instruction.name)),
        prose(&facts)
    ));
    let fields = body(command.fields.iter().map(|each| {
        let about = doc(&prose(&format!(
            "Field {}. {}",
            each.field.label,
            each.description.as_deref().unwrap_or_default()
        )));
        let (field, field_type) = (name(&each.name), field_type(&each.kind));
        quote!(#about #field: #field_type)
    }));
    let variant = name(&command.variant);
    quote!(#about #variant #fields)
}

fn pattern(command: &Command) -> TokenStream {
    let (variant, rest) =
        (name(&command.variant), body(command.fields.iter().take(1).map(|_| quote!(..))));
    quote!(Self::#variant #rest)
}

fn encoder(command: &Command, instruction: &Instruction) -> TokenStream {
    let fields = command.fields.iter().map(|each| {
        let (field, shift) = (name(&each.name), number(each.field.shift));
        let value = match each.kind {
            FieldType::Bool => quote!((#field as u8)),
            FieldType::Byte => quote!(#field),
            FieldType::Uint(_) | FieldType::DdramAddress | FieldType::Setting(_) => {
                quote!(#field.get())
            }
        };
        if each.field.shift == 0 { value } else { quote!((#value << #shift)) }
    });
    let opcode = Some(instruction.code.opcode())
        .filter(|&opcode| opcode != 0 || command.fields.is_empty())
        .map(binary);
    let parts = opcode.into_iter().chain(fields);
    let (variant, bindings) = (
        name(&command.variant),
        body(command.fields.iter().map(|each| name(&each.name).into_token_stream())),
    );
    quote!(Self::#variant #bindings => #(#parts)|*)
}

fn decoder(command: &Command, instruction: &Instruction) -> TokenStream {
    let code = &instruction.code;
    let (mask, opcode) = (binary(code.mask()), binary(code.opcode()));
    let mut conditions = vec![if code.rs { quote!(is_data) } else { quote!(!is_data) }];
    conditions.extend(instruction.page.map(number).map(|page| quote!(page == #page)));
    match code.mask() {
        0 => {}
        0xFF => conditions.push(quote!(byte == #opcode)),
        _ => conditions.push(quote!(byte & #mask == #opcode)),
    }
    let (variant, fields) =
        (name(&command.variant), body(command.fields.iter().map(decoded_field)));
    quote! {
        if #(#conditions)&&* {
            return Some(Self::#variant #fields);
        }
    }
}

fn decoded_field(each: &CommandField) -> TokenStream {
    let (field, field_type, mask, shift) = (
        name(&each.name),
        field_type(&each.kind),
        binary(each.field.mask()),
        number(each.field.shift),
    );
    let bits = match (each.field.bits, each.field.shift) {
        (8, _) => quote!(byte),
        (_, 0) => quote!(byte & #mask),
        _ => quote!((byte & #mask) >> #shift),
    };
    let constructor = match each.kind {
        FieldType::Bool => return quote!(#field: byte & #mask != 0),
        FieldType::Byte => return quote!(#field: byte),
        FieldType::Uint(_) => quote!(lcdspec_runtime::Uint),
        FieldType::DdramAddress | FieldType::Setting(_) => field_type,
    };
    quote!(#field: match #constructor::new(#bits) {
        Some(value) => value,
        None => return None,
    })
}

fn tracking(command: &Command) -> TokenStream {
    let effect = match command.tracking {
        Tracking::Clear => quote!(Clear),
        Tracking::Home => quote!(Home),
        Tracking::Shift => quote!(Shift),
        Tracking::SelectDdram => quote!(SelectDdram),
        Tracking::SelectOtherRam => quote!(SelectOtherRam),
        Tracking::Data => quote!(Data),
        Tracking::Untracked => quote!(Untracked),
        Tracking::Register(index) => {
            let index = number(index);
            quote!(Register(#index))
        }
    };
    let page_bits = hex(command.page_bits);
    quote!((#page_bits, Effect::#effect))
}
