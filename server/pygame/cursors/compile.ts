import { readItems, wrongKind } from "../arguments.js";

const CALL = "cursors.compile";

/**
 * Turns rows of letters into the data and mask of a cursor. Rows are equally long, a multiple of 8, and every letter
 * but `black`, `white` and `xor`, which inverts the screen, is clear.
 */
export function compile(
  strings: Iterable<string>,
  black = "X",
  white = ".",
  xor: string | null = null,
): [data: number[], mask: number[]] {
  for (const letter of [black, white, xor ?? black]) {
    if (typeof letter !== "string" || [...letter].length !== 1) throw wrongKind(CALL, "a single letter", letter);
  }
  const rows = readItems(CALL, "a list of strings", strings).map((row) => {
    if (typeof row !== "string") throw wrongKind(CALL, "a string for each row", row);
    return [...row];
  });
  const width = rows[0]?.length ?? 0;
  if (width === 0 || width % 8 !== 0) throw new RangeError(`${CALL}: the width must be a multiple of 8, not ${width}`);
  const uneven = rows.findIndex((row) => row.length !== width);
  if (uneven >= 0) {
    throw new RangeError(`${CALL}: row ${uneven + 1} has ${rows[uneven].length} letters, and the first has ${width}`);
  }
  const letters = rows.flat();
  const pack = (...set: string[]): number[] =>
    Array.from({ length: letters.length / 8 }, (_, byte) =>
      letters.slice(byte * 8, byte * 8 + 8).reduce((bits, letter) => (bits << 1) | Number(set.includes(letter)), 0),
    );
  return [pack(black, xor ?? black), pack(black, white)];
}
