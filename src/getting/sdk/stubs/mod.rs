//! Compiles the declarations of C# that has errors in them, as when its references are missing.
//!
//! Each round reads the compiler's errors, and makes up for them in copies of the files: a type that was not found becomes
//! a stub, and what no stub mends is taken out. The user's files are never changed. docs/missing-references.md has the rules.

mod assemblies;
mod fault;
mod gaps;
mod hollow;
mod mend;
mod names;
mod parts;
mod patch;
mod rewrite;
mod round;
mod syntax;
#[cfg(test)]
mod tests;
mod trivia;
mod unknown;

pub(super) use gaps::Gaps;

use super::dotnet::Ended;
use super::record::Compilation;
use super::{Build, Language};
use crate::Result;
use round::Rounds;

pub(super) const HELP: &str =
    "let `docfx` show unknown types as written, with --allow-compilation-errors or `allowCompilationErrors`";

/// Real code takes two to four.
const ROUNDS: usize = 16;

/// Runs the compiler with these arguments.
type Compiler<'a> = &'a dyn Fn(&[String]) -> Result<Ended>;

/// Goes on from `failed`, which is how the compiler ended with `arguments` for a reference assembly.
///
/// If that leads nowhere there are no gaps, and the end is the one to report.
pub(super) fn compile(
    build: &Build,
    compilation: &Compilation,
    arguments: &[String],
    failed: Ended,
    compiler: Compiler,
) -> Result<(Ended, Option<Gaps>)> {
    if build.language != Language::CSharp || !failed.blames_source() {
        return Ok((failed, None));
    }
    let mut rounds = Rounds::new(build, compilation, arguments, compiler)?;
    if rounds.starts_as_given() && !rounds.mend(&failed.log) {
        return Ok((failed, None));
    }
    for _ in 0..ROUNDS {
        if let Some(ended) = rounds.compile_stubs()? {
            // An error in the stubs is none that the user could mend.
            return Ok((if ended.blames_source() { failed } else { ended }, None));
        }
        let ended = rounds.compile_declarations()?;
        if ended.is_success {
            return rounds.finish(ended);
        } else if !ended.blames_source() {
            return Ok((ended, None));
        } else if !rounds.mend(&ended.log) {
            break;
        }
    }
    Ok((failed, None))
}

/// Tries each remedy at many tokens of a text.
#[cfg(any(test, fuzzing))]
pub(super) fn fuzz(text: &str) {
    let mut mender = mend::Mender::default();
    mender.files.push(patch::Patch::new("/fuzz/input".into(), text.to_owned(), &[]));
    for codes in [[246, 234, 103], [115, 535, 1750], [133, 101, 263], [311, 501, 1], [1513, 1002, 1]] {
        let tokens = (0..=mender.files[0].syntax.tokens.len().min(200)).zip(codes.iter().cycle());
        let fault =
            |(token, code)| fault::Fault { file: 0, token, code: format!("CS{code}"), text: "'A' 'T' 'A'".into() };
        mender.mend(tokens.map(fault).collect());
        let stubs = assemblies::Assemblies::new(mender.files[0].edits.stubs().cloned().collect());
        mender.files[0].copy(&stubs, &[("A".to_owned(), String::new())].into());
        stubs.source(0);
    }
    let patch::Patch { syntax, edits, .. } = &mut mender.files[0];
    hollow::empty_bodies(syntax, edits);
}
