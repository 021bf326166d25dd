//! The expected answers are those of .NET 10's `Regex.IsMatch`.

use super::Pattern;

#[test]
fn patterns_mean_what_they_mean_in_dotnet() {
    for (pattern, matching, other) in [
        (r"^C[\w-.]+$", "Cat C-a.t", "C,t"),
        (r"[[\]]", "a[ ]", "a"),
        (r"^[]a]$", "] a", "b"),
        (r"^[[:alpha:]]$", ":] a]", "b"),
        (r"^[a&&b~~]$", "a & ~", "c"),
        (r"^[A-Z-[A-L]]$", "M", "C - ["),
        (r"^[^a-[b]]$", "c", "a b"),
        (r"^[\--a]$", "- a", "["),
        (r"\<Cat\>", "<Cat>", "Cat"),
        (r"List{", "List{T}", "List"),
        (r"^a{,2}$", "a{,2}", "aa"),
        (r"^a{2,3}?b{2}$", "aabb", "abb"),
        (r"(?in)\.(CAT|egg)$", ".cat .EGG", ".dog"),
        (r"^(a(?I)b|c)d$", "aBd Cd", "Abd cD"),
        (r"(?x) ^ a b + (?#c) $ # end", "abb", "aba"),
        (r"^\w$", "é _ 中", "\u{903} Ⅳ"),
        (r"^\x41\u0042\103\cJ?$", "ABC", "abc"),
        (r"^\p{Lu}\P{L}\p{IsGreek}$", "A1λ", "a1λ A1l"),
        (r"^(?<x>a)(b)\1\2\k<x>\<x>$", "abbaaa", "ababaa"),
        (r"^(?'x'a)|(?<x>b)$", "a b", "c"),
        (r"(?i)^(a)\1$", "aA", "ab"),
        (r"^(a)?(?(1)b|c)$", "ab c", "ac b"),
        (r"^(?(a)ab|c)$", "ab c", "ac"),
        (r"(?<!Zoo\..*)Cat\Z", "Cat", "Zoo.A.Cat Cats"),
        (r"^*(?>a+)a", "", "aaa"),
    ] {
        let compiled = Pattern::new(pattern).unwrap_or_else(|error| panic!("{error}"));
        matching.split_whitespace().for_each(|uid| assert_eq!(compiled.is_match(uid), Ok(true), "{pattern} {uid}"));
        other.split_whitespace().for_each(|uid| assert_eq!(compiled.is_match(uid), Ok(false), "{pattern} {uid}"));
    }
}

#[test]
fn what_dotnet_refuses_is_refused_though_rust_has_a_meaning_for_it() {
    let patterns =
        r"( ) [a *a a++ a{2,1} \_ \h \K \x{41} \pL \p{Greek} [b-a] [a-\d] [a-[b]c] (?P<x>a) (?U)a (?) \1 \k<x> \";
    for pattern in patterns.split(' ') {
        let error = Pattern::new(pattern).err().unwrap_or_else(|| panic!("{pattern}"));
        assert!(error.contains("is no regular expression"), "{error}");
    }
}

#[test]
fn what_cannot_mean_the_same_is_an_error() {
    for pattern in [
        r"(?<a>x)(?<-a>y)",
        r"(?<a>x)(?<a>y)\k<a>",
        r"\p{IsOgham}",
        "(?(a))",
        r"(?<=\b(a|bb).*)$",
        r"(a)(?<=\1+)",
        r"(?<=(a+))\1",
        "(?<=a(?>a+))",
        r"\uD83D\uDE00",
    ] {
        let error = Pattern::new(pattern).err().unwrap_or_else(|| panic!("{pattern}"));
        assert!(error.contains("as .NET matches it"), "{error}");
    }
}

#[test]
fn nesting_and_backtracking_have_limits() {
    for pattern in ["(".repeat(100_000), "(?(".repeat(100_000), "[a-".repeat(100_000)] {
        assert!(Pattern::new(&pattern).err().unwrap().contains("limit"));
    }
    let error = Pattern::new(r"^(a|a?)+\1b").unwrap().is_match(&"a".repeat(60)).unwrap_err();
    assert!(error.contains("limit"), "{error}");
}
