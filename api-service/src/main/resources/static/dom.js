/**
 * @param {string} id
 * @returns {HTMLElement}
 */
export function byId(id) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`the page has no #${id}`);
  return element;
}

/**
 * Shows text as text. An unchanged one is left alone, so that a screen reader does not repeat it.
 * @param {string} id
 * @param {string} text
 */
export function show(id, text) {
  const element = byId(id);
  if (element.textContent !== text) element.textContent = text;
}

/**
 * @param {string} text
 * @param {boolean} bad
 */
export function showStatus(text, bad) {
  show("status", text);
  byId("status").classList.toggle("bad", bad);
}
