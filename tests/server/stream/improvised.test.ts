// Games that make surfaces every frame, plot pixels or own thousands of pictures, and what happens past the limits.
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { SCREEN } from "../../../protocol/frame/format.js";
import pygame, { SRCALPHA, Surface } from "../../../server/index.js";
import { stateOf } from "../../../server/pygame/surface/surface.js";
import { RecordWriter } from "../../../server/stream/record-writer.js";
import { seeded } from "../../support/random-drawing.js";
import { noise, Rig, rgbaOf } from "../../support/stream-rig.js";

const SIZE = [320, 240];

/** Plays a scene, and tells of its last 20 frames: their mean bytes, and the bitmaps that were sent pixels. */
async function play(setUp, { warmUp = 5, ...options } = {}) {
  const rig = new Rig(options);
  const screen = pygame.display.set_mode(SIZE, 0, 32);
  const draw = setUp(screen);
  const viewer = await rig.join();
  await rig.costOf(viewer, warmUp, draw);
  const pixels = vi.spyOn(RecordWriter.prototype, "pixels").mockClear();
  onTestFinished(() => pixels.mockRestore());
  const cost = await rig.costOf(viewer, 20, draw);
  const sentPixels = pixels.mock.calls.map(([id]) => id);
  for (const each of [viewer, await rig.join()]) expect(each.rgba().equals(rgbaOf(screen))).toBe(true);
  return { rig, screen, viewer, cost, sentPixels, bitmaps: viewer.decoder.bitmaps.size };
}

function spark(radius, n) {
  const surface = new Surface([2 * radius, 2 * radius], SRCALPHA);
  pygame.draw.circle(surface, [255, n & 255, 0, 128], [radius, radius], radius);
  return surface;
}

describe("temporary surfaces", () => {
  test("share a few scratch bitmaps", async () => {
    const { sentPixels, bitmaps } = await play((screen) => (n) => {
      screen.fill(0);
      for (let i = 0; i < 300; i++) screen.blit(spark(3 + (i % 4), n + i), [i + n - 9, (i * 7) % 240]);
    });
    expect(sentPixels).toEqual([]);
    // The first few of each size were kept, in case they stayed.
    expect(bitmaps).toBeLessThan(60);
  });

  test("that live at the same time, or are made of each other, keep apart", async () => {
    const { sentPixels } = await play((screen) => (n) => {
      const sparks = Array.from({ length: 20 }, (_, i) => spark(6, 13 * i + n));
      screen.fill(0);
      for (const [i, each] of sparks.entries()) screen.blit(pygame.transform.rotate(each, 45), [15 * i, n]);
      for (const [i, each] of sparks.entries()) screen.blit(each, [15 * i, 99]);
    });
    expect(sentPixels).toEqual([]);
  });

  test("that turn out to live on are soon no longer taken for temporaries", async () => {
    const ship = noise([30, 30], true);
    const { sentPixels } = await play((screen) => {
      const shots = [];
      return (n) => {
        screen.fill(0);
        shots.unshift(pygame.transform.rotate(ship, 40 + (n % 10)));
        for (const [age, shot] of shots.slice(0, 5).entries()) screen.blit(shot, [50 * age, 9]);
      };
    });
    expect(sentPixels.length).toBeLessThan(4);
  });

  test("that are only scaled and blitted take one command each", async () => {
    const wall = noise([64, 64]);
    const { viewer } = await play((screen) => (n) => {
      for (let i = 0; i < 160; i++)
        screen.blit(pygame.transform.scale(wall.subsurface((i + n) % 64, 0, 1, 64), [2, 240 + i]), [2 * i, -n]);
    });
    expect(viewer.decoder.commands.rowCount).toBe(160);
  });
});

describe("single pixels", () => {
  const starfield = (target, n) => {
    const random = seeded(n);
    for (let i = 0; i < 600; i++) target.set_at([random() * 320, random() * 240], [i & 255, 255, 0]);
    for (const color of ["red", "blue"]) target.set_at([7, 7], color);
  };

  test("go as a few commands, the last of a pixel winning", async () => {
    const { sentPixels, viewer } = await play((screen) => (n) => {
      screen.fill(0);
      starfield(screen, n);
    });
    expect([sentPixels.length, viewer.decoder.commands.rowCount]).toEqual([0, 4]);
  });

  test("cost nothing while they stand still", async () => {
    const { cost } = await play((screen) => (n) => {
      screen.fill(0);
      starfield(screen, 1);
      screen.fill("red", [n, 0, 9, 9]);
    });
    expect(cost).toBeLessThan(60);
  });

  test.each([8, 16, 24, 32])("are replayed on a canvas of %i bits of which a part is shown", async (depth) => {
    const canvas = new Surface(SIZE, 0, depth);
    const { sentPixels } = await play((screen) => (n) => {
      canvas.fill(0);
      starfield(canvas, n);
      screen.blit(canvas, [0, 0], [n, 0, 200, 200]);
    });
    expect(sentPixels).toEqual([]);
  });

  test("that were not shown at first are uploaded when they are", async () => {
    const canvas = new Surface(SIZE, 0, 32);
    const { sentPixels } = await play((screen) => (n) => {
      if (n === 0) screen.blit(canvas, [0, 0]);
      if (n > 0) starfield(canvas, n);
      if (n > 0) screen.blit(canvas, [0, 0], [160 * (n % 2), 0, 160, 240]);
    });
    expect(sentPixels.length).toBeGreaterThan(0);
    expect(sentPixels.includes(SCREEN)).toBe(false);
  });

  test("that make up a picture go as pixels", async () => {
    const { sentPixels } = await play((screen) => (n) => {
      for (let at = 0; at < 1600; at++) screen.set_at([at % 40, Math.floor(at / 40)], at * n);
    });
    expect(sentPixels).toContain(SCREEN);
  });
});

