// Finds which parts of which entries can reach the published picture.
//
// It walks the batch backwards, as a compiler finds dead code, keeping for each store the boxes that something later
// needs. A command is live where it meets those boxes; what it reads then becomes needed, and what it overwrites no
// longer is. Frames that were skipped, drawing that was not published and surfaces that were never shown all fall
// away. Calling anything dead is always safe: it then goes as pixels.
import { areaOf, type Box, contains, intersection, moved, overlaps, without } from "../../../protocol/frame/box.js";
import { Word } from "../../../protocol/raster/command.js";
import { sourceUse } from "../../../protocol/raster/operations.js";
import type { Batch, Entry, Trace } from "./entries.js";

/** Box tests for one batch, a few milliseconds' worth. Earlier entries then count as dead. */
const MAX_WORK = 3_000_000;
/** Only a cover of this share of its store cuts a hole in the needed boxes; a tile map would shred them. */
const LARGE_COVER = 1 / 8;

/** How far ahead, and through how many fragments, to look for what covers a command. */
const MAX_LOOK_AHEAD = 512;
const MAX_FRAGMENTS = 12;

/** The box of its source that a command reads in order to draw `part`. */
export function readBy({ at }: Entry, words: Int32Array, part: Box): Box {
  const [x, y] = [words[at + Word.sourceX], words[at + Word.sourceY]];
  if (sourceUse(words[at]) === "aligned") return moved(part, x - words[at + Word.x], y - words[at + Word.y]);
  return { x, y, width: words[at + Word.sourceWidth], height: words[at + Word.sourceHeight] };
}

/** Sets `live` on each entry. Only on stores that are `replayable` can commands be live. */
export function markLive(batch: Batch, screen: Trace, published: Box[], replayable: (trace: Trace) => boolean): void {
  const needs = new Map([[screen, published]]);
  let work = 0;
  for (let index = batch.entries.length - 1; index >= 0 && work < MAX_WORK; index--) {
    const entry = batch.entries[index];
    const needed = needs.get(entry.target);
    if (!needed) continue;
    if (entry.target !== screen && isConversion(entry, batch)) {
      needs.delete(entry.target);
      continue;
    }
    work += needed.length;
    entry.live = partsOf(entry, needed);
    if (!entry.live) continue;
    if (entry.overwrites) needs.set(entry.target, afterCover(needed, entry));

    const source = entry.source?.trace;
    if (!source || source.writtenIn < batch.number || (source !== screen && !replayable(source))) continue;
    const boxes = needs.get(source) ?? [];
    needs.set(source, boxes);
    for (const part of entry.live) {
      const read = readBy(entry, batch.words, part);
      work += boxes.length;
      if (!boxes.some((box) => contains(box, read))) boxes.push(read);
    }
  }
}

/** As in `image.load(name).convert()`. Uploading the result spares the viewers a source that is never seen again. */
function isConversion({ target, source, overwrites, at }: Entry, batch: Batch): boolean {
  const isNew = (trace: Trace) => trace.bornIn === batch.number && trace.writes <= 2;
  return (
    overwrites && source !== null && isNew(target) && isNew(source.trace) && sourceUse(batch.words[at]) === "aligned"
  );
}

function partsOf(entry: Entry, needed: readonly Box[]): readonly Box[] | null {
  for (const box of needed) if (contains(box, entry)) return [entry];
  // Needed boxes may overlap, but blending a pixel twice would change it.
  const parts: Box[] = [];
  for (const box of needed) {
    if (!overlaps(box, entry)) continue;
    let pieces = [intersection(box, entry)];
    for (const part of parts) if (overlaps(part, box)) pieces = without(pieces, part);
    parts.push(...pieces);
  }
  if (parts.length === 0) return null;
  return areaOf(parts) === entry.width * entry.height ? [entry] : parts;
}

function afterCover(needed: Box[], cover: Entry): Box[] {
  const { width, height } = cover.target.pixels;
  if (cover.width * cover.height >= LARGE_COVER * width * height) return without(needed, cover);
  return needed.some((box) => contains(cover, box)) ? needed.filter((box) => !contains(cover, box)) : needed;
}

/** What later entries leave uncovered of a part of entry `index`. Too costly for every command: for uploads only. */
export function uncovered(entries: readonly Entry[], index: number, part: Box): readonly Box[] {
  const { target } = entries[index];
  let left = [part];
  const end = Math.min(entries.length, index + 1 + MAX_LOOK_AHEAD);
  for (let next = index + 1; next < end; next++) {
    const later = entries[next];
    if (later.live && later.source?.trace === target) break;
    if (later.target !== target || !later.overwrites || !overlaps(later, part)) continue;
    const fragments = without(left, later);
    if (fragments.length > MAX_FRAGMENTS) break;
    left = fragments;
  }
  return left;
}
