// The Quite OK Image format: each pixel is given, or is a small step from the last, or one that was seen before.
import { ByteReader } from "./byte-reader.js";
import { blankPicture, checkSize, type Picture, RGB, RGBA } from "./picture.js";

const Code = { seen: 0, step: 1, greenStep: 2, rgb: 0xfe, rgba: 0xff } as const;
const maxRun = 62;

export function decodeQoi(bytes: Uint8Array): Picture {
  const reader = new ByteReader(bytes, "big").skip(4);
  const [width, height, channels] = [reader.u32(), reader.u32(), reader.u8()];
  if (channels !== 3 && channels !== 4) throw new Error(`a pixel cannot have ${channels} channels`);
  checkSize(width, height);
  reader.skip(1).expect(Math.ceil((width * height) / maxRun));
  const picture = blankPicture(width, height, channels === 4 ? RGBA : RGB);
  const { pixels } = picture;
  const [color, seen] = [Uint8Array.of(0, 0, 0, 255), new Int32Array(64)];
  const packed = new Int32Array(color.buffer);
  for (let at = 0; at < pixels.length; ) {
    const code = reader.u8();
    const [kind, low] = [code >> 6, code & 63];
    let run = 1;
    if (code >= Code.rgb) color.set(reader.take(code === Code.rgba ? 4 : 3));
    else if (kind === Code.seen) packed[0] = seen[low];
    else if (kind === Code.step) {
      for (let channel = 0; channel < 3; channel++) color[channel] += ((low >> (4 - 2 * channel)) & 3) - 2;
    } else if (kind === Code.greenStep) {
      const others = reader.u8();
      color[0] += low - 40 + (others >> 4);
      color[1] += low - 32;
      color[2] += low - 40 + (others & 15);
    } else run += low;
    seen[(color[0] * 3 + color[1] * 5 + color[2] * 7 + color[3] * 11) & 63] = packed[0];
    for (; run > 0 && at < pixels.length; run--) {
      for (let channel = 0; channel < channels; channel++) pixels[at++] = color[channel];
    }
  }
  return picture;
}
