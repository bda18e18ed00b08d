import { describe, expect, test } from "vitest";
import { draw, SRCALPHA, Surface } from "../../../server/index.js";
import { levels, plain, replay, within } from "./recorded/geometry.js";

const WHITE = [255, 255, 255];

/** One call of each function, for a surface of about 24 by 20. */
// biome-ignore format: a table, one row a line
const CALLS = [
  ["line", [[-3, 2], [30, 17], 1]],
  ["line", [[2, 22], [19, 1], 4]],
  ["lines", [true, [[1, 1], [22, 6], [9, 18]], 2]],
  ["polygon", [[[1, 1], [22, 18], [22, 1], [1, 18]]]],
  ["rect", [[2, 3, 19, 14]]],
  ["rect", [[2, 3, 19, 14], 2, 5]],
  ["circle", [[12, 10], 9]],
  ["circle", [[12, 10], 9, 2, true, false, true]],
  ["ellipse", [[1, 2, 22, 15], 3]],
  ["arc", [[1, 2, 22, 15], 0.5, 5, 2]],
  ["aaline", [[2, 5], [20, 5]]],
];

function drawn(name, args, surface = new Surface([24, 20], 0, 32)) {
  return [draw[name](surface, WHITE, ...args), surface];
}

const inked = (surface) =>
  levels(surface)
    .filter((_, at) => at % 4 === 0)
    .map((red) => (red > 127 ? 1 : 0));

describe("beside pygame", () => {
  test.each(["line", "lines", "polygon", "circle", "ellipse", "rect", "rect corners", "arc"])(
    "%s sets the same pixels and returns the same box",
    (family) => {
      replay(`draw.${family}`, (...args) => {
        const surface = new Surface([96, 96], 0, 32);
        return [draw[family.split(" ")[0]](surface, [255, 128, 1], ...args), surface];
      });
    },
  );

  test("aalines blends the same colours and alpha, but for rounding", () => {
    const run = (...args) => {
      const surface = new Surface([16, 16], SRCALPHA, 32);
      surface.fill([10, 200, 30, 90]);
      draw.aalines(surface, [250, 20, 130, 240], ...args);
      return surface;
    };
    replay("draw.aalines", run, within(1));
  });
});

describe.each(CALLS)("%s %j", (name, args) => {
  const [box, expected] = drawn(name, args);

  test("sets the same pixels at every depth", () => {
    for (const depth of [8, 15, 16, 24]) {
      expect(inked(drawn(name, args, new Surface([24, 20], 0, depth))[1]), `${depth} bits`).toEqual(inked(expected));
    }
  });

  test("draws the same on a subsurface, and nothing around it", () => {
    const sheet = new Surface([40, 40], 0, 32);
    expect(plain(drawn(name, args, sheet.subsurface([7, 9, 24, 20])))).toEqual(plain([box, expected]));
    sheet.fill("black", [7, 9, 24, 20]);
    expect(inked(sheet)).not.toContain(1);
  });

  test("under an empty clip, sets nothing and returns an empty box", () => {
    const surface = new Surface([24, 20], 0, 32);
    surface.set_clip([5, 5, 0, 0]);
    expect(drawn(name, args, surface)[0].size).toEqual([0, 0]);
    expect(inked(surface)).not.toContain(1);
  });
});

describe("far beyond the surface", () => {
  const FAR = 2e9;
  const HALF = FAR / 2;

  test.each([
    [
      "line",
      [
        [-FAR, -HALF],
        [FAR, HALF],
      ],
      [
        [-40, -20],
        [40, 20],
      ],
    ],
    ["line", [[-FAR, -HALF], [FAR, HALF], 5], [[-40, -20], [40, 20], 5]],
    [
      "aaline",
      [
        [-4e12, -1e12],
        [4e12, 1e12],
      ],
      [
        [-40, -10],
        [40, 10],
      ],
    ],
    [
      "polygon",
      [
        [
          [-FAR, -FAR],
          [FAR, FAR],
          [-FAR, FAR],
        ],
      ],
      [
        [
          [-40, -40],
          [40, 40],
          [-40, 40],
        ],
      ],
    ],
    ["rect", [[5, 5, FAR, FAR], 2, 4], [[5, 5, 90, 90], 2, 4]],
    ["circle", [[0, 0], FAR], [[0, 0], 90]],
    ["ellipse", [[-HALF, -HALF, FAR, FAR]], [[-90, -90, 180, 180]]],
    ["arc", [[-HALF, -HALF, FAR, FAR], 0, 7, 1000], [[-90, -90, 180, 180], 0, 7, 3]],
  ])("%s %j shows what a near one does", (name, far, near) => {
    expect(plain(drawn(name, far)[1])).toEqual(plain(drawn(name, near)[1]));
  });
});

