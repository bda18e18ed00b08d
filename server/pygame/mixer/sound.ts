import { weigh } from "../../media/shared-memory.js";
import { bytesOf, createWaveform, framesOf, type Waveform } from "../../media/sound/waveform.js";
import { dialect } from "../dialect.js";
import type { FileSource } from "../files.js";
import { wrongKind } from "../rect/coordinates.js";
import { Channel } from "./channel.js";
import { type Clip, requireDevice, type Strip, takeOf } from "./device.js";
import { loading, locate, readDuration, readVolume, soundFiles } from "./loading.js";
import { namedBanks } from "./sound-banks.js";
import { prepareSpeaker } from "./speaker.js";

/** The clip behind a Sound argument. Throws a TypeError for anything else. */
export let clipOf: (call: string, sound: unknown) => Clip;

/** Lets the library pass the constructor samples, which a game cannot. */
class Prepared {
  constructor(readonly waveform: Waveform) {}
}

export function soundOf(waveform: Waveform): Sound {
  return new Sound(new Prepared(waveform) as never);
}

/** Samples in the mixer's format, with no header. */
export interface RawSamples {
  readonly buffer: ArrayBufferView | ArrayBuffer;
}

const CALL = "mixer.Sound";

function load(file: FileSource): Waveform {
  const { format } = requireDevice(CALL);
  const { name, source } = locate(CALL, file);
  const waveform = loading(CALL, name, () => soundFiles.call.loadFile(source, namedBanks(), format));
  weigh(waveform.samples.buffer);
  return waveform;
}

/** What is left over after the last whole frame is dropped. */
function copySamples({ buffer }: RawSamples): Waveform {
  const { format } = requireDevice(CALL);
  const view = buffer instanceof ArrayBuffer ? new Uint8Array(buffer) : buffer;
  if (!ArrayBuffer.isView(view)) throw wrongKind(CALL, "a typed array or an ArrayBuffer as the buffer", buffer);
  const frames = Math.floor((8 * view.byteLength) / Math.abs(format.size) / format.channels);
  const waveform = loading(CALL, "the buffer", () => createWaveform(format, frames));
  bytesOf(waveform).set(new Uint8Array(view.buffer, view.byteOffset, waveform.samples.byteLength));
  return waveform;
}

/** A typed array has a `buffer` too, but stands for a file. */
const isRaw = (source: unknown): source is RawSamples =>
  typeof source === "object" && source !== null && !ArrayBuffer.isView(source) && "buffer" in source;

/** A sound held in memory, in the mixer's format. It can play on several channels at once. */
export class Sound {
  readonly #clip: Clip;

  static {
    clipOf = (call, sound) => {
      if (sound instanceof Sound) return sound.#use(call);
      throw wrongKind(call, "a Sound", sound);
    };
  }

  /** Loads a sound file, from a path or from its bytes. Given `{ buffer }`, it copies samples in the mixer's format. */
  constructor(file: FileSource | RawSamples) {
    const waveform = file instanceof Prepared ? file.waveform : isRaw(file) ? copySamples(file) : load(file);
    this.#clip = { sound: this, waveform, volume: 1 };
    prepareSpeaker();
  }

  /**
   * Plays on a free channel at full channel volume, and returns that channel, or null if none is free. It repeats
   * `loops` times (-1: for ever), stops after `maxtime` ms, and fades in over `fade_ms`.
   */
  play(loops = 0, maxtime = -1, fade_ms = 0): Channel | null {
    const call = "Sound.play";
    const { strips, reserved } = requireDevice(call);
    const take = takeOf(call, this.#clip, loops, maxtime, fade_ms);
    const strip = strips.find(({ index, busy }) => index >= reserved && !busy);
    if (!strip) return null;
    strip.setLevels(1, [1, 1]);
    strip.play(take);
    return new Channel(strip.index);
  }

  /** Stops every channel that plays this sound. */
  stop(): void {
    for (const { deck } of this.#strips("Sound.stop")) deck.stop();
  }

  /** Fades out, and then stops, every channel that plays this sound. */
  fadeout(millisec: number): void {
    const ms = readDuration("Sound.fadeout", millisec);
    for (const { deck } of this.#strips("Sound.fadeout")) deck.fadeOut(ms);
  }

  /** Sets the volume, from 0 to 1, also where the sound is already playing. */
  set_volume(value: number): void {
    const call = "Sound.set_volume";
    const { strips } = requireDevice(call);
    const clip = this.#clip;
    clip.volume = readVolume(call, value, clip.volume);
    for (const { deck } of strips) if (deck.item === clip || deck.queuedItem === clip) deck.refreshGains();
  }

  /** The volume, from 0 to 1. */
  get_volume(): number {
    return this.#use("Sound.get_volume").volume;
  }

  /** How many channels play this sound, or have finished it and played no other since. */
  get_num_channels(): number {
    return this.#strips("Sound.get_num_channels").filter(({ busy }) => busy || dialect.countsFinishedChannels).length;
  }

  /** The length in seconds. */
  get_length(): number {
    const { waveform } = this.#use("Sound.get_length");
    return framesOf(waveform) / waveform.rate;
  }

  /** A copy of the samples, as bytes in the mixer's format. */
  get_raw(): Uint8Array {
    return bytesOf(this.#use("Sound.get_raw").waveform).slice();
  }

  /** A new Sound with the same samples and volume. */
  copy(): Sound {
    const { waveform, volume } = this.#use("Sound.copy");
    const twin = soundOf(createWaveform(waveform, framesOf(waveform)));
    twin.#clip.waveform.samples.set(waveform.samples);
    twin.#clip.volume = volume;
    return twin;
  }

  /** Throws if the sound has ended with its mixer. */
  #use(call: string): Clip {
    if (!dialect.soundsOutliveQuit) requireDevice(call);
    return this.#clip;
  }

  #strips(call: string): Strip[] {
    return requireDevice(call).strips.filter(({ latest }) => latest === this.#clip);
  }
}
