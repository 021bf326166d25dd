//! What needs a smaller limit than the product's. tests/cli/xref_fetch.rs has the rest.

use std::io::Write;

use flate2::Compression;
use flate2::write::GzEncoder;

use super::*;

#[test]
fn the_limit_on_size_counts_what_gzip_expands_to() {
    let mut packed = GzEncoder::new(Vec::new(), Compression::default());
    packed.write_all(&[b' '; 100_000]).unwrap();
    let packed = packed.finish().unwrap();
    let read = |limit| map_file::read_up_to(limit, Path::new("a.json"), flate2::read::GzDecoder::new(&*packed));
    assert_eq!(read(100_000).unwrap().len(), 100_000);
    assert_eq!(read(99_999).unwrap_err().to_string(), "a.json is past the limit of 99,999 bytes for an xref map");
}

#[test]
fn a_body_of_unknown_length_stops_at_the_limit() {
    let response = Response::new(ureq::Body::builder().reader(std::io::repeat(b' ')));
    let received = receive(response, "http://docs.example/map".parse().unwrap(), 1000);
    assert!(matches!(received, Err(Failure::Fatal(error)) if error.kind() == ErrorKind::Limit));
}

#[test]
fn a_server_cannot_send_us_to_a_file_or_from_https_to_http() {
    let from = "https://docs.example/api/map.json".parse().unwrap();
    assert_eq!(onward(&from, "../v2.json").unwrap().as_str(), "https://docs.example/v2.json");
    assert_eq!(onward(&from, "http://docs.example/").unwrap_err(), "http://docs.example/, which is not https");
    assert!(onward(&from, "file:///map.json").is_err());
}
