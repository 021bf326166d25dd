//! Maps over TLS, from a server on loopback whose certificate each test issues.

use std::io::Write;
use std::net::TcpListener;
use std::sync::{Arc, Mutex};

use rcgen::{BasicConstraints, CertificateParams, CertifiedIssuer, IsCa, KeyPair};
use rustls::{ServerConfig, ServerConnection, StreamOwned};

use super::{MAP, answer, is_tunnel};
use crate::xref_site::{Site, assert_says};

/// Gives every request the same answer, with a certificate for `host`. Returns its URL, and the issuer as PEM.
pub fn serve(host: &str, answer: Vec<u8>) -> (String, String) {
    serve_as(CertificateParams::new([host.to_owned()]).unwrap(), answer)
}

fn serve_as(server: CertificateParams, answer: Vec<u8>) -> (String, String) {
    let mut authority = CertificateParams::default();
    authority.is_ca = IsCa::Ca(BasicConstraints::Unconstrained);
    let issuer = CertifiedIssuer::self_signed(authority, KeyPair::generate().unwrap()).unwrap();
    let key = KeyPair::generate().unwrap();
    let certificate = server.signed_by(&key, &issuer).unwrap();
    #[allow(deprecated, reason = "ring is the one provider that is built")]
    let provider = Arc::new(rustls::crypto::ring::default_provider());
    let config = ServerConfig::builder_with_provider(provider).with_safe_default_protocol_versions().unwrap();
    let config = config.with_no_client_auth().with_single_cert(vec![certificate.into()], key.into());
    let (config, listener) = (Arc::new(config.unwrap()), TcpListener::bind("127.0.0.1:0").unwrap());
    let url = format!("https://{}", listener.local_addr().unwrap());
    std::thread::spawn(move || {
        for socket in listener.incoming().flatten() {
            let mut stream = StreamOwned::new(ServerConnection::new(Arc::clone(&config)).unwrap(), socket);
            is_tunnel(&mut stream, &Mutex::default());
            // The client may have refused the certificate.
            let _ = stream.write_all(&answer).and_then(|()| stream.flush());
        }
    });
    (url, issuer.pem())
}

fn trusting(issuer: &str, variable: &'static str, place: &str) -> Site {
    let mut site = Site::new(&[("issuers/own.pem", issuer)]);
    site.variables.push((variable, place.to_owned()));
    site
}

#[test]
fn an_issuer_is_trusted_only_if_the_machine_names_it() {
    let (url, issuer) = serve("127.0.0.1", answer("200 OK", MAP));
    let words = format!("map {url}/xrefmap.yml -o map.json");
    for (variable, place) in [("SSL_CERT_FILE", "issuers/own.pem"), ("SSL_CERT_DIR", "issuers")] {
        let mut site = trusting(&issuer, variable, place);
        site.run(&words);
        assert_eq!(site.column("map.json", "href"), [format!("{url}/cat.html")]);

        // The cached copy must not hide it.
        site.variables.clear();
        let said = site.exits(1, &words);
        assert_says(&said, "certificate is not trusted: its issuer is unknown");
        assert_says(&said, "SSL_CERT_FILE");
    }
    assert_says(&trusting(&issuer, "SSL_CERT_FILE", "mistyped.pem").exits(1, &words), "mistyped.pem");
}

#[test]
fn a_certificate_for_another_host_is_refused() {
    let (url, issuer) = serve("docs.example", answer("200 OK", MAP));
    let said = trusting(&issuer, "SSL_CERT_FILE", "issuers/own.pem").exits(1, &format!("map {url} -o map.json"));
    assert_says(&said, "not valid for name \"127.0.0.1\"");
}

#[test]
fn an_authoritys_certificate_on_a_server_gets_its_cure() {
    let mut server = CertificateParams::new(["127.0.0.1".to_owned()]).unwrap();
    server.is_ca = IsCa::Ca(BasicConstraints::Unconstrained);
    let (url, issuer) = serve_as(server, answer("200 OK", MAP));
    let said = trusting(&issuer, "SSL_CERT_FILE", "issuers/own.pem").exits(1, &format!("map {url} -o map.json"));
    assert_says(&said, "basicConstraints=CA:FALSE");
}

#[test]
fn a_redirect_from_https_to_http_is_not_followed() {
    let plain = super::Server::start(vec![answer("200 OK", MAP)]);
    let (url, issuer) = serve("127.0.0.1", answer(&format!("302 Found\r\nLocation: {}", plain.url), ""));
    let said = trusting(&issuer, "SSL_CERT_FILE", "issuers/own.pem").exits(1, &format!("map {url} -o map.json"));
    assert_says(&said, "which is not https");
    assert!(plain.requests.lock().unwrap().is_empty());
}
