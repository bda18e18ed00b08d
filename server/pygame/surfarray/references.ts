// Arrays whose elements are a surface's own pixels.
import { PygameError } from "../error.js";
import { NdArray } from "../ndarray.js";
import type { SurfaceState } from "../surface/state.js";
import { type Surface, stateOf } from "../surface/surface.js";
import { byteOf, colorBytes, type Values, valueType } from "./values.js";

/**
 * Exposes the pixels, and gives the function that finds them. It moves no store, so one array never disturbs
 * another.
 */
function follow<Data>(call: string, state: SurfaceState, view: (rows: Uint8Array) => Data): () => Data {
  const { store } = state;
  state.checkDrawable(call);
  store.expose();
  let rows = store.peek();
  let data = view(rows);
  return () => {
    if (rows !== store.peek()) {
      rows = store.peek();
      data = view(rows);
    }
    return data;
  };
}

/** The surface's own mapped values, indexed `[x][y]`. Not for 24-bit surfaces. */
export function pixels2d(surface: Surface): NdArray<Values> {
  const call = "surfarray.pixels2d";
  const state = stateOf(call, surface);
  const { format, store, width, height } = state;
  if (format.bytes === 3) throw new PygameError(`${call}: no array type fits 24-bit pixels; use pixels3d`);
  const Type = valueType(format);
  const data = follow(
    call,
    state,
    (rows) => new Type(rows.buffer as ArrayBuffer, rows.byteOffset, rows.length / format.bytes),
  );
  return new NdArray(data, [width, height], [1, store.pitch / format.bytes], state.offset / format.bytes);
}

/** The surface's own red, green and blue, indexed `[x][y][channel]`. For 24- and 32-bit surfaces. */
export function pixels3d(surface: Surface): NdArray<Uint8Array> {
  const call = "surfarray.pixels3d";
  const state = stateOf(call, surface);
  const { format, store, width, height } = state;
  const bytes = colorBytes(format);
  if (!bytes) {
    throw new PygameError(
      `${call}: needs a 24- or 32-bit surface with a byte each for red, green and blue, in that order or its reverse`,
    );
  }
  const [red, step] = bytes;
  const data = follow(call, state, (rows) => rows);
  return new NdArray(data, [width, height, 3], [format.bytes, store.pitch, step], state.offset + red);
}

function channelOf(call: string, surface: Surface, channel: number, needed: string): NdArray<Uint8Array> {
  const state = stateOf(call, surface);
  const { format, store, width, height } = state;
  const byte = byteOf(format, channel);
  if (format.bytes < (channel === 3 ? 4 : 3) || Number.isNaN(byte)) throw new PygameError(`${call}: needs ${needed}`);
  const data = follow(call, state, (rows) => rows);
  return new NdArray(data, [width, height], [format.bytes, store.pitch], state.offset + byte);
}

/** The surface's own red channel, indexed `[x][y]`. For 24- and 32-bit surfaces. */
export function pixels_red(surface: Surface): NdArray<Uint8Array> {
  return channelOf("surfarray.pixels_red", surface, 0, "a 24- or 32-bit surface with a byte for red");
}

/** The surface's own green channel, indexed `[x][y]`. For 24- and 32-bit surfaces. */
export function pixels_green(surface: Surface): NdArray<Uint8Array> {
  return channelOf("surfarray.pixels_green", surface, 1, "a 24- or 32-bit surface with a byte for green");
}

/** The surface's own blue channel, indexed `[x][y]`. For 24- and 32-bit surfaces. */
export function pixels_blue(surface: Surface): NdArray<Uint8Array> {
  return channelOf("surfarray.pixels_blue", surface, 2, "a 24- or 32-bit surface with a byte for blue");
}

/** The surface's own alpha channel, indexed `[x][y]`. For 32-bit surfaces that have one. */
export function pixels_alpha(surface: Surface): NdArray<Uint8Array> {
  return channelOf("surfarray.pixels_alpha", surface, 3, "a 32-bit surface with an alpha channel");
}
