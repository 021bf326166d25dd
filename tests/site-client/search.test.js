// The search dialog, and what it finds.
import assert from "node:assert/strict";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { PHONE, publish, violations, visit } from "./support.js";

const filler = (count) => Array.from({ length: count }, (_, number) => `Straw${number} lies here.`).join(" ");
const files = {
  "guide/kitchen.md": `# The kitchen\n\nIt opens at dawn.\n\n## Puddings\n\n${filler(300)} Crème brûlée is for Sundays.\n\n## Große Töpfe\n\nScrub them.\n`,
  "guide/larder.md": `# Larder\n\nThe kitchen takes puddings from here.\n\n## Shelves\n\n${filler(4000)} Quinces keep until spring.\n`,
  "guide/abroad.md": "# Abroad\n\n夜の見回りは静かに。\n\n## 中文\n\n每天喂两次水獭。\n\n## 한국어\n\n수달에게 먹이를 줍니다.\n",
  "guide/hostile.md": "# Tricks `<img src=x onerror=alert(1)>`\n\nMedlar `</script><script>alert(2)</script>`\n",
  "guide/secret.md": "---\n_noindex: true\n---\n# Secret\n\nQuillon.\n",
};
const site = await publish({ files });
const START = "guide/arriving.html";
const ANIMALS = "api/Zoo.Animals";

const box = (page) => page.getByRole("combobox", { name: "Search" });
const selected = (page) => page.getByRole("option", { selected: true });

async function open(t, url = site.url + START, options = {}) {
  const page = await visit(t, url, options);
  await page.keyboard.press("/");
  return page;
}

/** The titles of the results, once they are all there. */
async function find(page, query) {
  await box(page).fill(query);
  await page.locator("dialog.search [role=listbox]:not([aria-busy])").waitFor({ state: "attached" });
  await page.locator("[role=option]:first-child:not([href])").waitFor({ state: "detached" });
  return page.locator(".search-title").allInnerTexts();
}

async function assertFirst(t, expected) {
  const page = await open(t);
  const found = {};
  for (const query of Object.keys(expected)) [found[query]] = await find(page, query);
  assert.deepEqual(found, expected);
}

test("a type or a member is found by its name, however that is qualified", (t) =>
  assertFirst(t, {
    cat: "Cat",
    "Herd<T>": "Herd<T>",
    "Herd<": "Herd<T>",
    "herd`1": "Herd<T>",
    "Herd<Cat>.Pen<int>.swap": "Herd<T>.Pen<TGate>.Swap",
    "animal.feed": "Animal.Feed",
    "keeper feed": "Keeper.Feed",
    "Zoo.Animals": "Zoo.Animals",
    "Zoo.Animals.Cat.Speak": "Cat.Speak",
    "Zoo.Macaw": "Macaw",
    "animal extensions": "AnimalExtensions",
    "Cat.Cat": "Cat.Cat",
    "Mole.Speak": "Animal.Speak",
  }));

test("a name may be pasted from code", (t) =>
  assertFirst(t, {
    "Animal.Feed(System.String, int[])": "Animal.Feed",
    "public static T Pet<T>(this T animal)": "AnimalExtensions.Pet",
    "M:Zoo.Animals.Cat.#ctor": "Cat.Cat",
    "new Macaw(word);": "Macaw",
    "Parrot[]": "Parrot",
  }));

test("a name is found by its start, its initials or an inner word", (t) =>
  assertFirst(t, { AnimalExt: "AnimalExtensions", AE: "AnimalExtensions", AniEx: "AnimalExtensions", asleep: "AnimalExtensions.IsAsleep" }));

test("a name is found with one wrong, missing, extra or swapped letter", (t) =>
  assertFirst(t, {
    Mecaw: "Macaw",
    Nacaw: "Macaw",
    Mcaw: "Macaw",
    acaw: "Macaw",
    Macaww: "Macaw",
    aMcaw: "Macaw",
    Mcaaw: "Macaw",
    "Animl.Feed": "Animal.Feed",
    AnimlExt: "AnimalExtensions",
    Mecew: undefined,
  }));

test("exact names come before prefixes, types before members, and obsolete ones last", async (t) => {
  const page = await open(t);
  const feed = await find(page, "feed");
  assert.ok(feed.lastIndexOf("Keeper.Feed") < feed.indexOf("Animal.FeedAgain"));
  assert.ok(feed.indexOf("Animal.FeedAgain") < feed.indexOf("IFeedable<TFood>"), feed.join());
  assert.equal((await find(page, "fea"))[0], "Feather");
  assert.equal((await find(page, "mole.")).at(-1), "Mole.Scratch");
  assert.equal(await page.getByRole("option").last().locator(".search-note").innerText(), "Obsolete");
});

test("a result has its kind, its match, its namespace and its first sentence", async (t) => {
  const page = await open(t);
  await find(page, "AnimalExtensions.pe");
  const parts = selected(page).locator(".search-kind, mark, .search-place, .search-summary");
  assert.deepEqual(await parts.allInnerTexts(), ["Method", "Pe", "Zoo.Animals", "Pets it."]);
});

test("an article is found by its title, its headings and its words, in any script", (t) =>
  assertFirst(t, {
    kitchen: "The kitchen",
    puddings: "The kitchen › Puddings",
    "creme BRUL": "The kitchen › Puddings",
    "grosse topfe": "The kitchen › Große Töpfe",
    "spring quinces": "Larder › Shelves",
    straw3999: "Larder › Shelves",
    見回り: "Abroad",
    獭: "Abroad › 中文",
    먹이: "Abroad › 한국어",
    "quinces sundays": undefined,
    quillon: undefined,
  }));

