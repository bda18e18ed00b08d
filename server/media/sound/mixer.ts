// Mixes voices into blocks at the stream's rate.
//
// The mixer knows nothing of channels, queues or pauses: the game thread turns those into voices with a start and an
// end. A block is mixed just after its time has passed, so every call that the game made meanwhile lands on its exact
// sample, and a rhythm keeps its timing. Voices of one rate are summed on one bus, which is resampled once.
import { AUDIO_RATE, PACKET_FRAMES, PACKET_MS } from "../../../protocol/messages/audio.js";
import { Quality, Resampler } from "./resampler.js";
import type { SoundStream } from "./sound-stream.js";
import type { Gains, Voice } from "./voice.js";
import { RATE_RANGE, rangeOf, type Waveform } from "./waveform.js";

interface Sounding {
  voice: Voice;
  readonly source: Waveform | SoundStream;
  /** The gains that the last block ended with. A change glides over the next block, so that it does not click. */
  heardGains: Gains | null;
}

const scratch = new Float32Array(2 * Math.ceil((RATE_RANGE[1] * PACKET_MS) / 1000));

function readWaveform({ samples, size, channels }: Waveform, from: number, frames: number): void {
  const { scale, zero } = rangeOf(size);
  const unit = 1 / scale;
  let at = ((from * channels) % samples.length) | 0;
  for (let out = 0; out < 2 * frames; out += 2) {
    scratch[out] = (samples[at] - zero) * unit;
    scratch[out + 1] = (samples[at + channels - 1] - zero) * unit;
    at += channels;
    if (at === samples.length) at = 0;
  }
}

function applyFades({ fadeInMs, fadeOut }: Voice, fromMs: number, frameMs: number, frames: number): void {
  if (!fadeOut && fromMs >= fadeInMs) return;
  for (let frame = 0; frame < frames; frame++) {
    const ms = fromMs + frame * frameMs;
    const rising = ms < fadeInMs ? ms / fadeInMs : 1;
    const falling = fadeOut ? Math.max(0, Math.min(1, (fadeOut.untilMs - ms) / fadeOut.lengthMs)) : 1;
    scratch[2 * frame] *= rising * falling;
    scratch[2 * frame + 1] *= rising * falling;
  }
}

/** Adds the scratch to `sum`, with gains that glide from one pair to another. */
function addScratch(sum: Float32Array, frames: number, from: Gains, to: Gains): void {
  const left = from[0];
  const right = from[1];
  const leftStep = (to[0] - left) / (2 * frames);
  const rightStep = (to[1] - right) / (2 * frames);
  for (let at = 0; at < 2 * frames; at += 2) {
    sum[at] += scratch[at] * (left + at * leftStep);
    sum[at + 1] += scratch[at + 1] * (right + at * rightStep);
  }
}

/** The voices of one rate. */
class Bus {
  readonly #rate: number;
  readonly #startedAt: number;
  readonly #resampler: Resampler | null;
  readonly #sum: Float32Array;
  /** Resampled, and a frame or two more than the last block could take. */
  #surplus = new Float32Array(0);
  #blocks = 0;
  #heard = false;

  constructor(rate: number, startedAt: number) {
    this.#rate = rate;
    this.#startedAt = startedAt;
    this.#resampler = rate === AUDIO_RATE ? null : new Resampler(rate, AUDIO_RATE, Quality.running);
    this.#sum = new Float32Array(2 * this.#firstFrameOf(1));
  }

  add(sounding: Sounding): void {
    const { voice, source } = sounding;
    const blockStart = this.#firstFrameOf(this.#blocks);
    const first = Math.max(blockStart, this.#frameAt(voice.from));
    const frames = Math.max(0, Math.min(this.#firstFrameOf(this.#blocks + 1), this.#frameAt(voice.until)) - first) | 0;
    if (frames === 0) return;
    const from = first - this.#frameAt(voice.zeroAt);
    if ("samples" in source) readWaveform(source, from, frames);
    else source.read(from, frames, scratch.fill(0, 0, 2 * frames));

    applyFades(voice, (1000 * from) / this.#rate, 1000 / this.#rate, frames);
    addScratch(this.#sum.subarray(2 * (first - blockStart)), frames, sounding.heardGains ?? voice.gains, voice.gains);
    sounding.heardGains = voice.gains;
    this.#heard = true;
  }

  /** Adds the bus to a block. Returns false if no voice was on it: the filter has then rung out. */
  finish(block: Float32Array): boolean {
    const frames = this.#firstFrameOf(this.#blocks + 1) - this.#firstFrameOf(this.#blocks++);
    const sum = this.#sum.subarray(0, 2 * frames);
    let at = 0;
    const pour = (piece: Float32Array): void => {
      const start = at;
      const count = Math.min(piece.length, block.length - start);
      for (let index = 0; index < count; index++) block[start + index] += piece[index];
      at += count;
      this.#surplus = piece.slice(count);
    };
    pour(this.#surplus);
    for (const piece of this.#resampler?.convert(sum) ?? [sum]) pour(piece);
    sum.fill(0);
    const heard = this.#heard;
    this.#heard = false;
    return heard;
  }

  close(): void {
    this.#resampler?.close();
  }

  /** Rounded up, so that the resampler always has enough for a whole block. */
  #firstFrameOf(block: number): number {
    return Math.ceil((block * PACKET_MS * this.#rate) / 1000);
  }

  #frameAt(time: number): number {
    return Math.round(((time - this.#startedAt) * this.#rate) / 1000);
  }
}

export class Mixer {
  readonly #voices = new Map<number, Sounding>();
  readonly #buses = new Map<number, Bus>();
  readonly #block = new Float32Array(2 * PACKET_FRAMES);

  /** Whether nothing is left to play. */
  get idle(): boolean {
    return this.#voices.size === 0 && this.#buses.size === 0;
  }

  set(voice: Voice, source: Waveform | SoundStream): void {
    const known = this.#voices.get(voice.id);
    if (voice.until <= voice.from) this.#voices.delete(voice.id);
    else if (known) known.voice = voice;
    else this.#voices.set(voice.id, { voice, source, heardGains: null });
  }

  /** Mixes the block at `time`, which must follow the last unless `skip` came between. The array is reused. */
  mix(time: number): Float32Array {
    for (const sounding of this.#voices.values()) {
      const { voice, source } = sounding;
      if (voice.from >= time + PACKET_MS) continue;
      const bus = this.#buses.get(source.rate) ?? new Bus(source.rate, time);
      this.#buses.set(source.rate, bus);
      bus.add(sounding);
      if (voice.until <= time + PACKET_MS) this.#voices.delete(voice.id);
    }
    this.#block.fill(0);
    for (const [rate, bus] of this.#buses) if (!bus.finish(this.#block)) this.#closeBus(rate);
    return this.#block;
  }

  /** Lets the next block start at any time. */
  skip(): void {
    for (const rate of this.#buses.keys()) this.#closeBus(rate);
  }

  #closeBus(rate: number): void {
    this.#buses.get(rate)?.close();
    this.#buses.delete(rate);
  }
}
