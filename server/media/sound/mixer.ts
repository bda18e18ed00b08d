// Mixes voices into blocks at the stream's rate.
//
// The mixer knows nothing of channels, queues or pauses: the game thread turns those into voices with a start and an
// end. A block is mixed just after its time has passed, so every call that the game made meanwhile lands on its exact
// sample, and a rhythm keeps its timing. Voices of one rate are summed on one bus, which is resampled once.
import { AUDIO_RATE, PACKET_FRAMES, PACKET_MS } from "../../../protocol/messages/audio.js";
import { Area, floats, kernels } from "./kernels.js";
import { Resampler, RUNNING } from "./resampler.js";
import type { SoundStream } from "./sound-stream.js";
import { SPEAKERS, sharesOf } from "./surround.js";
import type { Gains, Voice } from "./voice.js";
import { rangeOf, type Waveform } from "./waveform.js";

interface Sounding {
  voice: Voice;
  readonly source: Waveform | SoundStream;
  /** The gains that the last block ended with. A change glides over the next block, so that it does not click. */
  heardGains: Gains | null;
}

const STREAM_FORMAT = { scale: 1, zero: 0 };

function readWaveform({ samples, channels }: Waveform, from: number, frames: number): void {
  for (let done = 0, at = (from * channels) % samples.length; done < frames * channels; at = 0) {
    const piece = samples.subarray(at, at + frames * channels - done);
    floats.set(piece, Area.voice + done);
    done += piece.length;
  }
}

/** Listeners have two speakers, so the frames just read are folded into stereo, in place. */
function foldSurround({ size, channels }: Waveform, frames: number): void {
  const { zero } = rangeOf(size);
  const shares = sharesOf(SPEAKERS.wave[channels]);
  for (let frame = 0; frame < frames; frame++) {
    let [left, right] = [zero, zero];
    for (let channel = 0; channel < channels; channel++) {
      const level = floats[Area.voice + frame * channels + channel] - zero;
      left += level * shares[channel][0];
      right += level * shares[channel][1];
    }
    floats[Area.voice + 2 * frame] = left;
    floats[Area.voice + 2 * frame + 1] = right;
  }
}

function fadeAt({ fadeInMs, fadeOut }: Voice, ms: number): number {
  const rising = ms < fadeInMs ? ms / fadeInMs : 1;
  return fadeOut ? rising * Math.max(0, Math.min(1, (fadeOut.untilMs - ms) / fadeOut.lengthMs)) : rising;
}

/** Adds a voice's frames, starting with its frame `from`, to a place in the kernels' memory. */
function addVoice(sounding: Sounding, from: number, frames: number, target: number): void {
  const { voice, source, heardGains } = sounding;
  const held = "samples" in source;
  if (held) readWaveform(source, from, frames);
  else source.read(from, frames, floats.subarray(Area.voice, Area.voice + 2 * frames).fill(0));
  if (held && source.channels > 2) foldSurround(source, frames);
  const { scale, zero } = held ? rangeOf(source.size) : STREAM_FORMAT;
  const first = fadeAt(voice, (1000 * from) / source.rate) / scale;
  const last = fadeAt(voice, (1000 * (from + frames)) / source.rate) / scale;
  const [before, after] = [heardGains ?? voice.gains, voice.gains];
  const channels = held ? Math.min(source.channels, 2) : 2;
  kernels.add(
    target,
    Area.voice,
    frames,
    channels,
    zero,
    before[0] * first,
    before[1] * first,
    after[0] * last,
    after[1] * last,
  );
  sounding.heardGains = after;
}

/** The voices of one rate. */
class Bus {
  readonly #rate: number;
  readonly #startedAt: number;
  readonly #resampler: Resampler | null;
  #blocks = 0;

  constructor(rate: number, startedAt: number) {
    this.#rate = rate;
    this.#startedAt = startedAt;
    this.#resampler = rate === AUDIO_RATE ? null : new Resampler(rate, AUDIO_RATE, RUNNING);
    this.#resampler?.convert(this.#resampler.padding());
  }

  /** Adds its next block to `Area.block`. Returns false if no voice was on it: the filter has then rung out. */
  mix(soundings: Iterable<Sounding>): boolean {
    const start = this.#firstFrameOf(this.#blocks++);
    const end = this.#firstFrameOf(this.#blocks);
    const sum = floats.subarray(Area.bus, Area.bus + 2 * (end - start)).fill(0);
    let heard = false;
    for (const sounding of soundings) {
      if (sounding.source.rate !== this.#rate) continue;
      const { from, until, zeroAt } = sounding.voice;
      const first = Math.max(start, this.#frameAt(from));
      const frames = Math.min(end, this.#frameAt(until)) - first;
      if (frames <= 0) continue;
      addVoice(sounding, first - this.#frameAt(zeroAt), frames, Area.bus + 2 * (first - start));
      heard = true;
    }
    this.#resampler?.convert(sum, PACKET_FRAMES);
    kernels.add(Area.block, this.#resampler ? Area.output : Area.bus, PACKET_FRAMES, 2, 0, 1, 1, 1, 1);
    return heard;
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
  readonly #block = floats.subarray(Area.block, Area.block + 2 * PACKET_FRAMES);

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
    const end = time + PACKET_MS;
    const due: Sounding[] = [];
    for (const sounding of this.#voices.values()) {
      const { voice, source } = sounding;
      if (voice.from >= end) continue;
      due.push(sounding);
      if (!this.#buses.has(source.rate)) this.#buses.set(source.rate, new Bus(source.rate, time));
      if (voice.until <= end) this.#voices.delete(voice.id);
    }
    this.#block.fill(0);
    for (const [rate, bus] of this.#buses) if (!bus.mix(due)) this.#buses.delete(rate);
    return this.#block;
  }

  /** Lets the next block start at any time. */
  skip(): void {
    this.#buses.clear();
  }
}
