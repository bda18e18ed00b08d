import { describe, expect, test } from "vitest";
import pygame from "../../../server/index.js";
import { mediaFolder, peakOf, pitchOf, roughnessOf, toneWav, wav } from "../../support/media.js";
import { useStudio } from "../../support/studio.js";
import { readRecords } from "./recorded/records.js";

const { mixer, sndarray, USEREVENT } = pygame;
const { clock, heard } = useStudio();
const folder = mediaFolder();
const tone = (seconds = 1) => new mixer.Sound(toneWav(440, seconds));
const levelAt = (ms, side = 0) => peakOf(heard(ms - 2, ms + 2, side));
const endCodes = () => pygame.event.get(USEREVENT).map(({ code }) => code);

function restart(...format) {
  mixer.quit();
  mixer.init(...format);
}

describe("the mixer's format", () => {
  test("is 22050 Hz, signed 16 bits and stereo by default, with stereo as a boolean", () => {
    expect(mixer.get_init()).toEqual([22_050, -16, true]);
  });

  test.each([
    [1, false],
    [2, true],
    [false, false],
    [true, true],
  ])("takes %s for stereo as %s", (stereo, expected) => {
    restart(11_025, 8, stereo);
    expect(mixer.get_init()).toEqual([11_025, 8, expected]);
  });

  test("comes from pre_init when pygame.init starts the mixer", () => {
    pygame.quit();
    mixer.pre_init(44_100, 16, 1, 512);
    pygame.init();
    mixer.pre_init();
    expect(mixer.get_init()).toEqual([44_100, 16, false]);
  });

  test.each([
    [11_025, 8, 1],
    [8000, -8, 2],
    [44_100, 16, 2],
    [48_000, -16, 1],
    [22_254, -16, 2],
    [192_000, -16, 2],
  ])("%i Hz, %i bits, %i channels plays a tone cleanly at its pitch", (...format) => {
    restart(...format);
    tone().play();
    const sound = heard(20, 900, 1);
    expect(pitchOf(sound, 48_000)).toBeCloseTo(440, 1);
    expect(peakOf(sound)).toBeCloseTo(0.5, 1);
    expect(roughnessOf(sound, 440, 48_000)).toBeLessThan(0.003);
  });

  test("is checked, and needed", () => {
    expect(() => mixer.init(22_050, 12)).toThrow(/mixer.init: the size must be 8 or 16/);
    expect(() => new mixer.Channel(8)).toThrow(/mixer.Channel: there is no channel 8/);
    mixer.quit();
    expect(() => tone()).toThrow(/mixer.Sound: mixer not initialized/);
  });
});

describe("what is heard", () => {
  test("starts on the sample of the call, and loops and queues join without a seam while the game is busy", () => {
    const sound = tone(0.1);
    clock.time = 33;
    sound.play(1).queue(sound);
    expect(peakOf(heard(0, 33))).toBeLessThan(0.01);
    expect(roughnessOf(heard(36, 332), 440, 48_000)).toBeLessThan(0.0005);
    expect([levelAt(37), levelAt(330), levelAt(340)]).toEqual([0.5, 0.5, 0].map((level) => expect.closeTo(level, 1)));
  });

  test("follows the sound's volume, the channel's, and panning", () => {
    const sound = tone();
    sound.set_volume(0.5);
    const channel = sound.play();
    channel.set_volume(1, 0);
    expect(levelAt(10)).toBeCloseTo(0.25, 2);
    expect(peakOf(heard(0, 100, 1))).toBe(0);
    channel.set_volume(0.4);
    expect(levelAt(150, 1)).toBeCloseTo(0.1, 2);
    expect(roughnessOf(heard(90, 150), 440, 48_000)).toBeLessThan(0.0005);
  });

  test("has the mean of two volumes on a mono mixer", () => {
    restart(22_050, -16, 1);
    tone().play().set_volume(1, 0);
    expect(levelAt(50, 1)).toBeCloseTo(0.25, 2);
  });

  test("fades in, and fades out to the end", () => {
    const channel = tone().play(-1, -1, 400);
    expect([levelAt(100), levelAt(508)]).toEqual([expect.closeTo(0.125, 2), expect.closeTo(0.5, 2)]);
    mixer.fadeout(400);
    expect(levelAt(712)).toBeCloseTo(0.25, 2);
    expect(channel.get_busy()).toBe(true);
    expect(levelAt(920)).toBeLessThan(0.001);
    expect(channel.get_busy()).toBe(false);
  });

  test("stops at maxtime", () => {
    tone().play(-1, 130);
    expect([levelAt(127), levelAt(137)]).toEqual([expect.closeTo(0.5, 1), expect.closeTo(0, 2)]);
  });

  test("resumes where it was paused", () => {
    new mixer.Sound(
      wav(
        Array.from({ length: 22_050 }, (_, at) => at),
        22_050,
        1,
      ),
    ).play();
    clock.time = 400;
    mixer.pause();
    expect(peakOf(heard(410, 5010))).toBe(0);
    mixer.unpause();
    expect(levelAt(5110)).toBeCloseTo((0.5 * 22_050) / 32_768, 2);
  });

  test("changes when samples are written, also while the sound plays", () => {
    const sound = tone();
    sound.play();
    expect(levelAt(100)).toBeCloseTo(0.5, 2);
    sndarray.samples(sound).data.fill(8192);
    expect(levelAt(200)).toBeCloseTo(0.25, 2);
  });
});

