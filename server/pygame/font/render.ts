// The three kinds of surface that text comes on. The glyphs' coverage is the alpha of one and the index of the others.
import { ARGB, INDEXED } from "../surface/format.js";
import { Palette } from "../surface/palette.js";
import { SurfaceState } from "../surface/state.js";
import { core } from "../surface/store.js";
import { type Line, paintLine } from "./line.js";

/** Colour pairs whose palettes are kept, so that text in the same colours shares its tables. Then all are dropped. */
const maxPalettes = 64;
const palettes = new Map<number, Palette>();

/** From the background at index 0 to the foreground at index `last`. */
function ramp(background: number, foreground: number, last: 1 | 255): Palette {
  const key = (background * 0x1000000 + foreground) * 2 + (last === 1 ? 1 : 0);
  let palette = palettes.get(key);
  if (!palette) {
    const colors = new Int32Array(last + 1);
    for (let shift = 0; shift < 24; shift += 8) {
      const from = (background >> shift) & 255;
      const span = ((foreground >> shift) & 255) - from;
      for (let index = 0; index <= last; index++) colors[index] |= (from + Math.trunc((span * index) / last)) << shift;
    }
    palette = new Palette(colors);
    if (palettes.size >= maxPalettes) palettes.clear();
    palettes.set(key, palette);
  }
  return palette;
}

/** Colours are 0xRRGGBB. Without a background, smooth text gets an alpha channel and sharp text a colour key. */
export function renderLine(
  call: string,
  line: Line,
  antialias: boolean,
  foreground: number,
  background: number | null,
): SurfaceState {
  if (antialias && background === null) {
    const state = SurfaceState.create(call, line.width, line.height, ARGB, true);
    state.write((bytes, _, pitch) => {
      const first = bytes.byteOffset >> 2;
      core().words.fill(foreground, first, first + ((line.height * pitch) >> 2));
      paintLine(line, bytes, 3, 4, pitch, 255);
    });
    return state;
  }
  const last = antialias ? 255 : 1;
  const state = SurfaceState.create(call, line.width, line.height, INDEXED);
  state.palette = ramp(background ?? foreground ^ 0xffffff, foreground, last);
  state.key = background === null ? 0 : null;
  state.write((bytes, _, pitch) => paintLine(line, bytes, 0, 1, pitch, last));
  return state;
}
