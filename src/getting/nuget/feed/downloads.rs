//! The packages that were downloaded, each whole or absent: `ID/VERSION.nupkg` in our own cache folder.

use std::io::{self, Cursor, Read};
use std::path::{Path, PathBuf};
use std::sync::Once;

use zip::ZipArchive;

use super::hash::Hash;
use super::receipt::{Origin, Receipt};
use crate::base::input::{Directory, Journal, Listener, Progress, Stamp};
use crate::base::limits;
use crate::getting::http::{self, Cause, Failure, Partial, Response};
use crate::getting::nuget::files::Manifest;
use crate::getting::nuget::request::Id;
use crate::getting::nuget::version::Version;
use crate::{Error, ErrorKind, Warning};

/// Its number is the version of the layout. Partial files lie directly in it, where any later run finds them.
const FOLDER: &str = "packages-1";

const CHOOSE_FOLDER: &str = "set DLLMETA_CACHE to a folder for downloads";

/// Bytes that are unpacked to check one package. An entry past them is checked when it is read.
const CHECKED_SIZE: u64 = 4 * limits::FILE_SIZE;

pub(in crate::getting::nuget) struct Downloads {
    progress: Listener,
    clearing: Once,
}

impl Downloads {
    pub(in crate::getting::nuget) fn new(progress: Listener) -> Self {
        Self { progress, clearing: Once::new() }
    }

    pub(in crate::getting::nuget) fn versions(&self, journal: &Journal, id: &Id) -> Vec<Version> {
        let folder = self.folder(journal).map(|folder| Directory::on_disk(folder.join(&id.lower)));
        let files = folder.and_then(|folder| folder.files(journal, &["nupkg"]).ok());
        files.iter().flatten().filter_map(|file| Version::parse(file.path().file_stem()?.to_str()?)).collect()
    }

    /// The package, and its source if that is known. `None` also for a damaged file, which costs only a download.
    pub(in crate::getting::nuget) fn open(
        &self,
        journal: &Journal,
        id: &Id,
        version: &Version,
    ) -> Option<(Directory, Option<Origin>)> {
        let folder = self.folder(journal)?;
        let path = Some(path_in(&folder, id, version)).filter(|path| journal.is_file(path))?;
        let (stamp, bytes) = (Stamp::of(&path), journal.read(&path).ok()?);
        let mut receipt = Receipt::new(&bytes, None);
        if let Some(kept) = Receipt::read(&path).filter(|kept| kept.is_for_the_same(&receipt)) {
            receipt = kept;
        } else if let Some(flaw) = flaw(&path, &bytes, id, version) {
            journal.warn(Warning::note(format_args!("{} was passed over: it {flaw}", path.display())));
            return None;
        } else {
            // Without it the next run only checks the file again.
            let _ = receipt.write(&path, &folder);
        }
        let root = Directory::of_package(journal, &path).ok()?;
        // Another run may have put the package of another source in its place meanwhile.
        (Stamp::of(&path) == stamp).then_some((root, receipt.source))
    }

    /// Other runs may read or write the file meanwhile, so it is checked under another name and then renamed.
    pub(super) fn keep(
        &self,
        journal: &Journal,
        id: &Id,
        version: &Version,
        body: Response,
        hash: Option<&Hash>,
        source: Origin,
    ) -> Result<Directory, Failure> {
        let local = |error: Error| Failure::of(Cause::Local, error.with_help(CHOOSE_FOLDER));
        let no_home = || local(Error::new(ErrorKind::Io, "there is no home folder to keep a package in"));
        let folder = self.folder(journal).ok_or_else(no_home)?;
        let path = path_in(&folder, id, version);
        let unwritten = |cause: io::Error| local(Error::io("write", &path, &cause));
        // Releases up to 0.2.0 had their partial files there.
        Partial::clear_abandoned(&folder.join(&id.lower), |_| false);
        let (partial, mut file) = Partial::create(&folder).map_err(unwritten)?;

        let (package, url, length) = (&format!("{id} {version}"), body.revision.location.clone(), body.length());
        let tell = |received, total| self.progress.tell(Progress::Downloading { package, received, total });
        let copied = body.copy_to(&mut file, limits::FILE_SIZE, tell);
        self.progress.tell(Progress::Done);
        copied?;
        file.sync_all().map_err(unwritten)?;
        drop(file);

        // The run does not depend on a file that will be gone.
        let bytes = Journal::default().read(partial.path()).map_err(local)?;
        let is_other = hash.is_some_and(|hash| !hash.fits(&bytes));
        let wrong_hash = is_other.then(|| "does not have the hash that the feed gives for it".to_owned());
        if let Some(flaw) = wrong_hash.or_else(|| flaw(partial.path(), &bytes, id, version)) {
            // A signed URL that the feed redirects to has a token in its query.
            let url = &url[..url::Position::AfterPath];
            let error = Error::new(ErrorKind::Invalid, format_args!("the download of {package} from {url} {flaw}"));
            let is_cut = length.is_none() && bytes.starts_with(b"PK") && ZipArchive::new(Cursor::new(&*bytes)).is_err();
            return Err(Failure::of(Cause::Refused, error).passing_if(is_cut));
        }
        let receipt = Receipt::new(&bytes, Some(source));
        drop(bytes);

        // Windows refuses while another run reads the same package, which then is there.
        let renamed = partial.rename(&path);
        let root = Directory::of_package(journal, &path).ok();
        let is_ours = journal.read(&path).is_ok_and(|bytes| Receipt::new(&bytes, None).is_for_the_same(&receipt));
        let Some(root) = root.filter(|_| is_ours) else {
            let replaced = || io::Error::other("another run has replaced it");
            return Err(unwritten(renamed.err().unwrap_or_else(replaced)).passing_if(true));
        };
        let _ = receipt.write(&path, &folder);
        Ok(root)
    }

    fn folder(&self, journal: &Journal) -> Option<PathBuf> {
        let folder = http::cache_folder(journal)?.join(FOLDER);
        self.clearing.call_once(|| Partial::clear_abandoned(&folder, |_| false));
        Some(folder)
    }
}

/// Why the file, which has these bytes, is not the package that was asked for, as a login page is not.
fn flaw(file: &Path, bytes: &[u8], id: &Id, version: &Version) -> Option<String> {
    let journal = Journal::default();
    let (Ok(root), Ok(mut archive)) = (Directory::of_package(&journal, file), ZipArchive::new(Cursor::new(bytes)))
    else {
        return Some("is not a NuGet package".to_owned());
    };
    let mut left = CHECKED_SIZE;
    for index in 0..archive.len() {
        // To read an entry to its end is what verifies its checksum.
        let entry = archive.by_index(index).map_err(io::Error::from);
        match entry.and_then(|entry| io::copy(&mut entry.take(left), &mut io::sink())) {
            Ok(size) => left -= size,
            // A method of compression that is not built in is no damage.
            Err(cause) if cause.kind() == io::ErrorKind::Unsupported => {}
            Err(cause) => return Some(format!("has a damaged entry: {cause}")),
        }
    }
    let stated = Manifest::of(&journal, &root).unwrap_or_default();
    let is_other = stated.id.is_some_and(|own| own != *id) || stated.version.is_some_and(|own| own != *version);
    is_other.then(|| "is another package, by its .nuspec".to_owned())
}

fn path_in(folder: &Path, id: &Id, version: &Version) -> PathBuf {
    folder.join(&id.lower).join(format!("{version}.nupkg"))
}
