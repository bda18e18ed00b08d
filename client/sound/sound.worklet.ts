// Runs on the browser's audio thread: regulates the packets that it is sent, and plays them.
import type { WorkletPacket } from "./outputs.js";
import { Regulator } from "./regulator.js";
import type { Stereo } from "./stretcher.js";

declare class AudioWorkletProcessor {
  readonly port: MessagePort;
}
declare function registerProcessor(name: string, processor: new () => AudioWorkletProcessor): void;

class SoundProcessor extends AudioWorkletProcessor {
  readonly #regulator = new Regulator();
  /** What waits to be played. The regulator bounds it by dropping new packets. */
  readonly #queue: Stereo[] = [];
  #playedOfFirst = 0;
  #waitingFrames = 0;

  constructor() {
    super();
    this.port.onmessage = ({ data }: MessageEvent<WorkletPacket>) => {
      const admission = this.#regulator.admit(data.samples, data.last, this.#waitingFrames);
      if (!admission) return;
      if (admission.underrun) this.port.postMessage("underrun");
      if (admission.silentFrames > 0) {
        const silence = new Float32Array(admission.silentFrames);
        this.#queue.push([silence, silence]);
      }
      this.#queue.push(admission.samples);
      this.#waitingFrames += admission.silentFrames + admission.samples[0].length;
    };
  }

  process(_inputs: Float32Array[][], [[left, right]]: Float32Array[][]): boolean {
    for (let at = 0; at < left.length && this.#queue.length > 0; ) {
      const first = this.#queue[0];
      const end = Math.min(first[0].length, this.#playedOfFirst + left.length - at);
      for (; this.#playedOfFirst < end; at++, this.#playedOfFirst++, this.#waitingFrames--) {
        left[at] = first[0][this.#playedOfFirst];
        right[at] = first[1][this.#playedOfFirst];
      }
      if (end < first[0].length) break;
      this.#queue.shift();
      this.#playedOfFirst = 0;
    }
    return true;
  }
}

registerProcessor("blitcast-sound", SoundProcessor);
