// Finds which parts of which entries can reach the published picture.
//
// It walks the batch backwards, as a compiler finds dead code, keeping for each store the boxes that something later
// needs. A command is live where it meets those boxes; what it reads then becomes needed, and what it overwrites no
// longer is. Frames that were skipped, drawing that was not published and surfaces that were never shown all fall
// away. Calling anything dead is always safe: it then goes as pixels.
import { type Box, overlaps, without } from "../../../protocol/frame/box.js";
import { Word } from "../../../protocol/raster/command.js";
import { sourceUse } from "../../../protocol/raster/operations.js";
import type { Batch, Entry, Trace } from "./entries.js";
import { columnOf, DEAD, rowOf } from "./plots.js";
import { Region } from "./region.js";

/** Box tests for one batch, a few milliseconds' worth, and more for each entry. Earlier entries then count as dead. */
const MAX_WORK = 2_000_000;
const MAX_WORK_EACH = 100;
/** Only a cover of this share of its store cuts a hole in the needed boxes; a tile map would shred them. */
const LARGE_COVER = 1 / 8;
/** A smaller one does if no command describes it. Its place then keeps the last picture, of which only changes are sent. */
const UNEXPLAINED_COVER = 1 / 100;

/** How far ahead, and through how many fragments, to look for what covers a command. */
const MAX_LOOK_AHEAD = 512;
const MAX_FRAGMENTS = 12;

const read = { x: 0, y: 0, width: 0, height: 0 };
const pixel = { x: 0, y: 0, width: 1, height: 1 };

/** The box of its source that a command reads in order to draw `part`. It holds until the next call. */
export function readBy({ at }: Entry, words: Int32Array, part: Box): Box {
  const aligned = sourceUse(words[at]) === "aligned";
  read.x = words[at + Word.sourceX] + (aligned ? part.x - words[at + Word.x] : 0);
  read.y = words[at + Word.sourceY] + (aligned ? part.y - words[at + Word.y] : 0);
  read.width = aligned ? part.width : words[at + Word.sourceWidth];
  read.height = aligned ? part.height : words[at + Word.sourceHeight];
  return read;
}

/** Marks the live entries. Only on stores that are `replayable` can commands be live. */
export function markLive(batch: Batch, screen: Trace, published: Region, replayable: (trace: Trace) => boolean): void {
  const { number, entries, count, words } = batch;
  screen.needed = published;
  screen.neededIn = number;
  Region.work = 0;
  for (let index = count - 1; index >= 0 && Region.work < MAX_WORK + MAX_WORK_EACH * count; index--) {
    const entry = entries[index];
    const { target } = entry;
    const needed = target.neededIn === number ? target.needed : null;
    if (!needed) continue;
    if (target !== screen && isConversion(entry, batch)) {
      target.needed = null;
      continue;
    }
    markEntry(entry, words, needed);
    if (!entry.isLive) continue;
    if (entry.overwrites) target.needed = afterCover(needed, entry);

    const source = entry.source?.trace;
    if (!source || source.writtenIn < number || (source !== screen && !replayable(source))) continue;
    if (source.neededIn !== number) {
      source.neededIn = number;
      source.needed = null;
      entry.isLastReader = true;
    }
    if (!entry.liveParts) need(source, readBy(entry, words, entry));
    else for (const part of entry.liveParts) need(source, readBy(entry, words, part));
  }
}

function markEntry(entry: Entry, words: Int32Array, needed: Region): void {
  if (needed === Region.everything || needed.holds(entry)) {
    entry.isLive = true;
  } else if (entry.kind === "plots") {
    for (let at = entry.at; at < entry.at + entry.length; at += 2) {
      pixel.x = columnOf(words[at]);
      pixel.y = rowOf(words[at]);
      if (needed.holds(pixel)) entry.isLive = true;
      else words[at] |= DEAD;
    }
  } else {
    const parts = needed.partsOf(entry);
    entry.isLive = parts.length > 0;
    entry.liveParts = parts[0] === entry ? null : parts;
  }
}

function need(trace: Trace, box: Box): void {
  if (box.width === trace.pixels.width && box.height === trace.pixels.height) trace.needed = Region.everything;
  else if (trace.needed) trace.needed.add(box);
  else trace.needed = new Region([{ ...box }]);
}

/** As in `image.load(name).convert()`. Uploading the result spares the viewers a source that is never seen again. */
function isConversion({ target, source, overwrites, at }: Entry, { number, words }: Batch): boolean {
  if (!overwrites || !source?.trace.isImported) return false;
  return isNew(target, number) && isNew(source.trace, number) && sourceUse(words[at]) === "aligned";
}

const isNew = (trace: Trace, batch: number): boolean => trace.bornIn === batch && trace.writes <= 2;

function afterCover(needed: Region, cover: Entry): Region | null {
  if (cover.coversTarget) return null;
  const { width, height } = cover.target.pixels;
  const share = cover.kind === "unknown" ? UNEXPLAINED_COVER : LARGE_COVER;
  if (cover.width * cover.height < share * width * height) return needed.withoutBoxesIn(cover);
  return (needed === Region.everything ? new Region([{ x: 0, y: 0, width, height }]) : needed).without(cover);
}

/** What later entries leave uncovered of a part of entry `index`. Too costly for every command: for uploads only. */
export function uncovered({ entries, count }: Batch, index: number, part: Box): readonly Box[] {
  const { target } = entries[index];
  let left = [part];
  const end = Math.min(count, index + 1 + MAX_LOOK_AHEAD);
  for (let next = index + 1; next < end; next++) {
    const later = entries[next];
    if (later.isLive && later.source?.trace === target) break;
    if (later.target !== target || !later.overwrites || !overlaps(later, part)) continue;
    const fragments = without(left, later);
    if (fragments.length > MAX_FRAGMENTS) break;
    left = fragments;
  }
  return left;
}
