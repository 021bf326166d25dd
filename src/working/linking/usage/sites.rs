//! Every row and instruction of a module that leads to one of some references.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Usage;
use super::mentions::{Mentions, Role};
use crate::Result;
use crate::base::limits;
use crate::reading::ecma::il::Operation;
use crate::reading::ecma::{Table, TableRow, rows};
use crate::reading::model::{Token, Type};

/// One use of a reference.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Site<'a> {
    /// One of those that were asked for.
    pub(crate) reference: Token,
    pub(crate) how: How,
    /// It is `<Module>` for an attribute of the assembly.
    pub(crate) owner: Type<'a>,
    /// The owner's method, field, property or event, unless the type itself is the user.
    pub(crate) member: Option<Token>,
    /// In the method's code.
    pub(super) offset: u32,
}

impl<'a> Site<'a> {
    /// The declaration of a type or of one of its members.
    pub(crate) fn new(reference: Token, how: How, owner: Type<'a>, member: Option<Token>) -> Self {
        Self { reference, how, owner, member, offset: 0 }
    }
}

/// What a site does with its reference. To use a member is to use its type in the same way.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum How {
    Code(Operation),
    /// The owner extends or implements it.
    Supertype,
    /// The method names it as what it overrides or implements (II.22.27).
    Override,
    /// It is an attribute, or an attribute's constructor.
    Attribute,
    /// It is a type argument or an array's element in what code calls or casts to, in a supertype, or in a constraint.
    Argument,
    /// A type parameter is constrained to it.
    Constraint,
    /// It stands in a signature: the user's own, its locals', or that of a type or member which it names.
    Signature,
}

impl How {
    /// Whether a signature names it, and says there whether it is a value type.
    pub(crate) fn is_in_signature(self) -> bool {
        matches!(self, Self::Signature | Self::Argument | Self::Code(Operation::Signature))
    }
}

impl<'a> Usage<'a> {
    /// The uses of these rows of `TypeRef`, `MemberRef`, `TypeSpec` and `MethodSpec`. Of like ones in one member, the first.
    pub(crate) fn sites(&self, wanted: &FxHashSet<Token>) -> Result<Vec<Site<'a>>> {
        let metadata = self.module.metadata();
        let mentions = Mentions::new(metadata, wanted, &self.work);
        let mut constructors = metadata.rows::<rows::CustomAttribute>().filter_map(|row| row.constructor());
        let wants_attributes = constructors.any(|constructor| !mentions.of(constructor).is_empty());
        let mut walk =
            Walk { usage: self, mentions: &mentions, wants_attributes, sites: Vec::new(), seen: FxHashSet::default() };
        for row in 1..=metadata.count(Table::TypeDef) {
            walk.ty(Type::new(self.module, row));
            self.work.check()?;
        }
        for (scope, row) in [self.module.assembly_row(), self.module.module_row()].into_iter().flatten() {
            walk.attributes(row, (scope, None));
        }
        for row in metadata.rows::<rows::MethodImpl>() {
            let (Some(class), Some(declaration)) = (row.class(), row.declaration()) else { continue };
            let body = row.body().filter(|body| body.table == Table::MethodDef);
            walk.token(declaration, How::Override, (Type::new(self.module, class.row()), body), 0);
        }
        self.work.check().map(|()| walk.sites)
    }
}

/// A type, or one of its members.
type Item<'a> = (Type<'a>, Option<Token>);

