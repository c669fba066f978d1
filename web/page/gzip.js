// What libraries/zlib.h asks of pako.
import * as zlib from "pako/lib/zlib/inflate.js";
import ZStream from "pako/lib/zlib/zstream.js";
import { core, Handles } from "./core.js";

const noFlush = 0;
const streamEnd = 1;
const gzipWindowBits = 31;

/** @type {Handles<ZStream>} */
const inflaters = new Handles();

/**
 * @param {ZStream} stream
 * @param {Uint8Array} input
 * @param {Uint8Array} output
 */
function inflateInto(stream, input, output) {
    Object.assign(stream, { input, next_in: 0, avail_in: input.length });
    Object.assign(stream, { output, next_out: 0, avail_out: output.length });
    return zlib.inflate(stream, noFlush);
}

/**
 * For the page's own payload. Its last four bytes give its size.
 * @param {Uint8Array} packed
 */
export function gunzip(packed) {
    const output = new Uint8Array(new DataView(packed.buffer).getUint32(packed.length - 4, true));
    const stream = new ZStream();
    zlib.inflateInit2(stream, gzipWindowBits);
    if (inflateInto(stream, packed, output) !== streamEnd) {
        throw new Error("this copy of the page is damaged");
    }
    return output;
}

/** @type {Imports} */
export const gzipImports = {
    newInflater(windowBits) {
        const stream = new ZStream();
        return zlib.inflateInit2(stream, windowBits) === 0 ? inflaters.add(stream) : 0;
    },
    inflate(handle, input, inputCount, output, outputCount) {
        const stream = inflaters.get(handle);
        const { HEAPU8: bytes, HEAPU32: counts } = core;
        const result = inflateInto(stream,
            bytes.subarray(input, input + counts[inputCount / 4]),
            bytes.subarray(output, output + counts[outputCount / 4]));
        counts[inputCount / 4] = stream.avail_in;
        counts[outputCount / 4] = stream.avail_out;
        return result;
    },
    resetInflater: (handle) => zlib.inflateReset(inflaters.get(handle)),
    freeInflater: (handle) => inflaters.remove(handle),
};
