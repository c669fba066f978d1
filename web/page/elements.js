// The parts of index.html.

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

export const stage = byId("stage");
export const readouts = byId("readouts");
export const payload = byId("payload");
export const typing = /** @type {HTMLInputElement} */ (byId("typing"));
export const chooser = /** @type {HTMLInputElement} */ (byId("chooser"));

/**
 * For what the viewer cannot say itself. An empty text takes it away.
 * @param {string} text
 */
export function showNotice(text) {
    Object.assign(byId("notice"), { textContent: text, hidden: text === "" });
}
