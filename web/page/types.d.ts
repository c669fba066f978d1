// For the type check alone.

/** Functions of page.h. The C passes numbers, addresses among them. */
type Imports = Record<string, (...numbers: number[]) => unknown>;

/** What Emscripten makes of host.c. */
interface Core {
    HEAPU8: Uint8Array;
    HEAPU32: Uint32Array;
    HEAPF64: Float64Array;
    FS: Files;
    UTF8ToString(address: number): string;
    _malloc(size: number): number;
    _free(address: number): void;

    _host_start(link: number): number;
    _host_advance(seconds: number): number;
    _host_paint(width: number, height: number, density: number): number;
    _host_forget_picture(): void;
    _host_press(x: number, y: number): void;
    _host_move(x: number, y: number): void;
    _host_release(): void;
    _host_scroll(notches: number): number;
    _host_key(name: number, isRepeated: boolean): number;
    _host_open(path: number, isBackground: boolean): void;
    _host_serve_requests(): void;
    _host_note_full_screen(isFull: boolean): void;
    _host_say(text: number): void;
    _host_remark(text: number): void;
    _host_is_holding(): number;
    _host_is_typing(): number;
    _host_link(): number;
    _host_description(): number;
}

declare function createCore(settings: { wasmBinary: Uint8Array, page: object }): Promise<Core>;

interface FileNode {
    usedBytes: number;
    stream_ops: {
        llseek: unknown;
        read(stream: unknown, memory: Int8Array, address: number, room: number, start: number): number;
    };
}

interface Files {
    ErrnoError: new (code: number) => Error;
    analyzePath(path: string): { exists: boolean };
    create(path: string, mode: number): FileNode;
    isFile(mode: number): boolean;
    readdir(path: string): string[];
    readFile(path: string): Uint8Array;
    stat(path: string): { mode: number };
    unlink(path: string): void;
    writeFile(path: string, bytes: Uint8Array): void;
}

interface PackedFace {
    family: string;
    isBold: boolean;
    woff: string;
}

interface Font {
    size: number;
    weight: number;
    style: string;
    family: string;
}

type Path = Pick<CanvasPath, "moveTo" | "lineTo" | "bezierCurveTo" | "arc" | "closePath">;

interface Surface {
    path: Path;
    dropPath(): void;
    stroke(colour: number, width: number, dashes: number[]): void;
    fill(colour: number, rule: CanvasFillRule): void;
    clear(colour: number): void;
    saveAndClip(): void;
    saveAndTurnUpright(x: number, y: number): void;
    restore(): void;
    showText(text: string, font: Font, x: number, y: number, scale: number, colour: number): void;
    bytes(): Uint8Array;
    free(): void;
}

declare module "pako/lib/zlib/zstream.js" {
    export default class ZStream {
        avail_in: number;
        avail_out: number;
    }
}

declare module "pako/lib/zlib/inflate.js" {
    import ZStream from "pako/lib/zlib/zstream.js";
    export function inflateInit2(stream: ZStream, windowBits: number): number;
    export function inflate(stream: ZStream, flush: number): number;
    export function inflateReset(stream: ZStream): number;
}
