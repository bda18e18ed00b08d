import { describe, expect, test } from "vitest";
import { SRCALPHA, Surface, transform } from "../../../server/index.js";
import { levels, noise, plain, replay, within } from "./recorded/geometry.js";

describe("beside pygame", () => {
  const call =
    (name) =>
    (source, ...args) =>
      transform[name](noise(...source), ...args);

  test.each(["scale", "rotate", "rotozoom"])("%s gives the same size and pixels", (name) => {
    replay(`transform.${name}`, call(name));
  });

  test("smoothscale gives the same pixels when it enlarges", () => {
    replay("transform.smoothscale larger", call("smoothscale"));
  });

  test("smoothscale is close when it shrinks, where pygame's loses a level or so on each axis", () => {
    replay("transform.smoothscale", call("smoothscale"), within(3));
  });
});

test.each([8, 16, 24, 32])("smoothscale keeps a flat colour and the depth of %i bits", (depth) => {
  const flat = new Surface([23, 11], 0, depth);
  flat.fill("white");
  const scaled = transform.smoothscale(flat, [7, 30]);
  expect([scaled.get_bitsize(), new Set(levels(scaled))]).toEqual([depth, new Set(levels(flat))]);
});

describe("a destination surface", () => {
  const source = noise(5, 4, 3);
  const calls = [
    ["scale", [[10, 8]]],
    ["smoothscale", [[10, 8]]],
    ["scale2x", []],
  ];

  test.each(calls)("of %s is filled and returned, and may be a subsurface", (name, args) => {
    const sheet = new Surface([14, 12], SRCALPHA, 32);
    const part = sheet.subsurface([3, 2, 10, 8]);
    expect(transform[name](source, ...args, part)).toBe(part);
    expect(plain(part)).toEqual(plain(transform[name](source, ...args)));
    part.fill([0, 0, 0, 0]);
    expect(new Set(levels(sheet))).toEqual(new Set([0]));
  });

  test("may hold the source", () => {
    const sheet = noise(10, 8, 5);
    const expected = transform.scale(sheet.subsurface([2, 2, 5, 4]), [10, 8]);
    expect(plain(transform.scale(sheet.subsurface([2, 2, 5, 4]), [10, 8], sheet))).toEqual(plain(expected));
  });

  test("may have another format", () => {
    const expected = transform.scale(source, [10, 8]).convert(24);
    expect(plain(transform.scale(source, [10, 8], new Surface([10, 8], 0, 24)))).toEqual(plain(expected));
  });

  test("must have the size of the result", () => {
    expect(() => transform.scale2x(source, source)).toThrow("transform.scale2x: the destination is 5x4, not 10x8");
  });
});

describe("the corners that a rotation uncovers", () => {
  test("take the top left pixel without its alpha", () => {
    const source = noise(9, 9, 2);
    expect(transform.rotate(source, 45).get_at([0, 0])).toEqual([...source.get_at([0, 0]).slice(0, 3), 0]);
  });

  test("take the colour key, which the result keeps along with the palette", () => {
    const source = new Surface([9, 9], 0, 8);
    source.set_palette([
      [1, 2, 3],
      [4, 5, 6],
    ]);
    source.set_colorkey(1);
    const turned = transform.rotate(source, 45);
    expect([turned.get_at([0, 0]), turned.get_colorkey()]).toEqual([
      [4, 5, 6, 255],
      [4, 5, 6, 255],
    ]);
  });
});

test("rotozoom always gives 32 bits, where a narrower source's key has become alpha", () => {
  const source = new Surface([8, 8], 0, 8);
  source.set_colorkey("black");
  const zoomed = transform.rotozoom(source, 0, 2);
  expect([zoomed.get_bitsize(), zoomed.get_size(), zoomed.get_at([8, 8])[3]]).toEqual([32, [16, 16], 0]);
});

test("empty surfaces and sizes are harmless", () => {
  const empty = new Surface([0, 3], 0, 32);
  const results = [transform.flip(empty, true, true), transform.rotate(empty, 90), transform.rotozoom(empty, 5, 2)];
  expect(results.map((result) => result.get_size())).toEqual([
    [0, 3],
    [3, 0],
    [0, 0],
  ]);
  expect(levels(transform.scale(empty, [1, 1]))).toEqual([0, 0, 0, 255]);
  expect(transform.smoothscale(noise(2, 2, 1), [0, 5]).get_size()).toEqual([0, 5]);
});

test("bad input is refused with the name of the call", () => {
  const source = noise(4, 4, 1);
  expect(() => transform.scale(source, [-1, 4])).toThrow(/^transform.scale: .*negative/);
  expect(() => transform.smoothscale(source, [1e6, 4])).toThrow(/^transform.smoothscale: .*over the limit/);
  expect(() => transform.rotozoom(source, 10, 1e9)).toThrow(/^transform.rotozoom: .*over the limit/);
  expect(() => transform.rotate(source, Number.NaN)).toThrow(/^transform.rotate: expected a finite number/);
});
