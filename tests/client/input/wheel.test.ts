import { expect, test } from "vitest";
import { WheelAxis } from "../../../client/input/wheel.js";

function scroll(deltas, deltaMode = 0, pixelRatio = 1) {
  const axis = new WheelAxis();
  return deltas.map((delta) => axis.notches(delta, deltaMode, pixelRatio));
}
const total = (deltas) => scroll(deltas).reduce((sum, notches) => sum + notches);

test("a notch of a wheel is one notch, in every browser's unit", () => {
  expect([scroll([100, 100, -200]), scroll([120, 360]), scroll([3, -6], 1)]).toEqual([
    [1, 1, -2],
    [1, 3],
    [1, -2],
  ]);
});

test("a notch is one notch on a zoomed page too", () => {
  expect(scroll([50, 50, -60, 100], 0, 2)).toEqual([1, 1, -1, 1]);
  expect(scroll(Array(3).fill(Math.fround(100 / 1.5)), 0, 1.5)).toEqual([1, 1, 1]);
});

test("a trackpad goes as far as a wheel for the same distance, in steps of any size", () => {
  expect([total(Array(4).fill(120)), total(Array(120).fill(4)), total(Array(8).fill(60))]).toEqual([4, 4, 4]);
});

test("a resting finger's tremor turns nothing", () => {
  expect(scroll([30, -30, 30, -30, 2, 0])).toEqual([0, 0, 0, 0, 0, 0]);
});

test("a wild fling stays within the protocol's bound, and leaves nothing owing", () => {
  expect(scroll([1_000_010, 1])).toEqual([16, 0]);
});
