//! From a link as the author wrote it to where it leads, or to a warning.

use std::path::{Path, PathBuf};

use super::directory::{Directory, Occupant};
use super::links;
use super::markdown::{Resolver, Target};
use super::near::{nearest, suggesting};
use super::theme::Redirect;
use crate::base::input::{absolute, has_ending};
use crate::base::output::stays_inside;
use crate::working::docset::build::slashed;
use crate::working::docset::joined;
use crate::{Place, Warning};

/// What a browser shows within a page.
const MEDIA: &[&str] =
    &["apng", "avif", "bmp", "gif", "ico", "jpeg", "jpg", "mp3", "mp4", "ogg", "png", "svg", "webm", "webp"];

impl Directory<'_> {
    /// The file that the path of a link names, from the file `from`.
    pub(super) fn file_at(&self, from: &Path, written: &str) -> PathBuf {
        let written = links::unescaped(written);
        match written.strip_prefix("~/").or(written.strip_prefix("~\\")).or(written.strip_prefix('/')) {
            Some(rest) => joined(&self.source.root, rest),
            None => joined(from.parent().unwrap_or("".as_ref()), &written),
        }
    }

    /// The link for what is written at `place`, for the page at `address`. `None`, with a warning, if it leads nowhere.
    pub(super) fn link(&self, written: &str, place: &Place, address: &str) -> Option<String> {
        let Some(link) = self.find(written, &place.path, address) else {
            self.journal.warn(self.missing_file(links::split(written).0, place));
            return None;
        };
        written.split_once('#').into_iter().for_each(|(_, anchor)| self.check_anchor(&link, anchor, place));
        Some(link)
    }

    /// Warns if `link` leads to an article that has no such anchor.
    fn check_anchor(&self, link: &str, anchor: &str, place: &Place) {
        if let Some(Occupant::Article(article)) = links::address_of(link).and_then(|address| self.at(&address))
            && let (anchor, anchors) = (links::unescaped(anchor), &article.document.anchors)
            && !matches!(&*anchor, "" | "top")
            && !anchors.iter().any(|own| *own == anchor)
            && article.redirection(self.source).is_none()
        {
            let warning = Warning::new(format_args!("{} has no anchor #{anchor}", article.file.path.display()));
            let near = nearest(&anchor, anchors.iter().map(|own| (own.into(), format!("#{own}"))));
            self.journal.warn(suggesting(warning.at(place.clone()).with_code("anchor-not-found"), near));
        }
    }

    /// As [`link`](Self::link), without a warning.
    pub(super) fn find(&self, written: &str, from: &Path, address: &str) -> Option<String> {
        let (path, suffix) = links::split(written);
        // On a repository's host, `/docs/a.md` starts from the repository's root.
        let is_from_root = self.source.is_conventional && path.starts_with('/') && !path.starts_with("//");
        if links::is_absolute(written) && !is_from_root {
            return Some(written.to_owned());
        }
        let elsewhere = || Some(self.in_repository(&absolute(&self.file_at(from, path)))? + suffix);
        self.on_site(written, from, address).or_else(elsewhere).or(is_from_root.then(|| written.to_owned()))
    }

    /// As [`find`](Self::find), for a relative link to a page or a resource.
    pub(super) fn on_site(&self, written: &str, from: &Path, address: &str) -> Option<String> {
        let (path, suffix) = links::split(written);
        let link = match self.address_of(&absolute(&self.file_at(from, path))) {
            _ if path.is_empty() => links::to(address),
            Some(address) => links::to(&address),
            None => self.by_own_address(path, address)?,
        };
        Some(link + suffix)
    }

    /// People also link to `page.html` and to a folder. docfx does not follow those, but they work on its site.
    fn by_own_address(&self, path: &str, from: &str) -> Option<String> {
        let path = links::unescaped(path);
        let (folder, path) = path.strip_prefix("~/").map_or((links::folder_of(from), &*path), |rest| ("", rest));
        let address = joined(folder.as_ref(), path);
        // A host adds the ending, or the name of the index, but a browser on `file://` does not.
        let candidates = [slashed(&address), slashed(&address.join("index.html")), slashed(&address) + ".html"];
        candidates.into_iter().find(|address| self.at(address).is_some()).map(|address| links::to(&address))
    }

    /// Without a `docfx.json`, a picture becomes a resource, and any other file is shown by the repository's host.
    fn in_repository(&self, file: &Path) -> Option<String> {
        let Self { source, journal, .. } = self;
        let real = source.is_conventional.then(|| journal.real_path(file))??;
        real.starts_with(journal.real_path(&source.boundary)?).then_some(())?;
        if has_ending(file, MEDIA) && journal.is_file(file) {
            let plain = |name: &str| name.strip_prefix('.').map_or(name.to_owned(), |rest| format!("_{rest}"));
            let address = Vec::from_iter(source.name_of(file).split('/').map(plain)).join("/").replace("_./", "_/");
            stays_inside(&address).then(|| self.show(file, &address))?;
            return Some(links::to(&address));
        }
        self.remote_of(file).and_then(|(remote, path)| remote.file(&path))
    }

    /// How the file `from` would link to `file`.
    fn spelled(&self, file: &Path, from: &Path) -> String {
        links::relative(&self.source.name_of(from), &links::to(&self.source.name_of(file)))
    }

    fn missing_file(&self, path: &str, place: &Place) -> Warning {
        let file = self.file_at(&place.path, path);
        let exists = self.journal.is_file(&file) || self.journal.is_dir(&file);
        let warning = match (exists, self.source.is_conventional) {
            // The link is right, and only this copy of the repository cannot say where it leads.
            (true, true) => {
                let note =
                    Warning::note("links to other files of the repository lead nowhere, since its host is not known");
                return note
                    .with_help("build in a clone that has a remote on GitHub, GitLab, Bitbucket or Azure DevOps");
            }
            (true, false) => Warning::new(format_args!("{} is not a part of the site", file.display()))
                .with_help("add it to `content` or `resource`, or link to it by its URL"),
            (false, _) => {
                let name = |path: &Path| path.file_name().unwrap_or_default().to_string_lossy().into_owned();
                let near = nearest(&name(&file), self.paths().map(|own| (name(own).into(), own)));
                suggesting(
                    Warning::new(format_args!("{} does not exist", file.display())),
                    near.into_iter().map(|own| self.spelled(own, &place.path)).collect(),
                )
            }
        };
        warning.at(place.clone()).with_code("file-not-found")
    }

    /// With a warning if there is none.
    pub(super) fn target_at(&self, uid: &str, place: &Place) -> Option<Target> {
        self.target(uid).or_else(|| {
            self.journal.warn(self.missing_uid(uid, place));
            None
        })
    }

    pub(super) fn missing_uid(&self, uid: &str, place: &Place) -> Warning {
        let warning =
            Warning::new(format_args!("nothing has the UID {uid}")).at(place.clone()).with_code("uid-not-found");
        suggesting(warning, self.uids_near(uid))
    }
}

