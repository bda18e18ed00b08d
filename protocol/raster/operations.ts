import { Blend, Format, Mode, Op } from "./codes.js";
import { type Bitmap, MAX_SIDE, type SourceUse, TABLE_BYTES, Word } from "./command.js";

type Shape = Omit<Bitmap, "address">;

/** What must be known of an operation without running it. */
export interface Operation {
  readonly source: SourceUse;
  /** The number of words, or a test of it where it varies. */
  readonly length: number | ((words: Int32Array, length: number) => boolean);
  /** Whether every pixel of the area is replaced, whatever it held. Left out, the answer is no. */
  readonly overwrites?: (words: Int32Array) => boolean;
  /** How much of a table the kernel reads. Left out, none. */
  readonly tableBytes?: (words: Int32Array, target: Shape, source: Shape | null) => number;
  /** Whatever else the kernel relies on to stay inside its bitmaps. */
  readonly accepts?: (words: Int32Array, target: Shape, source: Shape | null) => boolean;
}

const always = () => true;
const sameDepth = (_: Int32Array, target: Shape, source: Shape | null) =>
  source?.bytesPerPixel === target.bytesPerPixel;
const paletteBytes = (format: number) => (format === Format.indexed ? TABLE_BYTES : 0);

const pointsFrom = (first: number) => (_: Int32Array, length: number) =>
  length >= first + 4 && (length - first) % 2 === 0;
const both32Bits = (_: Int32Array, target: Shape, source: Shape | null) =>
  target.bytesPerPixel === 4 && source?.bytesPerPixel === 4;

/** A transform draws a part of its result, which is no larger than a bitmap can be. */
function transform(length: number, suits: NonNullable<Operation["accepts"]>): Operation {
  const inResult = (words: Int32Array, axis: number) => {
    const start = words[Word.x + axis] - words[9 + axis];
    return start >= 0 && start + words[Word.width + axis] <= words[11 + axis] && words[11 + axis] <= MAX_SIDE;
  };
  return {
    source: "whole",
    length,
    overwrites: always,
    accepts: (words, target, source) => inResult(words, 0) && inResult(words, 1) && suits(words, target, source),
  };
}

/** Each comment lists the operation's own words, which follow the common ones of `Word`. For more, see `Variant`. */
const operations: Readonly<Record<number, Operation | undefined>> = {
  // Mapped value.
  [Op.fill]: { source: "none", length: 6, overwrites: always },
  // Colour as 0xAARRGGBB, target format, mode. Table: the palette of an indexed target.
  [Op.blendFill]: { source: "none", length: 8, tableBytes: (words) => paletteBytes(words[6]) },
  [Op.copy]: { source: "aligned", length: 7, overwrites: always, accepts: sameDepth },
  // Key, mask of the bits that are compared with it.
  [Op.copyKeyed]: { source: "aligned", length: 9, accepts: sameDepth },
  // Index to leave out, or -1. Table: the target's mapped value for each index.
  [Op.lookUp]: {
    source: "aligned",
    length: 8,
    overwrites: (words) => words[7] === -1,
    tableBytes: () => TABLE_BYTES,
    accepts: (_words, _target, source) => source?.bytesPerPixel === 1,
  },
  // Source format, target format, mode, key. Table: the palette of each that is indexed, the source's first.
  [Op.blend]: {
    source: "aligned",
    length: 11,
    overwrites: (words) => (words[9] & Mode.blend) === Blend.replace,
    tableBytes: (words) => paletteBytes(words[7]) + paletteBytes(words[8]),
  },
  // ORs a glyph's coverage into the last byte of each pixel: an index, or alpha.
  [Op.stamp]: { source: "aligned", length: 7, accepts: (_words, _target, source) => source?.bytesPerPixel === 1 },

  // Shapes. A width of 0 fills, except for lines and arcs, where it draws nothing.
  // Mapped value, width, closed, then x and y of each point.
  [Op.lines]: { source: "none", length: pointsFrom(8) },
  // Mapped value, then x and y of each corner.
  [Op.polygon]: { source: "none", length: pointsFrom(6) },
  // Mapped value, box (x, y, width, height), width, corner radii (top left, top right, bottom left, bottom right).
  [Op.rectangle]: { source: "none", length: 15 },
  // Mapped value, centre x and y, radius, width.
  [Op.circle]: { source: "none", length: 10 },
  // Mapped value, box, width.
  [Op.ellipse]: { source: "none", length: 11 },
  // Mapped value, box, width, cosine and sine of the start, the same of the stop, whole turns before stopping.
  [Op.arc]: { source: "none", length: 16 },
  // Colour as 0xAARRGGBB, target format, pen, closed, then points in subpixels. Table: an indexed target's palette.
  [Op.smoothLines]: { source: "none", length: pointsFrom(9), tableBytes: (words) => paletteBytes(words[6]) },

  // Transforms. Each begins with the box (x, y, width, height) that its whole result takes in the target.
  // Mirror.
  [Op.scale]: transform(14, sameDepth),
  [Op.scale2x]: transform(
    13,
    (words, target, source) =>
      sameDepth(words, target, source) && words[11] === 2 * words[7] && words[12] === 2 * words[8],
  ),
  // Cosine, sine, mapped value of the background.
  [Op.rotate]: transform(16, sameDepth),
  // Cosine and sine divided by the zoom, as steps.
  [Op.rotozoom]: transform(15, both32Bits),
  [Op.zoom]: transform(13, both32Bits),
  [Op.smoothscale]: transform(13, both32Bits),
  // Clockwise.
  [Op.quarterTurn]: transform(
    14,
    (words, target, source) => sameDepth(words, target, source) && words[11] === words[8] && words[12] === words[7],
  ),
};

/** How an operation reads its source. */
export function sourceUse(operation: number): SourceUse {
  return operations[operation]?.source ?? "none";
}

/** Whether a command replaces every pixel of its area, whatever it held. */
export function overwrites(words: Int32Array): boolean {
  return operations[words[Word.operation]]?.overwrites?.(words) ?? false;
}

function holds(bitmap: Shape | null, x: number, y: number, width: number, height: number): boolean {
  return (
    bitmap !== null &&
    (x | y) >= 0 &&
    width > 0 &&
    height > 0 &&
    x + width <= bitmap.width &&
    y + height <= bitmap.height
  );
}

/** Whether words from elsewhere are a command that stays inside the given bitmaps. The core itself checks nothing. */
export function isRunnable(
  words: Int32Array,
  length: number,
  target: Shape,
  source: Shape | null,
  table: Shape | null,
): boolean {
  const operation = operations[words[Word.operation]];
  if (!operation || length <= Word.height || length > words.length) return false;
  if (!(typeof operation.length === "number" ? length === operation.length : operation.length(words, length)))
    return false;
  if (!holds(target, words[Word.x], words[Word.y], words[Word.width], words[Word.height])) return false;
  if (operation.source !== "none") {
    const size = operation.source === "whole" ? Word.sourceWidth : Word.width;
    if (!holds(source, words[Word.sourceX], words[Word.sourceY], words[size], words[size + 1])) return false;
  }
  const tableBytes = operation.tableBytes?.(words, target, source) ?? 0;
  return tableBytes <= (table ? table.pitch * table.height : 0) && (operation.accepts?.(words, target, source) ?? true);
}
