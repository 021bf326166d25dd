// Builds sites with the binary in DLLMETA, publishes them on loopback, and visits them in the Chromium in CHROMIUM.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { dirname, extname, join, resolve } from "node:path";
import { after } from "node:test";
import { pathToFileURL } from "node:url";

import axe from "axe-core";
import { chromium } from "playwright-core";

const here = import.meta.dirname;
export const binary = resolve(process.env.DLLMETA ?? join(here, "../../target/release/dllmeta"));
const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".mjs": "text/javascript", ".svg": "image/svg+xml" };

export const PHONE = { viewport: { width: 360, height: 740 } };
export const NO_SCRIPTS = { javaScriptEnabled: false };

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
  // Without the last, each window loads two pages of the browser's own for its address bar.
  args: ["--disable-background-networking", "--disable-component-update", "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup"],
});
const scratch = mkdtempSync(join(tmpdir(), "dllmeta-site-"));
const servers = [];
after(async () => {
  await browser.close();
  for (const server of servers) server.close();
  rmSync(scratch, { recursive: true });
});

/**
 * Builds fixture/ with Zoo's API, and publishes it below a path, as GitHub Pages does.
 *
 * `files` are laid over the fixture, and `flags` go to `dllmeta site`. Returns the site's `folder`, its `url`, and its `fileUrl`.
 */
export async function publish({ files = {}, flags = [] } = {}) {
  const source = mkdtempSync(join(scratch, "source-"));
  cpSync(join(here, "fixture"), source, { recursive: true });
  cpSync(join(here, "../../test-assemblies/zoo"), join(source, "lib"), { recursive: true });
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(source, name)), { recursive: true });
    writeFileSync(join(source, name), text);
  }
  execFileSync(binary, ["site", "--mermaid-url", "mermaid.js", ...flags], { cwd: source, stdio: "pipe" });

  const folder = join(source, "_site");
  const server = createServer((request, response) => {
    const path = decodeURIComponent(new URL(request.url, "http://host").pathname).replace(/\/$/, "/index.html");
    const wanted = path.startsWith("/park/docs/") && join(folder, path.slice("/park/docs/".length));
    const isFound = wanted && statSync(wanted, { throwIfNoEntry: false })?.isFile();
    const file = isFound ? wanted : join(folder, "404.html");
    response.writeHead(isFound ? 200 : 404, { "content-type": TYPES[extname(file)] ?? "text/plain" }).end(readFileSync(file));
  });
  servers.push(server);
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { folder, url: `http://127.0.0.1:${server.address().port}/park/docs/`, fileUrl: `${pathToFileURL(folder)}/` };
}

/**
 * Opens `url` as a new reader, with Playwright's `options` for a context.
 *
 * The test fails if the page throws, opens a dialog, or asks for a missing file or another host, which it never reaches.
 * `page.problems` lists those, for a test that expects one.
 */
export async function visit(test, url, options = {}) {
  const context = await browser.newContext({ viewport: { width: 1400, height: 850 }, reducedMotion: "reduce", ...options });
  context.setDefaultTimeout(10_000);
  const page = Object.assign(await context.newPage(), { problems: [] });
  await context.route(
    ({ host }) => host !== new URL(url).host,
    (route) => (page.problems.push(`asks for ${route.request().url()}`), route.abort()),
  );
  page.on("pageerror", (error) => page.problems.push(`throws ${error.message}`));
  page.on("dialog", (dialog) => (page.problems.push("opens a dialog"), dialog.dismiss()));
  page.on("response", (reply) => reply.status() >= 400 && reply.url() !== url && page.problems.push(`misses ${reply.url()}`));
  test.after(async () => {
    await context.close();
    assert.deepEqual(page.problems, []);
  });
  await page.goto(url);
  return page;
}

/** Where the page falls short of WCAG 2 AA, as it is now. */
export async function violations(page) {
  await page.evaluate(axe.source);
  const found = await page.evaluate(() => window.axe.run({ runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"], resultTypes: ["violations"] }));
  return found.violations.map(({ id, nodes }) => `${id} at ${nodes[0].target}`);
}
