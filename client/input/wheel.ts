// How far a notch scrolls depends on the browser, the system's settings and in WebKit the window's height. The old
// `wheelDelta` counts the notches themselves, so it decides wherever it comes from a real wheel.
import { MAX_NOTCHES } from "../../protocol/input-limits.js";

const WHEEL_DELTA_OF_NOTCH = 120;
/** A trackpad's `wheelDelta` is only its pixels times this. */
const WHEEL_DELTA_OF_PIXEL = 3;
/** What browsers usually report for one notch, by `deltaMode`: in pixels, lines and pages. */
const NOTCH_SIZES = [[120, 100], [3], [1]];
/** A trackpad's travel for one notch, in the same units. In pixels it lies between the two sizes of a real notch. */
const TRAVEL = [110, 3, 1];
/** macOS reports a notch as a multiple of this many pixels: the faster the wheel turns, the larger. */
const MAC_STEP = 4.000244140625;

const isMultiple = (distance: number, size: number): boolean =>
  Math.abs(distance / size - Math.max(1, Math.round(distance / size))) < 1e-4;

/** Turns scrolling along one axis into notches, so that a trackpad's many small steps go no faster than a wheel. */
export class WheelAxis {
  readonly #inChromium: boolean;
  /** Travel not yet reported, in notches. */
  #rest = 0;
  #direction = 0;

  constructor(userAgent = "") {
    this.#inChromium = userAgent.includes("Chrome/");
  }

  /** A zoomed page is told fewer pixels for a notch, by the factor that `pixelRatio` then has. */
  notches(delta: number, deltaMode: number, pixelRatio = 1, wheelDelta = 0): number {
    if (delta === 0) return 0;
    const direction = Math.sign(delta);
    const distance = Math.abs(delta);
    const turned = this.#turned(distance, deltaMode, pixelRatio, Math.abs(wheelDelta));
    if (Number.isInteger(turned) || direction !== this.#direction) this.#rest = 0;
    this.#direction = direction;
    this.#rest += turned ?? distance / TRAVEL[deltaMode];
    // Rounding makes the first notch come after half the travel, so that a short swipe does something.
    const whole = Math.round(this.#rest);
    this.#rest -= whole;
    return direction * Math.min(whole, MAX_NOTCHES) || 0;
  }

  /** How far a wheel turned, in notches, or undefined for a trackpad. */
  #turned(distance: number, deltaMode: number, pixelRatio: number, wheelDelta: number): number | undefined {
    const inPixels = deltaMode === 0;
    const counted = wheelDelta / WHEEL_DELTA_OF_NOTCH;
    const isWheel = Number.isInteger(counted) && Math.abs(wheelDelta - distance * WHEEL_DELTA_OF_PIXEL) >= 1;
    // Chromium counts a notch for any step that a remote control sends, and those are whole pixels.
    const mayBeRemote = this.#inChromium && Number.isInteger(distance);
    if (counted > 0 && !mayBeRemote && (isWheel || !inPixels)) return counted;
    if (inPixels && distance % MAC_STEP === 0) return 1;
    const sizes = NOTCH_SIZES[deltaMode].flatMap((size) => (inPixels ? [size, size / pixelRatio] : size));
    const size = sizes.find((size) => isMultiple(distance, size));
    return size && Math.round(distance / size);
  }
}
