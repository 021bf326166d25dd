//! Finds the declaration of a type or member among those of its build.

use std::cmp::Reverse;
use std::path::Path;
use std::sync::OnceLock;

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::outline::{INDEXER, MemberDeclaration, OPERATOR, Parameter, TypeDeclaration, type_words};
use super::pdb::{Place, Sources};
use super::{Builds, attributes, csharp, visual_basic};
use crate::base::input::text;
use crate::describing::names::{self, Keywords, Qualifier, Style, clr};
use crate::getting::sdk::{Build, Language};
use crate::reading::ecma::TableRow;
use crate::reading::model::{
    Access, AttributeData, Known, Member, MemberKind, Model, Module, Operator, Token, Ty, Type, TypeKind, simple_name,
};

/// Where something is declared. An earlier one is what the compiler reads first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Location<'a> {
    position: (usize, usize),
    pub(crate) file: &'a Path,
    /// Counted from 0.
    pub(crate) line: u32,
    /// Whether Visual Basic source has a comment on it. Its compiler drops a malformed one without a trace in the XML file.
    pub(crate) has_comment: bool,
}

impl Location<'_> {
    /// The place for a message, whose lines count from 1.
    pub(crate) fn place(self) -> crate::Place {
        crate::Place::line(self.file, self.line as usize + 1)
    }
}

/// Where the inputs are declared: by their source if they were built here, and else by their PDBs.
pub(crate) struct Declarations<'a> {
    model: &'a Model,
    pub(crate) builds: &'a Builds,
    types: FxHashMap<Type<'a>, Parts<'a>>,
    /// By the IDs of the inputs' modules.
    pdbs: Vec<OnceLock<Option<Sources>>>,
}

/// The parts of one type.
#[derive(Default)]
struct Parts<'a> {
    /// Of the last part, as in docfx.
    location: Option<Location<'a>>,
    attributes: Vec<String>,
    /// By their names in lower case.
    members: FxHashMap<String, Vec<(Location<'a>, MemberDeclaration)>>,
    /// The place of each overload among its namesakes. The compilers keep the order of the source.
    places: FxHashMap<Token, usize>,
}

impl Parts<'_> {
    /// There is none where the compiler or a generator has added an overload, or left one out.
    fn with_places(mut self, ty: Type) -> Self {
        let mut compiled = FxHashMap::<_, Vec<_>>::default();
        for member in ty.declared() {
            let name = match simple_name(member.name) {
                "Item" if self.members.contains_key(INDEXER) => INDEXER,
                name if name.starts_with("op_") => OPERATOR,
                name => name,
            };
            compiled.entry(name).or_default().push(member.token());
        }
        for (name, tokens) in compiled.into_iter().filter(|(_, tokens)| tokens.len() > 1) {
            let namesakes = self.members.get(&name.to_lowercase()).into_iter().flatten().enumerate();
            let places: Vec<_> = namesakes.filter(|(_, (_, own))| own.name == name).map(|(place, _)| place).collect();
            if places.len() == tokens.len() {
                self.places.extend(tokens.into_iter().zip(places));
            }
        }
        self
    }
}

impl<'a> Declarations<'a> {
    pub(crate) fn read(model: &'a Model, builds: &'a Builds) -> Self {
        let built = model.inputs().filter_map(|module| Some((module, builds.of(module)?)));
        let built: Vec<_> = built.filter(|(_, build)| build.language != Language::FSharp).collect();
        let types = built.into_par_iter().flat_map_iter(|(module, build)| of_module(model, module, build)).collect();
        Self { model, builds, types, pdbs: model.inputs().map(|_| OnceLock::new()).collect() }
    }

    /// The PDB of an input, which is opened when it is first asked for.
    pub(crate) fn pdb(&self, module: &Module) -> Option<&Sources> {
        self.pdbs.get(module.id)?.get_or_init(|| Sources::open(module, self.model.journal())).as_ref()
    }

