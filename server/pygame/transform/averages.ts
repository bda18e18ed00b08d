import { Blend, Format, Variant } from "../../../protocol/raster/codes.js";
import { variantBits } from "../../../protocol/raster/command.js";
import { readItems } from "../arguments.js";
import { OPAQUE, type Rgba } from "../color/argb.js";
import type { RectStyle } from "../rect/rect-style.js";
import { cropped, readWideBox } from "../rect/wide.js";
import { runMode, setBoxes } from "../surface/blit.js";
import { fill } from "../surface/fill.js";
import { ARGB, XRGB } from "../surface/format.js";
import { blendWhole } from "../surface/recolor.js";
import { scratch } from "../surface/scratch.js";
import { SurfaceState } from "../surface/state.js";
import { core } from "../surface/store.js";
import { type Surface, stateOf } from "../surface/surface.js";
import { convertInto, deliver, isEmpty, wideCopy } from "./run.js";

/** A format word that reads an index as a level of red, green and blue alike, and writes blue back as one. */
const INDEX_AS_LEVEL = Format.absent << 24;

/** The totals of blue, green, red and alpha in an ARGB or XRGB surface. If `weighted`, colours count by their alpha. */
export function sumsOf({ store, offset, width, height }: SurfaceState, weighted: boolean): number[] {
  const address = store.use().address + offset;
  const totals = core().exports.sumChannels(address, store.pitch, width, height, Number(weighted));
  return [...new Float64Array(core().bytes.buffer, totals, 4)];
}

/**
 * The mean colour of a surface or a part of it, rounded down; alpha is 0 without an alpha channel. With
 * `consider_alpha`, each colour counts by its alpha.
 */
export function average_color(
  surface: Surface,
  rect?: RectStyle | null,
  consider_alpha: boolean | number = false,
): Rgba {
  const call = "transform.average_color";
  const whole = stateOf(call, surface);
  const { format } = whole;
  const { x, y, w, h } = cropped(readWideBox(call, rect ?? surface.get_rect()), whole.width, whole.height);
  if (w === 0 || h === 0) return [0, 0, 0, 0];
  const part = new SurfaceState(whole.store, format, whole.x + x, whole.y + y, w, h).inherit(whole);
  const weighted = Boolean(consider_alpha) && format.hasAlpha;
  const [blue, green, red, alpha] = sumsOf(format === ARGB || format === XRGB ? part : wideCopy(call, part), weighted);
  const mean = (sum: number) => Math.floor(sum / (weighted ? alpha : w * h)) || 0;
  return [mean(red), mean(green), mean(blue), format.hasAlpha ? Math.floor(alpha / (w * h)) : 0];
}

/** The opaque mean of some channels of the sources. Each is added up in a bitmap of whole words. */
function meanOf(call: string, sources: readonly SurfaceState[], asIndices: boolean): SurfaceState {
  const { width, height } = sources[0];
  const [mean, sums] = [scratch(call, 0, width, height), scratch(call, 1, width, height)];
  fill(mean, OPAQUE, null, 0);
  for (const shift of asIndices ? [0] : [0, 8, 16]) {
    fill(sums, 0, null, 0);
    for (const source of sources) {
      const format = asIndices ? INDEX_AS_LEVEL : source.format.word;
      setBoxes(sums, 0, 0, width, height, source, 0, 0);
      runMode(sums, source, format, Blend.add | variantBits(Variant.accumulate, shift), 0, XRGB.word);
    }
    blendWhole(mean, sums, Blend.add | variantBits(Variant.mean, shift), sources.length);
  }
  return mean;
}

/**
 * The opaque mean of surfaces of one size, in the format of the first. Without `palette_colors`, 8-bit ones have their
 * indices averaged.
 */
export function average_surfaces(
  surfaces: Iterable<Surface>,
  dest_surface?: Surface | null,
  palette_colors: boolean | number = true,
): Surface {
  const call = "transform.average_surfaces";
  const sources = readItems(call, "a list of surfaces", surfaces).map((surface) => stateOf(call, surface));
  if (sources.length === 0) throw new TypeError(`${call}: needs at least one surface`);
  const { width, height } = sources[0];
  const odd = sources.find((source) => source.width !== width || source.height !== height);
  if (odd) throw new RangeError(`${call}: a surface is ${odd.width}x${odd.height}, and the first ${width}x${height}`);
  const asIndices = !palette_colors && sources.every(({ palette }) => palette);
  return deliver(call, sources[0], [width, height], dest_surface, (result) => {
    if (isEmpty(result)) return result;
    const mean = meanOf(call, sources, asIndices);
    if (!asIndices) return convertInto(result, mean);
    setBoxes(result, 0, 0, width, height, mean, 0, 0);
    runMode(result, mean, ARGB.word, Blend.replace, 0, INDEX_AS_LEVEL);
    return result;
  });
}
