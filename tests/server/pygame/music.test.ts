import { expect, onTestFinished, test } from "vitest";
import pygame from "../../../server/index.js";
import { startGame } from "../../../server/testing/index.js";
import { mediaFolder, toneWav } from "../../support/media.js";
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
