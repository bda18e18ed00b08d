// Large surfaces that are changed with no command, as through arrays, and then drawn.
import { describe, expect, test } from "vitest";
import pygame from "../../../server/index.js";
import { stateOf } from "../../../server/pygame/surface/surface.js";
import { noise, Rig, rgbaOf } from "../../support/stream-rig.js";

const SIZE = [320, 240];
/** What a picture of noise costs as it is. */
const WHOLE = 3 * 320 * 240;

async function scene(options = {}) {
  const rig = new Rig({ lossy: true, ...options });
  const screen = pygame.display.set_mode(SIZE);
  const viewer = await rig.join();
  const isExact = () => !viewer.messages.at(-1).overlay && viewer.rgba().equals(rgbaOf(screen));
  return { rig, screen, viewer, isExact };
}

/** As through one of Python's views, which count as a write to all of the surface. */
const rewrite = (surface, bytes) => stateOf("Surface", surface).store.write(0, 0, ...SIZE, (rows) => rows.set(bytes));

/** The bytes of a picture of noise, with a square that is elsewhere for each `n`. */
function marked(bytes, n) {
  const copy = Buffer.from(bytes);
  for (let y = 100; y < 120; y++) copy.fill(n, 4 * (320 * y + 3 * n), 4 * (320 * y + 3 * n + 20));
  return copy;
}
const noiseBytes = () => pygame.image.tostring(noise(SIZE, true), "RGBA");

test("an overlay that is written anew each frame costs what changed in it, and stays exact", async () => {
  const { rig, screen, viewer, isExact } = await scene();
  const [backdrop, fog, bytes] = [noise(SIZE), noise(SIZE, true), noiseBytes()];
  const draw = (n) => {
    rewrite(fog, marked(bytes, n));
    screen.blit(backdrop, [0, 0]);
    screen.blit(fog, [0, 0]);
  };
  await rig.costOf(viewer, 5, draw);
  expect(await rig.costOf(viewer, 10, draw)).toBeLessThan(WHOLE / 50);
  expect(isExact()).toBe(true);
});

test("a backdrop that is painted on through an array costs the strokes, with sprites over it", async () => {
  const { rig, screen, viewer, isExact } = await scene();
  const [backdrop, sprite, bytes] = [noise(SIZE), noise([60, 60], true), noiseBytes()];
  const draw = (n) => {
    rewrite(backdrop, marked(bytes, n));
    screen.blit(backdrop, [0, 0]);
    screen.blit(sprite, [9 * n, 20]);
  };
  await rig.costOf(viewer, 5, draw);
  expect(await rig.costOf(viewer, 10, draw)).toBeLessThan(WHOLE / 60);
  expect(isExact()).toBe(true);
});

test("an overlay that is too dear to upload costs what changed on the screen, and not all that it covers", async () => {
  const { rig, screen, viewer } = await scene();
  const [backdrop, bytes] = [noise(SIZE), noiseBytes()];
  const draw = (n) => {
    screen.blit(backdrop, [0, 0]);
    screen.blit(pygame.image.fromstring(marked(bytes, n), SIZE, "RGBA"), [0, 0]);
  };
  await rig.costOf(viewer, 5, draw);
  expect(await rig.costOf(viewer, 10, draw)).toBeLessThan(WHOLE / 50);
});

test("a sparse one over a scrolling backdrop costs itself", async () => {
  const { rig, screen, viewer } = await scene({ lossy: false });
  const backdrop = noise([340, 240]);
  const draw = (n) => {
    const snow = new Uint32Array(new Uint8Array(noiseBytes()).buffer).map((word) => (word % 8 ? 0 : word));
    screen.blit(backdrop, [-n, 0]);
    screen.blit(pygame.image.fromstring(new Uint8Array(snow.buffer), SIZE, "RGBA"), [0, 0]);
  };
  await rig.costOf(viewer, 4, draw);
  expect(await rig.costOf(viewer, 2, draw)).toBeLessThan(WHOLE / 3);
});

const [panel, pixelsOf] = [[80, 60], (surface) => pygame.surfarray.array3d(surface)];
test.each([
  [
    "an array",
    (screen, level) =>
      pygame.surfarray.blit_array(screen.subsurface([0, 0, ...panel]), pixelsOf(level.subsurface([0, 0, ...panel]))),
  ],
  ["a level too large to cache, shrunk", (screen, level) => screen.blit(pygame.transform.scale(level, panel), [0, 0])],
])("a still panel over a scrolling backdrop costs nothing if it comes from %s", async (_, drawPanel) => {
  const { rig, screen, viewer, isExact } = await scene({ cacheBytes: 2 << 20 });
  const [backdrop, level] = [noise([330, 240]), noise([640, 480])];
  const draw = (n) => {
    screen.blit(backdrop, [-(n % 10), 0]);
    drawPanel(screen, level);
  };
  await rig.costOf(viewer, 15, draw);
  expect([(await rig.costOf(viewer, 30, draw)) < 150, isExact()]).toEqual([true, true]);
});