test("a rounded rect of a negative size is empty", () => {
  expect([...drawn("rect", [[12, 12, -8, -8], 0, 2])[0]]).toEqual([12, 12, 0, 0]);
});

test("rect takes its radii by name too", () => {
  const box = [2, 3, 19, 14];
  expect(plain(drawn("rect", [box, { border_radius: 5 }]))).toEqual(plain(drawn("rect", [box, 0, 5])));
  expect(plain(drawn("rect", [box, 2, { border_top_right_radius: 6 }]))).toEqual(
    plain(drawn("rect", [box, 2, 0, -1, 6])),
  );
});

test.each([
  ["circle", 0],
  ["aacircle", 1],
])("%s draws the chosen quadrants of the whole, which share %i rows and columns", (name, shared) => {
  const whole = levels(drawn(name, [[12, 10], 9, 3])[1]);
  const isChosen = (pixel, x = pixel % 24, y = Math.floor(pixel / 24)) =>
    (x >= 12 && y < 10 + shared) || (x < 12 + shared && y >= 10);
  const expected = whole.map((level, at) => (at % 4 === 3 || isChosen(at >> 2) ? level : 0));
  expect(levels(drawn(name, [[12, 10], 9, 3, { draw_top_right: true, draw_bottom_left: true }])[1])).toEqual(expected);
  expect([...drawn(name, [[12, 10], 9, 0, false, true])[0]]).toEqual([3, 1, 9 + shared, 9 + shared]);
});

test.each([0, 1, 2, 5, 9, 30])("aacircle of width %i shades a pixel by its distance from the ring", (width) => {
  const reds = levels(drawn("aacircle", [[12, 10], 9, width])[1]).filter((_, at) => at % 4 === 0);
  const errors = reds.map((red, at) => {
    const distance = Math.hypot((at % 24) - 12, Math.floor(at / 24) - 10);
    const outside = Math.max(distance - 9, width ? 10 - width - distance : 0, 0);
    return Math.abs(red / 255 - Math.max(1 - outside, 0));
  });
  // Distances are measured along an axis, which on a diagonal is up to 1.4 times as far.
  expect(Math.max(...errors)).toBeLessThan(0.33);
});

test("a wide aaline is solid between its two soft edges", () => {
  const [box, surface] = drawn("aaline", [[2, 5.25], [20, 5.25], true, 3]);
  expect([...box]).toEqual([2, 4, 19, 4]);
  expect([3, 4, 5, 6, 7, 8].map((y) => surface.get_at([9, y])[0])).toEqual([0, 191, 255, 255, 63, 0]);
});

test.each([2, 3, 4])("an upright or level aaline of width %i is the line of that width", (width) => {
  for (const end of [
    [20, 5],
    [6, 17],
  ])
    expect(plain(drawn("aaline", [[6, 5], end, true, width]))).toEqual(plain(drawn("line", [[6, 5], end, width])));
});

test("flood_fill stores a pattern as it is, and with the colour that is there changes nothing", () => {
  const [surface, pattern] = [new Surface([3, 2], SRCALPHA, 32), new Surface([1, 1], SRCALPHA, 32)];
  surface.fill("red");
  expect([...draw.flood_fill(surface, "red", [1, 1])]).toEqual([1, 1, 0, 0]);
  pattern.fill([1, 2, 3, 4]);
  pattern.set_colorkey([1, 2, 3, 4]);
  draw.flood_fill(surface, pattern, [1, 1]);
  expect(surface.get_at([2, 0])).toEqual([1, 2, 3, 4]);
});

