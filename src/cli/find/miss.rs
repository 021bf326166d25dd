//! What to say when nothing was found.

use dllmeta::{Assemblies, Printable, Search};

use crate::cli::console::Console;

const PRIVATE: &str = "add --private to see what is internal or private:";

/// A search that found nothing.
pub(super) struct Miss<'a> {
    pub(super) own: &'a Assemblies,
    /// With the references, if an input is a project.
    pub(super) wider: Option<&'a Assemblies>,
    pub(super) search: &'a Search,
}

impl Miss<'_> {
    /// The error and its help. They name the one part of the search that is at fault, where there is one.
    pub(super) fn explain(&self, is_for_type: bool) -> (String, Option<String>) {
        let (search, all) = (self.search, self.wider.unwrap_or(self.own));
        let (name, types) = (Printable::new(&search.name), || search.returns.iter().chain(&search.takes));
        if let Some(unknown) = types().find(|ty| !all.mentions(ty)) {
            let near = self.own_first(|assemblies| assemblies.suggest_types(unknown));
            return (format!("nothing returns or takes {}", Printable::new(unknown)), help([("did you mean", near)]));
        }
        let mut by_name = search.clone();
        (by_name.returns, by_name.takes) = (None, Vec::new());
        let is_any = search.name.trim() == "*";
        if types().next().is_some() && (is_any || all.search(&by_name).is_ok_and(|found| !found.items.is_empty())) {
            let returns = search.returns.iter().map(|ty| format!("returns {}", Printable::new(ty)));
            let wanted =
                Vec::from_iter(returns.chain(search.takes.iter().map(|ty| format!("takes {}", Printable::new(ty)))));
            let among = if is_any { String::new() } else { format!(" that {name} finds") };
            return (format!("nothing{among} {}", wanted.join(" and ")), None);
        }
        let hints = self.own.hints(&search.name, search.from.as_deref());
        let near = if hints.hidden.is_empty() { self.own_first(|it| it.suggest(&search.name)) } else { Vec::new() };
        let inherited = "it may be inherited from a type whose assembly was not found; name its folder with --ref-dir:";
        let what = if is_for_type { "no type" } else { "nothing" };
        let message =
            format!("{what} is called {name}{}", self.wider.map_or("", |_| " in the project or its references"));
        (message, help([(PRIVATE, hints.hidden), ("did you mean", near), (inherited, hints.missing_bases)]))
    }

    /// What the user wrote is likelier to be meant than anything in the framework.
    fn own_first(&self, near: impl Fn(&Assemblies) -> Vec<String>) -> Vec<String> {
        std::iter::once(self.own).chain(self.wider).map(near).find(|near| !near.is_empty()).unwrap_or_default()
    }
}

/// A reference has answered, and the user may have meant an item of the project that is not public.
pub(super) fn warn_of_hidden(console: &Console, own: &Assemblies, search: &Search) {
    let is_by_name = search.returns.is_none() && search.takes.is_empty();
    let hidden = if is_by_name { own.hints(&search.name, search.from.as_deref()).hidden } else { Vec::new() };
    if let Some(help) = help([(PRIVATE, hidden)]) {
        console.warn("the project has a match too, which is not public", &help);
    }
}

/// Each text with the first of its UIDs, where it has any.
fn help<const N: usize>(advice: [(&str, Vec<String>); N]) -> Option<String> {
    const SHOWN: usize = 5;
    let paragraphs = advice.iter().filter(|(_, uids)| !uids.is_empty()).map(|(text, uids)| {
        uids.iter().take(SHOWN).fold(text.to_string(), |text, uid| format!("{text}\n    {}", Printable::new(uid)))
    });
    paragraphs.reduce(|a, b| format!("{a}\n  {b}"))
}
