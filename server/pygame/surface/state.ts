import { readBits } from "../arguments.js";
import { readColor } from "../color/argb.js";
import { OPENGL } from "../constants/flags.js";
import { PygameError } from "../error.js";
import type { PixelFormat } from "./format.js";
import { defaultPalette, type Palette } from "./palette.js";
import { PixelStore } from "./store.js";

/** What a Surface is, as the library's modules see it: a box of a store, and how to read and draw it. */
export class SurfaceState {
  readonly store: PixelStore;
  readonly format: PixelFormat;
  /** The corner in the store; other than 0, 0 only for a subsurface. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** Set if, and only if, the format is indexed. */
  palette: Palette | null;
  /** The mapped value that blits leave out. */
  key: number | null = null;
  /** Whether blits draw the key's pixels all the same. See `keysAcceleratedAlpha` of the dialect. */
  ignoresKey = false;
  /** The opacity, or null where blending is off. An alpha channel overrides the number. */
  alpha: number | null;
  // The clip, in the surface's own coordinates and always inside it. Right and bottom are exclusive.
  clipLeft = 0;
  clipTop = 0;
  clipRight: number;
  clipBottom: number;
  locks = 0;
  /** The flags that follow from nothing else: those of a display mode, and RLEACCELOK. */
  flags = 0;
  /** Brings the pixels up to date before they are read. It is set once a movie has been shown on them. */
  refresh: (() => void) | null = null;

  constructor(store: PixelStore, format: PixelFormat, x = 0, y = 0, width = store.width, height = store.height) {
    this.store = store;
    this.format = format;
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
    this.palette = format.indexed ? defaultPalette() : null;
    this.alpha = format.hasAlpha ? 255 : null;
    this.clipRight = width;
    this.clipBottom = height;
  }

  /** With pixels of its own. See PixelStore for `willOverwrite`. */
  static create(call: string, width: number, height: number, format: PixelFormat, willOverwrite = false): SurfaceState {
    return new SurfaceState(new PixelStore(call, width, height, format.bytes, willOverwrite), format);
  }

  /** With pixels of its own, and this one's format, palette, key and alpha. */
  createAlike(call: string, width: number, height: number, willOverwrite = false): SurfaceState {
    return SurfaceState.create(call, width, height, this.format, willOverwrite).inherit(this);
  }

  /** Takes over the palette, key and alpha of a surface of the same format. */
  inherit(other: SurfaceState): this {
    this.palette = other.palette;
    this.key = other.key;
    this.ignoresKey = other.ignoresKey;
    this.alpha = other.alpha;
    return this;
  }

  /** The position of the first pixel among the bytes of the store. */
  get offset(): number {
    return this.y * this.store.pitch + this.x * this.format.bytes;
  }

  /** Takes in what the game has written to a box of the buffer that the pixels are shared with, if there is one. */
  follow(x: number, y: number, width: number, height: number): void {
    this.store.shared?.read(this.x + x, this.y + y, width, height);
  }

  /** The mapped value of a colour. */
  map(color: number): number {
    return this.palette === null ? this.format.map(color) : this.palette.nearest(color);
  }

  /** The colour of a mapped value. */
  unmap(value: number): number {
    return this.palette === null ? this.format.unmap(value) : this.palette.colors[value & 255];
  }

  /** Whether blits leave out pixels of this mapped value. */
  isKey(value: number): boolean {
    return this.key !== null && ((value ^ this.key) & this.format.colorMask) === 0;
  }

  /** The mapped value for a colour argument, where a number is one already. */
  readMapped(call: string, color: unknown): number {
    if (typeof color !== "number") return this.map(readColor(call, color));
    return (color === (color | 0) ? color : readBits(call, "a mapped colour", color)) & this.format.valueMask;
  }

  /** Throws unless pygame's own calls may draw here. */
  checkDrawable(call: string): void {
    if (this.flags & OPENGL) throw new PygameError(`${call}: an OPENGL display is drawn with OpenGL calls only`);
  }

  /** Lets `change` overwrite the pixels. The first is at `offset` of the bytes, and rows are `pitch` apart. */
  write(change: (bytes: Uint8Array, offset: number, pitch: number) => void): void {
    this.store.write(this.x, this.y, this.width, this.height, (rows) => change(rows, this.offset, this.store.pitch));
  }
}

/** The display's state while a mode is set, and who is told when its palette changes. The display module sets both. */
export const screen: { state: SurfaceState | null; paletteChanged: () => void } = { state: null, paletteChanged() {} };
