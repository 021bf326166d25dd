//! The ways into each parser for the targets in fuzz/. It exists only in a build by `cargo fuzz`.

use std::hint::black_box;

use crate::Assemblies;
use crate::base::input::Journal;
use crate::base::lookup::{self, Candidate, Index, Query};
use crate::describing::comments::{self, Documented, RawComment, Section, XmlFile};
use crate::describing::source::Sources;
use crate::jobs::docfx::html::Flavor;
use crate::jobs::xref;
use crate::reading::ecma::il::{Body, Operand};

/// Reads `bytes` as the PDB of the first assembly, and asks it for the place of every type and member.
pub fn pdb(assemblies: &Assemblies, bytes: &[u8]) {
    let Some(module) = assemblies.model().inputs().next() else { return };
    let Ok(sources) = Sources::parse(bytes.to_vec().into(), module) else { return };
    for ty in module.types() {
        black_box((sources.of_type(ty), sources.first_around(ty)));
        ty.declared().for_each(|member| drop(black_box(sources.of_member(&member.read(), true))));
    }
}

/// Reads `bytes` as XML documentation, and renders each comment in every way.
pub fn comments(bytes: &[u8]) {
    let journal = Journal::default();
    let file = XmlFile::new("Fuzz.xml", std::sync::Arc::new(bytes.to_vec().into()), &journal);
    let text = String::from_utf8_lossy(bytes);
    let ids = text.split("<member name=\"").skip(1).filter_map(|rest| rest.split('"').next());
    let chain = Chain { file: &file, ids: ids.take(32).collect() };
    black_box(comments::may_have_exclusions(0, bytes));
    chain.ids.iter().for_each(|id| comments::fuzz_ids(id.as_bytes()));
    for position in 0..chain.ids.len() {
        black_box(chain.comment(&position).map(RawComment::is_excluded));
        let Some(comment) = comments::resolve(&chain, &position, &journal) else { continue };
        black_box([Flavor::Markdown, Flavor::Html].map(|flavor| comment.documentation(flavor)));
        for section in [Section::Summary, Section::Remarks, Section::Returns, Section::Parameter("name")] {
            black_box(comment.lines(section));
        }
    }
}

/// Each member of the file inherits from the one before it.
struct Chain<'a> {
    file: &'a XmlFile,
    ids: Vec<&'a str>,
}

impl<'a> Documented<'a> for Chain<'a> {
    type Item = usize;

    fn comment(&self, &item: &usize) -> Option<RawComment<'a>> {
        self.file.get(self.ids[item])
    }

    fn inherits_from(&self, item: &usize) -> Option<usize> {
        item.checked_sub(1)
    }

    fn by_cref(&self, _: &usize, comment_id: &str) -> Option<usize> {
        self.ids.iter().position(|&id| id == comment_id)
    }

    fn inherits_without_tag(&self, _: &usize) -> bool {
        true
    }

    fn type_argument(&self, _: &usize, name: &str) -> Option<String> {
        (name == "T").then(|| "T:System.Int32".to_owned())
    }
}

/// Finds the references in a Markdown text, and writes it with links and as HTML.
pub fn markdown(text: &str) {
    xref::fuzzing::markdown(text);
}

/// The first line is a query, the second the UID that it is asked from, and each later one a UID to find.
pub fn query(text: &str) {
    let mut lines = text.lines();
    let (typed, from) = (lines.next().unwrap_or_default(), lines.next());
    let candidates: Vec<_> = lines.map(|uid| Candidate { uid, is_member: uid.contains('(') }).collect();
    let query = Query::new(typed);
    black_box(lookup::find(&query, from, candidates.iter().copied()));
    black_box(lookup::suggestions(&query, candidates.iter().map(|candidate| candidate.uid)));
    black_box(query.may_mean(from.unwrap_or_default(), typed));

    let mut index = Index::new(candidates.clone());
    for (position, candidate) in candidates.iter().enumerate() {
        lookup::aliases(candidate.uid).iter().for_each(|alias| index.add_alias(position, alias));
    }
    black_box(index.best(typed, from));
}

/// A file of C# or Visual Basic, a git configuration, or the name of a region and the text to cut it from.
pub fn source(bytes: &[u8]) {
    crate::describing::source::fuzz(bytes);
    comments::fuzz_regions(bytes);
}

/// A solution, a project, or what MSBuild prints.
pub fn project(bytes: &[u8]) {
    crate::getting::sdk::fuzz(bytes);
}

/// A NuGet.Config, a .nuspec, a .deps.json, a version or a framework's name.
pub fn nuget(bytes: &[u8]) {
    crate::getting::nuget::fuzz(bytes);
}

/// A docfx.json, a filter, or one of its patterns.
pub fn config(bytes: &[u8]) {
    crate::working::docset::fuzz(bytes);
}

/// ApiCompat's file of suppressions.
pub fn suppressions(bytes: &[u8]) {
    crate::jobs::diff::fuzz(bytes);
}

/// One comment, to plain Markdown.
pub fn commonmark(bytes: &[u8]) {
    crate::describing::comments::commonmark::fuzz(bytes);
}

/// A file of the npm package that `--lib` names.
pub fn library(bytes: &[u8]) {
    crate::jobs::tsonic::fuzz(bytes);
}

/// An xref map in YAML.
pub fn maps(bytes: &[u8]) {
    crate::working::maps::fuzz(bytes);
}

/// Reads `bytes` as the body of a method of the first assembly.
pub fn body(assemblies: &Assemblies, bytes: &[u8]) {
    let (Some(module), Some(body)) = (assemblies.model().inputs().next(), Body::parse(bytes)) else { return };
    assert!(body.operands(module.metadata()).count() <= 1 + body.size() / 5, "each operand takes five bytes or more");
    for Operand { token, .. } in body.operands(module.metadata()) {
        assert!(body.possible_rows(token.table).any(|own| own == token), "{token:?} would be passed over");
    }
}

/// A runtimeconfig.json, or the .config of a program for .NET Framework.
pub fn application(bytes: &[u8]) {
    crate::getting::application::fuzz(bytes);
}
