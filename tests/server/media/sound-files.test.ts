import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { load, timeOfOrder } from "../../../server/media/sound/file-service.js";
import { probe } from "../../../server/media/sound/formats.js";
import { decoded, played } from "../../support/decoding.js";
import * as media from "../../support/media.js";
import { LOW_HERTZ, MODULES, PATTERN_SECONDS } from "../../support/modules.js";
import { lacks } from "../../support/needs.js";

const { largestDifference, peakOf, pitchOf, ffmpeg, roughnessOf, sideOf, sweep, toneWav, wav } = media;
const folder = media.mediaFolder();

// Name, channels, ffmpeg's options, and the difference allowed in 16-bit steps.
const FILES = [
  ["u8.wav", 1, "-c:a pcm_u8", 0],
  ["s16.wav", 2, "-c:a pcm_s16le", 0],
  ["s24.wav", 2, "-c:a pcm_s24le", 0],
  ["s32.wav", 1, "-c:a pcm_s32le", 0],
  ["f32.wav", 2, "-c:a pcm_f32le", 0],
  ["f64.wav", 2, "-c:a pcm_f64le", 0],
  ["mulaw.wav", 2, "-c:a pcm_mulaw", 0],
  ["alaw.wav", 1, "-c:a pcm_alaw", 0],
  ["ima.wav", 2, "-c:a adpcm_ima_wav", 0],
  ["ms.wav", 2, "-c:a adpcm_ms", 0],
  ["s8.aiff", 1, "-c:a pcm_s8", 0],
  ["s24.aiff", 2, "-c:a pcm_s24be", 0],
  ["sowt.aiff", 2, "-c:a pcm_s16le", 0],
  ["float.aiff", 2, "-c:a pcm_f32be", 0],
  ["mulaw.aiff", 1, "-c:a pcm_mulaw", 0],
  ["stereo.ogg", 2, "-c:a libvorbis -page_duration 200000", 1],
  ["mono.ogg", 1, "-c:a libvorbis -ar 11025", 1],
  ["variable.mp3", 2, "-q:a 6", 1],
  ["bare.mp3", 1, "-ar 11025 -b:a 16k -write_xing 0 -id3v2_version 0", 1],
  ["layer2.mp2", 2, "-c:a mp2", 4],
  ["lossless.flac", 1, "-sample_fmt s16", 0],
  ["deep.flac", 2, "-sample_fmt s32 -frame_size 1000", 0.01],
  ["flac.oga", 2, "-c:a flac -sample_fmt s16 -page_duration 200000", 0],
  ["stereo.opus", 2, "-c:a libopus", 8],
  ["mono.opus", 1, "-c:a libopus -frame_duration 60", 8],
  ["mp3.wav", 2, "-c:a libmp3lame", 1],
] as const;

describe.skipIf(lacks("ffmpeg"))("decoding", () => {
  const pathOf = (name) => join(folder.path, name);
  const toStereo = (channels) => (channels === 1 ? "pan=stereo|c0=c0|c1=c0" : "anull");
  beforeAll(() => {
    ffmpeg(sweep(4), ...FILES.flatMap(([name, channels, options]) => [`-ac ${channels} ${options}`, [pathOf(name)]]));
    ffmpeg(
      ...FILES.flatMap(([name]) => ["-i", [pathOf(name)]]),
      ...FILES.flatMap(([name, channels], index) => [
        `-map ${index} -af ${toStereo(channels)} -f f32le`,
        [pathOf(`${name}.raw`)],
      ]),
    );
  });

  test.each(FILES)(
    "%s agrees with ffmpeg, from the start and after a seek",
    async (name, _channels, _options, steps) => {
      const expected = new Float32Array(Uint8Array.from(readFileSync(pathOf(`${name}.raw`))).buffer);
      const recording = await probe(pathOf(name));
      expect(recording.frames).toBe(expected.length / 2);
      expect(largestDifference(await decoded(recording), expected) * 32_768).toBeLessThanOrEqual(steps);
      const from = Math.round(3.31 * recording.rate);
      const afterSeek = await decoded(recording, from, 3000);
      expect(largestDifference(afterSeek, expected.subarray(2 * from)) * 32_768).toBeLessThanOrEqual(steps);
    },
  );

  test.each(Object.entries(MODULES))("a %s module plays its notes, and starts at an order", async (_, bytes) => {
    const recording = await probe(bytes);
    expect(recording.frames / recording.rate).toBeCloseTo(2 * PATTERN_SECONDS, 1);
    const second = await timeOfOrder(recording, 1);
    expect(second).toBeCloseTo(PATTERN_SECONDS, 2);
    const pitchAt = async (seconds) =>
      pitchOf(
        sideOf(await decoded(recording, Math.round(seconds * recording.rate), 12_000), 0).subarray(1000),
        recording.rate,
      );
    expect((await pitchAt(0)) / LOW_HERTZ).toBeCloseTo(1, 1);
    expect((await pitchAt(second)) / LOW_HERTZ).toBeCloseTo(2, 1);
  });

  test("MS ADPCM agrees with ffmpeg for every predictor, though ffmpeg writes only the first", async () => {
    const bytes = readFileSync(pathOf("ms.wav"));
    const { offset, blockBytes } = (await probe(bytes)).layout;
    for (let at = offset, block = 0; at < bytes.length; at += blockBytes) bytes[at] = block++ % 7;
    const expected = ffmpeg("-i", [folder.write("predictors.wav", bytes)], "-f f32le -");
    expect(Buffer.from((await decoded(await probe(bytes))).buffer).equals(expected)).toBe(true);
  });

  test("a WAV file with an odd-sized chunk, or cut short, gives the samples that it has", async () => {
    const plain = wav([1000, -1000, 2000, -2000, 3000, -3000]);
    const tagged = Buffer.concat([
      plain.subarray(0, 36),
      Buffer.from("note\x01\0\0\0x\0", "latin1"),
      plain.subarray(36, -3),
    ]);
    expect([...(await decoded(await probe(tagged)))].map((level) => level * 32_768)).toEqual([
      1000, -1000, 2000, -2000,
    ]);
  });

  test("an Ogg file whose code books are damaged is refused, not played as silence", async () => {
    const bytes = readFileSync(pathOf("mono.ogg"));
    const setup = bytes.indexOf("\x05vorbis");
    await expect(probe(bytes.fill(7, setup + 8, setup + 200))).rejects.toThrow(/^as Ogg, /);
  });

  test("damaged files decode to their stated length or are refused with a reason", async () => {
    const originals = [
      "ms.wav",
      "s24.wav",
      "sowt.aiff",
      "mono.ogg",
      "variable.mp3",
      "lossless.flac",
      "flac.oga",
      "mono.opus",
    ].map((name) => readFileSync(pathOf(name)));
    const edits = fc.array(fc.tuple(fc.oneof(fc.nat(80), fc.nat(4000)), fc.nat(255)), { maxLength: 4 });
    const property = fc.asyncProperty(
      fc.constantFrom(...originals),
      edits,
      fc.nat(20_000),
      async (file, changes, length) => {
        const bytes = Uint8Array.from(file.subarray(0, length));
        for (const [at, value] of changes) bytes[at] = value;
        const recording = await probe(bytes).catch(
          (error) => void expect(error.message).toMatch(/^(as \w+, |its format|it is empty)/),
        );
        const frames = Math.min(recording?.frames ?? 0, 10_000);
        if (recording) expect(await decoded(recording, 0, frames)).toHaveLength(2 * frames);
      },
    );
    await fc.assert(property, { seed: 5, numRuns: 120 });
  });
});

