/** A frame that wants to upload more than this, once compressed, is heavy. */
export const HEAVY_UPLOAD_BYTES = 24_000;
export const SMALL_UPLOAD_BYTES = 6000;
/** Two heavy frames within this time mean a stream of pictures, not a change of scene. */
const STREAM_MS = 300;
/** Content that has stood this long will probably be drawn again, so an upload pays. */
export const SETTLED_MS = 200;
const GRANT_BYTES = 100_000;
const GRANT_INTERVAL_MS = 500;

/**
 * Decides which uploads are worth their bytes. A film blitted to the screen would otherwise be uploaded losslessly,
 * frame by frame, never to be used again. Refused, it goes as the screen's pixels, which may be lossy.
 */
export class Allowance {
  #now = 0;
  #wanted = 0;
  #small = 0;
  #grantedAt = Number.NEGATIVE_INFINITY;
  #granted = 0;
  #heavyAt = Number.NEGATIVE_INFINITY;
  #heavyBeforeAt = Number.NEGATIVE_INFINITY;

  beginFrame(now: number): void {
    if (this.#wanted > HEAVY_UPLOAD_BYTES) [this.#heavyBeforeAt, this.#heavyAt] = [this.#heavyAt, this.#now];
    this.#now = now;
    this.#wanted = this.#small = 0;
  }

  admits(bytes: number, changedAt: number): boolean {
    if (this.#now - changedAt >= SETTLED_MS) return true;
    const streaming = this.#now - this.#heavyBeforeAt < STREAM_MS;
    const admitted = !streaming || this.#wanted + bytes <= HEAVY_UPLOAD_BYTES || this.#admitsSmall(bytes);
    this.#wanted += bytes;
    return admitted;
  }

  /** Now and then one frame may have more, for an upload that could make the next ones needless. */
  grants(bytes: number): boolean {
    if (this.#now - this.#grantedAt >= GRANT_INTERVAL_MS) [this.#grantedAt, this.#granted] = [this.#now, 0];
    this.#granted += bytes;
    return this.#grantedAt === this.#now && this.#granted <= GRANT_BYTES;
  }

  // Text is no cheaper as the screen's pixels, and would blur, so small uploads have a purse of their own.
  #admitsSmall(bytes: number): boolean {
    if (bytes > SMALL_UPLOAD_BYTES) return false;
    this.#small += bytes;
    return this.#small <= 2 * HEAVY_UPLOAD_BYTES;
  }
}
