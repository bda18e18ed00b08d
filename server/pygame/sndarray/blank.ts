import { createWaveform, type Waveform } from "../../media/sound/waveform.js";
import { requireDevice } from "../mixer/device.js";
import { loading } from "../mixer/loading.js";

/** Room for an array's samples. Throws if its shape does not suit the mixer. */
export function blankFor(call: string, shape: readonly number[]): Waveform {
  const { format } = requireDevice(call);
  const { channels } = format;
  if (channels === 1 ? shape.length !== 1 : shape.length !== 2 || shape[1] !== channels) {
    const kind = channels === 2 ? "a stereo mixer" : `a mixer of ${channels} channels`;
    const wanted =
      channels === 1 ? "a mono mixer needs an array of one axis" : `${kind} needs an array of frames x ${channels}`;
    throw new RangeError(`${call}: ${wanted}, not ${shape.join("x")}`);
  }
  return loading(call, "the array", () => createWaveform(format, shape[0]));
}
