// The two Opus decoders: the browser's own, which runs off the main thread, and one in WebAssembly.
import { AUDIO_RATE, type AudioMessage, PACKET_FRAMES, PACKET_MS } from "../../protocol/messages/audio.js";
import type { Output } from "./outputs.js";
import type { Stereo } from "./stretcher.js";

/** Decodes packets in order. One that is damaged, or not of the stream's length, is dropped. */
export type Decoder = (message: AudioMessage) => void;

const CONFIG = { codec: "opus", sampleRate: AUDIO_RATE, numberOfChannels: 2 };

function nativeDecoder(output: Output): Decoder {
  const lastFlags: boolean[] = [];
  let decoder: AudioDecoder | undefined;
  let timestamp = 0;

  function deliver(data: AudioData): void {
    const last = lastFlags.shift() ?? false;
    if (data.numberOfFrames === PACKET_FRAMES) {
      const samples: Stereo = [new Float32Array(PACKET_FRAMES), new Float32Array(PACKET_FRAMES)];
      for (const planeIndex of [0, 1]) data.copyTo(samples[planeIndex], { planeIndex, format: "f32-planar" });
      output(samples, last);
    }
    data.close();
  }

  return ({ opus, last }) => {
    // An error closes a decoder for good, and browsers also reclaim idle ones.
    if (decoder?.state !== "configured") {
      lastFlags.length = 0;
      decoder = new AudioDecoder({ output: deliver, error: () => {} });
      decoder.configure(CONFIG);
    }
    lastFlags.push(last);
    decoder.decode(new EncodedAudioChunk({ type: "key", timestamp, data: opus }));
    timestamp += PACKET_MS * 1000;
  };
}

async function wasmDecoder(output: Output): Promise<Decoder> {
  const { OpusDecoder } = await import("opus-decoder");
  const decoder = new OpusDecoder({ channels: 2 });
  await decoder.ready;
  return ({ opus, last }) => {
    const { channelData, samplesDecoded } = decoder.decodeFrame(opus);
    if (samplesDecoded === PACKET_FRAMES) output([channelData[0].slice(), channelData[1].slice()], last);
  };
}

/** WebCodecs exists only in secure contexts, and not every browser that has it decodes sound. */
export async function openDecoder(output: Output): Promise<Decoder> {
  const native = "AudioDecoder" in globalThis && (await AudioDecoder.isConfigSupported(CONFIG)).supported;
  return native ? nativeDecoder(output) : wasmDecoder(output);
}
