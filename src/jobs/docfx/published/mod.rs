//! What the published format has that docfx's has not: aliases, `url`, names by language, and external items.

use crate::base::emit::Emitter;
use crate::base::lookup;
use crate::jobs::docfx::managed::links::Link;
use crate::jobs::docfx::managed::spelling::Spelling;

/// `names` are the short and the full one, in C# and then in Visual Basic.
pub(crate) fn write_names(
    out: &mut Emitter,
    [[csharp, csharp_full], [visual_basic, visual_basic_full]]: [[&str; 2]; 2],
) {
    out.key("name").string(csharp);
    out.key("fullName").string(csharp_full);
    out.key("name.csharp").string(csharp);
    out.key("name.vb").string(visual_basic);
    out.key("fullName.csharp").string(csharp_full);
    out.key("fullName.vb").string(visual_basic_full);
}

/// `keyword` is C#'s for a type that has one.
pub(crate) fn write_aliases(out: &mut Emitter, id: &str, keyword: Option<&str>) {
    let mut aliases = lookup::aliases(id);
    aliases.extend(keyword.map(str::to_owned));
    out.non_empty("alias", &aliases);
}

/// An item that the file only refers to.
pub(crate) fn write_external(out: &mut Emitter, uid: &str, definition: Option<&str>, spellings: &[Spelling; 2]) {
    let [csharp, visual_basic] = spellings;
    out.key("uid").string(uid);
    out.key("isExternal").bool(true);
    if csharp.parts.is_empty() {
        return;
    }
    out.optional("definition", definition);
    write_names(out, [[&csharp.name, &csharp.full], [&visual_basic.name, &visual_basic.full]]);
    let mut links = csharp.parts.iter().filter_map(|(_, link)| link.as_deref());
    let own = links.find(|link| link.uid == uid || Some(&*link.uid) == definition);
    out.optional("url", own.and_then(|link| link.href.as_ref()));
    // A name that is simply that of its item needs no recipe.
    if own.is_none_or(|own| own.uid != uid) && csharp.parts.len() > 1 {
        write_spec(out.key("spec.csharp"), csharp);
        write_spec(out.key("spec.vb"), visual_basic);
    }
}

fn write_spec(out: &mut Emitter, spelling: &Spelling) {
    // The published example has `, ` as one part.
    let is_joined = |a: &(std::ops::Range<usize>, _), b: &(std::ops::Range<usize>, Option<_>)| {
        matches!(&spelling.name[a.0.start..b.0.end], ", " | "(Of" | "Of ") && b.1.is_none()
    };
    out.list(|out| {
        for run in spelling.parts.chunk_by(is_joined) {
            let (Some((first, link)), Some((last, _))) = (run.first(), run.last()) else { continue };
            out.map(|out| write_part(out, &spelling.name[first.start..last.end], link.as_deref()));
        }
    });
}

fn write_part(out: &mut Emitter, name: &str, link: Option<&Link>) {
    out.optional("uid", link.map(|link| &link.uid));
    out.key("name").string(name);
    // A type's UID is its full name, with an arity that the part does not show.
    let full_name = link.and_then(|link| Some(&link.uid[..link.uid.rfind(name)? + name.len()]));
    out.key("fullName").string(full_name.filter(|full| !full.contains(['`', '{', '('])).unwrap_or(name));
    out.flag("isExternal", link.is_some());
    out.optional("url", link.and_then(|link| link.href.as_ref()));
}
