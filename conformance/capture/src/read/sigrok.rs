//! sigrok session files: a ZIP archive of settings and raw samples.

use std::{
    collections::BTreeMap,
    io::{Read, Seek},
};

use zip::ZipArchive;

use super::{
    Batcher, Body, Ending, Header, ReadOptions, Recording, Sample, Selection, Signal,
    lines::to_text, selected,
};
use crate::{Error, SampleRate, quoted, time::TOO_LATE};

const METADATA: &str = "metadata";
const LARGEST_METADATA: u64 = 1 << 20;
const LARGEST_SAMPLE: usize = 128;
const SAMPLES_PER_READ: usize = 256 << 10;
/// A stretch of this many samples is first compared whole, since most hold no change.
const SAMPLES_PER_STRETCH: usize = 128;

struct Session<R> {
    archive: ZipArchive<R>,
    members: Vec<String>,
    sample_bytes: usize,
    rate: SampleRate,
}

pub(super) fn open<'a>(
    source: impl Read + Seek + Send + 'a,
    options: &ReadOptions,
) -> Result<Recording<'a>, Error> {
    let mut archive = ZipArchive::new(source).map_err(|error| {
        Error::at("the archive's index", format!("the file is truncated or damaged ({error})"))
    })?;
    let settings = settings(&mut archive)?;
    let setting = |key: &str| {
        let missing = || Error::at(METADATA, format!("there is no `{key}`"));
        settings.get(key).ok_or_else(missing)
    };
    let members = members(&archive, setting("capturefile")?)?;
    check_size(&mut archive, &members, options.max_unpacked_bytes)?;

    let unit = setting("unitsize")?;
    let sample_bytes = (unit.parse().ok().filter(|bytes| (1..=LARGEST_SAMPLE).contains(bytes)))
        .ok_or_else(|| Error::at(METADATA, format!("{} is not a unitsize", quoted(unit))))?;
    let rate = match (options.sample_rate, settings.get("samplerate")) {
        (Some(rate), _) => rate,
        (None, Some(text)) => text.parse().map_err(|cause: String| Error::at(METADATA, cause))?,
        (None, None) => {
            return Err(Error::at(METADATA, "there is no `samplerate`; give --sample-rate"));
        }
    };
    let probe = |bit| Some(Signal::wire(settings.get(&format!("probe{}", bit + 1))?, bit));
    let signals = (0..sample_bytes * 8).filter_map(probe).collect();
    let header = Header { signals, resolution: Some(rate.period()), notes: Vec::new() };
    Ok(Recording { header, body: Box::new(Session { archive, members, sample_bytes, rate }) })
}

/// The keys and values of the first device.
fn settings(archive: &mut ZipArchive<impl Read + Seek>) -> Result<BTreeMap<String, String>, Error> {
    if archive.index_for_name(METADATA).is_none() {
        let cause = "there is no `metadata`, so this is not a sigrok session; \
                     from other analysers, export CSV or VCD";
        return Err(Error::at("the archive's index", cause));
    }
    let mut bytes = Vec::new();
    let member = archive.by_name(METADATA).map_err(|error| damaged(METADATA, error))?;
    let read = member.take(LARGEST_METADATA + 1).read_to_end(&mut bytes);
    if read.map_err(|error| damaged(METADATA, error))? as u64 > LARGEST_METADATA {
        return Err(Error::at(METADATA, "it is past the limit of 1 MiB"));
    }
    let mut settings = BTreeMap::new();
    for (key, value) in to_text(&bytes).lines().filter_map(|line| line.split_once('=')) {
        settings.entry(key.trim().to_owned()).or_insert_with(|| value.trim().replace("\\s", " "));
    }
    Ok(settings)
}

/// The members that hold samples, in order: `logic-1-1`, `logic-1-2`, or in old files `logic-1`.
fn members(archive: &ZipArchive<impl Read + Seek>, stem: &str) -> Result<Vec<String>, Error> {
    if archive.index_for_name(stem).is_some() {
        return Ok(vec![stem.into()]);
    }
    let is_part = |name: &str| {
        let number = name.strip_prefix(stem).and_then(|rest| rest.strip_prefix('-'));
        number.is_some_and(|number| number.parse::<u32>().is_ok())
    };
    let count = archive.file_names().flatten().filter(|name| is_part(name)).count().max(1);
    let names: Vec<_> = (1..=count).map(|number| format!("{stem}-{number}")).collect();
    match names.iter().find(|name| archive.index_for_name(name).is_none()) {
        Some(name) => Err(Error::at(quoted(name), "these samples are missing from the archive")),
        None => Ok(names),
    }
}

