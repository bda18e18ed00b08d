import fc from "fast-check";
import { expect, test } from "vitest";
import { place } from "../../../client/viewer/fit.js";

const picture = { width: 800, height: 600 };

test("a scale just past a whole number gives way to it", () => {
  expect(place(picture, { width: 840, height: 700 }, 1)).toEqual({ left: 20, top: 50, ...picture, sharp: true });
});

test("a small uneven scale is smoothed, and the same size on a dense screen is sharp", () => {
  const stage = { width: 1000, height: 750 };
  expect(place(picture, stage, 1)).toMatchObject({ ...stage, sharp: false });
  expect(place(picture, stage, 2)).toMatchObject({ ...stage, sharp: true });
});

test("the picture stays inside the stage, nearly fills it, and has its edges on device pixels", () => {
  const size = fc.record({ width: fc.integer({ min: 50, max: 4000 }), height: fc.integer({ min: 50, max: 4000 }) });
  const property = fc.property(size, size, fc.constantFrom(1, 1.25, 2, 2.625, 3), (picture, stage, ratio) => {
    const { left, top, width, height } = place(picture, stage, ratio);
    expect(left + width).toBeLessThanOrEqual(stage.width + 0.5);
    expect(top + height).toBeLessThanOrEqual(stage.height + 0.5);
    expect(Math.max(width / stage.width, height / stage.height)).toBeGreaterThan(0.9);
    for (const edge of [left, top, width, height]) expect(edge * ratio).toBeCloseTo(Math.round(edge * ratio));
  });
  fc.assert(property, { seed: 1 });
});
