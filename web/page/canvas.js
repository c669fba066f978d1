// A surface of pixels.
import { fromBase64 } from "./core.js";
import { shorthandOf } from "./fonts.js";

/** @param {number} colour */
const inCss = (colour) => `#${(colour >>> 0).toString(16).padStart(8, "0")}`;

/** @implements {Surface} */
export class CanvasSurface {
    /**
     * @param {CanvasRenderingContext2D} context
     * @param {number} scale
     */
    constructor(context, scale) {
        this.context = context;
        this.path = context;
        this.scale = scale;
        context.scale(scale, scale);
        context.lineJoin = "bevel";
    }

    /** @type {Surface["dropPath"]} */
    dropPath() {
        this.context.beginPath();
    }

    /** @type {Surface["stroke"]} */
    stroke(colour, width, dashes) {
        this.context.strokeStyle = inCss(colour);
        this.context.lineWidth = width;
        this.context.setLineDash(dashes);
        this.context.stroke();
    }

    /** @type {Surface["fill"]} */
    fill(colour, rule) {
        this.context.fillStyle = inCss(colour);
        this.context.fill(rule);
    }

    /** @type {Surface["clear"]} */
    clear(colour) {
        const { width, height } = this.context.canvas;
        this.context.fillStyle = inCss(colour);
        this.inPixels(() => this.context.fillRect(0, 0, width, height));
    }

    /** @param {CanvasSurface} source */
    copy(source) {
        this.inPixels(() => this.context.drawImage(source.context.canvas, 0, 0));
    }

    /** @param {() => void} draw */
    inPixels(draw) {
        this.context.save();
        this.context.resetTransform();
        draw();
        this.context.restore();
    }

    /** @type {Surface["saveAndClip"]} */
    saveAndClip() {
        this.context.save();
        this.context.clip("evenodd");
    }

    /** @type {Surface["saveAndTurnUpright"]} */
    saveAndTurnUpright(x, y) {
        this.context.save();
        this.context.transform(0, -1, 1, 0, x, y);
    }

    /** @type {Surface["restore"]} */
    restore() {
        this.context.restore();
    }

    /** @type {Surface["showText"]} */
    showText(text, font, x, y, scale, colour) {
        const context = this.context;
        context.font = shorthandOf(font);
        context.fillStyle = inCss(colour);
        context.save();
        context.scale(1 / scale, 1 / scale);
        context.fillText(text, x, y);
        context.restore();
    }

    /** @type {Surface["bytes"]} */
    bytes() {
        return fromBase64(this.context.canvas.toDataURL("image/png").split(",")[1]);
    }

    /** @type {Surface["free"]} */
    free() {
        // Safari has a budget for canvases, and is slow to collect them.
        this.context.canvas.width = 0;
    }
}
