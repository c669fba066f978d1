// A surface that becomes an SVG file.
import { fontRules } from "./fonts.js";

/** @param {number} value */
const rounded = (value) => Math.round(value * 1000) / 1000;

/**
 * @param {"fill" | "stroke"} use
 * @param {number} colour
 */
const paint = (use, colour) => ({
    [use]: `#${(colour >>> 8).toString(16).padStart(6, "0")}`,
    [`${use}-opacity`]: (colour & 0xff) / 0xff,
});

/**
 * Adds an element.
 * @param {Element} parent
 * @param {string} name
 * @param {Record<string, string | number>} attributes
 */
function add(parent, name, attributes) {
    const element = parent.ownerDocument.createElementNS(parent.namespaceURI, name);
    for (const [key, value] of Object.entries(attributes)) {
        element.setAttribute(key, String(typeof value === "number" ? rounded(value) : value));
    }
    return parent.appendChild(element);
}

/** @implements {Path} */
class PathData {
    constructor() {
        this.text = "";
    }

    /**
     * @param {string} command
     * @param {number[]} numbers
     */
    add(command, numbers) {
        // A canvas passes over what is not finite, too.
        if (numbers.every(Number.isFinite)) {
            this.text += command + numbers.map(rounded).join(" ");
        }
    }

    /** @type {Path["moveTo"]} */
    moveTo(x, y) {
        this.add("M", [x, y]);
    }

    /** @type {Path["lineTo"]} */
    lineTo(x, y) {
        this.add("L", [x, y]);
    }

    /** @type {Path["bezierCurveTo"]} */
    bezierCurveTo(...numbers) {
        this.add("C", numbers);
    }

    /** @type {Path["arc"]} */
    arc(x, y, radius, from, to) {
        // SVG names an arc by its ends, which say little of one that is half a turn or more.
        const parts = 4;
        for (let part = 1; part <= parts; part++) {
            const angle = from + (to - from) * part / parts;
            this.add("A", [radius, radius, 0, 0, to > from ? 1 : 0,
                x + radius * Math.cos(angle), y + radius * Math.sin(angle)]);
        }
    }

    /** @type {Path["closePath"]} */
    closePath() {
        this.add("Z", []);
    }
}

/** @implements {Surface} */
export class SvgSurface {
    /**
     * @param {number} width
     * @param {number} height
     * @param {number} scale
     */
    constructor(width, height, scale) {
        this.path = new PathData();
        this.clipCount = 0;
        this.root = document.implementation.createDocument("http://www.w3.org/2000/svg", "svg")
            .documentElement;
        this.root.setAttribute("width", `${width}pt`);
        this.root.setAttribute("height", `${height}pt`);
        this.root.setAttribute("viewBox", `0 0 ${width / scale} ${height / scale}`);
        this.root.setAttributeNS("http://www.w3.org/XML/1998/namespace", "xml:space", "preserve");
        add(this.root, "style", {}).textContent = fontRules();
        this.group = add(this.root, "g", { fill: "none", "stroke-linejoin": "bevel" });
    }

    /** @type {Surface["dropPath"]} */
    dropPath() {
        this.path.text = "";
    }

    /** @type {Surface["stroke"]} */
    stroke(colour, width, dashes) {
        add(this.group, "path", {
            d: this.path.text,
            ...paint("stroke", colour),
            "stroke-width": width,
            "stroke-dasharray": dashes.map(rounded).join(" ") || "none",
        });
    }

    /** @type {Surface["fill"]} */
    fill(colour, rule) {
        add(this.group, "path", { d: this.path.text, ...paint("fill", colour), "fill-rule": rule });
    }

    /** @type {Surface["clear"]} */
    clear(colour) {
        add(this.group, "rect", { width: "100%", height: "100%", ...paint("fill", colour) });
    }

    /** @type {Surface["saveAndClip"]} */
    saveAndClip() {
        const id = `clip-${++this.clipCount}`;
        const clip = add(this.group, "clipPath", { id });
        add(clip, "path", { d: this.path.text, "clip-rule": "evenodd" });
        this.group = add(this.group, "g", { "clip-path": `url(#${id})` });
    }

    /** @type {Surface["saveAndTurnUpright"]} */
    saveAndTurnUpright(x, y) {
        const transform = `translate(${rounded(x)} ${rounded(y)}) rotate(-90)`;
        this.group = add(this.group, "g", { transform });
    }

    /** @type {Surface["restore"]} */
    restore() {
        this.group = /** @type {Element} */ (this.group.parentNode);
    }

    /** @type {Surface["showText"]} */
    showText(text, font, x, y, scale, colour) {
        // XML has no way to write control characters, which a file's name may hold.
        add(this.group, "text", {
            x: x / scale,
            y: y / scale,
            "font-family": font.family,
            "font-size": font.size / scale,
            "font-style": font.style,
            "font-weight": font.weight,
            ...paint("fill", colour),
        }).textContent = text.replace(/[^ -\ufffd]/g, "\ufffd");
    }

    /** @type {Surface["bytes"]} */
    bytes() {
        return new TextEncoder().encode(new XMLSerializer().serializeToString(this.root));
    }

    /** @type {Surface["free"]} */
    free() {
        this.root.textContent = "";
    }
}
