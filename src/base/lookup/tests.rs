use proptest::prelude::*;

use super::index::Found;
use super::*;

const TYPES: &[&str] = &[
    "System",
    "System.Action",
    "System.Action`1",
    "System.Collections.Generic.Dictionary`2",
    "System.Collections.Generic.IEnumerable`1",
    "System.Collections.Generic.List`1",
    "System.Environment",
    "System.Environment.SpecialFolder",
    "System.Int32",
    "System.String",
    "System.Version",
    "guide/first steps",
];
const MEMBERS: &[&str] = &[
    "System.Collections.Generic.Dictionary`2.Add(`0,`1)",
    "System.Collections.Generic.List`1.#ctor(System.Collections.Generic.IEnumerable{`0})",
    "System.Collections.Generic.List`1.CopyTo(`0[])",
    "System.Collections.IList.Item(System.Int32)",
    "System.Decimal.op_Explicit(System.Decimal)~System.Byte",
    "System.Decimal.op_Explicit(System.Decimal)~System.Char",
    "System.Environment.Version",
    "System.Int32.TryParse(System.String,System.Int32@)",
    "System.String.#ctor(System.Char*)",
    "System.String.#ctor(System.Char[])",
    "System.String.Empty",
    "System.String.Equals(System.Object)",
    "System.String.Equals(System.String)",
    "System.String.Equals(System.String,System.String)",
    "System.String.Length",
    "System.String.System#Collections#Generic#IEnumerable{System#Char}#GetEnumerator",
    "System.String.System#Collections#IEnumerable#GetEnumerator",
    "System.String.ToString",
    "System.String.ToString(System.IFormatProvider)",
    "System.String.op_Equality(System.String,System.String)",
    "System.Tuple.Create``1(``0)",
    "System.Tuple.Create``2(``0,``1)",
    "Ui.View.List",
    "Zoo.Run(System.Collections.Generic.List{System.Int32})",
    "Zoo.Run(System.Collections.Generic.List{System.String})",
    "Zoo.Run(System.Int32)",
    "Zoo.Run(System.Int32@)",
    "Zoo.Run(System.Int32[0:,0:])",
    "Zoo.Run(System.Int32[][])",
    "Zoo.Run(System.Nullable{System.Int32})",
    "Zoo.Run(System.ValueTuple{System.Int32,System.String})",
];

fn candidates() -> Vec<Candidate<'static>> {
    let kind = |uids: &'static [&str], is_member| uids.iter().map(move |uid| Candidate { uid, is_member });
    kind(TYPES, false).chain(kind(MEMBERS, true)).collect()
}

/// Also shows that the index agrees with the scan.
#[track_caller]
fn found(name: &str, from: Option<&str>) -> Vec<&'static str> {
    let all = candidates();
    let uids: Vec<_> = find(&Query::new(name), from, all.clone()).into_iter().map(|at| all[at].uid).collect();
    assert_eq!(Index::new(all).best(name, from).map(|found| found.uid), uids.first().copied(), "{name}");
    uids
}

#[track_caller]
fn means(names: &[&str], uid: &str) {
    for name in names {
        assert_eq!(found(name, None), [uid], "{name}");
    }
}

#[test]
fn every_uid_finds_itself_first() {
    for candidate in candidates() {
        assert_eq!(found(candidate.uid, None)[0], candidate.uid);
    }
}

#[test]
fn children_come_before_siblings_and_siblings_before_uids() {
    assert_eq!(found("Version", Some("System.Environment")), ["System.Environment.Version"]);
    assert_eq!(found("Version", Some("T:System.String")), ["System.Version"]);
    assert_eq!(found("Length", Some("System.String.Equals(System.String)")), ["System.String.Length"]);
    assert_eq!(found("Version", Some("System.String.Empty")), ["System.Version"]);
    assert_eq!(found("Version", None), ["System.Version", "System.Environment.Version"]);
}

#[test]
fn each_of_the_six_steps_comes_before_the_next() {
    let steps = ["a.b.x", "a.b.x(int)", "a.x", "a.x`1", "x", "x(int)", "z.x"];
    for first in 0..steps.len() {
        let left: Vec<_> = steps[first..].iter().rev().map(|uid| Candidate { uid, is_member: false }).collect();
        assert_eq!(left[find(&Query::new("x"), Some("a.b"), left.clone())[0]].uid, steps[first]);
        assert_eq!(Index::new(left).best("x", Some("a.b")).unwrap().uid, steps[first]);
    }
}

#[test]
fn case_matters_and_white_space_does_not() {
    assert!(found("system.string", None).is_empty());
    means(
        &[
            " System.String.Equals (System.String,\tSystem.String) ",
            "String.Equals(String, String)",
            "Equals (string, string)",
        ],
        "System.String.Equals(System.String,System.String)",
    );
    means(&["guide/firststeps", "first steps"], "guide/first steps");
}

