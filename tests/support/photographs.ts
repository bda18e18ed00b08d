// Made-up photographs: detail at every scale, colours that follow the light, and a little grain.
import { createHash } from "node:crypto";
import sharp from "sharp";

async function clouds(width: number, height: number, cell: number, seed: number): Promise<Buffer> {
  const raw = { width: Math.ceil(width / cell), height: Math.ceil(height / cell), channels: 3 } as const;
  const levels = createHash("shake256", { outputLength: raw.width * raw.height * 3 })
    .update(`${seed} ${cell}`)
    .digest();
  const tint = Math.min(1, cell / 60);
  for (let at = 0; at < levels.length; at += 3) {
    for (const channel of [1, 2]) levels[at + channel] = levels[at] * (1 - tint) + levels[at + channel] * tint;
  }
  return sharp(levels, { raw }).resize(width, height, { fit: "fill", kernel: "cubic" }).raw().toBuffer();
}

/** A JPEG file, of about 300 kB at 1280 by 720. */
export async function photograph(seed: number, width = 1280, height = 720): Promise<Buffer> {
  const sum = new Float32Array(width * height * 3).fill(128);
  for (const [cell, weight] of [
    [200, 0.7],
    [60, 0.35],
    [16, 0.25],
    [5, 0.15],
    [2, 0.1],
    [1, 0.04],
  ]) {
    const layer = await clouds(width, height, cell, seed);
    for (let at = 0; at < sum.length; at++) sum[at] += weight * (layer[at] - 128);
  }
  return sharp(new Uint8Array(Uint8ClampedArray.from(sum).buffer), { raw: { width, height, channels: 3 } })
    .jpeg({ quality: 90 })
    .toBuffer();
}

/** Of two pictures with `channels` bytes a pixel each, in dB. Only the first three bytes count. */
export function psnrOf(a: Uint8Array, b: Uint8Array, channels = 4): number {
  if (a.length !== b.length) return 0;
  let squares = 0;
  for (let at = 0; at < a.length; at++) if (at % channels < 3) squares += (a[at] - b[at]) ** 2;
  return 10 * Math.log10((255 ** 2 * 3 * a.length) / channels / squares);
}
