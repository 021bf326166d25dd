//! The entries that `docfx build` would make of the metadata of assemblies.

use super::problems;
use super::sources::Loader;
use crate::base::emit::{Emitter, Format};
use crate::base::output::Draft;
use crate::working::maps::{self, Base, Entry};
use crate::working::pages::targets::{self, Finder, LinkTarget};
use crate::working::pages::{PageId, Plan};
use crate::{Inputs, Result, Warning};

/// About what the entries for one member take, with its share of those for overloads.
const BYTES_PER_MEMBER: usize = 1000;

/// For a map that has other inputs too.
pub(super) fn entries(loader: &Loader, inputs: &Inputs) -> Result<Vec<Entry>> {
    let entry = |target: LinkTarget| Entry::of(&properties(&target, Some(target.href)));
    with_plan(loader, inputs, |plan| targets::of_plan(plan, &loader.addresses, |_| true, entry))?
}

/// A map of assemblies alone. Its entries are found in their order, so none is kept. Returns how many there are.
pub(super) fn write_map(
    draft: &mut Draft,
    format: Format,
    loader: &Loader,
    prefix: &Base,
    monikers: &[String],
) -> Result<usize> {
    let write_entry = |out: &mut Emitter, target: &LinkTarget| {
        let href = loader.base.resolve(target.href);
        let href = prefix.resolve(&href);
        let href = Some(&*href).filter(|href| maps::is_safe(href));
        if href.is_none() {
            loader.journal.warn(Warning::new(problems::unsafe_link(target.uid)));
        }
        properties(target, href).into_iter().for_each(|(key, value)| out.optional(key, value));
        out.non_empty("monikers", monikers);
    };
    let write_run = |finder: &Finder<_>, out: &mut Emitter, run: &[Vec<PageId>]| {
        let (mut count, mut previous) = (0, String::new());
        for pages in run {
            finder.find(pages, |target| {
                if count == 0 || target.uid != previous {
                    out.map(|out| write_entry(out, &target));
                    target.uid.clone_into(&mut previous);
                    count += 1;
                }
            });
        }
        Ok(count)
    };
    let written = with_plan(loader, loader.inputs, |plan| {
        let weight =
            |&page: &PageId| if let PageId::Type(index) = page { plan.pages[index].listed.weight() } else { 1 };
        let size = |pages: &Vec<PageId>| pages.iter().map(weight).sum::<usize>() * BYTES_PER_MEMBER;
        maps::write_around(draft, format, |draft, out| {
            draft.fill(out, &targets::in_order(plan), size, || {
                let finder = Finder::new(plan, &loader.addresses);
                move |out: &mut Emitter, run: &[Vec<PageId>]| write_run(&finder, out, run)
            })
        })
    });
    written.unwrap_or_else(|error| {
        loader.carry_on_after(error).and_then(|()| maps::write(draft, format, Vec::new()).map(|()| 0))
    })
}

fn with_plan<R>(loader: &Loader, inputs: &Inputs, then: impl FnOnce(&Plan) -> R) -> Result<R> {
    targets::with_plan(inputs, loader.global_namespace_id, loader.addresses, loader.journal, then)
}

fn properties<'t>(target: &LinkTarget<'t>, href: Option<&'t str>) -> [(&'static str, Option<&'t str>); 9] {
    let LinkTarget { uid, comment_id, csharp, visual_basic, .. } = *target;
    let differing = |at: usize| Some(&*visual_basic[at]).filter(|&name| name != csharp[at]);
    [
        ("uid", Some(uid)),
        ("name", Some(&csharp[0])),
        ("href", href),
        ("commentId", Some(comment_id)),
        ("name.vb", differing(0)),
        ("fullName", Some(&csharp[2])),
        ("fullName.vb", differing(2)),
        ("nameWithType", Some(&csharp[1])),
        ("nameWithType.vb", differing(1)),
    ]
}
