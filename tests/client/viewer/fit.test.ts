import fc from "fast-check";
import { expect, test } from "vitest";
import { place } from "../../../client/viewer/fit.js";

const picture = { width: 800, height: 600 };

test("a scale just past a whole number gives way to it", () => {
  expect(place(picture, { width: 840, height: 700 }, 1)).toEqual({
    left: 20,
    top: 50,
    ...picture,
    sharp: true,
    factor: 1,
  });
});

test("an uneven scale is a whole one with a smoothed remainder, unless it is close to 1 or below", () => {
  const placed = (height, ratio) => place(picture, { width: 1920, height }, ratio);
  expect(placed(905, 1)).toMatchObject({ height: 905, sharp: false, factor: 2 });
  expect(placed(700, 3)).toMatchObject({ height: 700, sharp: false, factor: 4 });
  expect(placed(675, 1)).toMatchObject({ height: 675, sharp: false, factor: 1 });
  expect(placed(500, 1)).toMatchObject({ height: 500, sharp: false, factor: 1 });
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
