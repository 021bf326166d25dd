//! Which certificates are trusted, and what to say of one that is not.

use std::sync::{Arc, LazyLock};

use rustls::CertificateError;
use rustls_native_certs::CertificateResult;
use ureq::tls::{Certificate, TlsConfig};
use url::Url;

use super::failure::{Cause, Failure};

/// Those that `SSL_CERT_FILE` and `SSL_CERT_DIR` name, else the system's.
static LOCAL: LazyLock<CertificateResult> = LazyLock::new(rustls_native_certs::load_native_certs);

/// Mozilla's roots are trusted as well: a small container has none, and Windows fetches its own only on demand.
pub(super) fn config(accepts_any_certificate: bool) -> TlsConfig {
    let roots = LOCAL.certs.iter().chain(webpki_root_certs::TLS_SERVER_ROOT_CERTS);
    #[allow(deprecated, reason = "ring has no post-quantum key exchange, which docs/xref-maps.md says")]
    let provider = rustls::crypto::ring::default_provider();
    TlsConfig::builder()
        .disable_verification(accepts_any_certificate)
        .root_certs(roots.map(|root| Certificate::from_der(root)).into())
        .unversioned_rustls_crypto_provider(Arc::new(provider))
        .build()
}

/// The failure, if `error` is that the server's certificate was not accepted.
pub(super) fn distrust(url: &Url, error: &ureq::Error) -> Option<Failure> {
    let error = match error {
        ureq::Error::Rustls(error) => error,
        ureq::Error::Io(error) => error.get_ref()?.downcast_ref()?,
        _ => return None,
    };
    let rustls::Error::InvalidCertificate(fault) = error else { return None };
    let failure = |reason: &dyn std::fmt::Display| {
        Failure::new(Cause::Refused, url, format_args!("the server's certificate is not trusted: {reason}"))
    };
    // What `openssl req -x509` makes. rustls has no kind of error for it.
    if fault.to_string().contains("CaUsedAsEndEntity") {
        let help = "give the server a certificate with basicConstraints=CA:FALSE";
        return Some(failure(&"it is marked as an authority's").with_help(help));
    }
    if *fault != CertificateError::UnknownIssuer {
        return Some(failure(fault));
    }
    Some(failure(&"its issuer is unknown").with_help(match LOCAL.errors.first() {
        Some(unread) => format!("some certificates could not be read: {unread}"),
        None => "add the issuer to the system's certificates, or name its PEM file in SSL_CERT_FILE".to_owned(),
    }))
}
