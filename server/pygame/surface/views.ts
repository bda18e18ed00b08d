// Arrays whose elements are a surface's own pixels.
import { PygameError } from "../error.js";
import { NdArray } from "../ndarray.js";
import type { SurfaceState } from "./state.js";
import { byteOf, colorBytes, type Values, valueType } from "./values.js";

/** The shapes of `Surface.get_view`: bytes, mapped values in a row or `[x][y]`, colours, or one channel. */
export type ViewKind = "0" | "1" | "2" | "3" | "r" | "g" | "b" | "a";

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

export function valuesView(call: string, state: SurfaceState, inOneRow = false): NdArray<Values> {
  const { format, store, width, height } = state;
  if (format.bytes === 3) throw new PygameError(`${call}: no array type fits 24-bit pixels; use pixels3d`);
  const Type = valueType(format);
  const data = follow(
    call,
    state,
    (rows) => new Type(rows.buffer as ArrayBuffer, rows.byteOffset, rows.length / format.bytes),
  );
  const offset = state.offset / format.bytes;
  if (inOneRow) return new NdArray(data, [width * height], [1], offset);
  return new NdArray(data, [width, height], [1, store.pitch / format.bytes], offset);
}

export function colorsView(call: string, state: SurfaceState): NdArray<Uint8Array> {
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

/** `channel` counts red, green, blue and alpha from 0. */
export function channelView(call: string, state: SurfaceState, channel: number): NdArray<Uint8Array> {
  const { format, store, width, height } = state;
  const byte = byteOf(format, channel);
  if (format.bytes < (channel === 3 ? 4 : 3) || Number.isNaN(byte)) {
    const needed = channel === 3 ? "32-bit surface with an alpha channel" : "24- or 32-bit surface of whole bytes";
    throw new PygameError(`${call}: needs a ${needed}`);
  }
  const data = follow(call, state, (rows) => rows);
  return new NdArray(data, [width, height], [format.bytes, store.pitch], state.offset + byte);
}

/** From the first pixel to the end of the last row, with whatever lies between the rows. */
export function bytesView(call: string, state: SurfaceState): NdArray<Uint8Array> {
  const { store, height, offset } = state;
  const length = Math.max(0, Math.min(store.pitch * height, store.pitch * store.height - offset));
  const data = follow(call, state, (rows) => rows.subarray(offset, offset + length));
  return new NdArray(data, [length]);
}

export function viewOf(call: string, state: SurfaceState, kind: unknown): NdArray<Values> {
  const channel = ["r", "g", "b", "a"].indexOf(String(kind).toLowerCase());
  if (channel >= 0) return channelView(call, state, channel);
  if (kind === "2") return valuesView(call, state);
  if (kind === "3") return colorsView(call, state);
  if (kind !== "0" && kind !== "1") {
    throw new RangeError(`${call}: the kind must be "0", "1", "2", "3", "r", "g", "b" or "a", not ${String(kind)}`);
  }
  if (state.store.pitch !== state.width * state.format.bytes) throw new RangeError(`${call}: the rows have gaps`);
  return kind === "0" ? bytesView(call, state) : valuesView(call, state, true);
}
