// The package's native build can crash the process, so its WebAssembly build is named outright.
import { Encoder } from "@evan/opus/wasm/index.js";
import { AUDIO_RATE, type AudioMessage, PACKET_FRAMES } from "../../../protocol/messages/audio.js";

const OpusRequest = {
  setBitrate: 4002,
  setVariableBitrate: 4006,
  setBandwidth: 4008,
  setChannels: 4022,
  setComplexity: 4010,
};
/** Bits a second: transparent for most game sound, and 12 kB a second for each viewer. */
const BITRATE = 96_000;
/** From 0 to 10. 1 is the least that keeps sharp attacks clean; more costs CPU and adds little at this bitrate. */
const COMPLEXITY = 1;
/** Silent blocks still sent after sound: they flush the codec, and keep a brief rest from ending the stream. */
const TRAILING_BLOCKS = 2;
const FULL_BAND = 1105;
/** Opus has no frame of a packet's length, so a packet joins frames of 10 ms. */
const OPUS_FRAME_SAMPLES = (2 * AUDIO_RATE) / 100;

/** Joins packets of one frame each, alike in size and in their first byte, into one of Opus's "code 3" packets. */
function joinFrames(packets: readonly Uint8Array[]): Uint8Array {
  const header = Uint8Array.of(packets[0][0] | 3, packets.length);
  return Buffer.concat([header, ...packets.map((packet) => packet.subarray(1))]);
}

/** Turns mixed blocks into packets, and silence into nothing. */
export class AudioEncoder {
  readonly #opus = new Encoder({ channels: 2, sample_rate: AUDIO_RATE, application: "restricted_lowdelay" });
  readonly #samples = new Int16Array(2 * PACKET_FRAMES);
  #trailing = 0;

  constructor() {
    this.#opus.ctl(OpusRequest.setBitrate, BITRATE);
    this.#opus.ctl(OpusRequest.setComplexity, COMPLEXITY);
    // The frames of one packet must agree in these.
    this.#opus.ctl(OpusRequest.setVariableBitrate, 0);
    this.#opus.ctl(OpusRequest.setBandwidth, FULL_BAND);
    this.#opus.ctl(OpusRequest.setChannels, 2);
  }

  /** Whether viewers expect another packet. */
  get flowing(): boolean {
    return this.#trailing > 0;
  }

  encode(block: Float32Array): AudioMessage | null {
    const samples = this.#samples;
    let bits = 0;
    for (let at = 0; at < block.length; at++) {
      samples[at] = Math.max(-32_768, Math.min(32_767, block[at] * 32_768));
      bits |= samples[at];
    }
    if (bits === 0 && !this.flowing) return null;
    this.#trailing = bits === 0 ? this.#trailing - 1 : TRAILING_BLOCKS;
    const packets: Uint8Array[] = [];
    for (let at = 0; at < samples.length; at += OPUS_FRAME_SAMPLES) {
      packets.push(this.#opus.encode(samples.subarray(at, at + OPUS_FRAME_SAMPLES)));
    }
    return { type: "audio", opus: joinFrames(packets), last: !this.flowing };
  }
}
