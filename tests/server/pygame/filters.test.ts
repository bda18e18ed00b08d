// The transforms that work on colours: beside pygame, and beside their definitions.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Color, SRCALPHA, Surface, transform } from "../../../server/index.js";
import { fromHsl, toHsl } from "../../../server/pygame/color/spaces.js";
import { levels, noise, plain, replay } from "./recorded/geometry.js";

describe("beside pygame", () => {
  test.each(["chop", "average_color"])("%s gives the same", (name) => {
    replay(`transform.${name}`, (source, ...args) => transform[name](noise(...source), ...args));
  });

  test("laplacian gives the same, but for the outer columns, where pygame reads beyond the row", () => {
    replay("transform.laplacian", (source) => {
      const result = transform.laplacian(noise(...source));
      for (const x of [0, source[0] - 1]) result.fill(0, [x, 0, 1, source[1]]);
      return result;
    });
  });

  test("average_surfaces gives the same", () => {
    replay("transform.average_surfaces", ([width, height, seed], count) =>
      transform.average_surfaces(Array.from({ length: count }, (_, n) => noise(width, height, seed + n))),
    );
  });

  test("threshold counts and paints the same", () => {
    replay("transform.threshold", ([width, height, seed], color, limits, behavior, withSurface, inverse) => {
      const [surface, dest, other] = [seed, 1, 2].map((each) => noise(width, height, each));
      const [searched, searchedIn] = withSurface ? [null, other] : [color, null];
      const paint = behavior === 1 ? [1, 2, 3, 4] : null;
      return [transform.threshold(dest, surface, searched, limits, paint, behavior, searchedIn, inverse), dest];
    });
  });
});

const between = (min, max) => fc.integer({ min, max });
const sources = fc.tuple(between(1, 21), between(1, 7), fc.nat(999)).map((each) => noise(...each));
const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 60 });

/** The most by which a level of `result` differs from what `expected` gives for its place. */
function worstError(result, expected) {
  const width = result.get_width();
  const wanted = Array.from({ length: width * result.get_height() }, (_, at) =>
    expected([at % width, Math.floor(at / width)]),
  ).flat();
  return Math.max(...levels(result).map((level, at) => Math.abs(level - wanted[at])));
}

describe("each colour by itself", () => {
  const gray = (r, g, b) => Math.ceil((76 * r) / 256) + Math.ceil((150 * g) / 256) + Math.ceil((29 * b) / 256);

  // biome-ignore format: a table, one row a line
  test.each([
    ["grayscale", transform.grayscale, ([r, g, b, a]) => [...Array(3).fill(gray(r, g, b)), a]],
    ["invert", transform.invert, ([r, g, b, a]) => [255 - r, 255 - g, 255 - b, a]],
    ["solid_overlay", (s) => transform.solid_overlay(s, [1, 2, 3, 4]), (own) => (own[3] ? [1, 2, 3, 4] : [0, 0, 0, 0])],
    ["keep_alpha", (s) => transform.solid_overlay(s, [1, 2, 3], null, true), (own) => (own[3] ? [1, 2, 3, own[3]] : [0, 0, 0, 0])],
    ["premul_alpha", (s) => s.premul_alpha(), ([r, g, b, a]) => [...[r, g, b].map((level) => ((level + 1) * a) >> 8), a]],
  ])("%s follows its formula", (_, call, formula) => {
    check(sources, (source) => {
      source.set_at([0, 0], [9, 8, 7, 0]);
      expect(worstError(call(source), (at) => formula(source.get_at(at)))).toBe(0);
    });
  });

  test("hsl turns the hue, scales saturation, and moves lightness towards black or white", () => {
    const change = between(-100, 100).map((percent) => percent / 100);
    check(sources, between(-360, 360), change, change, (source, hue, saturation, lightness) => {
      const expected = (at) => {
        const [r, g, b, a] = source.get_at(at);
        const [h, s, l] = toHsl([r / 255, g / 255, b / 255]);
        const changed = [
          (h + hue + 360) % 360,
          Math.min(s * (1 + saturation), 1),
          l + lightness * (lightness > 0 ? 1 - l : l),
        ];
        return [...fromHsl(changed).map((level) => 255 * level), a];
      };
      expect(worstError(transform.hsl(source, hue, saturation, lightness), expected)).toBeLessThan(0.55);
    });
  });

  test.each([8, 16, 24, 32])("at %i bits, the format stays and a silhouette leaves out the key", (depth) => {
    const sprite = new Surface([2, 1], 0, depth);
    sprite.set_at([0, 0], "blue");
    sprite.set_colorkey("black");
    const [flash, negative] = [transform.solid_overlay(sprite, "red"), transform.invert(sprite)];
    expect([0, 1].map((x) => flash.get_at_mapped([x, 0]))).toEqual(["red", "black"].map((c) => sprite.map_rgb(c)));
    expect([negative.get_bitsize(), negative.get_at_mapped([1, 0])]).toEqual([depth, sprite.map_rgb("white")]);
  });

  test("a surface can be its own destination, and be premultiplied in place", () => {
    const [source, copy] = [noise(9, 4, 1), noise(9, 4, 1)];
    expect(plain(transform.invert(copy, copy))).toEqual(plain(transform.invert(source)));
    expect(copy.premul_alpha_ip()).toBe(copy);
    expect(plain(copy)).toEqual(plain(transform.invert(source).premul_alpha()));
  });
});

