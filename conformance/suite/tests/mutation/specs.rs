//! The YAML of one module and its controllers, open to change.

use std::{fs, path::Path};

use lcdspec_model::{Catalogue, Error, Module};
use serde_yaml::Value;

/// Each file's path in `specs/` and its content: the module, its controller, then the parents.
#[derive(Clone, PartialEq)]
pub struct Specs {
    id: String,
    files: Vec<(String, Value)>,
}

impl Specs {
    pub fn of(id: &str) -> Self {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../specs");
        let (mut files, mut next) = (Vec::new(), Some(format!("modules/{id}.yaml")));
        while let Some(path) = next {
            let text = fs::read_to_string(folder.join(&path)).unwrap();
            let file: Value = serde_yaml::from_str(&text).unwrap();
            let controller = file["controller"].as_str().or(file["extends"].as_str());
            next = controller.map(|name| format!("controllers/{name}.yaml"));
            files.push((path, file));
        }
        Self { id: id.into(), files }
    }

    /// What the nearest file has at a path.
    pub fn get(&self, path: &str) -> Option<Value> {
        let mut found = None;
        self.edited(path, |value| _ = found.get_or_insert(value.clone()));
        found
    }

    /// A copy with an edit made at a path in every file that has it. A fact that is written twice
    /// is so changed twice, or the true copy would overrule the false one.
    ///
    /// Keys are joined by dots. A list takes an index, and any other key applies to all its items.
    pub fn edited(&self, path: &str, mut edit: impl FnMut(&mut Value)) -> Self {
        let (mut copy, keys) = (self.clone(), path.split('.').collect::<Vec<_>>());
        // A child's flows and memory replace its parent's, and need not have their shape.
        let count = if ["init", "memory"].contains(&keys[0]) { 1 } else { usize::MAX };
        let files = copy.files.iter_mut().filter(|(_, file)| file.get(keys[0]).is_some());
        files.take(count).for_each(|(_, file)| visit(file, &keys, &mut edit));
        copy
    }

    /// Loads them as a user's specs would be, with every check; `None` if a check refuses them.
    pub fn load(&self) -> Option<Module> {
        let folder = tempfile::tempdir().unwrap();
        for (path, file) in &self.files {
            let path = folder.path().join(path);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, serde_yaml::to_string(file).unwrap()).unwrap();
        }
        match Catalogue::with_folder(folder.path()).module(&self.id) {
            Ok(module) => Some(module),
            Err(Error::Invalid(_)) => None,
            Err(error) => panic!("{error}"),
        }
    }
}

fn visit(value: &mut Value, keys: &[&str], edit: &mut impl FnMut(&mut Value)) {
    let [key, rest @ ..] = keys else { return edit(value) };
    let child = match (value, key.parse::<usize>()) {
        (Value::Sequence(items), Err(_)) => {
            return items.iter_mut().for_each(|item| visit(item, keys, edit));
        }
        (value, Ok(index)) => value.get_mut(index),
        (value, Err(_)) => value.get_mut(*key),
    };
    if let Some(child) = child {
        visit(child, rest, edit);
    }
}
