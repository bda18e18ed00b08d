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

test.each([
  ["Firefox", "Firefox/153", 6, 1, 120, 10],
  ["Firefox with a fine wheel", "Firefox/153", 1.5, 1, 30, 3],
  ["WebKitGTK", "Safari/605", 81, 0, 120, 10],
  ["Safari", "Safari/605", 4.000244140625, 0, 12, 10],
  ["Safari with a trackpad", "Safari/605", 40, 0, 120, 4],
  ["Chrome set to one line a notch", "Chrome/156", 100 / 3, 0, 120, 10],
  ["Chrome under remote control", "Chrome/156", 17, 0, 120, 2],
])("ten steps in %s", (_, userAgent, delta, deltaMode, wheelDelta, notches) => {
  const axis = new WheelAxis(userAgent);
  const steps = Array.from({ length: 10 }, () => axis.notches(delta, deltaMode, 1, wheelDelta));
  expect(steps.reduce((sum, step) => sum + step)).toBe(notches);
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
