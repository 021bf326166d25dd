// Finds articles in the index that words.rs writes.
/* global Rows, locate, fold, termsOf, UNSPACED, Grade, Band, costOf */
/* exported Articles */

/**
 * @typedef {object} WordList
 * @property {string} articles This and the next two are stamps.
 * @property {string[]} terms
 * @property {string[]} passages
 * @property {string[]} firstTerms That of each shard of terms.
 * @property {number[]} sizes How many passages each of their shards has.
 */

/** @typedef {{title: string, link: string}} Article */
/** @typedef {{term: string, postings: [passage: number, presence: number][]}} Postings */
/** @typedef {{weight: number, presence: number}} Finding How a passage has one term of the query. */
/** @typedef {[heading: string, id: string, text: string]} Passage */

const [TIMES, IN_HEADING, IN_TITLE] = [7, 8, 16];

/** These bound what a pasted page, or a very common prefix, has to load. */
const [MOST_TERMS, MOST_SHARDS_OF_A_TERM] = [12, 3];

/** Beside its best passage, an article shows those whose heading has all the words, up to so many in all. */
const HITS_IN_AN_ARTICLE = 3;

class Articles {
  #shards;
  #list;
  #owners;

  /**
   * @param {Shards} shards
   * @param {WordList} list
   * @param {Article[]} owners The article of each passage.
   */
  constructor(shards, list, owners) {
    this.#shards = shards;
    this.#list = list;
    this.#owners = owners;
  }

  /** @param {Shards} shards */
  static async open(shards) {
    const list = /** @type {WordList} */ (await shards.list("words"));
    return new Articles(shards, list, await shards.load("articles", list.articles, readOwners));
  }

