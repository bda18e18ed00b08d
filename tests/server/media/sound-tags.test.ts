import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { probe } from "../../../server/media/sound/formats.js";
import { playlistOf } from "../../../server/media/sound/playlist.js";
import { readComments } from "../../../server/media/sound/tags/comments.js";
import { taggedLoop, tagsOf } from "../../../server/media/sound/tags/tags.js";
import { decoded, played } from "../../support/decoding.js";
import { id3, joined, largestDifference, mediaFolder, sideOf, sweep, toneWav } from "../../support/media.js";
import { lacks } from "../../support/needs.js";

const folder = mediaFolder();
const metadata = (fields: string[]) => fields.flatMap((field) => ["-metadata", field]);

test.each([
  ["LOOPSTART=100 LOOPLENGTH=50", [100, 150]],
  ["LOOPSTART=100 LOOPEND=150", [100, 150]],
  ["loop_start=100 Loop-End=150", [100, 150]],
  ["LOOP_LENGTH=50", [0, 50]],
  ["LOOPSTART=100", [100, 9_000_000]],
  ["LOOPSTART=100 LOOPEND=0", [100, 9_000_000]],
  ["LOOPSTART=100 LOOPLENGTH=99999999", [100, 9_000_000]],
  ["LOOPSTART=1.5 LOOPEND=1:02.25", [1500, 62_250]],
  ["LOOPSTART=0:01 LOOPLENGTH=01:00:00.5", [1000, 3_601_500]],
  ["LOOPSTART=200 LOOPEND=100", undefined],
  ["LOOPSTART=soon", undefined],
])("the tags %s at 1000 Hz give the loop %j", (text, expected) => {
  const tags = tagsOf(text.split(" ").map((field) => field.split("=")));
  const loop = taggedLoop({ tags, rate: 1000, frames: 9_000_000 });
  expect(loop && [loop.start, loop.end]).toEqual(expected);
});

describe.skipIf(lacks("ffmpeg"))("a tagged file", () => {
  // A short loop is kept, and a long one is decoded anew each time.
  test.each(
    ["ogg", "opus", "flac", "mp3"].flatMap((type) => [
      [type, 10_007],
      [type, 100_003],
    ]),
  )("%s plays its intro once, and repeats %i frames with not one lost or doubled", async (type, length) => {
    const tags = metadata(["LOOPSTART=60001", `LOOPLENGTH=${length}`]);
    const recording = await probe(folder.encode(`loop.${type}`, sweep(3.5, 48_000), tags));
    const whole = sideOf(await decoded(recording), 0);
    const loop = whole.subarray(60_001, 60_001 + length);
    const expected = joined([whole.subarray(0, 60_001), loop, loop, whole.subarray(60_001)]);
    const { playlist, seconds } = playlistOf(recording, 0, 3);
    expect(seconds * 48_000).toBeCloseTo(expected.length, 3);
    expect(largestDifference(await played(playlist, seconds), expected)).toBeLessThan(0.0005);
  });

  test.each([
    ["ogg"],
    ["opus"],
    ["flac"],
    ["oga"],
    ["mp3"],
    ["mp3", "-id3v2_version", "3"],
    ["wav"],
    ["aiff", "-write_id3v2", "1"],
  ])("%s tells its title, artist, album and copyright", async (type, ...options) => {
    const tags = { title: "Thème = 1", artist: "作曲家", album: "Levels", copyright: "Free" };
    const fields = metadata(Object.entries(tags).map((field) => field.join("=")));
    expect((await probe(folder.encode(`tagged.${type}`, sweep(0.1), fields, options))).tags).toEqual(tags);
  });
});

test("an old ID3 tag fills in what a new one lacks", async () => {
  const old = Buffer.from(`TAG${"Old".padEnd(30)}${"Café".padEnd(95, "\0")}`, "latin1");
  const { tags } = await probe(Buffer.concat([id3({ TIT2: "New" }), toneWav(440, 0.1), old]));
  expect(tags).toEqual({ title: "New", artist: "Café" });
});

test("a WAV file's sampler loop is its loop", async () => {
  const sampler = Buffer.from("smpl\x3c".padEnd(68, "\0"));
  sampler.writeUInt32LE(1, 36);
  sampler.writeUInt32LE(100, 52);
  sampler.writeUInt32LE(199, 56);
  expect((await probe(Buffer.concat([toneWav(440, 0.1), sampler]))).loop).toEqual({ start: 100, end: 200 });
});

test("no damage to a tag keeps a sound from loading", async () => {
  const property = fc.asyncProperty(
    fc.array(fc.tuple(fc.integer({ min: 3, max: 70 }), fc.nat(255))),
    async (changes) => {
      const tag = id3({ TIT2: "Title", "TXXX:LOOPSTART": "5" });
      for (const [at, value] of changes) if (at < 6 || at > 9) tag[at] = value & (at === 5 ? 0xef : 0xff);
      expect((await probe(Buffer.concat([tag, toneWav(440, 0.1)]))).frames).toBe(2205);
      expect(readComments(tag.subarray(changes.length))).toBeTypeOf("object");
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 100 });
});
