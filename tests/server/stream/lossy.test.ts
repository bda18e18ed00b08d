import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { areaOf } from "../../../protocol/frame/box.js";
import { coveredBy } from "../../../protocol/frame/tiles.js";
import pygame from "../../../server/index.js";
import { Rig, rgbaOf } from "../../support/stream-rig.js";

const [WIDTH, HEIGHT] = [320, 240];

function picture(shade) {
  const bytes = new Uint8Array(WIDTH * HEIGHT * 3);
  for (let at = 0; at < WIDTH * HEIGHT; at++) bytes.set(shade(at % WIDTH, Math.floor(at / WIDTH)), at * 3);
  return pygame.image.fromstring(bytes, [WIDTH, HEIGHT], "RGB");
}
const wave = (t) => 128 + 120 * Math.sin(t / 23);
const film = (n) => picture((x, y) => [wave(x + n * 5), wave(y - n * 3), wave(x + y + n * 7)]);
const cartoon = (n) => picture((x, y) => (((x + n * 5) >> 5) % 2 === (y >> 5) % 2 ? [200, 0, 0] : [0, 0, 90]));

async function play(frameOf, options = { lossy: true }) {
  const rig = new Rig(options);
  const screen = pygame.display.set_mode([WIDTH, HEIGHT]);
  const viewer = await rig.join();
  const draw = (n) => {
    screen.blit(frameOf(n), [0, 0]);
    screen.fill([255, 255, 255], [0, 0, WIDTH, 32]);
  };
  await rig.costOf(viewer, 8, draw);
  return { rig, screen, viewer, draw };
}

describe("a large, shaded, fast-changing region", () => {
  test("goes as a JPEG of just that region, close to the truth", async () => {
    const { screen, viewer } = await play(film);
    const { overlay } = viewer.messages.at(-1);
    expect(areaOf(coveredBy(overlay))).toBe(WIDTH * (HEIGHT - 32));
    const [shown, truth] = [
      await sharp(overlay.jpeg).ensureAlpha().raw().toBuffer(),
      rgbaOf(screen).subarray(32 * WIDTH * 4),
    ];
    expect(shown.reduce((sum, level, at) => sum + Math.abs(level - truth[at]), 0) / shown.length).toBeLessThan(3);
  });

  test("is repaired exactly once it rests, with no further call from the game", async () => {
    const { rig, screen, viewer } = await play(film);
    await rig.until(() => !viewer.messages.at(-1).overlay);
    expect(viewer.rgba().equals(rgbaOf(screen))).toBe(true);
  });

  test("is repaired while something else keeps moving", async () => {
    const { rig, screen, viewer } = await play(film);
    await rig.costOf(viewer, 10, (n) => screen.fill([n, 0, 0], [0, 0, 8, 8]));
    expect(viewer.messages.at(-1).overlay).toBeUndefined();
    expect(viewer.rgba().equals(rgbaOf(screen))).toBe(true);
  });

  test("reaches a late joiner as the current JPEG", async () => {
    const { rig, viewer, draw } = await play(film);
    await rig.costOf(viewer, 3, draw);
    const late = await rig.join();
    await rig.costOf(viewer, 1, draw);
    expect(late.messages.at(-1).overlay.jpeg).toEqual(viewer.messages.at(-1).overlay.jpeg);
  });

  test("stays exact when lossy is forbidden", async () => {
    const { screen, viewer } = await play(film, { lossy: false });
    expect(viewer.messages.filter((message) => message.overlay)).toEqual([]);
    expect(viewer.rgba().equals(rgbaOf(screen))).toBe(true);
  });
});

test("flat art stays exact however fast it changes", async () => {
  const { screen, viewer } = await play(cartoon);
  expect(viewer.messages.filter((message) => message.overlay)).toEqual([]);
  expect(viewer.rgba().equals(rgbaOf(screen))).toBe(true);
});

test("many lines of changing text over a photograph stay exact", async () => {
  pygame.font.init();
  const [font, photograph] = [new pygame.font.Font(null, 28), film(0)];
  const { screen, viewer } = await play((n) => {
    const frame = photograph.copy();
    for (let line = 0; line < 12; line++)
      frame.blit(font.render(`${line}: ${Math.sqrt(n + line + 0.5)}`, true, "white"), [0, line * 20]);
    return frame;
  });
  expect(viewer.messages.filter((message) => message.overlay)).toEqual([]);
  expect(viewer.rgba().equals(rgbaOf(screen))).toBe(true);
});
