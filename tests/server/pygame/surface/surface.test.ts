import { inspect } from "node:util";
import { beforeEach, describe, expect, test } from "vitest";
import pygame from "../../../../server/index.js";

const { Rect, SRCALPHA, Surface, Vector2, display } = pygame;
const [BLACK, RED, WHITE] = [
  [0, 0, 0, 255],
  [255, 0, 0, 255],
  [255, 255, 255, 255],
];

function solid(color, flags = 0, depth = 32, size = [4, 4]) {
  const surface = new Surface(size, flags, depth);
  surface.fill(color);
  return surface;
}

function onBlack(source) {
  const target = solid(BLACK);
  target.blit(source, [0, 0]);
  return target.get_at([0, 0]);
}

beforeEach(() => display.set_mode([8, 8]));

describe("where the manual and pygame 2 disagree", () => {
  test("16-bit colours are read by shifting, however they are read", () => {
    const surface = solid(WHITE, 0, 16);
    const readings = [
      surface.get_at([0, 0]),
      surface.unmap_rgb(0xffff),
      onBlack(surface),
      surface.convert().get_at([0, 0]),
    ];
    expect(readings).toEqual(Array(4).fill([248, 252, 248, 255]));
  });

  test("pixel alpha overrides the alpha of the surface", () => {
    const surface = solid([255, 0, 0, 128], SRCALPHA);
    surface.set_alpha(10);
    expect(onBlack(surface)).toEqual([128, 0, 0, 255]);
  });

  test("a subsurface inherits surface alpha", () => {
    const parent = solid(RED);
    parent.set_alpha(51);
    const child = parent.subsurface(1, 1, 2, 2);
    expect([child.get_alpha(), onBlack(child)]).toEqual([51, [51, 0, 0, 255]]);
  });

  test("fill returns the area filled under a clip", () => {
    const surface = solid(BLACK);
    surface.set_clip(1, 1, 2, 2);
    expect([...surface.fill(RED)]).toEqual([1, 1, 2, 2]);
    expect([...surface.fill(RED, [2, 0, 9, 9])]).toEqual([2, 1, 1, 2]);
  });

  test("a fill that starts left of or above the surface is cropped", () => {
    const surface = solid(BLACK);
    expect([...surface.fill(RED, [-2, -1, 3, 3])]).toEqual([0, 0, 1, 2]);
    expect([surface.get_at([0, 1]), surface.get_at([1, 1]), surface.get_at([0, 2])]).toEqual([RED, BLACK, BLACK]);
  });

  test("a clip wholly outside the surface is empty", () => {
    const surface = solid(BLACK);
    surface.set_clip([9, -9, 2, 2]);
    surface.fill(RED);
    expect([surface.get_clip().size, surface.get_at([3, 0])]).toEqual([[0, 0], BLACK]);
  });

  test("with SRCALPHA and another surface, the format is that surface's", () => {
    for (const other of [new Surface([1, 1], SRCALPHA, 32, [0xff, 0xff00, 0xff0000, 0xff000000]), solid(RED, 0, 16)]) {
      expect(new Surface([1, 1], SRCALPHA, other).get_masks()).toEqual(other.get_masks());
    }
  });

  test("the default palette has 256 different colours", () => {
    expect(new Set(solid(0, 0, 8).get_palette().map(String)).size).toBe(256);
  });

  test("convert and convert_alpha keep the look of surface alpha", () => {
    const surface = solid(RED);
    surface.set_alpha(51);
    expect(surface.convert(24).get_alpha()).toBe(51);
    expect([onBlack(surface.convert()), onBlack(surface.convert_alpha())]).toEqual(Array(2).fill([51, 0, 0, 255]));
  });

  test("a surface with RLEACCEL can be blitted onto itself", () => {
    const surface = solid(BLACK);
    surface.set_at([0, 0], RED);
    surface.set_colorkey(BLACK, pygame.RLEACCEL);
    surface.blit(surface, [1, 1]);
    expect([surface.get_at([1, 1]), surface.get_at([2, 2])]).toEqual([RED, BLACK]);
    expect(surface.get_flags()).toBe(pygame.SRCCOLORKEY | pygame.RLEACCELOK);
  });

  test("sibling subsurfaces can be blitted onto each other, overlapping or not", () => {
    const parent = solid(BLACK);
    parent.set_at([0, 0], RED);
    parent.subsurface(1, 0, 3, 1).blit(parent.subsurface(0, 0, 3, 1), [0, 0]);
    expect([0, 1, 2].map((x) => parent.get_at([x, 0]))).toEqual([RED, RED, BLACK]);
  });

  test("get_colorkey gives RGBA, and get_shifts four numbers", () => {
    const surface = solid(RED);
    surface.set_colorkey(0xff0000);
    expect([surface.get_colorkey(), surface.get_shifts()]).toEqual([RED, [16, 8, 0, 0]]);
  });
});

