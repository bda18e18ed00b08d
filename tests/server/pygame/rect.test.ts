import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { Rect, Vector2 } from "../../../server/index.js";
import { replay } from "./recorded/geometry.js";

describe("making a Rect", () => {
  test.each([
    ["four numbers", [1, 2, 3, 4]],
    ["fractions, which are cut towards zero", [1.9, 2.5, 3.1, 4.99]],
    ["a position and a size", [new Vector2(1, 2), [3, 4]]],
    ["an array", [[1, 2, 3, 4]]],
    ["a typed array", [Int16Array.of(1, 2, 3, 4)]],
    ["another Rect", [new Rect(1, 2, 3, 4)]],
    ["an object with a rect, whatever its own length", [{ rect: [1, 2, 3, 4], length: 4 }]],
    ["an object with a rect method", [{ rect: () => new Rect(1, 2, 3, 4) }]],
  ])("takes %s", (_, args) => {
    expect([...new Rect(...args)]).toEqual([1, 2, 3, 4]);
  });

  test("bad input is refused with the name of the call, and changes nothing", () => {
    const cycle = {};
    cycle.rect = cycle;
    const rect = new Rect(1, 2, 3, 4);
    expect(() => new Rect(1, 2, 3)).toThrow(/^Rect: expected a Rect/);
    expect(() => rect.union_ip(cycle)).toThrow(/^Rect.union_ip: expected a Rect/);
    expect(() => rect.move_ip(5, Number.NaN)).toThrow("Rect.move_ip: expected a finite number, got NaN");
    expect(() => Object.assign(rect, { center: [5, "6"] })).toThrow(/^Rect.center: /);
    expect(() => rect.unionall_ip([[0, 0, 9, 9], null])).toThrow(TypeError);
    expect(() => rect.collidedict({})).toThrow(/expected a Map/);
    expect([...rect]).toEqual([1, 2, 3, 4]);
  });

  test("numbers beyond 32 bits saturate", () => {
    expect(new Rect(-1e12, 1e12, 0, 0).topleft).toEqual([-(2 ** 31), 2 ** 31 - 1]);
  });
});

test("x, y, w, h and the indexes are the same four whole numbers", () => {
  const rect = new Rect(0, 0, 0, 0);
  Object.assign(rect, { x: -1.5, y: 2.5, w: 30, 3: 40 });
  expect([rect[0], rect.top, rect.width, rect.h]).toEqual([-1, 2, 30, 40]);
});

test("positions move the rectangle, and sizes leave its top left corner in place", () => {
  const rect = new Rect(0, 0, 5, 8);
  rect.center = [10, 10];
  expect([rect.topleft, rect.bottomright, rect.midtop, rect.midleft]).toEqual([
    [8, 6],
    [13, 14],
    [10, 6],
    [8, 10],
  ]);
  rect.size = [1, 2];
  expect([...rect]).toEqual([8, 6, 1, 2]);
});

test("a copy is equal but independent", () => {
  const rect = new Rect(1, 2, 3, 4);
  const copy = rect.copy();
  expect(copy.equals(rect)).toBe(true);
  copy.update(5, 6, 7, 8);
  expect([copy.equals(rect), [...rect]]).toEqual([false, [1, 2, 3, 4]]);
});

test("it prints and saves as its four numbers", () => {
  const rect = new Rect(1, 2, 3, 4);
  expect([`${rect}`, inspect(rect), JSON.stringify(rect)]).toEqual(["<rect(1, 2, 3, 4)>", `${rect}`, "[1,2,3,4]"]);
});

test("move, inflate, clamp, clip and union leave the receiver as it was", () => {
  const rect = new Rect(0, 0, 5, 5);
  expect([...rect.move([2, -3])]).toEqual([2, -3, 5, 5]);
  expect([...rect.inflate(-3, 3)]).toEqual([1, -1, 2, 8]);
  expect([...rect.clamp(10, 10, 20, 3)]).toEqual([10, 9, 5, 5]);
  expect([...rect.clip(3, -2, 9, 4)]).toEqual([3, 0, 2, 2]);
  expect([...rect.union(8, -1, 1, 1)]).toEqual([0, -1, 9, 6]);
  expect([...rect]).toEqual([0, 0, 5, 5]);
});

describe("collisions", () => {
  const rect = new Rect(10, 10, 5, 5);

  test("a point at right or bottom is outside", () => {
    const points = [
      [10, 10],
      [14, 14],
      [15, 12],
      [12, 15],
    ];
    expect(points.map((point) => rect.collidepoint(point))).toEqual([true, true, false, false]);
  });

  test("touching and empty rectangles do not collide, and negative sizes run backwards", () => {
    const others = [
      [15, 10, 5, 5],
      [12, 12, 0, 2],
      [17, 17, -3, -3],
      [14, 14, 1, 1],
    ];
    expect([rect.collidelist(others), rect.collidelistall(others)]).toEqual([2, [2, 3]]);
  });

  test("collidedictall takes a Map and returns key and value pairs", () => {
    const near = [12, 12, 1, 1];
    const dict = new Map([
      [[0, 0, 1, 1], "far"],
      [near, "near"],
    ]);
    expect(rect.collidedictall(dict)).toEqual([[near, "near"]]);
    expect(rect.collidedict(new Map([["near", near]]), true)).toEqual(["near", near]);
    expect(rect.collidedict(new Map())).toBeNull();
  });
});

test("fit gives pygame's rectangles", () => {
  replay("Rect.fit", (rect, bounds) => new Rect(rect).fit(bounds));
});

test("clipline gives pygame's ends", () => {
  replay("Rect.clipline", (rect, start, end) => new Rect(rect).clipline(start, end));
});
