// Files that are joined, cut, or have something in front.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { probe } from "../../../server/media/sound/formats.js";
import { decoded } from "../../support/decoding.js";
import {
  ffmpeg,
  id3,
  joined,
  largestDifference,
  mediaFolder,
  peakOf,
  pitchOf,
  sideOf,
  sweep,
  toneWav,
  wav,
} from "../../support/media.js";
import { lacks } from "../../support/needs.js";

const folder = mediaFolder();
const latin = (text: string) => Buffer.from(text, "latin1");
const soundOf = async (...pieces: Uint8Array[]) => decoded(await probe(Buffer.concat(pieces)));
const noise = (length: number) =>
  Buffer.from(fc.sample(fc.nat(255), { seed: length, numRuns: length, unbiased: true }));

function expectSame(sound: Float32Array, expected: Float32Array): void {
  expect(sound.length).toBe(expected.length);
  expect(largestDifference(sound, expected)).toBeLessThan(0.0005);
}

const OPTIONS = {
  "a.ogg": "-c:a libvorbis -page_duration 100000",
  "a.opus": "-c:a libopus -page_duration 100000",
  "a.oga": "-c:a flac -sample_fmt s16 -page_duration 100000",
  "a.flac": "-sample_fmt s16",
  "a.mp3": "-q:a 6",
  "bare.mp3": "-b:a 96k -write_xing 0 -id3v2_version 0",
  "a.wav": "-c:a pcm_s16le",
  "a.aiff": "-c:a pcm_s16be",
};
const NAMES = Object.keys(OPTIONS);
const JUNK = {
  nothing: Buffer.alloc(0),
  zeros: Buffer.alloc(5001),
  noise: noise(40_000),
  "an ID3 tag that holds a sound": id3({ TIT2: "x" }, toneWav(440, 0.1)),
  "an old ID3 tag": latin("TAGtitle".padEnd(128, "\0")),
  "an APE tag": latin("APETAGEX\xd0\x07\0\0".padEnd(64, "\0")),
};

