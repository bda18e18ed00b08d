import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import pygame from "../../../server/index.js";
import { startGame } from "../../../server/testing/index.js";
import { id3, mediaFolder, toneWav } from "../../support/media.js";
import { MODULES, PATTERN_SECONDS } from "../../support/modules.js";
import { useStudio } from "../../support/studio.js";

const { music } = pygame.mixer;
const { clock, playlists } = useStudio();
const folder = mediaFolder();
const [long, short] = [folder.write("Long.wav", toneWav(440, 2)), folder.write("short.wav", toneWav(880, 0.5))];
const endings = () => pygame.event.get(pygame.USEREVENT).length;

function stateAt(time) {
  clock.time = time;
  return [music.get_busy(), music.get_pos()];
}

function start(...args) {
  music.set_endevent(pygame.USEREVENT);
  music.load(long);
  music.play(...args);
}

test("music starts at a position, loops from the beginning, and counts only the time played", () => {
  start(1, 1.5);
  expect(playlists()).toMatchObject([{ excerpts: [{ start: 1.5, seconds: 0.5 }], repeat: { start: 0, seconds: 2 } }]);
  expect([stateAt(0), stateAt(2499), endings()]).toEqual([[true, 0], [true, 2499], 0]);
  expect([stateAt(2500), endings(), playlists()]).toEqual([[false, -1], 1, []]);
});

test("unload stops the music and forgets it", () => {
  start();
  music.unload();
  expect([music.get_busy(), playlists()]).toEqual([false, []]);
  expect(() => music.play()).toThrow("music.play: no music is loaded");
});

test("a module's start position is an entry of its order list", () => {
  music.load(folder.write("song.it", MODULES.it));
  music.play(0, 1);
  expect(playlists()[0].excerpts[0].start).toBeCloseTo(PATTERN_SECONDS, 2);
  expect(() => music.play(0, 2)).toThrow(/music.play: the start position 2 is past the end of ".*song.it"/);
});

test("a pause holds the position, and a rewind keeps the loops that are left", () => {
  start(2);
  clock.time = 2500;
  music.pause();
  music.rewind();
  expect(stateAt(9000)).toEqual([false, 2500]);
  music.unpause();
  expect([stateAt(12_999), stateAt(13_000), endings()]).toEqual([[true, 6499], [false, -1], 1]);
});

test("queued music follows a natural end, and becomes the loaded music", () => {
  start();
  music.queue(short);
  expect([stateAt(2100), endings()]).toEqual([[true, 100], 1]);
  expect([stateAt(2500), endings()]).toEqual([[false, -1], 1]);
  music.play();
  expect(stateAt(3000)).toEqual([false, -1]);
});

test("music queued before play follows it", () => {
  music.load(long);
  music.queue(short);
  expect([music.get_busy(), playlists()]).toEqual([false, []]);
  music.play();
  expect(stateAt(2100)).toEqual([true, 100]);
});

test.each([
  ["stop", () => music.stop(), 1],
  ["fadeout", () => music.fadeout(300), 1],
  ["load", () => music.load(long), 0],
])("%s loses the queued music", (_, act, events) => {
  start();
  music.queue(short);
  act();
  expect([stateAt(300), endings(), playlists()]).toEqual([[false, -1], events, []]);
});

test("a failed load or queue leaves the music playing", () => {
  start();
  expect(() => music.load(folder.write("bad.ogg", "OggS"))).toThrow(/music.load: cannot load ".*bad.ogg": as Ogg/);
  expect(() => music.queue("missing.ogg")).toThrow(/music.queue: cannot open "missing.ogg"/);
  expect(stateAt(1000)).toEqual([true, 1000]);
});

test("play needs loaded music, which a Windows path finds", () => {
  expect(() => music.play()).toThrow(/music.play: no music is loaded/);
  music.load(`${folder.path}\\long.WAV`);
  music.play();
  expect(music.get_busy()).toBe(true);
});

