// Where the pygame 2 dialect changes what the kernels do.
import { afterAll, beforeAll, expect, test } from "vitest";
import pygame, { draw, gfxdraw, SRCALPHA, Surface } from "../../../../server/index.js";
import { levels, noise, replay, within } from "../recorded/geometry.js";

beforeAll(() => pygame.use_dialect("pygame2"));
afterAll(() => pygame.use_dialect("classic"));

test("set_alpha scales an alpha channel as pygame does, but for rounding", () => {
  const run = (source, alpha, flags) => {
    const [sprite, target] = [noise(...source), new Surface(source.slice(0, 2), flags ? SRCALPHA : 0, 32)];
    target.fill([10, 200, 30, 90]);
    sprite.set_alpha(alpha);
    target.blit(sprite, [0, 0]);
    return target;
  };
  replay("set_alpha over a channel", run, within(1));
});

test.each([12, 15, 16])("every level of %i bits is converted to what get_at reads", (depth) => {
  const ramp = new Surface([256, 1], 0, depth);
  for (let x = 0; x < 256; x++) ramp.set_at([x, 0], [x, 255 - x, x]);
  expect(levels(ramp.convert(32))).toEqual(levels(ramp));
  expect(ramp.convert(32).get_at([255, 0])).toEqual([255, 0, 255, 255]);
});

test.each([
  ["a blended fill", (surface) => surface.fill([247, 247, 247], null, pygame.BLEND_RGB_MULT), 246],
  ["gfxdraw", (surface) => gfxdraw.hline(surface, 0, 1, 0, [0, 0, 0, 14]), 246],
  ["a smooth line", (surface) => draw.aaline(surface, "black", [0, 0.95], [1, 0.95]), 246],
])("%s takes 16-bit white for 255", (name, paint, red) => {
  const surface = new Surface([2, 1], 0, 16);
  surface.fill("white");
  paint(surface);
  expect(surface.get_at([0, 0])[0], name).toBe(red);
});

test("with RLEACCEL, a surface with an alpha channel and its transforms are blitted without their key", () => {
  const shown = (flags) => {
    const [sprite, target] = [new Surface([1, 1], SRCALPHA, 32), new Surface([1, 1], 0, 32)];
    sprite.fill("red");
    sprite.set_colorkey("red", flags);
    target.blit(pygame.transform.flip(sprite, true, false), [0, 0]);
    return target.get_at([0, 0])[0];
  };
  expect([shown(0), shown(pygame.RLEACCEL)]).toEqual([0, 255]);
});

test("a mask leaves out only the pixels that have the key's alpha too", () => {
  const sprite = new Surface([2, 1], SRCALPHA, 32);
  sprite.set_at([0, 0], "black");
  sprite.set_colorkey("black");
  expect(levels(pygame.mask.from_surface(sprite))).toEqual([0, 1]);
});
