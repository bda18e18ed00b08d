import type { Appearance } from "../../../protocol/raster/present.js";
import type { Repainter } from "../../../protocol/raster/repainter.js";

/** The pixels behind a surface and its subsurfaces, as a journal sees them. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly bytesPerPixel: number;
  /** Bytes from one row to the next. */
  readonly pitch: number;
  /** Whether the game has a reference array or a view, through which the pixels may change unannounced. */
  readonly exposed: boolean;
  /** The journal's own record of this store. */
  note: object | null;
  /** A journal may set one, to learn what has changed. It knows that only while the pixels are not `exposed`. */
  repainter: Repainter | null;
  /** The rows, without counting as a use or moving any store. The view holds until the next drawing call. */
  peek(): Uint8Array;
}

/** Commands that would turn zeros into all of a store's pixels, such as one for each letter of a text. */
export type Spelling<Source = Pixels> = () => Array<{
  readonly words: readonly number[];
  readonly source: Source | null;
}>;

/** Hears of every change to any pixels, in order. Coordinates are those of the store, not of a subsurface. */
export interface Journal {
  /** A store was made, all zero. */
  created(pixels: Pixels): void;
  /** `target` is about to change. Comes before the change that each of the next three calls reports. */
  willWrite(target: Pixels): void;
  /** The first `length` words of `command` were run, and set no pixel outside the given box. */
  drew(
    command: Int32Array,
    length: number,
    target: Pixels,
    source: Pixels | null,
    table: Pixels | null,
    x: number,
    y: number,
    width: number,
    height: number,
  ): void;
  /** One pixel was set to a mapped value. */
  plotted(target: Pixels, x: number, y: number, value: number): void;
  /** The box was overwritten without a command. If it is the whole store, `spelling` may offer some. */
  wrote(target: Pixels, x: number, y: number, width: number, height: number, spelling?: Spelling): void;
  /** Whether it may still look at the pixels of a store that the game has dropped. Left out, it never does. */
  mayRead?(pixels: Pixels): boolean;
  /** The game published these boxes of the display (x, y, width, height each; clipped, not empty), or all of it. */
  published(display: Pixels, boxes: readonly number[] | null): void;
  /** A mode was set, or its palette or gamma changed. Viewers see a change of colours without a flip. */
  presented(display: Pixels, appearance: Appearance): void;
}

/** The journal that listens, if any. Headless there is none, and drawing pays one null check. */
export const recording: { journal: Journal | null } = { journal: null };
