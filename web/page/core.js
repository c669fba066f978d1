// The compiled C, and the way to its memory.

/** @type {Core} Set before any C runs. */
export let core;

/**
 * @param {Uint8Array} wasmBinary
 * @param {object} page The functions of page.h.
 */
export async function loadCore(wasmBinary, page) {
    core = await createCore({ wasmBinary, page });
}

/**
 * Lends a text to the C for one call.
 * @template Result
 * @param {string} text
 * @param {(address: number) => Result} use
 */
export function withText(text, use) {
    const bytes = new TextEncoder().encode(`${text}\0`);
    const address = core._malloc(bytes.length);
    if (address === 0) {
        throw new Error("out of memory");
    }
    core.HEAPU8.set(bytes, address);
    try {
        return use(address);
    } finally {
        core._free(address);
    }
}

/** @param {string} text */
export function fromBase64(text) {
    const characters = atob(text);
    const bytes = new Uint8Array(characters.length);
    for (let i = 0; i < bytes.length; i++) {
        bytes[i] = characters.charCodeAt(i);
    }
    return bytes;
}

/**
 * Objects that the C knows by a number.
 * @template Held
 */
export class Handles {
    constructor() {
        /** @type {(Held | null)[]} */
        this.held = [null];
    }

    /** @param {Held} object */
    add(object) {
        const free = this.held.indexOf(null, 1);
        const handle = free > 0 ? free : this.held.length;
        this.held[handle] = object;
        return handle;
    }

    /** @param {number} handle */
    get(handle) {
        return /** @type {Held} */ (this.held[handle]);
    }

    /** @param {number} handle */
    remove(handle) {
        this.held[handle] = null;
    }
}
