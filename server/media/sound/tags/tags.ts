// What a file says about itself, whichever kind of tag it says it in.
import type { Description, Loop } from "../recording.js";

const NAMES = ["title", "artist", "album", "copyright", "loopstart", "loopend", "looplength"] as const;

export type Tags = { [Name in (typeof NAMES)[number]]?: string };

/** Keeps the fields that are of use. Case and separators in a name do not matter, and the first value counts. */
export function tagsOf(fields: Iterable<readonly [name: string | undefined, value: string]>): Tags {
  const tags: Tags = {};
  for (const [written, value] of fields) {
    const name = NAMES.find((each) => each === written?.toLowerCase().replace(/[-_ ]/g, ""));
    const text = value.split("\0")[0].trim();
    if (name && text) tags[name] ??= text;
  }
  return tags;
}

/** Text in no stated encoding: UTF-8 if it can be, and else Latin-1. */
export function plainText(bytes: Buffer): string {
  const text = bytes.toString();
  return text.includes("\ufffd") ? bytes.toString("latin1") : text;
}

/** A whole number counts frames. With a colon or a point it is a time: seconds, after any hours and minutes. */
function framesIn(text: string | undefined, rate: number): number | undefined {
  if (!text || !/^(\d+:){0,2}(\d+\.?\d*|\.\d+)$/.test(text)) return undefined;
  if (/^\d+$/.test(text)) return Number(text);
  return Math.round(rate * text.split(":").reduce((seconds, field) => 60 * seconds + Number(field), 0));
}

/** The loop that the tags ask for, within the sound. A missing or zero end is the end of the sound. */
export function taggedLoop({ tags = {}, rate, frames }: Description): Loop | undefined {
  const start = framesIn(tags.loopstart, rate) ?? 0;
  const length = framesIn(tags.looplength, rate);
  const end = Math.min(frames, length ? start + length : framesIn(tags.loopend, rate) || frames);
  return start < end && end - start < frames ? { start, end } : undefined;
}
