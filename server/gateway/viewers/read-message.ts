// The one door through which a viewer's bytes become a message.
import { type FromViewer, MalformedMessage, packMessage, parseFromViewer } from "../../../protocol/messages/index.js";

/** Nearly every message from a crowd is this one, so it is recognised by its bytes and not parsed. */
const DRAWN: FromViewer = { type: "drawn" };
const DRAWN_BYTES = Buffer.from(packMessage(DRAWN));

/** By MessagePack type byte: the size of what follows a number, an array or a map, and of a string's length. */
const FIXED_SIZES: Record<number, number> = {
  ...{ 192: 0, 194: 0, 195: 0, 202: 4, 203: 8, 220: 2, 221: 4, 222: 2, 223: 4 },
  ...{ 204: 1, 205: 2, 206: 4, 207: 8, 208: 1, 209: 2, 210: 4, 211: 8 },
};
const LENGTH_SIZES: Record<number, number> = { 196: 1, 197: 2, 198: 4, 217: 1, 218: 2, 219: 4 };

/** msgpackr's extensions build regular expressions and compile record readers, which no stranger should set off. */
function isFreeOfExtensions(bytes: Buffer): boolean {
  for (let at = 0; at < bytes.length; ) {
    const type = bytes[at++];
    if (type < 0xa0 || type >= 0xe0) continue;
    if (type < 0xc0) at += type - 0xa0;
    else if (type in FIXED_SIZES) at += FIXED_SIZES[type];
    else if (at + LENGTH_SIZES[type] <= bytes.length)
      at += LENGTH_SIZES[type] + bytes.readUIntBE(at, LENGTH_SIZES[type]);
    // How JavaScript libraries write `undefined`, as for a hello without a seat.
    else if (type === 0xd4 && bytes[at] === 0) at += 2;
    else return false;
  }
  return true;
}

/** Throws MalformedMessage, and nothing else, for bytes that are not a viewer's message. */
export function readMessage(bytes: Buffer): FromViewer {
  if (bytes.equals(DRAWN_BYTES)) return DRAWN;
  if (!isFreeOfExtensions(bytes)) throw new MalformedMessage("not plain MessagePack");
  return parseFromViewer(bytes);
}
