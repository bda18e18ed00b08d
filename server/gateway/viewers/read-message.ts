// The one door through which a viewer's bytes become a message.
import { type FromViewer, MalformedMessage, packMessage, parseFromViewer } from "../../../protocol/messages/index.js";

/** Nearly every message from a crowd is this one, so it is recognised by its bytes and not parsed. */
const DRAWN: FromViewer = { type: "drawn" };
const DRAWN_BYTES = Buffer.from(packMessage(DRAWN));

/** By MessagePack type byte: the size of what follows a number, an array or a map, and of a string's length. */
const FIXED_SIZES: Record<number, number> = {
  ...{ 0xc0: 0, 0xc2: 0, 0xc3: 0, 0xca: 4, 0xcb: 8, 0xdc: 2, 0xdd: 4, 0xde: 2, 0xdf: 4 },
  ...{ 0xcc: 1, 0xcd: 2, 0xce: 4, 0xcf: 8, 0xd0: 1, 0xd1: 2, 0xd2: 4, 0xd3: 8 },
};
const LENGTH_SIZES: Record<number, number> = { 0xc4: 1, 0xc5: 2, 0xc6: 4, 0xd9: 1, 0xda: 2, 0xdb: 4 };

/** msgpackr's extensions build regular expressions and compile record readers, which no stranger should set off. */
function isFreeOfExtensions(bytes: Buffer): boolean {
  for (let at = 0; at < bytes.length; ) {
    const type = bytes[at++];
    if (type < 0xa0 || type >= 0xe0) continue;
    if (type < 0xc0) at += type - 0xa0;
    else if (type in FIXED_SIZES) at += FIXED_SIZES[type];
    else if (at + LENGTH_SIZES[type] <= bytes.length) at += LENGTH_SIZES[type] + bytes.readUIntBE(at, LENGTH_SIZES[type]);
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
