// Tabs. Choosing one chooses it in every group that has it, and `?tabs=a,b` chooses from the address, as in docfx.
/* global whenParsed, all */

/** The `data-tab` of those that the reader chose, the latest first. */
let chosenTabs = new URLSearchParams(location.search).get("tabs")?.split(",") ?? [];

/** @param {Element} group */
const tabsOf = (group) => all(":scope > [role=tablist] > [role=tab]", group);

/** @param {Element} group */
const panelsOf = (group) => all(":scope > [role=tabpanel]", group);

/** @param {Element} group */
function choiceIn(group) {
  const offered = tabsOf(group).map((tab) => tab.dataset.tab);
  return chosenTabs.find((name) => offered.includes(name)) ?? offered[0];
}

/** A panel with a condition counts only while another group shows the tab of that name. */
function showTabs() {
  const groups = all(".tabs");
  const choices = new Set(groups.map(choiceIn));
  for (const group of groups) {
    const name = choiceIn(group);
    const panels = panelsOf(group);
    const possible = panels.filter(({ dataset }) => !dataset.condition || choices.has(dataset.condition));
    const open = [...possible, ...panels].find((panel) => panel.dataset.tab === name);
    for (const panel of panels) panel.toggleAttribute("data-closed", panel !== open);

    const tabs = tabsOf(group);
    const controls = (/** @type {Element} */ tab, /** @type {Element | undefined} */ panel) =>
      Boolean(panel && tab.getAttribute("aria-controls")?.split(" ").includes(panel.id));
    const selected = tabs.find((tab) => controls(tab, open)) ?? tabs.find((tab) => tab.dataset.tab === name);
    for (const tab of tabs) {
      // Of several tabs with one name, one is shown.
      const twins = tabs.filter((other) => other.dataset.tab === tab.dataset.tab);
      const meant = twins.find((twin) => twin === selected || possible.some((panel) => controls(twin, panel)));
      tab.hidden = tab !== (meant ?? twins[0]);
      tab.setAttribute("aria-selected", String(tab === selected));
      tab.tabIndex = tab === selected ? 0 : -1;
    }
    group.toggleAttribute("data-ready", true);
  }
}

/**
 * @param {Element} group
 * @param {string} name
 */
function chooseTab(group, name) {
  const rivals = tabsOf(group).map((tab) => tab.dataset.tab);
  chosenTabs = [name, ...chosenTabs.filter((other) => !rivals.includes(other))];
  // Groups above may change their height, and this one must not move under the reader's pointer.
  const { top } = group.getBoundingClientRect();
  showTabs();
  scrollBy(0, group.getBoundingClientRect().top - top);
}

/**
 * @param {Element} group
 * @param {HTMLElement} tab
 */
function pressTab(group, tab) {
  chooseTab(group, tab.dataset.tab ?? "");
  tab.focus();
  const url = new URL(location.href);
  url.searchParams.set("tabs", chosenTabs.join(","));
  history.replaceState(history.state, "", url);
}

/** Opens the panels around what the address leads to. */
function showTarget() {
  const target = document.querySelector(":target");
  if (!target?.closest("[data-closed]")) return;
  for (const panel of all(".tabs > [role=tabpanel]").filter((panel) => panel.contains(target))) {
    if (panel.dataset.condition) chosenTabs.unshift(panel.dataset.condition);
    chooseTab(panel.parentElement ?? panel, panel.dataset.tab ?? "");
  }
  target.scrollIntoView();
}

whenParsed(() => {
  for (const group of all(".tabs")) {
    for (const tab of tabsOf(group)) {
      tab.addEventListener("click", () => pressTab(group, tab));
      tab.addEventListener("keydown", (event) => {
        const shown = tabsOf(group).filter(({ hidden }) => !hidden);
        const at = shown.indexOf(tab);
        const next = { ArrowLeft: at - 1, ArrowRight: (at + 1) % shown.length, Home: 0, End: -1 }[event.key];
        if (next === undefined || event.altKey || event.metaKey) return;
        event.preventDefault();
        pressTab(group, shown.at(next) ?? tab);
      });
    }
  }
  showTabs();
  for (const event of ["load", "hashchange"]) addEventListener(event, showTarget);
});
