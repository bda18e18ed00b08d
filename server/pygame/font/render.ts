// The three kinds of surface that text comes on. The glyphs' coverage is the alpha of one and the index of the others.
import { type Box, intersection, moved, wholeOf } from "../../../protocol/frame/box.js";
import { Op } from "../../../protocol/raster/codes.js";
import type { Bitmap } from "../../../protocol/raster/command.js";
import { ARGB, INDEXED } from "../surface/format.js";
import type { Spelling } from "../surface/journal.js";
import { Palette } from "../surface/palette.js";
import { SurfaceState } from "../surface/state.js";
import { core } from "../surface/store.js";
import type { Line } from "./line.js";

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

/** Fills the rows at `address` with a line's coverage, one byte a pixel. `full` is that of an underline. */
function compose(line: Line, address: number, pitch: number, full: number): void {
  const { glyphs, pens, width, height } = line;
  const raster = core();
  const { mergeCoverage } = raster.exports;
  const end = address + pitch * height;
  raster.bytes.fill(0, address, end);
  for (let index = 0; index < glyphs.length; index++) {
    const { coverage, left, top } = glyphs[index];
    const x = line.originX + pens[index] + left;
    const y = line.baseline - top;
    const firstColumn = x < 0 ? -x : 0;
    const firstRow = y < 0 ? -y : 0;
    mergeCoverage(
      address + (y + firstRow) * pitch + x + firstColumn,
      pitch,
      end,
      coverage.use().address + firstRow * coverage.pitch + firstColumn,
      coverage.pitch,
      Math.min(coverage.width, width - x) - firstColumn,
      Math.min(coverage.height, height - y) - firstRow,
    );
  }
  for (let y = Math.max(0, line.underlineTop); y < line.underlineTop + line.underlineHeight; y++) {
    raster.bytes.fill(full, address + y * pitch, address + y * pitch + width);
  }
}

/** The same pixels as commands, given the values of a clear and of an underlined one. Viewers then keep glyphs, not lines. */
function spell(line: Line, clear: number, underline: number): ReturnType<Spelling> {
  const whole = wholeOf(line);
  const fill = (box: Box, value: number) => ({
    words: [Op.fill, box.x, box.y, box.width, box.height, value],
    source: null,
  });
  const stamps = line.glyphs.flatMap(({ coverage, left, top }, index) => {
    const ink = moved(wholeOf(coverage), line.originX + line.pens[index] + left, line.baseline - top);
    const { x, y, width, height } = intersection(ink, whole);
    return width > 0 && height > 0
      ? [{ words: [Op.stamp, x, y, width, height, x - ink.x, y - ink.y], source: coverage }]
      : [];
  });
  const bar = intersection({ ...whole, y: line.underlineTop, height: line.underlineHeight }, whole);
  return [fill(whole, clear), ...stamps, ...(bar.height > 0 ? [fill(bar, underline)] : [])];
}

/** Colours are 0xRRGGBB. Without a background, smooth text gets an alpha channel and sharp text a colour key. */
export function renderLine(
  call: string,
  line: Line,
  antialias: boolean,
  foreground: number,
  background: number | null,
): SurfaceState {
  const { width, height } = line;
  if (antialias && background === null) {
    const state = SurfaceState.create(call, width, height, ARGB, true);
    const paint = ({ address }: Bitmap): void => {
      compose(line, address + 3 * width * height, width, 255);
      core().exports.tintCoverage(address, width * height, foreground);
    };
    state.store.paint(paint, () => spell(line, foreground, foreground | 0xff000000));
    return state;
  }
  const full = antialias ? 255 : 1;
  const state = SurfaceState.create(call, width, height, INDEXED, true);
  state.palette = ramp(background ?? foreground ^ 0xffffff, foreground, full);
  state.key = background === null ? 0 : null;
  state.store.paint(
    ({ address, pitch }) => compose(line, address, pitch, full),
    () => spell(line, 0, full),
  );
  return state;
}
