import fc from "fast-check";
import { expect } from "vitest";

/** Damage may be refused, but only by a check: a TypeError or RangeError would be an accident. */
export function survivesDamage(files, decode) {
  const changes = fc.array(fc.tuple(fc.oneof(fc.nat(70), fc.nat(2000)), fc.nat(255)), { minLength: 1, maxLength: 5 });
  const outcomes = new Set();
  const property = fc.property(fc.constantFrom(...files), changes, fc.nat(6), (original, bytes, cut) => {
    const file = Buffer.from(original.subarray(0, original.length - cut * cut));
    for (const [at, value] of bytes) file[at % file.length] = value;
    try {
      decode(file);
      outcomes.add("read");
    } catch (error) {
      expect(error.constructor, error.stack).toBe(Error);
      outcomes.add("refused");
    }
  });
  fc.assert(property, { seed: 5, numRuns: 500 });
  expect(outcomes.size).toBe(2);
}
