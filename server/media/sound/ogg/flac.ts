import { blockHeaderAt, COMMENTS, readStreamInfo } from "../flac/headers.js";
import { readComments } from "../tags/comments.js";
import type { OggCodec } from "./codecs.js";

/** Where the first packet's metadata begins. Each further packet is one block of metadata, and the last is flagged. */
const METADATA_AT = 13;

export const flac: OggCodec = {
  signature: "\x7fFLAC",

  setUp([first, ...rest]) {
    const metadata = [first.subarray(METADATA_AT), ...rest];
    if (!metadata.some((block) => block[0] & 0x80)) return null;
    const comments = rest.find((block) => (block[0] & 0x7f) === COMMENTS);
    return {
      rate: readStreamInfo(metadata[0].subarray(4)).rate,
      delay: 0,
      tags: comments ? readComments(comments.subarray(4)) : {},
      headers: [first],
      framesOf: (packet) => blockHeaderAt(packet, 0)?.frames ?? 0,
    };
  },

  open: async () => (await import("../flac/decode.js")).openFlacDecoder(),
};
