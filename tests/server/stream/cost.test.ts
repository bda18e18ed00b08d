// What the ways in which real games draw cost once warm. Bytes do not depend on the machine, so they can be tested.
import { describe, expect, test } from "vitest";
import pygame, { Surface } from "../../../server/index.js";
import { seeded } from "../../support/random-drawing.js";
import { noise, Rig, rgbaOf } from "../../support/stream-rig.js";
import { boxFont, layerTables } from "../pygame/font/small-fonts.js";

const SIZE = [320, 240];

/** The bytes a frame after a warm-up. All art is noise, so a frame that falls back to pixels cannot pass. */
async function warmCost(setUp, { depth = 32, warmUp = 5, ...options } = {}) {
  const rig = new Rig(options);
  const screen = pygame.display.set_mode(SIZE, 0, depth);
  const draw = setUp(screen);
  const viewer = await rig.join();
  await rig.costOf(viewer, warmUp, draw);
  const cost = await rig.costOf(viewer, 30, draw);
  if (depth === 32) expect(viewer.rgba().equals(rgbaOf(screen))).toBe(true);
  return cost;
}

describe("a warm frame", () => {
  test("costs nothing when it is redrawn unchanged, even through temporary surfaces", async () => {
    const art = noise([160, 120]);
    expect(await warmCost((screen) => () => screen.blit(pygame.transform.scale(art, SIZE), [0, 0]))).toBe(0);
  });

  test("of sprites from a sheet costs a few bytes, though some come and go", async () => {
    const [backdrop, sheet] = [noise(SIZE), noise([64, 16], true)];
    const frames = [0, 16, 32, 48].map((x) => sheet.subsurface([x, 0, 16, 16]));
    const cost = await warmCost((screen) => (n) => {
      screen.blit(backdrop, [0, 0]);
      for (let i = 0; i < 150; i++)
        if ((i + n) % 50 > 0) screen.blit(frames[i % 4], [((i * 37) % 200) + n, (i * 53) % 220]);
    });
    expect(cost).toBeLessThan(200);
  });

  test.each([
    ["a new surface", (screen, canvas) => screen.blit(pygame.transform.scale(canvas, SIZE), [0, 0])],
    ["the display itself", (screen, canvas) => pygame.transform.scale(canvas, SIZE, screen)],
  ])("composed off screen and scaled onto %s goes as commands", async (_, show) => {
    const [canvas, backdrop, ship] = [new Surface([160, 120], 0, 32), noise([160, 120]), noise([12, 12], true)];
    const cost = await warmCost((screen) => (n) => {
      canvas.blit(backdrop, [0, 0]);
      canvas.blit(ship, [n, 2 * n]);
      show(screen, canvas);
    });
    expect(cost).toBeLessThan(100);
  });

  test("of a canvas that is drawn on bit by bit costs only the new strokes", async () => {
    const canvas = noise(SIZE);
    const cost = await warmCost((screen) => (n) => {
      pygame.draw.circle(canvas, [n, 0, 0], [n * 5, 100], 30);
      screen.blit(canvas, [0, 0]);
    });
    expect(cost).toBeLessThan(80);
  });

  test("of translucent and smooth figures goes as commands", async () => {
    const { draw, gfxdraw } = pygame;
    const [backdrop, texture] = [noise(SIZE), noise([20, 20])];
    const glass = [250, 140, 20, 120];
    const cost = await warmCost((screen) => (n) => {
      const corners = [20, 200, 90].map((x, index) => [x + n, 30 + 80 * index]);
      screen.blit(backdrop, [0, 0]);
      gfxdraw.textured_polygon(screen, corners, texture, n, 0);
      for (const paint of [gfxdraw.filled_polygon, gfxdraw.aapolygon, gfxdraw.polygon]) paint(screen, corners, glass);
      for (const paint of [gfxdraw.filled_circle, gfxdraw.aacircle]) paint(screen, 3 * n, 100, 60, glass);
      gfxdraw.box(screen, [n, 200, 200, 30], glass);
      draw.aacircle(screen, "red", [200, 2 * n], 50, 9, true, false, true);
      draw.aaline(screen, "red", [0, n], [300, 200], true, 5);
    });
    expect(cost).toBeLessThan(200);
  });

  const GLASS = [250, 140, 20, 120];
  const cornersAt = (n) => [20, 200, 90].map((x, index) => [x + n, 30 + 80 * index]);
  // biome-ignore format: a table, one row a line
  const figures = [
    [["hline", "vline"], (n) => [n, 200, 100 + n]],
    [["line", "ellipse", "aaellipse", "filled_ellipse"], (n) => [100 + n, 120, 90, 20 + n]],
    [["rectangle"], (n) => [[n, n, 200, 150]]],
    [["circle"], (n) => [100 + n, 120, 90]],
    [["arc", "pie"], (n) => [150, 120, 90, n, 300 + n]],
    [["trigon", "aatrigon", "filled_trigon"], (n) => cornersAt(n).flat()],
    [["bezier"], (n) => [cornersAt(n), 3]],
  ].flatMap(([names, valuesAt]) => names.map((name) => [name, valuesAt]));

  test.each(figures)("of gfxdraw.%s goes as commands", async (name, valuesAt) => {
    const backdrop = noise(SIZE);
    const cost = await warmCost((screen) => (n) => {
      screen.blit(backdrop, [0, 0]);
      pygame.gfxdraw[name](screen, ...valuesAt(n), GLASS);
    });
    expect(cost).toBeGreaterThan(0);
    expect(cost).toBeLessThan(100);
  });

  test("of a flood fill, a far shape and a premultiplied blit goes as commands", async () => {
    const [pattern, glow] = [noise([20, 20]), noise([60, 60], true).premul_alpha()];
    const cost = await warmCost((screen) => (n) => {
      screen.fill("navy");
      pygame.draw.rect(screen, "red", [n, 9, 99, 9], 1);
      pygame.draw.flood_fill(screen, pattern, [n + 2, 12]);
      pygame.draw.line(screen, "white", [-1e12, 200 + n], [1e12, 200 + n], 3);
      screen.blit(glow, [n, 0], null, pygame.BLEND_PREMULTIPLIED);
    });
    expect(cost).toBeLessThan(200);
  });

  // biome-ignore format: a table, one row a line
  test.each([
    ["grayscale", (canvas) => pygame.transform.grayscale(canvas)],
    ["invert", (canvas) => pygame.transform.invert(canvas)],
    ["hsl", (canvas, n) => pygame.transform.hsl(canvas, 7 * n, 0.2, -0.1)],
    ["solid_overlay", (canvas, n) => pygame.transform.solid_overlay(canvas, [n, 0, 0], null, true)],
    ["premul_alpha", (canvas) => canvas.premul_alpha()],
    ["box_blur", (canvas) => pygame.transform.box_blur(canvas, 1)],
    ["gaussian_blur", (canvas) => pygame.transform.gaussian_blur(canvas, 1)],
    ["pixelate", (canvas, n) => pygame.transform.pixelate(canvas, 2 + (n % 5))],
    ["laplacian", (canvas) => pygame.transform.laplacian(canvas)],
    ["chop", (canvas, n) => pygame.transform.chop(canvas, [n, n, 9, 9])],
    ["average_surfaces", (canvas) => pygame.transform.average_surfaces([canvas, pygame.transform.flip(canvas, 1, 0)])],
    ["threshold", (canvas, n) => [pygame.transform.threshold(canvas, canvas, "gray", [90 + n, 99, 99], "red"), canvas][1]],
  ])("through %s goes as commands", async (_, filter) => {
    const [canvas, art] = [new Surface([160, 120], pygame.SRCALPHA, 32), noise([200, 120], true)];
    const cost = await warmCost((screen) => (n) => {
      canvas.fill(0);
      canvas.blit(art, [-(n % 4), 0]);
      screen.fill("navy");
      screen.blit(filter(canvas, n), [0, 0]);
    });
    expect(cost).toBeGreaterThan(0);
    expect(cost).toBeLessThan(400);
  });

  test("with sprites rotated anew under a fading veil goes as commands", async () => {
    const [backdrop, ship, veil] = [noise(SIZE), noise([32, 32], true), new Surface(SIZE, 0, 32)];
    const cost = await warmCost((screen) => (n) => {
      screen.blit(backdrop, [0, 0]);
      for (let i = 0; i < 5; i++) screen.blit(pygame.transform.rotozoom(ship, n * 3.3 + i, 1.2), [i * 50, 80]);
      veil.set_alpha(n * 5);
      screen.blit(veil, [0, 0]);
    });
    expect(cost).toBeLessThan(400);
  });

  test("finds text that is rendered anew by its content", async () => {
    pygame.font.init();
    const font = new pygame.font.Font(null, 40);
    const cost = await warmCost((screen) => (n) => {
      screen.fill([0, 0, 0]);
      screen.blit(font.render(n % 2 ? "The same words" : "and others", true, [255, 255, 255]), [n, n]);
    });
    expect(cost).toBeLessThan(80);
  });

  test.each([
    ["smooth", true, null],
    ["sharp", false, null],
    ["shaded", true, "navy"],
  ])("spells %s text that changes from its glyphs", async (_, antialias, background) => {
    pygame.font.init();
    const font = new pygame.font.Font(null, 60);
    font.set_italic(true);
    font.set_underline(true);
    const draw = (screen) => (n) => {
      screen.fill([0, 0, 0]);
      screen.blit(font.render(`fj ${n * 1237}`, antialias, "gold", background), [5, 5]);
    };
    expect(await warmCost(draw, { warmUp: 12 })).toBeLessThan(150);
  });

  test("spells wrapped text with coloured glyphs", async () => {
    pygame.font.init();
    const font = new pygame.font.Font(boxFont(layerTables), 60);
    const cost = await warmCost((screen) => (n) => {
      screen.fill([0, 0, 0]);
      const text = (n + 64).toString(2).replaceAll("0", "A ").replaceAll("1", "V");
      screen.blit(font.render(text, true, "gold", null, 120), [5, 5]);
    });
    expect(cost).toBeLessThan(150);
  });

  test("spells freetype's text from its glyphs", async () => {
    pygame.freetype.init();
    const font = Object.assign(new pygame.freetype.Font(null, 50), { rotation: 30 });
    const draw = (screen) => (n) => {
      screen.fill([0, 0, 0]);
      font.render_to(screen, [5, 5], `fj ${n * 1237}`, [255, 200, 0, 200], [0, 0, 99, 100]);
    };
    expect(await warmCost(draw, { warmUp: 12 })).toBeLessThan(150);
  });

  test("follows a scratch surface that is repainted between its blits", async () => {
    const [scratch, arts] = [new Surface([20, 20], 0, 32), [noise([20, 20]), noise([20, 20])]];
    const cost = await warmCost((screen) => (n) => {
      screen.fill([0, 0, 0]);
      arts.forEach((art, i) => {
        scratch.blit(art, [0, 0]);
        screen.blit(scratch, [n, i * 40]);
      });
    });
    expect(cost).toBeLessThan(80);
  });

  test("sends only what a reference array changed in a cached surface", async () => {
    const art = noise(SIZE);
    const array = pygame.surfarray.pixels2d(art);
    const cost = await warmCost((screen) => (n) => {
      array.data[array.offset + n * array.stride[0] + n * array.stride[1]] = 0xffffff;
      screen.blit(art, [n, 0]);
    });
    expect(cost).toBeLessThan(100);
  });

  test("that scrolls the display costs the strip that comes in", async () => {
    const art = noise(SIZE);
    const cost = await warmCost((screen) => {
      screen.blit(art, [0, 0]);
      return (n) => {
        screen.scroll(-2, 0);
        screen.fill([n, n, 0], [318, 0, 2, 240]);
      };
    });
    expect(cost).toBeLessThan(80);
  });

  test("of palette cycling costs the palette", async () => {
    const random = seeded(1);
    const indices = pygame.image.fromstring(
      Uint8Array.from({ length: 320 * 240 }, () => random() * 256),
      SIZE,
      "P",
    );
    const ramp = (n) => Array.from({ length: 256 }, (_, i) => [(i + n) & 255, i, 0]);
    const cost = await warmCost(
      (screen) => {
        for (const surface of [screen, indices]) surface.set_palette(ramp(0));
        screen.blit(indices, [0, 0]);
        return (n) => screen.set_palette(ramp(n));
      },
      { depth: 8 },
    );
    expect(cost).toBeGreaterThan(0);
    expect(cost).toBeLessThan(850);
  });

  test("of a level far larger than the cache costs what scrolls into view", async () => {
    const level = noise([2400, 1200]);
    const draw = (screen) => (n) => screen.blit(level, [-n * 4, -n * 2]);
    const newPixels = 4 * 240 + 2 * 320;
    expect(await warmCost(draw, { cacheBytes: 2 << 20 })).toBeLessThan(newPixels * 4.2);
  });

  test("of such a level costs the same when the camera's view is scaled", async () => {
    const level = noise([2400, 1200]);
    const draw = (screen) => (n) =>
      pygame.transform.scale(level.subsurface([100 + n * 4, 100, 160, 120]), SIZE, screen);
    expect(await warmCost(draw, { cacheBytes: 2 << 20 })).toBeLessThan(4 * 120 * 4.4);
  });

  test("pays once for a long command that repeats, though pixels are cheaper for any one frame", async () => {
    const random = seeded(3);
    const corners = Array.from({ length: 3000 }, () => [random() * 40, random() * 40]);
    const ship = noise([50, 30]);
    const cost = await warmCost(
      (screen) => (n) => {
        screen.fill([0, 0, 0]);
        pygame.draw.polygon(screen, [255, 255, 255], corners, 1);
        screen.blit(ship, [60 + 5 * n, 100]);
      },
      { warmUp: 20 },
    );
    expect(cost).toBeLessThan(100);
  });

  test("goes as pixels when its commands would cost more", async () => {
    const random = seeded(2);
    const cost = await warmCost((screen) => (n) => {
      screen.fill([0, 0, 0]);
      for (let i = 0; i < 3000; i++)
        pygame.draw.circle(screen, [0, 0, 0], [random() * 320, random() * 240], random() * 40);
      screen.fill([255, 0, 0], [n, 0, 4, 4]);
    });
    expect(cost).toBeLessThan(200);
  });
});

