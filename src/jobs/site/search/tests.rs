use std::collections::BTreeMap;

use serde_json::{Value, json};

use super::table::Table;
use super::*;
use crate::jobs::site::files::Memory;
use crate::jobs::site::html::Heading;

/// Each file of the indexes by its name, as its stamp and its content.
fn written(symbols: &[Symbol], articles: &[Article]) -> BTreeMap<String, (Value, Value)> {
    let files = Memory::default();
    write_names(&files, symbols).unwrap();
    write_words(&files, articles).unwrap();
    let read = |(address, script): (String, std::sync::Arc<[u8]>)| {
        let name = address.strip_prefix("assets/dllmeta/search/")?.strip_suffix(".js")?.to_owned();
        let json = script.strip_prefix(b"document.currentScript.shard=").unwrap().strip_suffix(b";\n").unwrap();
        Some((name, serde_json::from_slice(json).unwrap()))
    };
    files.finish().into_iter().filter_map(read).collect()
}

fn class(name: &str, members: impl IntoIterator<Item = impl Into<String>>) -> Symbol {
    let link = format!("api/{name}.html");
    let member = |name: String| Member { link: format!("{link}#{name}"), name, kind: "Method", ..Member::default() };
    let members = members.into_iter().map(Into::into).map(member).collect();
    Symbol { name: name.into(), namespace: "Zoo".into(), kind: "Class", link, members, ..Symbol::default() }
}

fn passage(heading: Option<&str>, text: &str) -> Passage {
    let heading = heading.map(|text| Heading { level: 2, id: text.to_lowercase(), text: text.into() });
    Passage { heading, text: text.into() }
}

fn terms_of(text: &str) -> Vec<String> {
    let mut found = Vec::new();
    terms::each(&terms::folded(text), |term| found.push(term.to_owned()));
    found
}

#[test]
fn terms_have_no_case_and_no_accents() {
    assert_eq!(terms_of("Cre\u{300}me BRÛLÉE, Straße_2; ＡＰＩ"), ["creme", "brulee", "strasse", "2", "api"]);
    assert_eq!(terms_of("ΟΔΌΣ οδός हिन्दी"), ["οδοσ", "οδοσ", "हिन्दी"]);
    assert_eq!(terms_of(&"é".repeat(99)), ["e".repeat(40)]);
}

#[test]
fn words_that_are_not_set_apart_become_pairs_of_letters() {
    assert_eq!(terms_of("見回り。JSONで"), ["見回", "回り", "り", "json", "で"]);
    assert_eq!(terms_of("검색을"), ["검색", "색을", "을"]);
}

#[test]
fn a_table_shares_only_ascii_between_texts() {
    let mut table = Table::default();
    ["Feed", "Feeder", "Féed", "Fée"].into_iter().for_each(|text| table.text(text));
    table.number(33);
    assert_eq!(json!(table), json!({"texts": ["Feed", "er", "éed", "ée"], "numbers": "]a^^$^"}));
}

#[test]
fn a_site_without_names_or_articles_has_empty_indexes() {
    let files = written(&[], &[]);
    assert_eq!(files.keys().collect::<Vec<_>>(), ["articles", "names", "types", "words"]);
    assert_eq!((&files["names"].1["format"], &files["words"].1["terms"]), (&json!(1), &json!([])));
}

#[test]
fn the_order_of_the_input_changes_nothing() {
    let passages = [passage(None, "Hay and oats.")];
    let article = |link: &str| Article { link: link.into(), title: "Feed", passages: &passages };
    let [cat, dog] = [class("Cat", ["Nap", "Feed"]), class("Dog", ["Feed"])];
    assert_eq!(
        written(&[cat.clone(), dog.clone()], &[article("a.html"), article("b.html")]),
        written(&[dog, cat], &[article("b.html"), article("a.html")])
    );
}

#[test]
fn a_new_summary_changes_only_its_shard_and_the_list() {
    let mut symbols = [class("Cat", (0..200).map(|number| format!("Nap{number}")))];
    let before = written(&symbols, &[]);
    symbols[0].summary = "Purrs.".into();
    let after = written(&symbols, &[]);
    let changed: Vec<_> = after.keys().filter(|&name| after[name].0 != before[name].0).collect();
    assert_eq!(changed, ["names", "summaries-0"]);
    assert_eq!(after["names"].1["summaries"][0], after["summaries-0"].0);
}

#[test]
fn members_with_one_first_letter_share_a_shard() {
    let names = (0..2000).flat_map(|number| ["a", "B", "b", "C", "É", "ü"].map(|letter| format!("{letter}{number}")));
    let list = &written(&[class("Cat", names)], &[])["names"].1;
    assert_eq!((&list["initials"], &list["sizes"]), (&json!(["ab", "c\u{fffd}"]), &json!([6000, 6000])));
}

#[test]
fn a_long_passage_is_cut_between_sentences_and_keeps_its_heading() {
    let passages = [passage(Some("Night Rounds"), &"Dim the lamps. ".repeat(200))];
    let files = written(&[], &[Article { link: "a.html".into(), title: "A", passages: &passages }]);
    let sentences = |count| "Dim the lamps. ".repeat(count).trim().to_owned();
    let piece = |text: String| json!(["Night Rounds", "night%20rounds", text]);
    assert_eq!(files["passages-0"].1, json!([["", "", ""], piece(sentences(133)), piece(sentences(67))]));
}

#[test]
fn the_first_passage_does_not_repeat_the_title() {
    let texts = [[passage(None, "Cat It purrs.")], [passage(None, "Cats purr.")]];
    let articles = texts.each_ref().map(|passages| Article { link: "a.html".into(), title: "Cat", passages });
    assert_eq!(written(&[], &articles)["passages-0"].1, json!([["", "", "It purrs."], ["", "", "Cats purr."]]));
}

#[test]
fn a_passage_without_spaces_is_cut_between_letters() {
    let text = "夜".repeat(20_000);
    let files = written(&[], &[Article { link: "a.html".into(), title: "A", passages: &[passage(None, &text)] }]);
    let shards = files.iter().filter(|(name, _)| name.starts_with("passages-"));
    let pieces = shards.flat_map(|(_, (_, rows))| rows.as_array().unwrap());
    assert_eq!(pieces.map(|row| row[2].as_str().unwrap()).collect::<String>(), text);
    assert!(files.contains_key("passages-3"));
}

#[test]
fn text_that_looks_like_a_script_stays_text() {
    let name = "\"]);alert(1)//\\\n</script>";
    assert_eq!(written(&[class(name, [name])], &[])["members-0"].1["texts"], json!([name]));
}
