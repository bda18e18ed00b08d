// JPEG, WebP and TIFF through sharp. It is asynchronous, so it runs on the host thread.
import sharp, { type Sharp } from "sharp";

/** Out of 100. Saved screenshots keep their text sharp at this, for about twice the bytes of sharp's default. */
const jpegQuality = 90;

// Games load each file once, so libvips's cache of results would only hold memory.
sharp.cache(false);

// Colours are taken as they are stored, like those of every other format. Many sound TIFFs raise warnings.
const open = (bytes: Uint8Array): Sharp => sharp(bytes, { failOn: "error", ignoreIcc: true, limitInputPixels: false });

/** The size that a file's header claims. Nothing is decoded. */
export async function measure(bytes: Uint8Array): Promise<{ width: number; height: number }> {
  const { width, height } = await open(bytes).metadata();
  return { width, height };
}

/** Rows of RGB, or of RGBA if there are four channels. */
export async function decode(bytes: Uint8Array): Promise<{ pixels: Uint8Array; channels: number }> {
  const { data, info } = await open(bytes).toColourspace("srgb").raw().toBuffer({ resolveWithObject: true });
  return { pixels: data, channels: info.channels };
}

export function encodeJpeg(rgb: Uint8Array, width: number, height: number): Promise<Uint8Array> {
  return sharp(rgb, { raw: { width, height, channels: 3 } })
    .jpeg({ quality: jpegQuality })
    .toBuffer();
}
