// Decides which tiles are video: large, shaded, changing fast, and not explained by any command.
import { tilesAcross } from "../../../protocol/frame/tiles.js";
import type { Bitmap } from "../../../protocol/raster/command.js";
import type { Raster } from "../../../protocol/raster/raster.js";
import type { CoverDemand } from "../picture-link.js";
import { hasFewColours, survey } from "../survey.js";
import { boxesOfMarks, countMarks, differingTiles, type TileMarks, viewOf } from "./tile-marks.js";

/** A tile that has not changed for this long is at rest, and is sent exactly. Slower motion is never lossy. */
export const REST_MS = 120;
/** A smaller region is cheap enough as it is. */
const MIN_TILES = 48;
/** Video begins above the first, and goes on down to the second: each change between the two costs a whole picture. */
const MIN_LOSSLESS_BYTES = 12_000;
const MIN_BYTES_ONCE_VIDEO = 3000;
/** No link carries the exact picture if so many frames in a row come this late, and each stands for several of the game's. */
const STARVED_FRAMES = 5;
const STARVED_MS = 35;

export class Motion {
  readonly #raster: Raster;
  readonly #truth: Bitmap;
  /** The previous picture. It is kept only while much is going wrong. */
  #earlier: Bitmap | null = null;
  readonly #changedAt: Float64Array;
  #earlierAt = 0;
  #wasVideo = false;
  #starvedFrames = 0;

  constructor(raster: Raster, truth: Bitmap) {
    this.#raster = raster;
    this.#truth = truth;
    this.#changedAt = new Float64Array(tilesAcross(truth.width) * tilesAcross(truth.height));
  }

  /**
   * Of the tiles that `screen` has wrong, those that should go as video; null for none. `changes` is how many pictures the
   * game has published since the last frame. The first frame of any motion is exact: it may be a cut.
   */
  videoTiles(
    wrong: TileMarks | null,
    screen: Bitmap,
    changes: number,
    demand: CoverDemand | null,
    now: number,
  ): TileMarks | null {
    if (!wrong || countMarks(wrong) < MIN_TILES) {
      // Between two pictures of a film, a frame may change only its progress bar.
      if (now - this.#earlierAt >= REST_MS) this.release();
      this.#wasVideo = false;
      return null;
    }
    const [raster, truth] = [this.#raster, this.#truth];
    const waitedMs = now - this.#earlierAt;
    const isStarved = changes > 1 && waitedMs > STARVED_MS && Boolean(demand && demand.videos | demand.keys);
    if (!this.#wasVideo) this.#starvedFrames = isStarved ? this.#starvedFrames + 1 : 0;
    const isFast = waitedMs < REST_MS * changes;
    const video = this.#earlier && demand && isFast ? this.#select(wrong, this.#earlier, screen, now) : null;
    this.#wasVideo = video !== null;
    this.#earlierAt = now;
    this.#earlier ??= raster.allocate(truth.width, truth.height, truth.bytesPerPixel, false);
    raster.bytes.copyWithin(this.#earlier.address, truth.address, truth.address + truth.pitch * truth.height);
    return video;
  }

  release(): void {
    if (this.#earlier) this.#raster.free(this.#earlier);
    this.#earlier = null;
  }

  #select(wrong: TileMarks, earlier: Bitmap, screen: Bitmap, now: number): TileMarks | null {
    const [raster, truth] = [this.#raster, this.#truth];
    const changed = differingTiles(raster, truth, earlier);
    const moving = wrong.map((isWrong, tile) => {
      if (changed?.[tile]) this.#changedAt[tile] = now;
      return now - this.#changedAt[tile] < REST_MS ? isWrong : 0;
    });
    const count = countMarks(moving);
    if (count < MIN_TILES) return null;
    // A picture that holds for a frame or two, as a film's does, says nothing about what the motion costs.
    if (this.#wasVideo && countMarks(changed) < count / 2) return moving;
    // Under an overlay the screen is stale, so price the step from the previous picture instead.
    const before = viewOf(raster, this.#wasVideo ? earlier : screen);
    const view = viewOf(raster, truth);
    // Flat art deflates well. JPEG would be larger and worse, and video is better only than missing most of the frames.
    const cost = boxesOfMarks(truth, moving).reduce((sum, box) => {
      const { bytes, shaded } = survey(view, box, before);
      return shaded || (this.#starvedFrames >= STARVED_FRAMES && !hasFewColours(view, box)) ? sum + bytes : sum;
    }, 0);
    return cost > (this.#wasVideo ? MIN_BYTES_ONCE_VIDEO : MIN_LOSSLESS_BYTES) ? moving : null;
  }
}
