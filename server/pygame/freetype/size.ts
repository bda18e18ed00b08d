// Sizes in points, as games give them and as a face takes them.
import { wrongKind } from "../arguments.js";
import type { Size } from "../font/face/face.js";
import type { FaceInfo } from "../font/face/structs.js";

/** In points, fractions allowed: one number, or the em's width and height. 0 means none. */
export type PointSize = number | readonly [width: number, height: number];

/** In 64ths of a point. A height of 0 means the same as the width. */
export type Points = readonly [x: number, y: number];

const most = 0x7fffffff / 64;

export function readPoints(call: string, size: unknown): Points {
  const sides: unknown[] = Array.isArray(size) ? size : [size, 0];
  if (sides.length !== 2) throw wrongKind(call, "a size, or a width and a height", size);
  const [x, y] = sides.map((side) => {
    if (typeof side !== "number") throw wrongKind(call, "a size, or a width and a height", size);
    if (!(side >= 0 && side <= most)) throw new RangeError(`${call}: the size must be from 0 to ${most}, got ${side}`);
    return Math.trunc(side * 64);
  });
  if (x === 0 && y !== 0) throw new RangeError(`${call}: a size with a height must have a width`);
  return [x, y];
}

export const wholePoints = (sixtyFourths: number): number => Math.round(sixtyFourths / 64);

/** A font that has only bitmaps takes a single number for the point size of one of them, or else for its pixels. */
export function faceSize({ scalable, fixedSizes }: FaceInfo, [x, y]: Points, resolution: number): Size {
  const named =
    scalable || y !== 0 ? undefined : fixedSizes.find(({ points }) => wholePoints(points) === wholePoints(x));
  return named ? { x: named.xPpem, y: named.yPpem, resolution } : { x, y: y || x, resolution };
}