describe.skipIf(lacks("ffmpeg"))("a sound file", () => {
  const file = (name: string) => readFileSync(join(folder.path, name));
  const alone: Record<string, Float32Array> = {};
  beforeAll(async () => {
    ffmpeg(
      sweep(1, 48_000),
      ...Object.entries(OPTIONS).flatMap(([name, options]) => [options, [join(folder.path, name)]]),
    );
    for (const name of NAMES) alone[name] = await soundOf(file(name));
  });

  test.each(NAMES)("%s plays the same with tags or junk before and after it", async (name) => {
    for (const junk of Object.values(JUNK)) expectSame(await soundOf(junk, file(name), junk, latin("\0")), alone[name]);
  });

  test.each(NAMES.filter((name) => name !== "bare.mp3"))("%s joined to itself plays twice", async (name) => {
    for (const junk of Object.values(JUNK)) {
      expectSame(await soundOf(file(name), junk, file(name)), joined([alone[name], alone[name]]));
    }
  });

  test.each(["a.ogg", "a.mp3"])(
    "%s is the same from a decoder that has had other files, or is wanted twice",
    async (name) => {
      const other = readFileSync(folder.encode(`other${name}`, "-f lavfi -i sine=700:d=5:r=22050"));
      expect(pitchOf(sideOf(await soundOf(other), 0), 22_050)).toBeCloseTo(700, -1);
      await soundOf(Buffer.concat([other.subarray(0, -900), noise(900)]));
      const recording = await probe(file(name));
      for (const sound of await Promise.all([decoded(recording), decoded(recording), decoded(recording)]))
        expect(largestDifference(sound, alone[name])).toBe(0);
    },
  );

  test("a FLAC stream that has lost its beginning plays from its next block", async () => {
    const [whole, sound] = [file("a.flac"), alone["a.flac"]];
    const property = fc.asyncProperty(fc.integer({ min: 1, max: whole.length >> 1 }), async (cut) => {
      const rest = await soundOf(whole.subarray(cut));
      expect(rest.length).toBeGreaterThan(sound.length / 4);
      expectSame(rest, sound.subarray(-rest.length));
    });
    await fc.assert(property, { seed: 3, numRuns: 12 });
  });

  test("an Ogg stream that has lost its beginning is refused with that reason", async () => {
    await expect(soundOf(file("a.ogg").subarray(500))).rejects.toThrow(/as Ogg, it has lost its beginning/);
  });

  test("any files, joined with any junk, play in turn, also from any place", async () => {
    const piece = fc.tuple(
      fc.constantFrom(...Object.values(JUNK)),
      fc.constantFrom(...NAMES.filter((name) => name !== "bare.mp3")),
    );
    const property = fc.asyncProperty(
      fc.array(piece, { minLength: 2, maxLength: 3 }),
      fc.nat(90_000),
      async (pieces, from) => {
        const recording = await probe(Buffer.concat(pieces.flatMap(([junk, name]) => [junk, file(name)])));
        expectSame(await decoded(recording, from), joined(pieces.map(([, name]) => alone[name])).subarray(2 * from));
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });

  test.each(["ogg", "mp3", "flac"])("%s streams of differing rates and channels keep their pitches", async (type) => {
    const streams = [
      [440, 22_050, 1],
      [660, 44_100, 2],
      [880, 32_000, type === "mp3" ? 1 : 6],
    ].map(([hertz, rate, channels]) =>
      readFileSync(folder.encode(`part.${type}`, `-f lavfi -i sine=${hertz}:d=0.5:r=${rate} -ac ${channels}`)),
    );
    const recording = await probe(Buffer.concat(streams));
    expect([recording.rate, recording.frames]).toEqual([44_100, 66_150]);
    for (const [index, hertz] of [440, 660, 880].entries()) {
      expect(pitchOf(sideOf(await decoded(recording, 22_050 * index + 2000, 18_000), 0), 44_100)).toBeCloseTo(hertz, 0);
    }
  });

  test.each(NAMES)("%s cut anywhere gives what it has, and what was joined to it", async (name) => {
    const whole = file(name);
    const property = fc.asyncProperty(fc.integer({ min: 50, max: 98 }), async (percent) => {
      const cut = whole.subarray(0, Math.floor((whole.length * percent) / 100));
      const sound = await soundOf(cut);
      expect(sound.length / alone[name].length).toBeGreaterThan(1.8 * (percent / 100) - 0.9);
      expectSame(sound, alone[name].subarray(0, sound.length));
      if (name === "bare.mp3") return;
      const both = await soundOf(cut, whole);
      expectSame(both.subarray(-alone[name].length), alone[name]);
      // An MP3 frame that was cut may be made whole by the tag after it.
      expect(Math.abs(both.length - sound.length - alone[name].length)).toBeLessThanOrEqual(
        name === "a.mp3" ? 2304 : 0,
      );
    });
    await fc.assert(property, { seed: 2, numRuns: 8 });
  });

  test("an MP3 that starts in the middle of a frame plays the rest, in time", async () => {
    const property = fc.asyncProperty(fc.integer({ min: 1, max: 5000 }), async (lost) => {
      const sound = await soundOf(file("bare.mp3").subarray(lost));
      expect(sound.length).toBe(alone["bare.mp3"].length - 2 * 1152 * Math.ceil(lost / 288));
      expectSame(sound.subarray(12_000), alone["bare.mp3"].subarray(12_000 - sound.length));
    });
    await fc.assert(property, { seed: 3, numRuns: 10 });
  });

  test("junk between two frames of an MP3 is not heard, and bare MP3s join", async () => {
    const bare = file("bare.mp3");
    expectSame(await soundOf(bare.subarray(0, 2880), JUNK.noise, bare.subarray(2880)), alone["bare.mp3"]);
    expect(await soundOf(bare, JUNK["an old ID3 tag"], bare)).toHaveLength(2 * alone["bare.mp3"].length);
  });

  test.each(["a.ogg", "a.opus", "a.oga"])("%s recorded from the middle has the length that is left", async (name) => {
    const whole = file(name);
    const pages = [...whole.toString("latin1").matchAll(/OggS/g)].map(({ index }) => index);
    const sound = await soundOf(whole.subarray(0, pages[2]), whole.subarray(pages[Math.ceil(pages.length / 2) + 1]));
    expect(sound.length / alone[name].length).toBeCloseTo(0.5, 0);
    expectSame(sound.subarray(-10_000), alone[name].subarray(-10_000));
  });

  test("an ID3 tag that claims too much hides nothing", async () => {
    for (const size of ["\0\0\0\x20", "\x7f\x7f\x7f\x7f"]) {
      expectSame(await soundOf(latin(`ID3\x03\0\0${size}`), file("a.ogg")), alone["a.ogg"]);
    }
  });

  test("the sound of an Ogg file with pictures is found", async () => {
    const film = folder.encode("film.ogv", "-f lavfi -i color=s=16x16:d=1", sweep(1, 48_000), "-c:a libvorbis");
    expectSame(await decoded(await probe(film)), alone["a.ogg"]);
  });

  test.each(["ogg", "opus", "flac"])("surround in %s is folded down with its sides kept", async (type) => {
    const path = folder.encode(`six.${type}`, "-f lavfi -i aevalsrc=0|0|0|0|0|0.5*sin(2000*t):c=5.1:d=0.3");
    const sound = await decoded(await probe(path));
    expect(peakOf(sideOf(sound, 0))).toBeLessThan(0.01);
    expect(peakOf(sideOf(sound, 1))).toBeCloseTo(0.15, 1);
  });

  test("what only ffmpeg reads may have junk in front too", async () => {
    const path = folder.encode("rare.wav", sweep(0.3), "-c:a adpcm_yamaha");
    expectSame(await soundOf(JUNK.zeros, readFileSync(path)), await soundOf(readFileSync(path)));
  });
});

describe("a WAV file", () => {
  const samples = Array.from({ length: 2000 }, (_, at) => ((at * 37) % 1000) - 500);
  const levels = Float32Array.from(samples, (sample) => sample / 32_768);
  const list = latin("LIST\x0e\0\0\0INFOINAM\x02\0\0\0x\0");

  test.each([
    ["no lengths", 0, 0],
    ["the lengths of an empty file", 36, 0],
    ["endless lengths", 2 ** 32 - 1, 2 ** 32 - 1],
    ["too long a sound", 4036, 9000],
    ["too short a sound", 4036, 1000],
    ["too short a file", 100, 4000],
  ])("that states %s plays all its sound, and not the tags after it", async (_, fileBytes, soundBytes) => {
    const file = wav(samples);
    file.writeUInt32LE(fileBytes, 4);
    file.writeUInt32LE(soundBytes, 40);
    expect(await soundOf(file)).toEqual(levels);
    expect(await soundOf(file, list)).toEqual(levels);
  });

  test.each([
    ["lacks its padding", "note\x01\0\0\0x"],
    ["claims too much", "note\xff\xff\0\0xx"],
    ["claims too little", "note\x02\0\0\0\x01\x02\x03\x04\x05\x06"],
  ])("plays though a chunk before the sound %s", async (_, chunk) => {
    const file = wav(samples);
    expect(await soundOf(file.subarray(0, 36), latin(chunk), file.subarray(36))).toEqual(levels);
  });
});

test("bytes that hold no sound are refused", async () => {
  for (const length of [10, 1000, 100_000]) await expect(probe(noise(length))).rejects.toThrow("its format is unknown");
});
