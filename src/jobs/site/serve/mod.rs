//! A server on loopback that builds the site again when a file changes.
