import { readBits, readInteger, wrongKind } from "../arguments.js";
import { type ColorValue, fromRgbaNumber, PACKED, type Rgba, readChannel, readColor, toRgba } from "./argb.js";
import { fromHsl, fromHsv, type Triple, toHsl, toHsv } from "./spaces.js";

/** Three or four channels, any other colour, or the number 0xRRGGBBAA. */
type ColorArguments = [r: number, g: number, b: number, a?: number] | [color: ColorValue | number];

function readArguments(call: string, values: readonly unknown[]): Rgba {
  if (values.length !== 1) return toRgba(readColor(call, values[3] === undefined ? values.slice(0, 3) : values));
  const [value] = values;
  return toRgba(
    typeof value === "number" ? fromRgbaNumber(readBits(call, "0xRRGGBBAA", value)) : readColor(call, value),
  );
}

function readReal(call: string, what: string, value: unknown, highest: number, lowest = 0): number {
  if (typeof value !== "number") throw wrongKind(call, `a number for ${what}`, value);
  if (value >= lowest && value <= highest) return value;
  throw new RangeError(`${call}: ${what} must be from ${lowest} to ${highest}, got ${value}`);
}

/** Makes up for rounding errors before a fraction is cut off, so that a colour survives a trip through hsva. */
const SLACK = 1e-9;

/** A colour that can be changed. It is accepted wherever a colour is, and iterates and indexes as `[r, g, b, a]`. */
export class Color {
  [channel: number]: number;
  #rgba: Rgba;
  #length = 4;

  static {
    for (const [index, name] of [..."rgba"].entries()) {
      Object.defineProperty(
        Color.prototype,
        index,
        Object.getOwnPropertyDescriptor(Color.prototype, name) as PropertyDescriptor,
      );
    }
  }

  /** Takes channels from 0 to 255, a name such as "steelblue", "#rrggbb", "#rrggbbaa", 0xRRGGBBAA or another colour. */
  constructor(...color: ColorArguments) {
    this.#rgba = readArguments("Color", color);
  }

  /** Red, from 0 to 255. */
  get r(): number {
    return this.#rgba[0];
  }
  set r(value: number) {
    this.#rgba[0] = readChannel("Color.r", value);
  }

  /** Green, from 0 to 255. */
  get g(): number {
    return this.#rgba[1];
  }
  set g(value: number) {
    this.#rgba[1] = readChannel("Color.g", value);
  }

  /** Blue, from 0 to 255. */
  get b(): number {
    return this.#rgba[2];
  }
  set b(value: number) {
    this.#rgba[2] = readChannel("Color.b", value);
  }

  /** Alpha, from 0 (clear) to 255 (opaque). */
  get a(): number {
    return this.#rgba[3];
  }
  set a(value: number) {
    this.#rgba[3] = readChannel("Color.a", value);
  }

  /** The number of channels: 4, unless `set_length` changed it. */
  get length(): number {
    return this.#length;
  }

  /** Hue from 0 to 360; saturation, value and alpha from 0 to 100. */
  get hsva(): [hue: number, saturation: number, value: number, alpha: number] {
    return this.#inSpace(toHsv);
  }
  set hsva(value: ArrayLike<number>) {
    this.#setFromSpace("Color.hsva", fromHsv, value);
  }

  /** Hue from 0 to 360; saturation, lightness and alpha from 0 to 100. */
  get hsla(): [hue: number, saturation: number, lightness: number, alpha: number] {
    return this.#inSpace(toHsl);
  }
  set hsla(value: ArrayLike<number>) {
    this.#setFromSpace("Color.hsla", fromHsl, value);
  }

  /** Cyan, magenta and yellow, from 0 to 1. */
  get cmy(): [cyan: number, magenta: number, yellow: number] {
    const [red, green, blue] = this.normalize();
    return [1 - red, 1 - green, 1 - blue];
  }
  set cmy(value: ArrayLike<number>) {
    const levels = [0, 1, 2].map((index) => 1 - readReal("Color.cmy", "each part", value?.[index], 1));
    this.#setLevels([...levels, this.a / 255]);
  }

  /** Brightness from 0 to 1, and two colour differences from -0.5 to 0.5. */
  get i1i2i3(): [i1: number, i2: number, i3: number] {
    const [red, green, blue] = this.normalize();
    return [(red + green + blue) / 3, (red - blue) / 2, (2 * green - red - blue) / 4];
  }
  set i1i2i3(value: ArrayLike<number>) {
    const i1 = readReal("Color.i1i2i3", "i1", value?.[0], 1);
    const [i2, i3] = [1, 2].map((index) => readReal("Color.i1i2i3", `i${index + 1}`, value[index], 0.5, -0.5));
    const levels = [i1 + i2 - (2 * i3) / 3, i1 + (4 * i3) / 3, i1 - i2 - (2 * i3) / 3];
    this.#setLevels([...levels.map((level) => Math.min(Math.max(level, 0), 1)), this.a / 255]);
  }

