import { RATE_RANGE, type SampleFormat } from "../../media/sound/waveform.js";
import { readInteger } from "../arguments.js";
import { dialect } from "../dialect.js";
import { Channel } from "./channel.js";
import { Device, mixer, requireDevice } from "./device.js";
import { jukebox } from "./jukebox.js";
import { readDuration } from "./loading.js";
import { hasSpeaker } from "./speaker.js";

export { Channel } from "./channel.js";
export * as music from "./music.js";
export { Sound } from "./sound.js";
export { get_soundfont, set_soundfont } from "./sound-banks.js";

const DEFAULT_CHANNELS = 8;
/** Far more than can be told apart by ear, or mixed in real time. */
const MAX_CHANNELS = 4096;
const standard = (): SampleFormat => ({ rate: dialect.mixerRate, size: -16, channels: 2 });
let preset: SampleFormat | undefined;

type Setting = number | null;

function readFormat(call: string, base: SampleFormat, [frequency, size, stereo, buffer]: unknown[]): SampleFormat {
  const isSet = (value: unknown): boolean => value !== undefined && value !== null && value !== 0;
  const bits = isSet(size) ? readInteger(call, "the size", size, -Infinity, Infinity) : base.size;
  if (bits !== 8 && bits !== -8 && bits !== 16 && bits !== -16 && bits !== 32 && bits !== -32) {
    throw new RangeError(
      `${call}: the size must be 8 or 16 (unsigned), -8 or -16 (signed), or 32 (float), got ${size}`,
    );
  }
  if (isSet(buffer)) readInteger(call, "the buffer size", buffer, 0, Infinity);
  const count = typeof stereo === "boolean" ? Number(stereo) + 1 : (stereo ?? base.channels);
  return {
    rate: isSet(frequency) ? readInteger(call, "the frequency", frequency, ...RATE_RANGE) : base.rate,
    size: bits === -32 ? 32 : bits,
    channels: dialect.mixerChannels(readInteger(call, "stereo", count, 0, Infinity)),
  };
}

/**
 * Starts the mixer, unless it runs. Sounds are held at `frequency` (22050), in samples of `size` bits (-16; negative is
 * signed, and 32 is float), in mono (1) or stereo (2). The buffer size makes no difference.
 */
export function init(frequency?: Setting, size?: Setting, stereo?: Setting | boolean, buffersize?: Setting): void {
  const format = readFormat("mixer.init", preset ?? standard(), [frequency, size, stereo, buffersize]);
  if (mixer.device) return;
  mixer.device = new Device(format);
  mixer.device.resize(DEFAULT_CHANNELS);
}

/** Sets what `init`, and so `pygame.init`, uses for the arguments that it is not given. */
export function pre_init(frequency?: Setting, size?: Setting, stereo?: Setting | boolean, buffersize?: Setting): void {
  preset = readFormat("mixer.pre_init", standard(), [frequency, size, stereo, buffersize]);
}

/** Stops all sounds and the music, and shuts the mixer down. */
export function quit(): void {
  for (const { deck } of mixer.device?.strips ?? []) deck.clear();
  jukebox.reset();
  mixer.device = null;
}

/** The mixer's frequency, sample size (-32 for floats) and whether it is stereo; null if it is not initialised. */
export function get_init(): [frequency: number, format: number, stereo: boolean] | null {
  const format = mixer.device?.format;
  return format ? [format.rate, format.size === 32 ? -32 : format.size, format.channels >= 2] : null;
}

/** The version of SDL_mixer whose behaviour is followed. */
export function get_sdl_mixer_version(_linked = true): [major: number, minor: number, patch: number] {
  return [2, 8, 0];
}

/** The name of the sound driver: "blitcast" in a room, and "dummy" when nobody can listen. */
export function get_driver(): string {
  requireDevice("mixer.get_driver");
  return hasSpeaker() ? "blitcast" : "dummy";
}

/** The number of channels: 8 at first. */
export function get_num_channels(): number {
  return requireDevice("mixer.get_num_channels").strips.length;
}

/** Sets the number of channels. Sounds on those that go are stopped. */
export function set_num_channels(count: number): void {
  const call = "mixer.set_num_channels";
  requireDevice(call).resize(readInteger(call, "the count", count, 0, MAX_CHANNELS));
}

/** Keeps `Sound.play` off the first `count` channels. */
export function set_reserved(count: number): void {
  const call = "mixer.set_reserved";
  requireDevice(call).reserved = readInteger(call, "the count", count, 0, Infinity);
}

/** A channel that is not busy. If all are: null or, with `force`, the one whose sound started first. */
export function find_channel(force: boolean | number = false): Channel | null {
  const { strips } = requireDevice("mixer.find_channel");
  const oldest = force ? strips.toSorted((a, b) => a.startOrder - b.startOrder)[0] : undefined;
  const strip = strips.find(({ busy }) => !busy) ?? oldest;
  return strip ? new Channel(strip.index) : null;
}

/** How many channels are busy. Music does not count. */
export function get_busy(): number {
  return mixer.device?.strips.filter(({ busy }) => busy).length ?? 0;
}

/** Stops all channels. Music goes on. */
export function stop(): void {
  for (const { deck } of requireDevice("mixer.stop").strips) deck.stop();
}

/** Pauses all channels that are playing. */
export function pause(): void {
  for (const { deck } of requireDevice("mixer.pause").strips) deck.pause();
}

/** Resumes all paused channels. */
export function unpause(): void {
  for (const { deck } of requireDevice("mixer.unpause").strips) deck.resume();
}

/** Fades out all channels. */
export function fadeout(millisec: number): void {
  const ms = readDuration("mixer.fadeout", millisec);
  for (const { deck } of requireDevice("mixer.fadeout").strips) deck.fadeOut(ms);
}
