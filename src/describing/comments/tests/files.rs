use super::{open, xml};
use crate::base::limits;

const CAT: (&str, &str) = ("T:Cat", "<summary>\nGrößer\n<c>als</c> €.\n</summary>");
const CAT_HTML: &str = "Größer\n<code>als</code> €.";

#[test]
fn every_encoding_and_line_end_gives_the_same_text() {
    let text = xml(&[CAT]);
    let declared = |name: &str| text.replace("?>", &format!(" encoding='{name}'?>"));
    let utf_16 = |text: String, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
    for bytes in [
        format!("\u{feff}{text}").into_bytes(),
        text.replace('\n', "\r\n").into_bytes(),
        text.replace('\n', "\r").into_bytes(),
        declared("utf-16").into_bytes(),
        utf_16(format!("\u{feff}{text}"), u16::to_le_bytes),
        utf_16(format!("\u{feff}{text}"), u16::to_be_bytes),
        utf_16(declared("utf-16"), u16::to_le_bytes),
        encoding_rs::WINDOWS_1252.encode(&declared("windows-1252")).0.into_owned(),
    ] {
        let opened = open(bytes);
        assert_eq!(opened.summary("T:Cat").unwrap(), CAT_HTML);
        assert_eq!(opened.warnings(), [""; 0]);
    }
}

#[test]
fn an_undeclared_code_page_costs_the_comments_that_use_it() {
    let opened = open(encoding_rs::WINDOWS_1252.encode(&xml(&[CAT, ("T:Dog", "<summary>Woof</summary>")])).0);
    assert_eq!((opened.summary("T:Cat"), opened.summary("T:Dog")), (None, Some("Woof".into())));
    let cause = "it is not UTF-8, and the file declares no other encoding [lost-comment]";
    assert_eq!(opened.warnings(), [format!("Zoo.xml:6: the comment of T:Cat is left out: {cause}")]);
}

#[test]
fn older_spellings_of_an_explicit_implementation_match() {
    let opened = open(xml(&[
        ("M:A.IPair{K@V}#Get(K@)", "<summary>at</summary>"),
        ("M:A.IPair&lt;K,V&gt;#Put", "<summary>angles</summary>"),
    ]));
    assert_eq!(opened.summary("M:A.IPair{K,V}#Get(K@)").unwrap(), "at");
    assert_eq!(opened.summary("M:A.IPair{K,V}#Put").unwrap(), "angles");
    assert_eq!(opened.summary("M:A.IPair{K,V}#Get(K,)"), None);
}

#[test]
fn members_are_found_however_their_tags_are_laid_out_and_the_later_twin_counts() {
    let opened = open(
        "<doc><members><member\n kind=\"x\" name = 'T:A'><summary>a</summary></member><member name=\"T:B\"/>\
         <member name=\"T:C\"><summary>old</summary></member><member name=\"T:C\"><summary>new</summary></member>\
         <!-- <member name=\"T:A\"><summary>gone</summary></member> -->\
         <member name=\"T:D\"><summary><![CDATA[<member name=\"T:C\">]]></summary></member></members></doc>",
    );
    let summaries = ["T:A", "T:B", "T:C", "T:D"].map(|id| opened.summary(id).unwrap_or_default());
    assert_eq!(summaries, ["a", "", "new", "&lt;member name=\"T:C\"&gt;"]);
    assert!(opened.comment("T:B").is_some() && opened.comment("T:E").is_none());
}

