//! The bound on what a namespace's types inherit.

use std::sync::atomic::{AtomicUsize, Ordering};

use crate::base::diagnostics::grouped;
use crate::base::limits;
use crate::reading::model::Namespace;
use crate::{Error, ErrorKind, Result};

/// How much the types of a namespace have inherited so far, which can be the square of what its assemblies declare.
pub(super) struct Allowance<'n> {
    namespace: &'n Namespace<'n>,
    spent: AtomicUsize,
}

impl<'n> Allowance<'n> {
    pub(super) fn new(namespace: &'n Namespace<'n>) -> Self {
        Self { namespace, spent: AtomicUsize::new(0) }
    }

    pub(super) fn spend(&self, entries: usize) -> Result<()> {
        let spent = self.spent.fetch_add(entries, Ordering::Relaxed) + entries;
        // Which type crosses the limit depends on the threads, so the error names none.
        let Some(first) = self.namespace.types.first().filter(|_| spent > limits::INHERITED_BINDINGS) else {
            return Ok(());
        };
        let (name, limit) = (self.namespace.name, grouped(limits::INHERITED_BINDINGS));
        let cause =
            format_args!("is past a limit: the types of {name} have over {limit} interfaces and inherited members");
        Err(Error::file(ErrorKind::Limit, first.ty.module.source.path(), cause))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_namespace_that_inherits_too_much_is_refused() {
        let inputs = crate::Inputs::new([concat!(env!("CARGO_MANIFEST_DIR"), "/test-assemblies/zoo/Zoo.Core.dll")]);
        let (model, _) = crate::working::open::model(&inputs, &Default::default()).unwrap();
        let namespaces = model.namespaces();
        let allowance = Allowance::new(&namespaces[0]);
        allowance.spend(limits::INHERITED_BINDINGS).unwrap();
        let refusal = allowance.spend(1).unwrap_err().to_string();
        assert!(refusal.contains("Zoo.Core.dll is past a limit: the types of Zoo.Animals have over"), "{refusal}");
    }
}
