//! The course of a run that writes one file: skip it if it would repeat the last, or else render, put and record it.

use std::io::Write;
use std::path::Path;
use std::sync::Arc;

use flate2::Compression;
use flate2::write::GzEncoder;

use super::depfile::Depfile;
use super::draft::{Draft, slices};
use super::file::{Begun, Destination};
use super::ledger::{self, Checksum, Ledger};
use super::options::Rule;
use super::protect::{self, FilesRead, Handwork};
use super::report::{Outcome, Rendered};
use super::workspace::Site;
use super::{Output, Report};
use crate::base::input::{Journal, Observations, Stamp};
use crate::{Error, ErrorKind, Result};

/// Names that promise a packing that dllmeta does not write.
const ARCHIVES: [&str; 8] = ["zip", "tar", "tgz", "bz2", "xz", "zst", "br", "7z"];

/// Whether people are meant to edit the file, so that what is in its place may be their work.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Edits {
    Kept,
    Replaced,
    /// As `Replaced`, and no ledger is left beside the file.
    Unrecorded,
}

pub(super) fn fill(
    output: &Output,
    key: Option<u64>,
    edits: Edits,
    render: impl FnOnce(&Arc<Journal>, &mut Draft) -> Result<String>,
) -> Result<Report> {
    if output.batch.is_some() {
        return Err(super::batch_run::misused());
    } else if ARCHIVES.contains(&output.ending().as_str()) {
        let error =
            Error::file(ErrorKind::Usage, &output.path, "is named like an archive, which dllmeta does not write");
        return Err(error.with_help("for a compressed file, end its name in .gz"));
    }
    let depfile = Depfile::of(output, &output.path)?;
    depfile.refuse_outputs(&output.path, |name| name.is_empty())?;
    let Outcome { report, observations } = render_file(output, key, edits, &depfile, render)?;
    depfile.write(|| Rule::for_file(output, &observations))?;
    depfile.set_times();
    Ok(report)
}

fn render_file(
    output: &Output,
    key: Option<u64>,
    edits: Edits,
    depfile: &Depfile,
    render: impl FnOnce(&Arc<Journal>, &mut Draft) -> Result<String>,
) -> Result<Outcome> {
    let destination = Destination::new(&output.path)?;
    destination.file().into_iter().try_for_each(protect::refuse_kinds_of_input)?;
    let earlier = destination.file().map(|path| Earlier { path, ledger: Ledger::load(Site::beside(path).path()) });
    if let Some(Earlier { path, ledger }) = &earlier
        && let Some(run) = ledger.repeated_run(key, |_| path.to_path_buf()).filter(|_| !Site::beside(path).is_used())
    {
        depfile.refuse_inputs(&run.observations)?;
        return Ok(run.into());
    }

    let (mut begun, mut checksum) = (None, (edits == Edits::Kept).then(Checksum::default));
    let place = destination.file().filter(|_| !output.check && !output.is_compressed());
    let mut append = place.map(|path| {
        |parts: &[&[u8]]| {
            checksum.iter_mut().for_each(|checksum| checksum.add(parts));
            let file = begun.take().map_or_else(|| Begun::new(path), Ok);
            file.and_then(|file| begun.insert(file).append(parts)).map_err(|cause| Error::io("write", path, &cause))
        }
    });
    let mut draft = place.zip(append.as_mut()).map_or_else(Draft::default, |(path, append)| Draft::new(path, append));
    let ((), rendered) = Rendered::by(key, |journal| Ok(((), render(journal, &mut draft)?)))?;
    let rest = if output.is_compressed() { vec![compressed(&output.path, &draft.parts())?] } else { draft.into_rest() };
    let rest = slices(&rest);
    let is_as_wanted = || begun.is_none() && destination.holding(&rest).is_some();
    let observations = rendered.journal.observations();
    depfile.refuse_inputs(&observations)?;
    earlier.iter().try_for_each(|earlier| earlier.refuse_input(&observations, edits, is_as_wanted))?;
    if output.check {
        return Ok(rendered.outcome(Vec::from_iter((!is_as_wanted()).then(|| output.path.clone())), Vec::new()));
    }

    let mut kept = None;
    let keep_handwork = || {
        let handwork = earlier.as_ref().filter(|_| edits == Edits::Kept).map(Earlier::handwork).transpose()?;
        kept = handwork.flatten().map(|handwork| handwork.keep()).transpose()?;
        Ok(())
    };
    let put = match begun {
        Some(begun) => begun.put(&rest, keep_handwork)?,
        None => destination.put(&rest, keep_handwork)?,
    };
    if let Some(Earlier { ledger, .. }) = earlier.filter(|own| edits != Edits::Unrecorded && !own.ledger.is_later()) {
        let run = rendered.to_run(put.stamp.map(|stamp| vec![stamp]));
        let name = output.path.file_name().unwrap_or_default().to_string_lossy();
        checksum.iter_mut().for_each(|checksum| checksum.add(&rest));
        let bytes = ledger::encode_one(&name, checksum, run.as_ref());
        // Without this ledger a run takes longer, or keeps a needless copy, so a failure to write it is none.
        let _ = Destination::File(ledger.path).put(&[&bytes], || Ok(()));
    }
    let mut outcome = rendered.outcome(Vec::from_iter(put.is_changed.then(|| output.path.clone())), Vec::new());
    let help = "--mappings applies its edits; a file that no export writes to is the best place for them";
    outcome.report.warnings.extend(kept.map(|warning| warning.with_help(help)));
    Ok(outcome)
}

/// What may be in the file's place, and the record of the last run that wrote there.
struct Earlier<'a> {
    path: &'a Path,
    ledger: Ledger,
}

impl Earlier<'_> {
    fn refuse_input(&self, observations: &Observations, edits: Edits, is_as_wanted: impl Fn() -> bool) -> Result<()> {
        let Some(name) = FilesRead::new(observations).name_of(self.path, Stamp::of(self.path)) else { return Ok(()) };
        // An output that lies in an input folder is come across by the next run, and is no input for that.
        let was_come_across =
            edits == Edits::Replaced && name.parent().is_some_and(|folder| observations.listed(folder));
        if was_come_across && (self.ledger.files().next().is_some() || is_as_wanted()) {
            return Ok(());
        }
        Err(protect::is_an_input(self.path))
    }

    /// The file, unless it is absent, empty or just as a run left it.
    fn handwork(&self) -> Result<Option<Handwork>> {
        if Stamp::of(self.path).is_none_or(|stamp| self.ledger.stamps().contains(&stamp)) {
            return Ok(None);
        }
        let content = Journal::default().read(self.path)?.into_vec();
        let reason = match self.ledger.has_checksum_of(&content) {
            Some(true) => return Ok(None),
            _ if content.is_empty() => return Ok(None),
            Some(false) => "was changed since dllmeta wrote it",
            None => "may hold edits",
        };
        Ok(Some(Handwork { path: self.path.to_owned(), content, reason }))
    }
}

fn compressed(path: &Path, parts: &[&[u8]]) -> Result<Vec<u8>> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
    let written = parts.iter().try_for_each(|part| encoder.write_all(part));
    written.and_then(|()| encoder.finish()).map_err(|cause| Error::io("compress", path, &cause))
}
