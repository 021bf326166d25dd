//! The pages of namespaces, types and members.

use std::collections::BTreeSet;

use percent_encoding::percent_decode_str;
use regex::Regex;

use super::{article, assert_has, docset, links_in, navigation};
use crate::support::{Scratch, renamed};

const ANIMAL: &str = "api/Zoo.Animals.Animal.html";
const CAT: &str = "api/Zoo.Animals.Cat.html";
const ZOO: &str = r#"{ "src": "lib/*.dll", "dest": "api" }"#;

/// Zoo lies in `lib/`, articles in `api/` and `guide/`, and overwrite files in `notes/`.
fn unbuilt(metadata: &str, files: &[(&str, &str)]) -> Scratch {
    let build = r#""content": "{api,core,guide}/*.{md,yml}", "resource": "images/*", "overwrite": "notes/*.md""#;
    let scratch = docset(files);
    scratch.write("docfx.json", format!(r#"{{ "metadata": [{metadata}], "build": {{ {build} }} }}"#));
    scratch.copy_fixture("zoo", "lib");
    scratch
}

fn built(metadata: &str, files: &[(&str, &str)]) -> Scratch {
    let scratch = unbuilt(metadata, files);
    scratch.run(&["site"]);
    scratch
}

fn zoo_with(options: &str) -> Scratch {
    built(&ZOO.replace('}', &format!(", {options} }}")), &[])
}

/// Gives Zoo's `Cat` this comment, and takes all others away.
fn comment_on_cat(scratch: &Scratch, comment: &str) {
    scratch.write(
        "lib/Zoo.xml",
        format!(r#"<doc><members><member name="T:Zoo.Animals.Cat">{comment}</member></members></doc>"#),
    );
}

fn words(html: &str) -> String {
    let text = Regex::new("<[^>]*>").unwrap().replace_all(html, "").into_owned();
    text.replace("&lt;", "<").replace("&gt;", ">").replace("&quot;", "\"").replace("&amp;", "&")
}

/// The link that `xrefmap.yml` has for each of these UIDs.
fn hrefs<const N: usize>(scratch: &Scratch, uids: [&str; N]) -> [String; N] {
    let map = scratch.yaml("_site/xrefmap.yml");
    uids.map(|uid| crate::support::with_uid(&map["references"], uid)["href"].as_str().unwrap().to_owned())
}

/// Of the articles of all pages, their Markdown copies and `xrefmap.yml`. It also refuses an `id` that a page has twice.
#[track_caller]
fn assert_links_lead_somewhere(scratch: &Scratch) {
    let (id, markdown_link) =
        (Regex::new(r#" id="([^"]*)""#).unwrap(), Regex::new(r"[^\\]\]\(((?:[^()\s]|\([^()\s]*\))+)\)").unwrap());
    let (mut targets, mut links) = (BTreeSet::new(), Vec::new());
    for (name, content) in scratch.tree("_site").into_iter().filter(|(name, _)| name.contains(".html")) {
        let text = String::from_utf8(content).unwrap();
        for found in id.captures_iter(&text) {
            assert!(
                targets.insert(format!("{name}#{}", &found[1])) || name.ends_with(".md"),
                "{name} repeats {}",
                &found[0]
            );
        }
        let own = match text.split_once("<article") {
            Some((_, article)) => links_in(article.split("</article>").next().unwrap()),
            None => markdown_link.captures_iter(&text).map(|found| found[1].to_owned()).collect(),
        };
        let folder = &name[..name.rfind('/').map_or(0, |at| at + 1)];
        links.extend(own.into_iter().filter(|link| !link.contains("://") && !link.starts_with('/')).map(|link| {
            match link.strip_prefix("../") {
                _ if link.starts_with('#') => format!("{name}{link}"),
                Some(from_root) => from_root.to_owned(),
                None => format!("{folder}{link}"),
            }
        }));
        targets.insert(name);
    }
    let map = scratch.yaml("_site/xrefmap.yml");
    let mapped = map["references"].as_array().unwrap().iter().map(|entry| entry["href"].as_str().unwrap().to_owned());
    let links = BTreeSet::from_iter(links.into_iter().chain(mapped));
    let dead =
        Vec::from_iter(links.iter().filter(|link| !targets.contains(&*percent_decode_str(link).decode_utf8_lossy())));
    assert!(links.len() > 100 && dead.is_empty(), "{dead:#?} of {} lead nowhere", links.len());
}

#[test]
fn a_type_says_what_it_is_and_can_do_before_its_details() {
    let page = article(&built(ZOO, &[]), "api/Zoo.Comments.Keeper.html");
    let marks = [
        "<h1",
        "class=\"facts\"",
        "class=\"declaration\"",
        "A keeper of",
        "class=\"members\"",
        ">Remarks<",
        ">Examples<",
        ">See also<",
        "class=\"member\"",
    ];
    let positions = marks.map(|mark| page.find(mark).unwrap_or_else(|| panic!("no {mark} in {page}")));
    assert!(positions.is_sorted(), "{positions:?}");
    assert_has(
        &page,
        &[
            "alert-warning",
            "<span class=\"k\">new</span>",
            "<dt><code>animal</code> T</dt>",
            "It sleeps.",
            "From 0 to 2.",
        ],
    );
}

#[test]
fn every_type_in_a_declaration_is_a_link() {
    let page = article(&built(ZOO, &[]), ANIMAL);
    let learn = "https://learn.microsoft.com/dotnet/api";
    let (guid, string) = (
        format!(r#"<a class="t" href="{learn}/system.guid">Guid</a>"#),
        format!(r#"href="{learn}/system.string">string</a>"#),
    );
    let declaration = page.split("</pre>").next().unwrap();
    assert_has(
        declaration,
        &[
            r#"<span class="k">public abstract class </span>"#,
            r#"href="Zoo.Core.Creature-1.html">Creature</a>"#,
            &guid,
            &string,
        ],
    );
}

#[test]
fn a_long_signature_has_a_line_for_each_parameter_but_not_in_the_copy() {
    let (scratch, shapes) = (built(ZOO, &[]), "api/Zoo.Signatures.Shapes.html");
    assert_has(&words(&article(&scratch, shapes)), &["public void Refs(\n    ref int a,\n    out string b,\n"]);
    assert_has(
        &words(&article(&scratch, "api/Zoo.Signatures.Constraints-5.html")),
        &["    TSub c)\n    where TSub : "],
    );
    assert_has(&words(&article(&scratch, ANIMAL)), &["public bool Feed(string food)"]);
    assert_has(&scratch.read(&format!("_site/{shapes}.md")), &["public void Refs(ref int a, out string b, "]);
}

#[test]
fn overloads_share_a_row_and_obsolete_members_are_marked() {
    let scratch = built(ZOO, &[]);
    let row = r##"<a href="#Zoo_Animals_Herd_1_Equals_">Equals</a> <span class="badge">2 overloads</span>"##;
    assert_has(&article(&scratch, "api/Zoo.Animals.Herd-1.html"), &[row, ">Equals(T[]?)</a>"]);
    let mole = article(&scratch, "api/Zoo.Animals.Mole.html");
    assert_has(&mole, &[r#"Scratch()</a> <span class="badge obsolete">"#, "Use Dig. Using it is an error."]);
}

#[test]
fn a_type_leads_to_its_relatives_and_to_what_it_has_from_them() {
    let scratch = built(ZOO, &[]);
    assert_has(
        &words(&article(&scratch, CAT)),
        &["object → Creature<Guid> → Animal → Cat", "From Creature<Guid>", "Matches", "From AnimalExtensions", "Nap"],
    );
    assert_has(
        &article(&scratch, ANIMAL),
        &[r#"<dt>Derived</dt><dd><a href="Zoo.Animals.Cat.html">"#, "class=\"source\""],
    );
    assert_has(&words(&article(&scratch, "api/Zoo.Core.IFeedable-1.html")), &["Implemented byAnimal, Cat"]);
}

#[test]
fn members_on_their_type_s_page_have_docfx_s_anchors() {
    let scratch = built(ZOO, &[]);
    assert_eq!(
        hrefs(
            &scratch,
            ["Zoo.Animals.Animal.Feed*", "Zoo.Animals.Animal.Feed(System.String)", "Zoo.Omissions.Names.Größe"]
        ),
        [
            "api/Zoo.Animals.Animal.html#Zoo_Animals_Animal_Feed_",
            "api/Zoo.Animals.Animal.html#Zoo_Animals_Animal_Feed_System_String_",
            "api/Zoo.Omissions.Names.html#Zoo_Omissions_Names_Gr__e",
        ]
    );
    assert_has(
        &article(&scratch, ANIMAL),
        &["id=\"methods\"", "id=\"Zoo_Animals_Animal_Speak_System_Int32__remarks\""],
    );
    assert_links_lead_somewhere(&scratch);
}

#[test]
fn members_on_pages_of_their_own_have_docfx_s_addresses() {
    let scratch = zoo_with(r#""memberLayout": "separatePages""#);
    assert_eq!(
        hrefs(&scratch, ["Zoo.Animals.Animal.#ctor*", "Zoo.Animals.Animal.Legs", "Zoo.Omissions.Names.Größe"]),
        [
            "api/Zoo.Animals.Animal.-ctor.html",
            "api/Zoo.Animals.Animal.Legs.html#Zoo_Animals_Animal_Legs",
            "api/Zoo.Omissions.Names.Gr--e.html"
        ]
    );
    assert!(!article(&scratch, ANIMAL).contains("class=\"member\""));
    assert_links_lead_somewhere(&scratch);
}

#[test]
fn finished_formats_keep_the_letters_of_any_alphabet_and_list_types_by_kind() {
    let scratch = zoo_with(r#""outputFormat": "markdown""#);
    assert_has(&article(&scratch, "api/Zoo.Omissions.Names.html"), &["id=\"Zoo_Omissions_Names_Größe\""]);
    assert_has(&super::parts(&scratch, CAT)[0], &["Classes", "Structs"]);
    assert_links_lead_somewhere(&scratch);

    let scratch = zoo_with(r#""outputFormat": "apiPage", "memberLayout": "separatePages""#);
    assert!(scratch.path("_site/api/Zoo.Omissions.Names.Größe.html").exists());
    assert_links_lead_somewhere(&scratch);
}

#[test]
fn nested_namespaces_go_by_their_last_names() {
    let scratch = zoo_with(r#""namespaceLayout": "nested""#);
    assert!(navigation(&scratch, CAT).contains(&"Animals=api/Zoo.Animals.html".to_owned()));
    assert_has(&article(&scratch, "api/Zoo.html"), &[r#"<a href="Zoo.Animals.html">Zoo.Animals</a>"#]);
}

#[test]
fn a_type_of_another_part_is_a_link() {
    let scratch =
        built(r#"{ "src": "lib/Zoo.dll", "dest": "api" }, { "src": "lib/Zoo.Core.dll", "dest": "core" }"#, &[]);
    assert_has(
        &article(&scratch, CAT),
        &["\"../core/Zoo.Core.Creature-1.html\"", "\"../core/Zoo.Core.Creature-1.html#Zoo_Core_Creature_1_Matches"],
    );
    assert_links_lead_somewhere(&scratch);
}

#[test]
fn in_one_folder_the_later_part_s_page_wins_and_no_link_leads_to_what_it_lacks() {
    let filter = "apiRules:\n- exclude: { uidRegex: 'Cat$|Animal\\.Feed\\(' }\n";
    let later = r#"{ "src": "lib/Zoo.dll", "dest": "api", "filter": "filter.yml" }"#;
    let scratch = built(&format!("{ZOO}, {later}"), &[("filter.yml", filter)]);
    assert!(!article(&scratch, ANIMAL).contains("id=\"Zoo_Animals_Animal_Feed_System_String_\""));
    assert_has(&article(&scratch, CAT), &["Zoo.Animals.Animal.html#Zoo_Animals_Animal_Legs"]);
    assert_links_lead_somewhere(&scratch);
}

#[test]
fn an_article_wins_the_address_of_a_type() {
    let scratch = built(ZOO, &[("api/Zoo.Animals.Animal.md", "# Beasts\n")]);
    assert_has(&article(&scratch, ANIMAL), &["Beasts"]);
    assert!(!article(&scratch, CAT).contains("Zoo.Animals.Animal.html#"));
}

#[test]
fn an_overwrite_file_replaces_parts_of_a_comment_in_the_page_its_copy_and_the_tables() {
    let notes = "---\nuid: Zoo.Comments.Keeper\nsummary: Holds the *keys*. All of them.\nexample: [*content]\n---\nUnlock it.\n\n\
        ---\nuid: Zoo.Comments.Keeper\n---\nWorks nights.\n\n\
        ---\nuid: Zoo.Animals.Herd`1.Equals*\nsummary: Compares herds.\n---\n\n\
        ---\nuid: Zoo.Animals.Animal.Feed(System.String)\nsyntax:\n  parameters:\n  - id: food\n    description: Hay.\n  return:\n    description: Whether it chewed.\n---\n";
    let scratch = built(ZOO, &[("notes/a.md", notes)]);
    let keeper = "api/Zoo.Comments.Keeper.html";
    for page in [words(&article(&scratch, keeper)), scratch.read(&format!("_site/{keeper}.md")).replace('*', "")] {
        assert_has(&page, &["Holds the keys. All of them.", "Works nights.", "Unlock it.", "First paragraph."]);
        assert!(!page.contains("A keeper of") && !page.contains("Feed a cat"), "{page}");
    }
    assert_has(&article(&scratch, "api/Zoo.Comments.html"), &["<td>Holds the keys.</td>"]);
    assert_has(&article(&scratch, "api/Zoo.Animals.Herd-1.html"), &["<td>Compares herds.</td>"]);
    assert_has(&scratch.read("_site/api/Zoo.Animals.Herd-1.html.md"), &["Compares herds."]);
    assert_has(&article(&scratch, ANIMAL), &["Hay.", "Whether it chewed."]);
}

#[test]
fn a_comment_leads_to_articles_and_shows_pictures_of_the_site() {
    let scratch = unbuilt(ZOO, &[("guide/care.md", "---\nuid: care\n---\n# Care\n"), ("images/paw.svg", "<svg/>")]);
    comment_on_cat(
        &scratch,
        r#"<summary>See <xref uid="care"/>, [this](../guide/care.md) and [not](gone.md). ![paw](~/images/paw.svg)</summary>"#,
    );
    scratch.run(&["site"]);
    let links = r#"<a href="../guide/care.html">Care</a>, <a href="../guide/care.html">this</a> and not."#;
    assert_has(&article(&scratch, CAT), &[links, r#"<img src="../images/paw.svg" alt="paw">"#]);
    assert_has(&scratch.read(&format!("_site/{CAT}.md")), &["[this](../guide/care.html)"]);
}

#[test]
fn names_from_an_assembly_stay_text() {
    let scratch = unbuilt(ZOO, &[]);
    scratch.write("lib/Zoo.dll", renamed("zoo/Zoo.dll", &[("Macaw", "a\"#&"), ("food", "<i>")]));
    scratch.run(&["site"]);
    assert_has(&article(&scratch, "api/Zoo.Animals.html"), &[">a&quot;#&amp;</a>"]);
    assert_has(&article(&scratch, ANIMAL), &["&lt;i&gt;)"]);
}

#[test]
fn without_a_configuration_the_api_has_an_index_of_its_namespaces() {
    let scratch = Scratch::new();
    scratch.copy_fixture("zoo", "lib");
    scratch.run(&["site", "lib"]);
    assert_has(&article(&scratch, "api/index.html"), &[r#"<a href="Zoo.Animals.html">Zoo.Animals</a>"#]);
    assert_has(&scratch.read("_site/api/index.html.md"), &["[Zoo.Animals](Zoo.Animals.html)"]);
}
