use super::*;

/// `M:X+` overrides `M:X`, which it sees with `int` for `T`.
struct Overrides<'a>(&'a XmlFile);

impl<'a> Documented<'a> for Overrides<'a> {
    /// An ID, and whether it was reached from an override.
    type Item = (String, bool);

    fn comment(&self, (id, _): &Self::Item) -> Option<RawComment<'a>> {
        self.0.get(id)
    }

    fn inherits_from(&self, (id, _): &Self::Item) -> Option<Self::Item> {
        Some((id.strip_suffix('+')?.to_owned(), true))
    }

    fn by_cref(&self, _: &Self::Item, id: &str) -> Option<Self::Item> {
        id.starts_with("M:").then(|| (id.to_owned(), false))
    }

    fn inherits_without_tag(&self, (id, _): &Self::Item) -> bool {
        id.ends_with('+')
    }

    fn type_argument(&self, (_, is_constructed): &Self::Item, name: &str) -> Option<String> {
        (*is_constructed && name == "T").then(|| "T:System.Int32".to_owned())
    }
}

impl Opened {
    fn resolved(&self, id: &str) -> Option<Documentation> {
        let comment = resolve(&Overrides(&self.file), &(id.to_owned(), false), &self.journal)?;
        Some(comment.documentation(Flavor::Markdown))
    }
}

const BASE: (&str, &str) = (
    "M:A",
    "<summary>Base.</summary><remarks>Lead <para>one</para><para id='x'>two</para></remarks>\n\
     <param name='a'>First.</param><param name='b'>Second.</param><returns><typeparamref name='T'/></returns>\n\
     <exception cref='T:E'>Base.</exception>",
);

fn derived(comment: &str) -> Documentation {
    open(xml(&[BASE, ("M:A+", comment)])).resolved("M:A+").unwrap()
}

#[test]
fn an_override_without_a_comment_inherits_through_others() {
    let opened = open(xml(&[BASE]));
    assert_eq!(opened.resolved("M:A++").unwrap().summary.unwrap(), "Base.");
    assert_eq!(opened.resolved("M:B+"), Some(Documentation::default()));
    assert_eq!(opened.resolved("M:B"), None);
}

#[test]
fn a_comment_without_the_tag_inherits_nothing() {
    assert_eq!(derived("<remarks>Own.</remarks>").summary, None);
}

#[test]
fn an_own_tag_beats_an_inherited_one_and_exceptions_add_up() {
    let own = derived("<inheritdoc/><param name='a'>Own.</param><value>Own.</value><exception cref='T:F'/>");
    assert_eq!((own.parameter("a"), own.parameter("b")), (Some("Own."), Some("Second.")));
    assert_eq!((own.summary.unwrap(), own.returns.unwrap()), ("Base.".into(), "Own.".into()));
    assert_eq!(own.exceptions.iter().map(|exception| exception.cref.uid()).collect::<Vec<_>>(), ["E", "F"]);
}

#[test]
fn a_type_parameter_becomes_a_link_to_its_argument() {
    assert!(derived("<inheritdoc/>").returns.unwrap().starts_with("<xref href=\"System.Int32\""));
    assert_eq!(derived("<inheritdoc cref='M:A'/>").returns.unwrap(), "<code class=\"typeparamref\">T</code>");
}

#[test]
fn inside_a_tag_it_takes_the_content_of_that_tag() {
    let own = derived("<summary>(<inheritdoc/>)</summary><param name='b'><inheritdoc/></param>");
    assert_eq!(
        (own.summary.as_deref(), own.parameter("b"), own.parameter("a")),
        (Some("(Base.)"), Some("Second."), None)
    );
}

#[test]
fn a_path_selects_what_xpath_does() {
    for (path, expected) in [
        ("/summary", "Base."),
        ("summary/node()", "Base."),
        ("*/summary", "Base."),
        ("/param[@name='b']", "Second."),
        ("/param[ @name != &quot;b&quot; ]/text()", "First."),
        ("/param[2] | /summary", "Base.Second."),
        ("/param[last()]", "Second."),
        ("/param[position() &lt; 2]", "First."),
        ("/param[@name='a' or @name='b'][1]", "First."),
        ("//para[@id]/text()", "two"),
        ("/remarks/*[not(@id) and text()]", "<p>one</p>"),
        ("/remarks/node()[not(self::para)]", "Lead"),
        ("/descendant::para/text()", "onetwo"),
        ("/nothing", ""),
    ] {
        let summary = derived(&format!("<summary><inheritdoc path=\"{path}\"/></summary>")).summary;
        assert_eq!(summary.unwrap(), expected, "{path}");
    }
    let own = derived("<inheritdoc path='/*[not(self::summary)]'/>");
    assert_eq!((own.summary.as_deref(), own.parameter("a")), (None, Some("First.")));
}

#[test]
fn another_path_gets_a_warning() {
    for path in ["/summary/..", "/param[contains(@name, 'a')]", "/param[", &format!("/a[{}", "(".repeat(9999))] {
        let opened = open(xml(&[BASE, ("M:A+", &format!("<inheritdoc path=\"{path}\"/>"))]));
        assert_eq!(opened.resolved("M:A+"), Some(Documentation::default()));
        assert!(opened.warnings()[0].starts_with("Zoo.xml:9: the comment of M:A+ inherits nothing by the path"));
    }
}

#[test]
fn a_cycle_ends_and_a_comment_can_quote_itself() {
    let opened = open(xml(&[
        ("M:Ping", "<inheritdoc cref='M:Pong'/>"),
        ("M:Pong", "<inheritdoc cref='M:Ping'/><remarks>Pong.</remarks>"),
        ("M:Echo", "<summary>Hi.</summary><returns><inheritdoc cref='M:Echo' path='/summary'/></returns>"),
    ]));
    assert_eq!(opened.resolved("M:Ping").unwrap().remarks.unwrap(), "Pong.");
    assert_eq!(opened.resolved("M:Echo").unwrap().returns.unwrap(), "Hi.");
    assert_eq!(opened.warnings(), [""; 0]);
}

#[test]
fn expansion_stops_at_its_limits_and_leaves_the_own_text() {
    for (levels, copies, unit) in [(40, 2, "bytes"), (300, 1, "levels")] {
        let comment =
            |n: usize| "<summary>Own.</summary>".to_owned() + &format!("<inheritdoc cref='M:N{n}'/>").repeat(copies);
        let members: Vec<_> = (0..levels).map(|n| (format!("M:N{n}"), comment(n + 1))).collect();
        let opened = open(xml(&members.iter().map(|(id, comment)| (&**id, &**comment)).collect::<Vec<_>>()));
        assert_eq!(opened.resolved("M:N0").unwrap().summary.unwrap(), "Own.");
        let warning = &opened.warnings()[0];
        assert!(warning.contains("M:N0") && warning.contains("limit") && warning.contains(unit), "{warning}");
    }
}
