// The numbers of the frame format. docs/protocol.md describes it in full.

/** The first byte of a frame. */
export const Packing = { plain: 0, deflated: 1 } as const;

/** The byte that begins each record of a frame. */
export const RecordKind = { define: 1, drop: 2, retain: 3, pixels: 4, commands: 5, run: 6, colours: 7 } as const;

/** How the bytes of a pixels record are laid out. */
export const Filter = {
  /** Row by row, as they are. Best for flat art, whose repeats deflate finds. */
  rows: 0,
  /** Row by row, XORed with what the bitmap holds. Best when few pixels change. */
  changes: 1,
  /** One plane for each byte of a pixel, each byte less the one to its left. Best for shaded pictures. */
  planes: 2,
  /** No bytes follow: the box becomes zero. */
  zero: 3,
  /** Each byte less a guess from its neighbours: see prediction.ts. Only for progressive viewers, as is the next. */
  predicted: 4,
  /** Up to 256 pixel values, then one byte for each pixel that picks among them. */
  indexed: 5,
} as const;
export type Filter = (typeof Filter)[keyof typeof Filter];

/** Bitmap ids. Those above SCREEN are the cache. */
export const NO_BITMAP = 0;
export const SCREEN = 1;

export const MAX_BITMAP_ID = 8191;
export const MAX_COMMANDS = 65_536;
export const MAX_COMMAND_WORDS = 1 << 22;
/** Bounds both an inflated frame and all bitmaps together. */
export const MAX_BYTES = 1 << 30;

/** Bytes in a palette, and in the three gamma ramps. */
export const COLOUR_TABLE_BYTES = 768;

/** Bytes that are not a frame, or not one that fits the decoder's state. */
export class MalformedFrame extends Error {}
