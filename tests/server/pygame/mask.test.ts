import { expect, test } from "vitest";
import { Mask, mask, SRCALPHA, Surface } from "../../../server/index.js";
import { levels, noise, replay } from "./recorded/geometry.js";

test("masks are made, met and combined as pygame's are", () => {
  replay("mask", (first, second, threshold, offset, size) => {
    const [a, b] = [first, second].map((source) => mask.from_surface(noise(...source), threshold));
    const [joined, erased, inverted] = [a.copy(), a.copy(), a.copy()];
    joined.draw(b, offset);
    erased.erase(b, offset);
    inverted.invert();
    const met = [a.overlap(b, offset), a.overlap_area(b, offset), a.overlap_mask(b, offset)];
    const near = mask.from_threshold(noise(...first), [90, 150, 120], [100, 90, 80]);
    return [a, a.count(), ...met, joined, erased, inverted, a.scale(size), a.centroid(), a.to_surface(), near];
  });
});

test("outlines and regions are pygame's", () => {
  replay("mask regions", (source, threshold) => {
    const a = mask.from_surface(noise(...source), threshold);
    const components = [a.connected_components(3), a.connected_component(), a.connected_component([0, 0])];
    return [a.outline(), a.outline(3), a.get_bounding_rects(), ...components];
  });
});

test("convolutions, angles and paintings are pygame's", () => {
  replay("mask convolutions", (first, second, offset) => {
    const [a, b] = [first, second].map((source) => mask.from_surface(noise(...source), 200));
    const brushes = { setsurface: noise(7, 5, 4), setcolor: "red", unsetcolor: null };
    const painted = a.to_surface({ surface: noise(20, 9, 3), ...brushes, dest: offset });
    return [a.convolve(b), a.convolve(b, new Mask([40, 9]), offset), Math.round(a.angle() * 1000) || 0, painted];
  });
});

test.each([8, 16, 24])("an area of a mask is painted on %i bits from a surface of another depth", (depth) => {
  const bits = new Mask([4, 1]);
  bits.set_at([2, 0]);
  const [surface, unsetsurface] = [new Surface([9, 9], 0, depth).subsurface([3, 3, 4, 1]), new Surface([2, 1], 0, 32)];
  unsetsurface.fill("blue");
  bits.to_surface({ surface, unsetsurface, setcolor: "red", unsetcolor: "white", dest: [1, 0], area: [1, 0, 9, 9] });
  const expected = ["black", "blue", "red", "white"].map((color) => surface.map_rgb(color));
  expect([0, 1, 2, 3].map((x) => surface.get_at_mapped([x, 0]))).toEqual(expected);
});

test.each([8, 16, 24, 32])("at %i bits, all but the colour key of a subsurface is solid", (depth) => {
  const sheet = new Surface([6, 4], 0, depth);
  sheet.fill("white", [3, 1, 2, 1]);
  const part = sheet.subsurface([2, 1, 3, 2]);
  expect(mask.from_surface(part).count()).toBe(6);
  part.set_colorkey("black");
  expect(levels(mask.from_surface(part))).toEqual([0, 1, 1, 0, 0, 0]);
});

test.each([16, 32])("at %i bits, pixels whose alpha is above the threshold are solid", (depth) => {
  const ramp = new Surface([256, 1], SRCALPHA, depth);
  for (let x = 0; x < 256; x++) ramp.set_at([x, 0], [255, 255, 255, x]);
  for (const threshold of [-1, 0, 16, 17, 127, 254, 255]) {
    const expected = Array.from({ length: 256 }, (_, x) => Number(ramp.get_at([x, 0])[3] > threshold));
    expect(levels(mask.from_surface(ramp, threshold)), `${threshold}`).toEqual(expected);
  }
});

test("from_threshold can compare with another surface", () => {
  const before = noise(3, 1, 4);
  const after = before.copy();
  after.fill([9, 9, 9], [1, 0, 1, 1]);
  expect(levels(mask.from_threshold(after, "black", [1, 1, 1], before))).toEqual([1, 0, 1]);
});

test("a mask can be drawn onto itself", () => {
  const bits = new Mask([1, 4]);
  bits.set_at([0, 0]);
  bits.draw(bits, [0, 1]);
  expect(levels(bits)).toEqual([1, 1, 0, 0]);
});

test("far offsets and empty masks overlap nothing", () => {
  const full = new Mask([40, 3], { fill: true });
  expect([full.count(), full.overlap(full, [2e9, 0]), full.overlap_area(full, [-2e9, 0])]).toEqual([120, null, 0]);
  const dotted = new Mask([70, 1]);
  dotted.set_at([0, 0]);
  expect(full.convolve(dotted, null, [2 ** 31 - 1, 0]).count()).toBe(0);
  expect(new Mask([0, 0], true).overlap(full, [-1, -1])).toBeNull();
});

test("bad input is refused with the name of the call", () => {
  const bits = new Mask([2, 2]);
  expect(() => bits.get_at([2, 0])).toThrow("Mask.get_at: 2, 0 is outside the 2x2 mask");
  expect(() => bits.overlap(new Surface([1, 1]), [0, 0])).toThrow(/^Mask.overlap: expected a Mask/);
  expect(() => bits.to_surface({ color: "red" })).toThrow(/no option "color"/);
  expect(() => new Mask([-1, 2])).toThrow(RangeError);
  expect(() => new Mask([1e6, 1e6])).toThrow(/over the limit/);
});
