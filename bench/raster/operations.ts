// The single operations, each in TypeScript beside the same in Python. `i` counts the runs.
import pygame, { type Surface } from "blitcast";
import type { Row } from "./measure.js";
import { full, medium, screen, small, targets } from "./pictures.js";

const { draw, gfxdraw, transform, sprite, mask, surfarray, Rect } = pygame;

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

/** An enlargement is drawn only when it is needed, so both sides look at a pixel of it. */
const drawn = ({ name, run, python }: Row): Row =>
  row(name, (i) => (run(i) as Surface).get_at([0, 0]), `${python}.get_at((0, 0))`);

/** The same row with pygame 2's rulings, where the classic ones would do less work. */
const inPygame2 = (classic: Row): Row => ({ ...classic, dialect: "pygame2" });

/** A call of `gfxdraw` on the screen. Its numbers and lists read the same in Python. */
function figure(name: keyof typeof gfxdraw, values: unknown[], color = ORANGE): Row {
  const call = gfxdraw[name] as (...all: unknown[]) => void;
  const written = [...values, color].map((value) => JSON.stringify(value).replaceAll("[", "(").replaceAll("]", ")"));
  const title = `gfxdraw.${name}${color === GLASS ? ", translucent" : ""}`;
  return row(title, call.bind(null, screen, ...values, color), `gfxdraw.${name}(screen, ${written.join(", ")})`);
}

const ORANGE = [250, 140, 20];
const GLASS = [...ORANGE, 120];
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
pygame.freetype.init();
const freeFont = new pygame.freetype.Font(null, 22);
const box = new Rect(100, 100, 50, 50);
const boxes = Array.from({ length: 1000 }, (_, n) => new Rect((n * 97) % 3989, (n * 61) % 2999, 24, 24));
const [swarm, shots] = [0, 500].map((shift) => {
  const members = boxes.map((rect) => Object.assign(new sprite.Sprite(), { rect: rect.move(shift, shift) }));
  return new sprite.Group(members);
});
const disc = mask.from_surface(medium.alpha);
const pebble = mask.from_surface(small.alpha);
const [scratch, mean] = [medium.alpha.copy(), medium.opaque.copy()];
const pool = new pygame.Surface([128, 128]);
const values = surfarray.array2d(full.opaque);
const colors = surfarray.array3d(full.opaque);

