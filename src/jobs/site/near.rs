//! "Did you mean", for the names of files, anchors and regions.

use crate::Warning;
use crate::base::diagnostics::some_of;
pub(super) use crate::base::lookup::nearest;

pub(super) fn suggesting(warning: Warning, near: Vec<impl std::fmt::Display>) -> Warning {
    if near.is_empty() { warning } else { warning.with_help(format_args!("did you mean {}?", some_of(near))) }
}
