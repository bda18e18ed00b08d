// A room's video: one encoder for each grade that viewers follow, started when wanted and stopped when idle.
import { type Box, contains, intersection, wholeOf } from "../../../protocol/frame/box.js";
import { TILE } from "../../../protocol/frame/tiles.js";
import { present } from "../../../protocol/raster/present.js";
import { type Clip, type CoverDemand, VIDEO_RATE_FACTORS } from "../picture-link.js";
import { type EncodedPicture, H264Encoder } from "./h264.js";
import type { Shown } from "./jpeg.js";
import { coveringOf, type TileMarks } from "./tile-marks.js";

/** Key frames cost everyone who follows a video, so newcomers share one. If nobody follows it, they need not wait. */
const SHARED_KEY_INTERVAL_MS = 1000;
const LONE_KEY_INTERVAL_MS = 100;
/** Frames wait for their clips, so an encoder that takes this long for one has failed. To start it may take longer. */
const CLIP_PATIENCE_MS = 1000;
const START_PATIENCE_MS = 10_000;
const IDLE_MS = 10_000;
/** After a failure there is only JPEG for this long, and twice as long after each further one. */
const FIRST_PAUSE_MS = 5000;

class Lane {
  /** Until then JPEG stands in, and no frame waits for it. */
  started = false;
  keyAt = Number.NEGATIVE_INFINITY;
  lastSerial = 0;
  readonly encoder: H264Encoder;
  readonly idle: NodeJS.Timeout;

  constructor({ width, height }: Box, grade: number, onIdle: () => void) {
    this.encoder = new H264Encoder(even(width), even(height), VIDEO_RATE_FACTORS[grade]);
    this.idle = setTimeout(onIdle, IDLE_MS).unref();
  }
}

const even = (length: number): number => Math.max(TILE, length + (length & 1));

export class Videos {
  readonly #warn: (error: unknown) => void;
  readonly #lanes = new Map<number, Lane>();
  /** What the encoders take of the screen. They cannot change it without starting again. */
  #area: Box | null = null;
  #pausedUntil = 0;
  #pauseMs = FIRST_PAUSE_MS;
  /** A new buffer for each picture would cost a page fault for every 4 kB. */
  readonly #spares: Uint8Array[] = [];

  /** `warn` hears of an encoder that failed. */
  constructor(warn: (error: unknown) => void) {
    this.#warn = warn;
  }

  /** Encodes the marked tiles, which lie in `box`. `grades` are those that will have a clip, unless an encoder fails. */
  encode(
    shown: Shown,
    marks: TileMarks,
    box: Box,
    serial: number,
    { videos, keys }: CoverDemand,
    now: number,
  ): { grades: number; clips: Promise<Clip[]> } | null {
    if ((videos | keys) === 0 || now < this.#pausedUntil) return null;
    const area = this.#areaFor(box, wholeOf(shown.bitmap));
    const covering = coveringOf(shown.bitmap, marks, area);
    const clips: Array<Promise<Clip | null>> = [];
    let planes: Uint8Array | undefined;
    let grades = 0;
    for (const grade of VIDEO_RATE_FACTORS.keys()) {
      const [followed, awaited] = [videos & (1 << grade), keys & (1 << grade)];
      const lane = followed || awaited ? (this.#lanes.get(grade) ?? this.#start(grade, area)) : null;
      lane?.idle.refresh();
      if (!lane?.started) continue;
      const keyIsDue = now - lane.keyAt >= (followed ? SHARED_KEY_INTERVAL_MS : LONE_KEY_INTERVAL_MS);
      const key = lane.lastSerial === 0 || (awaited !== 0 && keyIsDue);
      const follows = lane.lastSerial;
      if (key) lane.keyAt = now;
      lane.lastSerial = serial;
      planes ??= this.#planesOf(shown, area);
      grades |= 1 << grade;
      const encoded = this.#run(grade, lane, planes, key, CLIP_PATIENCE_MS);
      clips.push(
        encoded.then((picture) => picture && { grade, follows: picture.setup ? 0 : follows, covering, ...picture }),
      );
    }
    if (!planes) return null;
    const all = Promise.all(clips).finally(() => this.#spares.push(planes));
    return { grades, clips: all.then((made) => made.filter((clip) => clip !== null)) };
  }

  stop(): void {
    for (const grade of this.#lanes.keys()) this.#close(grade);
  }

  /** At first a little more than what moves, and the whole screen once that has not been enough. */
  #areaFor(box: Box, screen: Box): Box {
    if (this.#area && contains(this.#area, box)) return this.#area;
    const margin = 2 * TILE;
    const padded = {
      x: box.x - margin,
      y: box.y - margin,
      width: box.width + 2 * margin,
      height: box.height + 2 * margin,
    };
    const area = this.#area ? screen : intersection(padded, screen);
    this.stop();
    this.#area = area;
    return area;
  }

  #start(grade: number, area: Box): Lane | null {
    if (this.#pausedUntil === Number.POSITIVE_INFINITY) return null;
    try {
      const lane = new Lane(area, grade, () => this.#close(grade));
      this.#lanes.set(grade, lane);
      const blank = new Uint8Array(1.5 * even(area.width) * even(area.height));
      void this.#run(grade, lane, blank, true, START_PATIENCE_MS).then((picture) => {
        lane.started = picture !== null;
      });
      return lane;
    } catch (error) {
      this.#fail(error, Number.POSITIVE_INFINITY);
      return null;
    }
  }

  async #run(
    grade: number,
    lane: Lane,
    planes: Uint8Array,
    key: boolean,
    patienceMs: number,
  ): Promise<EncodedPicture | null> {
    const deadline = setTimeout(() => lane.encoder.stop("ffmpeg does not answer"), patienceMs);
    try {
      return await lane.encoder.encode(planes, key);
    } catch (error) {
      if (this.#lanes.get(grade) === lane) this.#fail(error, this.#pauseMs);
      return null;
    } finally {
      clearTimeout(deadline);
    }
  }

  #fail(error: unknown, pauseMs: number): void {
    this.stop();
    this.#pausedUntil = performance.now() + pauseMs;
    this.#pauseMs *= 2;
    this.#warn(error);
  }

  #close(grade: number): void {
    const lane = this.#lanes.get(grade);
    this.#lanes.delete(grade);
    clearTimeout(lane?.idle);
    lane?.encoder.stop("it is no longer wanted");
    if (this.#lanes.size > 0) return;
    this.#area = null;
    this.#spares.length = 0;
  }

  #planesOf({ raster, bitmap, appearance }: Shown, area: Box): Uint8Array {
    const [width, height] = [even(area.width), even(area.height)];
    const rgba = raster.allocate(width, height, 4, width !== area.width || height !== area.height);
    const yuv = raster.allocate(width, Math.ceil(height / 2), 3, false);
    present(raster, bitmap, appearance, rgba, area.x, area.y, area.width, area.height, 0, 0);
    raster.exports.toYuv(yuv.address, rgba.address, width, height);
    const size = 1.5 * width * height;
    const spare = this.#spares.pop();
    const planes = spare?.length === size ? spare : new Uint8Array(size);
    planes.set(raster.bytes.subarray(yuv.address, yuv.address + size));
    raster.free(rgba);
    raster.free(yuv);
    return planes;
  }
}
