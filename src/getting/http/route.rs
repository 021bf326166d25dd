//! How one server is reached, where its settings say other than the environment does.

#[derive(Clone, Default)]
#[cfg_attr(not(feature = "http"), expect(dead_code))]
pub(crate) struct Route {
    /// For http and https alike, in place of the proxy variables. It may hold a password.
    pub(crate) proxy: Option<String>,
    /// Patterns with commas between them. `proxy` is not used for an origin that has one of them anywhere in it.
    pub(crate) no_proxy: String,
    pub(crate) accepts_any_certificate: bool,
}