describe("blit", () => {
  test.each([
    [[1.9, 2.9]],
    [new Vector2(1, 2)],
    [new Rect(1, 2, 0, 0)],
    [
      [
        [1, 2],
        [9, 9],
      ],
    ],
    [{ rect: [1, 2, 9, 9] }],
  ])("takes %j as a position", (position) => {
    expect([...solid(BLACK).blit(solid(RED), position)]).toEqual([1, 2, 3, 2]);
  });

  test("draws nothing from far away or from outside the source", () => {
    const target = solid(BLACK);
    for (const [position, area] of [
      [[1e12, 0]],
      [[-1e12, -1e12]],
      [
        [0, 0],
        [2 ** 31 - 1, 0, 2 ** 31 - 1, 4],
      ],
      [
        [0, 0],
        [2, 2, -2, -2],
      ],
    ]) {
      expect(target.blit(solid(RED), position, area).size).toEqual([0, 0]);
    }
    expect(target.get_at([0, 0])).toEqual(BLACK);
  });

  test("follows a change of either palette", () => {
    const [source, target] = [solid(1, 0, 8), solid(0, 0, 8)];
    source.set_palette_at(1, RED);
    expect(onBlack(source)).toEqual(RED);
    source.set_palette_at(1, [9, 9, 9]);
    expect(onBlack(source)).toEqual([9, 9, 9, 255]);
    for (const index of [7, 5]) {
      target.set_palette_at(index, [9, 9, 9]);
      target.blit(source, [0, 0]);
      expect(target.get_at_mapped([0, 0])).toBe(index);
    }
  });

  test("keeps indices between equal palettes, even if a colour is there twice", () => {
    const [source, target] = [solid(1, 0, 8), solid(0, 0, 8)];
    for (const surface of [source, target]) surface.set_palette([RED, RED]);
    target.blit(source, [0, 0]);
    expect(target.get_at_mapped([0, 0])).toBe(1);
  });

  test("onto 8 bits finds every colour that the palette has", () => {
    const greys = Array.from({ length: 256 }, (_, level) => [level, level, level]);
    const [source, target] = [solid(0, 0, 32, [256, 1]), solid(0, 0, 8, [256, 1])];
    for (const [x, grey] of greys.entries()) source.set_at([x, 0], grey);
    target.set_palette(greys);
    target.blit(source, [0, 0]);
    expect([...pygame.surfarray.array2d(target).data]).toEqual([...greys.keys()]);
  });

  test("blits does each in turn, and returns their rects unless told not to", () => {
    const target = solid(BLACK);
    const rects = target.blits([
      [solid(RED), [1, 1]],
      [solid([0, 255, 255]), [2, 2], [0, 0, 1, 1], pygame.BLEND_ADD],
    ]);
    expect(rects.map((rect) => [...rect])).toEqual([
      [1, 1, 3, 3],
      [2, 2, 1, 1],
    ]);
    expect(target.get_at([2, 2])).toEqual(WHITE);
    expect(target.blits(new Set([[solid(RED), [0, 0]]]), false)).toBeNull();
    expect(target.get_at([2, 2])).toEqual(RED);
  });
});

test("a copy has its own pixels, and the palette, key and alpha of the original", () => {
  const original = solid(3, 0, 8).subsurface(1, 1, 2, 3);
  original.set_palette_at(3, RED);
  original.set_colorkey(4);
  original.set_alpha(9);
  const copy = original.copy();
  original.fill(0);
  expect([copy.get_size(), copy.get_at([1, 2]), copy.get_alpha(), copy.get_parent()]).toEqual([[2, 3], RED, 9, null]);
  expect(copy.get_colorkey()).toEqual(original.get_colorkey());
});

