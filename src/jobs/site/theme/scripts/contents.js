// The contents at the side: keeps the reader's place, filters them, and puts in what a page of a large site leaves out.
/* global whenFramed, all, create, fromRoot, reveal */

/**
 * An entry's name, its link, and how many of the entries after it lie below it.
 * @typedef {[string, string | null, number]} ContentsRow
 */

/** The most matches that the filter shows. */
const MATCHES = 200;

/** @type {Promise<ContentsRow[]> | undefined} */
let contentsRows;

/**
 * All entries. Large contents have them in a script, since a page from `file://` cannot fetch.
 * @param {HTMLElement} column
 * @returns {Promise<ContentsRow[]>}
 */
function rowsOf(column) {
  const script = column.dataset.all;
  return (contentsRows ??= new Promise((resolve, reject) => {
    if (!script) return resolve(all("li", column).map(rowOfItem));
    document.addEventListener("dllmeta-contents", (event) => resolve(/** @type {CustomEvent} */ (event).detail));
    const loader = create("script", { src: fromRoot(script) });
    loader.addEventListener("error", () => {
      contentsRows = undefined;
      reject(new Error(`${script} could not be loaded`));
    });
    document.head.append(loader);
  }));
}

/**
 * @param {HTMLElement} item
 * @returns {ContentsRow}
 */
function rowOfItem(item) {
  const label = item.querySelector("a, span, summary");
  return [label?.textContent ?? "", label instanceof HTMLAnchorElement ? label.href : null, all("li", item).length];
}

/**
 * A name that can break after a dot, and before a capital within a word.
 * @param {string} name
 */
function breakable(name) {
  return name.split(/(?<=\.|[a-z]{3})(?=[A-Z])/).flatMap((part, at) => (at ? [create("wbr"), part] : [part]));
}

/**
 * The items for at most `count` entries of one level, from the row `first` to the row before `end`.
 * @param {HTMLElement} column
 * @param {ContentsRow[]} rows
 * @param {{ first: number, end?: number, count?: number }} range
 */
function itemsOf(column, rows, { first, end = rows.length, count = Infinity }) {
  const items = document.createDocumentFragment();
  for (let at = first, made = 0; at < end && made < count; at += rows[at][2] + 1, made++) {
    const [name, link, below] = rows[at];
    const label = link === null ? create("span", {}, name) : create("a", { href: fromRoot(link) }, ...breakable(name));
    const item = items.appendChild(create("li", {}, label));
    if (below) makeBranch(column, item, at);
  }
  return items;
}

/**
 * Gives an item a branch that is filled when it is first opened.
 * @param {HTMLElement} column
 * @param {HTMLElement} item
 * @param {number} at
 */
function makeBranch(column, item, at) {
  const [label] = item.children;
  const isLink = label.matches("a:not([data-group])");
  const summary = isLink ? create("summary", { "aria-label": label.textContent ?? "" }) : create("summary", {}, ...label.childNodes);
  const branch = create("details", {}, summary);
  item.replaceChildren(...(isLink ? [label, branch] : [branch]));
  item.removeAttribute("data-branch");
  const fill = (/** @type {ContentsRow[]} */ rows) =>
    branch.append(create("ul", {}, itemsOf(column, rows, { first: at + 1, end: at + 1 + rows[at][2] })));
  const leave = () => label instanceof HTMLAnchorElement && location.assign(label.href);
  branch.addEventListener("toggle", () => rowsOf(column).then(fill, leave), { once: true });
}

/**
 * Lets "120 more" put those entries in its own place.
 * @param {HTMLElement} column
 * @param {HTMLElement} item
 */
