// Writes the steps of a plan as records, and runs them on the mirror.
import { type Box, moved } from "../../../protocol/frame/box.js";
import type { Decoder } from "../../../protocol/frame/decoder.js";
import { RecordKind } from "../../../protocol/frame/format.js";
import type { Bitmap } from "../../../protocol/raster/command.js";
import type { Raster } from "../../../protocol/raster/raster.js";
import { type Plan, STEP_WORDS, Step } from "../plan.js";
import type { RecordWriter } from "../record-writer.js";
import { addressOf, type PixelView, survey } from "../survey.js";
import { boxesOfMarks, differingTiles, viewOf } from "./tile-marks.js";

/** From this size on, an upload is compared with what it replaces. */
const COMPARED_BYTES = 4096;
/** If less than this share has changed, it is cut to the tiles that have. A whole picture packs better than shreds. */
const SIMILAR_SHARE = 1 / 4;

/** The mirror has yet to run what the writer holds from `start` on. */
export function writeSteps(
  writer: RecordWriter,
  start: number,
  plan: Plan,
  uploads: Uint8Array,
  mirror: Decoder,
): void {
  const { steps, stepCount } = plan;
  let [applied, uploaded] = [start, 0];
  for (let at = 0; at < stepCount * STEP_WORDS; at += STEP_WORDS) {
    const kind = steps[at];
    const first = steps[at + 1];
    if (kind === Step.define) {
      writer.record(RecordKind.define, first, steps[at + 2], steps[at + 3], steps[at + 4]);
    } else if (kind === Step.pixels) {
      const [x, y, width, height, bytesPerPixel] = steps.subarray(at + 2, at + STEP_WORDS);
      const [box, pitch] = [{ x, y, width, height }, width * bytesPerPixel];
      const view = { bytes: uploads, address: uploaded - (y * pitch + x * bytesPerPixel), pitch, bytesPerPixel };
      uploaded += pitch * height;
      if (pitch * height < COMPARED_BYTES) {
        writer.pixels(first, box, view);
        continue;
      }
      mirror.apply(writer.bytes(applied));
      applied = writer.length;
      writeChanges(writer, first, box, view, mirror);
    } else if (first > 0) {
      writer.record(kind === Step.drop ? RecordKind.drop : RecordKind.run, first);
    }
  }
  mirror.apply(writer.bytes(applied));
}

/** A write through an array is reported as all of its surface, however little it changed. */
function writeChanges(writer: RecordWriter, id: number, box: Box, view: PixelView, mirror: Decoder): void {
  const [{ raster }, bitmap] = [mirror, mirror.bitmaps.get(id) as Bitmap];
  const isSimilar = survey(view, box, viewOf(raster, bitmap)).changedShare < SIMILAR_SHARE;
  if (!isSimilar) writer.pixels(id, box, view);
  else
    for (const part of changedParts(raster, bitmap, view, box)) writer.pixels(id, part, view, viewOf(raster, bitmap));
}

function changedParts(raster: Raster, bitmap: Bitmap, view: PixelView, box: Box): Box[] {
  const { width, height } = box;
  const rows = raster.allocate(bitmap.width, height, bitmap.bytesPerPixel, false);
  for (let y = 0; y < height; y++) {
    const from = addressOf(view, box.x, box.y + y);
    raster.bytes.set(view.bytes.subarray(from, from + width * view.bytesPerPixel), rows.address + y * rows.pitch);
  }
  const held = { ...bitmap, address: addressOf(viewOf(raster, bitmap), box.x, box.y), width, height };
  const marks = differingTiles(raster, held, rows);
  raster.free(rows);
  return boxesOfMarks(held, marks).map((part) => moved(part, box.x, box.y));
}
