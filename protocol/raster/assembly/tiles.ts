// Finds where two bitmaps of the same shape differ, in tiles of 16 by 16 pixels.

const TILE = 16;

/** Sets one byte a tile in `marks`, row by row: 1 where the bitmaps differ, else 0. Returns how many differ. */
export function compareTiles(a: usize, b: usize, pitch: i32, depth: i32, width: i32, height: i32, marks: usize): i32 {
  const rowBytes = width * depth;
  const lanes = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  let count = 0;
  for (let top = 0; top < height; top += TILE) {
    const bandEnd = min(top + TILE, height) * pitch;
    for (let left = 0; left < rowBytes; left += TILE * depth) {
      const right = min(left + TILE * depth, rowBytes);
      let differences = i32x4.splat(0);
      if (right - left === 64) {
        for (let at = top * pitch + left; at < bandEnd; at += pitch) {
          const first = v128.or(unlike(a + at, b + at), unlike(a + at + 16, b + at + 16));
          const second = v128.or(unlike(a + at + 32, b + at + 32), unlike(a + at + 48, b + at + 48));
          differences = v128.or(differences, v128.or(first, second));
        }
      } else {
        for (let column = left; column < right; column += 16) {
          const inside = i8x16.lt_s(lanes, i8x16.splat(i8(min(right - column, 16))));
          for (let at = top * pitch + column; at < bandEnd; at += pitch) {
            differences = v128.or(differences, v128.and(unlike(a + at, b + at), inside));
          }
        }
      }
      const differs = i32(v128.any_true(differences));
      store<u8>(marks++, differs);
      count += differs;
    }
  }
  return count;
}

function unlike(a: usize, b: usize): v128 {
  return v128.xor(v128.load(a), v128.load(b));
}