#[test]
fn a_malformed_comment_costs_itself_only_and_is_told_by_its_line() {
    let padding = "\n".repeat(1000);
    for (broken, cause) in [
        ("<summary>A <b>cat.</summary>", "expected `</b>`"),
        ("<summary>a < b, c > d</summary>", "a < begins no tag"),
        ("<summary>a&nbsp;b</summary>", "&nbsp; is not one of XML's own entities"),
        ("<summary>a & b</summary>", "not closed"),
        ("<see cref=T:A/>", "an attribute of <see> is malformed"),
        ("<!-- open", "not closed"),
        ("<![CDATA[ open", "not closed"),
    ] {
        let opened = open(xml(&[("T:Pad", &padding), ("T:Bad", broken), CAT, ("T:Z", "<!-- a --><![CDATA[b]]>")]));
        assert!(opened.comment("T:Bad").is_none(), "{broken}");
        assert_eq!(opened.summary("T:Cat").unwrap(), CAT_HTML);
        let [warning] = &opened.warnings()[..] else { panic!("{:?}", opened.warnings()) };
        assert!(warning.starts_with("Zoo.xml:1007: the comment of T:Bad") && warning.contains(cause), "{warning}");
    }
}

#[test]
fn a_file_that_is_no_documentation_gets_a_warning() {
    for (content, cause) in [
        ("", "it is empty"),
        ("{\"a\": 1}", "it is not XML"),
        ("<?xml version='1.0'?><configuration/>", "its root is <configuration>, not <doc>"),
        ("<doc redirect='other.xml'/>", "it only redirects to other.xml"),
        ("version https://git-lfs.github.com/spec/v1", "it is a Git LFS pointer"),
    ] {
        assert_eq!(open(content).warnings(), [format!("Zoo.xml:1: this is no XML documentation: {cause}")]);
    }
    assert_eq!(open(xml(&[])).warnings(), [""; 0]);
}

#[test]
fn members_without_a_name_share_one_warning() {
    let opened = open(xml(&[("T:A&B", ""), CAT, ("T:C&D", "")]));
    assert_eq!(opened.summary("T:Cat").unwrap(), CAT_HTML);
    assert_eq!(opened.warnings(), ["Zoo.xml:4: a <member> has no readable name; 2 such comments are left out"]);
}

#[test]
fn a_truncated_file_gives_what_it_has() {
    let text = xml(&[CAT, ("T:Dog", "<summary>Woof</summary>")]);
    let opened = open(&text[..text.find("Woof").unwrap()]);
    assert_eq!(opened.summary("T:Cat").unwrap(), CAT_HTML);
    assert_eq!(opened.warnings(), ["Zoo.xml:11: the file is truncated: it ends before </doc>"]);
}

#[test]
fn entities_of_a_dtd_are_never_expanded() {
    let text = xml(&[("T:A", "<summary>&big;</summary>"), CAT]);
    let opened = open(text.replace("<doc>", "<!DOCTYPE doc [<!ENTITY big \"ha ha\">]><doc>"));
    assert_eq!((opened.summary("T:A"), opened.summary("T:Cat")), (None, Some(CAT_HTML.into())));
}

#[test]
fn a_comment_past_a_limit_is_refused() {
    let nested = |levels| format!("<summary>{}x{}</summary>", "<b>".repeat(levels - 1), "</b>".repeat(levels - 1));
    let long = format!("<summary>{}</summary>", "é".repeat(limits::COMMENT_SIZE / 2));
    let opened = open(xml(&[("T:A", &nested(limits::NESTING)), ("T:B", &nested(limits::NESTING + 1)), ("T:C", &long)]));
    assert_eq!(["T:A", "T:B", "T:C"].map(|id| opened.summary(id).is_some()), [true, false, false]);
    assert_eq!(opened.warnings().iter().filter(|warning| warning.contains("limit")).count(), 2);
}

#[test]
fn exclude_is_told_from_tags_that_begin_alike() {
    let opened = open(xml(&[("T:A", "<exclude />"), ("T:B", "<excluded/>")]));
    assert_eq!(["T:A", "T:B"].map(|id| opened.file.get(id).unwrap().is_excluded()), [true, false]);
    let peek = |comment| crate::describing::comments::may_have_exclusions(0, xml(&[("T:A", comment)]).as_bytes());
    assert_eq!(["<exclude />", "<excluded/>"].map(peek), [true, false]);
}
