//! The index of the articles' words. `client/articles.js` reads it.
//!
//! | File | Holds | Is loaded |
//! |---|---|---|
//! | `words.js` | The list of shards | When the dialog opens |
//! | `articles.js` | Each article's title and link | When the dialog opens |
//! | `terms-N.js` | A range of the sorted terms, each with the passages that have it | For the query's words |
//! | `passages-N.js` | Headings and text | For the results in view |

use rayon::prelude::*;
use rustc_hash::FxHashMap;
use serde_json::json;

use super::table::Table;
use super::{Article, shards, terms};
use crate::Result;
use crate::base::limits;
use crate::jobs::site::files::Files;
use crate::jobs::site::links;

/// Roughly the bytes in a shard of terms or of passages.
const SHARD_SIZE: usize = 16_000;

/// A longer passage is cut, so that showing a line of it never loads a whole chapter.
const PASSAGE_SIZE: usize = 2000;

/// How a passage has a term. The lowest bits count the times in its text, up to [`MOST_TIMES`].
type Presence = u8;
const MOST_TIMES: Presence = 7;
const IN_HEADING: Presence = 8;
const IN_TITLE: Presence = 16;

/// A passage, or a part of a long one.
#[derive(Default)]
struct Piece<'a> {
    /// Only the first piece of an article has it.
    title: &'a str,
    heading: &'a str,
    id: &'a str,
    text: &'a str,
}

/// A term, and the numbers of the pieces that have it, in order.
type Postings<'a> = (&'a str, Vec<(u32, Presence)>);

pub(super) fn write(files: &dyn Files, articles: &[Article]) -> Result<()> {
    let mut articles: Vec<_> = articles.iter().collect();
    articles.sort_by_key(|&article| &article.link);
    let (mut pieces, mut table) = (Vec::new(), Table::default());
    for article in articles {
        let own = pieces_of(article);
        table.text(shards::shortened(article.title));
        table.text(&article.link);
        table.number(own.len());
        pieces.extend(own);
    }

    let folded: Vec<_> =
        pieces.par_iter().map(|piece| [piece.title, piece.heading, piece.text].map(terms::folded)).collect();
    let postings = postings_of(&folded);
    let terms = shards::cut(&postings, SHARD_SIZE, |(term, pieces)| term.len() + 3 * pieces.len());
    let passages = shards::cut(&pieces, SHARD_SIZE, |piece| piece.heading.len() + piece.id.len() + piece.text.len());

    let list = json!({
        "articles": shards::write(files, "articles", &table)?,
        "terms": shards::write_family(files, "terms", &terms, |run| table_of_terms(run))?,
        "firstTerms": terms.iter().map(|run| run[0].0).collect::<Vec<_>>(),
        "passages": shards::write_family(files, "passages", &passages, |run| rows_of_passages(run))?,
        "sizes": passages.iter().map(|run| run.len()).collect::<Vec<_>>(),
    });
    shards::write_list(files, "words", list)
}

/// There is at least one, so that an article without text is found by its title.
fn pieces_of<'a>(article: &Article<'a>) -> Vec<Piece<'a>> {
    let mut pieces = Vec::new();
    for passage in article.passages {
        let (heading, id) = passage.heading.as_ref().map_or(("", ""), |it| (shards::shortened(&it.text), &it.id));
        let id = if id.len() <= limits::SEARCHED_ANCHOR { id } else { "" };
        let mut rest = passage.text.trim();
        if passage.heading.is_none() {
            rest = without_title(rest, article.title);
        }
        loop {
            let (text, later) = rest.split_at(end_of_piece(rest));
            pieces.push(Piece { title: "", heading, id, text: text.trim_end() });
            rest = later.trim_start();
            if rest.is_empty() {
                break;
            }
        }
    }
    if article.passages.first().is_none_or(|passage| passage.heading.is_some()) {
        pieces.insert(0, Piece::default());
    }
    pieces[0].title = article.title;
    pieces
}

/// A result shows the title already, so the text below it need not begin with it.
fn without_title<'t>(text: &'t str, title: &str) -> &'t str {
    let rest = text.strip_prefix(title).filter(|rest| rest.chars().next().is_none_or(char::is_whitespace));
    rest.map_or(text, str::trim_start)
}

/// A piece ends with a sentence if it can, or else with a word.
fn end_of_piece(text: &str) -> usize {
    if text.len() <= PASSAGE_SIZE {
        return text.len();
    }
    let most = &text[..text.floor_char_boundary(PASSAGE_SIZE)];
    let after = |mark: &str| most.rfind(mark).map(|at| at + mark.len()).filter(|&end| end > PASSAGE_SIZE / 2);
    [". ", "。", "\n", " "].into_iter().find_map(after).unwrap_or(most.len())
}

/// `folded` has the title, heading and text of each piece.
fn postings_of(folded: &[[String; 3]]) -> Vec<Postings<'_>> {
    let of_pieces: Vec<_> = folded.par_iter().map(presences_in).collect();
    let mut postings = FxHashMap::<_, Vec<_>>::default();
    for (number, presences) in (0..).zip(of_pieces) {
        for (term, presence) in presences {
            postings.entry(term).or_default().push((number, presence));
        }
    }
    let mut postings: Vec<_> = postings.into_iter().collect();
    // This is the order of JavaScript's `<`.
    postings.par_sort_unstable_by(|(a, _), (b, _)| a.encode_utf16().cmp(b.encode_utf16()));
    postings
}

fn presences_in([title, heading, text]: &[String; 3]) -> FxHashMap<&str, Presence> {
    let mut presences = FxHashMap::<_, Presence>::default();
    terms::each(text, |term| {
        let times = presences.entry(term).or_default();
        *times = MOST_TIMES.min(*times + 1);
    });
    terms::each(heading, |term| *presences.entry(term).or_default() |= IN_HEADING);
    terms::each(title, |term| *presences.entry(term).or_default() |= IN_TITLE);
    presences
}

fn table_of_terms<'a>(postings: &[Postings<'a>]) -> Table<'a> {
    let mut table = Table::default();
    for (term, pieces) in postings {
        table.text(term);
        table.number(pieces.len());
        let mut previous = 0;
        for &(number, presence) in pieces {
            table.number((number - previous) as usize);
            table.number(presence.into());
            previous = number;
        }
    }
    table
}

fn rows_of_passages<'a>(pieces: &[Piece<'a>]) -> Vec<(&'a str, String, &'a str)> {
    pieces.iter().map(|piece| (piece.heading, links::to(piece.id), piece.text)).collect()
}
