// Blitting by the book, one pixel at a time, from nothing but what a surface says of itself.
import pygame from "../../../../server/index.js";

const mix = (over, under, share) => Math.round((over * share + under * (255 - share)) / 255);

const mixLikePygame = (over, under, share, channel) =>
  channel === 3 ? share + under - Math.floor((share * under) / 255) : under + (((over - under) * share + over) >> 8);

const ARITHMETIC = {
  ADD: (over, under) => Math.min(under + over, 255),
  SUB: (over, under) => Math.max(under - over, 0),
  MULT: (over, under) => (under * over) >> 8,
  MIN: Math.min,
  MAX: Math.max,
};

const BLENDS = new Map(
  Object.entries(ARITHMETIC).flatMap(([name, combine]) => [
    [
      pygame[`BLEND_RGB_${name}`],
      (over, under) => under.map((level, at) => (at < 3 ? combine(over[at], level) : level)),
    ],
    [pygame[`BLEND_RGBA_${name}`], (over, under) => under.map((level, at) => combine(over[at], level))],
  ]),
);
BLENDS.set(pygame.BLEND_PREMULTIPLIED, (over, under) =>
  over[3] === 0 ? under : under.map((level, at) => Math.min(over[at] + level - (((level + 1) * over[3]) >> 8), 255)),
);

export const blendFlags = [...BLENDS.keys()];

/** Which dialect the reference follows. */
export const rules = { pygame2: false };

/** The colour of a mapped value, by the manual's formula or scaled as in pygame 2. */
export function colorOf(surface, value) {
  if (surface.get_bitsize() === 8) return surface.get_palette_at(value);
  const [masks, shifts, losses] = [surface.get_masks(), surface.get_shifts(), surface.get_losses()];
  const levels = masks.map((mask, at) => (value & mask) >>> shifts[at]);
  const scaled = (level, at) => Math.floor((level * 255) / (255 >> losses[at]));
  const rgb = levels.slice(0, 3).map(rules.pygame2 ? scaled : (level, at) => level << losses[at]);
  return [...rgb, masks[3] ? scaled(levels[3], 3) : 255];
}

/** The colour that a target pixel gets from a source pixel's mapped value, before the target's format narrows it. */
export function blitted(source, value, target, under, flags) {
  const over = colorOf(source, value);
  if (flags && rules.pygame2 && source.get_alpha() === null) over[3] = 255;
  if (flags) return BLENDS.get(flags)(over, under);
  const key = source.get_colorkey();
  const isKey =
    source.get_bitsize() === 8 ? value === source.keyIndex : `${key?.slice(0, 3)}` === `${over.slice(0, 3)}`;
  if (key && isKey) return under;

  const hasChannel = source.get_masks()[3] !== 0;
  const blends = source.get_alpha() !== null && !(hasChannel && target.get_bitsize() === 8);
  if (!blends)
    return key && source.get_masks().join() !== target.get_masks().join() ? [...over.slice(0, 3), 255] : over;
  const opacity = hasChannel && !rules.pygame2 ? 255 : source.get_alpha();
  over[3] = Math.floor((over[3] * opacity) / 255);
  const likePygame = rules.pygame2 && target.get_masks()[3] !== 0;
  if ((opacity === 0 && !likePygame) || (over[3] === 0 && key)) return under;
  if (likePygame && under[3] !== 0) return under.map((level, at) => mixLikePygame(over[at], level, over[3], at));
  return under[3] === 0 ? over : under.map((level, at) => mix(at < 3 ? over[at] : 255, level, over[3]));
}

export const filled = (color, under, flags) => (flags ? BLENDS.get(flags)(color, under) : color);

/**
 * How much further than the nearest entry a blit's choice may be: twice the way from a 15-bit cell's centre to
 * its corner.
 */
const PALETTE_SLACK = 14;

/** Whether a target's mapped value is as near to a colour as its format allows. */
export function stores(target, value, color) {
  const actual = colorOf(target, value);
  if (target.get_bitsize() === 8) {
    const distance = (entry) => Math.hypot(entry[0] - color[0], entry[1] - color[1], entry[2] - color[2]);
    const least = distance(target.unmap_rgb(target.map_rgb(color)));
    return distance(actual) <= (least && least + PALETTE_SLACK);
  }
  return target.get_losses().every((loss, at) => actual[at] >> loss === color[at] >> loss);
}
