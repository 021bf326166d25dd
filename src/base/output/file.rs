//! One file: whether it holds some bytes already, and how to put them there whole.

use std::fs::{self, File, Metadata};
use std::io::{self, BufRead, BufReader, IoSlice, Write};
use std::path::{Component, Path, PathBuf, Prefix};

use super::workspace::{Site, Stage, Workspace};
use crate::base::input::Stamp;
use crate::base::rename;
use crate::{Error, Result};

/// The file's stamp, if its content is `parts`. `metadata` is from before this call, so a write during it will show.
pub(super) fn holding(path: &Path, metadata: &Metadata, parts: &[&[u8]]) -> Option<Stamp> {
    if !metadata.is_file() || metadata.len() != parts.iter().map(|part| part.len() as u64).sum::<u64>() {
        return None;
    }
    goes_on_with(&mut reader(path)?, parts).then(|| Stamp::new(metadata))
}

pub(super) fn reader(path: &Path) -> Option<BufReader<File>> {
    File::open(path).ok().map(|file| BufReader::with_capacity(64 << 10, file))
}

/// Whether these are the file's next bytes.
pub(super) fn goes_on_with(file: &mut BufReader<File>, parts: &[&[u8]]) -> bool {
    parts.iter().copied().all(|mut part| {
        while !part.is_empty() {
            let next = file.fill_buf().unwrap_or_default();
            let length = next.len().min(part.len());
            if length == 0 || next[..length] != part[..length] {
                return false;
            }
            file.consume(length);
            part = &part[length..];
        }
        true
    })
}

/// Makes a file that must not exist yet.
pub(super) fn create(path: &Path, parts: &[&[u8]]) -> io::Result<Stamp> {
    finish(File::create_new(path)?, parts)
}

/// Writes the end of a new file. There is no `fsync`: the aim is to survive a killed process, not a power cut.
pub(super) fn finish(mut file: File, parts: &[&[u8]]) -> io::Result<Stamp> {
    append(&mut file, parts)?;
    Ok(Stamp::new(&file.metadata()?))
}

pub(super) fn append(file: &mut File, parts: &[&[u8]]) -> io::Result<()> {
    let mut slices: Vec<_> = parts.iter().filter(|part| !part.is_empty()).map(|part| IoSlice::new(part)).collect();
    let mut rest = &mut slices[..];
    while !rest.is_empty() {
        match file.write_vectored(rest) {
            Ok(0) => return Err(io::ErrorKind::WriteZero.into()),
            Ok(written) => IoSlice::advance_slices(&mut rest, written),
            Err(cause) if cause.kind() == io::ErrorKind::Interrupted => {}
            Err(cause) => return Err(cause),
        }
    }
    Ok(())
}

/// The stamp of a file that had `earlier` before it was renamed. If more than that has happened it stays `earlier`,
/// which the next run will find untrue.
pub(super) fn stamp_after_rename(path: &Path, earlier: Stamp) -> Stamp {
    Stamp::of(path).filter(|now| now.is_renamed(earlier)).unwrap_or(earlier)
}

/// A single file that the user named.
pub(super) enum Destination {
    /// Where its links lead, so that they stay links.
    File(PathBuf),
    /// A pipe or a device, which a rename must not replace.
    Stream(PathBuf),
    StandardOutput,
}

/// What [`Destination::put`] did.
pub(super) struct Put {
    pub(super) is_changed: bool,
    /// If it can be trusted to show any later change.
    pub(super) stamp: Option<Stamp>,
}

impl Put {
    fn new(stage: &Stage, is_changed: bool, stamp: Stamp) -> Self {
        Self { is_changed, stamp: stage.outlasts([stamp]).then_some(stamp) }
    }
}

/// The start of a single file, which lies beside its place. No other run can write there meanwhile.
pub(super) struct Begun<'a> {
    path: &'a Path,
    file: File,
    workspace: Workspace,
}

impl<'a> Begun<'a> {
    pub(super) fn new(path: &'a Path) -> io::Result<Self> {
        let workspace = Workspace::open(&Site::beside(path))?;
        Ok(Self { path, file: workspace.with(|stage| File::create_new(staged(stage)))??, workspace })
    }

    pub(super) fn append(&mut self, parts: &[&[u8]]) -> io::Result<()> {
        self.workspace.with(|_| append(&mut self.file, parts))?
    }

