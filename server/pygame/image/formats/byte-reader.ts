/** Reads a file from front to back. Reading past the end throws, so no decoder has to check for it. */
export class ByteReader {
  position = 0;

  constructor(
    readonly bytes: Uint8Array,
    readonly order: "little" | "big" = "little",
  ) {}

  get remaining(): number {
    return this.bytes.length - this.position;
  }

  /** Throws unless this many bytes are left. Decoders ask for the least that could hold a picture before making it. */
  expect(length: number): void {
    if (length < 0 || length > this.remaining) throw new Error("the file is truncated");
  }

  skip(length: number): this {
    this.expect(length);
    this.position += length;
    return this;
  }

  /** The next bytes, as a view. */
  take(length: number): Uint8Array {
    this.skip(length);
    return this.bytes.subarray(this.position - length, this.position);
  }

  /** The same, but fewer where the file ends first. */
  takeUpTo(length: number): Uint8Array {
    return this.take(Math.min(length, this.remaining));
  }

  /** The next few bytes as letters, such as the name of a chunk. */
  tag(length: number): string {
    return String.fromCharCode(...this.take(length));
  }

  u8(): number {
    this.expect(1);
    return this.bytes[this.position++];
  }

  u16(): number {
    return this.order === "little" ? this.u8() | (this.u8() << 8) : (this.u8() << 8) | this.u8();
  }

  u32(): number {
    return this.order === "little" ? this.u16() + this.u16() * 0x10000 : this.u16() * 0x10000 + this.u16();
  }
}