test("volume and end event read back, the latter without an argument", () => {
  music.set_volume(0.25);
  music.set_endevent(pygame.USEREVENT + 2);
  expect([music.get_volume(), music.get_endevent()]).toEqual([0.25, pygame.USEREVENT + 2]);
  music.set_endevent();
  expect(music.get_endevent()).toBe(pygame.NOEVENT);
});

test("under blitcast/testing, music ends by the virtual clock", async () => {
  const source = `import pygame from "blitcast";
    pygame.init();
    pygame.display.set_mode([8, 8]);
    pygame.mixer.music.load("Long.wav");
    pygame.mixer.music.set_endevent(pygame.USEREVENT);
    pygame.mixer.music.play(299);
    pygame.display.flip();
    while (pygame.event.wait().type !== pygame.USEREVENT);
    console.log(Math.floor(pygame.time.get_ticks() / 1000));`;
  const game = await startGame(folder.write("game.ts", source));
  onTestFinished(() => game.close());
  await game.advance(599_000);
  expect(await game.evaluate(({ mixer }) => mixer.music.get_busy())).toBe(true);
  await game.advance(2000);
  expect([game.ended, game.output]).toEqual([true, "600\n"]);
});

test("queued music repeats as often as asked, also if it was queued before play", () => {
  start();
  music.queue(short, "", 2);
  expect([stateAt(3499), stateAt(3500), endings()]).toEqual([[true, 1499], [false, -1], 2]);
  music.load(long);
  music.queue(short, "wav", -1);
  music.play();
  expect(stateAt(103_500)).toEqual([true, 98_000]);
});

describe("music with a loop from 0.5 s to 1.5 s of its 2 s", () => {
  const tags = id3({ "TXXX:LOOPSTART": "11025", "TXXX:LOOPLENGTH": "22050" });
  beforeEach(() => music.load(Buffer.concat([tags, toneWav(440, 2)])));

  test.each([
    [0, 0, 2000],
    [2, 0, 4000],
    [2, 1, 3000],
    [1, 1.75, 1500],
  ])("plays with %i loops from %f s for %i ms", (loops, from, ms) => {
    music.play(loops, from);
    expect([stateAt(ms - 1)[0], stateAt(ms)[0]]).toEqual([true, false]);
  });

  test("keeps the repeats that are left at a rewind", () => {
    music.play(2);
    clock.time = 1600;
    music.rewind();
    expect([stateAt(4599)[0], stateAt(4600)[0]]).toEqual([true, false]);
  });
});

test("set_pos moves the music, while get_pos counts on and the queue stays", () => {
  expect(() => music.set_pos(1)).toThrow("music.set_pos: no music is playing");
  start();
  music.queue(short);
  clock.time = 300;
  music.set_pos(1.5);
  expect(() => music.set_pos(2)).toThrow(/music.set_pos: the position 2 is past the end/);
  expect([stateAt(799), endings(), stateAt(900), endings()]).toEqual([[true, 799], 0, [true, 100], 1]);
});

test("a pause and a fade-out outlast set_pos", () => {
  start(-1);
  music.fadeout(500);
  clock.time = 200;
  music.pause();
  music.set_pos(1);
  expect(stateAt(1000)).toEqual([false, 200]);
  music.unpause();
  expect([stateAt(1299)[0], stateAt(1300)[0]]).toEqual([true, false]);
});

test("get_pos reads the same just after a pause as during it", () => {
  start();
  clock.time = 100.9;
  music.pause();
  expect(stateAt(200)).toEqual([false, 100]);
  music.unpause();
  expect(stateAt(200.5)).toEqual([true, 100]);
});

test("get_metadata reads the loaded music, or another file", () => {
  expect(() => music.get_metadata()).toThrow("no music is loaded");
  music.load(Buffer.concat([id3({ TIT2: "Thème", TPE1: "Nobody" }), toneWav(440, 0.1)]), "wav");
  expect(music.get_metadata(long)).toEqual({ title: "", album: "", artist: "", copyright: "" });
  expect(music.get_metadata()).toEqual({ title: "Thème", album: "", artist: "Nobody", copyright: "" });
});