describe("thousands of", () => {
  test("different sprites cost no more than a few, beyond the number of ids", async () => {
    const art = noise([400, 300]);
    const pictures = Array.from({ length: 9000 }, (_, i) => art.subsurface(i % 390, i % 293, 3 + (i % 7), 5).copy());
    const { cost, sentPixels } = await play((screen) => (n) => {
      screen.fill(0);
      for (const [i, picture] of pictures.entries()) screen.blit(picture, [(i % 280) + n, (i * 61) % 230]);
    });
    expect(sentPixels).toEqual([]);
    expect(cost).toBeLessThan(100);
  });

  test("sprites that come and go, or are drawn on, use their sheets again", async () => {
    const art = noise([400, 300]);
    const cut = (i) => art.subsurface(i % 390, i % 293, 8, 8).copy();
    const { sentPixels } = await play(
      (screen) => {
        const pictures = Array.from({ length: 5000 }, (_, i) => cut(i));
        return (n) => {
          screen.fill(0);
          for (let i = 0; i < 400; i++) pictures[(400 * n + i) % 5000] = cut(7 * n + i);
          pictures[4999 - n].fill("red", [0, 0, 3, 3]);
          for (const [i, picture] of pictures.entries()) screen.blit(picture, [(i * 7) % 310, (i * 61) % 230]);
        };
      },
      { cacheBytes: 2200 << 10 },
    );
    expect(sentPixels.includes(SCREEN)).toBe(false);
  });

  test("dirty rects still go as commands", async () => {
    const rig = new Rig();
    const screen = pygame.display.set_mode([800, 600]);
    const [backdrop, ship] = [noise([800, 600]), noise([4, 4], true)];
    const viewer = await rig.join();
    await rig.costOf(viewer, 1, () => screen.blit(backdrop, [0, 0]));
    let [drawn, before] = [[], 0];
    for (let n = 0; n < 8; n++) {
      const erased = drawn.map((rect) => screen.blit(backdrop, rect, rect));
      drawn = Array.from({ length: 3000 }, (_, i) => screen.blit(ship, [(i % 60) * 13 + n, Math.floor(i / 60) * 12]));
      before = viewer.bytes;
      pygame.display.update([...erased, ...drawn]);
      await rig.tick();
    }
    expect(viewer.rgba().equals(rgbaOf(screen))).toBe(true);
    expect(viewer.bytes - before).toBeLessThan(100);
  });
});

describe("recording", () => {
  const isRecording = () => stateOf("test", new Surface([1, 1])).store.note !== null;

  test("stops while commands cost more than pixels, and the stream comes back to them by itself", async () => {
    const random = seeded(1);
    const backdrop = noise(SIZE);
    const { rig, screen, viewer } = await play((screen) => (n) => {
      screen.fill(0);
      for (let i = 0; i < 3000; i++) pygame.draw.circle(screen, 0, [random() * 320, random() * 240], random() * 9 + 1);
      screen.fill("red", [n, 0, 4, 4]);
    });
    expect(isRecording()).toBe(false);
    const scroll = (n) => screen.blit(backdrop, [-(n % 2), 0]);
    await rig.costOf(viewer, 70, scroll);
    expect(await rig.costOf(viewer, 5, scroll)).toBeLessThan(100);
  });

  test("stops while nobody watches, and what changed meanwhile reaches the next viewer", async () => {
    const canvas = noise(SIZE);
    const draw = (screen) => (n) => {
      canvas.fill(n * 999, [n, n, 9, 9]);
      screen.blit(canvas, [0, 0]);
    };
    const { rig, screen, viewer } = await play(draw);
    for (const each of rig.viewers) each.place.feedback({ type: "visibility", visible: false });
    await rig.costOf(viewer, 70, draw(screen));
    expect(isRecording()).toBe(false);
    viewer.place.feedback({ type: "visibility", visible: true });
    await rig.costOf(viewer, 5, draw(screen));
    expect(await rig.costOf(viewer, 5, draw(screen))).toBeLessThan(100);
    expect(viewer.rgba().equals(rgbaOf(screen))).toBe(true);
  });
});

test.each([
  ["flips", () => pygame.display.flip()],
  ["updates", (rect) => pygame.display.update(rect)],
])("the game %s on while the encoder is late, and each frame is a picture that it published", async (_, publish) => {
  const rig = new Rig();
  const screen = pygame.display.set_mode(SIZE);
  const ship = noise([40, 40]);
  const viewer = await rig.join();
  await rig.costOf(viewer, 2, () => screen.blit(ship, [0, 99]));
  const late = vi.spyOn(rig.broadcaster, "planned").mockImplementation(() => {});
  const wait = vi.spyOn(Atomics, "wait");
  onTestFinished(() => wait.mockRestore());
  const pictures = [];
  for (let n = 0; n < 4; n++) {
    publish(screen.blit(ship, [50 * n, 0]));
    pictures.push(rgbaOf(screen));
    await rig.tick();
  }
  expect([late.mock.calls.length, wait.mock.calls.length]).toEqual([1, 0]);

  const [[uploads]] = late.mock.calls;
  late.mockRestore();
  const before = viewer.bytes;
  rig.broadcaster.planned(uploads);
  await rig.deliver();
  expect(viewer.rgba().equals(pictures[0])).toBe(true);
  await rig.tick();
  expect(viewer.rgba().equals(pictures[3])).toBe(true);
  expect(viewer.bytes - before).toBeLessThan(200);
});
