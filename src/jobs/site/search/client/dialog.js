// The dialog, and the keys that open and steer it.
/* global Index, Row, element */

/** More is a mistake with the clipboard. */
const LONGEST_QUERY = 300;

/** So many results are described at once. The others are when they scroll into view. */
const DESCRIBED_AT_ONCE = 6;

const HINT = "Type the name of a type or a member, its initials, or words from an article.";
const BUSY = "Searching…";

class SearchDialog {
  #input = element("input", {
    type: "text",
    role: "combobox",
    "aria-label": "Search",
    "aria-autocomplete": "list",
    "aria-controls": "_search-results",
    "aria-expanded": "false",
    placeholder: "Search the documentation",
    maxlength: String(LONGEST_QUERY),
    autocomplete: "off",
    autocapitalize: "off",
    autocorrect: "off",
    spellcheck: "false",
    enterkeyhint: "go",
  });
  #list = element("div", {
    // The underscore keeps it apart from the IDs of headings.
    id: "_search-results",
    class: "search-results",
    role: "listbox",
    "aria-label": "Results",
    tabindex: "-1",
    hidden: "",
  });
  #status = element("p", { class: "search-status", role: "status" }, HINT);
  #dialog = element("dialog", { class: "search", "aria-label": "Search" });
  #index = new Index(false);
  /** @type {Row[]} */
  #rows = [];
  #selected = 0;
  /** Whether the rows are for the text in the box, and the reader has chosen among them. */
  #hasChosen = false;
  /** Ends the current search, so that one which was overtaken costs no more time and shows nothing. */
  #current = new AbortController();
  #searching = Promise.resolve();
  /** Whether the index was loaded anew for this query. */
  #hasRetried = false;
  #watcher = new IntersectionObserver(
    (changes) => {
      const shown = changes.filter((change) => change.isIntersecting).map((change) => change.target);
      for (const row of this.#rows) if (shown.includes(row.option)) void this.#describe(row);
    },
    { root: this.#list },
  );

  constructor() {
    const close = element("button", { type: "button", class: "search-close" }, "Close");
    const key = (/** @type {string} */ name) => element("kbd", {}, name);
    const keys = [key("↑"), key("↓"), " to move", key("Enter"), " to open", key("Esc"), " to close"];
    this.#dialog.append(
      element("div", { class: "search-box" }, this.#input, close),
      this.#list,
      this.#status,
      element("p", { class: "search-keys", "aria-hidden": "true" }, ...keys),
    );
    document.body.append(this.#dialog);

    close.addEventListener("click", () => this.#close());
    this.#input.addEventListener("input", () => {
      this.#hasRetried = this.#hasChosen = false;
      this.#searching = this.#search();
    });
    this.#input.addEventListener("keydown", (event) => this.#steer(event));
    // The focus stays in the box.
    this.#list.addEventListener("mousedown", (event) => event.preventDefault());
    // The backdrop counts as the dialog itself. Selecting text with a drag that ends on it is no click on it.
    let isOnBackdrop = false;
    this.#dialog.addEventListener("pointerdown", (event) => (isOnBackdrop = event.target === this.#dialog));
    this.#dialog.addEventListener("click", (event) => isOnBackdrop && event.target === this.#dialog && this.#close());
  }

  open() {
    if (!this.#dialog.open) this.#dialog.showModal();
    this.#input.focus();
    this.#input.select();
  }

  /** @param {string} typed What early.js has kept. Enter is a line's end. */
  openWith(typed) {
    this.open();
    this.#input.value = typed.split("\n")[0].slice(0, LONGEST_QUERY) + this.#input.value;
    this.#searching = this.#search();
    if (typed.includes("\n")) void this.#follow();
  }

  #close() {
    this.#dialog.close();
  }

  async #search() {
    this.#current.abort();
    const { signal } = (this.#current = new AbortController());
    const query = this.#input.value.trim();
    this.#list.setAttribute("aria-busy", "true");
    if (!query || this.#status.textContent === HINT) this.#show([], query ? BUSY : HINT);
    try {
      for await (const hits of query ? this.#index.find(query, signal) : []) {
        if (signal.aborted) return;
        const count = hits.length === 1 ? "1 result" : `${hits.length} results`;
        this.#show(hits, hits.length > 0 ? count : `Nothing found for “${query}”.`);
      }
    } catch {
      if (!signal.aborted) this.#recover();
    }
    if (!signal.aborted) this.#list.removeAttribute("aria-busy");
  }

  /** The site was published again while the page was open, a cache has files of two builds, or the network is down. */
  #recover() {
    if (this.#hasRetried) {
      this.#current.abort();
      this.#list.removeAttribute("aria-busy");
      this.#show([], "The search could not be loaded. Check the connection, and reload the page.");
      return;
    }
    this.#hasRetried = true;
    this.#hasChosen = false;
    this.#show([], BUSY);
    this.#index = new Index(true);
    this.#searching = this.#search();
  }

  /**
   * @param {Hit[]} hits
   * @param {string} status
   */
  #show(hits, status) {
    const selected = this.#hasChosen ? Math.min(this.#selected, hits.length - 1) : 0;
    this.#watcher.disconnect();
    this.#rows = hits.map((hit, position) => new Row(hit, position));
    this.#list.replaceChildren(...this.#rows.map((row) => row.option));
    this.#list.hidden = hits.length === 0;
    this.#input.setAttribute("aria-expanded", String(hits.length > 0));
    this.#status.textContent = status;
    this.#rows.forEach((row, position) => {
      if (position < DESCRIBED_AT_ONCE) void this.#describe(row);
      else this.#watcher.observe(row.option);
      row.option.addEventListener("click", (event) => this.#click(event, position));
    });
    this.#select(selected);
  }

  /** @param {Row} row */
  async #describe(row) {
    const { signal } = this.#current;
    try {
      return await row.describe();
    } catch {
      if (!signal.aborted) this.#recover();
      return undefined;
    }
  }

  /** @param {number} position */
  #select(position) {
    this.#rows[this.#selected]?.option.setAttribute("aria-selected", "false");
    this.#selected = position;
    const option = this.#rows[position]?.option;
    if (!option) return this.#input.removeAttribute("aria-activedescendant");
    option.setAttribute("aria-selected", "true");
    option.scrollIntoView({ block: "nearest" });
    this.#input.setAttribute("aria-activedescendant", option.id);
  }

  /** @param {KeyboardEvent} event */
  #steer(event) {
    // An input method has these keys while it composes. Safari says so only by the key's code.
    if (event.isComposing || event.keyCode === 229) return;
    const count = this.#rows.length;
    if (event.key === "Enter") {
      void this.#follow();
    } else if (count > 0 && (event.key === "ArrowDown" || event.key === "ArrowUp")) {
      this.#hasChosen = true;
      this.#select((this.#selected + (event.key === "ArrowDown" ? 1 : count - 1)) % count);
    } else {
      return;
    }
    event.preventDefault();
  }

  /**
   * @param {MouseEvent} event
   * @param {number} position
   */
  #click(event, position) {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    this.#hasChosen = true;
    this.#select(position);
    void this.#follow();
  }

  /** Goes to the selected result once it is known, unless the reader has typed on or closed the dialog by then. */
  async #follow() {
    const query = this.#input.value;
    let address, searching;
    do {
      searching = this.#searching;
      if (!this.#hasChosen) await searching;
      const row = this.#rows[this.#selected];
      address = row && (await this.#describe(row));
      if (query !== this.#input.value || !this.#dialog.open) return;
    } while (searching !== this.#searching);
    if (!address) return;
    this.#close();
    location.assign(address);
  }
}

/** @type {SearchDialog | undefined} */
let searchDialog;

/** @param {Event} event */
function openSearch(event) {
  event.preventDefault();
  (searchDialog ??= new SearchDialog()).open();
}

document.addEventListener("keydown", (event) => {
  const { target, key, ctrlKey, metaKey, altKey, shiftKey } = event;
  const isTyping =
    target instanceof HTMLElement && (target.isContentEditable || target.matches("input, textarea, select"));
  // Some keyboards need AltGr for a slash, which Windows reports as Ctrl with Alt.
  const isSlash = key === "/" && !isTyping && !metaKey && ctrlKey === altKey;
  if (isSlash || (key === "k" && (ctrlKey || metaKey) && !altKey && !shiftKey)) openSearch(event);
});

document.addEventListener("dllmeta-search", (event) => {
  (searchDialog ??= new SearchDialog()).openWith(/** @type {CustomEvent<string>} */ (event).detail);
});

document.addEventListener("click", (event) => {
  if (event.target instanceof Element && event.target.closest(".search-open")) openSearch(event);
});
