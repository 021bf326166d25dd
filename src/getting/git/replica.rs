//! The `.git` of a checkout: a repository of its own, which borrows the user's objects and has the commit as its head.
//!
//! So git can write the files with none of the user's hooks and filters, and what asks git during a build, such as MinVer or
//! Source Link, hears of that commit.

use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};

use super::program::Call;
use super::repository::Repository;
use crate::getting::http;
use crate::getting::sdk::write;
use crate::{Error, ErrorKind, Result};

/// A file of this name in a `.git` says that its head is all that the checkout is known by.
pub(crate) const MARKER: &str = "dllmeta-checkout";

/// Those that have to stay, for [`Checkout`](super::checkout::Checkout) to watch.
pub(super) const FILES: [&str; 3] = ["HEAD", "config", MARKER];

/// They win over the settings of the user's account. Links are written as plain files, so nothing is written through one.
const SETTINGS: [&str; 6] = [
    "core.symlinks=false",
    "core.protectHFS=true",
    "core.protectNTFS=true",
    "core.longpaths=true",
    "core.sparseCheckout=false",
    "submodule.recurse=false",
];

pub(super) struct Replica<'a> {
    original: &'a Repository,
    commit: &'a str,
    root: &'a Path,
    folder: PathBuf,
}

impl<'a> Replica<'a> {
    /// In the folder `root`, which is to hold the files.
    pub(super) fn create(original: &'a Repository, commit: &'a str, root: &'a Path) -> Result<Self> {
        let folder = root.join(".git");
        // One by one, so that none comes back after an interrupt has removed them all.
        for name in ["", "refs", "info", "objects", "objects/info", "objects/pack"] {
            fs::create_dir(folder.join(name)).map_err(|cause| Error::io("create", &folder.join(name), &cause))?;
        }
        let mut lenders = vec![original.common_folder.join("objects"), original.objects.clone()];
        lenders.dedup();
        let lines = lenders.iter().flat_map(|lender| [lender.as_os_str().as_encoded_bytes(), b"\n"]);
        write(&folder.join("objects/info/alternates"), Vec::from_iter(lines).concat())?;
        write(&folder.join("HEAD"), format!("{commit}\n"))?;
        write(&folder.join("config"), config(original, commit))?;
        write(&folder.join("packed-refs"), original.refs("%(objectname) %(refname)")?.output)?;
        write(&folder.join("info/attributes"), "* -filter\n")?;
        write(&folder.join(MARKER), "")?;
        if let Ok(ends) = fs::read(original.shallow_file()) {
            write(&folder.join("shallow"), ends)?;
        }
        Ok(Self { original, commit, root, folder })
    }

    pub(super) fn call(&self) -> Call {
        let mut call = self.original.git.call().without_inherited_places().on(&self.folder, self.root);
        SETTINGS.iter().for_each(|setting| _ = call.command.args(["-c", setting]));
        call
    }

    /// Fetches the trees and files that a partial clone lacks. They are kept here, so the clone stays as it is.
    pub(super) fn complete(&self, revision: &str, is_offline: bool) -> Result<()> {
        // Trees come in the first round, and their files in the second.
        for round in 0.. {
            let listing = ["rev-list", "--objects", "--no-walk", "--quiet", "--missing=print", self.commit];
            let lines = self.call().run(&listing)?.or_fail(format_args!("git cannot read {revision}"))?.lines();
            let missing = Vec::from_iter(lines.iter().filter_map(|line| line.strip_prefix('?')));
            let lacks = |what| Error::new(ErrorKind::Invalid, format_args!("this {what} lacks files of {revision}"));
            match self.original.promisor() {
                _ if missing.is_empty() => break,
                Some(_) if is_offline => {
                    return Err(
                        lacks("partial clone").with_help("a run without --offline fetches them, and keeps them")
                    );
                }
                Some(remote) if round < 2 => self.fetch(remote, &missing, revision)?,
                _ => return Err(lacks("repository").with_help("it is damaged, and `git fsck` tells where")),
            }
        }
        Ok(())
    }

    /// As git does for a partial clone by itself, with the user's settings and passwords.
    fn fetch(&self, remote: &str, objects: &[&str], revision: &str) -> Result<()> {
        let mut call = self.original.call().asking_servers().reading(objects.join("\n") + "\n");
        call.command.env("GIT_OBJECT_DIRECTORY", self.folder.join("objects"));
        let quietly = ["--quiet", "--no-tags", "--no-write-fetch-head", "--recurse-submodules=no"];
        let fetch = ["-c", "fetch.negotiationAlgorithm=noop", "fetch", remote, "--filter=blob:none", "--stdin"];
        let answer = call.run(&[&fetch[..], &quietly].concat())?;
        answer
            .or_fail(format_args!("this partial clone lacks files of {revision}, and {remote} did not give them"))
            .map(drop)
    }
}

/// Lines end as in the user's work tree, since a constant can have several. The remote is for links to the source.
pub(super) fn config(original: &Repository, commit: &str) -> String {
    let mut text = String::from(match commit.len() {
        64 => "[extensions]\n\tobjectformat = sha256\n[core]\n\trepositoryformatversion = 1\n",
        _ => "[core]\n\trepositoryformatversion = 0\n",
    });
    let quoted = |value: &str| format!("\"{}\"", value.replace('\\', r"\\").replace('"', "\\\"").replace('\n', r"\n"));
    for key in ["autocrlf", "eol"] {
        if let Some(value) = original.setting(&format!("core.{key}")) {
            let _ = writeln!(text, "\t{key} = {}", quoted(value));
        }
    }
    if let Some(url) = original.setting(&format!("remote.{}.url", original.remote())) {
        // A clone made by CI can have a token in its URL, and caches are passed around.
        let public =
            http::is_url(url).then(|| http::parse_url(url).map(|url| http::without_credentials(&url).to_string()));
        let _ = writeln!(
            text,
            "[remote \"origin\"]\n\turl = {}",
            quoted(&public.map_or(url.into(), Result::unwrap_or_default))
        );
    }
    text
}
