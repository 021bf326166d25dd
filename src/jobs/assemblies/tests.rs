//! The reading API, as a program sees it.

use rayon::prelude::*;

use crate::{
    Accessibility, Assemblies, Inputs, Member, MemberKind, Passing, Symbol, Type, TypeRef, TypeShape, Value, Variance,
};

fn open(private: bool) -> Assemblies {
    let mut inputs = Inputs::new([concat!(env!("CARGO_MANIFEST_DIR"), "/test-assemblies/zoo")]);
    inputs.private = private;
    Assemblies::open(&inputs).unwrap()
}

fn member<'a>(zoo: &'a Assemblies, ty: &str, name: &str) -> Member<'a> {
    zoo.get_type(ty).unwrap().members().into_iter().find(|member| member.name() == name).unwrap()
}

/// The only member of this name in Zoo.
fn named<'a>(zoo: &'a Assemblies, name: &str) -> Member<'a> {
    zoo.types().flat_map(|ty| ty.members()).find(|member| member.name() == name).unwrap()
}

fn shown(types: &[TypeRef]) -> Vec<String> {
    types.iter().map(TypeRef::to_string).collect()
}

#[test]
fn every_uid_leads_back_to_its_type_or_member() {
    let zoo = open(true);
    for ty in zoo.types() {
        assert!(matches!(zoo.get(&format!("T:{}", ty.uid())), Some(Symbol::Type(found)) if found == ty), "{ty:?}");
        for uid in ty.members().iter().map(Member::uid) {
            assert!(matches!(zoo.get(&uid), Some(Symbol::Member(found)) if found.uid() == uid), "{uid}");
        }
    }
    assert!(zoo.get("P:Zoo.Animals.Cat.Legs").is_some());
    assert!(
        ["M:Zoo.Animals.Cat.Legs", "Cat", "Zoo.Animals.Cat.Speak", "", "é"].iter().all(|uid| zoo.get(uid).is_none())
    );
}

#[test]
fn a_type_has_its_flags_supertypes_and_nesting() {
    let zoo = open(false);
    let cat = zoo.get_type("Zoo.Animals.Cat").unwrap();
    assert!(cat.is_sealed() && !cat.is_abstract() && !cat.is_static() && !cat.is_record());
    assert_eq!(shown(&cat.all_base_types().unwrap()), ["Animal", "Creature<Guid>", "object"]);
    assert_eq!(shown(&cat.all_interfaces().unwrap()), ["IFeedable<string>", "IComparable<Animal>", "IDisposable"]);
    assert_eq!(cat.interfaces(), []);
    let creature = cat.base_type().unwrap().resolve().unwrap().base_type().unwrap().resolve().unwrap();
    assert_eq!((creature.name(), creature.assembly()), ("Creature`1", "Zoo.Core"));
    assert_eq!(creature.declaration().unwrap(), "public abstract class Creature<TKey> where TKey : notnull");

    let herd = zoo.get_type("Zoo.Animals.Herd`1").unwrap();
    let nested: Vec<_> = herd.nested_types().iter().map(|ty| (ty.name(), ty.accessibility())).collect();
    use Accessibility::{Protected, Public};
    assert_eq!(nested, [("Enumerator", Public), ("Pen`1", Public), ("Ledger", Protected)]);
    assert_eq!(herd.nested_types()[0].declaring_type(), Some(herd));
    assert_eq!(shown(&herd.generic_parameters()[0].constraints), ["Animal"]);
    assert_eq!(zoo.get_type("Zoo.Core.IFeedable`1").unwrap().generic_parameters()[0].variance, Variance::Contravariant);
    assert!(zoo.get_type("Zoo.Core.Hunger").unwrap().enum_underlying_type().unwrap().is("System", "Byte"));
}

#[test]
fn a_member_has_its_flags_accessors_and_what_it_overrides() {
    let zoo = open(false);
    let speak = member(&zoo, "Zoo.Animals.Cat", "Speak");
    assert!(speak.is_override() && speak.is_sealed() && !speak.is_virtual() && !speak.is_static());
    assert_eq!(speak.declaration(), "public sealed override string Speak(int times)");
    let first = std::iter::successors(Some(speak), |member| member.overridden().unwrap()).last().unwrap();
    assert!(first.is_abstract() && first.uid() == "Zoo.Core.Creature`1.Speak(System.Int32)");
    let legs = member(&zoo, "Zoo.Animals.Cat", "Legs");
    assert_eq!((legs.kind(), legs.setter().unwrap().accessibility), (MemberKind::Property, Accessibility::Protected));

    let all = open(true);
    let dispose = member(&all, "Zoo.Animals.Animal", "System.IDisposable.Dispose");
    assert!(dispose.explicit_interface().unwrap().is("System", "IDisposable"));
}

