// New surfaces: blank ones, copies, and copies in another format.

import { Blend } from "../../../protocol/raster/codes.js";
import { readBits, readPoint } from "../arguments.js";
import { SRCALPHA } from "../constants/flags.js";
import { dialect } from "../dialect.js";
import { PygameError } from "../error.js";
import { runBlend, runCopy, runOpaque, setBoxes } from "./blit.js";
import { ARGB, PixelFormat, XRGB } from "./format.js";
import { SurfaceState, screen } from "./state.js";

/** What the Surface constructor makes. `like` is a depth, a surface, or nothing for the display's format. */
export function createBlank(size: unknown, flags: unknown, like: unknown, masks: unknown): SurfaceState {
  const call = "Surface";
  const [width, height] = readPoint(call, size);
  const blends = (readBits(call, "the flags", flags ?? 0) & SRCALPHA) !== 0;
  const model = like instanceof SurfaceState ? like : like || masks || blends ? null : screen.state;
  let format = model?.format ?? (blends ? ARGB : XRGB);
  if (masks && model) throw new TypeError(`${call}: masks go with a depth, not with a surface`);
  if (masks) format = PixelFormat.custom(call, like || null, masks);
  else if (like && !model) format = PixelFormat.usual(call, like, blends);

  const state = SurfaceState.create(call, width, height, format);
  if (model) state.palette = model.palette;
  if (!blends) state.alpha = null;
  return state;
}

/** Starts a command from all of the source to all of the target, unless there are no pixels. */
function setWhole(target: SurfaceState, source: SurfaceState): boolean {
  setBoxes(target, 0, 0, source.width, source.height, source, 0, 0);
  return source.width > 0 && source.height > 0;
}

/** A copy with the same format, palette, key and alpha. */
export function copy(call: string, source: SurfaceState): SurfaceState {
  const result = source.createAlike(call, source.width, source.height, true);
  result.flags = source.flags & dialect.copiedFlags;
  if (setWhole(result, source)) runCopy(result, source);
  return result;
}

/** The display's state, for a call that cannot do without it. */
export function requireScreen(call: string): SurfaceState {
  if (!screen.state) throw new PygameError(`${call}: no display mode is set; call pygame.display.set_mode first`);
  return screen.state;
}

/** What Surface.convert makes. `like` is a surface, a depth, masks, or nothing for the display's format. */
export function convertLike(source: SurfaceState, like: unknown, flags: unknown): SurfaceState {
  const call = "Surface.convert";
  const blends = (readBits(call, "the flags", flags ?? 0) & SRCALPHA) !== 0;
  const model = like ?? requireScreen(call);
  if (model instanceof SurfaceState) return convert(call, source, model.format, model.palette);
  const format =
    typeof model === "number" ? PixelFormat.usual(call, model, blends) : PixelFormat.custom(call, null, model);
  return convert(call, source, format, source.palette ?? screen.state?.palette);
}

/**
 * A copy in another format. The key is kept or, where the result has an alpha channel, goes into that. The dialect
 * says what becomes of the opacity.
 */
export function convert(
  call: string,
  source: SurfaceState,
  format: PixelFormat,
  palette?: SurfaceState["palette"],
): SurfaceState {
  const result = SurfaceState.create(call, source.width, source.height, format, true);
  if (format.indexed && palette) result.palette = palette;
  const [alpha, baked] = dialect.convertedAlpha(source.alpha, source.format.hasAlpha, format.hasAlpha);
  result.alpha = alpha;
  result.flags = source.flags & dialect.copiedFlags;
  if (!format.hasAlpha && source.key !== null) result.key = convertValue(source.key, source, result);
  if (!setWhole(result, source)) return result;
  if (format.hasAlpha && (source.key !== null || baked < 255)) {
    runBlend(result, source, source.format.word, Blend.replace, baked, source.key);
  } else {
    runOpaque(result, source, null);
  }
  return result;
}

/** What converting makes of a pixel with that mapped value. */
function convertValue(value: number, source: SurfaceState, result: SurfaceState): number {
  const color = source.unmap(value);
  if (!result.palette) return result.map(color);
  if (!source.palette) return result.palette.blitted(color);
  return source.palette.lookUpTable(result.palette) ? result.map(color) : value;
}