test.each([8, 16, 32])("flood_fill lays a pattern just where it would put a colour, at %i bits", (depth) => {
  const pattern = new Surface([3, 2], 0, 32);
  pattern.fill("red");
  const [patterned, colored] = [pattern, "red"].map((paint) => {
    const [, surface] = drawn("circle", [[12, 10], 9, 1], new Surface([24, 20], 0, depth));
    draw.circle(surface, "blue", [10, 10], 3);
    return [draw.flood_fill(surface, paint, [16, 10]), surface];
  });
  expect(plain(patterned)).toEqual(plain(colored));
});

test("flood_fill stops at other colours and at the clip, and can lay a pattern", () => {
  const [, surface] = drawn("line", [
    [0, 19],
    [19, 0],
  ]);
  surface.set_clip([2, 0, 30, 30]);
  expect([...draw.flood_fill(surface, "red", [3, 3])]).toEqual([2, 0, 17, 17]);
  expect(inked(surface).filter(Boolean)).toHaveLength(20 + (17 * 18) / 2);

  const pattern = new Surface([2, 1], 0, 32);
  pattern.set_at([1, 0], "blue");
  draw.flood_fill(surface, pattern, [3, 3]);
  expect([4, 5, 16].map((x) => surface.get_at([x, 3]).slice(0, 3).join())).toEqual(["0,0,0", "0,0,255", "255,255,255"]);
});

test("an arc from 0 to a full turn closes, and one of no sweep is empty", () => {
  expect([...drawn("arc", [[2, 2, 16, 16], 0, 2 * Math.PI])[0]]).toEqual([2, 2, 17, 16]);
  expect(drawn("arc", [[2, 2, 16, 16], 1, 1])[0].size).toEqual([0, 0]);
});

test("aaline shares its colour between two pixels, also at 16 bits", () => {
  const [, surface] = drawn(
    "aaline",
    [
      [0, 0.5],
      [9, 0.5],
    ],
    new Surface([10, 2], 0, 16),
  );
  expect([surface.get_at([4, 0]), surface.get_at([4, 1])]).toEqual([
    [120, 124, 120, 255],
    [120, 124, 120, 255],
  ]);
});

test("a row may cross more edges than are remembered for the next", () => {
  const box = [
    [2, 2],
    [20, 9],
    [9, 17],
  ];
  // An even number of trips along one edge changes nothing but that edge.
  const trips = Array.from({ length: 3000 }, (_, n) => (n % 2 ? box[0] : [2, 30]));
  const filled = (corners) => inked(drawn("polygon", [corners])[1]).filter((_, at) => at % 24 > 2);
  expect(filled([box[0], ...trips, ...box])).toEqual(filled([box[0], ...trips.slice(0, 2), ...box]));
  expect(filled([box[0], ...trips, ...box])).toContain(1);
});

test("a polygon may have thousands of corners", () => {
  const comb = Array.from({ length: 4000 }, (_, n) => [n % 24, n % 2 ? 19 : 0]);
  expect([...drawn("polygon", [comb])[0]]).toEqual([0, 0, 24, 20]);
});

test("bad input is refused with the name of the call, before anything is drawn", () => {
  const surface = new Surface([8, 8], 0, 32);
  expect(() => draw.lines(surface, WHITE, false, [[0, 0], [5, 5], [1]])).toThrow(/^draw.lines: expected a pair/);
  expect(() =>
    draw.polygon(surface, WHITE, [
      [0, 0],
      [5, 5],
    ]),
  ).toThrow("draw.polygon: needs at least 3 points, got 2");
  expect(() => draw.circle(surface, WHITE, [4, 4], Number.NaN)).toThrow(/^draw.circle: expected a finite number/);
  expect(() => draw.rect(surface, WHITE, [0, 0, 4, 4], { radius: 2 })).toThrow(
    /^draw.rect: there is no option "radius"/,
  );
  expect(() => draw.ellipse(null, WHITE, [0, 0, 4, 4])).toThrow(/^draw.ellipse: expected a Surface/);
  expect(inked(surface)).not.toContain(1);
});
