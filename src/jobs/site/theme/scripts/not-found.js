// Mends the links of the page for missing files, if the site is not where they take it to be.
/* global page, whenParsed, all */

/** The nearest folder above this address that has the site's files. */
async function findRoot() {
  for (let folder = new URL(".", location.href); ; folder = new URL("..", folder)) {
    const reply = await fetch(new URL("assets/dllmeta/site.css", folder), { method: "HEAD" }).catch(() => undefined);
    if (reply?.ok && reply.headers.get("content-type")?.includes("css")) return folder.href;
    if (folder.pathname === "/") return undefined;
  }
}

whenParsed(() => {
  const assumed = page.dataset.root ?? "/";
  if (assumed !== "/" && location.pathname.startsWith(assumed)) return;
  for (const link of all("a[href]")) {
    const href = link.getAttribute("href") ?? "";
    if (!href.startsWith(assumed) || href.startsWith("//")) continue;
    const rest = href.slice(assumed.length);
    if (location.protocol === "file:") {
      link.setAttribute("href", `./${rest}`);
      continue;
    }
    // Looking for the root asks for files that are not there, so it waits until the reader wants to go on.
    link.addEventListener("click", async (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      location.assign(((await findRoot()) ?? assumed) + rest);
    });
  }
});
