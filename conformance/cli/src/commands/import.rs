use std::{
    fs::OpenOptions,
    io::{self, Write},
    path::{Path, PathBuf},
};

use anyhow::{anyhow, ensure};
use lcdspec_import::{Compared, Draft, Outcome};
use serde_json::json;

use crate::{
    context::{Context, Status},
    files,
    print::{self, plural},
};

/// Drafts a spec from a datasheet, or compares a datasheet with a spec
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  lcdspec import sheet.pdf --out panel.yaml\n  lcdspec import sheet.txt --against jhd204a"
)]
pub struct Arguments {
    /// The datasheet: a PDF with a text layer, or text
    file: PathBuf,

    /// Where to write the draft; by default, standard output
    #[arg(long, value_name = "DRAFT.yaml")]
    out: Option<PathBuf>,

    /// Replace the draft if it exists
    #[arg(long, requires = "out")]
    force: bool,

    /// Compare the datasheet with this spec, and fail if a value differs
    #[arg(long, value_name = "MODULE")]
    against: Option<String>,
}

pub fn run(arguments: Arguments, context: &mut Context) -> anyhow::Result<Status> {
    let Arguments { file, out, force, against } = arguments;
    let module = against.map(|name| context.catalogue.module(&name)).transpose()?;
    let draft = match Draft::from_file(&file) {
        Ok(draft) => draft,
        Err(error) => return refuse(context, &file, &error),
    };
    if let Some(out) = &out {
        ensure!(
            out.canonicalize().ok() != Some(file.canonicalize().unwrap_or(file.clone())),
            "{} is the datasheet itself; name another file for the draft",
            out.display()
        );
        save(out, &draft.to_yaml(), force)?;
    }
    let compared = module.map(|module| draft.compare(&module.sheet));
    if context.wants_json() {
        context.json(&json!({
            "found": draft.found(),
            "missing": draft.missing(),
            "contradictions": draft.contradictions(),
            "compared": compared,
        }))?;
    } else if let Some(compared) = &compared {
        print_comparison(context, compared)?;
    } else if let Some(out) = &out {
        print_summary(context, &draft, out)?;
    } else {
        context.line(draft.to_yaml().trim_end())?;
    }
    for found in draft.contradictions() {
        print::note(format_args!("contradiction in {}: {}", found.key, found.message));
    }
    let differs = compared.iter().flatten().any(|value| value.outcome == Outcome::Differs);
    Ok(Status::failing_if(differs))
}

fn refuse(
    context: &mut Context,
    file: &Path,
    error: &lcdspec_import::Error,
) -> anyhow::Result<Status> {
    let message = format!("{}: {error}", file.display());
    ensure!(error.is_bad_input(), message);
    print::note(format_args!("error: {message}"));
    if context.wants_json() {
        context.json(&json!({ "error": message }))?;
    }
    Ok(Status::Failure)
}

fn save(path: &Path, yaml: &str, force: bool) -> anyhow::Result<()> {
    if force {
        return files::write(path, yaml.as_bytes());
    }
    let created = OpenOptions::new().write(true).create_new(true).open(path);
    created.and_then(|mut file| file.write_all(yaml.as_bytes())).map_err(|error| {
        match error.kind() {
            io::ErrorKind::AlreadyExists => {
                anyhow!("{} exists; pass --force to replace it", path.display())
            }
            _ => anyhow!("cannot write {}: {error}", path.display()),
        }
    })
}

fn print_summary(context: &mut Context, draft: &Draft, out: &Path) -> io::Result<()> {
    let (found, missing) = (draft.found(), draft.missing());
    let size = found.columns.zip(found.rows).map(|(columns, rows)| format!("{columns}x{rows}"));
    let pins = (!found.pins.is_empty()).then(|| plural(found.pins.len(), "pin"));
    let facts: Vec<_> = [found.name, size, found.controller, pins].into_iter().flatten().collect();
    context.line(format_args!("Wrote {}: {}", out.display(), facts.join(", ")))?;
    context.line(format_args!(
        "{} left open, which `lcdspec check` lists too:",
        plural(missing.len(), "value")
    ))?;
    print::table(context, missing.into_iter().map(|value| [value.key, value.reason]))
}

fn print_comparison(context: &mut Context, compared: &[Compared]) -> io::Result<()> {
    let with = |outcome| compared.iter().filter(move |value| value.outcome == outcome);
    for (outcome, title) in [
        (Outcome::NotFound, "Not checked, since they were not found in the sheet"),
        (Outcome::Open, "Not checked, since the sheet leaves them open"),
        (Outcome::NotInSpec, "In the sheet only"),
        (Outcome::Corrected, "Corrected by an erratum"),
        (Outcome::Differs, "Different"),
    ] {
        if with(outcome).next().is_some() {
            context.line(format_args!("{title}:"))?;
            print::table(context, with(outcome).map(row))?;
        }
    }
    let unchecked = with(Outcome::NotFound).chain(with(Outcome::Open)).count();
    let (same, different) = (with(Outcome::Same).count(), with(Outcome::Differs).count());
    context.line(format_args!("{same} the same, {different} different, {unchecked} not checked"))
}

fn row(value: &Compared) -> [String; 3] {
    let place = value.place.map(|place| format!(" ({place})")).unwrap_or_default();
    [
        value.key.clone(),
        value.spec.as_ref().map(|spec| format!("spec: {spec}")).unwrap_or_default(),
        value.sheet.as_ref().map(|sheet| format!("sheet: {sheet}{place}")).unwrap_or_default(),
    ]
}
