// The image formats, and how each is recognised. This module is loaded when a game first needs one.
import { decodeBmp } from "./bmp.js";
import { withJpegEnd, withTiffEnd, withWebpEnd } from "./endings.js";
import { decodeGif } from "./gif.js";
import { decodeIco, looksLikeIco } from "./ico.js";
import { decodeLbm } from "./lbm.js";
import { decodePcx, looksLikePcx } from "./pcx.js";
import type { Picture } from "./picture.js";
import { decodePng } from "./png.js";
import { decodePnm } from "./pnm.js";
import { decodeQoi } from "./qoi.js";
import { decodeTga, looksLikeTga } from "./tga.js";
import { decodeXbm } from "./xbm.js";
import { decodeXpm } from "./xpm.js";

export { encodeBmp } from "./bmp.js";
export { encodePng } from "./png.js";
export { readSvg, SVG_DENSITY, wholePixels } from "./svg.js";
export { encodeTga } from "./tga.js";
export { readXbm } from "./xbm.js";

export interface Format {
  readonly name: string;
  matches(start: Buffer): boolean;
  /** Missing where sharp does it. Errors give only the cause, such as "the file is truncated". */
  readonly decode?: (bytes: Uint8Array) => Picture;
  /** Mends the file for sharp, in one or more ways. If their pixels differ, the file lacks some. */
  readonly mend?: (bytes: Uint8Array) => Uint8Array[];
}

/** Bytes that recognition looks at: enough for the comment that may head a text format. */
const startBytes = 4096;

const hasSignature =
  (...parts: [offset: number, ...alternatives: string[]][]) =>
  (start: Buffer): boolean =>
    parts.every(([offset, ...texts]) =>
      texts.some((text) => start.toString("latin1", offset, offset + text.length) === text),
    );

/** Without its zero bytes, Latin text reads the same in every encoding. */
const hasText =
  (pattern: RegExp) =>
  (start: Buffer): boolean =>
    pattern.test(start.toString("latin1").replaceAll("\0", ""));

/** Those with the weakest signatures come last. */
const formats: readonly Format[] = [
  { name: "PNG", matches: hasSignature([0, "\x89PNG"]), decode: decodePng },
  { name: "GIF", matches: hasSignature([0, "GIF87a", "GIF89a"]), decode: decodeGif },
  { name: "JPEG", matches: hasSignature([0, "\xff\xd8\xff"]), mend: withJpegEnd },
  { name: "WebP", matches: hasSignature([0, "RIFF"], [8, "WEBP"]), mend: withWebpEnd },
  { name: "TIFF", matches: hasSignature([0, "II*\0", "MM\0*", "II+\0", "MM\0+"]), mend: withTiffEnd },
  { name: "AVIF", matches: hasSignature([4, "ftypavif", "ftypavis"]) },
  { name: "QOI", matches: hasSignature([0, "qoif"]), decode: decodeQoi },
  { name: "LBM", matches: hasSignature([0, "FORM"], [8, "ILBM", "PBM "]), decode: decodeLbm },
  { name: "BMP", matches: hasSignature([0, "BM"]), decode: decodeBmp },
  { name: "PNM", matches: (start) => /^P[1-6][\s#]/.test(start.toString("latin1", 0, 3)), decode: decodePnm },
  { name: "ICO", matches: looksLikeIco, decode: decodeIco },
  { name: "TGA", matches: looksLikeTga, decode: decodeTga },
  { name: "PCX", matches: looksLikePcx, decode: decodePcx },
  { name: "SVG", matches: hasText(/^[\s\xbb\xbf\xef\xfe\xff]*<(?:\?xml|!--|!DOCTYPE\s+svg|(?:\w+:)?svg)/) },
  { name: "XPM", matches: hasText(/\/\*\s*XPM\s*\*\//i), decode: decodeXpm },
  { name: "XBM", matches: hasText(/#[ \t]*define\s.{0,300}width\s/i), decode: decodeXbm },
];

/** The format of a file, by its content. */
export function recognise(bytes: Uint8Array): Format | undefined {
  const start = Buffer.from(bytes.subarray(0, startBytes));
  return formats.find((format) => format.matches(start));
}

export const formatNames: string = formats.map((format) => format.name).join(", ");
