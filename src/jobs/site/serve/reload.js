// The server adds this to each page. It reloads the page when the site has changed, and shows what is wrong with a build.
(() => {
  "use strict";

  /**
   * @typedef {object} News
   * @property {string} id Changes with the site, and with the problem.
   * @property {string} site
   * @property {string | null} problem
   *
   * @typedef {object} Place Where the reader is in a page.
   * @property {Record<string, number>} scrolled By the id of what scrolls. The page itself has none.
   * @property {Record<string, boolean>} open By the names that `sections` gives.
   */

  const site = document.currentScript?.dataset.site;
  const placeKey = `dllmeta-place ${location.pathname}`;
  const message = document.createElement("div");

  /** Each `<details>` by its summary, which outlasts an edit as its position does not. */
  function sections() {
    /** @type {Map<string, number>} */
    const counts = new Map();
    return Array.from(document.querySelectorAll("details"), (details) => {
      const summary = details.querySelector("summary");
      const label = summary?.ariaLabel ?? summary?.textContent ?? "";
      const count = (counts.get(label) ?? 0) + 1;
      counts.set(label, count);
      return { details, name: `${count} ${label}` };
    });
  }

  const columns = () => Array.from(document.querySelectorAll("nav[id]"));

  /** @param {string} id */
  const scroller = (id) => (id ? document.getElementById(id) : document.scrollingElement);

  /** @returns {Place | null} */
  function takePlace() {
    try {
      const stored = sessionStorage.getItem(placeKey);
      sessionStorage.removeItem(placeKey);
      return JSON.parse(stored ?? "null");
    } catch {
      return null;
    }
  }

  const earlier = takePlace();
  let isLeaving = false;

  function keepPlace() {
    /** @type {Place} */
    const place = { scrolled: {}, open: {} };
    for (const id of ["", ...columns().map((nav) => nav.id)]) {
      const { scrollTop = 0, scrollHeight = 0, clientHeight = 0 } = scroller(id) ?? {};
      // A half-written article may be too short for the place, which the whole one has again.
      const isAtEnd = scrollTop + clientHeight >= scrollHeight - 1;
      place.scrolled[id] = Math.max(scrollTop, (isAtEnd && earlier?.scrolled[id]) || 0);
    }
    for (const { details, name } of sections()) place.open[name] = details.open;
    try {
      sessionStorage.setItem(placeKey, JSON.stringify(place));
      // The browser would put back the place that it knows, and has the last word.
      history.scrollRestoration = "manual";
      isLeaving = true;
    } catch {
      // The browser still keeps the place in the page itself.
    }
  }

  function handHistoryBack() {
    if (!isLeaving) history.scrollRestoration = "auto";
  }

  function restorePlace() {
    if (!earlier) return;
    for (const { details, name } of sections()) details.open = earlier.open[name] ?? details.open;
    for (const [id, top] of Object.entries(earlier.scrolled)) scroller(id)?.scrollTo({ top, behavior: "instant" });
  }

  /** @param {string | null} problem */
  function show(problem) {
    message.remove();
    if (problem === null) return;
    const title = document.createElement("strong");
    title.textContent = site ? "The last build has an error, so this page may be out of date" : "The site cannot be built";
    const text = document.createElement("pre");
    text.textContent = problem;
    text.style.cssText = "all: revert; margin: 8px 0 0; white-space: pre-wrap; overflow-wrap: anywhere";
    const close = document.createElement("button");
    close.textContent = "Close";
    close.style.cssText = "all: revert; float: right; margin-left: 16px; cursor: pointer";
    close.addEventListener("click", () => message.remove());
    message.id = "dllmeta-problem";
    message.role = "alert";
    message.tabIndex = 0;
    message.style.cssText = `position: fixed; z-index: 2147483647; inset: auto 16px 16px; box-sizing: border-box;
      max-width: 880px; max-height: 60vh; overflow: auto; margin: auto; padding: 16px 20px; border-radius: 8px;
      border-top: 4px solid #f0616d; background: #26181a; color: #fbeaec; color-scheme: dark;
      box-shadow: 0 8px 32px #0006; font: 15px/1.5 system-ui, sans-serif`;
    message.replaceChildren(close, title, text);
    document.body.append(message);
  }

  /** @param {number} milliseconds */
  const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

  /** A page that nobody sees does not ask, so that the server can rest. */
  async function visible() {
    while (document.hidden) {
      await new Promise((resolve) => document.addEventListener("visibilitychange", resolve, { once: true }));
    }
  }

  /**
   * The server answers once there is something newer than `id`. It answers with the same when other pages wait too,
   * since all of them share the browser's six connections.
   *
   * @param {string} id
   * @returns {Promise<News | null>} Nothing while the server is away.
   */
  const ask = (id) =>
    fetch(`/.dllmeta/changes?after=${id}`, { cache: "no-store" })
      .then((reply) => reply.json())
      .catch(() => null);

  async function follow() {
    for (let id = ""; ; ) {
      await visible();
      const news = await ask(id);
      if (!news || news.id === id) {
        await pause(news ? 250 : 1000);
      } else if (news.site === site) {
        id = news.id;
        show(news.problem);
      } else {
        keepPlace();
        return location.reload();
      }
    }
  }

  addEventListener("DOMContentLoaded", () => {
    // Images take their room and large contents fill their branches later, so it is done again until the reader moves.
    const observer = new MutationObserver(restorePlace);
    for (const nav of columns()) observer.observe(nav, { childList: true, subtree: true });
    addEventListener("load", restorePlace);
    if (earlier) addEventListener("load", () => setTimeout(handHistoryBack));
    const leaveAlone = () => {
      observer.disconnect();
      removeEventListener("load", restorePlace);
    };
    for (const type of ["pointerdown", "keydown", "wheel"]) addEventListener(type, leaveAlone, { once: true, passive: true });
    restorePlace();
    follow();
  });
})();
