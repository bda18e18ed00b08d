// JPEG, WebP, TIFF, AVIF and SVG through sharp. It is asynchronous, so it runs on the host thread.
//
// sharp gets bytes, never a path. An SVG then has no address, and librsvg follows none of its links but `data:` ones.
import { sharp } from "./sharp.js";

/** Out of 100. Saved screenshots keep their text sharp at this, for about twice the bytes of sharp's default. */
const jpegQuality = 90;

/** Sound files raise warnings too. These are the ones that mean that pixels are missing or wrong. */
const damage = /^.*(?:IO error|premature end|bad Huffman).*/im;

/** The size that a file's header claims, and the milliseconds of any frames. Nothing is decoded. */
export async function measure(
  bytes: Uint8Array,
  density?: number,
): Promise<{ width: number; height: number; delays: number[] }> {
  const {
    width,
    height,
    delay = [],
  } = await sharp(bytes, { failOn: "none", limitInputPixels: false, density }).metadata();
  return { width, height, delays: delay };
}

/** Rows of RGB, or of RGBA if there are four channels. Colours stay as they are stored, as in every other format. */
export async function decode(bytes: Uint8Array, density?: number): Promise<{ pixels: Uint8Array; channels: number }> {
  const read = (failOn: "warning" | "error") =>
    sharp(bytes, { failOn, ignoreIcc: true, density })
      .toColourspace("srgb")
      .raw()
      .toBuffer({ resolveWithObject: true });
  const { data, info } = await read("warning").catch(({ message }: Error) => {
    const cause = damage.exec(message)?.[0];
    if (cause) throw new Error(`the file is truncated or corrupt (${cause})`);
    return read("error");
  });
  return { pixels: data, channels: info.channels };
}

/** Every frame as RGBA, one below the other. */
export function decodeFrames(bytes: Uint8Array): Promise<Uint8Array> {
  const frames = sharp(bytes, { failOn: "error", ignoreIcc: true, animated: true });
  return frames.toColourspace("srgb").ensureAlpha().raw().toBuffer();
}

/** The start of a file and a JFIF segment for square pixels. sharp writes none, and some readers know JPEG by it. */
const jfifStart = Buffer.from("ffd8ffe000104a46494600010100000100010000", "hex");

export async function encodeJpeg(rgb: Uint8Array, width: number, height: number): Promise<Uint8Array> {
  const file = await sharp(rgb, { raw: { width, height, channels: 3 } })
    .jpeg({ quality: jpegQuality })
    .toBuffer();
  return Buffer.concat([jfifStart, file.subarray(2)]);
}
