use std::time::{Duration, Instant};

use proptest::prelude::*;
use regex::Regex;

use super::*;

fn html_of(language: &str, text: &str) -> String {
    let mut html = String::new();
    code(&mut html, language, text);
    html
}

fn unescaped(html: &str) -> String {
    html.replace("&lt;", "<").replace("&gt;", ">").replace("&quot;", "\"").replace("&amp;", "&")
}

/// `marked` is code with each token as `‹k:new›`.
#[track_caller]
fn assert_tokens(language: &str, marked: &str) {
    let plain = Regex::new("‹[a-z]+:|›").unwrap().replace_all(marked, "");
    let found = html_of(language, &plain).replace("<span class=\"", "‹").replace("\">", ":").replace("</span>", "›");
    let found = unescaped(&found);
    assert!(found == marked, "found:\n{found}\nexpected:\n{marked}");
}

fn one_name_of_each_lexer() -> impl Iterator<Item = &'static str> {
    LANGUAGES.iter().filter_map(|(names, _)| names.split(' ').next())
}

#[test]
fn a_language_is_known_in_any_case_and_an_unknown_one_is_only_escaped() {
    for name in ["C#", "CSharp", ".cs", "csharp-interactive"] {
        assert_eq!(html_of(name, "new <"), r#"<span class="k">new</span> &lt;"#);
    }
    assert_eq!(html_of("klingon", "new <\"&"), "new &lt;&quot;&amp;");
}

#[test]
fn csharp_tells_types_and_calls_by_their_place() {
    assert_tokens(
        "cs",
        "‹k:using› System.Text;
‹k:using› ‹t:Pen› pen = ‹k:new› Zoo.‹t:Pen›(‹n:1.5e-3f›, ‹n:0xFF›, ‹n:1›..‹n:2›);
[‹t:Obsolete›(‹s:\"No\"›)]
‹k:class› ‹t:Cat› : ‹t:Animal›, ‹t:IFeedable›<‹t:Fish›> { ‹t:Toy›?[] Toys { ‹k:get›; ‹k:init›; } }
‹t:List›<‹t:Cat›> cats = ‹t:Herd›.‹f:Of›<‹t:Cat›>(‹k:typeof›(‹t:Cat›)).Members;
‹k:class› ‹t:Pen›(‹t:Gate› gate) : ‹t:Place›(Size), ‹t:IShut›;
‹k:return› (‹t:Cat›)pet ‹k:is› ‹k:not› ‹t:Kitten›;
‹k:if› (Age < Limit && Size > ‹n:3›) ‹f:Feed›(@class, Name, Food, ‹n:null›);",
    );
}

#[test]
fn a_contextual_keyword_is_a_name_elsewhere() {
    assert_tokens(
        "cs",
        "‹k:var› all = ‹k:from› cat ‹k:in› cats ‹k:where› cat.on ‹k:select› cat;
‹k:foreach› (‹k:var› group ‹k:in› groups) set.‹f:Add›(file, group.Key);
‹k:public› ‹k:record› ‹t:Point›(‹k:int› X);",
    );
}

#[test]
fn csharp_has_all_its_strings() {
    assert_tokens(
        "cs",
        r#"‹s:"a\"b"› ‹s:@"c:\""d"› ‹s:'\''› ‹s:'é'› ‹s:$"{{a}} {›‹f:Name›(‹s:"}"›)‹s:} b"›
‹s:$$""""›
‹s: """ {{x}}›
‹s:""""›; ‹s:"open›
‹m:#if DEBUG›
‹c:/* a›
‹c:b */› ‹c:// "c"›"#,
    );
}

#[test]
fn the_other_languages_of_dotnet() {
    assert_tokens("vb", "‹k:Dim› cat ‹k:AS› ‹k:New› ‹t:Cat›(‹s:\"a\"\"\\\"›, ‹n:Nothing›) ‹c:' Tom›\n‹c:REM old›");
    assert_tokens("fsharp", "‹m:[<Test>]›\n‹k:let› f (x: 'a) = fold (*) ‹n:1› ‹s:'c'› ‹c:(* no *)›");
}

#[test]
fn other_programming_languages() {
    assert_tokens("ts", "‹k:const› a: ‹t:Map› = ‹s:/\"\\//g›.‹f:catch›(‹s:`x${›b / ‹n:2› / c‹s:}`›); ‹m:@Input›");
    assert_tokens("py", "‹k:def› ‹f:f›(a: ‹t:int›): ‹k:return› ‹s:f'{›a‹s:}'› ‹k:or› ‹n:None› ‹c:# b›");
    assert_tokens("cpp", "‹m:#include <a>›\n‹t:Cat›* cat = std::‹f:move›(‹n:nullptr›);");
    assert_tokens("java", "‹m:@Override› ‹k:public› ‹t:String› ‹f:name›() { ‹k:return› MAX; }");
    assert_tokens("rust", "‹m:#[test]› ‹k:fn› ‹f:f›<'a>(a: &'a ‹t:str›) { ‹f:dbg!›(‹s:r#\"\"\"#›) }");
    assert_tokens("go", "‹k:func› ‹f:Feed›(n ‹t:int›) { fmt.‹f:Println›(‹s:`\\`›, ‹n:nil›) }");
    assert_tokens("proto", "‹k:message› ‹t:Cat› { ‹t:string› message = ‹n:1›; }");
    assert_tokens("sql", "‹k:Select› [from], ‹f:COUNT›(*) ‹k:WHERE› a = ‹s:'it''s'› ‹k:or› ‹a:@b› ‹c:-- c›");
}

#[test]
fn a_shell_has_commands_options_and_variables() {
    assert_tokens(
        "bash",
        "‹a:A›=b ‹f:dotnet› add ‹a:--version› ‹s:\"1 $v\"› \\\n  x#y ‹a:${HOME}›/for | ‹k:sudo› ‹f:tee› ‹c:# it›
‹f:cat› ‹s:<<'EOF'› > a\n‹s:if›\n‹s:EOF›\n‹f:echo› don't",
    );
    assert_tokens("pwsh", "‹a:$a› = ‹f:Get-Item› ‹a:-Path› C:\\a\\ ‹a:$env:B› [‹t:int›]‹s:\"`\"\"› ‹c:<# c #>›");
    assert_tokens("cmd", "‹c:REM a›\n‹k:set› ‹a:A›=‹a:%B%›\n‹f:xcopy› ‹a:/s› ‹a:%1›");
    assert_tokens("dockerfile", "‹k:FROM› sdk:10\n‹k:RUN› ‹f:dotnet› build && ‹f:ls›");
}

#[test]
fn what_a_command_prints_stays_plain() {
    assert_tokens("console", "‹c:$ ›‹f:ls› \\\n ‹a:-l›\nit's 'here'\n‹c:C:\\a>›‹f:dir›");
    assert_tokens("console", "‹f:dotnet› run\nHello");
    assert_tokens("sh", "‹c:# Try›\n‹c:$ ›‹f:ls›\nfile");
}

#[test]
fn markup_has_tags_attributes_and_other_languages_within() {
    assert_tokens(
        "csproj",
        "‹m:<?xml a?>›<‹k:A.B› ‹a:x:c›=‹s:\"d>\"›>‹a:$(E)› ‹n:&lt;› & 1 < 2</‹k:A.B›>‹c:<!-- <f> -->›",
    );
    assert_tokens("html", "<‹k:script›>‹k:if› (a<b) {}</‹k:script›><‹k:style›>‹t:a›{}</‹k:style›>");
    assert_tokens(
        "razor",
        "‹m:@page› ‹s:\"/\"›\n‹m:@›‹k:if› (a) { <‹k:p›>‹a:@Model.Name›. a@b.c</‹k:p›> }\n‹m:@code› { ‹k:int› a; } int",
    );
    assert_tokens(
        "css",
        "‹k:@media› (width > ‹n:1px›) { ‹t:.a›:‹t:hover› { ‹a:top›: ‹f:calc›(‹n:-.5%›) ‹n:#fff› ‹a:--b›; } }",
    );
}

#[test]
fn data_has_keys_and_values() {
    assert_tokens("jsonc", "{‹a:\"a\"› : [‹s:\"b\"›, -‹n:1›, ‹n:true›]} ‹c:// c›");
    assert_tokens("toml", "‹t:[a.b]›\n‹a:c-d› = [‹s:'e\\'›, ‹n:1›] ‹c:# f›");
    assert_tokens("ini", "‹t:[*.cs]›\r\n‹a:a b› = ‹s:it's›\r\n‹c:; c›");
    assert_tokens(
        "yml",
        "- ‹a:run›: |\n    ‹s:a: b # c›\n  ‹a:url›: ‹s:http://a#b› ‹c:# c›
  ‹a:'on'›: {‹a:a›: [‹n:1›, ‹s:b c›]}\n- ‹m:&x› ‹n:true›",
    );
    assert_tokens("http", "‹k:POST› ‹s:/a› HTTP/1.1\n‹a:Host›: b\n\n{‹a:\"c\"›: ‹n:1›}\n‹k:HTTP/1.1› ‹n:200› OK");
    assert_tokens("diff", "‹m:--- a›\n‹del:-b›\n‹ins:+c›\n d");
}

/// What begins or ends a token in some language, and characters of each length.
const PIECES: &str = "\" \"\"\" ' ` \\ $ $\" @ @\" @{ { } ${ ( ) (* [ ] < > </ <! <!-- <<A <# <script> <style> / /* // # % & \
    : ; , . - = | ^ * ! 1 0x e A a new class from rem f\" r#\" @if @code GET PS é 夜 🐈 \u{a0} \t \r \n \n";

fn pieces() -> Vec<&'static str> {
    PIECES.split(' ').chain([" "; 6]).collect()
}

proptest! {
    #[test]
    fn no_character_is_lost_or_changed_and_no_span_crosses_a_line(
        parts in prop::collection::vec(prop::sample::select(pieces()), 0..40),
        any in ".{0,8}",
    ) {
        static SPAN: std::sync::LazyLock<Regex> =
            std::sync::LazyLock::new(|| Regex::new("<span class=\"[a-z]+\">([^<>\n]+)</span>").unwrap());
        let text = parts.concat() + &any;
        for language in one_name_of_each_lexer() {
            let html = html_of(language, &text);
            let bare = SPAN.replace_all(&html, "$1");
            prop_assert!(!bare.contains(['<', '>', '"']), "{language}: {html}");
            prop_assert_eq!(&unescaped(&bare), &text, "{}", language);
        }
    }
}

#[test]
fn strings_within_strings_do_not_overflow_the_stack() {
    let text = "$\"{".repeat(100_000);
    assert_eq!(html_of("cs", &text).matches('{').count(), 100_000);
}

#[test]
fn a_token_that_is_repeated_without_end_takes_linear_time() {
    let cases = [("cs", "A<"), ("cs", "A,"), ("cs", "$"), ("js", "=/["), ("sh", "${"), ("sh", "<<A"), ("css", "a ")];
    for (language, piece) in cases.into_iter().chain([("razor", "@if "), ("yaml", "- "), ("toml", "a.")]) {
        let (text, started) = (piece.repeat(40_000), Instant::now());
        html_of(language, &text);
        assert!(started.elapsed() < Duration::from_secs(15), "{language}: {piece}");
    }
}
