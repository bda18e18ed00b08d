// Long because it is one public class. Its methods check their arguments and hand the work to the files beside it.

import { type Point, readBits, readCoordinate, readInteger, readItems, readPair, wrongKind } from "../arguments.js";
import { type ColorValue, type Rgba, readColor, toRgba } from "../color/argb.js";
import { FULLSCREEN, RLEACCEL, RLEACCELOK, SRCALPHA, SRCCOLORKEY } from "../constants/flags.js";
import { dialect } from "../dialect.js";
import { PygameError } from "../error.js";
import { placeRect, type RectAttributes } from "../rect/attributes.js";
import { FRect } from "../rect/frect.js";
import { Rect } from "../rect/rect.js";
import { type RectArguments, type RectStyle, readRectArguments } from "../rect/rect-style.js";
import { readWideBox } from "../rect/wide.js";
import { isFullscreen } from "../window/window.js";
import { blit } from "./blit.js";
import { boundingRect } from "./bounds.js";
import { convert, convertLike, copy, createBlank, requireScreen } from "./convert.js";
import { fill } from "./fill.js";
import { ARGB } from "./format.js";
import { ownState, SurfaceMemory } from "./memory.js";
import type { Palette } from "./palette.js";
import { premultiply } from "./recolor.js";
import { scroll } from "./scroll.js";
import { SurfaceState, screen } from "./state.js";

/** A colour, or a number that is a mapped value of the surface it is used on. */
export type Paint = ColorValue | number;

/** The arguments of one blit. */
export type BlitArguments = readonly [
  source: Surface,
  dest: Point | RectStyle,
  area?: RectStyle | null,
  special_flags?: number,
];

/** The state behind a Surface argument. Throws a TypeError for anything else. */
export let stateOf: (call: string, surface: unknown) => SurfaceState;
/** The same for a call that itself has a shared buffer's changes read, in the box that it needs. */
export let stateForBoxes: typeof stateOf;
/** Gives a Surface another state, as a new display mode does. */
export let replaceState: (surface: Surface, state: SurfaceState) => void;

/** The Surface for a state that the library has made. */
export function surfaceOf(state: SurfaceState): Surface {
  return new Surface(state as never);
}

/** A picture in memory. */
export class Surface extends SurfaceMemory {
  #state: SurfaceState;
  #parent: Surface | null = null;
  #offset: readonly [number, number] = [0, 0];

  static {
    stateOf = (call, surface) => {
      const state = stateForBoxes(call, surface);
      state.follow(0, 0, state.width, state.height);
      return state;
    };
    stateForBoxes = (call, surface) => {
      if (!(surface instanceof Surface)) throw wrongKind(call, "a Surface", surface);
      surface.#state.refresh?.();
      return surface.#state;
    };
    replaceState = (surface, state) => {
      surface.#state = state;
    };
  }

