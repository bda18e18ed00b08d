// Joining and falling behind, with the real encoder and decoder. A slow viewer reads a few bytes a frame.
import { setImmediate as turn } from "node:timers/promises";
import sharp from "sharp";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { areaOf } from "../../../protocol/frame/box.js";
import { coveredBy } from "../../../protocol/frame/tiles.js";
import pygame from "../../../server/index.js";
import { PreviewPace } from "../../../server/stream/gateway/preview-pace.js";
import { photograph, psnrOf } from "../../support/photographs.js";
import { seeded } from "../../support/random-drawing.js";
import { noise, Rig, rgbaOf } from "../../support/stream-rig.js";

const SIZE = [480, 320];
/** About 1 Mbit/s. */
const SLOW_BYTES = 2000;
let jpegs: Buffer[];
beforeAll(async () => {
  jpegs = await Promise.all([0, 1, 2, 3].map((seed) => photograph(seed, ...SIZE)));
});

/** A slideshow that has shown each photograph for half a second. */
async function slideshow(options = {}) {
  const rig = new Rig({ lossy: true, ...options });
  const screen = pygame.display.set_mode(SIZE);
  const slides = jpegs.map((jpeg) => pygame.image.load(jpeg).convert());
  const host = await rig.join();
  const show = (slide, frames = 1) => rig.costOf(host, frames, () => screen.blit(slides[slide], [0, 0]));
  for (const slide of slides.keys()) await show(slide).then(() => rig.pass(500));
  const isExact = (viewer) => viewer.messages.at(-1)?.preview === undefined && viewer.rgba().equals(rgbaOf(screen));
  return { rig, screen, slides, host, show, isExact, slideBytes: host.bytes / slides.length };
}

/** Plays frames, in each of which a stalled viewer reads what its link carries, until a condition holds. */
async function trickle(rig, viewer, condition, draw = () => {}) {
  for (let frame = 0; frame < 1500 && !condition(); frame++) {
    viewer.read(SLOW_BYTES);
    await rig.costOf(viewer, 1, draw);
  }
  expect(condition()).toBe(true);
}

const previewsOf = (viewer) => viewer.messages.filter(({ preview }) => preview);

describe("a joiner", () => {
  test("gets the slide on the screen once, and an old one only when it is drawn again, at no cost to others", async () => {
    const { rig, host, show, isExact, slideBytes } = await slideshow();
    const joiner = await rig.join();
    expect([isExact(joiner), previewsOf(joiner)]).toEqual([true, []]);
    expect(joiner.bytes).toBeLessThan(1.2 * slideBytes);
    expect(await show(0)).toBeLessThan(100);
    expect([isExact(joiner), isExact(host)]).toEqual([true, true]);
    expect(joiner.bytes).toBeLessThan(2.4 * slideBytes);
    await show(3);
    await show(0);
    expect(joiner.bytes).toBeLessThan(2.4 * slideBytes);
  });

  test("is not sent an old slide whose place in the cache a new one takes", async () => {
    const { rig, screen, host, isExact, slideBytes } = await slideshow({ cacheBytes: 2_600_000 });
    const joiner = await rig.join();
    await rig.costOf(host, 1, () =>
      screen.blit(pygame.transform.flip(pygame.image.load(jpegs[0]), true, true).copy(), [0, 0]),
    );
    expect(isExact(joiner)).toBe(true);
    expect(joiner.bytes).toBeLessThan(2.4 * slideBytes);
  });

  test.each([
    ["redraws everything", (screen, backdrop) => screen.blit(backdrop, [0, 0])],
    ["erases only its sprite", (screen, backdrop, n) => screen.blit(backdrop, [n - 1, 9], [n - 1, 9, 20, 20])],
  ])("pays for the backdrop once if the game %s", async (_, erase) => {
    const { rig, screen, slides, host, isExact, slideBytes } = await slideshow();
    const draw = (n) => {
      erase(screen, slides[3], n);
      screen.fill("red", [n, 9, 20, 20]);
    };
    await rig.costOf(host, 3, draw);
    const joiner = await rig.join();
    await rig.costOf(host, 3, draw);
    expect(isExact(joiner)).toBe(true);
    expect(joiner.bytes).toBeLessThan(1.2 * slideBytes);
  });

  test("on a slow link sees the picture first, then only what moves in it, and at last has it exactly", async () => {
    const { rig, screen, slides, isExact, slideBytes } = await slideshow();
    const joiner = await rig.join(undefined, true);
    await trickle(rig, joiner, () => joiner.messages.length > 0);
    const [{ preview, overlay }] = joiner.messages;
    expect(preview).toEqual({ width: SIZE[0], height: SIZE[1] });
    expect(
      psnrOf(
        await sharp(overlay.jpeg)
          .resize(...SIZE)
          .ensureAlpha()
          .raw()
          .toBuffer(),
        rgbaOf(screen),
      ),
    ).toBeGreaterThan(26);
    expect(joiner.received.reduce((sum, { bytes }) => sum + bytes.length, 0)).toBeLessThan(slideBytes / 3);

    await trickle(
      rig,
      joiner,
      () => !joiner.messages.at(-1).preview,
      (n) => {
        screen.blit(slides[3], [0, 0]);
        screen.fill("red", [n % 400, 40, 20, 20]);
      },
    );
    joiner.stalled = false;
    await rig.until(() => isExact(joiner));
    const later = previewsOf(joiner).slice(1);
    expect(later.length).toBeGreaterThan(5);
    expect(Math.max(...later.map(({ overlay }) => areaOf(coveredBy(overlay))))).toBeLessThan(4000);
    expect(Math.max(...joiner.received.map(({ bytes }) => bytes?.length ?? 0))).toBeLessThan(12_000);
  });

  test("on a slow link gives up a slide that has gone, for the one that has come", async () => {
    const { rig, show, isExact, slideBytes } = await slideshow();
    const joiner = await rig.join(undefined, true);
    await trickle(rig, joiner, () => joiner.messages.length > 0);
    for (const slide of [0, 1, 2]) await show(slide).then(() => rig.pass(500));
    await trickle(rig, joiner, () => isExact(joiner));
    expect(joiner.bytes).toBeLessThan(2 * slideBytes);
  });

  test("gets nothing lossy where that is forbidden, however slow its link", async () => {
    const { rig, isExact } = await slideshow({ lossy: false });
    const joiner = await rig.join(undefined, true);
    await trickle(rig, joiner, () => isExact(joiner));
    expect(joiner.messages.filter(({ overlay }) => overlay)).toEqual([]);
    expect(rig.outputs.filter((kind) => kind === "noPreviews")).toHaveLength(1);
  });
});

