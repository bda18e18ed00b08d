// The cases that geometry.py and figures.py recorded, and the counterparts of their helpers.
import { readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import { expect } from "vitest";
import pygame from "../../../../server/index.js";

const cases = ["geometry.jsonl", "figures.jsonl"]
  .flatMap((name) =>
    readFileSync(new URL(name, import.meta.url), "utf8")
      .trim()
      .split("\n"),
  )
  .map((line) => JSON.parse(line));

function crc32(bytes) {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

/** What `get_at` gives for each pixel of a surface or a mask, row by row, in one flat array. */
export function levels(picture) {
  const [width, height] = picture.get_size();
  const all = [];
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) all.push(...[].concat(picture.get_at([x, y])));
  return all;
}

/** A result as it is recorded: pictures by size and checksum, and whatever iterates as an array. */
export function plain(value) {
  if (value?.get_at) return [...value.get_size(), crc32(levels(value))];
  return value?.[Symbol.iterator] ? [...value].map(plain) : value;
}

export function noise(width, height, seed) {
  const surface = new pygame.Surface([width, height], pygame.SRCALPHA, 32);
  for (let at = 0; at < width * height; at++) {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    surface.set_at(
      [at % width, Math.floor(at / width)],
      [24, 16, 8, 20].map((shift) => (seed >>> shift) & 255),
    );
  }
  return surface;
}

/** Makes each call of a family again, and compares the result with pygame's. */
export function replay(
  family,
  run,
  compare = (ours, theirs, label) => expect.soft(plain(ours), label).toEqual(theirs),
) {
  const recorded = cases.filter(([name]) => name === family);
  expect(recorded).not.toHaveLength(0);
  for (const [, args, result] of recorded) compare(run(...args), result, JSON.stringify(args));
}

/** A comparison for `replay` of pictures recorded in full, whose levels may be off by `tolerance`. */
export const within =
  (tolerance) =>
  (surface, [width, height, packed], label) => {
    const theirs = inflateSync(Buffer.from(packed, "base64"));
    const errors = levels(surface).map((level, at) => Math.abs(level - theirs[at]));
    expect(surface.get_size(), label).toEqual([width, height]);
    expect.soft(Math.max(...errors), label).toBeLessThanOrEqual(tolerance);
  };
