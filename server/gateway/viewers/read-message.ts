// The one door through which a viewer's bytes become a message.
import { type FromViewer, MalformedMessage, packMessage, parseFromViewer } from "../../../protocol/messages/index.js";

/** Nearly every message from a crowd is this one, so it is recognised by its bytes and not parsed. */
const DRAWN: FromViewer = { type: "drawn" };
const DRAWN_BYTES = Buffer.from(packMessage(DRAWN));

const sized = (size: number, ...types: number[]) => types.map((type) => [type, size] as const);

/** By MessagePack type byte, the bytes that follow it: a number's value, or the length of an array or a map. */
const FIXED_SIZES = new Map([
  ...sized(0, 0xc0, 0xc2, 0xc3),
  ...sized(1, 0xcc, 0xd0),
  ...sized(2, 0xcd, 0xd1, 0xdc, 0xde),
  ...sized(4, 0xca, 0xce, 0xd2, 0xdd, 0xdf),
  ...sized(8, 0xcb, 0xcf, 0xd3),
]);
/** For strings and binary, the bytes of the length that comes before the content. */
const LENGTH_SIZES = new Map([...sized(1, 0xc4, 0xd9), ...sized(2, 0xc5, 0xda), ...sized(4, 0xc6, 0xdb)]);

/** msgpackr's extensions build regular expressions and compile record readers, which no stranger should set off. */
function isFreeOfExtensions(bytes: Buffer): boolean {
  for (let at = 0; at < bytes.length; ) {
    const type = bytes[at++];
    if (type < 0xa0 || type >= 0xe0) continue; // Small numbers, arrays and maps are one byte.
    const fixed = type < 0xc0 ? type - 0xa0 : FIXED_SIZES.get(type);
    const lengthSize = LENGTH_SIZES.get(type);
    if (fixed !== undefined) at += fixed;
    else if (lengthSize && at + lengthSize <= bytes.length) at += lengthSize + bytes.readUIntBE(at, lengthSize);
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