describe("blurs", () => {
  /** Down the columns and then along the rows, with `finish` after each. */
  function blurred(source, weights, repeats, finish) {
    const size = source.get_size();
    const reach = (weights.length - 1) / 2;
    const total = weights.reduce((sum, weight) => sum + weight);
    const along = (axis, colorAt) => (place) => {
      const terms = weights.map((_, index) => {
        const at = place[axis] + index - reach;
        const inside = Math.min(Math.max(at, 0), size[axis] - 1);
        return inside === at || repeats ? colorAt(place.with(axis, inside)) : [0, 0, 0, 0];
      });
      return [0, 1, 2, 3].map((c) => finish(terms.reduce((sum, term, i) => sum + term[c] * weights[i], 0) / total));
    };
    const known = new Map();
    const down = along(1, (at) => source.get_at(at));
    return along(0, (at) => known.get(`${at}`) ?? known.set(`${at}`, down(at)).get(`${at}`));
  }

  test("box_blur is the mean of a square", () => {
    check(sources, between(0, 25), fc.boolean(), (source, radius, repeats) => {
      const expected = blurred(source, Array(2 * radius + 1).fill(1), repeats, Math.floor);
      expect(worstError(transform.box_blur(source, radius, repeats), expected)).toBe(0);
    });
  });

  test("gaussian_blur weighs by a bell", () => {
    check(sources, between(0, 12), fc.boolean(), (source, sigma, repeats) => {
      const bell = Array.from({ length: 4 * sigma + 1 }, (_, at) => Math.exp(-((at / sigma - 2) ** 2) / 2 || 0));
      const expected = blurred(source, bell, repeats, (level) => level);
      expect(worstError(transform.gaussian_blur(source, sigma, repeats), expected)).toBeLessThan(1);
    });
  });

  test.each(["box_blur", "gaussian_blur"])("%s keeps a flat colour at any radius", (name) => {
    const flat = new Surface([40, 30], 0, 24);
    flat.fill([255, 131, 7]);
    for (const radius of [1, 7, 300, 65_535]) expect(plain(transform[name](flat, radius))).toEqual(plain(flat));
  });
});

test("average_color can weigh by alpha, in any format", () => {
  for (const depth of [16, 32]) {
    const surface = new Surface([9, 9], SRCALPHA, depth).subsurface([1, 2, 3, 1]);
    surface.set_at([0, 0], [240, 0, 0, 255]);
    surface.set_at([1, 0], [0, 0, 240, 85]);
    expect(transform.average_color(surface, null, true)).toEqual([180, 0, 60, 113]);
    expect(transform.average_color(surface, [-1e12, 0, 1e12 + 2, 9])).toEqual([120, 0, 120, 170]);
  }
});

test("average_surfaces takes the colours of palettes, or their indices", () => {
  const [dark, light] = [0, 201].map((index) => {
    const surface = new Surface([5, 1], 0, 8);
    surface.set_palette(Array.from({ length: 256 }, (_, at) => [at === 201 ? 40 : at % 200, 0, 0]));
    surface.fill(index);
    return surface;
  });
  const index = (byColor) => transform.average_surfaces([dark, light], null, byColor).get_at_mapped([4, 0]);
  expect([index(true), index(false)]).toEqual([20, 101]);
});

test("threshold paints an 8-bit surface whose palette has no black", () => {
  const surface = new Surface([2, 1], 0, 8);
  surface.set_palette(Array.from({ length: 256 }, (_, at) => [at === 0 ? 90 : 0, at === 1 ? 90 : 0, at > 1 ? 99 : 0]));
  surface.set_at([1, 0], 2);
  expect(transform.threshold(surface, surface, 2, [0, 0, 0], new Color(0, 90, 0))).toBe(1);
  expect([0, 1].map((x) => surface.get_at_mapped([x, 0]))).toEqual([1, 2]);
});

test("scale_by takes one factor or two, and cuts off fractions", () => {
  const source = noise(10, 7, 1);
  expect(plain(transform.scale_by(source, 0.7))).toEqual(plain(transform.scale(source, [7, 4])));
  expect(plain(transform.smoothscale_by(source, [2, 0.5]))).toEqual(plain(transform.smoothscale(source, [20, 3])));
});

test("pixelate gives each block the colour of its middle, also in place", () => {
  check(between(1, 6), between(1, 4), between(1, 4), fc.constantFrom(24, 32), (block, columns, rows, depth) => {
    const source = noise(block * columns, block * rows, 1).convert(depth);
    const middleOf = (at) => source.get_at(at.map((place) => place - (place % block) + (block >> 1)));
    const copy = source.copy();
    for (const result of [transform.pixelate(source, block), transform.pixelate(copy, block, copy)])
      expect(worstError(result, middleOf)).toBe(0);
  });
  const source = noise(7, 5, 1);
  expect(worstError(transform.pixelate(source, 1e9), () => source.get_at([3, 2]))).toBe(0);
  expect(() => transform.pixelate(source, 0)).toThrow(/the pixel size must be from 1/);
});

test("bad input is refused with the name of the call", () => {
  const [source, other] = [noise(4, 4, 1), noise(4, 5, 1)];
  expect(() => transform.hsl(source, 0, 2)).toThrow("transform.hsl: the saturation must be from -1 to 1, got 2");
  expect(() => transform.box_blur(source, -1)).toThrow(/^transform.box_blur: the radius must be from 0/);
  expect(() => transform.average_surfaces([source, other])).toThrow(/a surface is 4x5, and the first 4x4/);
  expect(() => transform.threshold(null, source, "red")).toThrow(/a dest_surface goes with set_behavior 1 and 2/);
  expect(() => transform.threshold(other, source, "red")).toThrow(/dest_surface is 4x5, not 4x4/);
  expect(() => transform.set_smoothscale_backend("mmx")).toThrow(/there is no "mmx"/);
  expect(() => source.convert(24).premul_alpha()).toThrow("Surface.premul_alpha: the surface has no alpha channel");
});
