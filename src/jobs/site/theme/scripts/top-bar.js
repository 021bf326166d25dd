// The switch for the colours, and the menus of the top bar.
/* global page, whenFramed, all, create */

const THEMES = ["auto", "light", "dark"];
const prefersDark = matchMedia("(prefers-color-scheme: dark)");

/** docfx has the reader's choice under the same key. A browser may refuse all storage. */
function storedTheme() {
  try {
    return THEMES.find((theme) => theme === localStorage.getItem("theme")) ?? "auto";
  } catch {
    return page.dataset.theme ?? "auto";
  }
}

/**
 * The styles take `data-theme` as the sign that scripts run. `data-bs-theme` is what an author's styles for docfx ask for.
 * @param {string} theme
 */
function showTheme(theme) {
  page.dataset.theme = theme;
  page.dataset.bsTheme = theme === "auto" ? (prefersDark.matches ? "dark" : "light") : theme;
  for (const button of all(".site-theme")) button.title = `Theme: ${theme}. Switch to ${nextTheme()}`;
  document.dispatchEvent(new Event("dllmeta-theme"));
}

/** The first click always changes the colours. */
function nextTheme() {
  const order = prefersDark.matches ? THEMES : ["auto", "dark", "light"];
  return order[(order.indexOf(page.dataset.theme ?? "auto") + 1) % order.length];
}

function switchTheme() {
  const theme = nextTheme();
  showTheme(theme);
  try {
    localStorage.setItem("theme", theme);
  } catch {
    // The choice then lasts as long as this page.
  }
}

/** @param {(menu: HTMLElement) => boolean} shouldClose */
function closeMenus(shouldClose) {
  for (const menu of all(".site-bar details[open]").filter(shouldClose)) {
    if (menu.contains(document.activeElement)) menu.querySelector("summary")?.focus();
    menu.removeAttribute("open");
  }
}

/**
 * The styles alone put a menu where its link would be if the links were not scrolled, and perhaps off the screen.
 * @param {HTMLElement} menu
 */
function placeMenu(menu) {
  const room = page.clientWidth - (menu.querySelector("ul")?.offsetWidth ?? 0) - 8;
  menu.style.setProperty("--menu-left", `${Math.max(8, Math.min(menu.getBoundingClientRect().left, room))}px`);
}

showTheme(storedTheme());
prefersDark.addEventListener("change", () => showTheme(storedTheme()));
for (const event of ["storage", "pageshow"]) addEventListener(event, () => showTheme(storedTheme()));

whenFramed(() => {
  const button = create("button", { type: "button", class: "site-theme" });
  button.addEventListener("click", switchTheme);
  document.querySelector(".site-tools")?.append(button);
  showTheme(storedTheme());

  for (const menu of all(".site-bar details")) menu.addEventListener("toggle", () => placeMenu(menu));
  for (const event of ["click", "focusin"]) {
    document.addEventListener(event, (event) => closeMenus((menu) => !event.composedPath().includes(menu)));
  }
  document.addEventListener("keydown", ({ key }) => key === "Escape" && closeMenus(() => true));

  const [links] = all(".site-bar nav");
  const current = links?.querySelector("[aria-current]");
  if (current) links.scrollLeft += current.getBoundingClientRect().right - links.getBoundingClientRect().right;
});