  /** Sets how many channels the colour gives when it is iterated, from 1 to 4. */
  set_length(length: number): void {
    this.#length = readInteger("Color.set_length", "the length", length, 1, 4);
  }

  /** Sets all channels, from the same arguments as the constructor takes. */
  update(...color: ColorArguments): void {
    this.#rgba = readArguments("Color.update", color);
  }

  /** The four channels from 0 to 1. */
  normalize(): Rgba {
    return this.#rgba.map((channel) => channel / 255) as Rgba;
  }

  /** The colour that lies `amount` (0 to 1) of the way to another. */
  lerp(color: ColorValue, amount: number): Color {
    const share = readReal("Color.lerp", "the amount", amount, 1);
    return this.#combine("Color.lerp", color, (own, other) => Math.round(own * (1 - share) + other * share));
  }

  /** The colour with each channel, taken from 0 to 1, raised to the power of `gamma`. */
  correct_gamma(gamma: number): Color {
    const power = readReal("Color.correct_gamma", "gamma", gamma, Infinity);
    return new Color(this.normalize().map((level) => Math.round(255 * level ** power)));
  }

  /** The colour with red, green and blue multiplied by alpha, as BLEND_PREMULTIPLIED expects. */
  premul_alpha(): Color {
    return new Color(this.#rgba.map((channel, index) => (index < 3 ? ((channel + 1) * this.a) >> 8 : channel)));
  }

  /** The grey of the same brightness. */
  grayscale(): Color {
    const grey = Math.trunc(0.299 * this.r + 0.587 * this.g + 0.114 * this.b);
    return new Color(grey, grey, grey, this.a);
  }

  /** Python's `+`: the sum of each channel, up to 255. */
  add(color: ColorValue): Color {
    return this.#combine("Color.add", color, (own, other) => Math.min(own + other, 255));
  }

  /** Python's `-`: the difference of each channel, down to 0. */
  sub(color: ColorValue): Color {
    return this.#combine("Color.sub", color, (own, other) => Math.max(own - other, 0));
  }

  /** Python's `*`: the product of each channel, up to 255. */
  mul(color: ColorValue): Color {
    return this.#combine("Color.mul", color, (own, other) => Math.min(own * other, 255));
  }

  /** Python's `//`: the whole quotient of each channel, or 0 where the divisor is 0. */
  floordiv(color: ColorValue): Color {
    return this.#combine("Color.floordiv", color, (own, other) => other && Math.floor(own / other));
  }

  /** Python's `%`: the remainder of each channel, or 0 where the divisor is 0. */
  mod(color: ColorValue): Color {
    return this.#combine("Color.mod", color, (own, other) => other && own % other);
  }

  /** Python's `~`: each channel, alpha too, taken from 255. */
  invert(): Color {
    return new Color(this.#rgba.map((channel) => 255 - channel));
  }

  /** Python's `==`: whether all four channels are those of another colour. */
  equals(color: ColorValue): boolean {
    return readColor("Color.equals", color) === this[PACKED];
  }

  /** The channels, as in `(255, 0, 0, 255)`. */
  toString(): string {
    return `(${this.#rgba.join(", ")})`;
  }

  /** The channels as an array, which is what `JSON.stringify` writes. */
  toJSON(): Rgba {
    return [...this.#rgba];
  }

  get [PACKED](): number {
    return readColor("Color", this.#rgba);
  }

  [Symbol.iterator](): Iterator<number> {
    return this.#rgba.slice(0, this.#length).values();
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `Color${this}`;
  }

  #combine(call: string, color: unknown, combine: (own: number, other: number) => number): Color {
    return new Color(toRgba(readColor(call, color)).map((other, index) => combine(this.#rgba[index], other)));
  }

  #inSpace(convert: (rgb: Triple) => Triple): Rgba {
    const [red, green, blue, alpha] = this.normalize();
    const [hue, saturation, level] = convert([red, green, blue]);
    return [hue, Math.min(100 * saturation, 100), 100 * level, 100 * alpha];
  }

  #setFromSpace(call: string, convert: (parts: Triple) => Triple, parts: ArrayLike<unknown>): void {
    if (parts?.length !== 3 && parts?.length !== 4) throw wrongKind(call, "three or four numbers", parts);
    const [saturation, level, alpha] = [1, 2, 3].map(
      (index) => readReal(call, "a percentage", index < parts.length ? parts[index] : 100, 100) / 100,
    );
    this.#setLevels([...convert([readReal(call, "the hue", parts[0], 360), saturation, level]), alpha]);
  }

  #setLevels(levels: number[]): void {
    this.#rgba = levels.map((level) => Math.trunc(255 * level + SLACK)) as Rgba;
  }
}
