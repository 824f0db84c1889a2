use std::{fs, path::PathBuf};

use anyhow::anyhow;

use crate::{
    context::{Context, Status},
    files,
};

const RECORDER: &str = include_str!("../../recorder/lcd_recorder.h");
const STM32_HAL: &str = include_str!("../../recorder/stm32/hal.h");
const ARDUINO: [(&str, &str); 4] = [
    ("Arduino.h", include_str!("../../recorder/arduino/Arduino.h")),
    ("Print.h", include_str!("../../recorder/arduino/Print.h")),
    ("SPI.h", include_str!("../../recorder/arduino/SPI.h")),
    ("Wire.h", include_str!("../../recorder/arduino/Wire.h")),
];

/// Writes the C header that records a driver's calls on the host, for `replay` to check
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  lcdspec recorder host\n  \
    lcdspec recorder host --shim arduino\n  lcdspec recorder host --shim stm32f4")]
pub struct Arguments {
    /// Where to write lcd_recorder.h; it is made if need be
    folder: PathBuf,

    /// Also write stand-ins for a platform's headers: arduino, or an STM32 family such as stm32f4
    #[arg(long, value_name = "PLATFORM", value_parser = platform)]
    shim: Option<Platform>,

    /// Replace headers that this command wrote, and that differ from this release's
    #[arg(long)]
    force: bool,
}

#[derive(Clone)]
enum Platform {
    Arduino,
    /// The start of its headers' names, such as `stm32f4xx`.
    Stm32(String),
}

fn platform(word: &str) -> Result<Platform, &'static str> {
    let word = word.to_ascii_lowercase();
    match word.trim_end_matches("xx").strip_prefix("stm32").map(str::as_bytes) {
        None if word == "arduino" => Ok(Platform::Arduino),
        Some([b'a'..=b'z', b'0'..=b'9'] | [b'w', b'b' | b'l'] | b"wba") => {
            Ok(Platform::Stm32(format!("{}xx", word.trim_end_matches("xx"))))
        }
        _ => Err("give arduino, or an STM32 family such as stm32f1, stm32g0 or stm32wb"),
    }
}

impl Platform {
    /// Its headers, and the other names under which drivers include the first of them.
    fn headers(&self) -> Vec<(String, String)> {
        let (headers, aliases) = match self {
            Self::Arduino => (
                ARDUINO.map(|(name, text)| (name.to_owned(), text.to_owned())).to_vec(),
                ["WString.h", "pins_arduino.h", "avr/pgmspace.h"].map(String::from).to_vec(),
            ),
            Self::Stm32(family) => (
                vec![(format!("{family}_hal.h"), STM32_HAL.to_owned())],
                ["", "_hal_gpio", "_hal_i2c", "_hal_spi"]
                    .map(|it| format!("{family}{it}.h"))
                    .to_vec(),
            ),
        };
        let include = format!("#include <{}>\n", headers[0].0);
        headers.into_iter().chain(aliases.into_iter().map(|name| (name, include.clone()))).collect()
    }
}

/// A header, and whether its file already holds it.
struct Header {
    path: PathBuf,
    text: String,
    is_written: bool,
}

impl Arguments {
    pub fn declare(&self, uses: &mut files::Uses) {
        let headers = self.headers();
        let paths = headers.iter().filter(|it| !it.is_written).map(|it| &it.path);
        uses.output("the header", paths, files::Product::Header { may_replace: self.force });
    }

    fn headers(&self) -> Vec<Header> {
        let header = |(name, body): (String, String)| {
            let (path, text) = (self.folder.join(name), format!("{}\n{body}", files::HEADER_MARK));
            let is_written =
                path.is_file() && fs::read(&path).is_ok_and(|it| it == text.as_bytes());
            Header { path, text, is_written }
        };
        let shims = self.shim.iter().flat_map(Platform::headers);
        [("lcd_recorder.h".into(), RECORDER.into())].into_iter().chain(shims).map(header).collect()
    }
}

pub fn run(arguments: Arguments, context: &mut Context) -> anyhow::Result<Status> {
    let headers = arguments.headers();
    for Header { path, text, .. } in headers.iter().filter(|it| !it.is_written) {
        fs::create_dir_all(path.parent().unwrap_or(path))
            .map_err(|error| anyhow!("cannot write {}: {error}", path.display()))?;
        context.outputs.write(path, text.as_bytes())?;
    }
    if context.wants_json() {
        let names = Vec::from_iter(headers.iter().map(|it| it.path.to_string_lossy()));
        context.json(&serde_json::json!({ "files": names }))?;
        return Ok(Status::Success);
    }
    for Header { path, is_written, .. } in headers {
        let done = if is_written { "kept" } else { "wrote" };
        context.line(format_args!("{done} {}", path.display()))?;
    }
    Ok(Status::Success)
}
