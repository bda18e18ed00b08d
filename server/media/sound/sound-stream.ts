// Sound that is decoded as it plays: music, CD tracks, and the sound of movies.
import { writeSync } from "node:fs";
import { decodeAt, silence } from "./formats.js";
import type { Playlist } from "./playlist.js";
import type { Chunks, Excerpt } from "./recording.js";

export type { Playlist };

/** How far decoding runs ahead. It must cover starting a decoder again at a loop or a new track. */
const AHEAD_SECONDS = 1;
/** Decoded in one go once that lead is used up. A batch runs from a warm cache, and costs 350 kB for each second. */
const BATCH_SECONDS = 1.5;
/** What must be decoded before play may start. */
const PRIMED_SECONDS = 0.1;
/** A loop up to this long is decoded once and kept, since starting its decoder may take longer than playing it. */
const KEPT_LOOP_SECONDS = 2;

const rateOf = ({ excerpts }: Playlist): number => excerpts.find((each) => each.recording)?.recording?.rate ?? 44_100;

async function* chunksOf({ excerpts, repeat, repeats = Infinity, ending }: Playlist, rate: number): Chunks {
  const play = ({ recording, start, seconds }: Excerpt) => {
    const frames = Math.round(seconds * rate);
    return recording ? decodeAt(rate, recording, Math.round(start * rate), frames) : silence(frames);
  };
  for (const excerpt of excerpts) yield* play(excerpt);
  if (!repeat) return;
  const kept = repeat.seconds > KEPT_LOOP_SECONDS ? null : await collect(play(repeat));
  for (let done = 0; done < repeats && kept?.length !== 0; done++) yield* kept ?? play(repeat);
  if (ending) yield* play(ending);
}

async function collect(chunks: Chunks | Iterable<Float32Array>): Promise<Float32Array[]> {
  const all: Float32Array[] = [];
  for await (const chunk of chunks) all.push(chunk);
  return all;
}

export class SoundStream {
  readonly rate: number;
  readonly #decoder: Chunks;
  /** Decoded and not yet played. The decoder waits when this is full, so nothing is dropped. */
  readonly #chunks: Float32Array[] = [];
  /** The numbers of the first frame in `#chunks`, and of the first not yet decoded. */
  #start = 0;
  #end = 0;
  #filling = false;
  #done = false;

  constructor(playlist: Playlist) {
    this.rate = rateOf(playlist);
    this.#decoder = chunksOf(playlist, this.rate);
  }

  /** Decodes enough to start with. Rejects if the file can no longer be read. */
  prime(): Promise<void> {
    return this.#fill(PRIMED_SECONDS * this.rate);
  }

  /** Copies frames into the zeroed `target`. Reads only go forward. What is not decoded in time stays silent. */
  read(from: number, frames: number, target: Float32Array): void {
    while (this.#chunks.length > 0 && this.#start + this.#chunks[0].length / 2 <= from) {
      this.#start += this.#chunks[0].length / 2;
      this.#chunks.shift();
    }
    let chunkStart = this.#start;
    for (const chunk of this.#chunks) {
      if (chunkStart >= from + frames) break;
      const skipped = Math.max(0, from - chunkStart);
      target.set(chunk.subarray(2 * skipped, 2 * (from + frames - chunkStart)), 2 * (chunkStart + skipped - from));
      chunkStart += chunk.length / 2;
    }
    const wanted = from + AHEAD_SECONDS * this.rate;
    if (this.#filling || this.#done || this.#end >= wanted) return;
    this.#fill(wanted + BATCH_SECONDS * this.rate).catch((error: Error) =>
      writeSync(2, `Sound stopped: ${error.message}\n`),
    );
  }

  /** Stops decoding. What is already decoded can still be read. */
  close(): void {
    this.#done = true;
    void this.#decoder.return(undefined);
  }

  async #fill(untilFrame: number): Promise<void> {
    this.#filling = true;
    while (!this.#done && this.#end < untilFrame) {
      const { done, value } = await this.#decoder.next();
      this.#done ||= Boolean(done);
      if (done) break;
      this.#chunks.push(value);
      this.#end += value.length / 2;
    }
    this.#filling = false;
  }
}
