// Paints and works while there is something to do, and otherwise sleeps.
import { core } from "./core.js";
import { readouts, showNotice, stage } from "./elements.js";

export const isFramed = window.parent !== window;

/** The bits of what host_advance() returns. */
const motion = 1;
const work = 2;

/** Safari allows a hundred changes of the address in 30 s. */
const msBetweenReports = 400;

/** Safari makes no larger canvas. */
const mostPixels = 4096 * 4096;

const size = { width: 0, height: 0, density: 1 };
let isRunning = false;
let isTouched = false;
let hasPainted = false;
let pending = 0;
let lastTime = 0;
let nextFrame = 0;
let nextReport = 0;

export const presentLink = () =>
    `${location.href.split("#")[0]}#${core.UTF8ToString(core._host_link())}`;

/** Puts the state into the address, and into text for screen readers. */
function report() {
    nextReport = 0;
    if (!isRunning || pending & motion || core._host_is_holding()) {
        return;
    }
    readouts.setAttribute("aria-busy", String(pending !== 0));
    const text = core.UTF8ToString(core._host_description());
    if (text !== readouts.textContent) {
        readouts.textContent = text;
    }
    const link = presentLink();
    if (isTouched && link !== location.href) {
        try {
            history.replaceState(null, "", link);
        } catch (refusal) {
            // A sandboxed frame has no address of its own to change.
        }
    }
}

function paint() {
    if (size.width === 0 || size.height === 0) {
        return;
    }
    if (!core._host_paint(size.width, size.height, size.density)) {
        showNotice("The browser has no room for a picture of this size.");
    } else if (!hasPainted) {
        hasPainted = true;
        performance.mark("first picture");
    }
}

/** @param {number} time */
function frame(time) {
    nextFrame = 0;
    if (!isRunning) {
        return;
    }
    pending = core._host_advance(pending & motion ? Math.min((time - lastTime) / 1000, 0.1) : 0);
    lastTime = time;
    paint();
    nextReport = nextReport || setTimeout(report, msBetweenReports);
    if (pending !== 0) {
        wake();
    }
}

export function wake() {
    readouts.setAttribute("aria-busy", "true");
    nextFrame = nextFrame || requestAnimationFrame(frame);
}

/** Until there is input, the address stays as it was given, mistakes and all. */
export function wakeForInput() {
    isTouched = true;
    wake();
}

/** A hidden tab gets no frames and few timers, but its file should go on loading. */
function workWhileHidden() {
    const channel = new MessageChannel();
    channel.port1.onmessage = () => {
        if (isRunning && document.hidden && core._host_advance(0) & work) {
            channel.port2.postMessage(null);
        }
    };
    document.addEventListener("visibilitychange", () => channel.port2.postMessage(null));
    channel.port2.postMessage(null);
}

/** @param {ResizeObserverEntry[]} entries */
function measure([{ contentRect: box, devicePixelContentBoxSize: exact }]) {
    const density = Math.min(devicePixelRatio, Math.sqrt(mostPixels / (box.width * box.height)));
    // At a fractional density only the browser knows how it has rounded.
    const isExact = exact && Math.abs(exact[0].inlineSize - density * box.width) <= 1;
    size.density = density;
    size.width = isExact ? exact[0].inlineSize : Math.floor(density * box.width);
    size.height = isExact ? exact[0].blockSize : Math.floor(density * box.height);
    wake();
}

/** Again for each new density, as when the window moves to another screen. */
function watchSize() {
    const observer = new ResizeObserver(measure);
    observer.observe(stage);
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", () => {
        observer.disconnect();
        watchSize();
    }, { once: true });
}

/**
 * Where a pointer is, in the pixels of the canvas.
 * @param {{clientX: number, clientY: number}} event
 * @returns {[number, number]}
 */
export const pixelOf = (event) =>
    [event.clientX * size.density, (event.clientY - stage.offsetTop) * size.density];

export function startFrames() {
    isRunning = true;
    watchSize();
    workWhileHidden();
    // The system may take a canvas's memory away, and give it back blank.
    stage.addEventListener("contextrestored", () => {
        core._host_forget_picture();
        wake();
    }, true);
}

export function stopFrames() {
    isRunning = false;
}
