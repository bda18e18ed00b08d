// Describes the mirror to a viewer that is new or far behind, at the cost of what is on the screen.
//
// The screen is described as a frame is: the latest commands predict it, and pixels mend what they get wrong. So a
// backdrop travels once, as the bitmap that the next frame will draw from too. All other bitmaps are left out.
import { areaOf, wholeOf } from "../../../protocol/frame/box.js";
import { Column, type CommandRows, NO_COMMANDS } from "../../../protocol/frame/command-table.js";
import type { Decoder } from "../../../protocol/frame/decoder.js";
import { MAX_COMMANDS, NO_BITMAP, RecordKind, SCREEN } from "../../../protocol/frame/format.js";
import { Op } from "../../../protocol/raster/codes.js";
import type { Bitmap } from "../../../protocol/raster/command.js";
import { isRunnable } from "../../../protocol/raster/operations.js";
import type { CheckpointOutput } from "../picture-link.js";
import { RecordWriter } from "../record-writer.js";
import { restoreCommands, writeCommands } from "./command-writer.js";
import { packAll } from "./large-pictures.js";
import type { Ledger } from "./ledger.js";
import { boxesOfMarks, differingTiles, viewOf } from "./tile-marks.js";

/** A still picture goes as pixels if its bitmaps are this many times the screen's size: they may never be used again. */
const STILL_LIMIT = 2;

export interface Moment {
  readonly serial: number;
  readonly exact: boolean;
  /** Whether the latest frame had commands, and whether more frames are likely to follow it. */
  readonly commanded: boolean;
  readonly moving: boolean;
}

const bytesOf = ({ pitch, height }: Bitmap): number => pitch * height;

function latestRows({ commands: { rowCount, starts, values } }: Decoder): Int32Array[] {
  return Array.from({ length: rowCount }, (_, row) => values.subarray(starts[row], starts[row + 1]));
}

/** The cached bitmaps that some rows name, as far as they still exist. */
function bitmapsOf(rows: readonly Int32Array[], mirror: Decoder): Map<number, Bitmap> {
  const named = new Map<number, Bitmap>();
  for (const row of rows) {
    for (let column = 0; column < Column.words; column++) {
      const bitmap = row[column] > SCREEN && mirror.bitmaps.get(row[column]);
      if (bitmap) named.set(row[column], bitmap);
    }
  }
  return named;
}

/** A game that updates only rects erases them from a backdrop, which is what the rest of its screen shows. */
function backdropRows(rows: readonly Int32Array[], cached: ReadonlyMap<number, Bitmap>, screen: Bitmap): Int32Array[] {
  const erasure = rows.find((row) => {
    const source = cached.get(row[Column.source]);
    return row[Column.words] === Op.copy && source?.width === screen.width && source.height === screen.height;
  });
  if (!erasure) return [];
  return [Int32Array.of(SCREEN, erasure[Column.source], NO_BITMAP, Op.copy, 0, 0, screen.width, screen.height, 0, 0)];
}

/** Runs on `target` those rows that can still be run, and gives them. */
function rehearse(
  rows: readonly Int32Array[],
  cached: ReadonlyMap<number, Bitmap>,
  mirror: Decoder,
  target: Bitmap,
): Int32Array[] {
  const bitmapOf = (id: number): Bitmap | null | undefined => (id === NO_BITMAP ? null : cached.get(id));
  return rows.filter((row) => {
    const [source, table, words] = [
      bitmapOf(row[Column.source]),
      bitmapOf(row[Column.table]),
      row.subarray(Column.words),
    ];
    if (source === undefined || table === undefined || !isRunnable(words, words.length, target, source, table))
      return false;
    mirror.raster.run(words, words.length, target, source, table);
    return true;
  });
}

function tableOf(rows: readonly Int32Array[]): CommandRows {
  const starts = new Int32Array(rows.length + 1);
  for (const [index, row] of rows.entries()) starts[index + 1] = starts[index] + row.length;
  const values = new Int32Array(starts[rows.length]);
  for (const [index, row] of rows.entries()) values.set(row, starts[index]);
  return { rowCount: rows.length, starts, values };
}

function writeScreen(
  writer: RecordWriter,
  mirror: Decoder,
  screen: Bitmap,
  rows: readonly Int32Array[],
  cached: ReadonlyMap<number, Bitmap>,
): void {
  const { raster } = mirror;
  const { width, height, bytesPerPixel } = screen;
  const guess = raster.allocate(width, height, bytesPerPixel);
  const onScreen = rows.filter((row) => row[Column.target] === SCREEN);
  const run = rehearse(
    [...backdropRows(onScreen, cached, screen), ...onScreen].slice(0, MAX_COMMANDS),
    cached,
    mirror,
    guess,
  );
  writer.record(RecordKind.define, SCREEN, width, height, bytesPerPixel);
  if (run.length > 0) {
    writeCommands(writer, tableOf(run), NO_COMMANDS);
    writer.record(RecordKind.run, run.length);
  }
  const wrong = boxesOfMarks(screen, differingTiles(raster, screen, guess));
  // In one piece a picture packs far better than in the shreds that its black parts would leave.
  const boxes = areaOf(wrong) > (width * height) / 2 ? [wholeOf(screen)] : wrong;
  for (const box of boxes) writer.pixels(SCREEN, box, viewOf(raster, screen), viewOf(raster, guess));
  raster.free(guess);
}

/** The mirror's state at the moment of this call. */
export async function checkpointOf(
  mirror: Decoder,
  ledger: Ledger,
  { serial, exact, commanded, moving }: Moment,
): Promise<CheckpointOutput> {
  const { screen, appearance } = mirror;
  const { plain } = ledger;
  let rows = commanded ? latestRows(mirror) : [];
  const size = [...bitmapsOf(rows, mirror).values()].reduce((sum, bitmap) => sum + bytesOf(bitmap), 0);
  if (!screen || (!moving && size > STILL_LIMIT * bytesOf(screen))) rows = [];
  const cached = bitmapsOf(rows, mirror);

  const writer = new RecordWriter();
  writer.largeBoxes = plain ? null : [];
  if (screen) writeScreen(writer, mirror, screen, rows, cached);
  if (appearance) writer.colours(appearance);
  restoreCommands(writer, mirror.commands);
  const omitted = [...mirror.bitmaps.keys()]
    .filter((id) => id !== SCREEN && !cached.has(id))
    .map((id) => ledger.omit(id));
  const described = [...cached.keys()].map((id) => ledger.describe(id));
  const needed = Promise.all(described.map(async (bitmap) => ({ ...bitmap, frames: await bitmap.frames })));
  return { kind: "checkpoint", serial, exact, plain, omitted, frames: await packAll(writer), needed: await needed };
}
