import type { WindowState } from "../../../protocol/messages/window.js";

export type RgbaPicture = NonNullable<WindowState["icon"]>;

/** A copy with at most `side` pixels each way. Each pixel is the mean of those it covers, weighted by their alpha. */
export function shrink({ width: fullWidth, height: fullHeight, rgba: full }: RgbaPicture, side: number): RgbaPicture {
  const step = Math.ceil(Math.max(fullWidth, fullHeight) / side);
  const [width, height] = [Math.ceil(fullWidth / step), Math.ceil(fullHeight / step)];
  const sums = new Float64Array(width * height * 4);
  const counts = new Uint32Array(width * height);
  for (let y = 0, from = 0; y < fullHeight; y++) {
    for (let x = 0; x < fullWidth; x++, from += 4) {
      const pixel = Math.floor(y / step) * width + Math.floor(x / step);
      for (let channel = 0; channel < 3; channel++) sums[pixel * 4 + channel] += full[from + channel] * full[from + 3];
      sums[pixel * 4 + 3] += full[from + 3];
      counts[pixel]++;
    }
  }
  const rgba = Uint8Array.from(sums, (sum, at) =>
    Math.round(sum / (at % 4 === 3 ? counts[at >> 2] : sums[at | 3] || 1)),
  );
  return { width, height, rgba };
}
