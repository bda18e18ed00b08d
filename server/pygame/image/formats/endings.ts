// Gives files that sharp decodes the ending that it insists on.
//
// A JPEG's scans do not state their length, and libjpeg makes up for missing bits without always saying so. So one
// without its end mark is ended in two ways, with different bits. If they give the same pixels, none of those was read.
import { ByteReader } from "./byte-reader.js";

const Marker = { end: 0xd9, scan: 0xda } as const;
const isFrame = (marker: number): boolean => marker >> 4 === 0xc && (marker === 0xc0 || (marker & 3) !== 0);
/** After 0xff these are data, padding or a restart, not the start of a segment. */
const staysInScan = (byte: number): boolean => byte === 0 || byte === 0xff || (byte >= 0xd0 && byte <= 0xd8);
const COEFFICIENTS = 64;
const FILLER_BYTES = 64;

/** Where the scan ends that gives the last of the picture; null if the file's own end mark comes there or before. */
function endOfScans(file: Buffer): number | null {
  let [isProgressive, missing] = [false, Infinity];
  for (let at = 2; ; ) {
    at = file.indexOf(0xff, at);
    const marker = at < 0 ? undefined : file.at(at + 1);
    if (marker === Marker.end) return null;
    if (marker !== undefined && staysInScan(marker)) {
      at++;
      continue;
    }
    if (missing <= 0) return marker === undefined ? file.length : at;
    if (marker === undefined || at + 4 > file.length) throw new Error("the file is truncated");
    const next = at + 2 + file.readUInt16BE(at + 2);
    if (next > file.length) throw new Error("the file is truncated");
    const body = file.subarray(at + 4, next);
    if (isFrame(marker)) [isProgressive, missing] = [(marker & 3) === 2, body[5] * COEFFICIENTS];
    if (marker === Marker.scan) {
      const [first, last, bits] = body.subarray(-3);
      if (!isProgressive) missing -= body[0] * COEFFICIENTS;
      else if ((bits & 15) === 0) missing -= body[0] * (last - first + 1);
    }
    at += 4 + body.length;
  }
}

/** The file as it is, or two that must give the same pixels. */
export function withJpegEnd(bytes: Uint8Array): Uint8Array[] {
  const end = endOfScans(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  if (end === null) return [bytes];
  const stuffing = Buffer.alloc(bytes[end - 1] === 0xff ? 1 : 0);
  return [0, 0xfe].map((filler) =>
    Buffer.concat([
      bytes.subarray(0, end),
      stuffing,
      Buffer.alloc(FILLER_BYTES, filler),
      Uint8Array.of(0xff, Marker.end),
    ]),
  );
}

const riffHeaderBytes = 12;

/** Keeps the chunks that are whole, pads the last, and makes the header agree. */
export function withWebpEnd(bytes: Uint8Array): Uint8Array[] {
  const file = Buffer.concat([bytes, Uint8Array.of(0)]);
  let end = riffHeaderBytes;
  while (end + 8 <= bytes.length && /^[A-Z][A-Z\d ]{3}$/.test(file.toString("latin1", end, end + 4))) {
    const length = file.readUInt32LE(end + 4);
    if (end + 8 + length > bytes.length) break;
    end += 8 + length + (length & 1);
  }
  if (end === riffHeaderBytes) throw new Error("the file is truncated");
  file.writeUInt32LE(end - 8, 4);
  return [file.subarray(0, end)];
}

/** The bytes of a value of each type that a TIFF's tag can have. */
const tiffValueBytes = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8];
/** The tags with long values that say how pixels are stored: depths, strips, palette, tiles, JPEG tables and the like. */
const tiffPixelTags = new Set([258, 273, 279, 320, 324, 325, 338, 339, 347, 529, 532]);
const tiffEntryBytes = 12;

/** Only the first page, and without any note whose value lies beyond the end of the file. */
export function withTiffEnd(bytes: Uint8Array): Uint8Array[] {
  const order = bytes[0] === "I".charCodeAt(0) ? "little" : "big";
  const reader = new ByteReader(bytes, order);
  const isBigTiff = reader.skip(2).u16() !== 42;
  if (isBigTiff) return [bytes];
  const directory = reader.u32();
  const count = reader.skip(directory - reader.position).u16();
  const entries = Array.from({ length: count }, () => reader.take(tiffEntryBytes)).filter((entry) => {
    const fields = new ByteReader(entry, order);
    const [tag, length, place] = [fields.u16(), tiffValueBytes[fields.u16()] * fields.u32(), fields.u32()];
    return !(length > 4 && place + length > bytes.length) || tiffPixelTags.has(tag);
  });
  const mended = Buffer.concat([Buffer.alloc(2), ...entries, Buffer.alloc(4)]);
  new DataView(mended.buffer, mended.byteOffset).setUint16(0, entries.length, order === "little");
  return [Buffer.concat([bytes.subarray(0, directory), mended, bytes.subarray(directory + mended.length)])];
}
