import { MPEGDecoder } from "mpg123-decoder";
import type { SourceReader } from "../../source.js";
import { type Chunks, interleave, type Mp3Layout, skipping } from "../recording.js";
import { lender } from "../spare-decoder.js";

/** A frame may borrow 511 bytes from those before it, so after a seek these are decoded too, and thrown away. */
const RUN_UP_BYTES = 4096;
const BLOCKS_PER_CHUNK = 4;

const borrow = lender(async () => {
  const decoder = new MPEGDecoder({ enableGapless: false });
  await decoder.ready;
  return decoder;
});

async function* blocksFrom(reader: SourceReader, { offsets, lengths }: Mp3Layout, firstBlock: number): Chunks {
  const loan = await borrow();
  try {
    for (let block = firstBlock; block < offsets.length; block += BLOCKS_PER_CHUNK) {
      const group = Array.from(offsets.subarray(block, block + BLOCKS_PER_CHUNK));
      const bytes = Buffer.concat(group.map((offset, index) => reader.read(offset, lengths[block + index])));
      yield interleave(loan.use((decoder) => decoder.decode(bytes)).channelData);
    }
  } finally {
    loan.giveBack();
  }
}

export function decodeMp3(reader: SourceReader, layout: Mp3Layout, from: number): Chunks {
  const { offsets, blockFrames, delay } = layout;
  const wanted = Math.floor((from + delay) / blockFrames);
  let block = wanted;
  while (block > 0 && offsets[wanted] - offsets[block] < RUN_UP_BYTES) block--;
  return skipping(from + delay - block * blockFrames, blocksFrom(reader, layout, block));
}
