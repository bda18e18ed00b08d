// The four bytes that begin each frame of MPEG audio.

export interface FrameHeader {
  readonly rate: number;
  readonly bytes: number;
  readonly frames: number;
  /** Equal for frames that one decoder can take in turn: it stands for the version, layer, rate and channel count. */
  readonly kind: number;
}

/** In kbit/s, by layer, for MPEG-1 and then for MPEG-2 and 2.5. */
const BIT_RATES = [
  [0, 32, 64, 96, 128, 160, 192, 224, 256, 288, 320, 352, 384, 416, 448],
  [0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384],
  [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320],
  [0, 32, 48, 56, 64, 80, 96, 112, 128, 144, 160, 176, 192, 224, 256],
  [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160],
];

export function headerAt(bytes: Buffer, at: number): FrameHeader | null {
  if (at + 4 > bytes.length || bytes[at] !== 0xff || bytes[at + 1] < 0xe0) return null;
  const version = (bytes[at + 1] >> 3) & 3;
  const layer = 4 - ((bytes[at + 1] >> 1) & 3);
  const mpeg1 = version === 3;
  const rate = [44_100, 48_000, 32_000, 0][(bytes[at + 2] >> 2) & 3] * [0.25, 0, 0.5, 1][version];
  const bitRate = BIT_RATES[mpeg1 ? layer - 1 : Math.min(layer + 2, 4)][bytes[at + 2] >> 4];
  if (layer === 4 || !rate || !bitRate) return null;
  const frames = layer === 1 ? 384 : layer === 3 && !mpeg1 ? 576 : 1152;
  const slot = layer === 1 ? 4 : 1;
  return {
    rate,
    frames,
    kind: ((bytes[at + 1] & 0x1e) << 4) | (bytes[at + 2] & 0x0c) | Number(bytes[at + 3] >= 0xc0),
    bytes: (Math.floor((frames * bitRate * 125) / rate / slot) + ((bytes[at + 2] >> 1) & 1)) * slot,
  };
}

/** How many whole frames of one kind follow each other from `at`, counting up to `limit`, and where they end. */
export function runAt(bytes: Buffer, at: number, limit: number): { length: number; end: number } {
  const kind = headerAt(bytes, at)?.kind;
  let end = at;
  let length = 0;
  for (; length < limit; length++) {
    const header = headerAt(bytes, end);
    if (!header || header.kind !== kind || end + header.bytes > bytes.length) break;
    end += header.bytes;
  }
  return { length, end };
}
