// Channels by number, which spares Python a handle for each `play`, and sounds as Python's arrays.
import { rangeOf, type SampleSize } from "../../../media/sound/waveform.js";
import { mixer } from "../../../pygame/mixer/device.js";
import { Channel, find_channel, get_init } from "../../../pygame/mixer/index.js";
import { clipOf, type Sound, soundOf } from "../../../pygame/mixer/sound.js";
import { blankFor } from "../../../pygame/sndarray/blank.js";
import { type Elements, memoryOf } from "../elements.js";
import { addressOf } from "./memory.js";

export function mixerFormat(): [frequency: number, size: number, channels: number] | null {
  const [format, { device }] = [get_init(), mixer];
  return format && device && [format[0], format[1], device.format.channels];
}

export const findChannel = (force: boolean): number | undefined => find_channel(force)?.id;

export const playSound = (sound: Sound, ...timing: Parameters<Sound["play"]>): number | undefined =>
  sound.play(...timing)?.id;

export function onChannel(id: number, method: Exclude<keyof Channel, "id">, ...args: unknown[]): unknown {
  const channel = new Channel(id);
  return Reflect.apply(channel[method], channel, args);
}

export function samplesOf(sound: Sound): [address: number, frames: number, channels: number, size: number] {
  const { samples, channels, size } = clipOf("Sound", sound).waveform;
  // An empty sound has the address 0, which numpy refuses. Any other will do, since nothing is read there.
  return [addressOf(samples.buffer) + samples.byteOffset || 8, samples.length / channels, channels, size];
}

/** Gives the sample for the element at a place. */
type Reader = (at: number) => number;

/** As in pygame, an integer that is too wide loses its high bytes, and a single byte becomes the high one of two. */
function integerReader(view: DataView, [, , , size, isBigEndian]: Elements, bits: SampleSize): Reader {
  const bytes = Math.min(size, Math.abs(bits) / 8, 2);
  const lowest = isBigEndian ? size - bytes : 0;
  const scale = (bytes === 1 && Math.abs(bits) > 8 ? 256 : 1) / (bits === 32 ? 2 ** 15 : 1);
  if (bytes === 1) return (at) => view.getInt8(at + lowest) * scale;
  return (at) => view.getInt16(at + lowest, !isBigEndian) * scale;
}

/** Floats are levels from -1 to 1. */
function floatReader(view: DataView, [, , , size, isBigEndian]: Elements, bits: SampleSize): Reader {
  if (size !== 4 && size !== 8) throw new RangeError(`mixer.Sound: floats must have 32 or 64 bits, not ${8 * size}`);
  const level: Reader = (at) => (size === 4 ? view.getFloat32(at, !isBigEndian) : view.getFloat64(at, !isBigEndian));
  if (bits === 32) return level;
  const { scale, zero } = rangeOf(bits);
  return (at) => zero + Math.max(-scale, Math.min(scale - 1, Math.round(level(at) * scale)));
}

export function soundFromArray(array: Elements, isFloat: boolean): Sound {
  const [, shape, [frameStride, sideStride = 0]] = array;
  const waveform = blankFor("mixer.Sound", shape);
  const { samples, channels, size } = waveform;
  const [memory, offset] = memoryOf(array);
  const read = (isFloat ? floatReader : integerReader)(new DataView(memory), array, size);
  for (let to = 0, from = offset; to < samples.length; from += frameStride) {
    for (let side = 0; side < channels; side++) samples[to++] = read(from + side * sideStride);
  }
  return soundOf(waveform);
}
