//! The bound on what one module can make the linker do.

use std::cell::Cell;

use crate::Result;
use crate::base::limits;
use crate::reading::ecma::Fault;
use crate::reading::model::{Module, unreadable};

/// Steps that are left: a type in a signature, a member that is looked at, a byte of code.
///
/// Opening a module bounds what the model reads. The linker also reads references and bodies, which rows can share, and walks
/// through other modules on this one's behalf.
pub(crate) struct Work<'a> {
    module: &'a Module,
    left: Cell<u64>,
}

impl<'a> Work<'a> {
    pub(crate) fn of(module: &'a Module) -> Self {
        Self { module, left: Cell::new(limits::linking_steps(module.size())) }
    }

    /// Returns whether there were that many.
    #[inline]
    pub(crate) fn spend(&self, steps: usize) -> bool {
        self.left.set(self.left.get().saturating_sub(steps as u64));
        self.left.get() > 0
    }

    /// What was worked out after the last step is not to be trusted, so this comes before any use of it.
    pub(crate) fn check(&self) -> Result<()> {
        if self.left.get() > 0 {
            return Ok(());
        }
        let cause = format_args!("following its references takes over {} steps for each byte", limits::LINKING_FACTOR);
        Err(unreadable(self.module.source.path(), &Fault::limit(cause)))
    }
}