fn check_size(
    archive: &mut ZipArchive<impl Read + Seek>,
    members: &[String],
    limit: u64,
) -> Result<(), Error> {
    let mut total = 0u64;
    for name in members {
        let member = archive.by_name(name).map_err(|error| damaged(name, error))?;
        total = total.saturating_add(member.size());
        if total > limit {
            let cause = format!(
                "the archive unpacks to more than the size limit of {} MiB; \
                 raise it with --max-unpacked if you trust the file",
                limit >> 20
            );
            return Err(Error::at(quoted(name), cause));
        }
    }
    Ok(())
}

fn damaged(member: &str, error: impl std::fmt::Display) -> Error {
    Error::at(quoted(member), format!("the archive is damaged ({error})"))
}

impl<R: Read + Seek> Body for Session<R> {
    fn read(&mut self, selection: &Selection, out: &mut Batcher) -> Result<Ending, Error> {
        let mut scanner = Scanner::new(selection, self.sample_bytes, self.rate);
        let mut buffer = vec![0; SAMPLES_PER_READ * self.sample_bytes.min(4)];
        let mut filled = 0;
        for name in &self.members {
            let mut member = self.archive.by_name(name).map_err(|error| damaged(name, error))?;
            // The size limit was checked against the index, so the index must not lie.
            let mut promised = member.size();
            while out.is_wanted {
                let read = member.read(&mut buffer[filled..]).map_err(|e| damaged(name, e))?;
                if read == 0 {
                    break;
                }
                promised = (promised.checked_sub(read as u64))
                    .ok_or_else(|| damaged(name, "it is larger than its stated size"))?;
                filled += read;
                let whole = filled - filled % self.sample_bytes;
                scanner.scan(&buffer[..whole], out).ok_or_else(|| damaged(name, TOO_LATE))?;
                buffer.copy_within(whole..filled, 0);
                filled -= whole;
            }
        }
        let last = self.members.last().map_or("", String::as_str);
        if filled > 0 && out.is_wanted {
            return Err(damaged(last, "it ends in the middle of a sample"));
        }
        let at = self.rate.time_of(scanner.count).ok_or_else(|| damaged(last, TOO_LATE))?;
        Ok(Ending { at, unfinished_line: None })
    }
}

/// Finds the changes in raw samples.
struct Scanner {
    /// For each byte of a sample that matters, the levels that each of its values stands for.
    tables: Vec<(usize, [u16; 256])>,
    sample_bytes: usize,
    rate: SampleRate,
    count: u64,
    levels: Option<u16>,
}

impl Scanner {
    fn new(selection: &Selection, sample_bytes: usize, rate: SampleRate) -> Self {
        let mut tables = BTreeMap::new();
        for (channel, slot) in selected(selection).filter(|(each, _)| each.net < sample_bytes * 8) {
            let table = tables.entry(channel.net / 8).or_insert([0; 256]);
            for value in (0..256).filter(|value| value >> (channel.net % 8) & 1 == 1) {
                table[value] |= slot;
            }
        }
        Self { tables: tables.into_iter().collect(), sample_bytes, rate, count: 0, levels: None }
    }

    /// Fails only if the recording is too long.
    fn scan(&mut self, bytes: &[u8], out: &mut Batcher) -> Option<()> {
        let size = self.sample_bytes;
        for stretch in bytes.chunks(SAMPLES_PER_STRETCH * size) {
            let is_steady = stretch[size..] == stretch[..stretch.len() - size];
            let distinct = if is_steady { &stretch[..size] } else { stretch };
            for (index, raw) in (self.count..).zip(distinct.chunks_exact(size)) {
                let high = (self.tables.iter())
                    .fold(0, |high, (byte, table)| high | table[usize::from(raw[*byte])]);
                if self.levels.replace(high) != Some(high) {
                    out.push(Sample { at: self.rate.time_of(index)?, high, ..Sample::default() });
                }
            }
            self.count += (stretch.len() / size) as u64;
        }
        Some(())
    }
}