test("new and converted surfaces take the format and palette of the display", () => {
  display.set_mode([8, 8], 0, 8).set_palette([[1, 2, 3]]);
  for (const surface of [new Surface([1, 1]), solid([1, 2, 3]).convert()]) {
    expect([surface.get_bitsize(), surface.get_at([0, 0])]).toEqual([8, [1, 2, 3, 255]]);
  }
});

test("get_rect assigns attributes in order", () => {
  expect([...solid(RED).get_rect({ center: [9, 9], w: 1 })]).toEqual([7, 7, 1, 4]);
});

test("get_bounding_rect leaves out the colour key", () => {
  const surface = solid(BLACK);
  surface.set_colorkey(BLACK);
  expect([...surface.get_bounding_rect()]).toEqual([0, 0, 0, 0]);
  surface.set_at([2, 1], RED);
  surface.set_at([1, 3], RED);
  expect([...surface.get_bounding_rect()]).toEqual([1, 1, 2, 3]);
});

test("surfaces without pixels can be made, copied, converted and blitted", () => {
  const empty = new Surface([0, 3]);
  expect(empty.copy().convert(8).convert_alpha().get_size()).toEqual([0, 3]);
  expect([empty.fill(RED).size, solid(RED).blit(empty, [0, 0]).size]).toEqual([
    [0, 0],
    [0, 0],
  ]);
});

test("a Surface can be subclassed, and shows nothing but its API", () => {
  class Tile extends Surface {}
  expect([Object.keys(new Tile([2, 3])), inspect(new Tile([2, 3]))]).toEqual([[], "<Surface(2x3x32)>"]);
});

test.each([
  [() => new Surface([16385, 1]), pygame.error, "Surface: 16385x1 is over the limit of 16384 pixels a side"],
  [() => new Surface([16384, 16384]), pygame.error, "over the limit of 67108864 pixels in all"],
  [() => new Surface([-1, 1]), pygame.error, "impossible"],
  [() => new Surface(4, 4), TypeError, "Surface: expected a pair of numbers"],
  [() => new Surface([1, 1], 0, 9), pygame.error, "not 9"],
  [() => new Surface([1, 1], 0, 16, [0xff0000, 0xff00, 0xff, 0]), pygame.error, "do not fit in 16 bits"],
  [() => new Surface([1, 1], 0, 32, [0xff0, 0xff, 0xff0000, 0]), pygame.error, "overlap"],
  [() => new Surface([1, 1], 0, 32, [0x5, 0xff00, 0xff0000, 0]), pygame.error, "one run"],
  [() => new Surface([1, 1], 0, 32, [0xff, 0xff00]), TypeError, "four masks"],
  [() => solid(RED).blit({}, [0, 0]), TypeError, "Surface.blit: expected a Surface"],
  [() => solid(RED).blit(solid(RED), [Number.NaN, 0]), TypeError, "Surface.blit: expected a finite number"],
  [() => solid(RED).blit(solid(RED), [0, 0], null, 99), pygame.error, "99 is not one of the BLEND_* flags"],
  [() => solid(RED).blits([solid(RED)]), TypeError, "Surface.blits: expected [source, dest"],
  [() => solid(RED).fill(RED, null, pygame.BLEND_PREMULTIPLIED), pygame.error, "for blits only"],
  [() => solid(RED).fill([0, 0, 300]), RangeError, "Surface.fill: a colour channel must be from 0 to 255"],
  [() => solid(RED).get_at([4, 0]), RangeError, "[4, 0] is outside the 4x4 surface"],
  [() => solid(RED).get_rect({ centre: [0, 0] }), TypeError, 'no attribute "centre"'],
  [() => solid(RED).subsurface(3, 3, 2, 2), RangeError, "not inside the 4x4 surface"],
  [() => solid(RED).get_palette(), pygame.error, "a 32-bit surface has no palette"],
])("%s throws", (call, kind, message) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});

test("a bad entry leaves the whole palette as it was", () => {
  const surface = solid(0, 0, 8);
  expect(() => surface.set_palette([RED, [1, 2]])).toThrow(TypeError);
  expect(surface.get_palette_at(0)).toEqual(BLACK);
});

test("converting to the display's format says what is missing when there is none", () => {
  display.quit();
  expect(() => solid(RED).convert()).toThrow(/^Surface.convert: .*set_mode/);
  expect(() => solid(RED).convert_alpha()).toThrow(/^Surface.convert_alpha: .*set_mode/);
});