test("noise in two colours is small and exact, however fast it changes", async () => {
  const { rig, screen, viewer, isExact } = await scene();
  const draw = () => {
    const cells = new Uint32Array(new Uint8Array(noiseBytes()).buffer).map((word) => (word & 1 ? 0x30e080 : 0x201010));
    rewrite(screen, new Uint8Array(cells.buffer));
  };
  expect(await rig.costOf(viewer, 4, draw)).toBeLessThan(WHOLE / 8);
  expect(isExact()).toBe(true);
});

describe("a new surface for each picture", () => {
  const pictureOf = (bytes) => pygame.image.fromstring(bytes, SIZE, "RGBX");

  test("costs what changed on the screen, if they come slowly", async () => {
    const { rig, screen, viewer, isExact } = await scene();
    const bytes = noiseBytes();
    const show = () => rig.costOf(viewer, 1, (n) => screen.blit(pictureOf(marked(bytes, n)), [7, -5]));
    await show().then(() => rig.pass(500));
    expect([(await show()) < WHOLE / 50, isExact()]).toEqual([true, true]);
  });

  async function afterFlurry() {
    const parts = await scene({ lossy: false });
    const { rig, screen, viewer } = parts;
    await rig.costOf(viewer, 4, () => screen.blit(pictureOf(noiseBytes()), [0, 0]));
    return parts;
  }

  test("is uploaded after all once it is the same in every frame, and not sent a second time for that", async () => {
    const { rig, screen, viewer } = await afterFlurry();
    const [bytes, sprite] = [noiseBytes(), noise([20, 20], true)];
    const draw = (n) => {
      screen.blit(pictureOf(bytes), [0, 0]);
      screen.blit(sprite, [9 * n, 20]);
    };
    expect(15 * (await rig.costOf(viewer, 15, draw))).toBeLessThan(1.6 * WHOLE);
    expect(await rig.costOf(viewer, 3, draw)).toBeLessThan(100);
  });

  test("does not keep later backdrops from being uploaded", async () => {
    const { rig, screen, viewer } = await afterFlurry();
    await rig.pass(500);
    const backdrop = noise(SIZE);
    await rig.costOf(viewer, 1, () => screen.blit(backdrop, [0, 0]));
    expect(await rig.costOf(viewer, 1, () => screen.blit(backdrop, [9, 9]))).toBeLessThan(100);
  });
});

test("nothing is uploaded to be blended onto a surface that viewers lack", async () => {
  const { rig, screen, viewer } = await scene();
  const [canvas, veil] = [noise(SIZE), noise(SIZE, true)];
  await rig.costOf(viewer, 2, (n) => n && screen.blit(canvas, [0, 0]));
  rewrite(canvas, noiseBytes());
  await rig.pass(500);
  const cost = await rig.costOf(viewer, 1, () => {
    canvas.blit(veil, [0, 0]);
    screen.blit(canvas, [0, 0]);
  });
  expect(cost).toBeLessThan(1.4 * WHOLE);
});

test("a level that is drawn on while it scrolls into view is uploaded strip by strip", async () => {
  const { rig, screen, viewer, isExact } = await scene();
  const level = noise([960, 240]);
  const draw = (n) => {
    level.fill([n, 0, 0], [0, 0, 960, 2]);
    screen.blit(level, [-32 * n, 0]);
  };
  await rig.costOf(viewer, 5, draw);
  expect(await rig.costOf(viewer, 10, draw)).toBeLessThan(WHOLE / 5);
  expect(isExact()).toBe(true);
});

test("a picture that is shrunk once to fit the screen costs the result", async () => {
  const { rig, screen, viewer, isExact } = await scene();
  const source = noise([520, 390]);
  const cost = await rig.costOf(viewer, 1, () => screen.blit(pygame.transform.scale(source, SIZE), [0, 0]));
  expect([cost < 1.2 * WHOLE, isExact()]).toEqual([true, true]);
});

describe("a film", () => {
  /** Grey, but for a share of its rows, which are shaded. */
  function pictureOf(n, shadedShare) {
    const bytes = new Uint8Array(4 * 320 * 240).fill(100 + n);
    for (let at = 0; at < bytes.length; at++) {
      const [x, y] = [(at >> 2) % 320, Math.floor(at / 1280)];
      if (y % 16 < 16 * shadedShare) bytes[at] += x + 2 * y;
    }
    return bytes;
  }

  /** How many exact frames it takes once it runs, with a progress bar that moves between its pictures. */
  async function exactFrames(shareAtFirst, shareThen) {
    const { rig, screen, viewer } = await scene();
    const film = new pygame.Surface([320, 240]);
    const draw = (share) => (n) => {
      if (n % 2) return screen.fill([n, 0, 0], [0, 232, 320, 8]);
      rewrite(film, pictureOf(n, share));
      screen.blit(film, [0, 0], [0, 0, 320, 224]);
    };
    await rig.costOf(viewer, 12, draw(shareAtFirst));
    await rig.costOf(viewer, 16, draw(shareThen));
    return viewer.messages.slice(-16).filter(({ overlay }) => !overlay).length;
  }

  test("goes as video though each of its pictures alone would be worth uploading", async () => {
    expect(await exactFrames(3 / 16, 3 / 16)).toBe(0);
  });

  test("stays video through a calmer stretch", async () => {
    expect(await exactFrames(3 / 16, 1.5 / 16)).toBe(0);
  });
});
