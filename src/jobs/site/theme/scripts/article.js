// What an article gets from the script: permalinks, copy buttons, and links that open in a new tab.
/* global page, whenParsed, all, create */

/**
 * Only a secure page has `navigator.clipboard`, and a site on an intranet may not be one.
 * @param {HTMLElement} code
 */
async function copyText(code) {
  try {
    await navigator.clipboard.writeText(code.textContent?.replace(/\n$/, "") ?? "");
    return true;
  } catch {
    getSelection()?.selectAllChildren(code);
    return document.execCommand("copy");
  }
}

/** @param {HTMLElement} code */
function addCopyButton(code) {
  const button = create("button", { type: "button", class: "site-copy", title: "Copy", "aria-live": "polite" });
  button.addEventListener("click", async () => {
    if (!(await copyText(code))) return;
    button.toggleAttribute("data-done", true);
    button.replaceChildren(create("span", { class: "visually-hidden" }, "Copied"));
    setTimeout(() => {
      button.toggleAttribute("data-done", false);
      button.replaceChildren();
    }, 1600);
  });
  // The button lies outside the code, so that it does not scroll with it.
  const box = create("div", { class: "site-code" });
  code.replaceWith(box);
  box.append(code, button);
}

whenParsed(() => {
  for (const heading of all("article :is(h2, h3, h4, h5, h6)[id]")) {
    const href = `#${encodeURIComponent(heading.id)}`;
    heading.append(create("a", { class: "site-permalink", href, "aria-label": "Link to this section" }));
  }
  all("article pre:not(.mermaid)").forEach(addCopyButton);

  if (!("newTab" in page.dataset)) return;
  for (const link of document.links) {
    if (/^https?:$/.test(link.protocol) && link.host !== location.host) link.target ||= "_blank";
  }
});