struct Walk<'w, 'a> {
    usage: &'w Usage<'a>,
    mentions: &'w Mentions<'w, 'a>,
    wants_attributes: bool,
    sites: Vec<Site<'a>>,
    seen: FxHashSet<(Token, How, Item<'a>)>,
}

impl<'a> Walk<'_, 'a> {
    fn ty(&mut self, ty: Type<'a>) {
        let (metadata, itself) = (ty.module.metadata(), (ty, None));
        let interfaces = metadata.interfaces(ty.token()).filter_map(|row| row.interface());
        ty.raw().extends().into_iter().chain(interfaces).for_each(|base| self.token(base, How::Supertype, itself, 0));
        self.attributes(ty.token(), itself);
        self.type_parameters(ty.token(), itself);
        for field in ty.raw().fields().filter(|_| self.mentions.wants_types) {
            self.signature(field.signature(), (ty, Some(field.token())));
        }
        ty.raw().methods().for_each(|method| self.method(ty, method));
        let fields = ty.raw().fields().map(TableRow::token);
        let properties = metadata.property_maps(ty.token()).flat_map(|map| map.properties()).map(TableRow::token);
        let events = metadata.event_maps(ty.token()).flat_map(|map| map.events()).map(TableRow::token);
        fields.chain(properties).chain(events).for_each(|member| self.attributes(member, (ty, Some(member))));
    }

    fn method(&mut self, ty: Type<'a>, method: rows::MethodDef<'a>) {
        let (item, start) = ((ty, Some(method.token())), self.sites.len());
        if let Some(body) = self.usage.body(method).filter(|body| self.mentions.may_be_in(body)) {
            for operand in body.operands(ty.module.metadata()) {
                self.token(operand.token, How::Code(operand.operation), item, operand.offset);
            }
        }
        if self.mentions.wants_types {
            self.signature(method.signature(), item);
        }
        move_to_code(&mut self.sites[start..]);
        self.type_parameters(method.token(), item);
        method.params().map(TableRow::token).chain([method.token()]).for_each(|row| self.attributes(row, item));
    }

    fn type_parameters(&mut self, of: Token, item: Item<'a>) {
        let metadata = item.0.module.metadata();
        for parameter in metadata.generic_params(of) {
            let constraints = metadata.constraints(parameter.token()).filter_map(|row| row.constraint());
            constraints.for_each(|constraint| self.token(constraint, How::Constraint, item, 0));
            self.attributes(parameter.token(), item);
        }
    }

    fn attributes(&mut self, of: Token, item: Item<'a>) {
        if self.wants_attributes {
            let constructors = item.0.module.metadata().attributes(of).filter_map(|row| row.constructor());
            constructors.for_each(|constructor| self.token(constructor, How::Attribute, item, 0));
        }
    }

    fn signature(&mut self, blob: &[u8], item: Item<'a>) {
        self.mentions.in_signature(blob).into_iter().for_each(|ty| self.add(ty, How::Signature, item, 0));
    }

    fn token(&mut self, token: Token, how: How, item: Item<'a>, offset: u32) {
        let work = &self.usage.work;
        for &(reference, role) in self.mentions.of(token).iter().take_while(|_| work.spend(1)) {
            let how = match (role, how) {
                (Role::Itself, _) => how,
                (_, How::Code(Operation::Name)) => How::Signature,
                (Role::Argument, How::Code(_) | How::Supertype | How::Constraint) => How::Argument,
                _ => How::Signature,
            };
            self.add(reference, how, item, offset);
        }
    }

    fn add(&mut self, reference: Token, how: How, (owner, member): Item<'a>, offset: u32) {
        if self.usage.work.spend(1) && self.seen.insert((reference, how, (owner, member))) {
            self.usage.work.spend(limits::SITE_STEPS);
            self.sites.push(Site { reference, how, owner, member, offset });
        }
    }
}

/// A variable or a parameter has no line, so its site takes that of the method's first instruction with the same reference.
fn move_to_code(sites: &mut [Site]) {
    let has_line = |site: &Site| site.how != How::Signature || site.offset > 0;
    let first: FxHashMap<_, _> =
        sites.iter().rev().filter(|site| has_line(site)).map(|site| (site.reference, site.offset)).collect();
    for site in sites.iter_mut().filter(|site| !has_line(site)) {
        site.offset = first.get(&site.reference).copied().unwrap_or(0);
    }
}
