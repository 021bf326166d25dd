//! Images, and the videos and sounds that are written as images.

use std::ops::Range;

use pulldown_cmark::{Event, LinkType};
use url::Url;

use super::links::push_target;
use super::spans::Element;
use super::{Located, Writer};
use crate::Warning;
use crate::describing::comments::commonmark::escape;
use crate::jobs::site::links;
use crate::jobs::site::markdown::prepare::Directive;

const VIDEOS: [&str; 9] = ["3gp", "avi", "m4v", "mov", "mp4", "mpeg", "mpg", "ogv", "webm"];
const SOUNDS: [&str; 7] = ["aac", "m4a", "mp3", "oga", "ogg", "wav", "weba"];

impl Writer<'_> {
    pub(super) fn image(&mut self, kind: LinkType, url: &str, title: &str, inside: &[Located]) {
        let words = inside.iter().map(|(event, _)| match event {
            Event::Text(text) | Event::Code(text) => text,
            Event::SoftBreak | Event::HardBreak => " ",
            _ => "",
        });
        let description = self.masks.restored(&words.collect::<String>()).into_owned();
        if let Some(caption) = &mut self.article.caption {
            caption.named_by.push_str(&description);
        }
        self.previous_end = self.range.end;
        let range = self.range.start..self.target_range(self.range.end).end;
        let (url, title) = (self.unmasked(kind, url), self.unmasked(kind, title));
        match player(&url).filter(|_| !self.environment.is_foreign) {
            Some(player) => self.frame(&player, &url, &description, range),
            None => self.picture(&url, &description, &title, range),
        }
    }

    fn picture(&mut self, url: &str, description: &str, title: &str, range: Range<usize>) {
        let link = self.add_url(url);
        let copy = self.copy.replace(range);
        copy.push(if link.is_some() { "![" } else { "" });
        escape::text(&mut copy.text, description);
        let Some(link) = link else { return self.text(description) };
        push_target(copy, link, title);
        let ending = links::split(url).0.rsplit('.').next().unwrap_or_default().to_ascii_lowercase();
        let name = match &*ending {
            ending if VIDEOS.contains(&ending) => "video",
            ending if SOUNDS.contains(&ending) => "audio",
            _ => "img",
        };
        let html = self.html();
        html.text.extend(["<", name, if name == "img" { "" } else { " controls" }]);
        html.push_href("src", link);
        html.push_attribute(if name == "img" { "alt" } else { "aria-label" }, description);
        if !title.is_empty() {
            html.push_attribute("title", title);
        }
        let element = Element::resume(html, name);
        self.end_span(element);
    }

    /// `:::image` or `:::video`.
    pub(super) fn media_directive(&mut self, Directive { name, attributes }: &Directive, range: Range<usize>) {
        let Some(source) = attributes.get("source") else {
            return self.warn(Warning::new(format_args!(":::{name} has no source")), "invalid-directive");
        };
        if name == "video" {
            return self.video(source, attributes.get("title").unwrap_or_default(), range);
        }
        let larger = attributes.get("lightbox").map(|larger| format!("{larger}#lightbox"));
        let link = attributes.get("link").or(larger.as_deref()).and_then(|url| self.add_url(url));
        let anchor = link.map(|link| self.start_anchor(link, ""));
        self.picture(source, attributes.get("alt-text").unwrap_or_default(), "", range);
        anchor.into_iter().for_each(|anchor| self.end_element(anchor));
    }

    /// `[!Video]` or `:::video`. docfx shows one of YouTube from its host without cookies.
    pub(super) fn video(&mut self, url: &str, title: &str, range: Range<usize>) {
        let secure = url.strip_prefix("http:").map_or_else(|| url.to_owned(), |rest| format!("https:{rest}"));
        let private = Url::parse(&secure).ok().and_then(|url| {
            let (id, query) = (youtube_id(&url)?, url.query().unwrap_or_default().split('&'));
            let mut query = Vec::from_iter(query.filter(|pair| !pair.is_empty() && !pair.starts_with("v=")));
            query.extend((!query.iter().any(|pair| pair.starts_with("rel="))).then_some("rel=0"));
            Some(format!("https://www.youtube-nocookie.com/embed/{id}?{}", query.join("&")))
        });
        self.frame(&private.unwrap_or(secure), url, title, range);
    }

    /// In the copy, and for a stranger, it is a link to `url`.
    fn frame(&mut self, player: &str, url: &str, title: &str, range: Range<usize>) {
        let Some(link) = self.add_url(url) else { return };
        let copy = self.copy.replace(range);
        copy.push("[");
        escape::text(&mut copy.text, if title.is_empty() { url } else { title });
        push_target(copy, link, "");
        if self.environment.is_foreign {
            return self.bare_link(url);
        }
        let html = self.html();
        html.push("<div class=\"video\"><iframe");
        html.push_attribute("src", player);
        html.push_attribute("title", if title.is_empty() { "Video" } else { title });
        html.push(" loading=\"lazy\" allowfullscreen></iframe></div>");
    }
}

fn youtube_id(url: &Url) -> Option<String> {
    let from_path = |start| url.path().strip_prefix(start).map(str::to_owned);
    match url.host_str()? {
        "youtu.be" => from_path("/"),
        "youtube.com" | "www.youtube.com" | "www.youtube-nocookie.com" => {
            parameter(url, "v").or_else(|| from_path("/embed/")).or_else(|| from_path("/shorts/"))
        }
        _ => None,
    }
}

fn parameter(url: &Url, name: &str) -> Option<String> {
    url.query_pairs().find(|(own, _)| own == name).map(|(_, value)| value.into_owned())
}

/// The address of the player for an image that is a page of YouTube or Vimeo.
fn player(written: &str) -> Option<String> {
    let url = Url::parse(written).ok()?;
    if url.host_str()? == "vimeo.com" {
        return Some(format!("https://player.vimeo.com/video/{}", url.path_segments()?.next_back()?));
    }
    let (id, start) =
        (youtube_id(&url)?, parameter(&url, "t").map(|time| format!("?start={time}")).unwrap_or_default());
    Some(if url.path().starts_with("/embed/") {
        url.into()
    } else {
        format!("https://www.youtube.com/embed/{id}{start}")
    })
}
