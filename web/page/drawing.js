// What draw/ asks of the page.
import { CanvasSurface } from "./canvas.js";
import { core, Handles } from "./core.js";
import { stage } from "./elements.js";
import { fontOf, shorthandOf } from "./fonts.js";
import { SvgSurface } from "./svg.js";

/** @type {Handles<Surface>} */
const surfaces = new Handles();

/** @param {number} handle */
const canvasOf = (handle) => /** @type {CanvasSurface} */ (surfaces.get(handle));

/**
 * @param {number} width
 * @param {number} height
 */
const newContext = (width, height) =>
    Object.assign(document.createElement("canvas"), { width, height }).getContext("2d");

const ruler = /** @type {CanvasRenderingContext2D} */ (newContext(1, 1));

/** @type {Imports} */
export const drawingImports = {
    newSurface(width, height, scale, isSvg) {
        if (isSvg) {
            return surfaces.add(new SvgSurface(width, height, scale));
        }
        const context = newContext(width, height);
        return context ? surfaces.add(new CanvasSurface(context, scale)) : 0;
    },
    freeSurface(handle) {
        if (handle !== 0) {
            surfaces.get(handle).free();
            surfaces.remove(handle);
        }
    },
    showSurface(handle) {
        stage.textContent = "";
        stage.append(canvasOf(handle).context.canvas);
    },
    writeSurface(handle, path) {
        const bytes = surfaces.get(handle).bytes();
        if (bytes.length > 0) {
            core.FS.writeFile(core.UTF8ToString(path), bytes);
        }
        return bytes.length > 0;
    },
    copySurface: (to, from) => canvasOf(to).copy(canvasOf(from)),

    move: (handle, x, y) => surfaces.get(handle).path.moveTo(x, y),
    line: (handle, x, y) => surfaces.get(handle).path.lineTo(x, y),
    curve: (handle, x1, y1, x2, y2, x, y) =>
        surfaces.get(handle).path.bezierCurveTo(x1, y1, x2, y2, x, y),
    turn: (handle, x, y, radius, from, to) =>
        surfaces.get(handle).path.arc(x, y, radius, from, to, to < from),
    close: (handle) => surfaces.get(handle).path.closePath(),
    dropPath: (handle) => surfaces.get(handle).dropPath(),

    stroke: (handle, colour, width, on, off) =>
        surfaces.get(handle).stroke(colour, width, off > 0 ? [on, off] : []),
    fill: (handle, colour, isEvenOdd) =>
        surfaces.get(handle).fill(colour, isEvenOdd ? "evenodd" : "nonzero"),
    saveAndClip: (handle) => surfaces.get(handle).saveAndClip(),
    saveAndTurnUpright: (handle, x, y) => surfaces.get(handle).saveAndTurnUpright(x, y),
    restore: (handle) => surfaces.get(handle).restore(),
    clear: (handle, colour) => surfaces.get(handle).clear(colour),

    measureText(text, size, isBold, isVariable, reach) {
        ruler.font = shorthandOf(fontOf(size, isBold, isVariable));
        const ink = ruler.measureText(core.UTF8ToString(text));
        core.HEAPF64.set([ink.width, ink.actualBoundingBoxRight, -ink.actualBoundingBoxAscent,
            ink.actualBoundingBoxDescent], reach / 8);
    },
    showText: (handle, text, size, isBold, isVariable, x, y, scale, colour) =>
        surfaces.get(handle).showText(
            core.UTF8ToString(text), fontOf(size, isBold, isVariable), x, y, scale, colour),
};
