import { framesOf, rangeOf, type Samples, type Waveform } from "../../media/sound/waveform.js";
import { requireDevice } from "../mixer/device.js";
import { clipOf, type Sound, soundOf } from "../mixer/sound.js";
import { type ArrayValue, NdArray, readArray } from "../ndarray.js";
import { blankFor } from "./blank.js";

const shapeOf = (waveform: Waveform): number[] =>
  waveform.channels === 1 ? [framesOf(waveform)] : [framesOf(waveform), waveform.channels];

/** A copy of a sound's samples, indexed `[frame]` in mono and `[frame][side]` in stereo. */
export function array(sound: Sound): NdArray<Samples> {
  const { waveform } = clipOf("sndarray.array", sound);
  return new NdArray(waveform.samples.slice(), shapeOf(waveform));
}

/** The sound's own samples. A change to them is heard, also while the sound plays. */
export function samples(sound: Sound): NdArray<Samples> {
  const { waveform } = clipOf("sndarray.samples", sound);
  return new NdArray(waveform.samples, shapeOf(waveform));
}

/** A new Sound with a copy of samples in the mixer's format, indexed as by `array`. Values out of range are clipped. */
export function make_sound(array: ArrayValue): Sound {
  const call = "sndarray.make_sound";
  const { format } = requireDevice(call);
  const { channels } = format;
  const { data, shape, stride, offset } = readArray(call, array);
  const waveform = blankFor(call, shape);
  const { scale, zero } = rangeOf(format.size);
  const [lowest, highest] = format.size === 32 ? [-1, 1] : [zero - scale, zero + scale - 1];
  for (let side = 0; side < channels; side++) {
    const first = offset + (side && side * stride[1]);
    for (let frame = 0; frame < shape[0]; frame++) {
      const value = data[first + frame * stride[0]];
      waveform.samples[frame * channels + side] = Math.max(lowest, Math.min(highest, value));
    }
  }
  return soundOf(waveform);
}
