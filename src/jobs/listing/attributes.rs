//! Which attributes matter to callers, and where they stand in a line.

use super::line::{Line, Printer};
use crate::describing::names::{COMPILER_SERVICES, INTEROP_SERVICES};
use crate::reading::ecma::{Table, TableRow, rows};
use crate::reading::model::{Argument, Attribute, AttributeData, Member, Token, Type, TypeName, Value};

const CODE_ANALYSIS: &str = "System.Diagnostics.CodeAnalysis";

/// Those of a property that the compiler moves to its getter's result or its setter's value.
const MOVED: [&str; 5] = ["AllowNull", "DisallowNull", "MaybeNull", "NotNull", "NotNullIfNotNull"];

/// All do but those that only tell how a thing is implemented, debugged or analysed.
pub(super) fn matters(name: TypeName) -> bool {
    let own = short_name(name);
    let is_among = |names: &str| names.split(' ').any(|name| name == own);
    match name.namespace() {
        COMPILER_SERVICES => {
            own.starts_with("Caller")
                || is_among(
                    "AsyncMethodBuilder CollectionBuilder DateTimeConstant IDispatchConstant IUnknownConstant \
                    InlineArray InterpolatedStringHandler InterpolatedStringHandlerArgument OverloadResolutionPriority",
                )
        }
        "System.Diagnostics" => !own.starts_with("Debugg") && own != "StackTraceHidden",
        CODE_ANALYSIS => {
            !is_among("DynamicDependency ExcludeFromCodeCoverage SuppressMessage UnconditionalSuppressMessage")
        }
        INTEROP_SERVICES => {
            !is_among("DefaultDllImportSearchPaths LibraryImport SuppressGCTransition UnmanagedCallConv")
        }
        "System.Runtime.Versioning" => !own.starts_with("Resource") && own != "NonVersionable",
        "System.Text.RegularExpressions" | "Microsoft.Extensions.Logging" => !is_among("GeneratedRegex LoggerMessage"),
        // An event and an indexer say these themselves.
        "Microsoft.FSharp.Core" => own != "CLIEvent",
        "System.Reflection" => !is_among("DefaultMember Obfuscation"),
        "Microsoft.VisualBasic.CompilerServices" => own == "StandardModule",
        "System.CodeDom.Compiler"
        | "System.Runtime"
        | "System.Runtime.ConstrainedExecution"
        | "System.Runtime.ExceptionServices"
        | "System.Security"
        | "System.Security.Permissions" => false,
        _ => true,
    }
}

/// Most of an assembly's attributes tell its version, its makers or its build.
fn matters_on_assembly(name: TypeName) -> bool {
    let is_versioning = name.namespace() == "System.Runtime.Versioning" && short_name(name) != "TargetFramework";
    is_versioning && short_name(name) != "TargetPlatform"
        || name.is(CODE_ANALYSIS, "ExperimentalAttribute")
        || name.is("System", "CLSCompliantAttribute")
}

fn short_name<'a>(name: TypeName<'a>) -> &'a str {
    name.metadata_name().strip_suffix("Attribute").unwrap_or(name.metadata_name())
}

/// A library for an older framework has internal copies of the attributes that the compiler knows by name.
pub(super) fn may_be_polyfill(name: TypeName) -> bool {
    name.enclosing().is_none() && name.is_within_system()
}

