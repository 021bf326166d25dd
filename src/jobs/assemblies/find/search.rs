//! A search by a part of a name, or by what a member returns and takes.

use rayon::prelude::*;

use super::describer::Describer;
use super::entries::Entry;
use super::listing::{self, Lister};
use super::signature::Wanted;
use super::{Item, meant};
use crate::base::lookup::{Pattern, TypeQuery};
use crate::{Assemblies, Result};

/// What [`Assemblies::search`] looks for.
///
/// ```no_run
/// use dllmeta::{Assemblies, Inputs, Search};
///
/// let assemblies = Assemblies::open(&Inputs::new(["nuget:Serilog"]))?;
/// let mut search = Search::new("*");
/// search.returns = Some("ILogger".into());
/// for item in assemblies.search(&search)?.items {
///     println!("{}", item.declaration);
/// }
/// # Ok::<(), dllmeta::Error>(())
/// ```
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Search {
    /// All that [`Assemblies::find`] takes, or a pattern in which `*` matches any run of characters.
    pub name: String,
    /// The UID of the item to look from.
    pub from: Option<String>,
    /// Only the members whose result mentions this type, such as `int`, `Order` or `Task<Order>`. A constructor returns
    /// its type, and an `out` parameter counts too.
    pub returns: Option<String>,
    /// Only the members whose parameters mention each of these types. An extension's receiver counts, and so does the
    /// type of what can be assigned to.
    pub takes: Vec<String>,
    /// A [list](Matches::is_list) is wanted for its [lines](Item::line_tokens) only. Full names, declarations and summaries
    /// stay empty, which spares most of the work.
    pub only_lines: bool,
}

/// What a [`Search`] has found.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Matches {
    /// Best first.
    pub items: Vec<Item>,
    /// Whether a pattern or a signature chose them. They then have no members, and of their comments only the summary.
    pub is_list: bool,
}

impl Search {
    /// For this name or pattern, whatever the signature.
    pub fn new(name: impl Into<String>) -> Self {
        Self { name: name.into(), ..Self::default() }
    }
}

impl Assemblies {
    /// As [`find`](Self::find), and also by a pattern or by the types in a signature.
    ///
    /// With such types, the name of a type or a namespace stands for the members in it.
    pub fn search(&self, search: &Search) -> Result<Matches> {
        let answers = self.of_each(|own| own.search_in_edition(search))?;
        // What one framework has under just this name wins over what matches it as a pattern in another.
        let is_literal = answers.iter().any(|own| !own.is_list && !own.items.is_empty());
        let is_list = !is_literal && answers.iter().any(|own| own.is_list);
        let lists = answers.into_iter().enumerate().filter(|(_, own)| own.is_list == is_list);
        let (lists, from) = (lists.map(|(at, own)| (at, own.items)).collect(), search.from.as_deref());
        let items = if is_list { self.union(lists) } else { self.meant_in_any(lists, &search.name, from) };
        Ok(Matches { items, is_list })
    }

    fn search_in_edition(&self, search: &Search) -> Result<Matches> {
        let (name, from, wanted) = (&search.name, search.from.as_deref(), Wanted::of(self.model(), search));
        let (lister, describer, pattern) = (Lister::new(self, &wanted), Describer::new(self), Pattern::new(name));
        let is_literal = pattern.as_ref().is_none_or(Pattern::may_be_literal);
        let literal = if is_literal { meant(self, &describer, name, from)? } else { Vec::new() };
        let entries = match pattern.filter(|_| literal.is_empty()) {
            Some(pattern) => lister.matching(&pattern, name, from)?,
            None if wanted.is_anything() => return Ok(Matches { items: describer.all(&literal)?, is_list: false }),
            None => lister.among(literal, &describer)?,
        };
        Ok(Matches { items: self.briefly(&entries, search.only_lines)?, is_list: true })
    }

    /// Whether any member returns or takes this type, which is spelled as for [`Search::returns`].
    pub fn mentions(&self, ty: &str) -> bool {
        let any = Search::new("*");
        let either =
            [Search { returns: Some(ty.to_owned()), ..any.clone() }, Search { takes: vec![ty.to_owned()], ..any }];
        self.and_older().any(|own| either.iter().any(|it| Lister::new(own, &Wanted::of(own.model(), it)).has_any()))
    }

    /// The UIDs of a few types that are near a name in `ty` which the inputs do not know.
    pub fn suggest_types(&self, ty: &str) -> Vec<String> {
        let known = listing::known_types(self);
        TypeQuery::new(ty)
            .near(&Vec::from_iter(known.iter().map(String::as_str)))
            .into_iter()
            .map(str::to_owned)
            .collect()
    }

    fn briefly<'a>(&'a self, entries: &[Entry<'a>], only_lines: bool) -> Result<Vec<Item>> {
        /// Each run reads the types that it meets anew, and forgets them.
        const RUN: usize = 1024;
        let describe_run = |run: &[Entry<'a>]| {
            let describer = Describer::new(self);
            let describe = |entry| if only_lines { describer.as_line(entry) } else { describer.briefly(entry) };
            run.iter().filter_map(|entry| describe(entry).transpose()).collect::<Result<Vec<_>>>()
        };
        let runs: Vec<_> = entries.par_chunks(RUN).map(describe_run).collect();
        runs.into_iter().try_fold(Vec::with_capacity(entries.len()), |mut items, run| {
            items.extend(run?);
            Ok(items)
        })
    }
}
