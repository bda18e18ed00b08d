import { delimiter, join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import pygame from "../../../server/index.js";
import { decode } from "../../../server/media/sound/formats.js";
import { mediaFolder, toneWav } from "../../support/media.js";
import { writeFiles } from "../../support/server.js";
import { useStudio } from "../../support/studio.js";

const { cdrom } = pygame;
const { clock, playlists } = useStudio();
const folder = mediaFolder();
const second = toneWav(440, 1, 8000);
writeFiles(folder.path, {
  "album/10 last.wav": toneWav(440, 3, 8000),
  "album/2 middle.WAV": toneWav(440, 2),
  "album/1 first.wav": second,
  "album/cover.jpg": "not sound",
  "Café – live.wav": second,
  "Песня.wav": second,
  "renamed.ogg": second,
});
afterEach(() => vi.unstubAllEnvs());

function drive(...names) {
  vi.stubEnv("BLITCAST_CD", names.map((name) => join(folder.path, name)).join(delimiter));
  cdrom.quit();
  cdrom.init();
  return new cdrom.CD(0);
}

function inserted(name, contents?) {
  if (contents) folder.write(name, contents);
  const cd = drive(name);
  cd.init();
  return cd;
}

describe("a drive", () => {
  test("does not exist unless it is named", () => {
    expect([cdrom.get_init(), cdrom.get_count()]).toEqual([true, 0]);
    expect(() => new cdrom.CD(0)).toThrow(/cdrom.CD: there is no drive 0/);
  });

  test("has a name and an id before init, and shares its state between objects", () => {
    const cd = drive("album", "other.cue");
    expect([cdrom.get_count(), cd.get_name(), cd.get_id(), cd.get_init()]).toEqual([2, "album", 0, false]);
    expect(() => cd.get_numtracks()).toThrow(/CD.get_numtracks: the CD is not initialized/);
    new cdrom.CD(0).init();
    expect(cd.get_all()).toEqual([
      [true, 0, 1, 1],
      [true, 1, 3, 2],
      [true, 3, 6, 3],
    ]);
    expect([cd.get_track_start(2), cd.get_track_length(2), cd.get_track_audio(2)]).toEqual([3, 3, true]);
  });

  test("plays a track, a part of one, or on to the end of the disc", () => {
    const cd = inserted("album");
    const played = (...args) =>
      cd.play(...args) ?? playlists()[0].excerpts.map(({ start, seconds }) => [start, seconds]);
    expect(played(1)).toEqual([[0, 2]]);
    expect(played(1, 0.5, 1.25)).toEqual([[0.5, 0.75]]);
    expect(played(1, 0.5, null)).toEqual([
      [0.5, 1.5],
      [0, 3],
    ]);
    clock.time = 2000;
    expect(cd.get_current()).toEqual([2, 0.5]);
    clock.time = 4500;
    expect(cd.get_busy()).toBe(false);
    expect(() => cd.play(3)).toThrow(/CD.play: there is no track 3/);
    expect(() => cd.play(0, 5)).toThrow(/past the end of track 0/);
  });

  test("pauses, and resume and stop return nothing", () => {
    const cd = inserted("album");
    cd.play(2);
    clock.time = 500;
    cd.pause();
    clock.time = 9000;
    expect([cd.get_busy(), cd.get_paused(), cd.get_current()]).toEqual([false, true, [2, 0.5]]);
    expect([cd.resume(), cd.get_busy(), cd.stop(), cd.get_busy()]).toEqual([undefined, true, undefined, false]);
  });

  test("is empty after eject, until it is initialised anew", () => {
    const cd = inserted("album");
    cd.play(0);
    cd.eject();
    expect([cd.get_busy(), cd.get_empty(), cd.get_numtracks()]).toEqual([false, true, 0]);
    cd.quit();
    cd.init();
    expect(cd.get_empty()).toBe(false);
  });
});

describe("a CUE sheet", () => {
  const sheet = (name) =>
    `REM x\nFILE "${name}" WAVE\n  TRACK 01 AUDIO\n    INDEX 01 00:00:00\n  TRACK 02 AUDIO\n    INDEX 01 00:00:30\n`;
  const plain = sheet("Café – live.wav");

  test.each([
    ["a byte-order mark and CRLF", `\ufeff${plain.replaceAll("\n", "\r\n")}`],
    ["UTF-16", Buffer.from(`\ufeff${plain}`, "utf16le")],
    ["Windows-1252", Buffer.from(plain.replace("–", "\x96"), "latin1")],
    ["Windows-1251", Buffer.from(sheet("\xcf\xe5\xf1\xed\xff.wav"), "latin1")],
    ["lower case and tabs", plain.toLowerCase().replaceAll("  ", "\t")],
    ["another machine's folders", sheet("C:\\Rips\\Café – live.wav")],
    ["the name that a file had before it was compressed", sheet("renamed.wav")],
    ["no quotes", plain.replaceAll('"', "")],
  ])("is read with %s", (_, contents) => {
    expect(inserted("disc.cue", contents).get_all()).toEqual([
      [true, 0, 0.4, 0.4],
      [true, 0.4, 1, 0.6],
    ]);
  });

  test("of a game's disc image has a data track, a gap, and sound at the right bytes", async () => {
    folder.write(
      "game.bin",
      Buffer.concat([Buffer.alloc(75 * 2048, 9), Buffer.alloc(75 * 2352), Buffer.alloc(150 * 2352, 0x40)]),
    );
    const lines =
      "FILE GAME.BIN BINARY;TRACK 1 MODE1/2048;INDEX 1 0:0:0;TRACK 2 AUDIO;PREGAP 0:2:0;INDEX 0 0:1:0;INDEX 1 0:2:0";
    const cd = inserted("game.cue", lines.replaceAll(";", "\n"));
    expect([cd.get_track_audio(0), cd.get_track_length(0), cd.get_all()[1]]).toEqual([false, 0, [true, 4, 6, 2]]);
    expect(() => cd.play(0)).toThrow(/track 0 holds data/);
    cd.play(1);
    const { value } = await decode(playlists()[0].excerpts[0].recording, 0, 1).next();
    expect([...value]).toEqual([0x4040 / 32_768, 0x4040 / 32_768]);
  });

  test.each([
    [plain.replace("00:00:30", "00:99"), /bad.cue": line 6: "00:99" is not a time/],
    [plain.replace("00:00:30", "05:00:00"), /bad.cue": an INDEX lies past the end of "Café/],
    [sheet("gone.wav"), /bad.cue": cannot open "gone.wav"/],
    ["hello", /bad.cue": it has no TRACK line/],
  ])("that is wrong says where (%#)", (contents, message) => {
    expect(() => inserted("bad.cue", contents)).toThrow(message);
  });
});
