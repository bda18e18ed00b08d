// Microsoft ADPCM. The WAV library rounds its predictions down, not towards zero, and so drifts from other decoders.

/** How each four-bit code scales the next step, in 256ths. */
const STEP_SCALES = [230, 230, 230, 230, 307, 409, 512, 614, 768, 614, 512, 409, 307, 230, 230, 230];
/** The weights of the two previous samples, in 256ths, for each of the format's seven predictors. */
const NEWER_WEIGHTS = [256, 512, 0, 192, 240, 460, 392];
const OLDER_WEIGHTS = [0, -256, 0, 64, 0, -208, -232];

/** Decodes whole blocks into separate channels. */
export function decodeMsAdpcm(
  bytes: Buffer,
  channels: number,
  blockBytes: number,
  blockFrames: number,
): Float32Array[] {
  const blocks = bytes.length / blockBytes;
  return Array.from({ length: channels }, (_, channel) => {
    const levels = new Float32Array(blocks * blockFrames);
    for (let block = 0; block < blocks; block++) {
      const start = block * blockBytes;
      const predictor = Math.min(bytes[start + channel], NEWER_WEIGHTS.length - 1);
      let [step, newer, older] = [1, 3, 5].map((field) => bytes.readInt16LE(start + field * channels + 2 * channel));
      levels[block * blockFrames] = older / 32_768;
      levels[block * blockFrames + 1] = newer / 32_768;
      for (let frame = 2, nibble = channel; frame < blockFrames; frame++, nibble += channels) {
        const code = (bytes[start + 7 * channels + (nibble >> 1)] >> (nibble & 1 ? 0 : 4)) & 15;
        const predicted = Math.trunc((newer * NEWER_WEIGHTS[predictor] + older * OLDER_WEIGHTS[predictor]) / 256);
        older = newer;
        newer = Math.max(-32_768, Math.min(32_767, predicted + (code < 8 ? code : code - 16) * step));
        step = Math.max(16, (STEP_SCALES[code] * step) >> 8);
        levels[block * blockFrames + frame] = newer / 32_768;
      }
    }
    return levels;
  });
}
