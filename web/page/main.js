// Starts the viewer, and keeps it in step with the address.
import { core, fromBase64, loadCore, withText } from "./core.js";
import { drawingImports } from "./drawing.js";
import { payload, showNotice, stage } from "./elements.js";
import { listenForFiles } from "./files.js";
import { loadFonts } from "./fonts.js";
import { isFramed, startFrames, stopFrames, wake } from "./frames.js";
import { gunzip, gzipImports } from "./gzip.js";
import { listenToKeys } from "./keys.js";
import { listenToPointers } from "./pointers.js";
import { listenForFullScreen, requestImports } from "./requests.js";

function followAddress() {
    if (!withText(location.hash.slice(1), core._host_start)) {
        throw new Error("out of memory");
    }
    wake();
}

async function start() {
    /** @type {{wasm: string, faces: PackedFace[]}} */
    const { wasm, faces } = JSON.parse(payload.textContent || "");
    const imports = { ...drawingImports, ...gzipImports, ...requestImports };
    await Promise.all([loadFonts(faces), loadCore(gunzip(fromBase64(wasm)), imports)]);
    followAddress();
    addEventListener("hashchange", followAddress);
    listenToPointers();
    listenToKeys();
    listenForFiles();
    listenForFullScreen();
    startFrames();
    if (!isFramed) {
        stage.focus();
    }
}

/** @param {unknown} cause */
function giveUp(cause) {
    stopFrames();
    const why = cause instanceof Error ? cause.message : cause;
    showNotice(`The viewer has stopped: ${why}. Reload the page, or try a newer browser.`);
}

addEventListener("error", (event) => event.error && giveUp(event.error));
addEventListener("unhandledrejection", (event) => giveUp(event.reason));
start();