impl<'a> Printer<'_, 'a> {
    /// Those on a row of `owner` that matter and that `keep` takes, without brackets. They are sorted, as are their named
    /// arguments, since their order means nothing.
    pub(super) fn attributes(&self, owner: Type<'a>, row: Token, keep: impl Fn(TypeName) -> bool) -> Vec<String> {
        let of_assembly = matches!(row.table, Table::Assembly | Table::Module);
        let spelled = |attribute: Attribute<'a>| {
            let name = attribute.ty()?.name().filter(|&name| keep(name))?;
            // On a method it chooses how that is compiled.
            let is_detail = row.table != Table::TypeDef && short_name(name) == "AsyncMethodBuilder";
            let mut data =
                attribute.read(self.model).filter(|_| !is_detail && (!of_assembly || matters_on_assembly(name)))?;
            // The compiler's account of an attribute has them in their order.
            if !self.writes_stubs {
                data.named.sort_by_key(|&(name, _)| name);
            }
            let is_meant = self.can_name_arguments(&data) && self.keep_visible_promises(owner, name, &mut data);
            let mut line = self.line(None);
            self.declarer.attribute(&mut line, &data);
            (is_meant && line.compiles).then_some(line.text)
        };
        let mut all = Vec::from_iter(owner.attributes(row).filter(|&it| self.shows(it)).filter_map(spelled));
        all.sort_unstable();
        all
    }

    fn shows(&self, attribute: Attribute<'a>) -> bool {
        let judge = || {
            let Some(ty) = attribute.ty() else { return false };
            let is_visible = || self.model.lists_mentioned(&ty) && self.model.lists(attribute.constructor_access());
            ty.name().is_some_and(|name| matters(name) && (may_be_polyfill(name) || is_visible()))
        };
        *self.shown_attributes.borrow_mut().entry((attribute.module().id, attribute.constructor)).or_insert_with(judge)
    }

    fn can_name_arguments(&self, attribute: &AttributeData<'a>) -> bool {
        let mut pending = Vec::from_iter(attribute.arguments.iter().chain(attribute.named.iter().map(|(_, it)| it)));
        while let Some(Argument { ty, value }) = pending.pop() {
            match value {
                Value::Array(items) => pending.extend(items),
                Value::Type(named) if !self.model.can_name(named) => return false,
                _ if !self.model.lists_mentioned(ty) && !ty.name().is_some_and(may_be_polyfill) => return false,
                _ => {}
            }
        }
        attribute.ty.arguments().iter().all(|argument| self.model.can_name(argument))
    }

    /// Most of the members that `[MemberNotNull]` names are private. The answer is whether any is left.
    fn keep_visible_promises(&self, owner: Type<'a>, name: TypeName, attribute: &mut AttributeData<'a>) -> bool {
        if name.namespace() != CODE_ANALYSIS || !short_name(name).starts_with("MemberNotNull") {
            return true;
        }
        let members = self.hierarchy.members(owner);
        let is_visible = |argument: &Argument| match &argument.value {
            Value::Constant(name) => name.borrowed_text().is_some_and(|name| members.named(name).len() > 0),
            _ => false,
        };
        let Some(last) = attribute.arguments.last_mut() else { return false };
        let Value::Array(names) = &mut last.value else { return is_visible(last) };
        names.retain(is_visible);
        let is_any_left = !names.is_empty();
        if let Some(only) = (names.len() == 1).then(|| names.pop()).flatten() {
            *last = only;
        }
        is_any_left
    }
}

impl<'a> Line<'_, '_, 'a> {
    /// `target` is such as `return: `.
    pub(super) fn attributes(&mut self, target: &str, row: Option<Token>, keep: impl Fn(TypeName) -> bool) {
        let Some((owner, row)) = self.owner.zip(row) else { return };
        if owner.module.metadata().attributes(row).len() > 0 {
            for attribute in self.printer.attributes(owner, row, keep) {
                self.text.extend(["[", target, &attribute, "] "]);
            }
        }
    }

    /// An attribute that the metadata has as a flag or a table.
    pub(super) fn implied_attribute(&mut self, namespace: &str, name: &str, arguments: &str) {
        self.text.push('[');
        self.printer.declarer.implied_name(&mut self.text, namespace, name);
        self.text.extend([arguments, "] "]);
    }

    /// Those that stand before a member's declaration.
    pub(super) fn attributes_before(&mut self, member: &Member<'a>) {
        self.attributes("", Some(member.token), |_| true);
        if member.kind.is_method() {
            return self.attributes("return: ", member.result.token, |_| true);
        }
        let own = self.text.len();
        for row in member.owner.values_of_property(member.token) {
            let start = self.text.len();
            self.attributes("", Some(row), is_moved);
            if self.text[..own].contains(&self.text[start..]) {
                self.text.truncate(start);
            }
        }
    }

    /// Those of a parameter, a type parameter or an accessor.
    pub(super) fn attributes_within(&mut self, row: Token) {
        let accessor = self.owner.and_then(|owner| owner.module.metadata().get::<rows::MethodDef>(row));
        let Some(accessor) = accessor else { return self.attributes("", Some(row), |_| true) };
        // The compiler copies some of a property's attributes to its accessors.
        let start = self.text.len();
        self.attributes("", Some(row), |_| true);
        if self.text[..start].contains(&self.text[start..]) {
            self.text.truncate(start);
        }
        let result = accessor.params().find(|row| row.sequence() == 0).map(TableRow::token);
        self.attributes("return: ", result, |name| !is_moved(name));
        let is_setter = accessor.name().rsplit('.').next().is_some_and(|name| name.starts_with("set_"));
        let value = accessor.params().filter(|row| is_setter && row.name() == "value").last().map(TableRow::token);
        self.attributes("param: ", value, |name| !is_moved(name));
    }
}

fn is_moved(name: TypeName) -> bool {
    name.namespace() == CODE_ANALYSIS && MOVED.contains(&short_name(name))
}