    /// As [`Destination::put`], with the end of the file.
    pub(super) fn put(self, rest: &[&[u8]], before_change: impl FnOnce() -> Result<()>) -> Result<Put> {
        let Self { path, file, workspace } = self;
        let put = |stage: &Stage| {
            let written = finish(file, rest);
            // Another run may have put the same there, while this one waited for it.
            let unchanged = written.is_ok().then(|| holding_copy(path, &staged(stage))).flatten();
            let stamp = unchanged.map_or_else(|| replace(stage, path, written, before_change), Ok)?;
            Ok(Put::new(stage, unchanged.is_none(), stamp))
        };
        workspace.with(put).map_err(|cause| Error::io("write", path, &cause))?
    }
}

/// As [`holding`], for the content of another file.
fn holding_copy(path: &Path, other: &Path) -> Option<Stamp> {
    let metadata = path.metadata().ok().filter(|own| other.metadata().is_ok_and(|other| other.len() == own.len()))?;
    holding(path, &metadata, &[&fs::read(other).ok()?])
}

impl Destination {
    pub(super) fn new(path: &Path) -> Result<Self> {
        if is_standard_output(path) {
            return Ok(Self::StandardOutput);
        } else if path.is_dir() || path.file_name().is_none() {
            return Err(Error::file(crate::ErrorKind::Usage, path, "is a folder, but a file is to be written there"));
        }
        // These are links to a regular file when the shell redirects to one.
        let is_descriptor = ["/dev/stdout", "/dev/stderr", "/dev/fd", "/proc"].iter().any(|own| path.starts_with(own));
        // Windows has no metadata for `NUL` and its like.
        let is_device = cfg!(windows) && std::path::absolute(path).is_ok_and(|path| is_windows_device(&path));
        if is_descriptor || is_device || path.metadata().is_ok_and(|metadata| !metadata.is_file()) {
            return Ok(Self::Stream(path.to_owned()));
        }
        let target = |link: &PathBuf| Some(link.parent()?.join(link.read_link().ok()?));
        let chain = std::iter::successors(Some(path.to_owned()), target).take(40);
        Ok(Self::File(chain.last().unwrap_or_default()))
    }

    pub(super) fn file(&self) -> Option<&Path> {
        if let Self::File(path) = self { Some(path) } else { None }
    }

    /// The stamp of the file, if it has this content.
    pub(super) fn holding(&self, content: &[&[u8]]) -> Option<Stamp> {
        let path = self.file()?;
        holding(path, &path.metadata().ok()?, content)
    }

    /// `before_change` is called just before a file with other content takes the place, while no other run can write.
    pub(super) fn put(&self, content: &[&[u8]], before_change: impl FnOnce() -> Result<()>) -> Result<Put> {
        let path = match self {
            Self::File(path) => path,
            Self::Stream(path) => return stream(path, File::options().append(true).open(path), content),
            Self::StandardOutput => return stream("to standard output".as_ref(), Ok(io::stdout().lock()), content),
        };
        let site = Site::beside(path);
        if let Some(stamp) = self.holding(content).filter(|_| !site.is_used()) {
            return Ok(Put { is_changed: false, stamp: Some(stamp).filter(|stamp| !stamp.is_recent()) });
        }
        let put = |stage: &Stage| {
            let unchanged = self.holding(content);
            let write = || create(&staged(stage), content);
            let stamp = unchanged.map_or_else(|| replace(stage, path, write(), before_change), Ok)?;
            Ok(Put::new(stage, unchanged.is_none(), stamp))
        };
        let put = Workspace::open(&site).and_then(|workspace| workspace.with(put));
        put.map_err(|cause| Error::io("write", path, &cause))?
    }
}

pub(super) fn is_standard_output(path: &Path) -> bool {
    path.as_os_str() == "-"
}

fn is_windows_device(path: &Path) -> bool {
    matches!(path.components().next(), Some(Component::Prefix(start)) if matches!(start.kind(), Prefix::DeviceNS(_)))
}

fn staged(stage: &Stage) -> PathBuf {
    stage.folder().join("new")
}

/// `written` is how it went with the [`staged`] file.
fn replace(
    stage: &Stage,
    path: &Path,
    written: io::Result<Stamp>,
    before_change: impl FnOnce() -> Result<()>,
) -> Result<Stamp> {
    let failed = |cause| Error::io("write", path, &cause);
    let (staged, stamp) = (staged(stage), written.map_err(failed)?);
    if let Ok(earlier) = path.metadata() {
        let _ = fs::set_permissions(&staged, earlier.permissions());
    }
    before_change()?;
    rename(&staged, path).map_err(failed)?;
    Ok(stamp_after_rename(path, stamp))
}

fn stream(name: &Path, out: io::Result<impl Write>, content: &[&[u8]]) -> Result<Put> {
    match out.and_then(|mut out| content.iter().try_for_each(|part| out.write_all(part)).and_then(|()| out.flush())) {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => Err(Error::io("write", name, &cause)),
        _ => Ok(Put { is_changed: true, stamp: None }),
    }
}