test("an article shows the passage around the words, and leads to its heading", async (t) => {
  const page = await open(t);
  await find(page, "brulee");
  assert.match(await selected(page).locator(".search-summary").innerText(), /^….{10,30} Crème brûlée is for Sundays\.$/);
  assert.deepEqual(await selected(page).locator("mark").allInnerTexts(), ["brûlée"]);
  await selected(page).click();
  await page.waitForURL(`${site.url}guide/kitchen.html#puddings`);
});

test("text from an article or from the reader stays text", async (t) => {
  const page = await open(t);
  assert.deepEqual(await find(page, "medlar"), ["Tricks <img src=x onerror=alert(1)>"]);
  assert.match(await selected(page).innerText(), /<script>alert\(2\)<\/script>/);
  for (const query of ["<img src=y onerror=confirm(3)>", "__proto__.", "(", "...", "\\[*", "\ud83d"]) await find(page, query);
  assert.equal(await page.locator("dialog.search :is(img, script)").count(), 0);
  assert.equal((await find(page, "cat"))[0], "Cat");
});

test("a slash, Ctrl+K and the button open it, and Escape, the backdrop and its own button close it", async (t) => {
  const page = await visit(t, site.url + START);
  const openers = [() => page.keyboard.press("/"), () => page.keyboard.press("Control+k"), () => page.locator(".search-open").click()];
  const closers = [() => page.keyboard.press("Escape"), () => page.mouse.click(5, 500), () => page.locator(".search-close").click()];
  for (const [turn, opener] of openers.entries()) {
    await opener();
    await page.keyboard.type("a/b");
    assert.equal(await box(page).inputValue(), "a/b");
    await closers[turn]();
    await box(page).waitFor({ state: "hidden" });
  }
});

test("the arrow keys go round the results, and Enter takes the selected one", async (t) => {
  const page = await open(t, site.fileUrl + START);
  const titles = await find(page, "speak");
  for (const [key, position] of [["ArrowUp", titles.length - 1], ["ArrowDown", 0], ["ArrowDown", 1]]) {
    await page.keyboard.press(key);
    assert.equal(await selected(page).locator(".search-title").innerText(), titles[position]);
    assert.equal(await box(page).getAttribute("aria-activedescendant"), await selected(page).getAttribute("id"));
  }
  const address = await selected(page).getAttribute("href");
  await page.keyboard.press("Enter");
  await page.waitForURL(address);
});

test("Enter waits for the index, and does nothing without a hit", async (t) => {
  const page = await visit(t, site.url + START);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route("**/search/*", (route) => released.then(() => route.continue()));
  await page.keyboard.type("/Macaw\n");
  release();
  await page.waitForURL(`${site.url}${ANIMALS}.Macaw.html`);

  await page.keyboard.type("/quillon\n");
  await page.getByText("Nothing found for “quillon”.").waitFor();
  assert.equal(page.url(), `${site.url}${ANIMALS}.Macaw.html`);
});

test("keys that are typed before its script has arrived are not lost", async (t) => {
  const page = await visit(t, site.url + START);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route("**/search.js", (route) => released.then(() => route.continue()));
  await page.goto(`${site.url}guide/kitchen.html`, { waitUntil: "commit" });
  await page.locator("h1").waitFor();
  await page.keyboard.type("/Macaw\n");
  release();
  await page.waitForURL(`${site.url}${ANIMALS}.Macaw.html`);
});

test("nothing is loaded before it opens, and then only what the query needs", async (t) => {
  const page = await visit(t, site.url + START);
  const loaded = () => page.evaluate(() => performance.getEntriesByType("resource").flatMap(({ name }) => name.match(/(?<=\/search\/)[a-z]+/) ?? []));
  assert.deepEqual(await loaded(), []);
  await page.keyboard.press("/");
  await find(page, "quinces");
  assert.deepEqual((await loaded()).sort(), ["articles", "members", "names", "passages", "terms", "types", "words"]);
  assert.ok(readdirSync(join(site.folder, "assets/dllmeta/search")).includes("terms-2.js"));
});

test("a site that is published again while the dialog is open gives the new results", async (t) => {
  const [old, fresh] = await Promise.all([publish({ files }), publish({ files: { ...files, "guide/attic.md": `# Attic\n\n${filler(900)} Quinces.` } })]);
  const page = await open(t, old.url + START);
  await find(page, "Macaw");
  const [from, to] = [fresh, old].map(({ folder }) => join(folder, "assets/dllmeta/search"));
  for (const name of readdirSync(from)) writeFileSync(join(to, name), readFileSync(join(from, name)));
  await box(page).fill("quinces");
  await page.getByRole("option", { name: "Attic" }).waitFor();
  assert.deepEqual((await find(page, "quinces ")).sort(), ["Attic", "Larder › Shelves"]);
});

test("an index that cannot be loaded gets a message, and is tried again", async (t) => {
  const page = await visit(t, site.url + START);
  await page.route("**/search/*", (route) => route.abort());
  await page.keyboard.type("/cat");
  await page.getByText("The search could not be loaded.").waitFor();
  await page.unroute("**/search/*");
  assert.equal((await find(page, "Macaw"))[0], "Macaw");
});

test("the dialog meets WCAG 2 AA in both themes, and fits a phone", async (t) => {
  for (const options of [{ colorScheme: "light" }, { colorScheme: "dark" }, PHONE]) {
    const page = await open(t, site.url + START, options);
    for (const query of ["sc", "puddings", "quillon"]) {
      await find(page, query);
      assert.deepEqual(await violations(page), [], query);
    }
    await find(page, "a");
    assert.ok(await page.getByRole("listbox").evaluate((list) => list.scrollWidth <= list.clientWidth && list.clientWidth <= innerWidth));
  }
});
