// Pair kerning from an OpenType GPOS table. Most fonts of today have no other, and FreeType reads only the old one.
//
// The way through the table is: default script, its "kern" features, their lookups, and in each lookup the first
// subtable that knows the pair. The lookups' adjustments add up. Offsets count from the structure that holds them.

/** Font units to add between two glyphs, given by their indices. */
export type PairKerning = (left: number, right: number) => number;

const Lookup = { pair: 2, extension: 9 } as const;
const xAdvanceFlag = 4;

/** Subtables that are consulted. Real fonts have a few dozen; a corrupt one could claim billions. */
const maxSubtables = 1024;

/** The size of a value record: two bytes for each flag that is set. */
const valueBytes = (flags: number): number => (flags === 0 ? 0 : 2 * (flags & 1) + valueBytes(flags >> 1));

class Table {
  constructor(readonly bytes: Uint8Array) {}

  /** Past the end everything reads as 0, which means "none" throughout the format. */
  u16(at: number): number {
    return (this.bytes[at] << 8) | this.bytes[at + 1];
  }

  u32(at: number): number {
    return this.u16(at) * 0x10000 + this.u16(at + 2);
  }

  tag(at: number): string {
    return String.fromCharCode(...this.bytes.subarray(at, at + 4));
  }

  /** Follows the offset that `base` holds in its field at `field`. */
  follow(base: number, field: number): number {
    return base + this.u16(base + field);
  }

  /** The places of the records that follow the count at `countAt`. */
  records(countAt: number, recordBytes: number): number[] {
    const length = Math.min(this.u16(countAt), maxSubtables);
    return Array.from({ length }, (_, index) => countAt + 2 + index * recordBytes);
  }

  /** Among sorted records that follow a count, the last whose first field is at most `glyph`; -1 if there is none. */
  search(countAt: number, recordBytes: number, glyph: number): number {
    let [low, high] = [0, this.u16(countAt)];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.u16(countAt + 2 + middle * recordBytes) <= glyph) low = middle + 1;
      else high = middle;
    }
    return low === 0 ? -1 : countAt + 2 + (low - 1) * recordBytes;
  }

  /** The glyph's number in a coverage table, or -1. */
  coverageIndex(coverage: number, glyph: number): number {
    const listed = this.u16(coverage) === 1;
    const found = this.search(coverage + 2, listed ? 2 : 6, glyph);
    if (found < 0 || glyph > this.u16(listed ? found : found + 2)) return -1;
    return listed ? (found - coverage - 4) / 2 : this.u16(found + 4) + glyph - this.u16(found);
  }

  classOf(classes: number, glyph: number): number {
    if (this.u16(classes) === 1) {
      const index = glyph - this.u16(classes + 2);
      return index >= 0 && index < this.u16(classes + 4) ? this.u16(classes + 6 + index * 2) : 0;
    }
    const range = this.search(classes + 2, 6, glyph);
    return range >= 0 && glyph <= this.u16(range + 2) ? this.u16(range + 4) : 0;
  }
}

/** The change of the left glyph's advance, or undefined if this subtable does not know the pair. */
function adjustment(table: Table, subtable: number, left: number, right: number): number | undefined {
  const covered = table.coverageIndex(table.follow(subtable, 2), left);
  if (covered < 0) return undefined;
  const flags = table.u16(subtable + 4);
  const pairBytes = valueBytes(flags) + valueBytes(table.u16(subtable + 6));
  let value: number;
  if (table.u16(subtable) === 1) {
    const pair = table.search(table.follow(subtable, 10 + covered * 2), 2 + pairBytes, right);
    if (pair < 0 || table.u16(pair) !== right) return undefined;
    value = pair + 2;
  } else {
    const row = table.classOf(table.follow(subtable, 8), left);
    const column = table.classOf(table.follow(subtable, 10), right);
    value = subtable + 16 + (row * table.u16(subtable + 14) + column) * pairBytes;
  }
  return flags & xAdvanceFlag ? (table.u16(value + valueBytes(flags & (xAdvanceFlag - 1))) << 16) >> 16 : 0;
}

function kerningLookups(table: Table): number[] {
  const [scripts, features, lookups] = [table.follow(0, 4), table.follow(0, 6), table.follow(0, 8)];
  const scriptRecords = table.records(scripts, 6);
  const script = ["DFLT", "latn"].flatMap((tag) => scriptRecords.filter((record) => table.tag(record) === tag))[0];
  if (script === undefined) return [];
  const language = table.follow(scripts + table.u16(script + 4), 0);
  const indices = table
    .records(language + 4, 2)
    .map((index) => features + 2 + table.u16(index) * 6)
    .filter((feature) => table.tag(feature) === "kern")
    .flatMap((feature) => table.records(features + table.u16(feature + 4) + 2, 2).map((index) => table.u16(index)));
  return [...new Set(indices)].slice(0, maxSubtables).map((index) => table.follow(lookups, 2 + index * 2));
}

function pairSubtables(table: Table, lookup: number): number[] {
  return table.records(lookup + 4, 2).flatMap((record) => {
    const subtable = lookup + table.u16(record);
    if (table.u16(lookup) !== Lookup.extension) return table.u16(lookup) === Lookup.pair ? [subtable] : [];
    return table.u16(subtable + 2) === Lookup.pair ? [subtable + table.u32(subtable + 4)] : [];
  });
}

/** The kerning that a GPOS table describes, or undefined if it has none. */
export function readKerning(gpos: Uint8Array): PairKerning | undefined {
  const table = new Table(gpos);
  const lookups = kerningLookups(table).map((lookup) => pairSubtables(table, lookup));
  if (lookups.length === 0 || lookups.flat().length > maxSubtables) return undefined;
  return (left, right) => {
    let total = 0;
    for (const subtables of lookups) {
      let found: number | undefined;
      for (const subtable of subtables) found ??= adjustment(table, subtable, left, right);
      total += found ?? 0;
    }
    return total;
  };
}
