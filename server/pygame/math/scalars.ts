import { readNumber, wrongKind } from "../rect/coordinates.js";

/** The value, or the limit that it is beyond. A limit may be infinite. */
export function clamp(value: number, min: number, max: number): number {
  for (const number of [value, min, max]) {
    if (typeof number !== "number" || Number.isNaN(number)) throw wrongKind("math.clamp", "a number", number);
  }
  return value < min ? min : Math.min(value, max);
}

/** The number that is `weight` of the way from `a` to `b`. With `do_clamp`, it stays between them. */
export function lerp(a: number, b: number, weight: number, do_clamp = true): number {
  const call = "math.lerp";
  readNumber(call, weight);
  const share = do_clamp ? Math.min(Math.max(weight, 0), 1) : weight;
  return readNumber(call, a) * (1 - share) + readNumber(call, b) * share;
}

/** Like `lerp`, but it leaves `a` and reaches `b` gently. */
export function smoothstep(a: number, b: number, weight: number): number {
  const call = "math.smoothstep";
  const share = clamp(readNumber(call, weight), 0, 1);
  return lerp(readNumber(call, a), readNumber(call, b), share * share * (3 - 2 * share));
}

/** How far the value is along the way from `a` (0) to `b` (1). */
export function invlerp(a: number, b: number, value: number): number {
  return shareOf("math.invlerp", a, b, value);
}

/** The number that lies in the second range as the value does in the first. */
export function remap(i_min: number, i_max: number, o_min: number, o_max: number, value: number): number {
  const call = "math.remap";
  return lerp(readNumber(call, o_min), readNumber(call, o_max), shareOf(call, i_min, i_max, value), false);
}

function shareOf(call: string, start: number, end: number, value: number): number {
  const span = readNumber(call, end) - readNumber(call, start);
  if (span === 0) throw new RangeError(`${call}: the two ends of the range must differ, but both are ${start}`);
  return (readNumber(call, value) - start) / span;
}
