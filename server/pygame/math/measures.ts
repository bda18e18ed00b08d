// Lengths, shares and angles, as vectors of both sizes read them.
import { readNumber } from "../rect/coordinates.js";

/** Components closer than this count as equal. */
export const EPSILON = 1e-6;
export const DEGREES_PER_RADIAN = 180 / Math.PI;

export type LengthLimits = [longest: number] | [shortest: number, longest: number];

interface Measurable {
  length(): number;
}

export function nonzeroLength(call: string, vector: Measurable): number {
  const length = vector.length();
  if (length === 0) throw new RangeError(`${call}: a vector of length zero has no direction`);
  return length;
}

export function readShare(call: string, t: number, lowest: number): void {
  if (!(t >= lowest && t <= 1)) throw new RangeError(`${call}: t must be from ${lowest} to 1, got ${t}`);
}

/** What to multiply a vector by to bring its length within the limits. */
export function clampFactor(call: string, vector: Measurable, limits: LengthLimits): number {
  const shortest = limits.length > 1 ? readNumber(call, limits[0]) : 0;
  const longest = readNumber(call, limits.at(-1));
  if (shortest < 0 || longest < shortest) {
    throw new RangeError(
      `${call}: no length is from ${shortest} to ${longest}; the limits must be 0 or more, in order`,
    );
  }
  const length = vector.length();
  if (length > longest) return longest / length;
  return length < shortest ? shortest / nonzeroLength(call, vector) : 1;
}

/** The share of a gap that one step covers: exactly 1 when it arrives. */
export function stepShare(call: string, gap: Measurable, step: number): number {
  const distance = gap.length();
  return distance <= readNumber(call, step) || distance === 0 ? 1 : step / distance;
}

/** Exact for quarter turns. */
export function cosineAndSine(call: string, degrees: number): [cos: number, sin: number] {
  const radians = (readNumber(call, degrees) % 360) / DEGREES_PER_RADIAN;
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  return degrees % 90 === 0 ? [Math.round(cos), Math.round(sin)] : [cos, sin];
}
