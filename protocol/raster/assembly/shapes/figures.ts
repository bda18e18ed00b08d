// `Op.smoothLines` and its variants: shapes that can blend.
import { Pen, Variant } from "../../codes";
import { areaHeight, areaWidth, areaX, areaY, targetAt, targetDepth, variantOf, word, wordCount } from "../command";
import { storePixel } from "../pixels";
import { thinLine } from "./lines";
import { oval, smoothOval } from "./ovals";
import { block, noteInk, startShape } from "./pen";
import { fillPolygon } from "./polygon";
import { smoothLines } from "./smooth-lines";
import { PEN, startTinting } from "./tint";

const WITH_END = 8;
const FIRST_POINT = 9;

function boxes(): void {
  for (let at = FIRST_POINT; at + 3 < wordCount; at += 4) block(word(at), word(at + 1), word(at + 2), word(at + 3));
}

function path(): void {
  for (let at = FIRST_POINT; at + 3 < wordCount; at += 2) {
    thinLine(word(at), word(at + 1), word(at + 2), word(at + 3), at + 4 === wordCount && word(WITH_END) !== 0);
  }
}

function plots(): void {
  const rowLength = max(<u32>word(5), 1);
  let index: u32 = 0;
  let value: u32 = 0;
  for (let at = FIRST_POINT; at + 1 < wordCount; at += 2) {
    index += word(at);
    value ^= word(at + 1);
    const x = index % rowLength;
    const y = index / rowLength;
    if (x - areaX() >= <u32>areaWidth() || y - areaY() >= <u32>areaHeight()) continue;
    noteInk(x, y, x, y);
    storePixel(targetAt(x, y), targetDepth, value);
  }
}

export function figure(): void {
  const variant = variantOf(word(PEN));
  const smooth = variant === Variant.none || variant === Variant.smoothOval;
  if (smooth || !(word(PEN) & Pen.solid)) {
    startShape(true);
    startTinting();
  }
  if (variant === Variant.none) smoothLines();
  else if (variant === Variant.boxes) boxes();
  else if (variant === Variant.path) path();
  else if (variant === Variant.polygon || variant === Variant.aroundPolygon) fillPolygon(FIRST_POINT, variant);
  else if (variant === Variant.oval) oval();
  else if (variant === Variant.smoothOval) smoothOval();
  else if (variant === Variant.plots) plots();
}
