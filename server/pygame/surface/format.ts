import { formatWord, lossOf, shiftOf } from "../../../protocol/raster/format.js";
import { readBits, readInteger, readItems, wrongKind } from "../arguments.js";
import { OPAQUE } from "../color/argb.js";
import { dialect } from "../dialect.js";
import { PygameError } from "../error.js";

/** A number each for red, green, blue and alpha. */
export type Channels = [red: number, green: number, blue: number, alpha: number];

const USUAL_MASKS: Readonly<Record<number, Channels | undefined>> = {
  8: [0, 0, 0, 0],
  12: [0xf00, 0xf0, 0xf, 0],
  15: [0x7c00, 0x3e0, 0x1f, 0],
  16: [0xf800, 0x7e0, 0x1f, 0],
  24: [0xff0000, 0xff00, 0xff, 0],
  32: [0xff0000, 0xff00, 0xff, 0],
};
const USUAL_ALPHA_MASKS: Readonly<Record<number, Channels | undefined>> = {
  16: [0xf00, 0xf0, 0xf, 0xf000],
  32: [0xff0000, 0xff00, 0xff, 0xff000000],
};

/** The bits a pixel that surfaces can have, in rising order. */
export const DEPTHS: readonly number[] = Object.keys(USUAL_MASKS).map(Number);

const known = new Map<string, PixelFormat>();

/** How colours are packed into mapped values. Equal formats are the same object. */
export class PixelFormat {
  readonly bits: number;
  readonly bytes: number;
  readonly masks: Readonly<Channels>;
  readonly shifts: Readonly<Channels>;
  readonly losses: Readonly<Channels>;
  /** The format as commands state it. */
  readonly word: number;
  /** Mapped values are palette indices; `map` and `unmap` do not apply. */
  readonly indexed: boolean;
  readonly hasAlpha: boolean;
  /** The bits of a mapped value that a colour key is compared in. */
  readonly colorMask: number;
  /** The bits that a pixel has room for. */
  readonly valueMask: number;
  /** For the common formats, whose mapped values are colours as they are: the bits kept. Otherwise 0. */
  readonly #plainMask: number;

  private constructor(bits: number, masks: Channels) {
    const [red, green, blue, alpha] = masks;
    this.bits = bits;
    this.bytes = Math.ceil(bits / 8);
    this.masks = masks;
    this.shifts = masks.map(shiftOf) as Channels;
    this.losses = masks.map(lossOf) as Channels;
    this.word = formatWord(masks);
    this.indexed = bits === 8;
    this.hasAlpha = alpha !== 0;
    this.colorMask = this.indexed ? 0xff : red | green | blue;
    this.valueMask = (-1 >>> (32 - 8 * this.bytes)) | 0;
    this.#plainMask =
      red === 0xff0000 && green === 0xff00 && blue === 0xff && alpha % 0xff000000 === 0 ? alpha | 0xffffff : 0;
  }

  /** The format of that depth with the usual masks, with or without alpha. */
  static usual(call: string, depth: unknown, alpha = false): PixelFormat {
    const bits = readDepth(call, depth);
    const masks = (alpha ? USUAL_ALPHA_MASKS : USUAL_MASKS)[bits];
    if (!masks) throw new PygameError(`${call}: SRCALPHA needs a depth of 16 or 32 bits, not ${bits}`);
    return PixelFormat.#find(bits, masks);
  }

  /** The format with these four masks. Without a depth it has the smallest that holds them. */
  static custom(call: string, depth: unknown, value: unknown): PixelFormat {
    const items = readItems(call, "four masks", value);
    if (items.length !== 4) throw wrongKind(call, "four masks", value);
    const masks = items.map((mask) => readBits(call, "a mask", mask)) as Channels;
    const used = 32 - Math.clz32(masks[0] | masks[1] | masks[2] | masks[3]);
    const fitting = DEPTHS.find((bits) => bits >= used && (bits > 8 || used === 0));
    const bits = readDepth(call, depth ?? fitting);
    if (used === 0) return PixelFormat.usual(call, bits);
    const problem = maskProblem(bits, used, masks);
    if (problem)
      throw new PygameError(
        `${call}: the masks ${masks.map((mask) => `0x${mask.toString(16)}`).join(", ")} ${problem}`,
      );
    return PixelFormat.#find(bits, masks);
  }

  static #find(bits: number, masks: Channels): PixelFormat {
    const key = `${bits}/${formatWord(masks)}`;
    const format = known.get(key) ?? new PixelFormat(bits, masks);
    known.set(key, format);
    return format;
  }

  /** The mapped value of a colour. */
  map(color: number): number {
    if (this.#plainMask) return color & this.#plainMask;
    const { shifts, losses } = this;
    return (
      ((((color >> 16) & 255) >> losses[0]) << shifts[0]) |
      ((((color >> 8) & 255) >> losses[1]) << shifts[1]) |
      (((color & 255) >> losses[2]) << shifts[2]) |
      (((color >>> 24) >> losses[3]) << shifts[3])
    );
  }

  /** The colour of a mapped value. Alpha is scaled, so that its highest level is opaque. */
  unmap(value: number): number {
    if (this.#plainMask) return value | ~this.#plainMask;
    const { masks, shifts, losses } = this;
    return (
      (this.hasAlpha ? ((((value & masks[3]) >>> shifts[3]) * 255) / (255 >> losses[3])) << 24 : OPAQUE) |
      (dialect.widen((value & masks[0]) >>> shifts[0], losses[0]) << 16) |
      (dialect.widen((value & masks[1]) >>> shifts[1], losses[1]) << 8) |
      dialect.widen((value & masks[2]) >>> shifts[2], losses[2])
    );
  }
}

function readDepth(call: string, value: unknown): number {
  const bits = readInteger(call, "the depth", value, -Infinity, Infinity);
  if (bits in USUAL_MASKS) return bits;
  throw new PygameError(`${call}: the depth must be 8, 12, 15, 16, 24 or 32 bits, not ${bits}`);
}

function maskProblem(bits: number, used: number, masks: Channels): string | null {
  if (bits === 8) return "do not apply at 8 bits, where a palette gives the colours";
  if (used > 8 * Math.ceil(bits / 8)) return `do not fit in ${bits} bits`;
  if (masks.indexOf(0) >= 0 && masks.indexOf(0) < 3) return "leave out red, green or blue";
  if (masks.some((mask, channel) => masks.some((other, index) => index < channel && mask & other))) return "overlap";
  const isRun = (mask: number) => lossOf(mask) >= 0 && mask >>> shiftOf(mask) === 255 >> lossOf(mask);
  return masks.every(isRun) ? null : "must each be one run of at most 8 bits";
}

/** 32 bits without alpha: the usual format of the display. */
export const XRGB: PixelFormat = PixelFormat.usual("Surface", 32);
/** 32 bits with alpha, whose mapped values are colours as they are. */
export const ARGB: PixelFormat = PixelFormat.usual("Surface", 32, true);
/** 8 bits, with a palette. */
export const INDEXED: PixelFormat = PixelFormat.usual("Surface", 8);
