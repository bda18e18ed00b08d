// The chunks of a WAV or AIFF file, whose stated lengths are often wrong: a file was cut short, was written to a pipe,
// or its writer never came back to fill them in. A length is believed if another chunk, or the end, follows it.
import type { SourceReader } from "../source.js";
import { findPattern } from "./search.js";

export interface Chunk {
  readonly name: string;
  readonly offset: number;
  readonly size: number;
}

/** No real file has more chunks than this; a damaged one may seem to have millions. */
const MAX_CHUNKS = 1000;
const HEADER_BYTES = 8;
/** Writers leave a few stray bytes after the sound. More than this is sound that the length left out. */
const STRAY_BYTES = 256;
const NEEDED = /fmt ..\0\0|data|COMM\0\0|SSND/s;
const AFTER_SOUND = /LIST....(INFO|adtl)|(id3|ID3) ....ID3|smpl..\0\0|APETAGEX|RIFF....WAVE|FORM....AIF[FC]/s;
const isSound = (name: string): boolean => name === "data" || name === "SSND";

export class ChunkFile {
  readonly chunks: Chunk[] = [];
  /** "WAVE", "AIFF" or "AIFC". */
  readonly form: string;
  /** Where its last chunk ends. */
  end: number;
  readonly #littleEndian: boolean;
  readonly #statedEnd: number;

  private constructor(
    readonly reader: SourceReader,
    start: number,
  ) {
    this.form = reader.text(start + HEADER_BYTES, 4);
    this.#littleEndian = this.form === "WAVE";
    this.#statedEnd = start + HEADER_BYTES + (this.#chunkAt(start)?.size ?? 0);
    this.end = start + HEADER_BYTES + 4;
  }

  static async open(reader: SourceReader, start: number): Promise<ChunkFile> {
    const file = new ChunkFile(reader, start);
    await file.#walk();
    return file;
  }

  require(name: string): Chunk {
    const chunk = this.chunks.find((each) => each.name === name);
    if (chunk) return chunk;
    throw new Error(`it has no "${name.trim()}" chunk`);
  }

  /** The first bytes of a chunk, of which there must be `minimumSize`. */
  header(name: string, minimumSize: number): Buffer {
    const { offset, size } = this.require(name);
    if (size < minimumSize) throw new Error(`its "${name.trim()}" chunk is cut short`);
    return this.reader.read(offset, Math.min(size, 1024));
  }

  async #walk(): Promise<void> {
    const { reader, chunks } = this;
    let hasSound = false;
    for (let at = this.end, count = 0; at < reader.size && count < MAX_CHUNKS; count++) {
      const chunk = this.#chunkAt(at);
      if (hasSound && !(chunk && this.#fits(chunk) && !/RIFF|FORM|OggS|fLaC/.test(chunk.name))) return;
      if (!chunk) {
        at = await findPattern(reader, NEEDED, at + 1, reader.size);
        continue;
      }
      const sound = isSound(chunk.name);
      const size = sound ? await this.#soundSize(chunk) : Math.min(chunk.size, reader.size - chunk.offset);
      chunks.push({ ...chunk, size });
      hasSound ||= sound;
      this.end = chunk.offset + size;
      const lost = hasSound ? reader.size : undefined;
      at = this.#after({ ...chunk, size }) ?? lost ?? (await findPattern(reader, NEEDED, chunk.offset, reader.size));
    }
  }

  #chunkAt(at: number): Chunk | null {
    const header = this.reader.read(at, HEADER_BYTES);
    const name = header.toString("latin1", 0, 4);
    if (header.length < HEADER_BYTES || !/^[\w(][ -~]{3}$/.test(name)) return null;
    return { name, offset: at + HEADER_BYTES, size: header[this.#littleEndian ? "readUInt32LE" : "readUInt32BE"](4) };
  }

  #fits({ offset, size }: Chunk): boolean {
    return offset + size <= this.reader.size;
  }

  /** Where the next chunk begins, if one does. Some writers forget the byte that pads an odd size. */
  #after({ offset, size }: Chunk): number | undefined {
    return [offset + size + (size & 1), offset + size].find((at) => {
      const next = this.#chunkAt(at);
      return next && (this.#fits(next) || isSound(next.name));
    });
  }

  async #soundSize(chunk: Chunk): Promise<number> {
    const { reader } = this;
    const { offset, size } = chunk;
    const end = offset + size;
    const stated = size > 0 && this.#fits(chunk);
    if (this.#after(chunk) !== undefined || (stated && reader.size - end <= STRAY_BYTES)) return size;
    const found = await findPattern(reader, AFTER_SOUND, offset, reader.size);
    if (!stated || found < end) return found - offset;
    // The file's own length decides whether what follows is more sound, or junk.
    const rest = Math.min(found, this.#statedEnd) - end;
    return rest > STRAY_BYTES && this.#statedEnd <= reader.size ? size + rest : size;
  }
}