describe("previews", () => {
  test.each([
    [0.5, "far", 1e9],
    [0.1, "near", 1000],
  ])("of a picture that keeps changing take %d of the link while the exact one is %s", (share, _, remaining) => {
    const [pace, bytesEachMs, ms] = [new PreviewPace(), 100, 60_000];
    let sent = 0;
    for (let now = 1; now < ms; now += 33) {
      if (!pace.wish(now, bytesEachMs, remaining, now)) continue;
      const picture = { overlay: { jpeg: new Uint8Array(3000) } };
      pace.took({ serial: now, since: pace.serial, cutTo: null, picture }, bytesEachMs, remaining, now);
      sent += 3000;
    }
    expect(sent / (bytesEachMs * ms)).toBeCloseTo(share, 1);
  });

  test("shrink to fit what they may take", async () => {
    const { rig } = await slideshow();
    const send = vi.spyOn(rig.fanout, "receive");
    for (const budget of [2000, 8000]) {
      rig.broadcaster.request({ kind: "preview", since: 0, budget });
      for (send.mockClear(); !send.mock.lastCall; ) await turn();
      const share = send.mock.lastCall[0].picture.overlay.jpeg.length / budget;
      expect([share > 0.3, share < 1.5]).toEqual([true, true]);
    }
  });
});

test("a crowd on slow links shares one checkpoint and one preview", async () => {
  const { rig } = await slideshow();
  rig.outputs = [];
  const crowd = [];
  while (crowd.length < 20) crowd.push(await rig.join(undefined, true));
  for (let frame = 0; frame < 30; frame++) {
    for (const viewer of crowd) viewer.read(SLOW_BYTES);
    await rig.pass(17);
  }
  expect(crowd.map((viewer) => previewsOf(viewer).length)).toEqual(Array(20).fill(1));
  expect(rig.outputs).toEqual(["checkpoint", "preview"]);
});

test.each([1, 2, 3, 4, 5, 6])(
  "viewers who join, crawl and restart at random see only what was shown, in order (seed %i)",
  async (seed) => {
    const random = seeded(seed);
    const pick = (items) => items[Math.floor(random() * items.length)];
    const rig = new Rig({ lossy: seed % 3 > 0, cacheBytes: seed % 2 ? 64 << 20 : 600_000 });
    const screen = pygame.display.set_mode([200, 150]);
    const images = Array.from({ length: 12 }, (_, index) => noise(index < 4 ? [200, 150] : [60, 50]));
    const history = [rgbaOf(screen)];
    async function join() {
      const viewer = await rig.join(random() < 0.1 ? [] : undefined, random() < 0.7);
      let position = 0;
      viewer.onpicture = ({ overlay }) => {
        if (overlay) return;
        const shown = viewer.rgba();
        position = history.findIndex((picture, index) => index >= position && picture.equals(shown));
        expect(position).toBeGreaterThanOrEqual(0);
      };
    }
    await rig.join();
    for (let frame = 0, backdrop = images[0]; frame < 150; frame++) {
      if (random() < 0.05) backdrop = pick(images.slice(0, 4));
      if (random() < 0.1) pick(images).blit(pick(images.slice(4)), [random() * 40, 5], [0, 0, 9, 9]);
      if (random() < 0.7) screen.blit(backdrop, [0, 0]);
      screen.blit(pick(images.slice(4)), [random() * 150, random() * 100]);
      pygame.display.flip();
      history.push(rgbaOf(screen));
      await rig.tick();
      for (const viewer of rig.viewers) viewer.read(random() * 4 * SLOW_BYTES);
      if (random() < 0.05) await join();
      if (random() < 0.02) pick([...rig.viewers]).place.feedback({ type: "restart" });
    }
    for (const viewer of rig.viewers) viewer.stalled = false;
    await rig.until(() =>
      [...rig.viewers].every((viewer) => viewer.rgba().equals(history.at(-1)) && !viewer.messages.at(-1).overlay),
    );
  },
);
