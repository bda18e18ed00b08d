// Sets a text of several lines: breaks it at line ends and between words, and aligns the lines.
import { FONT_LEFT } from "../constants/text.js";
import { type Setting, setLine } from "./line.js";
import type { Text } from "./render.js";
import type { Strike } from "./strike.js";

export interface Flow {
  /** In pixels, or 0 for no limit. */
  readonly wrapLength: number;
  readonly lineSize: number;
  /** One of the FONT_* constants. */
  readonly align: number;
}

/** The largest count from 1 to `most` that fits, or else 1. It doubles before it halves, to try no more than needed. */
function mostThatFit(most: number, fits: (count: number) => boolean): number {
  let [low, high] = [1, 32];
  for (; high < most && fits(high); high *= 2) low = high;
  if (high >= most && fits(most)) return most;
  for (high = Math.min(high, most); high - low > 1; ) {
    const middle = (low + high) >> 1;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** A line ends after the last blank that fits. A word that is too long by itself is cut. */
function wrap(paragraph: string, fits: (line: string) => boolean): string[] {
  const characters = [...paragraph];
  const lines: string[] = [];
  let start = 0;
  do {
    const first = (count: number): string[] => characters.slice(start, start + count);
    let count = mostThatFit(characters.length - start, (tried) => fits(first(tried).join("")));
    if (start + count < characters.length)
      count = first(count).findLastIndex((one) => " \t".includes(one)) + 1 || count;
    lines.push(first(count).join(""));
    start += count;
  } while (start < characters.length);
  return lines;
}

export function setParagraphs(strike: Strike, characters: string, setting: Setting, flow: Flow): Text {
  const { wrapLength, lineSize, align } = flow;
  const set = (line: string): Text => setLine(strike, line, setting);
  const lines = characters
    .replace(/\r?\n$/, "")
    .split(/\r?\n/)
    .flatMap((paragraph) => (wrapLength > 0 ? wrap(paragraph, (line) => set(line).width <= wrapLength) : paragraph))
    .map(set);
  const widest = lines.reduce((most, line) => Math.max(most, line.width), 0);
  const shrinks = lines.length === 1 && align === FONT_LEFT;
  const width = wrapLength === 0 ? widest : shrinks ? Math.min(widest, wrapLength) : wrapLength;
  const tallest = lines.reduce((most, line) => Math.max(most, line.height), lineSize);
  const placed = lines.map(({ corners, bars, width: own }, index) => {
    const shift = [Math.max(0, ((width * align) >> 1) - ((own * align) >> 1)), index * lineSize];
    return {
      corners: corners.map((value, at) => value + shift[at % 2]),
      bars: bars.map((bar) => ({ ...bar, x: bar.x + shift[0], y: bar.y + shift[1] })),
    };
  });
  return {
    width,
    height: tallest + (lines.length - 1) * lineSize,
    glyphs: lines.flatMap((line) => line.glyphs),
    corners: placed.flatMap((line) => line.corners),
    bars: placed.flatMap((line) => line.bars),
  };
}
