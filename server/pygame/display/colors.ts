// What lies between the display's pixels and the viewer's eyes: the visible palette and the gamma ramps.

import type { Appearance } from "../../../protocol/raster/present.js";
import { readInteger, readItems, wrongKind } from "../arguments.js";
import type { ColorValue } from "../color/argb.js";
import { PygameError } from "../error.js";
import { requireScreen } from "../surface/convert.js";
import { recording } from "../surface/journal.js";
import type { Palette } from "../surface/palette.js";
import { type SurfaceState, screen } from "../surface/state.js";
import { requireVideo } from "../window/state.js";

/** What `display.set_palette` has put in place of the surface's palette. */
let visiblePalette: Palette | null = null;
let gamma: Uint8Array | null = null;

/** How viewers see the display's pixels at present. */
function appearanceOf(display: SurfaceState): Appearance {
  const [red, green, blue] = display.format.masks;
  const colors = (visiblePalette ?? display.palette)?.colors;
  return { masks: [red, green, blue], palette: colors ? toTriples(colors) : null, gamma };
}

function toTriples(colors: Int32Array): Uint8Array {
  const bytes = new Uint8Array(3 * colors.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = colors[(at / 3) | 0] >> (16 - 8 * (at % 3));
  return bytes;
}

function announce(): void {
  if (screen.state) recording.journal?.presented(screen.state.store, appearanceOf(screen.state));
}

/** Shows the display with its surface's own palette, as after a new mode or a change to that palette. */
export function showSurfaceColors(): void {
  visiblePalette = null;
  announce();
}

export function resetGamma(): void {
  gamma = null;
}

/**
 * Changes the first colours that viewers see for an 8-bit display, but not its surface's palette. Without any,
 * undoes that.
 */
export function set_palette(colors?: Iterable<ColorValue> | null): void {
  const call = "display.set_palette";
  const { palette, format } = requireScreen(call);
  if (!palette) throw new PygameError(`${call}: a ${format.bits}-bit display has no palette`);
  visiblePalette = colors === undefined || colors === null ? null : (visiblePalette ?? palette).with(call, colors);
  announce();
}

function setRamps(levels: number[]): true {
  gamma = levels.every((level, index) => level === index % 256) ? null : Uint8Array.from(levels);
  announce();
  return true;
}

/** Brightens (above 1) or darkens (below 1) what viewers see, without changing any pixel. */
export function set_gamma(red: number, green = red, blue = red): boolean {
  const call = "display.set_gamma";
  requireVideo(call);
  return setRamps(
    [red, green, blue].flatMap((value) => {
      if (typeof value !== "number") throw wrongKind(call, "a number", value);
      if (!(value >= 0 && value < Infinity)) throw new RangeError(`${call}: gamma must be 0 or more, got ${value}`);
      return Array.from({ length: 256 }, (_, level) => (value ? Math.round(255 * (level / 255) ** (1 / value)) : 0));
    }),
  );
}

/** Sets what viewers see for each level of red, green and blue: three lists of 256 numbers from 0 to 65535. */
export function set_gamma_ramp(red: Iterable<number>, green: Iterable<number>, blue: Iterable<number>): boolean {
  const call = "display.set_gamma_ramp";
  requireVideo(call);
  return setRamps(
    [red, green, blue].flatMap((ramp) => {
      const levels = readItems(call, "a ramp of 256 numbers", ramp);
      if (levels.length !== 256) throw new RangeError(`${call}: a ramp must have 256 numbers, got ${levels.length}`);
      return levels.map((level) => readInteger(call, "a level", level, 0, 0xffff) >> 8);
    }),
  );
}
