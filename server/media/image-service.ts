// JPEG, WebP and TIFF through sharp. It is asynchronous, so it runs on the host thread.
import { sharp } from "./sharp.js";

/** Out of 100. Saved screenshots keep their text sharp at this, for about twice the bytes of sharp's default. */
const jpegQuality = 90;

/** Sound files raise warnings too. These are the ones that mean that pixels are missing or wrong. */
const damage = /^.*(?:IO error|premature end|bad Huffman).*/im;

/** The size that a file's header claims. Nothing is decoded. */
export async function measure(bytes: Uint8Array): Promise<{ width: number; height: number }> {
  const { width, height } = await sharp(bytes, { failOn: "none", limitInputPixels: false }).metadata();
  return { width, height };
}

/** Rows of RGB, or of RGBA if there are four channels. Colours stay as they are stored, as in every other format. */
export async function decode(bytes: Uint8Array): Promise<{ pixels: Uint8Array; channels: number }> {
  const read = (failOn: "warning" | "error") =>
    sharp(bytes, { failOn, ignoreIcc: true }).toColourspace("srgb").raw().toBuffer({ resolveWithObject: true });
  const { data, info } = await read("warning").catch(({ message }: Error) => {
    const cause = damage.exec(message)?.[0];
    if (cause) throw new Error(`the file is truncated or corrupt (${cause})`);
    return read("error");
  });
  return { pixels: data, channels: info.channels };
}

export function encodeJpeg(rgb: Uint8Array, width: number, height: number): Promise<Uint8Array> {
  return sharp(rgb, { raw: { width, height, channels: 3 } })
    .jpeg({ quality: jpegQuality })
    .toBuffer();
}
