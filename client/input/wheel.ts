import { MAX_NOTCHES } from "../../protocol/input-limits.js";

/** What browsers report for one notch of a wheel, by `deltaMode`: in pixels, lines and pages. */
const NOTCH_SIZES = [[120, 100], [3], [1]];
/** A trackpad's travel for one notch, in the same units. In pixels it lies between the two sizes of a real notch. */
const TRAVEL = [110, 3, 1];

/** Turns scrolling along one axis into notches, so that a trackpad's many small steps go no faster than a wheel. */
export class WheelAxis {
  /** Travel not yet reported, in notches. */
  #rest = 0;
  #direction = 0;

  /** A zoomed page is told fewer pixels for a notch, by the factor that `pixelRatio` then has. */
  notches(delta: number, deltaMode: number, pixelRatio = 1): number {
    if (delta === 0) return 0;
    const direction = Math.sign(delta);
    const distance = Math.abs(delta);
    const notchSize = NOTCH_SIZES[deltaMode]
      .flatMap((size) => (deltaMode === 0 ? [size, size / pixelRatio] : size))
      .find((size) => Math.abs(distance / size - Math.max(1, Math.round(distance / size))) < 1e-4);
    if (notchSize || direction !== this.#direction) this.#rest = 0;
    this.#direction = direction;
    this.#rest += distance / (notchSize ?? TRAVEL[deltaMode]);
    // Rounding makes the first notch come after half the travel, so that a short swipe does something.
    const whole = Math.round(this.#rest);
    this.#rest -= whole;
    return direction * Math.min(whole, MAX_NOTCHES) || 0;
  }
}