#[test]
fn parameters_have_their_passing_defaults_and_attributes() {
    let zoo = open(false);
    let passing: Vec<_> = named(&zoo, "Refs").parameters().iter().map(|parameter| parameter.passing).collect();
    assert_eq!(passing, [Passing::Ref, Passing::Out, Passing::In, Passing::RefReadonly, Passing::Ref]);
    let defaults: Vec<_> = named(&zoo, "Defaults").parameters().into_iter().filter_map(|it| it.default).collect();
    assert_eq!(defaults[..3], [Value::Integer(-1), Value::String("say \"hi\"\n".into()), Value::Null]);
    let value = named(&zoo, "TryGet").parameters().remove(0);
    assert!(value.name == "value" && value.ty.is_nullable() && value.ty.is("System", "String"));
    let when = value.attributes.iter().find(|it| it.ty.to_string() == "NotNullWhenAttribute").unwrap();
    assert_eq!(when.arguments, [Value::Boolean(true)]);
    assert_eq!(named(&zoo, "Biggest").constant(), Some(Value::Integer(u64::MAX.into())));
    assert_eq!(named(&zoo, "Price").constant(), Some(Value::Decimal("-19.990".into())));
}

#[test]
fn a_type_in_a_signature_can_be_matched_layer_by_layer() {
    let zoo = open(false);
    let result = named(&zoo, "FetchAsync").ty();
    let TypeShape::Named { namespace: "System.Threading.Tasks", name: "Task`1", arguments } = result.shape() else {
        panic!()
    };
    let TypeShape::Named { name: "List`1", arguments, .. } = arguments[0].shape() else { panic!() };
    assert_eq!(arguments[0].shape(), TypeShape::Parameter { name: "T", position: 0, is_of_method: true });

    let TypeShape::Nested { declaring_type, name: "State", .. } = named(&zoo, "Swap").ty().shape() else { panic!() };
    let TypeShape::Nested { declaring_type, name: "Pen`1", arguments } = declaring_type.shape() else { panic!() };
    assert_eq!(
        (declaring_type.uid().as_str(), &*arguments[0].to_string()),
        ("Zoo.Animals.Herd{Zoo.Animals.Cat}", "int")
    );

    let TypeShape::Array { element, rank: 1 } = named(&zoo, "Pointers").parameters()[2].ty.shape() else { panic!() };
    assert!(matches!(element.shape(), TypeShape::Pointer(target) if target.is("System", "Int32")));
}

#[test]
fn attributes_have_typed_arguments() {
    let zoo = open(false);
    let attributes = zoo.get_type("Zoo.Animals.Animal").unwrap().attributes();
    let care = attributes.iter().find(|attribute| attribute.ty.is("Zoo.Core", "CareAttribute")).unwrap();
    let notes = Value::Array(["twice", "daily"].map(|note| Value::String(note.into())).into());
    assert_eq!(care.arguments, [Value::Integer(3), notes]);
    assert!(matches!(&care.named[0], ("Keeper", Value::Type(ty)) if ty.to_string() == "List<Egg>"));
    assert_eq!(care.named[1], ("Extra", Value::Float(4.5)));
}

#[test]
fn a_comment_is_plain_text_with_what_it_inherits() {
    let zoo = open(false);
    let comment = member(&zoo, "Zoo.Animals.Cat", "Speak").comment().unwrap();
    assert_eq!(
        [comment.summary, comment.returns, comment.remarks],
        ["Makes its sound.", "The sound.", "Loud at night."]
    );
    assert_eq!(Vec::from_iter(comment.parameters.iter().map(|it| [&it.name, &it.text])), [["times", "How often."]]);
    assert_eq!(zoo.get_type("Zoo.Animals.Cat").unwrap().comment().unwrap().summary, "A cat.");
    assert_eq!(member(&zoo, "Zoo.Animals.Mole", "Dig").comment(), None);
}

#[test]
fn an_assembly_has_its_identity_references_and_attributes() {
    let zoo = open(false);
    let assembly = zoo.assemblies().next().unwrap();
    assert_eq!(assembly.name().to_string(), "Zoo, Version=1.2.3.0, Culture=neutral, PublicKeyToken=null");
    let runtime = assembly.references().into_iter().find(|reference| reference.name == "System.Runtime").unwrap();
    assert_eq!(runtime.public_key_token, Some(0xb03f_5f7f_11d5_0a3a_u64.to_be_bytes()));
    let framework = assembly.attributes().into_iter().find(|it| it.ty.to_string() == "TargetFrameworkAttribute");
    assert_eq!(framework.unwrap().arguments, [Value::String(".NETCoreApp,Version=v10.0".into())]);
}

#[test]
fn threads_see_what_one_does() {
    let zoo = open(true);
    let describe =
        |ty: Type| Vec::from_iter(ty.members().iter().map(|member| (member.declaration(), member.comment())));
    assert_eq!(zoo.par_types().map(describe).collect::<Vec<_>>(), Vec::from_iter(zoo.types().map(describe)));
}

#[test]
fn a_declaration_comes_as_tokens_of_their_kinds() {
    use crate::TokenKind::{Keyword, Literal, Name, Punctuation, Type};
    let zoo = open(false);
    let item = zoo.find("Tenth", None).unwrap().remove(0);
    let words = Vec::from_iter(item.declaration_tokens().filter(|&(kind, _)| kind != Punctuation));
    assert_eq!(words, [(Keyword, "public"), (Keyword, "const"), (Type, "float"), (Name, "Tenth"), (Literal, "0.1f")]);
    assert_eq!(String::from_iter(item.declaration_tokens().map(|(_, text)| text)), item.declaration);
}
