// Where sound and movies are read from, on the host thread.
import { closeSync, fstatSync, openSync, readSync } from "node:fs";

/** An absolute path, or a file's bytes in shared memory. */
export type Source = string | Uint8Array;

/** Reads parts of a source, so that no file need be in memory whole. */
export class SourceReader {
  readonly size: number;
  readonly #content: number | Uint8Array;

  constructor(source: Source) {
    this.#content = typeof source === "string" ? openSync(source, "r") : source;
    this.size = typeof this.#content === "number" ? fstatSync(this.#content).size : this.#content.length;
  }

  /** A copy of `length` bytes, or of fewer at the end of the source. */
  read(offset: number, length: number): Buffer {
    const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(length, this.size - offset)));
    if (bytes.length === 0) return bytes;
    if (typeof this.#content === "number")
      return bytes.subarray(0, readSync(this.#content, bytes, { position: offset }));
    bytes.set(this.#content.subarray(offset, offset + bytes.length));
    return bytes;
  }

  text(offset: number, length: number): string {
    return this.read(offset, length).toString("latin1");
  }

  close(): void {
    if (typeof this.#content === "number") closeSync(this.#content);
  }
}
