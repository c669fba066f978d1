// What the viewer may ask of the browser only in answer to a click or a key.
import { core, withText } from "./core.js";
import { stage, typing } from "./elements.js";
import { chooseFile, handOverSavedFiles } from "./files.js";
import { presentLink, wake } from "./frames.js";
import { resetTyping } from "./keys.js";

/** @param {string} text */
function remark(text) {
    withText(text, core._host_remark);
    wake();
}

export function serveRequests() {
    core._host_serve_requests();
    handOverSavedFiles().forEach((name) => remark(`Saved as ${name}, among your downloads.`));
    if (core._host_is_typing()) {
        resetTyping();
        typing.focus({ preventScroll: true });
    } else {
        stage.focus({ preventScroll: true });
    }
}

async function copyLink() {
    const link = presentLink();
    try {
        await navigator.clipboard.writeText(link);
        remark("The link to this view has been copied.");
    } catch (refusal) {
        // Plain http, and frames from another site, have no clipboard.
        prompt("Copy the link to this view:", link);
    }
}

/** @param {number} isFull */
async function setFullScreen(isFull) {
    try {
        await (isFull ? document.documentElement.requestFullscreen() : document.exitFullscreen());
    } catch (refusal) {
        // An iPhone has none. The picture stays as large as the page.
        core._host_note_full_screen(Boolean(document.fullscreenElement));
    }
}

export function listenForFullScreen() {
    document.addEventListener("fullscreenchange", () => {
        core._host_note_full_screen(Boolean(document.fullscreenElement));
        wake();
    });
}

/** @type {Imports} */
export const requestImports = { chooseFile, copyLink, setFullScreen };