  /**
   * The articles that have every word of the query.
   * @param {string} query
   * @returns {Promise<Hit[]>}
   */
  async find(query) {
    const terms = termsOf(query).slice(0, MOST_TERMS);
    const byTerm = await Promise.all(terms.map((term, at) => this.#findings(term, at === terms.length - 1)));
    /** @type {Map<Article, Set<number>>} */
    const passagesOf = new Map();
    for (const passage of byTerm.flatMap((findings) => [...findings.keys()])) {
      const article = this.#owners[passage];
      passagesOf.set(article, (passagesOf.get(article) ?? new Set()).add(passage));
    }
    return [...passagesOf].flatMap(([article, passages]) =>
      rankPassages(article, [...passages], byTerm).map(({ passage, cost }) => this.#hit(passage, cost, terms)),
    );
  }

  /**
   * The passages that have a term. The last one may be unfinished, and a long one may have another ending.
   * @param {string} typed
   * @param {boolean} isLast
   */
  async #findings(typed, isLast) {
    const isPrefix = UNSPACED.test(typed) || typed.length >= (isLast ? 2 : 4);
    const matches = (/** @type {string} */ term) => (isPrefix ? term.startsWith(typed) : term === typed);
    const { firstTerms, terms: stamps } = this.#list;
    const mayHave = (/** @type {number} */ shard) =>
      firstTerms[shard] <= typed ? !(firstTerms[shard + 1] <= typed) : matches(firstTerms[shard]);
    const shards = [...firstTerms.keys()].filter(mayHave).slice(0, MOST_SHARDS_OF_A_TERM);
    const loaded = await Promise.all(shards.map((at) => this.#shards.load(`terms-${at}`, stamps[at], readPostings)));

    /** @type {Map<number, Finding>} */
    const findings = new Map();
    for (const { term, postings } of loaded.flat().filter(({ term }) => matches(term))) {
      for (const [passage, presence] of postings) {
        const times = presence & TIMES;
        const places = (2 * times) / (times + 1) + (presence & IN_HEADING ? 3 : 0) + (presence & IN_TITLE ? 5 : 0);
        const known = findings.get(passage) ?? { weight: 0, presence: 0 };
        const weight = Math.max(known.weight, term === typed ? places : places * 0.6);
        findings.set(passage, { weight, presence: known.presence | presence });
      }
    }
    const rarity = Math.log(1 + this.#owners.length / findings.size);
    for (const finding of findings.values()) finding.weight *= rarity;
    return findings;
  }

  /**
   * @param {number} passage
   * @param {(terms: string[]) => number} cost
   * @param {string[]} terms
   * @returns {Hit}
   */
  #hit(passage, cost, terms) {
    const { title, link } = this.#owners[passage];
    return {
      cost: cost(terms),
      family: "article",
      kind: "Article",
      isObsolete: false,
      title: marked(title, terms),
      place: "",
      describe: async () => {
        const [shard, row] = locate(this.#list.sizes, passage);
        const read = (/** @type {Passage[]} */ passages) => passages;
        const passages = await this.#shards.load(`passages-${shard}`, this.#list.passages[shard], read);
        const [heading, id, text] = passages[row];
        const summary = marked(excerpt(text.replace(/\s+/g, " "), terms), terms);
        return { link: id ? `${link}#${id}` : link, heading: heading ? marked(heading, terms) : undefined, summary };
      },
    };
  }
}

/** @param {Table} table */
function readOwners(table) {
  /** @type {Article[]} */
  const owners = [];
  for (const rows = new Rows(table); rows.hasMore; ) {
    const article = { title: rows.text(), link: rows.text() };
    for (let left = rows.number(); left > 0; left--) owners.push(article);
  }
  return owners;
}

/** @param {Table} table */
function readPostings(table) {
  /** @type {Postings[]} */
  const terms = [];
  for (const rows = new Rows(table); rows.hasMore; ) {
    const term = rows.text();
    /** @type {Postings["postings"]} */
    const postings = [];
    for (let left = rows.number(), passage = 0; left > 0; left--) {
      passage += rows.number();
      postings.push([passage, rows.number()]);
    }
    terms.push({ term, postings });
  }
  return terms;
}

/**
 * The passages of an article that are worth a result. There is none unless the article has every term.
 * @param {Article} article
 * @param {number[]} passages Those that have any term.
 * @param {Map<number, Finding>[]} byTerm
 */
function rankPassages(article, passages, byTerm) {
  if (!byTerm.every((findings) => passages.some((passage) => findings.has(passage)))) return [];
  const ranked = passages.map((passage) => {
    const own = byTerm.flatMap((findings) => findings.get(passage) ?? []);
    const isWhole = own.length === byTerm.length;
    const hasAll = (/** @type {number} */ place) => isWhole && own.every(({ presence }) => presence & place);
    const grade = hasAll(IN_TITLE) ? Grade.prefix : hasAll(IN_HEADING) ? Grade.initials : Grade.inner;
    // Words that stand together count for more, and so does an article that keeps coming back to them.
    const weight = own.reduce((sum, { weight }) => sum + weight, 0) * (own.length / byTerm.length) ** 2;
    return { passage, grade, weight: weight + Math.log(passages.length) / 2 };
  });
  ranked.sort((a, b) => a.grade - b.grade || b.weight - a.weight || a.passage - b.passage);
  const shown = ranked.filter(({ grade }, at) => at === 0 || grade === Grade.initials).slice(0, HITS_IN_AN_ARTICLE);
  return shown.map(({ passage, grade, weight }) => ({
    passage,
    cost: (/** @type {string[]} */ terms) => {
      const isTitle = grade === Grade.prefix && termsOf(article.title).join() === terms.join();
      return costOf(isTitle ? Grade.exact : grade, Band.article, 999 / (1 + weight));
    },
  }));
}

/**
 * Where the terms start words of a text.
 * @param {string} text
 * @param {string[]} terms
 * @returns {Marked}
 */
function marked(text, terms) {
  // Folding can change the length, so each position in the folded text remembers where it came from.
  let [folded, position] = ["", 0];
  /** @type {number[]} */
  const origins = [];
  for (const letter of text) {
    folded += letter < "\u0080" ? letter.toLowerCase() : fold(letter);
    while (origins.length < folded.length) origins.push(position);
    position += letter.length;
  }
  /** @type {Span[]} */
  const marks = [];
  for (const term of terms) {
    for (let at = folded.indexOf(term); at >= 0; at = folded.indexOf(term, at + 1)) {
      const before = folded[at - 1] ?? " ";
      const startsWord = !/[\p{L}\p{N}]/u.test(before) || UNSPACED.test(before + term);
      if (startsWord) marks.push([origins[at], origins[at + term.length] ?? position]);
    }
  }
  return { text, marks: marks.sort(([a], [b]) => a - b) };
}

/**
 * The part of a text that has most of the terms close together, with a few words before them.
 * @param {string} text
 * @param {string[]} terms
 */
function excerpt(text, terms) {
  const [BEFORE, REACH, LENGTH] = [30, 80, 240];
  const { marks } = marked(text, terms);
  let best = { start: 0, count: 0 };
  for (const [start] of marks) {
    const near = marks.filter(([from]) => from >= start && from < start + REACH);
    const count = new Set(near.map(([from, to]) => fold(text.slice(from, to)))).size;
    if (count > best.count) best = { start, count };
  }
  if (best.start <= BEFORE) return text.slice(0, LENGTH);
  const lead = text.slice(best.start - BEFORE, best.start).replace(/^\S* |^[\udc00-\udfff]/, "");
  return `…${lead}${text.slice(best.start, best.start + LENGTH)}`;
}
