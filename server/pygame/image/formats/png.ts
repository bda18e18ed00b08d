// PNG, on Node's zlib. The small libraries inflate without a bound, or misread interlaced files of under 8 bits.
import { constants, crc32, deflateSync, inflateRawSync, inflateSync } from "node:zlib";
import { ByteReader } from "./byte-reader.js";
import {
  blankPicture,
  checkSize,
  greyPalette,
  INDEXED,
  type Picture,
  RGB,
  RGBA,
  readPalette,
  rowOf,
  unpackBits,
  withPaletteAlpha,
} from "./picture.js";

const ColorType = { grey: 0, rgb: 2, palette: 3, greyAlpha: 4, rgba: 6 } as const;

/** For each colour type: its samples a pixel, its depths, and the sample that gives each byte of our pixel. */
const colorTypes = new Map([
  [ColorType.grey as number, { samples: 1, depths: [1, 2, 4, 8, 16], layout: INDEXED, picks: [0] }],
  [ColorType.rgb, { samples: 3, depths: [8, 16], layout: RGB, picks: [0, 1, 2] }],
  [ColorType.palette, { samples: 1, depths: [1, 2, 4, 8], layout: INDEXED, picks: [0] }],
  [ColorType.greyAlpha, { samples: 2, depths: [8, 16], layout: RGBA, picks: [0, 0, 0, 1] }],
  [ColorType.rgba, { samples: 4, depths: [8, 16], layout: RGBA, picks: [0, 1, 2, 3] }],
]);

/** Left, top, and the steps across and down, of each pass of an interlaced file. */
const adam7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

interface Chunks {
  /** Those that matter, by name, with all image data joined. */
  readonly chunks: Map<string, Uint8Array>;
  /** Whether the checksum of some image data is wrong. */
  readonly isDoubtful: boolean;
  /** Whether the file stops before its end mark. */
  readonly isCut: boolean;
}

/** Reads as far as the file makes sense. Whether that was far enough shows in the pixel data. */
function readChunks(bytes: Uint8Array): Chunks {
  const reader = new ByteReader(bytes, "big").skip(8);
  const chunks = new Map<string, Uint8Array>();
  const data: Uint8Array[] = [];
  let [isDoubtful, isCut] = [false, true];
  while (isCut && reader.remaining >= 8) {
    const length = reader.u32();
    const chunk = reader.takeUpTo(4 + length);
    const name = String.fromCharCode(...chunk.subarray(0, 4));
    const checksum = reader.remaining < 4 ? null : reader.u32();
    isCut = name !== "IEND";
    if (!["IHDR", "PLTE", "tRNS", "IDAT"].includes(name)) continue;
    const isWrong = checksum !== null && checksum !== crc32(chunk);
    if (name === "IDAT") {
      data.push(chunk.subarray(4));
      isDoubtful ||= isWrong;
    } else if (isWrong && name !== "tRNS") throw new Error(`the checksum of the ${name} chunk is wrong`);
    else if (!isWrong && checksum !== null && !chunks.has(name)) chunks.set(name, chunk.subarray(4));
  }
  return { chunks: chunks.set("IDAT", Buffer.concat(data)), isDoubtful, isCut };
}

/**
 * The data has two checksums, and one that holds is enough: zlib's own is read only if a chunk's is wrong. Some
 * writers leave spare bytes after the last row, which do no harm.
 */
function inflateRows({ chunks, isDoubtful, isCut }: Chunks, length: number): Uint8Array {
  const data = chunks.get("IDAT") as Uint8Array;
  const maxOutputLength = 2 * length + 2 ** 16;
  try {
    const inflated = isDoubtful
      ? inflateSync(data, { maxOutputLength })
      : inflateRawSync(data.subarray(2), { maxOutputLength, finishFlush: constants.Z_SYNC_FLUSH });
    if (inflated.length >= length) return inflated;
  } catch (cause) {
    if (isDoubtful) throw new Error("the checksum of the IDAT chunk is wrong");
    throw new Error(`the pixel data is corrupt (${(cause as Error).message})`);
  }
  throw new Error(isCut ? "the file is truncated" : "the pixel data ends early");
}

function paeth(left: number, above: number, corner: number): number {
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  if (toLeft <= toAbove && toLeft <= toCorner) return left;
  return toAbove <= toCorner ? above : corner;
}

/** Undoes a row's filter in place. `step` is the distance in bytes to the pixel on the left. */
function unfilter(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  const { length } = row;
  if (filter === 1) {
    for (let at = step; at < length; at++) row[at] += row[at - step];
  } else if (filter === 2) {
    for (let at = 0; at < length; at++) row[at] += above[at];
  } else if (filter === 3) {
    for (let at = 0; at < length; at++) row[at] += ((at < step ? 0 : row[at - step]) + above[at]) >> 1;
  } else if (filter === 4) {
    for (let at = 0; at < step; at++) row[at] += above[at];
    for (let at = step; at < length; at++) row[at] += paeth(row[at - step], above[at], above[at - step]);
  } else if (filter !== 0) {
    throw new Error(`a row has the unknown filter ${filter}`);
  }
}

