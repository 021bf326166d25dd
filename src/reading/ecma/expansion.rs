//! Bounds the work that a module can cause.
//!
//! Rows share names, blobs and type specs, so a small file can stand for a huge API. Here each is counted wherever the
//! model will read it or a format will write it, against a budget that grows with the file.

use std::collections::hash_map::Entry;

use super::row::{TableRow, Token};
use super::signature::{Decoder, MethodSignature, Owner, Primitive, TypeBuilder};
use super::{Fault, Metadata, Result, Table, rows};
use crate::base::diagnostics::grouped;
use crate::base::limits;

/// What a type counts for besides its name, or in place of one such as `System.Int32`.
const PER_TYPE: usize = 12;

/// What a parameter counts for besides its type. It is one byte in a signature, and an entry of its own in a format.
const PER_PARAMETER: usize = 256;

/// How many more bytes a file's names and blobs may take, when each is counted wherever it is used.
pub(super) struct Budget(u64);

impl Budget {
    pub(super) fn of(size: usize) -> Self {
        Self(limits::expansion_of(size))
    }

    #[inline]
    pub(super) fn spend(&mut self, bytes: usize) -> Result<()> {
        let exceeded = || Fault::limit(format_args!("it expands to over {} times its size", limits::EXPANSION_FACTOR));
        self.0 = self.0.checked_sub(bytes as u64).ok_or_else(exceeded)?;
        Ok(())
    }
}

/// Checks every signature that the model reads.
pub(super) fn measure<'a>(metadata: &'a Metadata<'a>, budget: Budget) -> Result<()> {
    let longest_generic_param = metadata.rows::<rows::GenericParam>().map(|row| row.name().len()).max().unwrap_or(0);
    let mut measure = Measure { metadata, longest_generic_param, length: 0, budget };
    measure.members()?;
    let interfaces = measure.supertypes()?;
    measure.methods_named(&interfaces)?;
    measure.owners()
}

/// Adds up how long a signature is when its names are written out, and builds nothing.
struct Measure<'a> {
    metadata: &'a Metadata<'a>,
    longest_generic_param: usize,
    length: usize,
    budget: Budget,
}

impl<'a> Measure<'a> {
    fn members(&mut self) -> Result<()> {
        let metadata = self.metadata;
        for row in metadata.rows::<rows::Field>() {
            self.check(row.token(), |decoder| decoder.field(row.signature()))?;
        }
        let methods = metadata.rows::<rows::MethodDef>().map(|row| (row.token(), row.signature()));
        let properties = metadata.rows::<rows::Property>().map(|row| (row.token(), row.signature()));
        // Most methods share their signature with another.
        let mut lengths = rustc_hash::FxHashMap::default();
        lengths.reserve(metadata.count(Table::MethodDef) as usize / 3);
        for (row, signature) in methods.chain(properties) {
            match lengths.entry(std::ptr::from_ref(signature)) {
                Entry::Occupied(known) => self.spend(row, *known.get())?,
                Entry::Vacant(slot) => {
                    let count = self.check(row, |decoder| decoder.method(signature))?.parameters.len();
                    self.spend(row, count * PER_PARAMETER)?;
                    slot.insert(self.length + count * PER_PARAMETER);
                }
            }
        }
        Ok(())
    }

    /// Returns the length of all the interfaces of each type.
    fn supertypes(&mut self) -> Result<Vec<usize>> {
        let metadata = self.metadata;
        let specs = metadata.rows::<rows::TypeSpec>().map(|row| (row.token(), Some(row.token())));
        let bases = metadata.rows::<rows::TypeDef>().map(|row| (row.token(), row.extends()));
        let events = metadata.rows::<rows::Event>().map(|row| (row.token(), row.event_type()));
        let constraints = metadata.rows::<rows::GenericParamConstraint>().map(|row| (row.token(), row.constraint()));
        for (row, used) in specs.chain(bases).chain(events).chain(constraints) {
            self.check_type(row, used)?;
        }
        let mut interfaces = vec![0_usize; metadata.count(Table::TypeDef) as usize + 1];
        for row in metadata.rows::<rows::InterfaceImpl>() {
            self.check_type(row.token(), row.interface())?;
            let total = &mut interfaces[row.class().map_or(0, TableRow::row) as usize];
            *total = total.saturating_add(PER_TYPE + self.length);
        }
        Ok(interfaces)
    }

    /// Each attribute reads its constructor, and each `MethodImpl` row its declaration.
    fn methods_named(&mut self, interfaces: &[usize]) -> Result<()> {
        let metadata = self.metadata;
        let mut lengths = rustc_hash::FxHashMap::default();
        let attributes = metadata.rows::<rows::CustomAttribute>().map(|row| (row.token(), row.constructor()));
        let overrides = metadata.rows::<rows::MethodImpl>().map(|row| (row.token(), row.declaration()));
        for (row, method) in attributes.chain(overrides) {
            let Some(method) = method else { continue };
            let length = *lengths.entry(method).or_insert_with(|| self.method_length(method));
            self.check_length(row, length)?;
        }
        // A declaration that has the name of its body is looked for among the type's interfaces.
        for row in metadata.rows::<rows::MethodImpl>() {
            let Some(body) = row.body().and_then(|body| metadata.get::<rows::MethodDef>(body)) else { continue };
            let declaration = row.declaration().and_then(|declaration| metadata.get::<rows::MemberRef>(declaration));
            let name = body.name();
            self.spend(row.token(), name.len())?;
            if declaration.is_none_or(|declaration| declaration.name() == name) {
                self.spend(row.token(), interfaces[metadata.owner_of(body).map_or(0, TableRow::row) as usize])?;
            }
        }
        Ok(())
    }

