// Random programs over the whole drawing API. It imports nothing, so that a game in a real room can run it too.

/** Numbers from 0 up to 1, the same for the same seed. */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** With `commandsOnly`, the display is changed only in ways that commands describe. */
export function randomDrawing(pygame, seed, { commandsOnly = false } = {}) {
  const random = seeded(seed);
  const int = (low, high) => low + Math.floor(random() * (high - low + 1));
  const pick = (items) => items[int(0, items.length - 1)];
  const colour = () => [int(0, 255), int(0, 255), int(0, 255), pick([255, 255, 0, int(0, 255)])];
  const point = () => [int(-12, 70), int(-12, 56)];
  const points = () => Array.from({ length: int(3, 6) }, point);
  const rect = () => [...point(), int(1, 60), int(1, 50)];
  const farPoint = () => point().map((value) => value * pick([1, 1e11]));
  const palette = () => Array.from({ length: int(1, 256) }, () => colour().slice(0, 3));
  const { draw, gfxdraw, transform, surfarray, display } = pygame;

  let screen = null;
  const surfaces = [];
  const arrays = [];
  const keep = (surface) => {
    const [width, height] = surface.get_size();
    if (width * height > 0 && width * height < 40_000) surfaces[int(0, Math.min(surfaces.length, 7))] = surface;
  };
  const source = () => (random() < 0.08 ? screen : pick(surfaces));
  const target = () => (random() < 0.55 ? screen : pick(surfaces));
  const undescribed = () => (commandsOnly ? pick(surfaces) : target());
  const isUndescribable = (surface) => commandsOnly && surface.get_abs_parent() === screen;
  const noise = ([width, height]) =>
    Array.from({ length: width }, () => Array.from({ length: height }, () => colour().slice(0, 3)));
  const blend = () => pick([0, 0, 0, 0, pygame.BLEND_RGB_ADD, pygame.BLEND_RGBA_MULT, pygame.BLEND_RGB_MAX]);

  function create() {
    const [depth, flags] = pick([
      [8, 0],
      [16, 0],
      [24, 0],
      [32, 0],
      [32, pygame.SRCALPHA],
      [32, pygame.SRCALPHA],
    ]);
    const surface = new pygame.Surface(
      random() < 0.1 ? [int(90, 190), int(60, 120)] : [int(1, 40), int(1, 40)],
      flags,
      depth,
    );
    if (depth > 8 && random() < 0.5) surfarray.blit_array(surface, noise(surface.get_size()));
    else if (random() < 0.7) surface.fill(colour(), random() < 0.5 ? rect() : surface.get_rect());
    keep(surface);
  }

  function setMode() {
    screen = display.set_mode([int(30, 80), int(20, 60)], 0, pick([32, 32, 32, 24, 16, 8]));
  }

  const blit = () => target().blit(source(), point(), random() < 0.3 ? rect() : null, blend());
  const steps = [
    ...Array(14).fill(blit),
    create,
    create,
    create,
    () => target().fill(colour(), random() < 0.8 ? rect() : null, blend()),
    () => target().fill(colour()),
    () => target().set_at(point(), colour()),
    () => target().scroll(int(-9, 9), int(-9, 9)),
    () => target().set_clip(random() < 0.3 ? rect() : null),
    () => draw.line(target(), colour(), point(), point(), int(1, 5)),
    () => draw.lines(target(), colour(), random() < 0.5, points(), int(1, 3)),
    () => draw.polygon(target(), colour(), points(), int(0, 2)),
    () => draw.circle(target(), colour(), point(), int(1, 25), int(0, 3)),
    () => draw.ellipse(target(), colour(), rect(), int(0, 3)),
    () => draw.rect(target(), colour(), rect(), int(0, 3), pick([0, 5])),
    () => draw.arc(target(), colour(), rect(), random() * 6, random() * 6, int(1, 3)),
    () => draw.aaline(target(), colour(), point(), point()),
    () => draw.aaline(target(), colour(), point(), farPoint(), true, int(1, 4)),
    () =>
      pick([draw.circle, draw.aacircle])(target(), colour(), point(), int(1, 25), int(0, 3), int(0, 1), 0, int(0, 1)),
    () => draw.polygon(target(), colour(), [point(), farPoint(), farPoint()], int(0, 2)),
    () => draw.flood_fill(target(), pick([colour(), pick(surfaces)]), point()),
    () => pick([gfxdraw.box, gfxdraw.rectangle])(target(), rect(), colour()),
    () => pick([gfxdraw.polygon, gfxdraw.aapolygon, gfxdraw.filled_polygon])(target(), points(), colour()),
    () => pick([gfxdraw.circle, gfxdraw.aacircle, gfxdraw.filled_circle])(target(), ...point(), int(0, 25), colour()),
    () => gfxdraw.pie(target(), ...point(), int(0, 25), int(0, 360), int(0, 360), colour()),
    () => gfxdraw.textured_polygon(target(), points(), source(), ...point()),
    () => keep(pick([transform.grayscale, transform.invert, transform.laplacian])(source())),
    () => keep(pick([transform.box_blur, transform.gaussian_blur])(source(), int(0, 4), random() < 0.5)),
    () => keep(random() < 0.5 ? transform.hsl(source(), int(-360, 360), random()) : transform.chop(source(), rect())),
    () => keep(random() < 0.5 ? transform.solid_overlay(source(), colour()) : source().convert_alpha().premul_alpha()),
    () => {
      const surface = source();
      keep(transform.average_surfaces([surface, transform.flip(surface, true, true)], null, random() < 0.5));
    },
    () => {
      const surface = target();
      transform.threshold(surface, surface, colour(), [150, 150, 150], colour());
    },
    () => keep(transform.rotate(source(), pick([90, random() * 360]))),
    () => keep(transform.rotozoom(source(), random() * 360, 0.5 + random())),
    () => keep(transform.scale(source(), [int(1, 70), int(1, 70)])),
    () => keep(transform.smoothscale(source().convert(32), [int(1, 70), int(1, 70)])),
    () => keep(transform.flip(source(), random() < 0.5, random() < 0.5)),
    () => keep(transform.scale2x(source())),
    () => keep(source().copy()),
    () => keep(random() < 0.5 ? source().convert() : source().convert_alpha()),
    () =>
      keep(new pygame.font.Font(null, 18).render(pick(["a", "fj y", `${int(0, 99)}`]), random() < 0.5, [250, 250, 9])),
    () => {
      const parent = source();
      keep(parent.subsurface(parent.get_rect().clip([int(0, 9), int(0, 9), int(1, 40), int(1, 40)])));
    },
    () => pick(surfaces).set_alpha(random() < 0.4 ? null : int(0, 255)),
    () => {
      const surface = pick(surfaces);
      surface.set_colorkey(random() < 0.3 ? null : surface.get_at([0, 0]));
    },
    () => {
      const surface = pick(surfaces);
      if (surface.get_bitsize() === 8) surface.set_palette(palette());
    },
    () => {
      const surface = undescribed();
      if (surface.get_bitsize() > 8 && !isUndescribable(surface))
        surfarray.blit_array(surface, noise(surface.get_size()));
    },
    () => {
      const surface = undescribed();
      if (!commandsOnly && surface.get_bitsize() !== 24 && random() < 0.3)
        arrays[int(0, arrays.length % 3)] = surfarray.pixels2d(surface);
      const array = pick(arrays);
      array?.set(int(0, array.shape[0] - 1), int(0, array.shape[1] - 1), int(0, 255));
    },
  ];

  pygame.font.init();
  setMode();
  create();
  return {
    random,
    int,
    rect,
    setMode,
    get screen() {
      return screen;
    },
    draw() {
      for (let left = int(0, 12); left > 0; left--) pick(steps)();
    },
  };
}
