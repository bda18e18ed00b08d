import { type Bitmap, MAX_SIDE } from "./command.js";
import { Heap } from "./heap.js";

const PAGE_BYTES = 65536;
/** Just under 2 GB, so that every address is a positive 32-bit integer. */
const MAX_PAGES = 32767;
/** Kernels may read one vector past the end of a bitmap, and write it back unchanged. */
const OVERREAD_BYTES = 64;

const RESERVED_BYTES = 16 << 20;

type Kernel = (...values: number[]) => number;

interface Core {
  readonly memory: WebAssembly.Memory;
  readonly instance: WebAssembly.Instance;
}

const reserve = (bytes: number): WebAssembly.Memory =>
  new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });

function instantiate(module: WebAssembly.Module, memory: WebAssembly.Memory): Core {
  return { memory, instance: new WebAssembly.Instance(module, { env: { memory } }) };
}

/** The row length of a bitmap: whole pixels, padded to four bytes. */
export const pitchOf = (width: number, bytesPerPixel: number): number => (width * bytesPerPixel + 3) & ~3;

/** One instance of the raster core, with its memory and the bitmaps in it. */
export class Raster {
  /** All of the memory. Growing replaces both views, so look them up anew after `allocate`. */
  bytes: Uint8Array;
  words: Int32Array;
  /** What assembly/index.ts exports. */
  readonly exports: Readonly<Record<string, Kernel>>;

  readonly #memory: WebAssembly.Memory;
  readonly #heap: Heap;
  readonly #run: Kernel;
  /** Memory from here on has never been handed out, and so is still zero. */
  #untouched = 0;
  #commandAddress = 0;
  #commandCapacity = 0;

  /** For a page's main thread, on which Chrome before 115 instantiates nothing of this size synchronously. */
  static async load(wasm: ArrayBuffer): Promise<Raster> {
    const memory = reserve(RESERVED_BYTES);
    const { instance } = await WebAssembly.instantiate(wasm, { env: { memory } });
    return new Raster({ memory, instance });
  }

  /** Reserved memory costs nothing until it is used, and views stay valid for as long as it is enough. */
  constructor(core: WebAssembly.Module | Core, reservedBytes = RESERVED_BYTES) {
    const { memory, instance } = "instance" in core ? core : instantiate(core, reserve(reservedBytes));
    this.#memory = memory;
    this.exports = instance.exports as Record<string, Kernel>;
    this.#run = this.exports.run;
    this.#heap = new Heap(this.exports.heapBase());
    this.bytes = new Uint8Array(this.#memory.buffer);
    this.words = new Int32Array(this.#memory.buffer);
  }

  /**
   * A new bitmap, all zero, unless the caller says that it is about to overwrite every byte.
   * Throws a RangeError if the size is impossible or memory has run out.
   */
  allocate(width: number, height: number, bytesPerPixel: number, zeroed = true): Bitmap {
    const possible = width >>> 0 === width && height >>> 0 === height && width <= MAX_SIDE && height <= MAX_SIDE;
    if (!possible || ((bytesPerPixel - 1) & 3) + 1 !== bytesPerPixel) {
      throw new RangeError(`no bitmap can be ${width}x${height} with ${bytesPerPixel} bytes a pixel`);
    }
    const pitch = pitchOf(width, bytesPerPixel);
    const untouched = this.#untouched;
    const address = this.#take(pitch * height);
    if (zeroed) this.bytes.fill(0, address, Math.min(address + pitch * height, untouched));
    return { address, width, height, pitch, bytesPerPixel };
  }

  free(bitmap: Bitmap): void {
    this.#heap.release(bitmap.address, bitmap.pitch * bitmap.height);
  }

  /** A view of a bitmap's rows. */
  rows(bitmap: Bitmap): Uint8Array {
    return this.bytes.subarray(bitmap.address, bitmap.address + bitmap.pitch * bitmap.height);
  }

  /** Runs the first `length` words of a command, unchecked: words from elsewhere must pass `isRunnable` first. */
  run(command: Int32Array, length: number, target: Bitmap, source: Bitmap | null, table: Bitmap | null): void {
    if (length > this.#commandCapacity) this.#makeRoomForCommand(length);
    const words = this.words;
    const start = this.#commandAddress >> 2;
    for (let index = 0; index < length; index++) words[start + index] = command[index];
    const from = source ?? target;
    this.#run(
      this.#commandAddress,
      length,
      target.address,
      target.pitch,
      target.bytesPerPixel,
      from.address,
      from.pitch,
      from.bytesPerPixel,
      table === null ? 0 : table.address,
    );
  }

  #makeRoomForCommand(length: number): void {
    const capacity = Math.max(2 * length, 256);
    const address = this.#take(4 * capacity);
    if (this.#commandCapacity) this.#heap.release(this.#commandAddress, 4 * this.#commandCapacity);
    this.#commandAddress = address;
    this.#commandCapacity = capacity;
  }

  #take(size: number): number {
    const address = this.#heap.take(size);
    const { top } = this.#heap;
    if (top + OVERREAD_BYTES > this.bytes.length && !this.#grow(top + OVERREAD_BYTES)) {
      this.#heap.release(address, size);
      throw new RangeError(`the raster core has no memory left for ${size} bytes`);
    }
    this.#untouched = Math.max(this.#untouched, top);
    return address | 0;
  }

  #grow(bytes: number): boolean {
    const needed = Math.ceil(bytes / PAGE_BYTES);
    if (needed > MAX_PAGES) return false;
    const pages = this.bytes.length / PAGE_BYTES;
    try {
      this.#memory.grow(Math.min(Math.max(needed, Math.ceil(1.5 * pages)), MAX_PAGES) - pages);
    } catch {
      return false;
    }
    this.bytes = new Uint8Array(this.#memory.buffer);
    this.words = new Int32Array(this.#memory.buffer);
    return true;
  }
}