    pub(crate) fn of_type(&self, ty: Type<'a>) -> Option<Location<'a>> {
        let in_pdb = || self.in_pdb(ty.module, self.pdb(ty.module)?.of_type(ty));
        self.types.get(&ty).map_or_else(in_pdb, |parts| parts.location)
    }

    pub(crate) fn of_member(&self, member: &Member<'a>) -> Option<Location<'a>> {
        let (member, module) = (member.as_compiled(), member.owner.module);
        if self.builds.language(module)? == Language::FSharp {
            let own = self.in_pdb(module, self.pdb(module)?.of_member(member, true));
            return own.or_else(|| self.of_type(member.owner));
        }
        Some(self.declaration(member)?.0)
    }

    /// Makes the attributes of a row those of its source: without what the compiler adds, and with what it turns into flags.
    pub(crate) fn restore_attributes(
        &self,
        owner: Type<'a>,
        row: Token,
        attributes: &mut Vec<AttributeData<'a>>,
        is_wanted: impl Fn(&Ty<'a>) -> bool,
    ) {
        let written =
            self.types.get(&owner).filter(|_| row == owner.token()).map_or(&[][..], |parts| &parts.attributes);
        attributes::restore(self.model, owner, row, written, attributes, is_wanted);
    }

    /// Whether the compiler made it up, as the class of top-level statements or the delegate of an event.
    pub(crate) fn is_implicit_type(&self, ty: Type<'a>) -> bool {
        let Some(build) = self.builds.of(ty.module).filter(|_| !self.types.contains_key(&ty)) else { return false };
        let is_marked = ty.has(Known::CompilerGenerated);
        match build.language {
            Language::CSharp => is_marked,
            Language::VisualBasic => is_marked || (ty.kind() == TypeKind::Delegate && ty.enclosing().is_some()),
            Language::FSharp => false,
        }
    }

    /// Whether the compiler made it up. What a source generator wrote is declared, though not in a file that we have.
    pub(crate) fn is_implicit(&self, member: &Member<'a>) -> bool {
        let (member, owner) = (member.as_compiled(), member.owner);
        let Some(build) = self.builds.of(owner.module) else { return false };
        let is_marked = owner.module.known(member.token).has(Known::CompilerGenerated);
        let is_default_constructor = member.kind == MemberKind::Constructor && member.parameters.is_empty();
        if owner.kind() == TypeKind::Delegate {
            return true;
        } else if !self.types.contains_key(&owner) {
            return false;
        } else if build.language == Language::CSharp
            && member.access == Access::Private
            && member.name.contains('.')
            && member.kind == MemberKind::Method
        {
            // A bridge from an interface to a method whose `in` parameter lacks the interface's modifier.
            return self.declaration(member).is_some_and(|(_, own)| own.detail.is_empty());
        }
        // The compiler adds a constructor only to a class that has none.
        let is_only_constructor = || {
            let others = owner.raw().methods().filter(|own| own.name() == ".ctor" && own.token() != member.token);
            !owner.is_value_type()
                && others.map(|own| owner.module.known(own.token())).all(|it| it.has(Known::CompilerGenerated))
        };
        (is_marked || is_default_constructor && is_only_constructor())
            && !self.declaration(member).is_some_and(|(_, own)| is_same_shape(own, member))
    }

    fn declaration(&self, member: &Member<'a>) -> Option<&(Location<'a>, MemberDeclaration)> {
        let (parts, language) = (self.types.get(&member.owner)?, self.builds.language(member.owner.module)?);
        let name = member.simple_name();
        let named = |name: &str| parts.members.get(&name.to_lowercase());
        let is_indexer = member.is_indexer() && language == Language::CSharp;
        // An extension property is known by its accessor.
        let of_accessor = || named(name.strip_prefix("get_").or(name.strip_prefix("set_"))?);
        let namesakes = named(if is_indexer { INDEXER } else { name })
            .or_else(|| named(OPERATOR).filter(|_| name.starts_with("op_")))
            .or_else(of_accessor)?;
        if let [only] = &namesakes[..] {
            return Some(only);
        }
        let (wanted, place) = (as_scanned(member, language), parts.places.get(&member.token));
        let rank = |at: &usize| {
            let own = &namesakes[*at].1;
            Reverse((own.name == name, own.likeness(&wanted, place == Some(at))))
        };
        namesakes.get((0..namesakes.len()).min_by_key(rank)?)
    }

    /// F# has no scanner, and its PDB gives a function's first line of code.
    fn in_pdb(&self, module: &'a Module, places: Vec<Place>) -> Option<Location<'a>> {
        let files = &self.builds.of(module).filter(|build| build.language == Language::FSharp)?.sources;
        let locate = |place: &Place| {
            let (index, file) = place.document.place_among(files).map(|index| (index, &files[index]))?;
            let line = place.lines.map(|(first, _)| first.saturating_sub(1));
            Some((line.is_none(), Location { position: (index, 0), file, line: line.unwrap_or(0), has_comment: false }))
        };
        Some(places.iter().filter_map(locate).min()?.1)
    }
}

fn of_module<'a>(model: &Model, module: &'a Module, build: &'a Build) -> Vec<(Type<'a>, Parts<'a>)> {
    let scan = |file: &std::path::PathBuf| {
        let Ok(bytes) = model.journal().read(file) else { return Default::default() };
        match (build.language, text::decode_lossy(&bytes)) {
            (Language::VisualBasic, text) => {
                (visual_basic::scan(&text, &build.symbols, &build.root_namespace), visual_basic::commented_lines(&text))
            }
            (_, text) => (csharp::scan(&text, &build.symbols), FxHashSet::default()),
        }
    };
    let key = |name: String| if build.language == Language::VisualBasic { name.to_lowercase() } else { name };
    let scanned: Vec<_> = build.sources.par_iter().map(scan).collect();
    let (mut by_name, mut count) = (FxHashMap::<_, Parts>::default(), 0);
    for (index, (file, (types, commented))) in build.sources.iter().zip(scanned).enumerate() {
        let mut at = |line| {
            count += 1;
            Location { position: (index, count), file, line, has_comment: commented.contains(&line) }
        };
        for TypeDeclaration { full_name, line, attributes, members } in types {
            let parts = by_name.entry(key(full_name)).or_default();
            parts.location = Some(at(line));
            parts.attributes.extend(attributes);
            for member in members {
                parts.members.entry(member.name.to_lowercase()).or_default().push((at(member.line), member));
            }
        }
    }
    let parts_of = |ty: Type<'a>| {
        let parts = by_name.remove(&key(names::text(|out| clr::full_name(out, ty.name()))))?;
        Some((ty, parts.with_places(ty)))
    };
    module.types().filter_map(parts_of).collect()
}

/// Whether a record's or a class's own declaration is this member, and not an overload of it.
fn is_same_shape(declaration: &MemberDeclaration, member: &Member) -> bool {
    let bare = |parameter: &Parameter| parameter.ty.replace(" ?", "");
    let is_overloaded = matches!(member.kind, MemberKind::Constructor | MemberKind::Operator)
        || matches!(member.name, "Equals" | "Deconstruct");
    !is_overloaded || {
        let wanted = as_scanned(member, Language::CSharp);
        declaration.detail == wanted.detail
            && declaration.parameters.iter().map(bare).eq(wanted.parameters.iter().map(bare))
    }
}

/// A member as a scanner would have seen it.
fn as_scanned(member: &Member, language: Language) -> MemberDeclaration {
    let style = Style::new(names::Language::CSharp, Keywords::NONE).qualified(Qualifier::Namespace);
    let spelled = |ty: &Ty| names::text(|out| style.ty(out, ty));
    let words = |ty: &Ty| type_words(&csharp::tokens(&spelled(ty), &[]));
    let mut details =
        Vec::from_iter(member.explicit_interface().filter(|_| language == Language::CSharp).as_ref().map(words));
    if let Some(operator) = Operator::named(member.simple_name()) {
        let symbol = if language == Language::CSharp { Some(operator.csharp) } else { operator.visual_basic };
        details.extend(operator.is_checked.then(|| "checked".to_owned()));
        details.extend(symbol.map(str::to_lowercase));
        details.extend(operator.is_conversion().then(|| words(&member.result.ty)));
    }
    let parameter = |own: &crate::reading::model::Parameter| {
        Parameter::new(own.name(), &csharp::tokens(&spelled(&own.ty), &[]), own.is_by_ref())
    };
    MemberDeclaration {
        arity: member.type_arguments.len(),
        parameters: member.parameters.iter().map(parameter).collect(),
        detail: details.join(" "),
        ..MemberDeclaration::default()
    }
}