describe("queries", () => {
  test("get_busy counts channels, paused ones too, until the moment they end", () => {
    const sound = tone(0.5);
    const channel = sound.play();
    sound.play(1);
    channel.pause();
    clock.time = 999;
    expect([mixer.get_busy(), channel.get_busy(), sound.get_length()]).toEqual([2, true, 0.5]);
    clock.time = 1000;
    expect(mixer.get_busy()).toBe(1);
  });

  test("Sound.get_num_channels counts a finished channel until it plays something else", () => {
    const sound = tone(0.1);
    sound.play();
    sound.play();
    clock.time = 500;
    expect(sound.get_num_channels()).toBe(2);
    tone().play();
    expect(sound.get_num_channels()).toBe(1);
  });

  test("set_reserved returns nothing, and keeps Sound.play off the first channels", () => {
    expect(mixer.set_reserved(7)).toBeUndefined();
    const sound = tone();
    expect([sound.play(), sound.play()]).toEqual([expect.any(mixer.Channel), null]);
    expect(new mixer.Channel(7).get_sound()).toBe(sound);
  });

  test("a sound without samples ends at once, even if looped", () => {
    expect(new mixer.Sound(wav([])).play(-1).get_busy()).toBe(false);
  });
});

describe("as recorded from pygame", () => {
  const records = readRecords("sounds");

  test.each(records.filter(({ length }) => length))("get_length of $frames frames at $rate Hz on $mixer", (record) => {
    restart(...record.mixer);
    expect(new mixer.Sound(wav(new Int16Array(record.frames), record.rate, 1)).get_length()).toBeCloseTo(
      record.length,
      6,
    );
  });

  test.each(records.filter(({ fadeMs }) => fadeMs))("a fade-in's volume after $atMs ms", ({ fadeMs, atMs, volume }) => {
    tone().play(-1, -1, fadeMs);
    expect(Math.abs(levelAt(atMs) / 0.5 - volume)).toBeLessThan(0.01);
  });
});

describe("end events", () => {
  test("wake event.wait, once for the sound and once for the queued one", () => {
    const [channel, second] = [new mixer.Channel(3), tone(0.2)];
    channel.set_endevent(USEREVENT);
    channel.play(tone(0.1));
    channel.queue(second);
    pygame.event.clear();
    expect([pygame.event.wait().code, clock.time, channel.get_sound(), channel.get_queue()]).toEqual([
      3,
      100,
      second,
      null,
    ]);
    expect([pygame.event.wait().code, clock.time, channel.get_sound()]).toEqual([3, 300, null]);
  });

  test("come in the order of the endings after a long block, and once for a stop", () => {
    for (const [index, seconds] of [0.3, 0.1, 9].entries()) {
      new mixer.Channel(index).set_endevent(USEREVENT);
      tone(seconds).play();
    }
    clock.time = 2000;
    expect(endCodes()).toEqual([1, 0]);
    mixer.stop();
    mixer.stop();
    expect(endCodes()).toEqual([2]);
  });
});

describe("a bad file", () => {
  test.each([
    ["notes.wav", "just some text", /format is unknown \(it begins 6a 75 73 74/],
    ["empty.ogg", "", /it is empty/],
    ["song.mid", "MThd\0\0\0\x06", /as MIDI, it is cut short/],
    ["cut.wav", wav([1, 2]).subarray(0, 30), /as WAV, its "fmt" chunk is cut short/],
    ["cut.ogg", "OggS\0\x02", /as Ogg, it is cut short/],
    ["tag.mp3", "ID3\x03\0\0\0\0\0\0", /as MP3, it has no frames/],
    ["cut.xm", "Extended Module: x", /as XM, it is damaged/],
  ])("%s is refused by name and format, and what played goes on", (name, contents, cause) => {
    tone().play();
    const load = () => new mixer.Sound(folder.write(name, contents));
    expect(load).toThrow(pygame.error);
    expect(load).toThrow(new RegExp(`^mixer.Sound: cannot load ".*${name}": .*${cause.source}`));
    expect(levelAt(100)).toBeCloseTo(0.5, 2);
  });
});

describe("sndarray", () => {
  test.each([
    [8, [0, 128, 255]],
    [-8, [-128, 0, 127]],
    [16, [0, 32_768, 65_535]],
    [-16, [-32_768, 0, 32_767]],
  ])("gives samples of size %i in that format", (size, expected) => {
    restart(22_050, size, 1);
    const { shape, data } = sndarray.array(new mixer.Sound(wav([-32_768, 0, 32_767], 22_050, 1)));
    expect([shape, [...data]]).toEqual([[3], expected]);
  });

  test("make_sound takes nested arrays and strided ones, clips, and checks the shape", () => {
    const made = (array) => [...sndarray.array(sndarray.make_sound(array)).data];
    expect(
      made([
        [1, 2],
        [40_000, -40_000],
      ]),
    ).toEqual([1, 2, 32_767, -32_768]);
    expect(made({ data: Int16Array.of(1, 2, 3, 4), shape: [2, 2], stride: [1, 2] })).toEqual([1, 3, 2, 4]);
    expect(() => made([1, 2])).toThrow(/make_sound: a stereo mixer needs an array of frames x 2/);
  });
});
