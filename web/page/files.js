// The user's files, in and out. They pass through Emscripten's file system, and nowhere else.
import { core, withText } from "./core.js";
import { chooser, showNotice } from "./elements.js";
import { wakeForInput } from "./frames.js";

/** This much of a file is held in memory, and the rest is read as the C comes to it. */
const headSize = 16 << 20;
const blockSize = 1 << 20;
const inputOutputError = 29;
const ordinaryFile = 0o100444;

/** @type {Map<string, File>} By their names in the file system. */
const mounted = new Map();
let choosesBackground = false;

/**
 * The C cannot wait, and this is a page's only way to read a file at once.
 * @param {Blob} part
 */
function readAtOnce(part) {
    // The first byte keeps those after it from being taken for a byte-order mark.
    const address = URL.createObjectURL(new Blob(["x", part]));
    const request = new XMLHttpRequest();
    try {
        request.open("GET", address, false);
        request.overrideMimeType("text/plain; charset=x-user-defined");
        request.send();
    } catch (failure) {
        throw new core.FS.ErrnoError(inputOutputError);
    } finally {
        URL.revokeObjectURL(address);
    }
    const text = request.responseText;
    if (text.length !== 1 + part.size) {
        throw new core.FS.ErrnoError(inputOutputError);
    }
    const bytes = new Uint8Array(part.size);
    for (let i = 0; i < bytes.length; i++) {
        bytes[i] = text.charCodeAt(1 + i);
    }
    return bytes;
}

/**
 * A signal and its background often have the same name.
 * @param {File} file
 */
function freeNameFor(file) {
    // "-" and "builtin:" mean other things to the readers.
    const plain = file.name.replace(/^(-$|builtin:)/, "_$1");
    for (let copy = 1; ; copy++) {
        const name = copy === 1 ? plain : plain.replace(/\.|$/, ` (${copy})$&`);
        const other = mounted.get(name);
        const isSame =
            other && other.size === file.size && other.lastModified === file.lastModified;
        if (isSame || !core.FS.analyzePath(name).exists) {
            return name;
        }
    }
}

/**
 * Returns its name in the file system.
 * @param {File} file
 */
async function mount(file) {
    const head = new Uint8Array(await file.slice(0, headSize).arrayBuffer());
    const name = freeNameFor(file);
    if (mounted.has(name)) {
        core.FS.unlink(name);
    }
    mounted.set(name, file);
    const node = core.FS.create(name, ordinaryFile);
    let block = { start: 0, bytes: head };
    node.usedBytes = file.size;
    node.stream_ops = {
        llseek: node.stream_ops.llseek,
        read(_stream, memory, address, room, start) {
            if (start < head.length) {
                block = { start: 0, bytes: head };
            } else if (start < block.start || start >= block.start + block.bytes.length) {
                const part = file.slice(start, start + blockSize);
                block = { start, bytes: part.size > 0 ? readAtOnce(part) : new Uint8Array() };
            }
            const bytes = block.bytes.subarray(start - block.start, start - block.start + room);
            memory.set(bytes, address);
            return bytes.length;
        },
    };
    return name;
}

/**
 * @param {File[]} files
 * @param {boolean} areBackgrounds
 */
async function open(files, areBackgrounds) {
    for (const file of files) {
        const name = await mount(file).catch(() => null);
        if (name === null) {
            withText(`${file.name}: cannot read it; is it a folder?`, core._host_say);
        } else {
            withText(name, (path) => core._host_open(path, areBackgrounds));
        }
        wakeForInput();
    }
}

/** @param {number} isBackground */
export function chooseFile(isBackground) {
    choosesBackground = chooser.multiple = Boolean(isBackground);
    chooser.click();
}

/** Downloads whatever the C has written, and returns the names. */
export function handOverSavedFiles() {
    const names = core.FS.readdir("/").filter((name) =>
        !mounted.has(name) && core.FS.isFile(core.FS.stat(name).mode));
    for (const name of names) {
        const href = URL.createObjectURL(new Blob([core.FS.readFile(name)]));
        core.FS.unlink(name);
        Object.assign(document.createElement("a"), { href, download: name }).click();
        setTimeout(() => URL.revokeObjectURL(href), 60000);
    }
    return names;
}

/** @param {DragEvent} event */
function hover(event) {
    if (event.dataTransfer && event.dataTransfer.types.includes("Files")) {
        event.preventDefault();
        showNotice("Drop the file to open it. It stays on this machine.");
    }
}

export function listenForFiles() {
    chooser.addEventListener("change", () => {
        open([...chooser.files || []], choosesBackground);
        // Otherwise the same file could not be chosen again.
        chooser.value = "";
    });
    addEventListener("dragover", hover);
    addEventListener("dragleave", () => showNotice(""));
    addEventListener("drop", (event) => {
        event.preventDefault();
        showNotice("");
        open(event.dataTransfer ? [...event.dataTransfer.files] : [], false);
    });
}
