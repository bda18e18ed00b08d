// Inside the library a colour is one signed 32-bit integer, 0xAARRGGBB.
import { readInteger, wrongKind } from "../arguments.js";
import { namedColor } from "./names.js";

/** `[r, g, b]`, `[r, g, b, a]`, a Color, a name such as "steelblue", or "#rrggbb" with or without alpha. */
export type ColorValue = ArrayLike<number> | string;

/** A colour as the library returns it. */
export type Rgba = [red: number, green: number, blue: number, alpha: number];

export const OPAQUE = 0xff000000 | 0;

/** How a Color gives its integer. Reading that is many times quicker than going through its indexed accessors. */
export const PACKED: unique symbol = Symbol("0xAARRGGBB");

export const toRgba = (color: number): Rgba => [(color >> 16) & 255, (color >> 8) & 255, color & 255, color >>> 24];

/** Turns 0xRRGGBBAA, the order in which people write colours, into ours. */
export const fromRgbaNumber = (value: number): number => (value >>> 8) | (value << 24);

export function readChannel(call: string, value: unknown): number {
  if (typeof value === "number" && value >= 0 && value < 256) return value | 0;
  return readInteger(call, "a colour channel", value, 0, 255);
}

/** Reads a `ColorValue`. */
export function readColor(call: string, value: unknown): number {
  if (typeof value === "object" && value !== null) {
    if (!Array.isArray(value) && PACKED in value) return value[PACKED] as number;
    const channels = value as ArrayLike<unknown>;
    const { length } = channels;
    if (length === 3 || length === 4) {
      const alpha = length === 4 ? readChannel(call, channels[3]) : 255;
      return (
        (alpha << 24) |
        (readChannel(call, channels[0]) << 16) |
        (readChannel(call, channels[1]) << 8) |
        readChannel(call, channels[2])
      );
    }
  } else if (typeof value === "string") {
    return parseColor(call, value);
  }
  throw wrongKind(call, "a colour: [r, g, b], [r, g, b, a], a Color or a name", value);
}

function parseColor(call: string, text: string): number {
  const named = namedColor(text);
  if (named !== undefined) return named | OPAQUE;
  const hex = /^(?:#|0x)([\da-f]{6})([\da-f]{2})?$/i.exec(text);
  if (hex) return fromRgbaNumber(Number.parseInt(hex[1] + (hex[2] ?? "ff"), 16));
  throw new RangeError(
    `${call}: ${JSON.stringify(text.slice(0, 40))} is neither a colour name nor "#rrggbb" or "#rrggbbaa"`,
  );
}
