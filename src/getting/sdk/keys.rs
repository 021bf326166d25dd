//! Gets a compilation past a signing key that is not to be had. A repository often lacks its own, or holds it encrypted.

use std::fs;
use std::path::{Path, PathBuf};

use super::messages::Message;
use super::record::{self, Compilation};
use crate::Result;

/// The compilers' codes for a key that they cannot use.
const UNUSABLE: [&str; 6] = ["CS7027", "CS7028", "CS7032", "CS8102", "BC36980", "BC37254"];

/// What the compilers say of a friend's internals where its key is wrong. They name the key only for a plain use of a name.
/// An internal overload, override, accessor or extension method is just not accessible, or not there.
const DENIED: [&str; 21] = [
    "CS0115", "CS0122", "CS0271", "CS0272", "CS0281", "CS0507", "CS0534", "CS1061", "CS1503", "CS1540", "CS9044",
    "BC30057", "BC30389", "BC30390", "BC30456", "BC30517", "BC30610", "BC31102", "BC31103", "BC31417", "BC36957",
];

/// The arguments with another key or with none, if `errors` call for that.
pub(super) fn mended(
    arguments: &[String],
    errors: &[Message],
    assembly: &Path,
    compilation: &Compilation,
) -> Result<Option<Vec<String>>> {
    let is_of_key = |line: &String| ["/keyfile:", "/publicsign"].iter().any(|switch| line.starts_with(switch));
    let has_any = |codes: &[&str]| errors.iter().any(|error| codes.contains(&&*error.code));
    let is_unusable = has_any(&UNUSABLE);
    if !is_unusable && (arguments.iter().any(is_of_key) || !has_any(&DENIED)) {
        return Ok(None);
    }
    let mut mended: Vec<_> = arguments.iter().filter(|line| !is_of_key(line)).cloned().collect();
    // An assembly that lets this one use its internals names the public key that it expects.
    let Some(key) = expected_key(assembly, &compilation.libraries) else { return Ok(is_unusable.then_some(mended)) };
    let file = assembly.with_extension("snk");
    record::write(&file, key)?;
    mended.extend(["/publicsign+".to_owned(), format!("/keyfile:\"{}\"", file.display())]);
    Ok(Some(mended))
}

fn expected_key(assembly: &Path, libraries: &[PathBuf]) -> Option<Vec<u8>> {
    let name = assembly.file_stem()?.to_str()?;
    libraries.iter().find_map(|library| key_for(name, &fs::read(library).ok()?))
}

/// From the text of an `[InternalsVisibleTo("NAME, PublicKey=HEX")]`.
fn key_for(name: &str, library: &[u8]) -> Option<Vec<u8>> {
    memchr::memmem::find_iter(library, &format!("{name},")).find_map(|at| {
        let rest = library[at + name.len() + 1..].trim_ascii_start().strip_prefix(b"PublicKey")?;
        let digits = rest.trim_ascii_start().strip_prefix(b"=")?.trim_ascii_start().chunks_exact(2);
        let key = Vec::from_iter(digits.map_while(|pair| u8::from_str_radix(str::from_utf8(pair).ok()?, 16).ok()));
        (!key.is_empty()).then_some(key)
    })
}
