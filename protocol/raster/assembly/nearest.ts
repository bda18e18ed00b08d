// The palette entry for a colour.
//
// A search of the whole palette for each pixel is too slow, and pygame's way, cutting colours down to 8 bits first,
// ruins any palette but a colour cube. So colours are sorted into cells by their top 15 bits. A cell that holds just
// one of the palette's colours gives that; an empty one gives the entry nearest to its centre, found on first need;
// only in a crowded one is each colour looked for by itself. A colour that the palette has is therefore always found,
// and the answer never depends on what ran before.

/** Bytes of cells for each level of red, and a cache line more, lest a ramp of reds crowd into one set of the cache. */
const RED_STEP = 2 * 32 * 32 + 64;
const CELLS_BYTES = 32 * RED_STEP;
/** What a cell says: not yet known, crowded, or FOUND plus an index. */
const UNKNOWN: u8 = 0;
const CROWDED = 1;
const FOUND: u32 = 0x100;
const cells: usize = memory.data(CELLS_BYTES, 16);

/** Recent searches in crowded cells, each as 0xIIRRGGBB: a colour and its index. */
const RECENT_BITS = 10;
const recent: usize = memory.data(4 << RECENT_BITS, 16);

/** The palette that all of this is about. Its alpha is zero. */
const palette: usize = memory.data(1024, 16);
let chosen = false;

function cellOf(color: u32): usize {
  return cells + ((color >>> 19) & 31) * RED_STEP + ((color >>> 5) & 0x7c0) + ((color >>> 2) & 0x3e);
}

function slotOf(rgb: u32): usize {
  return recent + (((rgb * 0x9e3779b1) >>> (32 - RECENT_BITS)) << 2);
}

/** The lowest index among the entries at the least squared distance. */
function search(rgb: u32): u32 {
  const redBlue = i32x4.splat(rgb & 0xff00ff);
  const green = i32x4.splat((rgb >>> 8) & 0xff);
  const lowBytes = i16x8.splat(0xff);
  let indices = i32x4(0, 1, 2, 3);
  let best = i32x4.splat(i32.MAX_VALUE);
  for (let at = palette; at < palette + 1024; at += 16) {
    const entries = v128.load(at);
    const outer = i16x8.sub(v128.and(entries, lowBytes), redBlue);
    const middle = i16x8.sub(i16x8.shr_u(entries, 8), green);
    const distance = i32x4.add(i32x4.dot_i16x8_s(outer, outer), i32x4.dot_i16x8_s(middle, middle));
    best = i32x4.min_s(best, v128.or(i32x4.shl(distance, 8), indices));
    indices = i32x4.add(indices, i32x4.splat(4));
  }
  const low = min(i32x4.extract_lane(best, 0), i32x4.extract_lane(best, 1));
  return min(low, min(i32x4.extract_lane(best, 2), i32x4.extract_lane(best, 3))) & 0xff;
}

/**
 * Chooses the palette that `nearestIndex` answers for. What is known is kept for as long as its colours stay the
 * same.
 */
export function choosePalette(entries: usize): void {
  let changes = i32x4.splat(0);
  let offset: usize = 0;
  do {
    const colors = v128.and(v128.load(entries + offset), i32x4.splat(0xffffff));
    changes = v128.or(changes, v128.xor(colors, v128.load(offset, palette)));
    v128.store(offset, colors, palette);
    offset += 16;
  } while (offset < 1024);
  if (chosen && !v128.any_true(changes)) return;
  chosen = true;
  memory.fill(cells, UNKNOWN, CELLS_BYTES);
  for (let index = 0; index < 256; index++) {
    const color = load<u32>(palette + (index << 2));
    const cell = cellOf(color);
    const known = load<u16>(cell);
    if (known === UNKNOWN) store<u16>(cell, FOUND + index);
    else if (load<u32>(palette + ((known & 0xff) << 2)) !== color) store<u16>(cell, CROWDED);
  }
  // An empty slot reads as black, which is only ever looked for in its own slot.
  memory.fill(recent, 0, 4 << RECENT_BITS);
  store<u32>(slotOf(0), search(0) << 24);
}

function settle(cell: usize, rgb: u32): u32 {
  if (load<u16>(cell) === UNKNOWN) {
    store<u16>(cell, FOUND + search((rgb & 0xf8f8f8) | 0x040404));
    return load<u8>(cell);
  }
  return exactIndex(rgb);
}

/** The very nearest entry, whatever the cells say. */
export function exactIndex(rgb: u32): u32 {
  const slot = slotOf(rgb);
  if ((load<u32>(slot) & 0xffffff) !== rgb) store<u32>(slot, (search(rgb) << 24) | rgb);
  return load<u8>(slot, 3);
}

export function nearestIndex(color: u32): u32 {
  const cell = inline.always(cellOf(color));
  const known: u32 = load<u16>(cell);
  return known >= FOUND ? known - FOUND : settle(cell, color & 0xffffff);
}

/** Stores the indices for `count` colours, a byte each. Four at a time, for as long as their cells have them ready. */
export function storeIndices(to: usize, from: usize, count: i32): void {
  const end = to + count;
  while (true) {
    do {
      const colors = v128.load(from);
      // Blue and red are shifted into place and added by one multiplication.
      const outer = i32x4.dot_i16x8_s(
        v128.and(i32x4.shr_u(colors, 3), i32x4.splat(0x1f001f)),
        i32x4.splat((RED_STEP << 16) | 2),
      );
      const offsets = i32x4.add(outer, v128.and(i32x4.shr_u(colors, 5), i32x4.splat(0x7c0)));
      const first: u32 = load<u16>(i32x4.extract_lane(offsets, 0), cells);
      const second: u32 = load<u16>(i32x4.extract_lane(offsets, 1), cells);
      const third: u32 = load<u16>(i32x4.extract_lane(offsets, 2), cells);
      const fourth: u32 = load<u16>(i32x4.extract_lane(offsets, 3), cells);
      if (!(first & second & third & fourth & FOUND) || to + 4 > end) break;
      store<u32>(to, first + (second << 8) + (third << 16) + (fourth << 24) - 0x01010100);
      to += 4;
      from += 16;
    } while (to < end);
    if (to === end) return;
    store<u8>(to++, nearestIndex(load<u32>(from)));
    from += 4;
  }
}

/** The index that a blit gives a colour. */
export function blittedIndex(entries: usize, color: u32): u32 {
  choosePalette(entries);
  return nearestIndex(color);
}
