// Version 2 of Python's `marshal` format: the quickest way to turn Python's values into bytes and back. That version
// has no back-references, and every Python since 2.5 writes and reads it.

const code = (letter: string): number => letter.charCodeAt(0);
const NONE = code("N");
const TRUE = code("T");
const FALSE = code("F");
const INT = code("i");
const LONG = code("l");
const FLOAT = code("g");
const COMPLEX = code("y");
const BYTES = code("s");
const TEXT = code("u");
const TUPLE = code("(");
const LIST = code("[");
const DICT = code("{");
const END = code("0");

/** A long integer's digits have 15 bits. */
const DIGIT = 2 ** 15;
/** Short texts, mostly the names of calls, are looked up by their bytes instead of decoded. */
const SHORT_TEXT = 40;
const recentTexts = new Array<string>(512).fill("");

export class MarshalReader {
  readonly #resolve: (handle: number) => unknown;
  #bytes!: Buffer;
  #view!: DataView;
  #at = 0;

  /** `resolve` gives the object that an imaginary number stands for. */
  constructor(resolve: (handle: number) => unknown) {
    this.#resolve = resolve;
  }

  /** Tuples and lists become arrays, and bytes a copy. */
  read(bytes: Buffer): unknown {
    if (bytes !== this.#bytes) this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#bytes = bytes;
    this.#at = 0;
    return this.#value();
  }

  #skip(count: number): number {
    this.#at += count;
    return this.#at - count;
  }

  #int(): number {
    return this.#view.getInt32(this.#skip(4), true);
  }

  #value(): unknown {
    const type = this.#bytes[this.#at++];
    if (type === INT) return this.#int();
    if (type === TUPLE || type === LIST) {
      const items: unknown[] = [];
      for (let left = this.#int(); left > 0; left--) items.push(this.#value());
      return items;
    }
    if (type === COMPLEX) return this.#resolve(this.#view.getFloat64(this.#skip(16) + 8, true));
    if (type === TEXT) return this.#text(this.#int());
    if (type === FLOAT) return this.#view.getFloat64(this.#skip(8), true);
    if (type === NONE) return null;
    if (type === TRUE || type === FALSE) return type === TRUE;
    if (type === LONG) return this.#long(this.#int());
    if (type === BYTES) return new Uint8Array(this.#bytes.subarray(this.#skip(this.#int()), this.#at));
    if (type === DICT) return this.#dict();
    throw new TypeError("pygame takes no argument of this type");
  }

  #long(signedDigits: number): number {
    let value = 0;
    for (let place = 0; place < Math.abs(signedDigits); place++) {
      const digit = this.#view.getUint16(this.#skip(2), true);
      if (digit) value += digit * DIGIT ** place;
    }
    return signedDigits < 0 ? -value : value;
  }

  #text(length: number): string {
    const bytes = this.#bytes;
    const start = this.#skip(length);
    if (length > SHORT_TEXT) return bytes.toString("utf8", start, this.#at);
    let hash = length;
    for (let at = start; at < this.#at; at++) hash = (hash * 31 + bytes[at]) | 0;
    const slot = hash & (recentTexts.length - 1);
    const recent = recentTexts[slot];
    let same = recent.length === length;
    for (let at = 0; same && at < length; at++) same = recent.charCodeAt(at) === (bytes[start + at] << 24) >> 24;
    if (!same) recentTexts[slot] = bytes.toString("utf8", start, this.#at);
    return recentTexts[slot];
  }

  #dict(): object {
    const entries: [string, unknown][] = [];
    while (this.#bytes[this.#at] !== END) entries.push([String(this.#value()), this.#value()]);
    this.#at++;
    return Object.fromEntries(entries);
  }
}

export class MarshalWriter {
  /** The latest value is in the first `length` of these. */
  bytes!: Buffer;
  length = 0;
  readonly #simplify: (value: object) => unknown;
  readonly #usual = Buffer.allocUnsafeSlow(1 << 14);
  #view!: DataView;

  /** `simplify` gives what stands for an instance of a class. */
  constructor(simplify: (value: object) => unknown) {
    this.#simplify = simplify;
  }

  /** Arrays become tuples, typed arrays bytes, and whole numbers integers. */
  write(value: unknown): void {
    if (this.bytes !== this.#usual) this.#use(this.#usual);
    this.length = 0;
    this.#value(value);
  }

  #use(bytes: Buffer): void {
    this.bytes = bytes;
    this.#view = new DataView(bytes.buffer);
  }

  /** Writes a type, makes room for `size` bytes after it, and gives their place. */
  #begin(type: number, size: number): number {
    const at = this.length + 1;
    this.length = at + size;
    if (this.length > this.bytes.length) {
      const larger = Buffer.allocUnsafeSlow(Math.max(this.length + this.#usual.length, 2 * this.bytes.length));
      larger.set(this.bytes);
      this.#use(larger);
    }
    this.bytes[at - 1] = type;
    return at;
  }

  /** The same for a type that begins with an integer. */
  #beginCounted(type: number, count: number, size: number): number {
    const at = this.#begin(type, 4 + size);
    this.#view.setInt32(at, count, true);
    return at + 4;
  }

  #value(value: unknown): void {
    if (typeof value === "number") this.#number(value);
    else if (value === undefined || value === null) this.#begin(NONE, 0);
    else if (typeof value === "boolean") this.#begin(value ? TRUE : FALSE, 0);
    else if (Array.isArray(value)) {
      this.#beginCounted(TUPLE, value.length, 0);
      for (let index = 0; index < value.length; index++) this.#value(value[index]);
    } else if (typeof value === "string") {
      const size = Buffer.byteLength(value);
      const at = this.#beginCounted(TEXT, size, size);
      this.bytes.write(value, at);
    } else if (ArrayBuffer.isView(value)) {
      const at = this.#beginCounted(BYTES, value.byteLength, value.byteLength);
      this.bytes.set(new Uint8Array(value.buffer, value.byteOffset, value.byteLength), at);
    } else if (value.constructor === Object) {
      this.#begin(DICT, 0);
      for (const entry of Object.entries(value)) for (const part of entry) this.#value(part);
      this.#begin(END, 0);
    } else {
      this.#value(this.#simplify(value));
    }
  }

  #number(value: number): void {
    if (value === (value | 0)) {
      this.#beginCounted(INT, value, 0);
    } else if (Number.isSafeInteger(value)) {
      const size = Math.abs(value);
      const digits = size < DIGIT ** 3 ? 3 : 4;
      const at = this.#beginCounted(LONG, Math.sign(value) * digits, 2 * digits);
      for (let place = 0; place < digits; place++) {
        this.#view.setUint16(at + 2 * place, Math.floor(size / DIGIT ** place) % DIGIT, true);
      }
    } else {
      const at = this.#begin(FLOAT, 8);
      this.#view.setFloat64(at, value, true);
    }
  }
}
