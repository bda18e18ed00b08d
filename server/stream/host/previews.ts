// JPEGs of the present picture, for viewers whose exact one is still on its way. Each holds only the tiles that have
// changed since the last that the viewer got, so a game with a quiet backdrop can be played on them.
import { areaOf, union } from "../../../protocol/frame/box.js";
import { tilesAcross } from "../../../protocol/frame/tiles.js";
import type { Bitmap } from "../../../protocol/raster/command.js";
import { type Appearance, present } from "../../../protocol/raster/present.js";
import type { Raster } from "../../../protocol/raster/raster.js";
import type { PreviewOutput } from "../picture-link.js";
import { overlaysOf, type Shown } from "./jpeg.js";
import { boxesOfMarks, differingTiles, type TileMarks } from "./tile-marks.js";

/** From the best down, each with about what it costs beside the first. */
const LADDER = [
  { quality: 70, scale: 1, cost: 1 },
  { quality: 50, scale: 1, cost: 0.7 },
  { quality: 30, scale: 1, cost: 0.48 },
  { quality: 40, scale: 0.7, cost: 0.3 },
  { quality: 40, scale: 0.5, cost: 0.17 },
  { quality: 40, scale: 0.35, cost: 0.09 },
  { quality: 35, scale: 0.25, cost: 0.045 },
  { quality: 30, scale: 0.15, cost: 0.018 },
] as const;
/** Bytes a pixel of a photograph on the first rung. */
const TYPICAL_DENSITY = 0.14;
/** What a JPEG takes however little it holds. */
const HEADER_BYTES = 400;
/** One that is this far over its budget is made again. */
const TOLERANCE = 1.3;
const IDLE_MS = 3000;

const RGBA: Appearance = { masks: [0xff, 0xff00, 0xff0000], palette: null, gamma: null };

/** The picture of the last preview, and for each tile the serial of the last preview in which it had changed. */
interface History {
  picture: Bitmap;
  readonly changedIn: Uint32Array;
}

export class Previews {
  readonly #raster: Raster;
  #history: History | null = null;
  #density = TYPICAL_DENSITY;
  #idle: NodeJS.Timeout | undefined;

  constructor(raster: Raster) {
    this.#raster = raster;
  }

  /** `shown` is the picture at `serial`. Only one may be in the making at a time. */
  async make(shown: Shown, serial: number, since: number, budget: number): Promise<PreviewOutput> {
    clearTimeout(this.#idle);
    const { picture, changedIn } = this.#record(shown, serial);
    const marks = Uint8Array.from(changedIn, (changed) => Number(changed > since));
    const result = marks.includes(1) ? await this.#fit(picture, marks, budget) : { cutTo: null, picture: null };
    this.#idle = setTimeout(() => this.#forget(), IDLE_MS).unref();
    return { kind: "preview", serial, since: marks.includes(0) ? since : 0, ...result };
  }

  #record({ bitmap, appearance }: Shown, serial: number): History {
    const { width, height } = bitmap;
    const picture = this.#raster.allocate(width, height, 4, false);
    present(this.#raster, bitmap, appearance, picture, 0, 0, width, height);
    const history = this.#history;
    if (history?.picture.width !== width || history.picture.height !== height) {
      this.#forget();
      this.#history = { picture, changedIn: new Uint32Array(tilesAcross(width) * tilesAcross(height)).fill(serial) };
      return this.#history;
    }
    differingTiles(this.#raster, picture, history.picture)?.forEach((differs, tile) => {
      if (differs) history.changedIn[tile] = serial;
    });
    this.#raster.free(history.picture);
    history.picture = picture;
    return history;
  }

  async #fit(bitmap: Bitmap, marks: TileMarks, budget: number): Promise<Pick<PreviewOutput, "cutTo" | "picture">> {
    const parts = boxesOfMarks(bitmap, marks);
    const weights = LADDER.map(({ scale, cost }) => cost * areaOf(scale < 1 ? [parts.reduce(union)] : parts));
    for (let best = 0; ; ) {
      const fitting = weights.findIndex((weight, rung) => rung >= best && weight * this.#density <= budget);
      const rung = fitting < 0 ? LADDER.length - 1 : fitting;
      const shown = { raster: this.#raster, bitmap, appearance: RGBA };
      const [overlay] = await overlaysOf(shown, marks, [{ ...LADDER[rung], tuned: true }]);
      const bytes = overlay.jpeg.length - HEADER_BYTES;
      // Small parts say nothing about the next whole picture.
      if (bytes > budget / 4) this.#density = bytes / weights[rung];
      if (bytes > TOLERANCE * budget && rung < LADDER.length - 1) best = rung + 1;
      else return { cutTo: rung > 0 ? budget : null, picture: { width: bitmap.width, height: bitmap.height, overlay } };
    }
  }

  #forget(): void {
    if (this.#history) this.#raster.free(this.#history.picture);
    this.#history = null;
    this.#density = TYPICAL_DENSITY;
  }
}