#[test]
fn the_end_of_a_uid_begins_at_a_separator() {
    assert!(found("Folder", None).is_empty());
    assert!(found("guide.first steps", None).is_empty());
    means(&["Environment.SpecialFolder", "Environment+SpecialFolder"], "System.Environment.SpecialFolder");
}

#[test]
fn a_method_without_its_overload_section_is_every_overload() {
    assert_eq!(
        found("String.ToString", None),
        ["System.String.ToString", "System.String.ToString(System.IFormatProvider)"]
    );
    assert_eq!(found("System.String.Equals*", None).len(), 3);
    assert_eq!(found("Overload:System.String.Equals", None).len(), 3);
    means(&["ToString()", "M:System.String.ToString"], "System.String.ToString");
}

#[test]
fn a_group_of_overloads_is_preferred_to_one_of_them() {
    let index = Index::new(["A.Run(int)", "A.Run*"].map(|uid| Candidate { uid, is_member: true }).to_vec());
    assert_eq!(index.best("A.Run", None).unwrap().uid, "A.Run*");
    assert_eq!(index.best("A.Run()", None), None);
}

#[test]
fn an_indexer_takes_either_bracket() {
    means(
        &["System.Collections.IList.Item[System.Int32]", "IList.this[int]"],
        "System.Collections.IList.Item(System.Int32)",
    );
}

#[test]
fn keywords_stand_for_their_types() {
    means(&["int"], "System.Int32");
    means(
        &["int.TryParse(string?, out int)", "TryParse(string,int)"],
        "System.Int32.TryParse(System.String,System.Int32@)",
    );
}

#[test]
fn csharp_parameters_tell_overloads_apart() {
    means(&["Run(int)", "Run(Int32)"], "Zoo.Run(System.Int32)");
    means(&["Run(ref int)", "Run(in  int)", "Run(ref readonly int)", "Run(Int32&)"], "Zoo.Run(System.Int32@)");
    means(&["Run(int?)", "Run(Nullable<int>)"], "Zoo.Run(System.Nullable{System.Int32})");
    means(&["Run(int[,])"], "Zoo.Run(System.Int32[0:,0:])");
    means(&["Run(params int[][])"], "Zoo.Run(System.Int32[][])");
    means(&["Run(List<int>)", "Run(List{Int32})"], "Zoo.Run(System.Collections.Generic.List{System.Int32})");
    means(&["Run((int, string))"], "Zoo.Run(System.ValueTuple{System.Int32,System.String})");
    assert_eq!(found("Run(List)", None).len(), 2);
    assert!(found("Run(long)", None).is_empty());
}

#[test]
fn generics_go_without_arity_or_with_brackets() {
    means(
        &[
            "System.Collections.Generic.Dictionary",
            "Dictionary<TKey, TValue>",
            "Dictionary<,>",
            "Dictionary`2<int, System.Exception>",
        ],
        "System.Collections.Generic.Dictionary`2",
    );
    assert_eq!(found("System.Action", None), ["System.Action", "System.Action`1"]);
    means(&["Action<T>", "T:System.Action`1"], "System.Action`1");
    means(&["Tuple.Create<A, B>(A, B)", "Create(T1,T2)", "Create``2"], "System.Tuple.Create``2(``0,``1)");
    means(
        &["List<T>.CopyTo(T[])", "CopyTo(T[])", "List<int>.CopyTo(int[])"],
        "System.Collections.Generic.List`1.CopyTo(`0[])",
    );
    assert!(found("Dictionary<K,V>.Add(V,K)", None).is_empty());
    assert!(found("CopyTo(Thing[])", None).is_empty());
}

#[test]
fn a_constructor_goes_by_its_types_name_but_never_hides_the_type() {
    means(
        &["String.#ctor(char[])", "String(Char[])", "System.String.String(System.Char[])", "string..ctor(char[])"],
        "System.String.#ctor(System.Char[])",
    );
    assert_eq!(found("List<T>(IEnumerable<T>)", None), [MEMBERS[1]]);
    assert_eq!(found("#ctor", Some("System.String")).len(), 2);
    assert_eq!(found("String", Some("System.String")), ["System.String"]);
}

#[test]
fn operators_and_explicit_implementations_go_by_their_names() {
    means(
        &["Equality(String,String)", "String.operator ==", "operator ==(string, string?)"],
        "System.String.op_Equality(System.String,System.String)",
    );
    assert_eq!(operators::spellings("A.operatorchecked/=(int)"), ["A.op_CheckedDivisionAssignment(int)"]);
    means(
        &["op_Explicit(decimal)~char", "Decimal.explicit operator char(decimal)"],
        "System.Decimal.op_Explicit(System.Decimal)~System.Char",
    );
    assert_eq!(found("op_Explicit(decimal)", None).len(), 2);
    assert_eq!(found("String.GetEnumerator", None).len(), 2);
    assert_eq!(found("IEnumerable.GetEnumerator()", Some("System.String"))[0], MEMBERS[16]);
    means(&["String.IEnumerable<char>.GetEnumerator"], MEMBERS[15]);
}