describe("resampling", () => {
  const levels = async (file, rate) =>
    Float32Array.from(
      (await load(await probe(file), { rate, size: -16, channels: 1 })).samples,
      (sample) => sample / 32_768,
    );

  test.each([8000, 11_025, 44_100, 48_000])("a tone at %i Hz keeps its length, phase and purity", async (rate) => {
    const converted = await levels(toneWav(1000, 1, rate), 22_050);
    expect(converted).toHaveLength(22_050);
    expect(
      largestDifference(converted.subarray(500, -500), media.sine(1000, 1, 22_050, 0.5).subarray(500)),
    ).toBeLessThan(0.0002);
  });

  test("any two rates, odd or extreme, give the tone that should be", async () => {
    const rates = fc.oneof(fc.constantFrom(1000, 384_000), fc.integer({ min: 1000, max: 100_000 }));
    const property = fc.asyncProperty(rates, rates, async (from, to) => {
      const converted = await levels(toneWav(300, 0.3, from), to);
      const [start, end] = [Math.round(0.1 * to), Math.round(0.2 * to)];
      expect(
        largestDifference(converted.subarray(start, end), media.sine(300, 0.3, to, 0.5).subarray(start)),
      ).toBeLessThan(0.0002);
    });
    await fc.assert(property, {
      seed: 3,
      numRuns: 20,
      examples: [
        [1000, 384_000],
        [384_000, 1000],
      ],
    });
  });

  test("a tone too high for the new rate is removed, not folded down", async () => {
    expect(peakOf((await levels(toneWav(15_000, 1, 44_100), 22_050)).subarray(500, -500))).toBeLessThan(0.0002);
  });
});

describe("a stream", () => {
  test.skipIf(lacks("ffmpeg")).each([
    ["ogg", 0.5],
    ["mp3", 0.5],
    ["wav", 2.5],
  ])("loops %s of %f s without a gap", async (type, seconds) => {
    const recording = await probe(
      folder.encode(`loop.${type}`, "-i", [folder.write("tone.wav", toneWav(440, seconds, 44_100))]),
    );
    const whole = { recording, start: 0, seconds };
    const sound = await played(
      { excerpts: [{ recording, start: 0.25, seconds: seconds - 0.25 }], repeat: whole },
      3 * seconds,
    );
    expect(pitchOf(sound, 44_100)).toBeCloseTo(440, 1);
    expect(roughnessOf(sound, 440, 44_100)).toBeLessThan(0.05);
  });

  test("joins recordings of different rates", async () => {
    const excerpts = [];
    for (const rate of [44_100, 16_000])
      excerpts.push({ recording: await probe(toneWav(440, 0.5, rate)), start: 0, seconds: 0.5 });
    expect(pitchOf(await played({ excerpts, repeat: null }, 1), 44_100)).toBeCloseTo(440, 0);
  });
});

test("any levels become the nearest samples of each size, clipped", async () => {
  const levels = fc.array(fc.integer({ min: -200_000, max: 200_000 }), { minLength: 1, maxLength: 40 });
  const property = fc.asyncProperty(levels, fc.constantFrom(8, -8, 16, -16), async (steps, size) => {
    const floats = Float32Array.from(steps, (step) => step / 2 ** 17);
    const layout = { codec: "pcm", offset: 0, channels: 1, sampleBytes: 4, kind: "float", littleEndian: true };
    const recording = { source: new Uint8Array(floats.buffer), rate: 8000, frames: floats.length, layout };
    const scale = 2 ** (Math.abs(size) - 1);
    const nearest = (level) =>
      Math.max(-scale, Math.min(scale - 1, Math.round(level * scale))) + (size > 0 ? scale : 0);
    expect([...(await load(recording, { rate: 8000, size, channels: 1 })).samples]).toEqual([...floats].map(nearest));
  });
  await fc.assert(property, { seed: 7 });
});
