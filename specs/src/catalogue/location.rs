//! Where spec files are, and how one file finds another.

use std::{
    borrow::Cow,
    fs,
    io::{self, Read},
    path::{Path, PathBuf},
};

use super::Error;
use crate::{
    format::Kind,
    load::{Document, limits},
};

const BUILT_IN: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/built_in.rs"));

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Location {
    BuiltIn(&'static str, &'static [u8]),
    Disk(PathBuf),
}

impl Location {
    pub fn built_in(kind: Kind) -> impl Iterator<Item = Self> {
        BUILT_IN
            .iter()
            .filter(move |(path, _)| path.starts_with(&kind.folder()))
            .map(|(path, bytes)| Self::BuiltIn(path, bytes))
    }

    /// The specs directly in a folder; none if there is no such folder.
    pub fn in_folder(folder: &Path) -> impl Iterator<Item = Self> + use<> {
        let folder = if folder.as_os_str().is_empty() { Path::new(".") } else { folder };
        entries(folder)
            .unwrap_or_default()
            .into_iter()
            .filter(|path| is_yaml_file(path))
            .map(Self::Disk)
    }

    /// The file itself, or every spec below the folder.
    pub fn under(path: &Path) -> Result<Vec<Self>, Error> {
        if !path.is_dir() {
            return Ok(vec![Self::Disk(path.into())]);
        }
        let mut found = Vec::new();
        for entry in entries(path).map_err(|source| Error::Io { path: path.into(), source })? {
            let is_plain_folder =
                entry.is_dir() && !entry.is_symlink() && !entry.ends_with("target");
            if is_plain_folder || is_yaml_file(&entry) {
                found.extend(Self::under(&entry)?);
            }
        }
        Ok(found)
    }

    pub fn path(&self) -> Option<&Path> {
        match self {
            Self::BuiltIn(..) => None,
            Self::Disk(path) => Some(path),
        }
    }

    /// The name that the catalogue knows it by.
    pub fn id(&self) -> String {
        let path = match self {
            Self::BuiltIn(path, _) => Path::new(path),
            Self::Disk(path) => path,
        };
        path.file_stem().unwrap_or_default().to_string_lossy().to_lowercase()
    }

    pub fn label(&self) -> String {
        match self {
            Self::BuiltIn(path, _) => format!("built-in/{path}"),
            Self::Disk(path) => path.display().to_string(),
        }
    }

    /// What it describes, if it can be read that far.
    pub fn kind(&self) -> Option<Kind> {
        Document::read("", &self.bytes().ok()?).ok().map(|document| document.kind)
    }

    /// The content, cut off just past the size limit.
    pub fn bytes(&self) -> Result<Cow<'static, [u8]>, Error> {
        match self {
            Self::BuiltIn(_, bytes) => Ok(Cow::Borrowed(bytes)),
            Self::Disk(path) => {
                let mut bytes = Vec::new();
                let read = fs::File::open(path).and_then(|file| {
                    file.take(limits::FILE_SIZE as u64 + 1).read_to_end(&mut bytes)
                });
                read.map(|_| bytes.into())
                    .map_err(|source| Error::Io { path: path.clone(), source })
            }
        }
    }
}

/// Whether a reference is a path rather than a catalogue name.
pub(crate) fn is_path(reference: &str) -> bool {
    reference.contains(['/', '\\']) || reference.starts_with('.') || is_yaml(Path::new(reference))
}

/// A link that leads nowhere counts, so that it is reported.
fn is_yaml_file(path: &Path) -> bool {
    is_yaml(path) && (path.is_file() || !path.exists())
}

fn is_yaml(path: &Path) -> bool {
    path.extension().is_some_and(|extension| {
        extension.eq_ignore_ascii_case("yaml") || extension.eq_ignore_ascii_case("yml")
    })
}

/// A folder's entries in order, less the hidden ones.
fn entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        if !entry.file_name().as_encoded_bytes().starts_with(b".") {
            paths.push(entry.path());
        }
    }
    paths.sort();
    Ok(paths)
}
