// Columns become rows, four by four pixels at a time.
import { areaWidth, sourcePitch, targetDepth, targetPitch, word } from "../command";
import { loadFour, storeFour } from "../pixels";
import { endRow, firstColumn, firstRow, rowOfResult, rowOfSource, sourceHeight, sourceWidth } from "./frame";

function lows(a: v128, b: v128): v128 {
  return v128.shuffle<u64>(a, b, 0, 2);
}

function highs(a: v128, b: v128): v128 {
  return v128.shuffle<u64>(a, b, 1, 3);
}

function turnRows(depth: i32): void {
  const clockwise = word(13) !== 0;
  const down = clockwise ? -sourcePitch : sourcePitch;
  const next = clockwise ? targetPitch : -targetPitch;
  const firstSource = rowOfSource(clockwise ? sourceHeight() - 1 - firstColumn() : firstColumn());
  const end = clockwise ? endRow() : sourceWidth() - firstRow();
  for (let column = clockwise ? firstRow() : sourceWidth() - endRow(); column < end; column += 4) {
    const rows = end - column;
    let from = firstSource + column * depth;
    let to = inline.always(rowOfResult(clockwise ? column : sourceWidth() - 1 - column));
    const stop = to + areaWidth() * depth;
    for (let left = areaWidth(); left > 0; left -= 4, from += 4 * down, to += 4 * depth) {
      const a = inline.always(loadFour(from, depth));
      const b = left > 1 ? inline.always(loadFour(from + down, depth)) : a;
      const c = left > 2 ? inline.always(loadFour(from + 2 * down, depth)) : a;
      const d = left > 3 ? inline.always(loadFour(from + 3 * down, depth)) : a;
      const abLow = v128.shuffle<u32>(a, b, 0, 4, 1, 5);
      const cdLow = v128.shuffle<u32>(c, d, 0, 4, 1, 5);
      const abHigh = v128.shuffle<u32>(a, b, 2, 6, 3, 7);
      const cdHigh = v128.shuffle<u32>(c, d, 2, 6, 3, 7);
      inline.always(storeFour(stop, to, depth, lows(abLow, cdLow)));
      if (rows > 1) inline.always(storeFour(stop + next, to + next, depth, highs(abLow, cdLow)));
      if (rows > 2) inline.always(storeFour(stop + 2 * next, to + 2 * next, depth, lows(abHigh, cdHigh)));
      if (rows > 3) inline.always(storeFour(stop + 3 * next, to + 3 * next, depth, highs(abHigh, cdHigh)));
    }
  }
}

export function quarterTurn(): void {
  if (targetDepth === 4) inline.always(turnRows(4));
  else if (targetDepth === 1) inline.always(turnRows(1));
  else turnRows(targetDepth);
}
