// What the other scripts share. A site has them all in one file and one scope, which runs before the page is drawn.
/* exported page, whenParsed, whenFramed, all, create, fromRoot, reveal */

/** The `<html>` element, whose attributes say what the scripts have to know. */
const page = document.documentElement;

/**
 * Calls `start` once the whole page is there, before any deferred script.
 * @param {() => void} start
 */
function whenParsed(start) {
  document.addEventListener("readystatechange", start, { once: true });
}

/**
 * Calls `start` once all before the article is there. A long page is drawn well before its end is read.
 * @param {() => void} start
 */
function whenFramed(start) {
  const observer = new MutationObserver(() => {
    if (!document.getElementById("_main")) return;
    observer.disconnect();
    start();
  });
  observer.observe(page, { childList: true, subtree: true });
}

/**
 * @param {string} selector
 * @param {ParentNode} within
 * @returns {HTMLElement[]}
 */
function all(selector, within = document) {
  return [...within.querySelectorAll(selector)].filter((found) => found instanceof HTMLElement);
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
function create(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/**
 * A link that is absolute or starts from the site's root, as this page has to spell it.
 * @param {string} link
 */
function fromRoot(link) {
  return /^(\/|[a-z][a-z\d+.-]*:)/i.test(link) ? link : (page.dataset.root || "./") + link;
}

/**
 * Scrolls a column so that `item` is in view. Unlike `scrollIntoView`, it never moves the page.
 * @param {HTMLElement} column
 * @param {Element} item
 */
function reveal(column, item) {
  const top = item.getBoundingClientRect().top - column.getBoundingClientRect().top;
  if (top < 64 || top > column.clientHeight - 96) column.scrollTop += top - column.clientHeight / 3;
}
