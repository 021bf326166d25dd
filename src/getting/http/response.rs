//! The body of a good answer, as a stream or in memory, and never past a limit.

use std::io::{self, Read, Write};

use flate2::read::MultiGzDecoder;
#[cfg(feature = "http")]
use ureq::{Body, http, http::header};
use url::Url;

use super::failure::{Cause, Failure};
use crate::base::input::text::gunzip;

/// What a server knows one state of a file by.
#[derive(Debug, Clone)]
pub(crate) struct Revision {
    /// Where it was, after redirects. It has no password.
    pub(crate) location: Url,
    pub(crate) etag: Option<String>,
    pub(crate) last_modified: Option<String>,
}

/// An answer whose body has not been read yet.
pub(crate) struct Response {
    pub(crate) revision: Revision,
    asked: Url,
    is_gzipped: bool,
    length: Option<u64>,
    body: Box<dyn Read + Send>,
}

impl Response {
    #[cfg(feature = "http")]
    pub(super) fn new(asked: &Url, location: Url, answer: http::Response<Body>) -> Self {
        let text = |name| Some(answer.headers().get(name)?.to_str().ok()?.to_owned());
        let encoding = text(header::CONTENT_ENCODING).unwrap_or_default().to_ascii_lowercase();
        Self {
            revision: Revision { location, etag: text(header::ETAG), last_modified: text(header::LAST_MODIFIED) },
            asked: asked.clone(),
            is_gzipped: matches!(encoding.as_str(), "gzip" | "x-gzip"),
            length: answer.body().content_length(),
            body: Box::new(answer.into_body().into_reader()),
        }
    }

    /// The whole body, if it has at most `limit` bytes.
    pub(crate) fn bytes(self, limit: u64) -> Result<Vec<u8>, Failure> {
        let (url, is_gzipped, mut bytes) = (self.asked.clone(), self.is_gzipped, Vec::new());
        Self { is_gzipped: false, ..self }.stream(limit, |chunk, _| {
            bytes.try_reserve(chunk.len())?;
            bytes.write_all(chunk)
        })?;
        if !is_gzipped {
            return Ok(bytes);
        }
        let expanded = gunzip(&bytes, limit).map_err(|cause| Failure::of_connection(&url, &cause))?;
        expanded.ok_or_else(|| Failure::too_large(&url, limit))
    }

    /// Streams the body, and returns its length. `progress` gets the bytes so far, and the total if that is known.
    pub(crate) fn copy_to(
        self,
        out: &mut impl Write,
        limit: u64,
        mut progress: impl FnMut(u64, Option<u64>),
    ) -> Result<u64, Failure> {
        let total = self.length();
        self.stream(limit, |chunk, done| out.write_all(chunk).map(|()| progress(done, total)))
    }

    /// Of the body, if the server has told it.
    pub(crate) fn length(&self) -> Option<u64> {
        self.length.filter(|_| !self.is_gzipped)
    }

    /// `store` gets each chunk, and the bytes up to its end.
    fn stream(self, limit: u64, mut store: impl FnMut(&[u8], u64) -> io::Result<()>) -> Result<u64, Failure> {
        let url = &self.asked;
        if self.length().is_some_and(|length| length > limit) {
            return Err(Failure::too_large(url, limit));
        }
        let mut body = self.body;
        if self.is_gzipped {
            body = Box::new(MultiGzDecoder::new(body));
        }
        let (mut buffer, mut done) = (vec![0; 64 << 10], 0);
        loop {
            let count = match body.read(&mut buffer) {
                Ok(0) => return Ok(done),
                Ok(count) => count,
                Err(cause) if cause.kind() == io::ErrorKind::Interrupted => continue,
                Err(cause) => return Err(Failure::of_connection(url, &cause)),
            };
            done += count as u64;
            if done > limit {
                return Err(Failure::too_large(url, limit));
            }
            let unwritten = |cause| Failure::new(Cause::Local, url, format_args!("it cannot be stored: {cause}"));
            store(&buffer[..count], done).map_err(unwritten)?;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn response(encoding: &str, body: Body) -> Response {
        let url: Url = "http://docs.example/map".parse().unwrap();
        let answer = http::Response::builder().header(header::CONTENT_ENCODING, encoding).body(body).unwrap();
        Response::new(&url, url.clone(), answer)
    }

    #[test]
    fn a_body_of_unknown_length_stops_at_the_limit() {
        let failure = response("identity", Body::builder().reader(io::repeat(b' '))).bytes(1000).unwrap_err();
        assert_eq!(failure.cause, Cause::TooLarge);
        assert_eq!(
            failure.error.to_string(),
            "cannot fetch http://docs.example/map: it is past the limit of 1,000 bytes"
        );
    }

    #[test]
    fn a_gzipped_body_is_streamed_expanded_and_with_its_progress() {
        let gzipped = || {
            let packed = flate2::read::GzEncoder::new(io::repeat(b' ').take(100_000), flate2::Compression::default());
            response("gzip", Body::builder().reader(packed))
        };
        let (mut out, mut last) = (Vec::new(), None);
        assert_eq!(gzipped().copy_to(&mut out, 100_000, |done, total| last = Some((done, total))).unwrap(), 100_000);
        assert_eq!((out, last), (vec![b' '; 100_000], Some((100_000, None))));
        assert_eq!(gzipped().copy_to(&mut io::sink(), 99_999, |_, _| ()).unwrap_err().cause, Cause::TooLarge);
        assert_eq!(gzipped().bytes(99_999).unwrap_err().cause, Cause::TooLarge);
    }
}