function makeRest(column, item) {
  const link = /** @type {HTMLAnchorElement} */ (item.firstElementChild);
  const fill = (/** @type {ContentsRow[]} */ rows) => {
    const items = itemsOf(column, rows, { first: Number(item.dataset.from), count: Number(item.dataset.count) });
    // What the reader saw stays where it was, and the focus goes to the new entry next to it.
    const seen = item.nextElementSibling;
    const top = seen?.getBoundingClientRect().top ?? 0;
    const nearest = seen ? items.lastElementChild : items.firstElementChild;
    item.replaceWith(items);
    if (seen) column.scrollTop += seen.getBoundingClientRect().top - top;
    if (nearest) all("a, summary", nearest)[0]?.focus({ preventScroll: true });
  };
  link.addEventListener("click", (event) => {
    event.preventDefault();
    rowsOf(column).then(fill, () => location.assign(link.href));
  });
}

/**
 * The entries whose names have all of `words`, each with the name of the entry above it. Those that begin so come first.
 * @param {ContentsRow[]} rows
 * @param {string[]} words
 */
function matchesOf(rows, words) {
  const found = [];
  /** @type {{ name: string, last: number }[]} */
  const above = [];
  for (const [at, [name, link, below]] of rows.entries()) {
    while (above.length && above[above.length - 1].last < at) above.pop();
    const key = name.toLowerCase();
    if (link !== null && words.every((word) => key.includes(word))) {
      const rank = key === words.join(" ") ? 0 : key.startsWith(words[0]) ? 1 : 2;
      found.push({ name, link, rank, parent: above.at(-1)?.name ?? "" });
    }
    if (below) above.push({ name, last: at + below });
  }
  const items = found
    .sort((one, other) => one.rank - other.rank)
    .slice(0, MATCHES)
    .map(({ name, link, parent }) => create("a", { href: fromRoot(link) }, ...breakable(name), create("small", {}, parent)));
  const note = found.length > MATCHES ? ["Type more to see the rest."] : found.length ? [] : ["Nothing has that name."];
  return [...items, ...note.map((text) => create("p", { role: "status" }, text))].map((item) => create("li", {}, item));
}

/**
 * @param {HTMLElement} column
 * @param {HTMLInputElement} box
 * @param {() => void} showCurrent
 */
function makeFilter(column, box, showCurrent) {
  const [tree] = all(":scope > ul", column);
  const matches = create("ul", { hidden: "" });
  column.append(matches);
  box.addEventListener("input", async () => {
    const rows = await rowsOf(column).catch(() => []);
    const words = box.value.toLowerCase().split(/\s+/).filter(Boolean);
    matches.replaceChildren(...(words.length ? matchesOf(rows, words) : []));
    tree.hidden = words.length > 0;
    matches.hidden = !tree.hidden;
    column.scrollTop = 0;
    if (!tree.hidden) showCurrent();
  });
  box.addEventListener("keydown", ({ key, isComposing }) => key === "Enter" && !isComposing && all("a", matches)[0]?.click());
}

/**
 * After a click in the contents, the entry that was clicked is at the same height on the next page.
 * @param {HTMLElement} column
 * @param {Element | null} current
 */
function keepPlace(column, current) {
  const key = "dllmeta-contents";
  try {
    const top = sessionStorage.getItem(key);
    sessionStorage.removeItem(key);
    if (top && current) column.scrollTop += current.getBoundingClientRect().top - Number(top);
    column.addEventListener("click", ({ target }) => {
      const link = target instanceof Element && target.closest("li:not([data-from]) > a");
      if (link) sessionStorage.setItem(key, String(link.getBoundingClientRect().top));
    });
    return Boolean(top);
  } catch {
    return false;
  }
}

whenFramed(() => {
  const [column] = all(".site-contents");
  if (!column) return;
  for (const item of all("[data-branch]", column)) makeBranch(column, item, Number(item.dataset.branch));
  for (const item of all("[data-from]", column)) makeRest(column, item);

  const current = column.querySelector("[aria-current]");
  const showCurrent = () => void (current && reveal(column, current));
  if (!keepPlace(column, current)) showCurrent();
  column.addEventListener("toggle", showCurrent);
  const box = column.querySelector("input");
  if (box) makeFilter(column, box, showCurrent);
});