test("an image that is loaded and converted is cached once, though a frame went out meanwhile", async () => {
  const rig = new Rig();
  const screen = pygame.display.set_mode(SIZE);
  const viewer = await rig.join();
  const backdrop = noise(SIZE);
  await rig.tick();
  await rig.costOf(viewer, 1, () => screen.blit(backdrop, [0, 0]));
  expect(viewer.decoder.bitmaps.size).toBe(2);
});

describe("partial updates", () => {
  async function moveSprites(update) {
    const rig = new Rig();
    const screen = pygame.display.set_mode(SIZE);
    const [backdrop, image, group] = [noise(SIZE), noise([16, 16], true), new pygame.sprite.RenderUpdates()];
    for (let i = 0; i < 20; i++)
      group.add(Object.assign(new pygame.sprite.Sprite(), { image, rect: new pygame.Rect(i * 9, i * 7, 16, 16) }));
    const viewer = await rig.join();
    await rig.costOf(viewer, 1, () => screen.blit(backdrop, [0, 0]));
    let before = 0;
    for (let frame = 0; frame < 40; frame++) {
      if (frame === 10) before = viewer.bytes;
      group.clear(screen, backdrop);
      for (const sprite of group) sprite.rect.move_ip(2, 1);
      update(group.draw(screen));
      await rig.tick();
    }
    expect(viewer.rgba().equals(rgbaOf(screen))).toBe(true);
    return (viewer.bytes - before) / 30;
  }

  test("from RenderUpdates go as commands", async () => {
    expect(await moveSprites((rects) => pygame.display.update(rects))).toBeLessThan(100);
  });

  test("made one rect at a time are gathered into one frame", async () => {
    const oneByOne = (rects) => {
      for (const rect of rects) pygame.display.update(rect);
    };
    expect(await moveSprites(oneByOne)).toBeLessThan(100);
  });
});

test("a game that flips without a clock sends no more frames than one with", async () => {
  const rig = new Rig();
  const screen = pygame.display.set_mode(SIZE);
  const backdrop = noise(SIZE);
  const viewer = await rig.join();
  for (let flip = 0; flip < 1000; flip++) {
    screen.blit(backdrop, [0, 0]);
    screen.fill([255, 255, 255], [flip % 300, 0, 8, 8]);
    pygame.display.flip();
    await rig.pass(1);
  }
  // Nothing more is called, as if the game were busy: the last picture must arrive all the same.
  await rig.until(() => viewer.rgba().equals(rgbaOf(screen)));
  expect(viewer.messages.length).toBeLessThan(80);
});
