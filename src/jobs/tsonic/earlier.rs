//! Tells the sidecars of an earlier run where there is no ledger, as in a fresh clone.

use super::naming::ROOT_FOLDER;
use super::options::Schema;
use super::package;
use crate::base::emit::fields;
use crate::base::output::{Unclaimed, safe_names};

/// A sidecar is ours if it has our keys in our order, and lies in the folder of the namespace that it names.
pub(super) fn sidecars(folder: &Unclaimed, schema: Schema) -> Vec<String> {
    let sidecar = |home: String| {
        let name = format!("{home}/{}.json", schema.stem());
        let start = folder.start_of_leftover(&name)?;
        // A package has a `bindings.json` too, whichever generator wrote it.
        let is_of_package = schema == Schema::Bindings && folder.start_of(&package::declarations_of(&home)).is_some();
        (!is_of_package && is_home_of(&home, namespace_of(&start, schema)?)).then_some(name)
    };
    folder.names_in("").filter_map(sidecar).collect()
}

fn namespace_of(start: &str, schema: Schema) -> Option<&str> {
    let (head, of_type) = match schema {
        Schema::Metadata => (&["namespace", "sourceAssemblies"][..], ["clrName", "tsEmitName", "fullName", "uid"]),
        _ => (&["schema", "provider", "namespace"][..], ["stableId", "targetName", "ownerIdentity", "metadataToken"]),
    };
    let keys = || fields(start).map(|(key, _)| key);
    let has_keys = keys().take(head.len()).eq(head.iter().copied())
        && keys().skip_while(|key| *key != of_type[0]).take(of_type.len()).eq(of_type);
    fields(start).find(|(key, _)| has_keys && *key == "namespace").map(|(_, namespace)| namespace)
}

/// `--namespace-names` changes the case of letters, and names that differ only in that are numbered after a `~`.
fn is_home_of(home: &str, namespace: &str) -> bool {
    let usual =
        if namespace.is_empty() { ROOT_FOLDER.to_owned() } else { safe_names(&[namespace], "", &[], false).concat() };
    let plain = |name: &str| name.split('~').next().unwrap_or(name).to_lowercase();
    plain(home) == plain(&usual)
}