/// Spells links for one page.
pub(super) struct PageResolver<'a> {
    pub(super) site: &'a Directory<'a>,
    pub(super) address: &'a str,
    /// The file that the text is from, with all that it includes.
    pub(super) path: &'a Path,
    /// The text is a package's. Its paths mean nothing here, and its mistakes are not the user's to mend.
    pub(super) is_foreign: bool,
}

impl PageResolver<'_> {
    /// For a `redirect_url`. One that goes above the site's root may lead to a site beside this one.
    pub(super) fn redirect(&self, written: &str) -> Redirect {
        let is_elsewhere =
            links::is_absolute(written) || written.starts_with(&(links::root_from(self.address) + "../"));
        match (!is_elsewhere).then(|| self.site.link(written, &Place::line(self.path, 1), self.address)) {
            Some(Some(link)) => Redirect::to(links::relative(self.address, &link)),
            link => Redirect { href: written.to_owned(), is_broken: link.is_some() },
        }
    }
}

impl Resolver for PageResolver<'_> {
    fn href(&self, written: &str, place: &Place) -> String {
        let (path, suffix) = links::split(written);
        match (!self.is_foreign).then(|| self.site.link(written, place, self.address)) {
            Some(Some(link)) if !path.is_empty() => links::relative(self.address, &link),
            // As in docfx, a broken link starts from the page, so it works if a later step adds the file to the site.
            Some(None) if path.starts_with('~') || place.path != self.path => {
                self.site.spelled(&self.site.file_at(&place.path, path), self.path) + suffix
            }
            _ => written.to_owned(),
        }
    }

    fn xref(&self, uid: &str, place: Option<&Place>) -> Option<Target> {
        let target = match place.filter(|_| !self.is_foreign) {
            Some(place) => self.site.target_at(uid, place),
            None => self.site.target(uid),
        }?;
        Some(Target { link: links::relative(self.address, &target.link), ..target })
    }

    fn is_listed(&self, uid: &str) -> bool {
        self.site.own_target(uid).is_some() || self.site.maps.entry(uid).is_some()
    }

    fn check_anchor(&self, uid: &str, anchor: &str, place: &Place) {
        if let Some(target) = self.site.own_target(uid).filter(|_| !self.is_foreign) {
            self.site.check_anchor(&target.link, anchor, place);
        }
    }
}
