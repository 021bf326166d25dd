// "On this page" follows the scroll, and a drawer closes when it has been used.
/* global page, whenParsed, all, reveal */

/** @param {HTMLElement} column */
function followScroll(column) {
  const sections = all("a", column).flatMap((link) => {
    const heading = document.getElementById(link.getAttribute("href")?.slice(1) ?? "");
    return heading ? [{ link, heading }] : [];
  });
  /** @type {HTMLElement | undefined} */
  let marked;

  function mark() {
    const line = parseFloat(getComputedStyle(page).scrollPaddingTop) + 24;
    const shown = sections.filter(({ heading }) => heading.offsetParent);
    const top = (/** @type {{ heading: Element }} */ { heading }) => heading.getBoundingClientRect().top;
    // The last sections may be too short ever to reach the line.
    const isAtEnd = scrollY > 0 && scrollY + innerHeight >= page.scrollHeight - 2;
    const chosen = shown.find((section) => section.heading.matches(":target") && top(section) > 0);
    const current = (isAtEnd ? (chosen ?? shown.at(-1)) : shown.findLast((section) => top(section) <= line))?.link;
    if (current === marked) return;
    marked?.removeAttribute("aria-current");
    marked = current;
    current?.setAttribute("aria-current", "true");
    if (current) reveal(column, current);
  }

  for (const event of ["scroll", "resize", "hashchange", "load"]) addEventListener(event, mark, { passive: true });
  column.addEventListener("toggle", () => marked && reveal(column, marked));
}

whenParsed(() => {
  all(".site-outline").forEach(followScroll);
  for (const drawer of all(".site-contents, .site-outline")) {
    drawer.addEventListener("click", ({ target, defaultPrevented }) => {
      if (!defaultPrevented && target instanceof Element && target.closest("a")) drawer.togglePopover(false);
    });
  }
});
