// The single operations, each in TypeScript beside the same in Python. `i` counts the runs.
import pygame from "blitcast";
import type { Row } from "./measure.js";
import { full, medium, screen, small, targets } from "./pictures.js";

const { surfarray, Rect } = pygame;

const row = (name: string, run: Row["run"], python: string): Row => ({ name, run, python });

const allTargets = { screen, ...targets };

/** One kind of blit, of a sprite at changing alignments and of a whole screen. */
function blits(name: string, source: keyof typeof small, onto: keyof typeof allTargets = "screen", flags = 0): Row[] {
  const [target, tile, whole] = [allTargets[onto], small[source], full[source]];
  const blit = `${onto === "screen" ? onto : `targets.${onto}`}.blit`;
  return [
    row(
      `blit ${name}, 32x32`,
      (i) => target.blit(tile, [i & 255, 90], null, flags),
      `${blit}(small.${source}, (i & 255, 90), None, ${flags})`,
    ),
    row(
      `blit ${name}, 800x600`,
      () => target.blit(whole, [0, 0], null, flags),
      `${blit}(full.${source}, (0, 0), None, ${flags})`,
    ),
  ];
}

const ORANGE = [250, 140, 20];
const TEAL = new pygame.Color(0, 128, 128);
const STAR = [
  [300, 100],
  [340, 220],
  [460, 220],
  [360, 290],
  [400, 410],
  [300, 335],
  [200, 410],
  [240, 290],
  [140, 220],
  [260, 220],
];
const font = new pygame.font.Font(null, 32);
const box = new Rect(100, 100, 50, 50);
const boxes = Array.from({ length: 1000 }, (_, n) => new Rect((n * 97) % 3989, (n * 61) % 2999, 24, 24));
const values = surfarray.array2d(full.opaque);
const colors = surfarray.array3d(full.opaque);

export const operationsInPython = `
from pygame import draw, transform, sprite, surfarray, Rect
ORANGE, STAR = ${JSON.stringify([ORANGE, STAR])}
TEAL = pygame.Color(0, 128, 128)
font = pygame.font.Font(None, 32)
box = Rect(100, 100, 50, 50)
boxes = [Rect(n * 97 % 3989, n * 61 % 2999, 24, 24) for n in range(1000)]
swarm, shots = sprite.Group(), sprite.Group()
for group, shift in (swarm, 0), (shots, 500):
    for rect in boxes: sprite.Sprite(group).rect = rect.move(shift, shift)
values, colors = surfarray.array2d(full.opaque), surfarray.array3d(full.opaque)
`;

// biome-ignore format: a table, one row a line
export const operations: Row[] = [
  ...blits("opaque", "opaque"),
  ...blits("colour key", "keyed"),
  ...blits("surface alpha", "faded"),
  ...blits("key and alpha", "fadedKeyed"),
  ...blits("pixel alpha", "alpha"),
  ...blits("pixel alpha onto alpha", "alpha", "layer"),
  ...blits("8-bit", "opaque8"),
  ...blits("8-bit key", "keyed8"),
  ...blits("8-bit key onto 8-bit", "keyed8", "screen8"),
  ...blits("32-bit onto 8-bit", "opaque", "screen8"),
  ...blits("16-bit", "opaque16"),
  ...blits("pixel alpha onto 16-bit", "alpha", "screen16"),
  ...blits("24-bit", "opaque24"),
  ...blits("BLEND_ADD", "opaque", "screen", pygame.BLEND_ADD),
  ...blits("BLEND_RGBA_MULT", "alpha", "layer", pygame.BLEND_RGBA_MULT),
  row("fill 32x32", (i) => screen.fill(ORANGE, [i & 255, 90, 32, 32]), "screen.fill(ORANGE, (i & 255, 90, 32, 32))"),
  row("fill 800x600", () => screen.fill(ORANGE), "screen.fill(ORANGE)"),
  row("fill BLEND_MULT 800x600", () => screen.fill(ORANGE, null, pygame.BLEND_MULT), "screen.fill(ORANGE, None, pygame.BLEND_MULT)"),
  row("new Surface 64x64, filled", () => new pygame.Surface([64, 64]).fill(ORANGE), "pygame.Surface((64, 64)).fill(ORANGE)"),
  row("copy 128x128", () => medium.alpha.copy(), "medium.alpha.copy()"),
  row("font.render", (i) => font.render(`Score: ${i} points`, true, ORANGE), 'font.render(f"Score: {i} points", True, ORANGE)'),
  row("get_at", (i) => screen.get_at([i & 255, 90]), "screen.get_at((i & 255, 90))"),
  row("set_at", (i) => screen.set_at([i & 255, 90], ORANGE), "screen.set_at((i & 255, 90), ORANGE)"),
  row("set_at with a Color", (i) => screen.set_at([i & 255, 90], TEAL), "screen.set_at((i & 255, 90), TEAL)"),
  row("set_at with a name", (i) => screen.set_at([i & 255, 90], "tomato"), 'screen.set_at((i & 255, 90), "tomato")'),
  row("blit_array 2d", () => surfarray.blit_array(screen, values), "surfarray.blit_array(screen, values)"),
  row("blit_array 3d", () => surfarray.blit_array(screen, colors), "surfarray.blit_array(screen, colors)"),
  row("Rect.colliderect", (i) => box.colliderect(boxes[i & 511]), "box.colliderect(boxes[i & 511])"),
  row("Rect.collidepoint", (i) => box.collidepoint(i & 255, 120), "box.collidepoint(i & 255, 120)"),
  row("Rect.collidelistall of 1,000", () => box.collidelistall(boxes), "box.collidelistall(boxes)"),
];
