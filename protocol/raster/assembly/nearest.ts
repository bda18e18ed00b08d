// The palette entry nearest to a colour. Searching is slow, so answers are remembered for as long as the palette
// stays the same. They are exact, which keeps a command's result independent of what ran before it.

/** More slots help photographs; fewer are quicker to forget when a palette is animated. */
const SLOT_BITS = 14;
/** Each holds 0xIIRRGGBB, a colour and its index. */
const slots: usize = memory.data(4 << SLOT_BITS, 16);
const palette: usize = memory.data(1024, 16);

function slotOf(rgb: u32): usize {
  return slots + (((rgb * 0x9e3779b1) >>> (32 - SLOT_BITS)) << 2);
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

/** Chooses the palette that `nearestIndex` answers for. */
export function choosePalette(entries: usize): void {
  let changes = i32x4.splat(0);
  for (let offset: usize = 0; offset < 1024; offset += 16) {
    const colors = v128.and(v128.load(entries + offset), i32x4.splat(0xffffff));
    changes = v128.or(changes, v128.xor(colors, v128.load(palette + offset)));
    v128.store(palette + offset, colors);
  }
  if (!v128.any_true(changes)) return;
  // An empty slot reads as black, which is only ever looked for in its own slot.
  memory.fill(slots, 0, 4 << SLOT_BITS);
  store<u32>(slotOf(0), search(0) << 24);
}

export function nearestIndex(color: u32): u32 {
  const rgb = color & 0xffffff;
  const slot = slotOf(rgb);
  const known = load<u32>(slot);
  if ((known & 0xffffff) === rgb) return known >>> 24;
  const index = search(rgb);
  store<u32>(slot, (index << 24) | rgb);
  return index;
}