    /// With its name and owner. Damage in a `MemberRef` costs only the row that uses it, so it is no fault here.
    fn method_length(&mut self, method: Token) -> usize {
        let metadata = self.metadata;
        let (owner, name, signature) = match metadata.get::<rows::MethodDef>(method) {
            Some(row) => (metadata.owner_of(row).map(TableRow::token), row.name(), row.signature()),
            None => {
                let row = rows::MemberRef::new(metadata, method.row);
                (row.class(), row.name(), row.signature())
            }
        };
        self.length = name.len() + signature.len();
        let _ = owner.map(|owner| Decoder::new(metadata, self).type_of(owner));
        let _ = Decoder::new(metadata, self).method(signature);
        self.length
    }

    /// Each member's UID repeats the name of its type, and its other names the type's parameters.
    fn owners(&mut self) -> Result<()> {
        let metadata = self.metadata;
        let name_length = |row| self.name_length(Token { table: Table::TypeDef, row });
        let mut lengths: Vec<_> = (0..=metadata.count(Table::TypeDef)).map(name_length).collect();
        for row in metadata.rows::<rows::GenericParam>() {
            if let Some(owner) = row.owner().filter(|owner| owner.table == Table::TypeDef) {
                let length = &mut lengths[owner.row as usize];
                *length = length.saturating_add(PER_TYPE + row.name().len());
            }
        }
        // An anonymous type has a parameter for each of its properties, and is never listed.
        for row in metadata.rows::<rows::TypeDef>().filter(|row| row.name().starts_with('<')) {
            lengths[row.row() as usize] = self.name_length(row.token());
        }
        let types =
            metadata.rows::<rows::TypeDef>().map(|row| (Some(row), 1 + row.fields().len() + row.methods().len()));
        let properties = metadata.rows::<rows::PropertyMap>().map(|map| (map.parent(), map.properties().len()));
        let events = metadata.rows::<rows::EventMap>().map(|map| (map.parent(), map.events().len()));
        for (owner, members) in types.chain(properties).chain(events) {
            let Some(owner) = owner else { continue };
            self.spend(owner.token(), lengths[owner.row() as usize].saturating_mul(members))?;
        }
        Ok(())
    }

    fn check_type(&mut self, row: Token, used: Option<Token>) -> Result<()> {
        self.check(row, |decoder| used.map(|used| decoder.type_of(used)).transpose()).map(drop)
    }

    fn check<T>(&mut self, row: Token, decode: impl FnOnce(Decoder<'a, '_, Self>) -> Result<T>) -> Result<T> {
        self.length = 0;
        let decoded = decode(Decoder::new(self.metadata, self)).map_err(|fault| fault.at(row))?;
        self.check_length(row, self.length).map(|()| decoded)
    }

    fn check_length(&mut self, row: Token, length: usize) -> Result<()> {
        if length > limits::SIGNATURE_SIZE {
            let limit = grouped(limits::SIGNATURE_SIZE);
            return Err(Fault::limit(format_args!("a signature expands to over {limit} bytes")).at(row));
        }
        self.spend(row, length)
    }

    fn spend(&mut self, row: Token, bytes: usize) -> Result<()> {
        self.budget.spend(bytes).map_err(|fault| fault.at(row))
    }

    fn name_length(&self, name: Token) -> usize {
        self.metadata.type_name(name).full_length()
    }

    fn add(&mut self, bytes: usize) {
        self.length = self.length.saturating_add(PER_TYPE).saturating_add(bytes);
    }
}

impl TypeBuilder for Measure<'_> {
    type Type = ();

    fn primitive(&mut self, _: Primitive) {
        self.add(0);
    }

    fn named(&mut self, name: Token, _: bool, _: Vec<()>) {
        self.add(self.name_length(name));
    }

    fn parameter(&mut self, _: Owner, _: u32) {
        self.add(self.longest_generic_param);
    }

    fn array(&mut self, (): (), rank: Option<u8>) {
        self.add(3 * usize::from(rank.unwrap_or(0)));
    }

    fn pointer(&mut self, (): ()) {
        self.add(0);
    }

    fn by_ref(&mut self, (): ()) {
        self.add(0);
    }

    fn function(&mut self, _: MethodSignature<()>) {
        self.add(0);
    }

    fn modified(&mut self, (): (), modifier: Token, _: bool) {
        self.add(self.name_length(modifier));
    }
}
