// Gets the samples of sound files.
import { expect } from "vitest";
import { decode } from "../../server/media/sound/formats.js";
import type { Playlist } from "../../server/media/sound/playlist.js";
import type { Recording } from "../../server/media/sound/recording.js";
import { SoundStream } from "../../server/media/sound/sound-stream.js";
import { joined, sideOf } from "./media.js";

export async function decoded(recording: Recording, from = 0, frames = recording.frames - from): Promise<Float32Array> {
  const chunks: Float32Array[] = [];
  for await (const chunk of decode(recording, from, frames)) chunks.push(chunk);
  return joined(chunks);
}

/** The left side of a playlist, read as the mixer does, but waiting for the decoder. */
export async function played(playlist: Playlist, seconds: number): Promise<Float32Array> {
  const stream = new SoundStream(playlist);
  await stream.prime();
  const frames = Math.round(seconds * stream.rate);
  const blocks: Float32Array[] = [];
  for (let from = 0; from < frames; from += 4096) {
    const block = new Float32Array(2 * Math.min(4096, frames - from)).fill(Number.NaN);
    const lastLevel = () => stream.read(from, block.length / 2, block) ?? block.at(-1);
    await expect.poll(lastLevel, { interval: 1, timeout: 10_000 }).not.toBeNaN();
    blocks.push(block);
  }
  stream.close();
  return sideOf(joined(blocks), 0);
}
