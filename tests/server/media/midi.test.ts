import { join } from "node:path";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import pygame from "../../../server/index.js";
import { probe } from "../../../server/media/sound/formats.js";
import { readScore } from "../../../server/media/sound/midi/score.js";
import { chooseBanks } from "../../../server/media/sound/midi/sound-banks.js";
import { playlistOf } from "../../../server/media/sound/playlist.js";
import { decoded, played } from "../../support/decoding.js";
import { mediaFolder, peakOf, pitchOf, sideOf } from "../../support/media.js";
import { midi, sineBank } from "../../support/midi.js";
import { skipUnless } from "../../support/needs.js";

const RATE = 48_000;
const folder = mediaFolder();
const bank = folder.write("sine.sf2", sineBank(440));
const higherBank = folder.write("higher.sf2", sineBank(660));
/** A beat of silence, a beat of A, and a beat of the A above. */
const TUNE = "00 b0 5b 00  60 90 45 7f  60 45 00  00 51 7f  60 80 51 00";
const between = (sound: Float32Array, from: number, to: number) => sound.subarray(from * RATE, to * RATE);
const timesOf = (file: Buffer) => readScore(file).messages.map(({ seconds }) => Number(seconds.toFixed(6)));

describe("a score", () => {
  test("follows the tempo of another track, and running status", () => {
    const file = midi(["00 ff 03 02 48 69  60 ff 51 03 0f 42 40", TUNE]);
    expect([timesOf(file), readScore(file).tags]).toEqual([[0, 0.5, 1.5, 1.5, 2.5], { title: "Hi" }]);
  });

  test("may count in a film's frames, or play its tracks in turn", () => {
    expect(timesOf(midi(["64 c0 01"], { division: 0xe728 }))).toEqual([0.1]);
    expect(timesOf(midi(["60 c0 01", "60 c0 02"], { format: 2 }))).toEqual([0.5, 1]);
  });

  test("that was cut short gives what it has", () => {
    expect(timesOf(midi([TUNE, TUNE]).subarray(0, 32))).toEqual([0, 0.5]);
  });

  test("that is damaged is read in order, or refused with a reason", () => {
    const property = fc.property(fc.array(fc.tuple(fc.nat(80), fc.nat(255))), fc.nat(90), (changes, length) => {
      const file = midi([TUNE, TUNE]);
      for (const [at, value] of changes) file[at] = value;
      let times: number[] = [];
      try {
        times = timesOf(file.subarray(0, length));
      } catch (error) {
        expect(error.message).toMatch(/^its? /);
      }
      expect(times.filter(Number.isFinite).sort((a, b) => a - b)).toEqual(times);
    });
    fc.assert(property, { seed: 6, numRuns: 500 });
  });
});

describe("the synthesizer", () => {
  const wrapped = Buffer.concat([Buffer.from("RIFF\0\0\0\0RMIDdata\0\0\0\0"), midi([TUNE])]);

  test.each([
    ["MIDI", midi([TUNE])],
    ["RMID", wrapped],
  ])("plays the notes of %s on time, and lets them die away", async (_, file) => {
    const sound = sideOf(await decoded(await probe(file, [bank])), 0);
    expect(sound).toHaveLength(2.5 * RATE);
    expect(peakOf(between(sound, 0, 0.5))).toBeLessThan(0.0001);
    expect(peakOf(between(sound, 0.5, 0.52))).toBeGreaterThan(0.02);
    expect(pitchOf(between(sound, 0.6, 1), RATE)).toBeCloseTo(440, -1);
    expect(pitchOf(between(sound, 1.2, 1.5), RATE)).toBeCloseTo(880, -1);
    expect(peakOf(between(sound, 2.4, 2.5))).toBeLessThan(0.0001);
  });

  test("starts at a place with the controllers that were set before it", async () => {
    const recording = await probe(midi([`00 e0 7f 7f ${TUNE}`]), [bank]);
    expect(pitchOf(sideOf(await decoded(recording, RATE, RATE / 4), 0), RATE)).toBeCloseTo(988, -1);
  });

  test("repeats without a gap, and the last note rings over the seam", async () => {
    const { playlist, seconds } = playlistOf(await probe(midi([TUNE]), [bank]), 0, 2);
    const sound = await played(playlist, seconds);
    expect(seconds).toBe(4);
    expect(peakOf(between(sound, 1.5, 1.51))).toBeGreaterThan(0.02);
    expect(peakOf(between(sound, 1.9, 2))).toBeLessThan(0.0001);
    expect(peakOf(between(sound, 2, 2.02))).toBeGreaterThan(0.02);
  });

  test("says so if a bank is damaged", async () => {
    const recording = await probe(midi([TUNE]), [folder.write("cut.sf2", sineBank(440).subarray(0, 200))]);
    await expect(decoded(recording)).rejects.toThrow(/the sound bank .*cut.sf2 cannot be read/);
  });
});

describe("the sound bank", () => {
  afterEach(() => {
    vi.unstubAllEnvs();
    pygame.mixer.set_soundfont();
    pygame.quit();
  });
  function pitchHeard(): number {
    pygame.mixer.init(RATE, 32, 1);
    return pitchOf(between(pygame.sndarray.array(new pygame.Sound(midi([TUNE]))).data, 0.6, 1), RATE);
  }

  test("is the game's, or else the operator's, or else the last of SDL's", () => {
    vi.stubEnv("SDL_SOUNDFONTS", `/no/such.sf2;${bank};${higherBank}`);
    expect(pitchHeard()).toBeCloseTo(660, -1);
    vi.stubEnv("BLITCAST_SOUNDFONT", bank);
    expect(pitchHeard()).toBeCloseTo(440, -1);
    pygame.mixer.set_soundfont(higherBank);
    expect([pitchHeard(), pygame.mixer.get_soundfont()]).toEqual([expect.closeTo(660, -1), higherBank]);
  });

  test("is found among the game's, whatever its letter case, unless all are missing", () => {
    pygame.mixer.set_soundfont(`${join(folder.path, "HIGHER.sf2")};/no/such.sf2`);
    expect(pitchHeard()).toBeCloseTo(660, -1);
    pygame.mixer.set_soundfont("/no/such.sf2");
    expect(pitchHeard).toThrow("the sound bank /no/such.sf2 does not exist");
  });

  test("is the default one of the first folder that has any, and with none the error says what to install", () => {
    const empty = join(folder.path, "none");
    expect(() => chooseBanks([], [empty])).toThrow(/apt-get install timgm6mb-soundfont.*--soundfont/);
    const preferred = folder.write("default-GM.sf2", Buffer.concat([sineBank(440), Buffer.alloc(9000)]));
    expect(chooseBanks([], [empty, folder.path])).toEqual([preferred]);
    expect(() => chooseBanks([folder.write("notes.sf2", "text")])).toThrow(/notes.sf2 is not an SF2, SF3 or DLS file/);
  });

  const installed = (() => {
    try {
      return chooseBanks([]);
    } catch {
      return null;
    }
  })();
  test.skipIf(skipUnless(installed, "No sound bank was found. On Debian: apt-get install timgm6mb-soundfont"))(
    "of the system plays",
    async () => {
      expect(peakOf(await decoded(await probe(midi([TUNE]))))).toBeGreaterThan(0.02);
    },
  );
});
