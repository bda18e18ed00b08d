// Numbers beyond what a command's words hold.
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { draw, gfxdraw, Surface, transform } from "../../../server/index.js";
import { rootOf } from "../../../server/pygame/draw/exact/spans.js";
import { shape } from "../../../server/pygame/draw/shape.js";
import { levels, noise, plain } from "./recorded/geometry.js";

const [WIDTH, HEIGHT] = [24, 20];
const WHITE = [255, 255, 255];

function picture(paint) {
  const surface = new Surface([40, 40], 0, 32).subsurface([5, 7, WIDTH, HEIGHT]);
  paint(surface);
  return levels(surface).filter((_, at) => at % 4 === 0);
}

const where = (covers) =>
  Array.from({ length: WIDTH * HEIGHT }, (_, at) => (covers(at % WIDTH, Math.floor(at / WIDTH)) ? 255 : 0));

describe.each([1e10, 1e12, 2 ** 60, 1e300])("at a distance of %d", (far) => {
  const ORIGIN = [0, 0];
  const ends = (x, y) => [-1, 1].map((sign) => [sign * x, sign * y]);
  const wedge = [...ends(far, far / 2), [-far, far / 2]];
  const white = noise(3, 2, 1);
  white.fill(WHITE);

  // biome-ignore format: a table, one row a line
  test.each([
    ["a diagonal", (s) => draw.line(s, WHITE, ...ends(far, far)), (x, y) => x === y],
    ["a thick line", (s) => draw.line(s, WHITE, ...ends(far / 4, far), 3), (x, y) => Math.abs(x - Math.ceil(y / 4 - 0.5)) < 2],
    ["a line from a near end", (s) => draw.line(s, WHITE, ORIGIN, [far, far / 4]), (x, y) => y === Math.ceil(x / 4 - 0.5)],
    ["a line as wide", (s) => draw.line(s, WHITE, [3, 4], [9, 4], far), (x) => x >= 3 && x <= 9],
    ["a smooth diagonal", (s) => draw.aaline(s, WHITE, ...ends(far, far)), (x, y) => x === y],
    ["a polygon", (s) => draw.polygon(s, WHITE, wedge), (x, y) => x <= 2 * y],
    ["a circle", (s) => draw.circle(s, WHITE, [0, far], far, 3), (_, y) => y < 3],
    ["a quadrant", (s) => draw.circle(s, WHITE, [6, 9], far, 0, true), (x, y) => x >= 6 && y < 9],
    ["a smooth circle", (s) => draw.aacircle(s, WHITE, [-far, 0], far), (x) => x === 0],
    ["an ellipse", (s) => draw.ellipse(s, WHITE, [-far, 3, 2 * far, 9], 2), (_, y) => [3, 4, 10, 11].includes(y)],
    ["an arc", (s) => draw.arc(s, WHITE, [-far, 0, 2 * far, 2 * far], 1, 2, 2), (_, y) => y < 2],
    ["the other arc", (s) => draw.arc(s, WHITE, [-far, 0, 2 * far, 2 * far], 2, 1, 2), () => false],
    ["a rectangle", (s) => draw.rect(s, WHITE, [-far, 3, 2 * far, 9]), (_, y) => y >= 3 && y < 12],
    ["a rounded one", (s) => draw.rect(s, WHITE, [-far, 3, 2 * far, far], 2, far), (_, y) => y === 3 || y === 4],
    ["a fill", (s) => s.fill(WHITE, [[-far, 3], [2 * far, 9]]), (_, y) => y >= 3 && y < 12],
    ["a clip", (s) => [s.set_clip(-far, 3, 2 * far, 9), s.fill(WHITE)], (_, y) => y >= 3 && y < 12],
    ["a blit of an area", (s) => s.blit(white, [-far, 4], [-far, 0, 2 * far, far]), (x, y) => x < 3 && (y === 4 || y === 5)],
    ["a blit that misses", (s) => s.blit(white, [far, 4], [2 * far, 0, far, far]), () => false],
    ["gfxdraw.line", (s) => gfxdraw.line(s, -far, -far, far, far, WHITE), (x, y) => x === y],
    ["gfxdraw.rectangle", (s) => gfxdraw.rectangle(s, [-far, 3, 2 * far, 9], WHITE), (_, y) => y === 3 || y === 11],
    ["gfxdraw.filled_circle", (s) => gfxdraw.filled_circle(s, -far, 0, far, WHITE), (x) => x === 0],
    ["gfxdraw.arc", (s) => gfxdraw.arc(s, -far, 9, far, 0, 90, WHITE), (x, y) => x === 0 && y > 9],
    ["gfxdraw.pie", (s) => gfxdraw.pie(s, 4, 9, far, 0, 90, WHITE), (x, y) => (x === 4 && y >= 9) || (y === 9 && x >= 4)],
    ["gfxdraw.aapolygon", (s) => gfxdraw.aapolygon(s, [...ends(far, far), [-far, far]], WHITE), (x, y) => x === y],
    ["gfxdraw.textured_polygon", (s) => gfxdraw.textured_polygon(s, wedge, white, far, far), (x, y) => x <= 2 * y],
  ])("%s is where it belongs", (_, paint, covers) => {
    expect(picture(paint)).toEqual(where(covers));
  });
});

