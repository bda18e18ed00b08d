import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import pygame from "../../../../server/index.js";
import recorded from "./recorded.json" with { type: "json" };

const { Color, image } = pygame;

function make({ size, flags, pixels }) {
  return image.fromstring(Buffer.from(pixels, "hex"), size, "RGBA").convert(32, flags);
}

const pixelsOf = (surface) => Buffer.from(image.tostring(surface, "RGBA")).toString("hex");

test.each(recorded.blends)("$flag blends as in pygame (%#)", ({ flag, source, target, blitted, color, filled }) => {
  const [blitTarget, fillTarget] = [make(target), make(target)];
  blitTarget.blit(make(source), [0, 0], null, pygame[flag]);
  expect(pixelsOf(blitTarget)).toBe(blitted);
  if (!color) return;
  fillTarget.fill(color, null, pygame[flag]);
  expect(pixelsOf(fillTarget)).toBe(filled);
});

test.each(recorded.scrolls)(
  "scroll by $shift in the clip $clip is as in pygame",
  ({ surface, shift, clip, scrolled }) => {
    const made = make(surface);
    made.set_clip(clip);
    made.scroll(...shift);
    expect(pixelsOf(made)).toBe(scrolled);
  },
);

test.each(recorded.bounds)("get_bounding_rect is as in pygame (%#)", ({ surface, rects }) => {
  for (const [least, rect] of Object.entries(rects))
    expect([...make(surface).get_bounding_rect(Number(least))]).toEqual(rect);
});

test.each(recorded.colors)("the Color $channels computes as in pygame", ({ channels, parts, spaces, results }) => {
  const [own, other] = [new Color(channels), new Color(200, 30, 90, 120)];
  expect([...own.hsva, ...own.hsla, ...own.cmy]).toEqual(spaces.map((value) => expect.closeTo(value, 9)));
  const fromSpaces = ["hsva", "hsla"].map((space) => Object.assign(new Color(0), { [space]: parts }));
  const colors = [
    own.lerp(other, 0.3),
    own.correct_gamma(2.2),
    own.premul_alpha(),
    own.add(other),
    own.sub(other),
    ...fromSpaces,
  ];
  expect(colors.map((color) => Buffer.from([...color]).toString("hex")).join(" ")).toBe(results);
});

test("every colour name that pygame knows has pygame's colour", () => {
  const channels = recorded.names.split(" ").flatMap((name) => [...new Color(name)]);
  expect(createHash("sha1").update(Uint8Array.from(channels)).digest("hex")).toBe(recorded.namesSha1);
});
