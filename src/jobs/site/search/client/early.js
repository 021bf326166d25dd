// Keeps what is typed after a slash while a page still loads, until dialog.js runs. It is a part of the theme's script.

/** @type {string | undefined} */
let typedEarly;

/** @param {KeyboardEvent} event */
function keepEarlyKey(event) {
  const { target, key, ctrlKey, metaKey, altKey } = event;
  const isInField = target instanceof Element && target.matches("input, textarea, select");
  if (isInField || metaKey || ctrlKey !== altKey || !document.querySelector("script[src$='/search.js']")) return;
  if (typedEarly === undefined) typedEarly = key === "/" ? "" : undefined;
  else if (key === "Escape") typedEarly = undefined;
  else if (key === "Backspace") typedEarly = typedEarly.slice(0, -1);
  else if (key === "Enter") typedEarly += "\n";
  else if (key.length === 1) typedEarly += key;
  if (typedEarly !== undefined) event.preventDefault();
}

document.addEventListener("keydown", keepEarlyKey);
document.addEventListener("DOMContentLoaded", () => {
  document.removeEventListener("keydown", keepEarlyKey);
  if (typedEarly !== undefined) document.dispatchEvent(new CustomEvent("dllmeta-search", { detail: typedEarly }));
});
