// Glyphs in their places. Games set text every frame, so they are numbers in one array that is used again.

/** The numbers of one glyph. The first four are HarfBuzz's: lengths in 64ths of a pixel, with y upwards. */
export const Field = { advanceX: 0, advanceY: 1, offsetX: 2, offsetY: 3, index: 4, count: 5 } as const;

export class Run {
  values = new Int32Array(0);
  /** In glyphs. */
  length = 0;

  /** Makes room for this many glyphs, whose numbers are then anything. */
  resize(length: number): Int32Array {
    this.length = length;
    if (this.values.length < length * Field.count) this.values = new Int32Array(2 * length * Field.count);
    return this.values;
  }
}
