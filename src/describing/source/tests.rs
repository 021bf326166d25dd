use super::outline::TypeDeclaration;
use super::{csharp, visual_basic};

/// `TYPE@LINE: MEMBER(TYPES)@LINE …`, a line for each type.
fn listed(types: &[TypeDeclaration]) -> String {
    let line = |ty: &TypeDeclaration| {
        let members = ty.members.iter().map(|member| {
            let types: Vec<_> = member.parameters.iter().map(|parameter| &*parameter.ty).collect();
            let list = if types.is_empty() { String::new() } else { format!("({})", types.join(", ")) };
            let detail = if member.detail.is_empty() { String::new() } else { format!("<{}>", member.detail) };
            format!(" {}{detail}{list}@{}", member.name, member.line)
        });
        format!("{}@{}:{}", ty.full_name, ty.line, String::from_iter(members))
    };
    types.iter().map(line).collect::<Vec<_>>().join("\n")
}

fn in_csharp(text: &str) -> String {
    listed(&csharp::scan(text, &["NET".to_owned()]))
}

#[test]
fn a_declaration_begins_at_its_attributes_and_a_field_at_its_name() {
    let text = "[assembly: A]\nnamespace N.@class;\n[B]\nclass C<T, U> where T : new() {\n[D]\nint a = F<X, Y>(1),\nb;\n\
        [E]\npublic (int, int) M<V>(ref System.Int32[] x, int y = 1) => default;\nevent E Raised { add {} remove {} }\n\
        enum Side { [F]\nPort = 1 << 2, Starboard } }";
    assert_eq!(
        in_csharp(text),
        "N.class.C`2@2: a@5 b@6 M(int32 [, int32)@7 Raised@9\nN.class.C`2+Side@10: Port@10 Starboard@11"
    );
}

#[test]
fn no_kind_of_literal_or_comment_hides_a_brace_or_shows_a_declaration() {
    let text = r#"class C {
        string a = "}\"", b = @"\""}
        #if X", c = $"{(x ? "}" : $"{y:a'b}")}{{";
        string d = $$"""
            " { {{ """x""" }} class Decoy {
            """; char e = '}', f = '\''; /* }
        */ void M() { } // }
        string g = "", h;
    }"#;
    assert_eq!(in_csharp(text), "C@0: a@1 b@1 c@2 d@3 e@5 f@5 M@6 g@7 h@7");
}

#[test]
fn only_the_branch_that_was_compiled_counts() {
    let text = "#define OWN\r\nclass C {\r#if !NET // old\n\"void A() {\n#if OWN\nint x;\n#endif\n#elif (OWN && NET) != false\n\
        void B() {\n#else\nvoid C() {\n#endif\n} }";
    assert_eq!(in_csharp(text), "C@1: B@8");
}

#[test]
fn operators_indexers_and_explicit_members_keep_what_tells_them_apart() {
    let text = "struct S : I<int> {\nint I<int>.this[long i] => 0;\npublic static S operator checked -(S a) => a;\n\
        public static bool operator <(S a, S b) => true;\npublic static explicit operator int?(S s) { }\n~S() { }\n\
        delegate*<int, void> p;\ndelegate ref int D<T>();\nstatic S() { }\nfixed byte b[4]; }";
    assert_eq!(
        in_csharp(text),
        "S@0: this[]<i int32>(int64)@1 operator<checked ->(s)@2 operator<<>(s, s)@3 operator<explicit int32 ?>(s)@4 \
         Finalize@5 p@6 .cctor@8 b@9\nS+D`1@7:"
    );
}

#[test]
fn records_partial_members_and_extension_blocks_declare_what_the_compiler_makes_of_them() {
    let text = "System.Console.Write(new[] { 1 });\nrecord struct P(\nint X,\nint Y) { public int Y { get; } = Y; }\n\
        static partial class E {\npartial void M() { }\npartial void M();\npartial int Q { get; }\npartial int Q { get => 1; }\n\
        extension<T>(T[] items) {\npublic bool IsEmpty => true;\npublic static void Make() { } } }";
    assert_eq!(in_csharp(text), "P@1: .ctor(int32, int32)@1 X@2 Y@3\nE@4: M@6 Q@7 IsEmpty(t [)@10 Make@11");
}

#[test]
fn a_parameter_keeps_its_rank_and_loses_what_qualifies_its_type() {
    let text = "class C { void M(int[,,][] a, global::N.Outer<A.B, int>.Inner<X.Y>? b, (N.A x, B) c) { } }";
    assert_eq!(in_csharp(text), "C@0: M(int32 [ , , [, inner y ?, a x b)@0");
    let text = "Class C\nSub M(a(,) As Integer, b As Outer(Of A.B).Inner(Of X.Y)())\nEnd Sub\nEnd Class";
    assert_eq!(listed(&visual_basic::scan(text, &[], "")), "C@0: M(int32 [ ,, inner y [)@1");
}

#[test]
fn visual_basic_is_read_by_statements() {
    let text = "<Assembly: A>\nNamespace N\n<B>\nPublic Class C(Of T As {New, I}) ' End Class\n\
        Public Sub New(items() As Integer, _\n Optional ByRef b As List(Of Date) = Nothing)\nDim x = Sub(y)\n\
        End Sub : Dim s = \"Sub Decoy()\"\nEnd Sub\n#If CONFIG = \"Debug\" OrElse Not NET Then\nPublic x\n#Else\nPublic x, [End] As Integer\n\
        #End If\nPublic Shared Widening Operator CType(c As C) As Long\nEnd Operator\nEnum E\nAuto = 1\nEnd Enum\nEnd Class\n\
        End Namespace\nNamespace Global.G\nDelegate Sub D()\nEnd Namespace";
    let symbols = ["CONFIG=\"Release\"", "net=-1"].map(str::to_owned);
    assert_eq!(
        listed(&visual_basic::scan(text, &symbols, "Root")),
        "Root.N.C`1@2: .ctor(int32 [, list datetime)@4 x@12 End@12 operator<widening int64>(c)@14 x@6 s@7\n\
         Root.N.C`1+E@16: Auto@17\nG.D@22:"
    );
}

#[test]
fn nesting_past_the_limit_costs_only_what_is_nested() {
    for opening in ["class A {", "namespace A {", "$\"{", "#if (", "a < ", "extension(A a) {"] {
        let types = csharp::scan(&format!("class Z {{ }}\n{}", opening.repeat(20_000)), &[]);
        assert!(types[0].full_name == "Z" && types.len() <= 300, "{opening}");
    }
    assert_eq!(visual_basic::scan(&"Class A\n".repeat(20_000), &[], "").len(), 256);
}
