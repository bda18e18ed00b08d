import { OggVorbisDecoder } from "@wasm-audio-decoders/ogg-vorbis";
import type { SourceReader } from "../source.js";
import { PacketJoiner, type Page, pagesFrom } from "./ogg.js";
import { type Chunks, interleave, skipping } from "./recording.js";

/** The library's inner decoder. Its public one takes a file only from the start, and so cannot seek. */
interface PacketDecoder {
  sendSetupHeader(packet: Uint8Array): void;
  initDsp(): void;
  decodePackets(packets: Uint8Array[]): { channelData: Float32Array[] };
}

const PACKETS_PER_CHUNK = 8;
/** Pages decoded and thrown away after a seek: the first may begin with half a packet, and packets overlap. */
const RUN_UP_PAGES = 3;

/** Gives the decoder the three header packets, and returns where the pages of sound begin. */
function readHeaders(reader: SourceReader, decoder: PacketDecoder): number {
  const joiner = new PacketJoiner();
  const headers: Buffer[] = [];
  for (const page of pagesFrom(reader, 0)) {
    if (headers.push(...joiner.add(reader, page)) < 3) continue;
    // The second packet has only comments, and the library makes its own.
    decoder.sendSetupHeader(headers[0]);
    decoder.sendSetupHeader(headers[2]);
    decoder.initDsp();
    return page.end;
  }
  throw new Error("its headers are cut short");
}

/** The last few pages that end at or before frame `from`, or none if it is near the start. */
function runUpTo(reader: SourceReader, soundOffset: number, from: number): Page[] {
  let pages: Page[] = [];
  for (const page of pagesFrom(reader, soundOffset)) {
    if (page.granule > from) break;
    pages = [...pages.slice(1 - RUN_UP_PAGES), page];
  }
  return pages.length === RUN_UP_PAGES && pages.every(({ granule }) => granule > 0) ? pages : [];
}

export async function* decodeVorbis(reader: SourceReader, from: number): Chunks {
  const library = new OggVorbisDecoder();
  await library.ready;
  const decoder = (library as unknown as { _decoder: PacketDecoder })._decoder;
  const soundOffset = readHeaders(reader, decoder);
  const joiner = new PacketJoiner();
  const runUp = runUpTo(reader, soundOffset, from);
  decoder.decodePackets(runUp.flatMap((page) => joiner.add(reader, page)).slice(1));
  const { end = soundOffset, granule = 0 } = runUp.at(-1) ?? {};

  function* decodePages(): Generator<Float32Array> {
    for (const page of pagesFrom(reader, end)) {
      const packets = joiner.add(reader, page);
      while (packets.length > 0)
        yield interleave(decoder.decodePackets(packets.splice(0, PACKETS_PER_CHUNK)).channelData);
    }
  }
  yield* skipping(from - granule, decodePages());
}
