// Games that save a part of the screen and put it back later.
import { expect, test } from "vitest";
import pygame from "../../../server/index.js";
import { noise, Rig, rgbaOf } from "../../support/stream-rig.js";

async function scene() {
  const rig = new Rig();
  const screen = pygame.display.set_mode([320, 240]);
  const viewer = await rig.join();
  const backdrop = noise([320, 240]);
  await rig.costOf(viewer, 1, () => screen.blit(backdrop, [0, 0]));
  /** What frames cost once they have settled, each of which must be exact. */
  async function steadyCost(draw) {
    await rig.costOf(viewer, 40, draw);
    const cost = await rig.costOf(viewer, 20, draw);
    expect(viewer.rgba().equals(rgbaOf(screen))).toBe(true);
    return cost;
  }
  return { rig, screen, viewer, backdrop, steadyCost };
}

test.each([
  ["a new surface", (screen, rect) => screen.subsurface(rect).copy()],
  [
    "the same surface",
    (screen, rect, under = new pygame.Surface(rect.size)) => under.blit(screen, [0, 0], rect) && under,
  ],
])(
  "what lies under a sprite, saved to %s, costs no pixels, also after frames that changed nothing",
  async (_, save) => {
    const { rig, screen, viewer, steadyCost } = await scene();
    const sprite = noise([200, 150], true);
    let [under, rect] = [];
    const draw = (n) => {
      if (under) screen.blit(under, rect);
      rect = new pygame.Rect(n % 100, 20, 200, 150);
      under = save(screen, rect, under);
      screen.blit(sprite, rect);
    };
    expect(await steadyCost(draw)).toBeLessThan(200);
    for (const place of [7, 8, 9, 10]) await rig.costOf(viewer, 6, () => draw(place));
    expect(await steadyCost(draw)).toBeLessThan(200);
    expect(viewer.decoder.bitmaps.size).toBeLessThan(10);
  },
);

test("a copy of the screen behind a menu is never sent", async () => {
  const { rig, screen, viewer } = await scene();
  let behind = null;
  const cost = await rig.costOf(viewer, 10, (n) => {
    if (behind) screen.blit(behind, [0, 0]);
    behind ??= screen.copy();
    pygame.draw.circle(screen, "red", [9 * n, 50], 20);
  });
  expect([cost < 200, viewer.rgba().equals(rgbaOf(screen))]).toEqual([true, true]);
});

test("nor is one that is blurred, and drawn in the frame that made it", async () => {
  const { rig, screen, viewer } = await scene();
  let behind = null;
  const cost = await rig.costOf(viewer, 10, (n) => {
    behind ??= pygame.transform.smoothscale(pygame.transform.smoothscale(screen, [160, 120]), [320, 240]);
    behind.set_alpha(200);
    screen.fill("black");
    screen.blit(behind, [0, 0]);
    pygame.draw.circle(screen, "red", [9 * n, 50], 20);
  });
  expect([cost < 200, viewer.rgba().equals(rgbaOf(screen))]).toEqual([true, true]);
});

test("nor is one that fades out, though its first frames change nothing", async () => {
  const { rig, screen, viewer } = await scene();
  const [old, first] = [screen.copy(), rig.frame];
  const cost = await rig.costOf(viewer, 10, (n) => {
    old.set_alpha(Math.min(255, 280 - 20 * (n - first)));
    screen.fill("blue");
    screen.blit(old, [0, 0]);
  });
  expect([cost < 200, viewer.rgba().equals(rgbaOf(screen))]).toEqual([true, true]);
});

test("a copy that viewers got wrong is sent once it has shown so, and tells them nothing before", async () => {
  const { rig, screen, viewer, backdrop, steadyCost } = await scene();
  let behind = null;
  const secret = noise([320, 240]);
  const cost = await rig.costOf(viewer, 1, () => {
    screen.blit(secret, [0, 0]);
    behind = screen.copy();
    screen.blit(backdrop, [0, 0]);
    screen.fill("red", [0, 0, 5, 5]);
  });
  expect(cost).toBeLessThan(200);
  const draw = (n) => {
    screen.blit(behind, [0, 0]);
    screen.fill("red", [n, 0, 5, 5]);
  };
  expect(await steadyCost(draw)).toBeLessThan(200);
});
