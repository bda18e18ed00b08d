// Files with several fonts. The package would open them all, and free any whose name comes again, so one is cut out.

const fontResource = 0x8008;

/** The fonts among the resources of a 16-bit Windows library, which is what a .fon file is. */
function windowsFonts(file: Buffer): Buffer[] | undefined {
  const header = file.readUInt32LE(0x3c);
  if (file.toString("latin1", header, header + 2) !== "NE") return undefined;
  const resources = header + file.readUInt16LE(header + 0x24);
  const unit = 2 ** file.readUInt16LE(resources);
  let at = resources + 2;
  while (file.readUInt16LE(at) !== fontResource) at += 8 + 12 * file.readUInt16LE(at + 2);
  return Array.from({ length: file.readUInt16LE(at + 2) }, (_, index) => {
    const [start, length] = [8, 10].map((field) => unit * file.readUInt16LE(at + field + 12 * index));
    return file.subarray(start, start + length);
  });
}

function fromCollection(file: Buffer, index: number): Buffer | undefined {
  if (index >= file.readUInt32BE(8)) return undefined;
  const single = Buffer.from(file);
  single.writeUInt32BE(1, 8);
  single.writeUInt32BE(file.readUInt32BE(12 + 4 * index), 12);
  return single;
}

/** A file with only the font at `index`. */
export function singleFont(file: Buffer, index: number): Buffer {
  let single = index === 0 ? file : undefined;
  try {
    if (file.toString("latin1", 0, 4) === "ttcf") single = fromCollection(file, index);
    if (file.toString("latin1", 0, 2) === "MZ") single = (windowsFonts(file) ?? [file])[index];
  } catch (cause) {
    throw new Error("its list of fonts is corrupt", { cause });
  }
  if (!single) throw new Error(`it has no font number ${index}`);
  return single;
}