  /**
   * A black surface; with SRCALPHA, a clear one with an alpha channel. The format is that of the display, of another
   * surface, or given by a depth and optional red, green, blue and alpha masks.
   */
  constructor(size: Point, flags = 0, depth?: number | Surface, masks?: readonly number[]) {
    super();
    this.#state =
      size instanceof SurfaceState
        ? size
        : createBlank(size, flags, depth instanceof Surface ? depth.#state : depth, masks);
  }

  /** Draws `source`, or the `area` of it, with its top left corner at `dest`. Returns the part that was drawn on. */
  blit(source: Surface, dest: Point | RectStyle, area?: RectStyle | null, special_flags = 0): Rect {
    return blit("Surface.blit", this.#state, stateForBoxes("Surface.blit", source), dest, area, special_flags);
  }

  /**
   * Does a list of blits, each given as `[source, dest, area?, special_flags?]`. Returns their rects, unless told
   * not to.
   */
  blits(sequence: Iterable<BlitArguments>, doreturn?: true): Rect[];
  blits(sequence: Iterable<BlitArguments>, doreturn: boolean): Rect[] | null;
  blits(sequence: Iterable<BlitArguments>, doreturn = true): Rect[] | null {
    const call = "Surface.blits";
    const rects = readItems(call, "a list of blits", sequence).map((item) => {
      if (!Array.isArray(item)) throw wrongKind(call, "[source, dest, area?, special_flags?]", item);
      return blit(call, this.#state, stateForBoxes(call, item[0]), item[1], item[2], item[3] ?? 0);
    });
    return doreturn ? rects : null;
  }

  /** Blits each `[source, dest]` of a list, all with the same flags. */
  fblits(sequence: Iterable<readonly [source: Surface, dest: Point | RectStyle]>, special_flags = 0): void {
    const call = "Surface.fblits";
    for (const item of readItems(call, "a list of blits", sequence)) {
      if (!Array.isArray(item) || item.length !== 2) throw wrongKind(call, "[source, dest]", item);
      blit(call, this.#state, stateForBoxes(call, item[0]), item[1], null, special_flags);
    }
  }

  /**
   * Sets the whole surface, or a part of it, to a colour; or blends that in with a BLEND_* flag. Returns the part
   * filled.
   */
  fill(color: Paint, rect?: RectStyle | null, special_flags = 0): Rect {
    return fill(this.#state, color, rect, special_flags);
  }

  /** Moves the picture within the clip. What it uncovers stays, unless the flag is SCROLL_ERASE or SCROLL_REPEAT. */
  scroll(dx = 0, dy = 0, scroll_flag = 0): void {
    const call = "Surface.scroll";
    this.#state.checkDrawable(call);
    scroll(this.#state, readCoordinate(call, dx), readCoordinate(call, dy), scroll_flag);
  }

  /** A new surface with the same pixels, format, palette, colour key and alpha. */
  copy(): Surface {
    return surfaceOf(copy("Surface.copy", this.#state));
  }

  /**
   * A copy in the format of the display, of another surface, of a depth (SRCALPHA in `flags` adds alpha) or of
   * four masks.
   */
  convert(format?: Surface | number | readonly number[] | null, flags = 0): Surface {
    return surfaceOf(convertLike(this.#state, format instanceof Surface ? format.#state : format, flags));
  }

  /** A 32-bit copy with an alpha channel, the quickest format for blending onto any `target`. */
  convert_alpha(target?: Surface | null): Surface {
    const call = "Surface.convert_alpha";
    if (target === undefined || target === null) requireScreen(call);
    else stateOf(call, target);
    return surfaceOf(convert(call, this.#state, ARGB));
  }

  /** A copy with each colour multiplied by its alpha, for BLEND_PREMULTIPLIED. It needs an alpha channel. */
  premul_alpha(): Surface {
    return surfaceOf(premultiply("Surface.premul_alpha", this.#state, false));
  }

  /** Does what `premul_alpha` does to this surface itself, and returns it. */
  premul_alpha_ip(): this {
    premultiply("Surface.premul_alpha_ip", this.#state, true);
    return this;
  }

  /** The colour of a pixel. Throws a RangeError outside the surface. */
  get_at(position: Point): Rgba {
    return toRgba(this.#state.unmap(this.#valueAt("Surface.get_at", position)));
  }

  /** The mapped value of a pixel. Throws a RangeError outside the surface. */
  get_at_mapped(position: Point): number {
    return this.#valueAt("Surface.get_at_mapped", position) >>> 0;
  }

  /** Sets one pixel, alpha included. Outside the clip it does nothing. */
  set_at(position: Point, color: Paint): void {
    const call = "Surface.set_at";
    const state = this.#state;
    const x = readCoordinate(call, readPair(call, position)[0]);
    const y = readCoordinate(call, position[1]);
    const value = state.readMapped(call, color);
    state.checkDrawable(call);
    if (x < state.clipLeft || x >= state.clipRight || y < state.clipTop || y >= state.clipBottom) return;
    state.store.set(state.x + x, state.y + y, value);
  }

  /** The number that stands for a colour in this surface's pixels: at 8 bits, the nearest palette entry. */
  map_rgb(color: ColorValue): number {
    return this.#state.map(readColor("Surface.map_rgb", color)) >>> 0;
  }

  /** The colour that a mapped value stands for. */
  unmap_rgb(value: number): Rgba {
    return toRgba(this.#state.unmap(readBits("Surface.unmap_rgb", "a mapped colour", value) | 0));
  }

  /** The colour that blits leave out, or null. */
  get_colorkey(): Rgba | null {
    const { key } = this.#state;
    return key === null ? null : toRgba(this.#state.unmap(key));
  }

  /** Makes blits leave out the pixels of one colour; null turns that off. */
  set_colorkey(color?: Paint | null, flags = 0): void {
    const call = "Surface.set_colorkey";
    const key = color === undefined || color === null ? null : this.#state.readMapped(call, color);
    this.#takeHint(call, flags);
    this.#state.key = key;
  }

  /** The opacity of the whole surface, or null if blending is off. */
  get_alpha(): number | null {
    return this.#state.alpha;
  }

  /** Sets the opacity from 0 to 255, which an alpha channel overrides; null turns all blending off. */
  set_alpha(alpha?: number | null, flags = 0): void {
    const call = "Surface.set_alpha";
    const opacity =
      alpha === undefined || alpha === null ? null : Math.min(Math.max(readCoordinate(call, alpha), 0), 255);
    this.#takeHint(call, flags);
    this.#state.alpha = opacity;
  }

  /** The part of the surface that drawing may change. */
  get_clip(): Rect {
    const { clipLeft, clipTop, clipRight, clipBottom } = this.#state;
    return new Rect(clipLeft, clipTop, clipRight - clipLeft, clipBottom - clipTop);
  }

  /** Confines drawing to a rectangle, cropped to the surface. Without one, or with null, all of it can be drawn on. */
  set_clip(...rect: RectArguments | [rect?: RectStyle | null]): void {
    const state = this.#state;
    const whole = rect.length < 2 && (rect[0] === undefined || rect[0] === null);
    const { x, y, w, h } = whole
      ? this.get_rect()
      : readWideBox("Surface.set_clip", rect.length === 1 ? rect[0] : rect);
    state.clipLeft = Math.min(Math.max(x, 0), state.width);
    state.clipTop = Math.min(Math.max(y, 0), state.height);
    state.clipRight = Math.min(Math.max(x + w, state.clipLeft), state.width);
    state.clipBottom = Math.min(Math.max(y + h, state.clipTop), state.height);
  }

  /** The 256 colours of an 8-bit surface. */
  get_palette(): Rgba[] {
    return Array.from(this.#palette("Surface.get_palette").colors, toRgba);
  }

  /** One colour of an 8-bit surface's palette. */
  get_palette_at(index: number): Rgba {
    const call = "Surface.get_palette_at";
    return toRgba(this.#palette(call).colors[readInteger(call, "the index", index, 0, 255)]);
  }

  /** Replaces the first colours of an 8-bit surface's palette. On the display, viewers see it at once. */
  set_palette(colors: Iterable<ColorValue>): void {
    this.#changePalette("Surface.set_palette", colors, 0);
  }

  /** Replaces one colour of an 8-bit surface's palette. */
  set_palette_at(index: number, color: ColorValue): void {
    const call = "Surface.set_palette_at";
    this.#changePalette(call, [color], readInteger(call, "the index", index, 0, 255));
  }

  /** A surface that shares a part of this one's pixels, and starts with its palette, colour key and alpha. */
  subsurface(...rect: RectArguments): Surface {
    const call = "Surface.subsurface";
    const state = this.#state;
    const { x, y, w, h } = readRectArguments(call, rect);
    state.checkDrawable(call);
    if ((x | y | w | h) < 0 || x + w > state.width || y + h > state.height) {
      throw new RangeError(
        `${call}: [${x}, ${y}, ${w}, ${h}] is not inside the ${state.width}x${state.height} surface`,
      );
    }
    const child = surfaceOf(new SurfaceState(state.store, state.format, state.x + x, state.y + y, w, h).inherit(state));
    child.#state.alpha = dialect.subsurfaceAlpha(state.alpha, state.format.hasAlpha);
    child.#parent = this;
    child.#offset = [x, y];
    return child;
  }

  /** The surface that this subsurface was taken from, or null. */
  get_parent(): Surface | null {
    return this.#parent;
  }

  /** The surface that owns the pixels: this one, unless it is a subsurface. */
  get_abs_parent(): Surface {
    return this.#parent?.get_abs_parent() ?? this;
  }

  /** Where this subsurface lies in its parent; `[0, 0]` for any other surface. */
  get_offset(): [x: number, y: number] {
    return [...this.#offset];
  }

  /** Where this subsurface lies in the surface that owns the pixels. */
  get_abs_offset(): [x: number, y: number] {
    return [this.#state.x, this.#state.y];
  }

  /** The width and height in pixels. */
  get_size(): [width: number, height: number] {
    return [this.#state.width, this.#state.height];
  }

  /** The width in pixels. */
  get_width(): number {
    return this.#state.width;
  }

  /** The height in pixels. */
  get_height(): number {
    return this.#state.height;
  }

  /** A rectangle of the surface's size at 0, 0, with any attributes then assigned: `get_rect({ center: [80, 60] })`. */
  get_rect(attributes?: RectAttributes): Rect {
    return placeRect("Surface.get_rect", new Rect(0, 0, this.#state.width, this.#state.height), attributes);
  }

  /** Like `get_rect`, but an FRect. */
  get_frect(attributes?: RectAttributes): FRect {
    return placeRect("Surface.get_frect", new FRect(0, 0, this.#state.width, this.#state.height), attributes);
  }

  /** The smallest rectangle around the pixels that are not the colour key and have at least that alpha. */
  get_bounding_rect(min_alpha = 1): Rect {
    const call = "Surface.get_bounding_rect";
    return boundingRect(stateOf(call, this), readCoordinate(call, min_alpha));
  }

  /** SRCALPHA, SRCCOLORKEY and RLEACCELOK as they apply, and for the display the flags of its mode. */
  get_flags(): number {
    const { flags, key, alpha } = this.#state;
    const fullscreen = this.#state === screen.state && isFullscreen() ? FULLSCREEN : 0;
    return (flags | fullscreen | (key === null ? 0 : SRCCOLORKEY) | (alpha === null ? 0 : SRCALPHA)) >>> 0;
  }

  /** The size and depth, as in `<Surface(640x480x32)>`. */
  override toString(): string {
    return `<Surface(${this.#state.width}x${this.#state.height}x${this.#state.format.bits})>`;
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }

  protected override [ownState](): SurfaceState {
    return this.#state;
  }

  #valueAt(call: string, position: Point): number {
    const state = this.#state;
    state.refresh?.();
    const x = readCoordinate(call, readPair(call, position)[0]);
    const y = readCoordinate(call, position[1]);
    if (x >= 0 && x < state.width && y >= 0 && y < state.height) {
      state.follow(x, y, 1, 1);
      return state.store.get(state.x + x, state.y + y);
    }
    throw new RangeError(`${call}: [${x}, ${y}] is outside the ${state.width}x${state.height} surface`);
  }

  #takeHint(call: string, flags: number): void {
    const hinted = readBits(call, "the flags", flags) & RLEACCEL;
    this.#state.flags = hinted ? this.#state.flags | RLEACCELOK : this.#state.flags & ~(RLEACCELOK | RLEACCEL);
    this.#state.ignoresKey = hinted !== 0 && this.#state.format.hasAlpha && !dialect.keysAcceleratedAlpha;
  }

  #palette(call: string): Palette {
    const { palette, format } = this.#state;
    if (!palette) throw new PygameError(`${call}: a ${format.bits}-bit surface has no palette`);
    return palette;
  }

  #changePalette(call: string, colors: unknown, start: number): void {
    this.#state.palette = this.#palette(call).with(call, colors, start);
    if (this.#state === screen.state) screen.paletteChanged();
  }
}
