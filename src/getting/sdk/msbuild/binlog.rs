//! What only MSBuild's binary log tells: the files that were imported, and the values that properties got.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::{Path, PathBuf};

use flate2::read::GzDecoder;

use super::native;
use crate::base::limits;

/// From this version of the format on, each record says how long it is, so most need not be understood.
const FIRST_WITH_LENGTHS: u32 = 18;
const END: usize = 0;
const PAIRS: usize = 23;
const TEXT: usize = 24;
/// Texts are numbered as they come, from here.
const FIRST_TEXT: usize = 10;
/// A longer text is no path.
const LONGEST_TEXT: usize = 4096;

/// The properties of a project once it is evaluated, by their names in lower case.
pub(super) type Properties = BTreeMap<String, String>;

/// For each project and framework, those of its last evaluation. None from an SDK before 8.0.200.
pub(super) fn properties(log: &Path) -> BTreeMap<(PathBuf, String), Properties> {
    let mut found = BTreeMap::new();
    let keep = |properties: Properties| {
        let value = |name| properties.get(name).cloned().unwrap_or_default();
        found.insert((value("msbuildprojectfullpath").into(), value("targetframework")), properties);
    };
    let _ = File::open(log).and_then(|file| read(BufReader::new(GzDecoder::new(file)), keep));
    found
}

fn read(mut log: impl BufRead, mut keep: impl FnMut(Properties)) -> io::Result<()> {
    let mut versions = [[0; 4]; 2];
    log.read_exact(versions.as_flattened_mut())?;
    if u32::from_le_bytes(versions[0]) < FIRST_WITH_LENGTHS {
        return Ok(());
    }
    let (mut texts, mut room) = (vec![String::new(); FIRST_TEXT], limits::FILE_SIZE as usize);
    loop {
        let kind = number(&mut log)?;
        if kind == END {
            return Ok(());
        }
        let length = number(&mut log)?;
        let mut record = (&mut log).take(length as u64);
        if kind == TEXT {
            let mut text = String::new();
            if length <= LONGEST_TEXT {
                record.read_to_string(&mut text)?;
            }
            room = room.checked_sub(text.len() + size_of::<String>()).ok_or(io::ErrorKind::FileTooLarge)?;
            texts.push(text);
        } else if kind == PAIRS {
            let count = number(&mut record)?;
            let mut text = || number(&mut record).map(|at| texts.get(at).map_or("", String::as_str));
            let pairs = (0..count).map(|_| Ok((text()?, text()?))).collect::<io::Result<Vec<_>>>()?;
            // Other lists hold the metadata of items.
            if pairs.iter().any(|&(name, _)| name == "MSBuildProjectFullPath") {
                keep(pairs.into_iter().map(|(name, value)| (name.to_lowercase(), value.to_owned())).collect());
            }
        }
        io::copy(&mut record, &mut io::sink())?;
    }
}

/// Seven bits to a byte, the lowest first.
fn number(log: &mut impl Read) -> io::Result<usize> {
    let (mut value, mut byte) = (0, [0]);
    for shift in (0..32).step_by(7) {
        log.read_exact(&mut byte)?;
        value |= usize::from(byte[0] & 0x7f) << shift;
        if byte[0] < 0x80 {
            return Ok(value);
        }
    }
    Err(io::ErrorKind::InvalidData.into())
}

/// Every file that any project imported, from the archive beside the log. A name there is a path without its colon.
pub(super) fn imports(archive: &Path) -> Option<Vec<PathBuf>> {
    let archive = zip::ZipArchive::new(File::open(archive).ok()?).ok()?;
    let path = |name: &[u8]| {
        let name = String::from_utf8_lossy(name);
        match name.split_once(['\\', '/']) {
            Some((drive, rest)) if cfg!(windows) && drive.len() == 1 => native(&format!("{drive}:/{rest}")),
            _ if cfg!(windows) => native(&format!("//{}", name.trim_start_matches(['\\', '/']))),
            _ => Path::new("/").join(native(&name)),
        }
    };
    Some(archive.file_names_raw().map(path).collect())
}

#[cfg(fuzzing)]
pub(super) fn fuzz(bytes: &[u8]) {
    let _ = read(bytes, drop);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_projects_properties_are_found_among_records_that_are_not_understood() {
        let mut log = vec![25, 0, 0, 0, 18, 0, 0, 0, 7, 0x80, 1];
        log.extend([0xff; 128]);
        for text in ["MSBuildProjectFullPath", "/A.csproj", "Shared"] {
            log.extend([24, text.len() as u8].into_iter().chain(text.bytes()));
        }
        log.extend([23, 3, 1, 12, 11, 23, 5, 2, 10, 11, 12, 1, 0]);
        let mut found = Vec::new();
        read(&*log, |properties| found.push(properties)).unwrap();
        assert_eq!(format!("{found:?}"), r#"[{"msbuildprojectfullpath": "/A.csproj", "shared": ""}]"#);
        assert!((8..log.len()).all(|length| read(&log[..length], drop).is_err()));
    }
}
