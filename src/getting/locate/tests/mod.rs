//! Tests on real folders and packages.

mod references;
mod sources;
