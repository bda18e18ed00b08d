import { FLACDecoder } from "@wasm-audio-decoders/flac";
import type { SourceReader } from "../../source.js";
import { type Chunks, type FlacLayout, placeOf, skipping } from "../recording.js";
import { foldDown } from "../surround.js";

/** The library's inner decoder, which answers at once. */
interface InnerDecoder {
  decodeFrames(blocks: Uint8Array[]): { channelData: Float32Array[]; bitDepth: number };
}

/** Gives the function that makes a chunk of some blocks. */
export async function openFlacDecoder(): Promise<(blocks: Uint8Array[]) => Float32Array> {
  const library = new FLACDecoder();
  await library.ready;
  const decoder = (library as unknown as { _decoder: InnerDecoder })._decoder;
  return (blocks) => {
    const { channelData, bitDepth } = decoder.decodeFrames(blocks);
    // The library divides by the highest sample, and not by a power of two, so samples would come back changed.
    const scale = 2 ** (bitDepth - 1);
    for (const levels of channelData) {
      for (let at = 0; at < levels.length; at++) levels[at] = Math.round(levels[at] * (scale - 1)) / scale;
    }
    return foldDown(channelData, "wave");
  };
}

export async function* decodeFlac(reader: SourceReader, { offsets, starts }: FlacLayout, from: number): Chunks {
  const decode = await openFlacDecoder();
  const first = placeOf(starts, from);
  function* chunks(): Generator<Float32Array> {
    for (let block = first; block < starts.length; block++) {
      yield decode([reader.read(offsets[block], offsets[block + 1] - offsets[block])]);
    }
  }
  yield* skipping(from - starts[first], chunks());
}