#[test]
fn a_type_comes_before_a_member_of_the_same_name() {
    assert_eq!(found("List", None), ["System.Collections.Generic.List`1", "Ui.View.List"]);
}

#[test]
fn the_index_knows_declared_aliases_rivals_and_repeated_uids() {
    let mut index = Index::new(["a.One", "b.One", "a.One"].map(|uid| Candidate { uid, is_member: false }).to_vec());
    index.add_alias(1, "Uno");
    assert_eq!(index.best("b.Uno", None), Some(Found { uid: "b.One", rival: None, is_in_scope: true }));
    assert_eq!(index.best("One", None), Some(Found { uid: "a.One", rival: Some("b.One"), is_in_scope: false }));
    assert_eq!(index.positions("a.One").collect::<Vec<_>>(), [0, 2]);
}

#[test]
fn names_in_metadata_are_dismissed_before_their_uids_are_spelled() {
    let query = Query::new("Herd<T>(int)");
    assert!(query.may_mean("Herd`1", ".ctor") && query.may_mean("", "Herd`1"));
    assert!(!query.may_mean("Cat", ".ctor") && !query.may_mean("Herd`1", "Add"));
    assert!(Query::new("int").may_mean("", "Int32"));
    assert!(Query::new("GetEnumerator").may_mean("String", "System.Collections.IEnumerable.GetEnumerator"));
}

#[test]
fn aliases_drop_namespaces_arity_and_parameters() {
    assert_eq!(aliases("Dictionary`2"), ["Dictionary"]);
    assert_eq!(aliases("Format(System.String,System.Object)"), ["Format(String,Object)", "Format"]);
    assert_eq!(aliases("Item[A.List{System.Int32}]"), ["Item[List{Int32}]", "Item"]);
    assert_eq!(aliases("Create``1(``0)"), ["Create"]);
    assert!(aliases("System.IO").is_empty());
}

#[test]
fn near_names_are_suggested() {
    let uids = || TYPES.iter().chain(MEMBERS).copied();
    let suggester = Suggester::new(uids());
    let near = |name| {
        let near = suggestions(&Query::new(name), uids());
        assert_eq!(suggester.near(&Query::new(name)), near);
        near
    };
    assert_eq!(near("system.string"), ["System.String"]);
    assert_eq!(near("string.Lenght"), ["System.String.Length"]);
    assert_eq!(near("Dict"), ["System.Collections.Generic.Dictionary`2"]);
    assert_eq!(near("String.Equals(int)").len(), 3);
    assert!(near("Giraffe").is_empty());
}

#[test]
fn endless_nesting_matches_nothing() {
    let deep = |inner| format!("Run({}{inner}{})", "List{".repeat(5000), "}".repeat(5000));
    let uid = deep("System.Int32");
    assert!(find(&Query::new(&deep("int")), None, [Candidate { uid: &uid, is_member: true }]).is_empty());
}

#[test]
fn the_index_agrees_with_a_scan_where_hundreds_share_a_name() {
    let tails = ["", ".Get", ".Get*", ".Get(System.Int32)", ".#ctor(System.Int32)", ".Io#IRead#Get"];
    let uids: Vec<_> = (0..100).flat_map(|n| tails.map(|tail| format!("N.S{n}.Client{tail}"))).collect();
    let all: Vec<_> = uids.iter().map(|uid| Candidate { uid, is_member: !uid.ends_with("Client") }).collect();
    let index = Index::new(all.clone());
    for name in ["Client", "Client.Get", "S7.Client.Get(int)", "S8.Client(int)", "IRead.Get", "S100.Client", "#ctor"] {
        for from in [None, Some("page.1"), Some("N.Guide"), Some("N.S42.Guide.Deep"), Some("N.S9.Client.Get")] {
            let scanned = find(&Query::new(name), from, all.iter().copied()).first().map(|&at| all[at].uid);
            assert_eq!(index.best(name, from).map(|found| found.uid), scanned, "{name} from {from:?}");
        }
    }
    assert_eq!(index.best("Client(int)", Some("N.S42.Guide")).unwrap().uid, "N.S42.Client.#ctor(System.Int32)");
}

proptest! {
    #[test]
    fn any_text_finds_itself(uid in r"[aTé.:#`1(),<>{}\[\]*~?@+]{1,12}", from in r"[aé.#( ]{0,6}") {
        let query = Query::new(&uid);
        prop_assert_eq!(find(&query, Some(&from), [Candidate { uid: &uid, is_member: false }]), [0]);
        prop_assert!(!aliases(&uid).contains(&uid) && suggestions(&query, [&*from]).len() <= 1);
    }
}
