// The two ways from decoded packets to the speaker. Both render on the browser's audio thread.
import { AUDIO_RATE } from "../../protocol/messages/audio.js";
import { Regulator } from "./regulator.js";
import type { Stereo } from "./stretcher.js";

export type Output = (samples: Stereo, last: boolean) => void;

export interface WorkletPacket {
  readonly samples: Stereo;
  readonly last: boolean;
}

async function workletOutput(target: AudioNode, assets: URL, onUnderrun: () => void): Promise<Output> {
  await target.context.audioWorklet.addModule(new URL("sound.worklet.js", assets));
  const node = new AudioWorkletNode(target.context, "blitcast-sound", { numberOfInputs: 0, outputChannelCount: [2] });
  node.port.onmessage = onUnderrun;
  node.connect(target);
  return (samples, last) => node.port.postMessage({ samples, last } satisfies WorkletPacket);
}

// Buffers that start on whole frames join without a seam. A ScriptProcessorNode would add delay, and would glitch
// whenever the main thread is late for it.
function scheduledOutput(target: AudioNode, onUnderrun: () => void): Output {
  const { context } = target;
  const regulator = new Regulator();
  let endFrame = 0;
  return (samples, last) => {
    const nowFrame = Math.round(context.currentTime * AUDIO_RATE);
    const admission = regulator.admit(samples, last, endFrame - nowFrame);
    if (!admission) return;
    if (admission.underrun) onUnderrun();
    const startFrame = Math.max(endFrame, nowFrame) + admission.silentFrames;
    const buffer = context.createBuffer(2, admission.samples[0].length, AUDIO_RATE);
    for (const side of [0, 1]) buffer.copyToChannel(admission.samples[side], side);
    const source = new AudioBufferSourceNode(context, { buffer });
    source.connect(target);
    source.start(startFrame / AUDIO_RATE);
    endFrame = startFrame + buffer.length;
  };
}

/** Plays into `target` through a worklet, or without one where there is none, as over plain HTTP. */
export function openOutput(target: AudioNode, assets: URL, onUnderrun: () => void): Promise<Output> {
  return workletOutput(target, assets, onUnderrun).catch(() => scheduledOutput(target, onUnderrun));
}
