// Effects that read the screen, or a surface that is gone by the time their result is drawn.
import { expect, test } from "vitest";
import pygame from "../../../server/index.js";
import { stateOf } from "../../../server/pygame/surface/surface.js";
import { noise, Rig, rgbaOf } from "../../support/stream-rig.js";

const SIZE = [320, 240];
const { scale, smoothscale } = pygame.transform;

const EFFECTS = {
  "a zoom of the screen, which is cleared before that is drawn": (screen) => {
    const zoomed = scale(screen, [400, 300]);
    screen.fill("black");
    screen.blit(zoomed, [-40, -30]);
  },
  "two zooms, the first drawn onto the source of the second": (screen) => {
    const [small, large] = [scale(screen.subsurface([0, 0, 40, 30]).copy(), [80, 60]), scale(screen, [400, 300])];
    screen.blit(small, [0, 0]);
    screen.blit(large, [100, 100]);
  },
  "a bloom, whose small picture Python has dropped": (screen) => {
    const small = smoothscale(screen, [40, 30]);
    const glow = smoothscale(small, SIZE);
    stateOf("Surface", small).store.discard();
    screen.blit(glow, [0, 0], null, pygame.BLEND_ADD);
  },
  "a converted blur": (screen) =>
    screen.blit(smoothscale(smoothscale(screen, [40, 30]), [200, 150]).convert_alpha(), [9, 9]),
};

test.each(Object.keys(EFFECTS))(
  "%s costs a few bytes, and has the pixels that it has when made at once",
  async (name) => {
    const rig = new Rig();
    const screen = pygame.display.set_mode(SIZE);
    const [viewer, backdrop] = [await rig.join(), noise(SIZE)];
    const draw = (n, target = screen) => {
      target.blit(backdrop, [0, 0]);
      target.fill("red", [9 * n, 50, 40, 40]);
      EFFECTS[name](target);
    };
    await rig.costOf(viewer, 5, draw);
    expect(await rig.costOf(viewer, 10, draw)).toBeLessThan(150);
    // Transforms of a surface with a reference array are never put off.
    const reference = screen.copy();
    pygame.surfarray.pixels2d(reference);
    draw(rig.frame - 1, reference);
    expect(viewer.rgba().equals(rgbaOf(reference))).toBe(true);
  },
);
