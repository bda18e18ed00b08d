import { describe, expect, test } from "vitest";
import pygame from "../../../../server/index.js";
import { readRecords } from "../recorded/records.js";

const { Font, SysFont } = pygame.font;
pygame.font.init();

describe.each(readRecords("default-font"))("Font($name)", ({ name, metrics, extents }) => {
  test("has pygame's ascent, descent, height and line size at every size", () => {
    const fonts = metrics.map((_, index) => new Font(name, index + 1));
    const ours = fonts.map((font) => [font.get_ascent(), font.get_descent(), font.get_height(), font.get_linesize()]);
    expect(ours).toEqual(metrics);
  });

  test.each(Object.keys(extents))('gives "%s" the size that it has in pygame', (text) => {
    expect(extents[text].map((_, index) => new Font(name, 10 + 7 * index).size(text))).toEqual(extents[text]);
  });
});

test("the default font opens by its own name, and stands in for an unknown one", () => {
  expect(new Font(pygame.font.get_default_font(), 36).size("Ag")).toEqual(new Font("freesansbold.ttf", 36).size("Ag"));
  expect(SysFont("no such font", 36).size("Ag")).toEqual(new Font(null, 36).size("Ag"));
});