test("the edge of a huge circle has its slope", () => {
  // The centre is 3 and 4 times as far, and the radius 5 times, so the edge passes through 12, 10.
  const shown = picture((surface) => draw.circle(surface, WHITE, [12 - 6e9, 10 - 8e9], 1e10));
  const beyond = (at) => (3 * ((at % WIDTH) + 0.5 - 12) + 4 * (Math.floor(at / WIDTH) + 0.5 - 10)) / 5;
  expect(shown.filter((red, at) => Math.abs(beyond(at)) > 0.5 && red > 0 !== beyond(at) < 0)).toEqual([]);
});

test("a large arc stays on its ellipse", () => {
  const shown = picture((surface) => draw.arc(surface, WHITE, [12 - 1e6, 10, 2e6, 2e6], 1, 2));
  expect(shown).toEqual(where((_, y) => y === 10));
});

test("a traced shape returns the box of its pixels", () => {
  expect([...draw.line(new Surface([24, 20]), WHITE, [4, 4], [1e15, 1e15])]).toEqual([4, 4, 16, 16]);
});

test("an angle keeps its degrees, however many turns it has", () => {
  const source = noise(9, 5, 3);
  expect(plain(transform.rotate(source, 360e12 + 30))).toEqual(plain(transform.rotate(source, 30)));
  expect(plain(transform.rotozoom(source, 1e300, 1))).toEqual(plain(transform.rotozoom(source, 1e300 % 360, 1)));
  expect(() => transform.rotozoom(source, 0, 1e300)).toThrow(/over the limit/);
});

describe("tracing gives the pixels of the kernels", () => {
  const near = fc.integer({ min: -15, max: 40 });
  const size = fc.integer({ min: 0, max: 30 });
  const width = fc.integer({ min: 0, max: 5 });
  const point = fc.tuple(near, near);
  const points = fc.array(point, { minLength: 3, maxLength: 7 });
  const [solid, glass] = [WHITE, [255, 255, 255, 100]].map((color) => fc.constant(color));

  test.each([
    ["draw.lines", draw.lines, [solid, fc.boolean(), points, width]],
    ["draw.polygon", draw.polygon, [solid, points]],
    ["draw.circle", draw.circle, [solid, point, size, width]],
    ["draw.rect", draw.rect, [solid, fc.tuple(near, near, size, size), width, size, near, near]],
    ["gfxdraw.polygon", gfxdraw.polygon, [points, glass]],
    ["gfxdraw.filled_polygon", gfxdraw.filled_polygon, [points, glass]],
    ["gfxdraw.textured_polygon", gfxdraw.textured_polygon, [points, fc.constant(noise(5, 3, 1)), near, near]],
    ["gfxdraw.circle", gfxdraw.circle, [near, near, size, glass]],
    ["gfxdraw.arc", gfxdraw.arc, [near, near, size, fc.nat(359), fc.nat(359), glass]],
  ])("for %s", (_, call, parts) => {
    const property = fc.property(fc.tuple(...parts), (args) => {
      const paint = (surface) => call(surface, ...args);
      const drawn = picture(paint);
      const isFar = vi.spyOn(shape, "isFar", "get").mockReturnValue(true);
      const ignored = vi.spyOn(shape, "isFar", "set").mockImplementation(() => {});
      const traced = picture(paint);
      ignored.mockRestore();
      isFar.mockRestore();
      expect(traced).toEqual(drawn);
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });
});

test("square roots are exact at any size", () => {
  const property = fc.property(fc.bigInt({ min: 1n, max: 1n << 2100n }), fc.bigInt(0n, 2100n), (large, shift) => {
    const root = (large >> shift) + 1n;
    expect([rootOf(root * root - 1n), rootOf(root * root)]).toEqual([root - 1n, root]);
  });
  fc.assert(property, { seed: 1 });
});
