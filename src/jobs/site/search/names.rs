//! The index of namespaces, types and members. `client/names.js` reads it.
//!
//! | File | Holds | Is loaded |
//! |---|---|---|
//! | `names.js` | The list of shards | When the dialog opens |
//! | `types.js` | Each namespace and type | When the dialog opens |
//! | `members-N.js` | The names of members that begin with some letters, each with the types that have it | For the query's first letter. All are, if that finds little |
//! | `summaries-N.js` | Links and first sentences | For the results in view |
//!
//! Entries are numbered through `types.js` and then the members. They are in the order of their names, so the results
//! for a prefix have their summaries in few shards.

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use serde_json::json;

use super::table::Table;
use super::{Member, Symbol, shards};
use crate::Result;
use crate::jobs::site::files::Files;

/// A shard of members ends with the letter that brings it to so many.
const MEMBERS_IN_A_SHARD: usize = 3000;

/// Each key that is typed can show ten results from ten shards. Smaller ones would save bytes, and take longer to write.
const SUMMARIES_IN_A_SHARD: usize = 48;

/// All members of one name, each after the number of its type.
struct Namesakes<'a> {
    name: &'a str,
    members: Vec<(usize, &'a Member)>,
}

impl Namesakes<'_> {
    /// In lower case. All that is not ASCII counts as one letter.
    fn initial(&self) -> char {
        self.name.chars().next().filter(char::is_ascii).map_or(char::REPLACEMENT_CHARACTER, |c| c.to_ascii_lowercase())
    }
}

/// The distinct values of a column, sorted. A row has a position in it.
struct Distinct<'a>(Vec<&'a str>);

impl<'a> Distinct<'a> {
    fn of(values: impl Iterator<Item = &'a str>) -> Self {
        let mut distinct = Vec::from_iter(FxHashSet::from_iter(values));
        distinct.sort_unstable();
        Self(distinct)
    }

    fn position(&self, value: &str) -> usize {
        self.0.partition_point(|other| *other < value)
    }
}

pub(super) fn write(files: &dyn Files, symbols: &[Symbol]) -> Result<()> {
    let mut symbols: Vec<_> = symbols.iter().collect();
    symbols.par_sort_by_cached_key(|&symbol| (symbol.name.to_ascii_lowercase(), &symbol.namespace, &symbol.link));
    let names = namesakes_in(&symbols);
    let kinds = symbols.iter().flat_map(|symbol| symbol.members.iter().map(|member| member.kind).chain([symbol.kind]));
    let kinds = Distinct::of(kinds);
    let namespaces = Distinct::of(symbols.iter().map(|symbol| &*symbol.namespace));

    let size_of = |letter: &&[Namesakes]| letter.iter().map(|name| name.members.len()).sum::<usize>();
    let letters: Vec<_> = names.chunk_by(|a, b| a.initial() == b.initial()).collect();
    let runs = shards::cut(&letters, MEMBERS_IN_A_SHARD, size_of);
    let initials = |run: &[&[Namesakes]]| run.iter().map(|letter| letter[0].initial()).collect();

    let of_symbols = symbols.iter().map(|symbol| (&symbol.link, &symbol.summary));
    let of_members = names.iter().flat_map(|name| &name.members).map(|(_, member)| (&member.link, &member.summary));
    let summaries: Vec<_> = of_symbols.chain(of_members).collect();
    let summaries: Vec<_> = summaries.chunks(SUMMARIES_IN_A_SHARD).collect();

    let list = json!({
        "kinds": kinds.0,
        "namespaces": namespaces.0,
        "types": shards::write(files, "types", &table_of_types(&symbols, &kinds, &namespaces))?,
        "members": shards::write_family(files, "members", &runs, |run| table_of_members(run, &kinds))?,
        "initials": runs.iter().map(|run| initials(run)).collect::<Vec<String>>(),
        "sizes": runs.iter().map(|run| run.iter().map(size_of).sum()).collect::<Vec<usize>>(),
        "summaries": shards::write_family(files, "summaries", &summaries, |run| table_of_summaries(run))?,
        "summariesInAShard": SUMMARIES_IN_A_SHARD,
    });
    shards::write_list(files, "names", list)
}

fn namesakes_in<'a>(symbols: &[&'a Symbol]) -> Vec<Namesakes<'a>> {
    let mut by_name = FxHashMap::<&str, Vec<_>>::default();
    for (owner, symbol) in symbols.iter().enumerate() {
        for member in &symbol.members {
            by_name.entry(&member.name).or_default().push((owner, member));
        }
    }
    let mut names: Vec<_> = by_name.into_iter().map(|(name, members)| Namesakes { name, members }).collect();
    names.par_sort_by_cached_key(|&Namesakes { name, .. }| (name.to_ascii_lowercase(), name));
    names
}

/// A kind and whether the item is obsolete, as one number.
fn traits(kinds: &Distinct, kind: &str, is_obsolete: bool) -> usize {
    kinds.position(kind) * 2 + usize::from(is_obsolete)
}

fn table_of_types<'a>(symbols: &[&'a Symbol], kinds: &Distinct, namespaces: &Distinct) -> Table<'a> {
    let mut table = Table::default();
    for symbol in symbols {
        table.text(&symbol.name);
        table.number(namespaces.position(&symbol.namespace));
        table.number(traits(kinds, symbol.kind, symbol.is_obsolete));
        table.number(symbol.members.len());
    }
    table
}

fn table_of_members<'a>(letters: &[&[Namesakes<'a>]], kinds: &Distinct) -> Table<'a> {
    let mut table = Table::default();
    for Namesakes { name, members } in letters.iter().copied().flatten() {
        table.text(name);
        table.number(members.len());
        let mut previous = 0;
        for &(owner, member) in members {
            table.number(owner - previous);
            table.number(traits(kinds, member.kind, member.is_obsolete));
            previous = owner;
        }
    }
    table
}

/// The links come first and then the sentences, since each has more in common with its own kind.
fn table_of_summaries<'a>(entries: &[(&'a String, &'a String)]) -> Table<'a> {
    let mut table = Table::default();
    entries.iter().for_each(|(link, _)| table.text(link));
    entries.iter().for_each(|(_, summary)| table.text(shards::shortened(summary)));
    table
}
