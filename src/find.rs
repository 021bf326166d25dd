//! Finds types and members by a UID, an ID or an alias, and describes them.

use rayon::prelude::*;

use crate::comments::{Library, Reader, Subject};
use crate::lookup::{self, Candidate, Query};
use crate::model::{Listed, Member, Namespace, Token};
use crate::names::uid::{self, ROSLYN};
use crate::names::{self, Declarer, Keywords, Language, Qualifier, Style};
use crate::{Assemblies, Result};

/// A namespace, type or member that a name means.
#[derive(Debug, Clone, serde::Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Item {
    /// As Roslyn and docfx spell it.
    pub uid: String,
    /// Its name in C#, with its namespace and parameter types.
    pub full_name: String,
    /// In C#, without attributes.
    pub declaration: String,
    /// As plain text, with a line for each paragraph. Empty if it has none.
    pub summary: String,
    /// The assembly that defines it. A namespace has none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub assembly: Option<String>,
}

/// Something that has a UID.
struct Entry<'n, 'a> {
    uid: String,
    listed: Option<&'n Listed<'a>>,
    /// The definition that declares it, and its row.
    member: Option<(crate::model::Type<'a>, Token)>,
}

impl Assemblies {
    /// The items that `name` means, best first, as if it were written in the documentation of the item `from`.
    ///
    /// It may be a UID of either dialect, a comment ID, or a shorter form such as `List.Add` or `Equals(string, string)`.
    /// A method without its parameters means every overload.
    pub fn find(&self, name: &str, from: Option<&str>) -> Result<Vec<Item>> {
        let (query, namespaces) = (Query::new(name), self.model.namespaces());
        let entries = self.entries(&namespaces, |owner, name| query.may_mean(owner, name));
        let candidates = entries.iter().map(|entry| Candidate { uid: &entry.uid, is_member: entry.member.is_some() });
        let found = lookup::find(&query, from, candidates);

        let library = Library::new(&self.model);
        let reader = Reader::new(&library);
        let style = Style::new(Language::CSharp, Keywords::of(&self.model));
        found.into_iter().filter_map(|position| describe(&reader, style, &entries[position]).transpose()).collect()
    }

    /// A few UIDs that are near `name`, the nearest first.
    pub fn suggest(&self, name: &str) -> Vec<String> {
        let namespaces = self.model.namespaces();
        let entries = self.entries(&namespaces, |_, _| true);
        let near = lookup::suggestions(&Query::new(name), entries.iter().map(|entry| entry.uid.as_str()));
        near.into_iter().map(str::to_owned).collect()
    }

    /// `keep` gets the name of a member's type and its own, and spares spelling most UIDs.
    fn entries<'n, 'a>(
        &self,
        namespaces: &'n [Namespace<'a>],
        keep: impl Fn(&str, &str) -> bool + Sync,
    ) -> Vec<Entry<'n, 'a>> {
        let of_type = |listed: &'n Listed<'a>| {
            let owner = listed.ty.metadata_name();
            let own = keep("", owner).then(|| names::text(|out| uid::definition(out, listed.ty.name())));
            let members = listed.members(|member| self.model.lists(member.access) && keep(owner, member.name));
            let entry = move |member: Member<'a>| {
                let uid = names::text(|out| ROSLYN.member(out, &member));
                Entry { uid, listed: Some(listed), member: Some((member.owner, member.token)) }
            };
            own.map(|uid| Entry { uid, listed: Some(listed), member: None })
                .into_iter()
                .chain(members.into_iter().map(entry))
        };
        let named = namespaces.iter().filter(|namespace| !namespace.name.is_empty());
        let mut entries: Vec<_> =
            named.map(|namespace| Entry { uid: namespace.name.to_owned(), listed: None, member: None }).collect();
        entries.par_extend(namespaces.par_iter().flat_map(|namespace| &namespace.types).flat_map_iter(of_type));
        entries
    }
}

fn describe<'a>(reader: &Reader<'a>, style: Style, entry: &Entry<'_, 'a>) -> Result<Option<Item>> {
    let uid = entry.uid.clone();
    let Some(ty) = entry.listed.map(|listed| listed.ty) else {
        let declaration = format!("namespace {uid}");
        return Ok(Some(Item { full_name: uid.clone(), declaration, uid, summary: String::new(), assembly: None }));
    };
    let (hierarchy, qualified) = (&reader.hierarchy, style.qualified(Qualifier::Namespace));
    let (declarer, mut declaration, mut full_name) = (Declarer::new(hierarchy, style), String::new(), String::new());
    let (subject, module) = match entry.member {
        Some((owner, token)) => {
            let Some(member) = hierarchy.members(owner).all.iter().find(|member| member.token == token).cloned() else {
                return Ok(None);
            };
            declarer.member(&mut declaration, &member, &[]);
            qualified.member(&mut full_name, &member, names::Extent::Signature);
            (Subject::Member(member), owner.module)
        }
        None => {
            let supertypes = hierarchy.supertypes(ty)?;
            let interfaces =
                supertypes.interfaces.iter().filter(|i| i.definition.is_none_or(|ty| hierarchy.model.lists_type(ty)));
            let interfaces: Vec<_> = interfaces.map(|interface| &interface.ty).collect();
            declarer.ty(&mut declaration, ty, &[], supertypes.bases.first().map(|base| &base.ty), &interfaces);
            qualified.ty(&mut full_name, &ty.as_ty());
            (Subject::of(ty), ty.module)
        }
    };
    let summary = reader.summary_lines(&subject).join("\n");
    Ok(Some(Item { uid, full_name, declaration, summary, assembly: Some(module.assembly_name.clone()) }))
}
