// The same tiny song in four tracker formats: two patterns of 64 rows, a square wave, and then the same an octave up.

/** 64 rows of 6 ticks, at 50 ticks a second. */
export const PATTERN_SECONDS = 7.68;
/** The sample's 32 points, played at the trackers' usual rate of about 8,300 a second. */
export const LOW_HERTZ = 260;

const SQUARE = Int8Array.from({ length: 32 }, (_, at) => (at < 16 ? 100 : -100));
const u16 = (...values: number[]) => values.flatMap((value) => [value & 255, value >> 8]);
const u32 = (...values: number[]) => values.flatMap((value) => u16(value & 0xffff, value >>> 16));

function file(size: number, parts: Record<number, string | ArrayLike<number>>): Buffer {
  const bytes = Buffer.alloc(size);
  for (const [at, part] of Object.entries(parts)) {
    bytes.set(typeof part === "string" ? Buffer.from(part, "latin1") : part, Number(at));
  }
  return bytes;
}

function mod(): Buffer {
  const note = (period: number) => [period >> 8, period & 255, 0x10, 0];
  return file(3164, {
    42: [0, 16, 0, 64, 0, 0, 0, 16],
    950: [2, 127, 0, 1],
    1080: "M.K.",
    1084: note(428),
    2108: note(214),
    3132: SQUARE,
  });
}

function xm(): Buffer {
  const pattern = (note: number) => [...u32(9), 0, ...u16(64, 66), 0x83, note, 1, ...Array(63).fill(0x80)];
  return file(821, {
    0: "Extended Module: ",
    37: "\x1a",
    58: [...u16(0x104), ...u32(276), ...u16(2, 0, 1, 2, 1, 1, 6, 125), 0, 1],
    336: [...pattern(49), ...pattern(61), ...u32(263)],
    513: [...u16(1), ...u32(40)],
    749: [...u32(32, 0, 32), 64, 0, 1, 128],
    789: SQUARE.map((level, at) => level - (SQUARE[at - 1] ?? 0)),
  });
}

function s3m(): Buffer {
  const pattern = (note: number) => [...u16(69), 0x20, note, 1];
  return file(384, {
    28: [0x1a, 16, 0, 0, ...u16(2, 1, 2, 0, 0x1320, 1)],
    44: "SCRM",
    48: [64, 6, 125, 0x30],
    64: [0, ...Array(31).fill(255), 0, 1, ...u16(7, 12, 17)],
    112: [1],
    126: [...u16(22), ...u32(32, 0, 32), 64, 0, 0, 1, ...u32(8363)],
    188: "SCRS",
    192: pattern(0x40),
    272: pattern(0x50),
    352: SQUARE,
  });
}

function it(): Buffer {
  const pattern = (note: number) => [...u16(68, 64, 0, 0), 0x81, 3, note, 1];
  return file(480, {
    0: "IMPM",
    32: [...u16(2, 0, 1, 2, 0x214, 0x214, 9, 0), 128, 48, 6, 125, 128],
    64: [...Array(64).fill(32), ...Array(64).fill(64), 0, 1, ...u32(208, 288, 368)],
    208: "IMPS",
    225: [64, 0x11, 64],
    254: [1, 32, ...u32(32, 0, 32, 8363, 0, 0, 448)],
    288: pattern(60),
    368: pattern(72),
    448: SQUARE,
  });
}

export const MODULES = { mod: mod(), xm: xm(), s3m: s3m(), it: it() };