export function decodePng(bytes: Uint8Array): Picture {
  const file = readChunks(bytes);
  const { chunks } = file;
  const headerChunk = chunks.get("IHDR");
  if (!headerChunk) throw new Error(file.isCut ? "the file is truncated" : "the IHDR chunk is missing");
  const header = new ByteReader(headerChunk, "big");
  const [width, height, depth, colorType] = [header.u32(), header.u32(), header.u8(), header.u8()];
  const interlaced = header.skip(2).u8() !== 0;
  const type = colorTypes.get(colorType);
  if (!type?.depths.includes(depth)) throw new Error(`there is no colour type ${colorType} of ${depth} bits`);
  checkSize(width, height);

  const { samples, picks } = type;
  const passes = (interlaced ? adam7 : [[0, 0, 1, 1]])
    .map(([left, top, across, down]) => {
      const [columns, rows] = [Math.ceil((width - left) / across), Math.ceil((height - top) / down)];
      return { left, top, across, down, columns, rows, rowBytes: Math.ceil((columns * samples * depth) / 8) };
    })
    .filter(({ columns, rows }) => columns > 0 && rows > 0);
  const length = passes.reduce((sum, { rows, rowBytes }) => sum + rows * (1 + rowBytes), 0);
  const data = new ByteReader(inflateRows(file, length));

  const picture = blankPicture(width, height, type.layout);
  // Of a 16-bit sample the high byte is kept, and greys of under 8 bits are stretched to the full range.
  const sampleBytes = Math.ceil(depth / 8);
  const gain = colorType === ColorType.grey && depth < 8 ? 255 / (2 ** depth - 1) : 1;
  for (const { left, top, across, down, columns, rowBytes } of passes) {
    let above: Uint8Array = new Uint8Array(rowBytes);
    const unpacked = new Uint8Array(columns);
    for (let y = top; y < height; y += down) {
      const [filter, row, target] = [data.u8(), data.take(rowBytes), rowOf(picture, y)];
      unfilter(filter, row, above, samples * sampleBytes);
      above = row;
      if (across === 1 && depth === 8 && samples === picks.length) {
        target.set(row);
        continue;
      }
      if (depth < 8) unpackBits(row, depth, unpacked);
      const values = depth < 8 ? unpacked : row;
      for (let column = 0; column < columns; column++) {
        const to = (left + column * across) * picks.length;
        for (let byte = 0; byte < picks.length; byte++) {
          target[to + byte] = values[(column * samples + picks[byte]) * sampleBytes] * gain;
        }
      }
    }
  }

  const [colors, clear] = [chunks.get("PLTE"), chunks.get("tRNS") ?? new Uint8Array()];
  if (colorType === ColorType.palette) {
    if (!colors) throw new Error("the palette is missing");
    return withPaletteAlpha(picture, readPalette(colors), clear.subarray(0, 256));
  }
  const keyByte = (sample: number): number => (clear[sample * 2 + (depth === 16 ? 0 : 1)] * gain) & 0xff;
  const keyed = type.layout !== RGBA && clear.length === samples * 2;
  const key = keyed ? picks.reduce((value, sample) => value | (keyByte(sample) << (8 * sample)), 0) : undefined;
  return { ...picture, key, palette: colorType === ColorType.grey ? greyPalette() : undefined };
}

function chunk(name: string, body: Uint8Array): Uint8Array {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(name), body, Buffer.alloc(4)]);
  bytes.writeUInt32BE(body.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

/** Takes INDEXED, RGB or RGBA. A palette and a colour key are kept. */
export function encodePng(picture: Picture): Uint8Array {
  const { width, height, layout, palette, key } = picture;
  const header = Buffer.alloc(13);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  header.set([8, palette ? ColorType.palette : layout.bitsize === 24 ? ColorType.rgb : ColorType.rgba], 8);
  const chunks = [Buffer.from("\x89PNG\r\n\x1a\n", "latin1"), chunk("IHDR", header)];
  if (palette) chunks.push(chunk("PLTE", palette));
  if (key !== undefined) {
    const clear = palette
      ? new Uint8Array(key + 1).fill(255, 0, key)
      : Uint8Array.of(0, key, 0, key >> 8, 0, key >> 16);
    chunks.push(chunk("tRNS", clear));
  }
  // Rows go unfiltered: game art is mostly flat, and deflates well as it is.
  const unfiltered = Uint8Array.of(0);
  const rows = Array.from({ length: height }, (_, y) => [unfiltered, rowOf(picture, y)]).flat();
  return Buffer.concat([...chunks, chunk("IDAT", deflateSync(Buffer.concat(rows))), chunk("IEND", new Uint8Array())]);
}
