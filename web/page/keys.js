// Keys come to the stage. While a field is being filled in, text comes through a hidden input
// instead: that brings up an on-screen keyboard, and lets the user paste and compose.
import { core, withText } from "./core.js";
import { stage, typing } from "./elements.js";
import { isFramed, wakeForInput } from "./frames.js";
import { serveRequests } from "./requests.js";

/** Some on-screen keyboards tell of Backspace only by what it deletes. */
const padding = " ".repeat(200);

/** What the input held when the viewer last heard of it. */
let known = padding;

/**
 * @param {string} name As in KeyboardEvent.key, or "Undo", "Redo" or "Open".
 * @param {boolean} isRepeated
 */
const sendKey = (name, isRepeated) =>
    withText(name, (address) => core._host_key(address, isRepeated));

/**
 * Empty for what belongs to the browser.
 * @param {KeyboardEvent} event
 */
function nameOf(event) {
    // Windows reports AltGr as Ctrl and Alt.
    if (event.metaKey || event.ctrlKey && !event.altKey) {
        /** @type {Record<string, string>} */
        const commands = { z: event.shiftKey ? "Redo" : "Undo", y: "Redo", o: "Open" };
        return commands[event.key.toLowerCase()] || "";
    }
    if ([...event.key].length === 1) {
        return event.target === typing ? "" : event.key;
    }
    // There must be a way out for those who move through a page by keys.
    const leaves = event.key === "Tab" && (event.shiftKey || isFramed && event.target === stage);
    return event.altKey || leaves ? "" : event.key;
}

/** @param {KeyboardEvent} event */
function press(event) {
    const name = event.isComposing ? "" : nameOf(event);
    if (name !== "" && sendKey(name, event.repeat)) {
        event.preventDefault();
        serveRequests();
        wakeForInput();
    }
}

export function resetTyping() {
    typing.value = known = padding;
    typing.setSelectionRange(padding.length, padding.length);
}

function passOnText() {
    const [before, after] = [[...known], [...typing.value]];
    let kept = 0;
    while (kept < before.length && before[kept] === after[kept]) {
        kept++;
    }
    before.slice(kept).forEach(() => sendKey("Backspace", false));
    // Pasted minus signs are often the typographer's.
    after.slice(kept).forEach((character) => sendKey(character.replace("\u2212", "-"), false));
    known = typing.value;
    if (!core._host_is_typing()) {
        serveRequests();
    }
    wakeForInput();
}

/** A keyboard that shrinks the page would rearrange it. So the picture slides up instead. */
function makeWayForKeyboard() {
    const roomBelowField = 40;
    typing.addEventListener("focus", () => {
        stage.style.height = `${stage.offsetHeight}px`;
    });
    typing.addEventListener("blur", () => {
        Object.assign(stage.style, { top: "", height: "" });
    });
    addEventListener("resize", () => {
        if (document.activeElement === typing) {
            const fieldTop = parseFloat(typing.style.top) || 0;
            stage.style.top = `${Math.min(0, innerHeight - roomBelowField - fieldTop)}px`;
        }
    });
}

export function listenToKeys() {
    makeWayForKeyboard();
    stage.addEventListener("keydown", press);
    typing.addEventListener("keydown", press);
    typing.addEventListener("input", passOnText);
}
