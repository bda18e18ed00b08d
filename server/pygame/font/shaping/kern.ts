// The old `kern` table, in Microsoft's form and in Apple's. Our HarfBuzz is built without it, and FreeType reads only
// lists of pairs. A table has subtables, whose distances add up. Apple's state machines (format 1) are left out.

/** Font units for two glyphs, given by their indices. */
export type PairKerning = (left: number, right: number) => number;

export interface KernTable {
  /** Added between the glyphs. */
  readonly along: PairKerning;
  /** Raises the right glyph and all that follow. Hardly any font has it. */
  readonly across: PairKerning | undefined;
}

/** Subtables that are consulted. Real fonts have a few. */
const maxSubtables = 64;

/** Each file remembers the kerning of 2 to this power pairs of glyphs. A pair displaces the one in its slot. */
const pairSlotBits = 12;

/** Past the end everything reads as 0. */
const u16 = (bytes: Uint8Array, at: number): number => (bytes[at] << 8) | bytes[at + 1];
const i16 = (bytes: Uint8Array, at: number): number => (u16(bytes, at) << 16) >> 16;

/** Format 0: sorted pairs. */
function listed(body: Uint8Array): PairKerning {
  return (left, right) => {
    for (let low = 0, high = Math.min(u16(body, 0), Math.floor((body.length - 8) / 6)); low < high; ) {
      const middle = (low + high) >> 1;
      const order = u16(body, 8 + 6 * middle) - left || u16(body, 10 + 6 * middle) - right;
      if (order === 0) return i16(body, 12 + 6 * middle);
      if (order < 0) low = middle + 1;
      else high = middle;
    }
    return 0;
  };
}

/** Format 2: the two glyphs' classes are offsets, whose sum leads from the subtable's start to the distance. */
function byOffsets(subtable: Uint8Array, body: Uint8Array): PairKerning {
  const classOf = (classes: number, glyph: number): number => {
    const index = glyph - u16(subtable, classes);
    return index >= 0 && index < u16(subtable, classes + 2) ? u16(subtable, classes + 4 + 2 * index) : 0;
  };
  return (left, right) => {
    const place = classOf(u16(body, 2), left) + classOf(u16(body, 4), right);
    return place < u16(body, 6) ? 0 : i16(subtable, place);
  };
}

/** Format 3: the classes pick an index into a list of distances. */
function byIndices(body: Uint8Array): PairKerning {
  const [glyphs, distances, , columns] = [u16(body, 0), ...body.subarray(2, 5)];
  const classes = 6 + 2 * distances;
  return (left, right) => {
    if (left >= glyphs || right >= glyphs) return 0;
    const index = body[classes + 2 * glyphs + body[classes + left] * columns + body[classes + glyphs + right]];
    return index < distances ? i16(body, 6 + 2 * index) : 0;
  };
}

function remembered(subtables: PairKerning[]): PairKerning {
  const slots = new Int32Array(2 << pairSlotBits).fill(-1);
  return (left, right) => {
    const pair = (left << 16) | right;
    const slot = (Math.imul(pair, 0x9e3779b1) >>> (32 - pairSlotBits)) * 2;
    if (slots[slot] !== pair) slots.set([pair, subtables.reduce((sum, one) => sum + one(left, right), 0)], slot);
    return slots[slot + 1];
  };
}

export function readKern(table: Uint8Array): KernTable {
  const apple = u16(table, 0) === 1;
  const count = Math.min(u16(table, apple ? 6 : 2), maxSubtables);
  const [along, across]: PairKerning[][] = [[], []];
  for (let index = 0, at = apple ? 8 : 4; index < count; index++) {
    const length = (apple ? u16(table, at) * 0x10000 : 0) + u16(table, at + 2);
    // The length of a long list overflows, so the last subtable takes all the rest.
    const subtable = table.subarray(at, index === count - 1 ? undefined : at + length);
    const body = subtable.subarray(apple ? 8 : 6);
    const [format, flags] = apple ? [subtable[5], subtable[4]] : [subtable[4], subtable[5]];
    const [horizontal, crossing] = apple ? [!(flags & 0xa0), flags & 0x40] : [flags & 1, flags & 4];
    const kerning = [listed(body), undefined, byOffsets(subtable, body), byIndices(body)][format];
    if (kerning && horizontal) (crossing ? across : along).push(kerning);
    at += length;
  }
  return { along: remembered(along), across: across.length > 0 ? remembered(across) : undefined };
}
