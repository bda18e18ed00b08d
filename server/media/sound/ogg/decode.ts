import type { SourceReader } from "../../source.js";
import { type Chunks, type OggLayout, placeOf, skipping } from "../recording.js";
import { codecOf } from "./codecs.js";
import { PacketJoiner, pageAt } from "./pages.js";

const PACKETS_PER_CHUNK = 8;
/** After a seek this many packets are decoded and thrown away: Vorbis needs one, and Opus takes a while to settle. */
const RUN_UP_PACKETS = 16;

export async function* decodeOgg(reader: SourceReader, layout: OggLayout, from: number): Chunks {
  const { offsets, ends, starts, delay } = layout;
  const headers = layout.headers.map((packet) => Buffer.from(packet));
  const decode = await codecOf(headers[0])?.open(headers);
  if (!decode) return;
  let joiner = new PacketJoiner();
  const packetsOf = (index: number): Buffer[] => {
    const page = pageAt(reader, offsets[index], ends[index]);
    return page ? joiner.add(page) : [];
  };

  const first = placeOf(starts, from + delay);
  let runUp: Buffer[] = [];
  for (let pages = 1; runUp.length < RUN_UP_PACKETS && pages < 2 * first; pages *= 2) {
    joiner = new PacketJoiner();
    const earliest = Math.max(0, first - pages);
    runUp = Array.from({ length: first - earliest }, (_, index) => packetsOf(earliest + index)).flat();
  }
  if (runUp.length > 0) decode(runUp.slice(-RUN_UP_PACKETS));

  const chunks = function* (): Generator<Float32Array> {
    for (let index = first; index < offsets.length; index++) {
      for (const packets = packetsOf(index); packets.length > 0; ) yield decode(packets.splice(0, PACKETS_PER_CHUNK));
    }
  };
  try {
    yield* skipping(from + delay - starts[first], chunks());
  } finally {
    decode.close?.();
  }
}