export const operationsInPython = `
from pygame import draw, gfxdraw, transform, sprite, mask, surfarray, Rect
ORANGE, GLASS, STAR = ${JSON.stringify([ORANGE, GLASS, STAR])}
TEAL = pygame.Color(0, 128, 128)
font = pygame.font.Font(None, 32)
import pygame.freetype
pygame.freetype.init()
free_font = pygame.freetype.Font(None, 22)
box = Rect(100, 100, 50, 50)
boxes = [Rect(n * 97 % 3989, n * 61 % 2999, 24, 24) for n in range(1000)]
swarm, shots = sprite.Group(), sprite.Group()
for group, shift in (swarm, 0), (shots, 500):
    for rect in boxes: sprite.Sprite(group).rect = rect.move(shift, shift)
disc = mask.from_surface(medium.alpha)
pebble, scratch, mean = mask.from_surface(small.alpha), medium.alpha.copy(), medium.opaque.copy()
pool = pygame.Surface((128, 128))
probe = types.SimpleNamespace(rect=box)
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
  ...blits("pixel and surface alpha", "fadedAlpha").map(inPygame2),
  ...blits("16-bit, widened", "opaque16").map(inPygame2),
  ...blits("8-bit", "opaque8"),
  ...blits("8-bit key", "keyed8"),
  ...blits("8-bit key onto 8-bit", "keyed8", "screen8"),
  ...blits("32-bit onto 8-bit", "opaque", "screen8"),
  ...blits("16-bit", "opaque16"),
  ...blits("pixel alpha onto 16-bit", "alpha", "screen16"),
  ...blits("24-bit", "opaque24"),
  ...blits("BLEND_ADD", "opaque", "screen", pygame.BLEND_ADD),
  ...blits("BLEND_RGBA_MULT", "alpha", "layer", pygame.BLEND_RGBA_MULT),
  ...blits("BLEND_PREMULTIPLIED", "alpha", "screen", pygame.BLEND_PREMULTIPLIED),
  row("fill 32x32", (i) => screen.fill(ORANGE, [i & 255, 90, 32, 32]), "screen.fill(ORANGE, (i & 255, 90, 32, 32))"),
  row("fill 800x600", () => screen.fill(ORANGE), "screen.fill(ORANGE)"),
  row("fill BLEND_MULT 800x600", () => screen.fill(ORANGE, null, pygame.BLEND_MULT), "screen.fill(ORANGE, None, pygame.BLEND_MULT)"),
  row("new Surface 64x64, filled", () => new pygame.Surface([64, 64]).fill(ORANGE), "pygame.Surface((64, 64)).fill(ORANGE)"),
  row("copy 128x128", () => medium.alpha.copy(), "medium.alpha.copy()"),
  row("freetype.render", (i) => freeFont.render(`Score: ${i} points`, ORANGE), 'free_font.render(f"Score: {i} points", ORANGE)'),
  row("freetype.render_to", (i) => freeFont.render_to(screen, [9, 9], `Score: ${i} points`, ORANGE), 'free_font.render_to(screen, (9, 9), f"Score: {i} points", ORANGE)'),
  row("font.render", (i) => font.render(`Score: ${i} points`, true, ORANGE), 'font.render(f"Score: {i} points", True, ORANGE)'),
  row("get_at", (i) => screen.get_at([i & 255, 90]), "screen.get_at((i & 255, 90))"),
  row("set_at", (i) => screen.set_at([i & 255, 90], ORANGE), "screen.set_at((i & 255, 90), ORANGE)"),
  row("set_at with a Color", (i) => screen.set_at([i & 255, 90], TEAL), "screen.set_at((i & 255, 90), TEAL)"),
  row("set_at with a name", (i) => screen.set_at([i & 255, 90], "tomato"), 'screen.set_at((i & 255, 90), "tomato")'),
  row("array2d", () => surfarray.array2d(screen), "surfarray.array2d(screen)"),
  row("array3d", () => surfarray.array3d(screen), "surfarray.array3d(screen)"),
  row("blit_array 2d", () => surfarray.blit_array(screen, values), "surfarray.blit_array(screen, values)"),
  row("blit_array 3d", () => surfarray.blit_array(screen, colors), "surfarray.blit_array(screen, colors)"),
  row("draw.rect", () => draw.rect(screen, ORANGE, [50, 50, 120, 80]), "draw.rect(screen, ORANGE, (50, 50, 120, 80))"),
  row("draw.rect outline", () => draw.rect(screen, ORANGE, [50, 50, 120, 80], 3), "draw.rect(screen, ORANGE, (50, 50, 120, 80), 3)"),
  row("draw.line", () => draw.line(screen, ORANGE, [20, 30], [420, 290]), "draw.line(screen, ORANGE, (20, 30), (420, 290))"),
  row("draw.line thick", () => draw.line(screen, ORANGE, [20, 30], [420, 290], 5), "draw.line(screen, ORANGE, (20, 30), (420, 290), 5)"),
  row("draw.lines", () => draw.lines(screen, ORANGE, true, STAR), "draw.lines(screen, ORANGE, True, STAR)"),
  row("draw.polygon", () => draw.polygon(screen, ORANGE, STAR), "draw.polygon(screen, ORANGE, STAR)"),
  row("draw.circle", () => draw.circle(screen, ORANGE, [300, 300], 50), "draw.circle(screen, ORANGE, (300, 300), 50)"),
  row("draw.circle outline", () => draw.circle(screen, ORANGE, [300, 300], 50, 2), "draw.circle(screen, ORANGE, (300, 300), 50, 2)"),
  row("draw.ellipse", () => draw.ellipse(screen, ORANGE, [50, 50, 160, 90]), "draw.ellipse(screen, ORANGE, (50, 50, 160, 90))"),
  row("draw.ellipse outline", () => draw.ellipse(screen, ORANGE, [50, 50, 160, 90], 1), "draw.ellipse(screen, ORANGE, (50, 50, 160, 90), 1)"),
  row("draw.rect rounded", () => draw.rect(screen, ORANGE, [50, 50, 120, 80], 0, 12), "draw.rect(screen, ORANGE, (50, 50, 120, 80), 0, 12)"),
  row("draw.arc", () => draw.arc(screen, ORANGE, [50, 50, 160, 90], 0.5, 5, 3), "draw.arc(screen, ORANGE, (50, 50, 160, 90), 0.5, 5, 3)"),
  row("draw.aaline", () => draw.aaline(screen, ORANGE, [20, 30], [420, 290]), "draw.aaline(screen, ORANGE, (20, 30), (420, 290))"),
  row("draw.circle quadrants", () => draw.circle(screen, ORANGE, [300, 300], 50, 0, true, false, true), "draw.circle(screen, ORANGE, (300, 300), 50, 0, True, False, True)"),
  ...[ORANGE, GLASS].flatMap((color) => [
    figure("pixel", [20, 30], color),
    figure("hline", [20, 420, 30], color),
    figure("vline", [20, 30, 290], color),
    figure("line", [20, 30, 420, 290], color),
    figure("rectangle", [[50, 50, 120, 80]], color),
    figure("box", [[50, 50, 120, 80]], color),
    figure("circle", [300, 300, 50], color),
    figure("filled_circle", [300, 300, 50], color),
    figure("polygon", [STAR], color),
    figure("filled_polygon", [STAR], color),
  ]),
  figure("aacircle", [300, 300, 50]),
  figure("ellipse", [300, 300, 80, 45]),
  figure("aaellipse", [300, 300, 80, 45]),
  figure("filled_ellipse", [300, 300, 80, 45]),
  figure("arc", [300, 300, 50, 30, 280]),
  figure("pie", [300, 300, 50, 30, 280]),
  figure("trigon", [20, 30, 220, 90, 70, 200]),
  figure("aatrigon", [20, 30, 220, 90, 70, 200]),
  figure("filled_trigon", [20, 30, 220, 90, 70, 200]),
  figure("aapolygon", [STAR]),
  figure("bezier", [STAR.slice(0, 4), 10]),
  row("gfxdraw.textured_polygon", () => gfxdraw.textured_polygon(screen, STAR, small.opaque, 0, 0), "gfxdraw.textured_polygon(screen, STAR, small.opaque, 0, 0)"),
  row("transform.flip", () => transform.flip(medium.alpha, true, false), "transform.flip(medium.alpha, True, False)"),
  drawn(row("transform.scale", () => transform.scale(medium.alpha, [200, 200]), "transform.scale(medium.alpha, (200, 200))")),
  drawn(row("transform.scale to 800x600", () => transform.scale(medium.opaque, [800, 600]), "transform.scale(medium.opaque, (800, 600))")),
  drawn(row("transform.scale2x", () => transform.scale2x(medium.alpha), "transform.scale2x(medium.alpha)")),
  row("transform.rotate", () => transform.rotate(medium.alpha, 33), "transform.rotate(medium.alpha, 33)"),
  row("transform.rotozoom", () => transform.rotozoom(medium.alpha, 33, 1.3), "transform.rotozoom(medium.alpha, 33, 1.3)"),
  row("transform.flip 8-bit", () => transform.flip(medium.keyed8, true, false), "transform.flip(medium.keyed8, True, False)"),
  row("transform.scale down", () => transform.scale(full.opaque, [320, 240]), "transform.scale(full.opaque, (320, 240))"),
  row("transform.rotate 90", () => transform.rotate(medium.alpha, 90), "transform.rotate(medium.alpha, 90)"),
  row("transform.rotate 32x32", () => transform.rotate(small.alpha, 33), "transform.rotate(small.alpha, 33)"),
  drawn(row("transform.smoothscale up", () => transform.smoothscale(medium.alpha, [200, 200]), "transform.smoothscale(medium.alpha, (200, 200))")),
  row("transform.smoothscale down", () => transform.smoothscale(full.alpha, [320, 240]), "transform.smoothscale(full.alpha, (320, 240))"),
  row("transform.chop", () => transform.chop(medium.alpha, [40, 40, 20, 20]), "transform.chop(medium.alpha, (40, 40, 20, 20))"),
  row("transform.laplacian", () => transform.laplacian(medium.alpha), "transform.laplacian(medium.alpha)"),
  row("transform.threshold", () => transform.threshold(scratch, medium.alpha, ORANGE, [90, 90, 90], TEAL), "transform.threshold(scratch, medium.alpha, ORANGE, (90, 90, 90), TEAL)"),
  row("transform.threshold, counting", () => transform.threshold(null, medium.alpha, ORANGE, [90, 90, 90], null, 0), "transform.threshold(None, medium.alpha, ORANGE, (90, 90, 90), None, 0)"),
  row("transform.average_color", () => transform.average_color(medium.alpha), "transform.average_color(medium.alpha)"),
  row("transform.average_surfaces, into a surface", () => transform.average_surfaces([medium.opaque, medium.keyed, medium.faded], mean), "transform.average_surfaces([medium.opaque, medium.keyed, medium.faded], mean)"),
  row("Rect.colliderect", (i) => box.colliderect(boxes[i & 511]), "box.colliderect(boxes[i & 511])"),
  row("Rect.collidepoint", (i) => box.collidepoint(i & 255, 120), "box.collidepoint(i & 255, 120)"),
  row("Rect.collidelistall of 1,000", () => box.collidelistall(boxes), "box.collidelistall(boxes)"),
  row("groupcollide 1,000 x 1,000", () => sprite.groupcollide(swarm, shots, false, false), "sprite.groupcollide(swarm, shots, False, False)"),
  row("mask.from_surface 128x128", () => mask.from_surface(medium.alpha), "mask.from_surface(medium.alpha)"),
  row("Mask.overlap", (i) => disc.overlap(disc, [100 + (i & 15), 100]), "disc.overlap(disc, (100 + (i & 15), 100))"),
  row("Mask.angle", () => disc.angle(), "disc.angle()"),
  row("Mask.convolve", () => disc.convolve(pebble), "disc.convolve(pebble)"),
  row("Mask.to_surface", () => disc.to_surface(), "disc.to_surface()"),
  row("Mask.to_surface from a surface", () => disc.to_surface({ surface: scratch, setsurface: medium.alpha, unsetcolor: null }), "disc.to_surface(scratch, medium.alpha, unsetcolor=None)"),
  row("spritecollide of 1,000", () => sprite.spritecollide({ rect: box }, swarm, false), "sprite.spritecollide(probe, swarm, False)"),
];

/** A transform of the medium picture. Its numbers and lists read the same in Python. */
function filter(name: keyof typeof transform, ...values: unknown[]): Row {
  const call = transform[name] as (...all: unknown[]) => unknown;
  const written = ["medium.alpha", ...values.map((value) => JSON.stringify(value))];
  return row(`transform.${name}`, () => call(medium.alpha, ...values), `transform.${name}(${written.join(", ")})`);
}

/** What pygame 2.1 does not have. */
// biome-ignore format: a table, one row a line
export const laterOperations: Row[] = [
  row("draw.aacircle", () => draw.aacircle(screen, ORANGE, [300, 300], 50), "draw.aacircle(screen, ORANGE, (300, 300), 50)"),
  row("draw.aacircle outline", () => draw.aacircle(screen, ORANGE, [300, 300], 50, 2), "draw.aacircle(screen, ORANGE, (300, 300), 50, 2)"),
  row("draw.aaline thick", () => draw.aaline(screen, ORANGE, [20, 30], [420, 290], true, 5), "draw.aaline(screen, ORANGE, (20, 30), (420, 290), width=5)"),
  row("draw.flood_fill", (i) => draw.flood_fill(pool, i & 1 ? TEAL : ORANGE, [0, 0]), "draw.flood_fill(pool, TEAL if i & 1 else ORANGE, (0, 0))"),
  row("premul_alpha", () => medium.alpha.premul_alpha(), "medium.alpha.premul_alpha()"),
  drawn(filter("scale_by", 1.5)),
  drawn(filter("smoothscale_by", 1.5)),
  filter("pixelate", 4),
  filter("grayscale"),
  filter("invert"),
  filter("hsl", 40, 0.2, 0.1),
  filter("solid_overlay", ORANGE),
  filter("box_blur", 3),
  filter("gaussian_blur", 3),
];
