// The results of a query, from both indexes, and each as an option of the list.
/* global Shards, Names, Articles, ROOT */
/* exported Index, Row, element */

/** @typedef {{text: string, marks: Span[]}} Marked The marks are in the order of their starts, and may overlap. */
/** @typedef {{link: string, heading?: Marked, summary: Marked}} Description */

/**
 * @typedef {object} Hit
 * @property {number} cost
 * @property {"type" | "member" | "article"} family
 * @property {string} kind
 * @property {boolean} isObsolete
 * @property {Marked} title
 * @property {string} place Its namespace.
 * @property {() => Promise<Description>} describe It may have to load a shard.
 */

const MOST_RESULTS = 30;

/** Both indexes, as one build wrote them. */
class Index {
  #opened;

  /** @param {boolean} avoidsCache */
  constructor(avoidsCache) {
    const shards = new Shards(avoidsCache);
    this.#opened = Promise.all([Names.open(shards), Articles.open(shards)]);
    // The first query reports a failure.
    this.#opened.catch(() => {});
  }

  /**
   * Gives what the nearest shards have, if more have to be loaded, and then the final hits.
   * @param {string} query
   * @param {AbortSignal} signal
   * @returns {AsyncGenerator<Hit[]>}
   */
  async *find(query, signal) {
    const [names, articles] = await this.#opened;
    // On a slow machine, keys that were typed meanwhile go first.
    await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
    const findNames = (/** @type {boolean} */ everywhere) => names.find(query, MOST_RESULTS, everywhere, signal);
    const [near, written] = await Promise.all([findNames(false), articles.find(query)]);
    const best = (/** @type {Hit[]} */ named) =>
      [...named, ...written].sort((a, b) => a.cost - b.cost).slice(0, MOST_RESULTS);
    if (near.isFinal || near.hits.length + written.length > 0) yield best(near.hits);
    if (!near.isFinal) yield best((await findNames(true)).hits);
  }
}

/**
 * Text becomes a text node, so nothing from the index is ever read as HTML.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 */
function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** @param {Marked} marked */
function nodesOf({ text, marks }) {
  /** @type {(Node | string)[]} */
  const nodes = [];
  let done = 0;
  for (const [from, to] of marks) {
    if (to <= done) continue;
    nodes.push(text.slice(done, from), element("mark", {}, text.slice(Math.max(done, from), to)));
    done = to;
  }
  return [...nodes, text.slice(done)];
}

/** One result in the list. It is a link once it is described, so that it can be opened in a new tab. */
class Row {
  #hit;
  #title;
  #summary = element("span", { class: "search-summary" });
  /** @type {Promise<string> | undefined} */
  #described;

  /**
   * @param {Hit} hit
   * @param {number} position
   */
  constructor(hit, position) {
    this.#hit = hit;
    this.#title = element("span", { class: "search-title" }, ...nodesOf(hit.title));
    this.#title.classList.toggle("search-obsolete", hit.isObsolete);
    const id = `_search-hit-${position}`;
    this.option = element(
      "a",
      { id, role: "option", "aria-selected": "false", tabindex: "-1", "data-family": hit.family },
      element("span", { class: "search-kind" }, hit.kind),
      element(
        "span",
        { class: "search-line" },
        this.#title,
        hit.isObsolete ? element("span", { class: "search-note" }, "Obsolete") : "",
        element("span", { class: "search-place" }, hit.place),
      ),
      this.#summary,
    );
  }

  /** Fills in what has to be loaded, and returns the address that the result leads to. */
  describe() {
    this.#described ??= this.#hit.describe().then(({ link, heading, summary }) => {
      if (heading) this.#title.append(element("span", { class: "search-step" }, " › "), ...nodesOf(heading));
      this.#summary.append(...nodesOf(summary));
      this.option.href = new URL(link, ROOT).href;
      return this.option.href;
    });
    return this.#described;
  }
}
