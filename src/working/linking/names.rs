//! The types that a signature names, without their definitions.

use super::Work;
use crate::reading::ecma::signature::{Decoder, MethodSignature, Owner, TypeBuilder};
use crate::reading::ecma::{Metadata, Primitive, Token};

/// A `TypeDef` or `TypeRef` in a signature.
#[derive(Clone, Copy)]
pub(crate) struct Named {
    pub(crate) token: Token,
    /// What the signature takes it for. Of a custom modifier it says nothing.
    pub(crate) is_value_type: Option<bool>,
}

/// Those in a signature of any kind, as far as it is not damaged.
pub(crate) fn in_signature<'a>(metadata: &'a Metadata<'a>, blob: &[u8], work: &Work) -> Vec<Named> {
    collect(metadata, work, |decoder| drop(decoder.any_signature(blob)))
}

pub(crate) fn in_type_spec<'a>(metadata: &'a Metadata<'a>, spec: Token, work: &Work) -> Vec<Named> {
    collect(metadata, work, |decoder| drop(decoder.type_of(spec)))
}

fn collect<'a>(metadata: &'a Metadata<'a>, work: &Work, decode: impl FnOnce(Decoder<'a, '_, Names>)) -> Vec<Named> {
    let mut names = Names::default();
    if work.spend(1) {
        decode(Decoder::new(metadata, &mut names));
        work.spend(names.others + names.all.len());
    }
    names.all
}

#[derive(Default)]
struct Names {
    all: Vec<Named>,
    /// How many types were not named.
    others: usize,
}

impl TypeBuilder for Names {
    type Type = ();

    fn primitive(&mut self, _: Primitive) {
        self.others += 1;
    }

    fn named(&mut self, token: Token, is_value_type: bool, _: Vec<()>) {
        self.all.push(Named { token, is_value_type: Some(is_value_type) });
    }

    fn parameter(&mut self, _: Owner, _: u32) {
        self.others += 1;
    }

    fn array(&mut self, (): (), _: Option<u8>) {
        self.others += 1;
    }

    fn pointer(&mut self, (): ()) {
        self.others += 1;
    }

    fn by_ref(&mut self, (): ()) {
        self.others += 1;
    }

    fn function(&mut self, _: MethodSignature<()>) {
        self.others += 1;
    }

    fn modified(&mut self, (): (), token: Token, _: bool) {
        self.all.push(Named { token, is_value_type: None });
    }
}
