//! Where an item's source is: its declaration if it was built from source, and else what its PDB tells.

use std::cell::OnceCell;

use super::Context;
use super::hosted::Hosted;
use crate::describing::names::Dialect;
use crate::describing::source::{Location, Place, Sources};
use crate::reading::model::{Member, Type};

/// Finds the sources of one type and its members.
pub(crate) struct SourceFinder<'a> {
    pub(crate) context: &'a Context<'a>,
    pub(crate) ty: Type<'a>,
    of_type: OnceCell<Option<Place<'a>>>,
}

impl<'a> SourceFinder<'a> {
    pub(crate) fn new(context: &'a Context<'a>, ty: Type<'a>) -> Self {
        Self { context, ty, of_type: OnceCell::new() }
    }

    /// Where a browser shows the source of a member, or without one of the type.
    pub(crate) fn url(&self, member: Option<&Member<'a>>) -> Option<String> {
        if self.context.builds.of(self.ty.module).is_none() {
            let url = self.place(member)?.document.url.as_deref()?;
            return Some(Hosted::at(url).map_or_else(|| url.to_owned(), |file| file.page));
        }
        let location = self.location(member)?;
        let (remote, path) = self.context.remotes.of(location.file, self.context.model.journal())?;
        remote.page(&path, location.line + 1)
    }

    /// Its declaration, if it was built from source.
    pub(crate) fn location(&self, member: Option<&Member<'a>>) -> Option<Location<'a>> {
        let declarations = Some(self.context.declarations).filter(|_| !self.context.options.disable_git_features)?;
        member.map_or_else(|| declarations.of_type(self.ty), |member| declarations.of_member(member))
    }

    /// A member with no code gets the file of its type.
    pub(crate) fn place(&self, member: Option<&Member<'a>>) -> Option<Place<'a>> {
        let sources = self
            .context
            .declarations
            .pdb(self.ty.module)
            .filter(|_| member.is_none_or(|member| member.owner == self.ty))?;
        let is_spec = self.context.options.dialect == Dialect::Spec;
        let own = member.and_then(|member| first_document(sources.of_member(member.as_compiled(), is_spec)));
        let of_type = || self.of_type.get_or_init(|| self.place_of_type(sources));
        own.or_else(|| of_type().map(|place| Place { lines: place.lines.filter(|_| member.is_none()), ..place }))
    }

    /// docfx looks at the outermost type and all in it. That also serves for a type with no code of its own.
    fn place_of_type(&self, sources: &'a Sources) -> Option<Place<'a>> {
        let own =
            (self.context.options.dialect == Dialect::Spec).then(|| first_document(sources.of_type(self.ty))).flatten();
        own.or_else(|| sources.first_around(self.ty))
    }
}

/// The document whose URL sorts first, with all the lines in it.
fn first_document(places: Vec<Place<'_>>) -> Option<Place<'_>> {
    let document = places.iter().map(|place| place.document).min_by_key(|document| document.rank())?;
    let lines = places.iter().filter(|place| std::ptr::eq(place.document, document)).filter_map(|place| place.lines);
    Some(Place { document, lines: lines.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))) })
}

/// What a link to a source goes by. Azure DevOps has the path among the parameters.
pub(crate) fn file_name(url: &str) -> std::borrow::Cow<'_, str> {
    let (address, parameters) = url.split('#').next().map_or((url, ""), |url| url.split_once('?').unwrap_or((url, "")));
    let path = parameters.split('&').find_map(|parameter| parameter.strip_prefix("path=")).unwrap_or(address);
    percent_encoding::percent_decode_str(path.rsplit('/').find(|name| !name.is_empty()).unwrap_or(url))
        .decode_utf8_lossy()
}

#[cfg(test)]
mod tests {
    use super::file_name;

    #[test]
    fn a_source_goes_by_the_name_of_its_file() {
        assert_eq!(file_name("https://git.example/a/blob/main/src/My%20Cat.cs#L12"), "My Cat.cs");
        assert_eq!(file_name("https://dev.example/a/_git/b?path=/src/Cat.cs&version=GBmain"), "Cat.cs");
    }
}
