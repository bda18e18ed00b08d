// pixelcopy for arrays in Python's memory. Their integers may have any size, alignment and byte order.
import { loadKoffi } from "../../../koffi.js";
import { NdArray, type Strided, sizeOf, spanOf } from "../../../pygame/ndarray.js";
import { copyElements, type Target } from "../../../pygame/pixelcopy/elements.js";
import * as pixelcopy from "../../../pygame/pixelcopy/index.js";
import type { Surface } from "../../../pygame/surface/surface.js";

/** Strides and the size of an element are in bytes. */
type Foreign = [address: number, shape: number[], strides: number[], size: number, isBigEndian: boolean];

const TYPES = { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array } as const;
type Width = keyof typeof TYPES;

/** The `width` bytes from byte `first` of each element, counted from its lowest; null if no typed array can show them. */
function partOf([address, shape, strides, size, isBigEndian]: Foreign, width: Width, first = 0): Target | null {
  const start = address + (isBigEndian ? size - 1 - first : first);
  if (width > size || (isBigEndian && width > 1) || [start, ...strides].some((bytes) => bytes % width)) return null;
  const stride = strides.map((bytes) => bytes / width);
  if (sizeOf(shape) === 0) return { data: new TYPES[width](), shape, stride, offset: 0 };
  const [low, end] = spanOf({ shape, stride, offset: 0 });
  const memory = loadKoffi().view(BigInt(start + low * width), (end - low) * width);
  return { data: new TYPES[width](memory), shape, stride, offset: Math.abs(low) };
}

/** The same part of an array of our own. */
function byteOf({ data, shape, stride }: NdArray<Uint32Array>, byte: number): Target {
  return { data: new Uint8Array(data.buffer), shape, stride: stride.map((step) => 4 * step), offset: byte };
}

const blankLike = ([, shape]: Foreign) => new NdArray(new Uint32Array(sizeOf(shape)), shape);
const widthFor = (bytes: number): Width => (bytes > 2 ? 4 : (bytes as Width));

/** At least the lowest `bytes` bytes of each element. */
function read(array: Foreign, bytes: number): Strided {
  const size = Math.min(bytes, array[3]);
  const direct = partOf(array, widthFor(size));
  if (direct) return direct;
  const values = blankLike(array);
  for (let byte = 0; byte < size; byte++) copyElements(byteOf(values, byte), partOf(array, 1, byte) as Target);
  return values;
}

function write(array: Foreign, fill: (target: Target) => void): void {
  const [, shape, , size] = array;
  const direct = size in TYPES && partOf(array, size as Width);
  if (direct) {
    fill(direct);
    return;
  }
  const values = blankLike(array);
  fill(values);
  const zeros = { data: [0], shape, stride: shape.map(() => 0), offset: 0 };
  for (let byte = 0; byte < size; byte++) {
    copyElements(partOf(array, 1, byte) as Target, byte < 4 ? byteOf(values, byte) : zeros);
  }
}

export function arrayToSurface(surface: Surface, array: Foreign): void {
  pixelcopy.array_to_surface(surface, read(array, array[1].length === 3 ? 1 : surface.get_bytesize()));
}

export function surfaceFromArray(array: Foreign): Surface {
  return pixelcopy.make_surface(read(array, 1));
}

export function surfaceToArray(array: Foreign, surface: Surface, kind: pixelcopy.Kind, opaque: number, clear: number) {
  write(array, (target) => pixelcopy.surface_to_array(target, surface, kind, opaque, clear));
}

export function mapArray(array: Foreign, colors: Foreign, surface: Surface): void {
  write(array, (target) => pixelcopy.map_array(target, read(colors, 1), surface));
}
