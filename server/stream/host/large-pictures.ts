// Packs large boxes of pixels as well as a good PNG would, in bands that are quick to make and to decode.
import type { Box } from "../../../protocol/frame/box.js";
import { type LargeBox, RecordWriter } from "../record-writer.js";
import type { PixelView } from "../survey.js";
import { packFrame, packInPool } from "./packing.js";
import { Patch } from "./patch.js";
import { CODINGS, type Coding, UNPREDICTED } from "./pixel-codings.js";

/** A few milliseconds of work at either end, after which frames, sound and input get their turn. */
const BAND_BYTES = 400_000;
/** Such bands are quicker, and lose more by each fresh start. */
const LITERAL_BAND_BYTES = 1_100_000;
/** Codings are tried on strips of this many rows, which make up about this share of the box. */
const STRIP_ROWS = 10;
const TRIAL_SHARE = 1 / 14;
const TRIAL_LEVEL = 4;
/** Strips say little about art that shrinks to less than this share, so there a runner-up this close is tried too. */
const FLAT_SHARE = 0.06;
const CLOSE_RACE = 1.25;

/** Large pictures are packed with care, unless so many come within such a time: a stream of them has to be quick. */
const STREAMS = [
  { pictures: 3, withinMs: 400 },
  { pictures: 5, withinMs: 1600 },
];
const LARGE_FRAME_BYTES = 48_000;

export class PictureRate {
  /** When the latest large frames were made, the newest first. */
  #times: number[] = [];

  isStream(now: number): boolean {
    return STREAMS.some(({ pictures, withinMs }) => now - this.#times[pictures - 2] <= withinMs);
  }

  note(recordBytes: number, now: number): void {
    if (recordBytes > LARGE_FRAME_BYTES) this.#times = [now, ...this.#times].slice(0, STREAMS.at(-1)?.pictures);
  }
}

function recordsOf(coding: Coding, id: number, patch: Patch): Uint8Array | null {
  const { view, box } = patch;
  const writer = new RecordWriter(box.width * box.height * view.bytesPerPixel + 2048);
  return coding.write(writer, id, patch) ? writer.bytes() : null;
}

/** Strips from all over a box, one below the other. */
function sampleOf(view: PixelView, box: Box): Patch {
  const rows = Math.min(STRIP_ROWS, box.height);
  const count = Math.ceil((box.height * TRIAL_SHARE) / rows);
  const bytes = new Uint8Array(count * rows * view.pitch);
  for (let strip = 0; strip < count; strip++) {
    const top = Math.floor(((strip + 0.5) / count) * (box.height - rows));
    bytes.set(view.bytes.subarray(top * view.pitch, (top + rows) * view.pitch), strip * rows * view.pitch);
  }
  return new Patch({ ...view, bytes, address: 0 }, { x: 0, y: 0, width: box.width, height: count * rows });
}

/** The codings that are worth trying on every band. */
async function chooseCodings(view: PixelView, box: Box): Promise<Coding[]> {
  const sample = sampleOf(view, box);
  const trials = CODINGS.map(async (coding) => {
    const records = recordsOf(coding, 0, sample);
    const frame = records && (await packInPool(records, { level: TRIAL_LEVEL, strategy: coding.strategy }));
    return { coding, size: frame?.length ?? Number.POSITIVE_INFINITY };
  });
  const [best, second] = (await Promise.all(trials)).sort((a, b) => a.size - b.size);
  const isClose = best.size < FLAT_SHARE * sample.view.bytes.length && second.size < CLOSE_RACE * best.size;
  return isClose ? [best.coding, second.coding] : [best.coding];
}

async function packBand(codings: readonly Coding[], id: number, band: Patch): Promise<Uint8Array> {
  const frames = codings.map((coding) => {
    const records = recordsOf(coding, id, band) ?? (recordsOf(UNPREDICTED, id, band) as Uint8Array);
    return packInPool(records, { level: coding.isLiteral ? 9 : 6, strategy: coding.strategy });
  });
  return (await Promise.all(frames)).reduce((a, b) => (b.length < a.length ? b : a));
}

async function packBox(
  records: Uint8Array,
  { end, id, box, bytesPerPixel }: LargeBox,
  isHurried: () => boolean,
): Promise<Uint8Array[]> {
  const pitch = box.width * bytesPerPixel;
  const bytes = records.subarray(end - pitch * box.height, end);
  const view = { bytes, address: -(box.y * pitch + box.x * bytesPerPixel), pitch, bytesPerPixel };
  const codings = await chooseCodings(view, box);
  const bandHeight = Math.ceil(
    box.height / Math.ceil(bytes.length / (codings[0].isLiteral ? LITERAL_BAND_BYTES : BAND_BYTES)),
  );
  const frames: Uint8Array[] = [];
  // One band at a time leaves threads of the pool, and a core, to previews and live frames.
  for (let top = 0; top < box.height; top += bandHeight) {
    const band = { ...box, y: box.y + top, height: Math.min(bandHeight, box.height - top) };
    frames.push(await packBand(isHurried() ? [CODINGS[0]] : codings, id, new Patch(view, band)));
  }
  return frames;
}

async function packApart(
  records: Uint8Array,
  largeBoxes: readonly LargeBox[],
  isHurried: () => boolean,
): Promise<Uint8Array[]> {
  const frames: Uint8Array[] = [];
  let at = 0;
  for (const large of largeBoxes) {
    if (large.start > at) frames.push(await packFrame(records.subarray(at, large.start)));
    frames.push(...(await packBox(records, large, isHurried)));
    at = large.end;
  }
  if (at < records.length) frames.push(await packFrame(records.subarray(at)));
  return frames;
}

/**
 * Makes frames of all that a writer holds. If that takes a promise, nothing may be written until it settles.
 * `isHurried` gives up the search for repeats, for a picture that has turned out to be the first of a film.
 */
export function packAll(writer: RecordWriter, isHurried = (): boolean => false): Uint8Array[] | Promise<Uint8Array[]> {
  if (writer.largeBoxes?.length) return packApart(writer.bytes(), writer.largeBoxes, isHurried);
  const frame = packFrame(writer.bytes());
  return frame instanceof Promise ? frame.then((packed) => [packed]) : [frame];
}
