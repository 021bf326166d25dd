// Draws Mermaid's diagrams in the page's colours. Where that fails, a diagram's source stays to be read.
/* global page, whenParsed, all, create */

/**
 * @typedef {object} Mermaid
 * @property {(settings: object) => void} initialize
 * @property {(id: string, source: string) => Promise<{ svg: string, bindFunctions?: (element: Element) => void }>} render
 */

/**
 * Mermaid comes as a module, and as a classic script.
 * @param {string} href
 * @returns {Promise<Mermaid>}
 */
async function loadMermaid(href) {
  const url = new URL(href, location.href);
  if (url.pathname.endsWith(".mjs")) return (await import(url.href)).default;
  const script = document.head.appendChild(create("script", { src: url.href }));
  await new Promise((onload, onerror) => Object.assign(script, { onload, onerror }));
  return Reflect.get(window, "mermaid");
}

whenParsed(async () => {
  const mermaid = page.dataset.mermaid && (await loadMermaid(page.dataset.mermaid).catch(() => undefined));
  if (!mermaid) return;
  const diagrams = all("pre.mermaid").map((source) => ({ source, figure: create("div", { class: "site-diagram" }) }));
  let [drawnIn, count] = ["", 0];

  const draw = async () => {
    const theme = page.dataset.bsTheme === "dark" ? "dark" : "default";
    if (theme === drawnIn) return;
    drawnIn = theme;
    const { fontFamily } = getComputedStyle(document.body);
    mermaid.initialize({ startOnLoad: false, suppressErrorRendering: true, theme, fontFamily });
    for (const { source, figure } of diagrams) {
      const drawing = await mermaid.render(`_diagram${count++}`, source.textContent ?? "").catch(console.warn);
      if (!drawing) continue;
      figure.innerHTML = drawing.svg;
      source.after(figure);
      source.hidden = true;
      drawing.bindFunctions?.(figure);
    }
  };
  // One drawing waits for the other, since Mermaid's settings are global.
  let drawn = draw();
  document.addEventListener("dllmeta-theme", () => (drawn = drawn.then(draw)));
});
