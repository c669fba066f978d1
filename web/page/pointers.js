// The mouse, a pen and fingers.
import { core } from "./core.js";
import { stage, typing } from "./elements.js";
import { isFramed, pixelOf, wake, wakeForInput } from "./frames.js";
import { serveRequests } from "./requests.js";

const zoomPerNotch = 1.15;

/** By WheelEvent.deltaMode: pixels, lines and pages. */
const deltasPerNotch = [100, 3, 1];

/** @type {Map<number, PointerEvent>} Those that are down, as they were last seen. */
const down = new Map();
let isPinching = false;

/** Until then, the wheel and a finger scroll the page around the frame. */
const isWaitingForClick = () => isFramed && !document.hasFocus();

function spread() {
    const [a, b] = down.values();
    return Math.max(1, Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY));
}

/** @param {PointerEvent} event */
function press(event) {
    if (event.button !== 0) {
        return;
    }
    if (event.isPrimary) {
        down.clear();
    }
    down.set(event.pointerId, event);
    isPinching = down.size > 1;
    if (isPinching) {
        core._host_release();
    } else if (event.pointerType !== "touch" || !isWaitingForClick()) {
        stage.setPointerCapture(event.pointerId);
        core._host_press(...pixelOf(event));
    }
    wakeForInput();
}

/** @param {PointerEvent} event */
function move(event) {
    if (!isPinching) {
        core._host_move(...pixelOf(event));
    }
    if (down.has(event.pointerId)) {
        const before = down.size === 2 ? spread() : 0;
        down.set(event.pointerId, event);
        if (before > 0) {
            core._host_scroll(Math.log(spread() / before) / Math.log(zoomPerNotch));
        }
    }
    wake();
}

/** @param {PointerEvent} event */
function release(event) {
    if (!down.delete(event.pointerId)) {
        return;
    }
    isPinching = isPinching && down.size > 0;
    core._host_release();
    if (event.pointerType === "touch" && down.size === 0) {
        leave();
    }
    if (event.type === "pointerup") {
        // The browser scrolls this into view above an on-screen keyboard.
        const top = `${event.clientY - stage.offsetTop}px`;
        Object.assign(typing.style, { left: `${event.clientX}px`, top });
        serveRequests();
    }
    wake();
}

function leave() {
    if (down.size === 0) {
        core._host_move(-1, -1);
        wake();
    }
}

/** @param {WheelEvent} event */
function scroll(event) {
    if (event.ctrlKey || isWaitingForClick()) {
        return;
    }
    core._host_move(...pixelOf(event));
    if (core._host_scroll(-event.deltaY / deltasPerNotch[event.deltaMode])) {
        event.preventDefault();
    }
    wakeForInput();
}

export function listenToPointers() {
    stage.addEventListener("pointerdown", press);
    stage.addEventListener("pointermove", move);
    stage.addEventListener("pointerup", release);
    stage.addEventListener("pointercancel", release);
    stage.addEventListener("pointerleave", leave);
    stage.addEventListener("wheel", scroll, { passive: false });
    // A finger that has taken hold of nothing may scroll or zoom the page.
    stage.addEventListener("touchstart", (event) => {
        if (core._host_is_holding()) {
            event.preventDefault();
        }
    }, { passive: false });
    // A tap ends in this, which would take the focus from a field and close the keyboard.
    stage.addEventListener("mousedown", (event) => event.preventDefault());
}
