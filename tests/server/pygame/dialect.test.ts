import { afterEach, expect, test } from "vitest";
import pygame, { SRCALPHA, Surface } from "../../../server/index.js";

afterEach(() => pygame.use_dialect("classic"));

function filled(color, flags = 0, depth = 32) {
  const surface = new Surface([4, 4], flags, depth);
  surface.fill(color);
  return surface;
}

const TOPICS = {
  "set_alpha over an alpha channel"() {
    const [target, source] = [filled("black"), filled("red", SRCALPHA)];
    source.set_alpha(51);
    target.blit(source, [0, 0]);
    return target.get_at([0, 0])[0];
  },
  "a subsurface's alpha"() {
    const parent = filled("red");
    parent.set_alpha(9);
    return parent.subsurface(0, 0, 1, 1).get_alpha() === 9;
  },
  "16-bit white": () => filled("white", 0, 16).get_at([0, 0])[0],
  "a fill that starts outside": () => filled("black").fill("red", [-1, 0, 3, 1]).w,
  "a new palette": () => pygame.image.fromstring(Uint8Array.of(7), [1, 1], "P").get_at([0, 0])[0],
  "set_blocked(null)"() {
    pygame.display.init();
    pygame.event.set_blocked(null);
    const blocked = pygame.event.get_blocked(pygame.KEYDOWN);
    pygame.display.quit();
    return blocked;
  },
  "the mixer's rate"() {
    pygame.mixer.init();
    const [rate] = pygame.mixer.get_init();
    pygame.mixer.quit();
    return rate;
  },
};

test.each([
  ["set_alpha over an alpha channel", 255, 51],
  ["a subsurface's alpha", true, false],
  ["16-bit white", 248, 255],
  ["a fill that starts outside", 2, 3],
  ["a new palette", 0, 255],
  ["set_blocked(null)", false, true],
  ["the mixer's rate", 22_050, 44_100],
])("%s is %s in the classic dialect and %s in pygame 2's", (topic, classic, later) => {
  expect(TOPICS[topic]()).toBe(classic);
  pygame.use_dialect("pygame2");
  expect(TOPICS[topic]()).toBe(later);
});

test("an unknown dialect is refused with the known ones", () => {
  expect(() => pygame.use_dialect("pygame3")).toThrow('"classic" or "pygame2"');
});
