//! The packages that were downloaded, each whole or absent: `ID/VERSION.nupkg` in our own cache folder.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

use super::hash::Hash;
use crate::base::input::{BOOKKEEPING, Directory, Journal, Listener, Progress};
use crate::base::interrupt::Unfinished;
use crate::base::limits;
use crate::getting::http::{self, Response};
use crate::getting::nuget::files::Manifest;
use crate::getting::nuget::request::Id;
use crate::getting::nuget::version::Version;
use crate::{Error, ErrorKind, Result};

/// Its number is the version of the layout.
const FOLDER: &str = "packages-1";

const CHOOSE_FOLDER: &str = "set DLLMETA_CACHE to a folder for downloads";

pub(in crate::getting::nuget) struct Downloads {
    pub(in crate::getting::nuget) progress: Listener,
}

/// Removed unless it has been renamed.
struct Partial(PathBuf);

impl Drop for Partial {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.0);
    }
}

impl Downloads {
    pub(in crate::getting::nuget) fn versions(&self, journal: &Journal, id: &Id) -> Vec<Version> {
        let files = folder(journal, id).and_then(|folder| Directory::on_disk(folder).files(journal, &["nupkg"]).ok());
        files.iter().flatten().filter_map(|file| Version::parse(file.path().file_stem()?.to_str()?)).collect()
    }

    /// `None` also for a damaged file, which costs only a download.
    pub(in crate::getting::nuget) fn open(&self, journal: &Journal, id: &Id, version: &Version) -> Option<Directory> {
        Directory::of_package(journal, &path(journal, id, version)?).ok()
    }

    /// Other runs may read or write the file meanwhile, so it is checked under another name and then renamed.
    pub(super) fn keep(
        &self,
        journal: &Journal,
        id: &Id,
        version: &Version,
        body: Response,
        hash: Option<&Hash>,
    ) -> Result<Directory> {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        let no_home =
            || Error::new(ErrorKind::Io, "there is no home folder to keep a package in").with_help(CHOOSE_FOLDER);
        let path = path(journal, id, version).ok_or_else(no_home)?;
        let unwritten = |cause: io::Error| Error::io("write", &path, &cause).with_help(CHOOSE_FOLDER);
        let name = format!("{BOOKKEEPING}-{}-{}", std::process::id(), COUNT.fetch_add(1, Ordering::Relaxed));
        let (temporary, url) = (path.with_file_name(name), body.revision.location.clone());
        let partial = Unfinished::new(|| Ok(Partial(temporary.clone()))).map_err(unwritten)?;
        let create = |own: &Partial| fs::create_dir_all(own.0.with_file_name("")).and_then(|()| File::create(&own.0));
        let mut file = partial.with(create).flatten().map_err(unwritten)?;

        let package = &format!("{id} {version}");
        let tell = |received, total| self.progress.tell(Progress::Downloading { package, received, total });
        let copied = body.copy_to(&mut file, limits::FILE_SIZE, tell);
        self.progress.tell(Progress::Done);
        copied?;
        file.sync_all().map_err(unwritten)?;
        drop(file);

        if let Some(flaw) = flaw(&temporary, id, version, hash)? {
            // A signed URL that the feed redirects to has a token in its query.
            let url = &url[..url::Position::AfterPath];
            return Err(Error::new(ErrorKind::Invalid, format_args!("the download of {package} from {url} {flaw}")));
        }
        // Windows refuses while another run reads the same package, which then is there.
        let renamed = partial.with(|own| fs::rename(&own.0, &path)).flatten();
        Directory::of_package(journal, &path).map_err(|error| renamed.err().map_or(error, unwritten))
    }
}

/// Why the file is not the package that was asked for, as a login page is not.
fn flaw(file: &Path, id: &Id, version: &Version, hash: Option<&Hash>) -> Result<Option<&'static str>> {
    // The run does not depend on a file that will be gone.
    let journal = Journal::default();
    let bytes = journal.read(file)?;
    if hash.is_some_and(|hash| !hash.fits(&bytes)) {
        return Ok(Some("does not have the hash that the feed gives for it"));
    }
    let Ok(root) = Directory::of_package(&journal, file) else { return Ok(Some("is not a NuGet package")) };
    let stated = Manifest::of(&journal, &root).unwrap_or_default();
    let is_other = stated.id.is_some_and(|own| own != *id) || stated.version.is_some_and(|own| own != *version);
    Ok(is_other.then_some("is another package, by its .nuspec"))
}

fn folder(journal: &Journal, id: &Id) -> Option<PathBuf> {
    Some(http::cache_folder(journal)?.join(FOLDER).join(&id.lower))
}

fn path(journal: &Journal, id: &Id, version: &Version) -> Option<PathBuf> {
    Some(folder(journal, id)?.join(format!("{version}.nupkg")))
}
