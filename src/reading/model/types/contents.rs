//! What a struct holds. A caller's compiler looks at all its fields for that, private ones too.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use crate::base::limits;
use crate::reading::ecma::rows;
use crate::reading::model::{Model, Primary, Shape, Ty, Type};

/// What lies within the memory of a struct, through all the structs in it.
#[derive(Clone, Default)]
pub(crate) struct Contents {
    pub(crate) has_reference: bool,
    /// The positions of the type parameters whose values lie there.
    pub(crate) parameters: BTreeSet<usize>,
}

impl<'a> Type<'a> {
    /// What these instance fields of a struct hold.
    pub(crate) fn contents(self, model: &'a Model, fields: impl Iterator<Item = rows::Field<'a>>) -> Contents {
        ContentsWalk { model, known: FxHashMap::default(), depth: 0 }.of_fields(self, fields)
    }
}

struct ContentsWalk<'a> {
    model: &'a Model,
    /// A struct that is being looked into has an empty entry, which ends a cycle.
    known: FxHashMap<Type<'a>, Contents>,
    depth: usize,
}

impl<'a> ContentsWalk<'a> {
    fn of_struct(&mut self, ty: Type<'a>) -> Contents {
        if let Some(known) = self.known.get(&ty) {
            return known.clone();
        }
        self.of_fields(ty, ty.instance_fields())
    }

    fn of_fields(&mut self, ty: Type<'a>, fields: impl Iterator<Item = rows::Field<'a>>) -> Contents {
        self.known.insert(ty, Contents::default());
        let mut contents = Contents::default();
        fields.for_each(|field| self.add(&ty.stored_type(field), &mut contents));
        for (index, parameter) in ty.type_parameters().iter().enumerate() {
            let is_class = matches!(parameter.primary, Some(Primary::Class | Primary::NullableClass));
            contents.has_reference |= is_class && contents.parameters.remove(&index);
        }
        self.known.insert(ty, contents.clone());
        contents
    }

    fn add(&mut self, field: &Ty<'a>, contents: &mut Contents) {
        match field.shape {
            Shape::Pointer(_) | Shape::Function(_) => {}
            Shape::Parameter { index, .. } => _ = contents.parameters.insert(index as usize),
            _ if !field.is_value_type() => contents.has_reference = true,
            Shape::Named { .. } if self.depth < limits::NESTING => {
                self.depth += 1;
                let inner = self.model.definition(field).map(|definition| self.of_struct(definition));
                contents.has_reference |= inner.as_ref().is_some_and(|inner| inner.has_reference);
                for (index, argument) in field.arguments().iter().enumerate() {
                    // A struct that is not found is taken to hold its arguments, as `T?` and the tuples do.
                    if inner.as_ref().is_none_or(|inner| inner.parameters.contains(&index)) {
                        self.add(argument, contents);
                    }
                }
                self.depth -= 1;
            }
            _ => {}
        }
    }
}
