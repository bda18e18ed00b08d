import fc from "fast-check";
import { describe, expect, test } from "vitest";
import pygame from "../../../server/index.js";

const { PixelArray, Surface, pixelcopy, surfarray } = pygame;
const [WIDTH, HEIGHT] = [7, 5];

/** A subsurface whose pixels all differ, so that offsets and padding count. */
function numbered(depth) {
  const surface = new Surface([WIDTH + 3, HEIGHT + 2], 0, depth).subsurface([2, 1, WIDTH, HEIGHT]);
  for (let at = 0; at < WIDTH * HEIGHT; at++) surface.set_at([at % WIDTH, Math.floor(at / WIDTH)], at + 1);
  return surface;
}

const range = (length) => Array.from({ length }, (_, index) => index);
const columnsOf = (surface) =>
  range(surface.get_width()).map((x) => range(surface.get_height()).map((y) => surface.get_at_mapped([x, y])));

function chosen(length, [start, stop, step]) {
  const ordered = range(length).slice(start, stop);
  return ordered.filter((_, index) => index % step === 0);
}

describe("PixelArray", () => {
  const slice = fc.tuple(
    fc.integer({ min: -8, max: 3 }),
    fc.integer({ min: -3, max: 8 }),
    fc.integer({ min: 1, max: 3 }),
  );
  const depth = fc.constantFrom(8, 16, 24, 32);

  test("a slice, reversed or transposed, reads and sets its own pixels and no others", () => {
    const property = fc.property(
      depth,
      slice,
      slice,
      fc.boolean(),
      fc.boolean(),
      (bits, across, down, back, turned) => {
        const surface = numbered(bits);
        const [xs, ys] = [chosen(WIDTH, across), chosen(HEIGHT, down)];
        const before = columnsOf(surface);
        let part = new PixelArray(surface).slice(across, down);
        if (back) part = part.slice([null, null, -1]);
        if (back) xs.reverse();
        expect(part.shape).toEqual([xs.length, ys.length]);
        expect(columnsOf(part.make_surface())).toEqual(xs.map((x) => ys.map((y) => before[x][y])));
        if (xs.length && ys.length) expect(part.transpose().get(ys.length - 1, 0)).toBe(before[xs[0]][ys.at(-1)]);
        (turned ? part.transpose() : part).assign(200);
        const isChosen = (x, y) => xs.includes(x) && ys.includes(y);
        expect(columnsOf(surface)).toEqual(
          before.map((column, x) => column.map((value, y) => (isChosen(x, y) ? 200 : value))),
        );
      },
    );
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test.each([8, 16, 24, 32])("of %i bits is read before it is written, and a side of 1 repeats", (bits) => {
    const surface = numbered(bits);
    const [array, before] = [new PixelArray(surface), columnsOf(surface)];
    array.assign(array.slice([null, null, -1]));
    expect(columnsOf(surface)).toEqual(before.toReversed());
    array.assign(array.slice([0, 1]));
    expect(columnsOf(surface)).toEqual(before.map(() => before.at(-1)));
    expect(() => array.assign(array.slice([0, 2]))).toThrow("the sizes 2x5 and 7x5 do not match");
  });

  // The least distances, in hundredths, at which pygame 2.1.2 takes [100, 0, 0] for black.
  test.each([
    [undefined, 22],
    [[1, 1, 1], 23],
    [[10, 0, 0], 40],
  ])("with the weights %j measures as pygame does", (weights, least) => {
    const array = new PixelArray(new Surface([2, 1]));
    array.set(0, 0, [100, 0, 0]);
    const black = new PixelArray(new Surface([2, 1]));
    for (const [distance, value] of [
      [least - 1, 0],
      [least, 0xffffff],
    ]) {
      expect(columnsOf(array.extract("black", distance / 100, weights).surface)).toEqual([[value], [0xffffff]]);
      expect(columnsOf(array.compare(black, distance / 100, weights).surface)).toEqual([[value], [0xffffff]]);
      array.slice([0, 1]).replace("black", "blue", distance / 100, weights);
      expect(array.contains("blue")).toBe(value !== 0);
    }
  });

  test("refuses what makes no sense", () => {
    const array = new PixelArray(numbered(32));
    expect(() => array.get(WIDTH, 0)).toThrow(RangeError);
    expect(() => array.extract(0, 1.5)).toThrow("from 0 to 1");
    expect(() => array.extract(0, 0, [0, 0, 0])).toThrow("not all 0");
    expect(() => array.compare(new PixelArray(numbered(16)))).toThrow("the depths 32 and 16 do not match");
  });
});

describe("pixelcopy", () => {
  test.each([8, 16, 24, 32])("takes %i bits to an array that runs backwards, and back", (bits) => {
    const surface = numbered(bits);
    const array = {
      data: new Uint32Array(WIDTH * HEIGHT),
      shape: [WIDTH, HEIGHT],
      stride: [-1, WIDTH],
      offset: WIDTH - 1,
    };
    pixelcopy.surface_to_array(array, surface);
    expect([...array.data.subarray(0, 3)]).toEqual([7, 6, 5]);
    const copy = new Surface([WIDTH, HEIGHT], 0, bits);
    pixelcopy.array_to_surface(copy, array);
    expect(columnsOf(copy)).toEqual(columnsOf(surface));
  });

  test("gives each channel, and where the key is", () => {
    const surface = new Surface([2, 1], pygame.SRCALPHA);
    surface.set_at([1, 0], [1, 2, 3, 4]);
    surface.set_colorkey([1, 2, 3]);
    const planes = [..."RGBAC"].map((kind) => {
      const data = [9, 9];
      pixelcopy.surface_to_array({ data, shape: [2, 1] }, surface, kind, 7, 8);
      return data;
    });
    expect(planes).toEqual([
      [0, 1],
      [0, 2],
      [0, 3],
      [0, 4],
      [7, 8],
    ]);
  });

  test("repeats colours and columns to fit, and says when it cannot", () => {
    const surface = new Surface([2, 2]);
    const target = { data: new Uint32Array(4), shape: [2, 2] };
    pixelcopy.map_array(
      target,
      [
        [1, 2, 3],
        [4, 5, 6],
      ],
      surface,
    );
    expect([...target.data]).toEqual([0x010203, 0x040506, 0x010203, 0x040506]);
    pixelcopy.array_to_surface(surface, [[5, 6]]);
    expect(columnsOf(surface)).toEqual([
      [5, 6],
      [5, 6],
    ]);
    expect(() =>
      pixelcopy.map_array(
        { data: [0, 0, 0], shape: [3] },
        [
          [1, 2, 3],
          [4, 5, 6],
        ],
        surface,
      ),
    ).toThrow("do not fit");
    expect(() => pixelcopy.surface_to_array({ data: new Uint8Array(4), shape: [2, 2] }, surface)).toThrow("too small");
  });
});

describe("a view", () => {
  test("of one channel or of the bytes is the pixels themselves", () => {
    const surface = new Surface([2, 2], 0, 24);
    surfarray.pixels_green(surface).set(1, 1, 9);
    surface.get_view("r").set(1, 1, 8);
    surface.get_buffer().set(surface.get_pitch() + 3, 7);
    expect(surface.get_at([1, 1])).toEqual([8, 9, 7, 255]);
    expect(surfarray.array_blue(surface).get(1, 1)).toBe(7);
  });

  test("in one row needs rows without gaps", () => {
    const surface = numbered(32);
    expect(() => surface.get_view("1")).toThrow("gaps");
    expect(surface.copy().get_view("1").get(WIDTH)).toBe(WIDTH + 1);
  });
});

describe("Surface", () => {
  test("scrolls round, or clears behind, within the clip", () => {
    const rowAfter = (dx, flag) => {
      const surface = numbered(32);
      surface.set_clip([1, 0, 4, 1]);
      surface.scroll(dx, 0, flag);
      return columnsOf(surface).map(([top]) => top);
    };
    expect(rowAfter(-5, pygame.SCROLL_REPEAT)).toEqual([1, 3, 4, 5, 2, 6, 7]);
    expect(rowAfter(1, pygame.SCROLL_ERASE)).toEqual([1, 0, 2, 3, 4, 6, 7]);
    expect(rowAfter(-9, pygame.SCROLL_ERASE)).toEqual([1, 0, 0, 0, 0, 6, 7]);
    expect(() => rowAfter(1, 5)).toThrow(RangeError);
  });

  test("fblits blends each with the one flag", () => {
    const [target, dot] = [new Surface([2, 1]), numbered(32).subsurface([2, 0, 1, 1])];
    target.fblits(
      [
        [dot, [1, 0]],
        [dot, [1, 0]],
      ],
      pygame.BLEND_ADD,
    );
    expect(columnsOf(target)).toEqual([[0], [6]]);
  });
});
