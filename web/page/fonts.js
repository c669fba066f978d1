// The fonts that the page carries, so that text has the same widths everywhere.
import { fromBase64 } from "./core.js";

/** @type {PackedFace[]} */
let faces = [];

/** @param {PackedFace} face */
const descriptorsOf = (face) => ({
    weight: face.isBold ? "600" : "400",
    style: face.family === "mrc-variable" ? "italic" : "normal",
});

/** @param {PackedFace[]} packed */
export async function loadFonts(packed) {
    faces = packed;
    // A browser may be set to refuse them. Its own will do then.
    await Promise.all(faces.map((face) =>
        new FontFace(face.family, fromBase64(face.woff), descriptorsOf(face)).load().then(
            (loaded) => document.fonts.add(loaded), () => null)));
}

/** The same as a style sheet, for a file that leaves the page. */
export function fontRules() {
    return faces.map((face) => {
        const { weight, style } = descriptorsOf(face);
        return `@font-face{font-family:${face.family};font-weight:${weight};font-style:${style};` +
            `src:url(data:font/woff;base64,${face.woff})}\n`;
    }).join("");
}

/**
 * @param {number} size
 * @param {number} isBold
 * @param {number} isVariable
 * @returns {Font}
 */
export function fontOf(size, isBold, isVariable) {
    return {
        size,
        weight: isBold ? 600 : 400,
        style: isVariable ? "italic" : "normal",
        family: isVariable
            ? "mrc-variable,'Liberation Serif','Times New Roman',mrc-signs,serif"
            : "mrc-text,mrc-signs,'Open Sans',sans-serif",
    };
}

/** @param {Font} font */
export const shorthandOf = (font) => `${font.style} ${font.weight} ${font.size}px ${font.family}`;
