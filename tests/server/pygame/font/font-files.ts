// Other fonts for tests, made by rearranging the tables of Arimo Bold.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { readDirectory } from "../../../../server/pygame/font/face/sfnt.js";

export const bundledPath = resolve("node_modules/@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf");
export const bundled = readFileSync(bundledPath);

const directory = readDirectory((offset, length) => bundled.subarray(offset, offset + length));

export const tableOf = (tag) =>
  Buffer.from(bundled.subarray(directory.get(tag).offset).subarray(0, directory.get(tag).length));

/** Big-endian 16-bit fields. */
export const fields = (...values) => Buffer.from(Uint16Array.from(values).buffer).swap16();
const wide = (value) => [value >>> 16, value];

/** The bundled font with tables added, replaced or (null) removed; as a TrueType file, or as an uncompressed WOFF. */
export function fontWith(changes, woff = false) {
  const all = { ...Object.fromEntries([...directory.keys()].map((tag) => [tag, tableOf(tag)])), ...changes };
  const tags = Object.keys(all)
    .filter((tag) => all[tag])
    .sort();
  const bodies = tags.map((tag) => Buffer.concat([all[tag], Buffer.alloc(-all[tag].length & 3)]));
  const start = woff ? 44 + 20 * tags.length : 12 + 16 * tags.length;
  let end = start;
  const records = tags.flatMap((tag, index) => {
    const place = [...wide(end), ...wide(all[tag].length)];
    end += bodies[index].length;
    return [Buffer.from(tag), woff ? fields(...place, ...wide(all[tag].length), 0, 0) : fields(0, 0, ...place)];
  });
  const unpacked = 12 + 16 * tags.length + end - start;
  const header = woff
    ? [Buffer.from("wOFF"), fields(1, 0, ...wide(end), tags.length, 0, ...wide(unpacked)), Buffer.alloc(24)]
    : [fields(1, 0, tags.length, 0, 0, 0)];
  return Buffer.concat([...header, ...records, ...bodies]);
}

/** The bundled font, claiming to be another family and style. */
export function fontNamed(family, { bold = false, italic = false } = {}) {
  const text = Buffer.from(family, "utf16le").swap16();
  const head = tableOf("head");
  head.writeUInt16BE(Number(bold) | (Number(italic) << 1), 44);
  return fontWith({ head, name: Buffer.concat([fields(0, 1, 18, 3, 1, 0x409, 1, text.length, 0), text]) });
}
