// Between surfaces and plain rows of bytes.
import { OPENGL } from "../constants/flags.js";
import { readGl } from "../opengl/context.js";
import { convert } from "../surface/convert.js";
import { INDEXED, PixelFormat, XRGB } from "../surface/format.js";
import { Palette } from "../surface/palette.js";
import { SurfaceState } from "../surface/state.js";
import { type Layout, type Picture, rowOf } from "./formats/picture.js";

function formatOf(call: string, { bitsize, masks }: Layout): PixelFormat {
  return bitsize === 8 ? INDEXED : PixelFormat.custom(call, bitsize, masks);
}

/** The same pixels in another format. Unlike `convert`, it leaves the opacity out, and the key unless it is given. */
function recast(call: string, state: SurfaceState, format: PixelFormat, key: number | null): SurfaceState {
  const plain = new SurfaceState(state.store, state.format, state.x, state.y, state.width, state.height);
  plain.palette = state.palette;
  plain.key = key;
  return format === state.format && key === null ? plain : convert(call, plain, format);
}

/** A new surface's state in the picture's own layout. Its rows may be padded. */
export function storedState(call: string, picture: Picture, flipped: boolean): SurfaceState {
  const { width, height, layout, palette, pixels } = picture;
  const stored = SurfaceState.create(call, width, height, formatOf(call, layout), true);
  const rowBytes = width * stored.format.bytes;
  stored.write((bytes, offset, pitch) => {
    if (!flipped && pitch === rowBytes && pixels.length === pitch * height) bytes.set(pixels, offset);
    else {
      for (let y = 0; y < height; y++)
        bytes.set(rowOf(picture, flipped ? height - 1 - y : y).subarray(0, rowBytes), offset + y * pitch);
    }
  });
  if (palette) {
    const entries = Buffer.from(palette);
    stored.palette = new Palette(Array.from({ length: 256 }, (_, index) => entries.readUIntBE(index * 3, 3)));
  }
  return stored;
}

/** A new surface's state. Colours of 24 and 32 bits come in the display's order, from which blits are fastest. */
export function stateFrom(call: string, picture: Picture, flipped = false): SurfaceState {
  const { layout, key } = picture;
  const stored = storedState(call, picture, flipped);
  if (layout.bitsize < 24) return Object.assign(stored, { key: key ?? null });
  const state = recast(call, stored, PixelFormat.usual(call, layout.bitsize, stored.format.hasAlpha), null);
  if (key !== undefined) state.key = state.map(stored.unmap(key));
  return state;
}

/** An OPENGL display's pixels are in its context, and may be newer than the last flip. */
function current(call: string, state: SurfaceState): SurfaceState {
  if (!(state.flags & OPENGL)) return state;
  const drawn = SurfaceState.create(call, state.width, state.height, XRGB, true);
  drawn.write((bytes, _, pitch) => readGl(bytes, pitch));
  return drawn;
}

/** A surface's pixels in a layout. The colour key turns into alpha where the layout has that, if `keyAsAlpha`. */
export function pictureFrom(
  call: string,
  source: SurfaceState,
  layout: Layout,
  { flipped = false, keyAsAlpha = true } = {},
): Picture {
  const format = formatOf(call, layout);
  const state = recast(call, current(call, source), format, format.hasAlpha && keyAsAlpha ? source.key : null);
  const { width, height, offset, store } = state;
  const [rows, rowBytes] = [store.peek(), width * format.bytes];
  const pixels = new Uint8Array(rowBytes * height);
  for (let y = 0; y < height; y++) {
    const start = offset + (flipped ? height - 1 - y : y) * store.pitch;
    pixels.set(rows.subarray(start, start + rowBytes), y * rowBytes);
  }
  const colors = state.palette?.colors;
  const palette = colors && new Uint8Array(768).map((_, at) => colors[Math.floor(at / 3)] >> (16 - 8 * (at % 3)));
  if (source.key === null || format.hasAlpha) return { width, height, layout, pixels, palette };
  return { width, height, layout, pixels, palette, key: colors ? source.key : format.map(source.unmap(source.key)) };
}
