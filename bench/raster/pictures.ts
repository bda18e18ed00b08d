// The surfaces that the single operations work on. pygame is sent the very same pixels.
import pygame, { type Surface } from "blitcast";

pygame.init();
export const screen = pygame.display.set_mode([800, 600], 0, 32);

const KEY = [255, 0, 255];

/** A shaded disc with a soft rim, on a clear ground: about a fifth clear, a fifth translucent, and the rest solid. */
function paintDisc(width: number, height: number): Surface {
  const disc = new pygame.Surface([width, height], pygame.SRCALPHA);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const distance = Math.hypot((2 * x + 1) / width - 1, (2 * y + 1) / height - 1);
      const alpha = Math.min(Math.max((1 - distance) * 1800, 0), 255);
      disc.set_at([x, y], [(x * 255) / width, (y * 255) / height, (x ^ y) & 127, alpha]);
    }
  }
  return disc;
}

function variants(width: number, height: number) {
  const alpha = paintDisc(width, height);
  const keyed = new pygame.Surface([width, height]);
  keyed.fill(KEY);
  keyed.blit(alpha, [0, 0]);
  keyed.set_colorkey(KEY);
  const faded = alpha.convert();
  faded.set_alpha(100);
  const fadedKeyed = keyed.copy();
  fadedKeyed.set_alpha(100);
  const fadedAlpha = alpha.copy();
  fadedAlpha.set_alpha(100);
  return {
    alpha,
    fadedAlpha,
    keyed,
    faded,
    fadedKeyed,
    opaque: alpha.convert(),
    keyed8: keyed.convert(8),
    opaque8: alpha.convert(8),
    opaque16: alpha.convert(16),
    opaque24: alpha.convert(24),
  };
}

export const small = variants(32, 32);
export const medium = variants(128, 128);
export const full = variants(800, 600);
export const targets = { layer: full.alpha.copy(), screen8: full.opaque8.copy(), screen16: full.opaque16.copy() };

function describe(surface: Surface): string {
  const pixels = Buffer.alloc(4 * surface.get_width() * surface.get_height());
  for (let at = 0; at < pixels.length / 4; at++) {
    const point = [at % surface.get_width(), Math.floor(at / surface.get_width())];
    pixels.writeUInt32LE(surface.get_at_mapped(point), 4 * at);
  }
  return JSON.stringify([
    surface.get_size(),
    surface.get_bitsize(),
    surface.get_masks()[3] ? pygame.SRCALPHA : 0,
    surface.get_bitsize() === 8 ? surface.get_palette() : [],
    surface.get_colorkey() ?? [],
    surface.get_alpha() ?? 255,
    pixels.toString("base64"),
  ]);
}

function namespace(surfaces: Record<string, Surface>): string {
  const members = Object.entries(surfaces).map(([name, surface]) => `${name}=rebuild(*${describe(surface)})`);
  return `types.SimpleNamespace(${members})`;
}

/** Python code that makes the same surfaces under the same names. */
export const picturesInPython = (): string => `
import base64, numpy, types
screen = pygame.display.set_mode((800, 600), 0, 32)
def rebuild(size, depth, flags, palette, key, alpha, pixels):
    surface = pygame.Surface(size, flags, depth)
    if palette: surface.set_palette(palette)
    if key: surface.set_colorkey(key)
    if alpha < 255: surface.set_alpha(alpha)
    pygame.surfarray.blit_array(surface, numpy.frombuffer(base64.b64decode(pixels), "u4").reshape(size[::-1]).T)
    return surface
${Object.entries({ small, medium, full, targets })
  .map(([name, surfaces]) => `${name} = ${namespace(surfaces)}`)
  .join("\n")}
`;
