import { chmodSync, existsSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import pygame from "../../../server/index.js";
import { probeFilm } from "../../../server/media/movie/film.js";
import { decode } from "../../../server/media/sound/formats.js";
import { ffmpeg, joined, mediaFolder, sideOf } from "../../support/media.js";
import { lacks, locate } from "../../support/needs.js";
import { runCommand } from "../../support/server.js";
import { useManualClock } from "../../support/studio.js";

const { Movie } = pygame.movie;
const clock = useManualClock();
const folder = mediaFolder();
const FRAME_BYTES = 64 * 48 * 3;
// Eight seconds at 25 frames a second. The sound is silent until six seconds in.
const INPUTS = "-f lavfi -i testsrc=64x48:r=25:d=8 -f lavfi -i aevalsrc=gte(t\\,6)*0.5*sin(2*PI*440*t):d=8";
const framesOf = (path) => ffmpeg("-i", [path], "-vsync 0 -pix_fmt rgb24 -f rawvideo -");
let mpeg: string;
let reference: Buffer;
beforeAll(() => {
  mpeg = folder.encode("film.mpg", INPUTS, "-c:v mpeg1video -bf 2 -c:a mp2");
  reference = framesOf(mpeg);
});

/** The number of the frame, of those that ffmpeg decodes, that a surface shows. */
const shown = (surface, frames = reference) => frames.indexOf(pygame.image.tostring(surface, "RGB")) / FRAME_BYTES;

function open(file = mpeg) {
  const [movie, surface] = [new Movie(file), new pygame.Surface([64, 48], 0, 32)];
  movie.set_display(surface);
  return { movie, surface };
}

describe.skipIf(lacks("ffmpeg"))("a movie file", () => {
  test("tells its size, length and streams, and every MPEG-1 frame equals ffmpeg's", () => {
    const { movie, surface } = open();
    expect([movie.get_size(), movie.has_video(), movie.has_audio()]).toEqual([[64, 48], true, true]);
    expect(movie.get_length()).toBeCloseTo(8, 1);
    for (let frame = 0; frame < 200; frame++)
      expect([movie.render_frame(frame), shown(surface)]).toEqual([frame, frame]);
    expect(movie.render_frame(5000)).toBe(199);
  });

  test.each(["mpg", "mp4"])("seeks to the exact frame in %s, given as bytes", (type) => {
    const path = type === "mpg" ? mpeg : folder.encode("film.mp4", INPUTS, "-an -c:v mpeg4 -bf 2");
    const frames = framesOf(path);
    const { movie, surface } = open(readFileSync(path));
    for (const frame of [163, 110]) expect([movie.render_frame(frame), shown(surface, frames)]).toEqual([frame, frame]);
  });

  test("has its sound in step with its frames, also after a seek", async () => {
    const { sound } = await probeFilm(mpeg);
    for (const start of [0, 5]) {
      const chunks = [];
      for await (const chunk of decode(sound, start * sound.rate, (7 - start) * sound.rate)) chunks.push(chunk);
      expect(start + sideOf(joined(chunks), 0).findIndex((sample) => sample > 0.2) / sound.rate).toBeCloseTo(6, 2);
    }
  });

  test("that ffmpeg cannot read is refused by name", () => {
    expect(() => new Movie(folder.write("bad.mpg", "not a movie"))).toThrow(
      /movie.Movie: cannot load ".*bad.mpg": ffmpeg cannot read it/,
    );
  });

  test("plays through the bundled ffmpeg when there is none on PATH, and lets the process end", async () => {
    const game = `import pygame from "blitcast";
      pygame.init();
      const screen = pygame.display.set_mode([64, 48]);
      const movie = new pygame.movie.Movie("film.mpg");
      movie.render_frame(163);
      console.log(screen.get_bounding_rect().w, movie.get_frame(), screen.get_at([32, 2]).some((level, at) => at < 3 && level > 0));
      movie.play(-1);`;
    const { status, stdout } = await runCommand(["run", folder.write("game.ts", game)], { env: { PATH: "" } });
    expect([status, stdout]).toEqual([0, "64 163 true\n"]);
  });

  test("is read by the machine's ffmpeg, if PATH has one", async () => {
    const program = folder.write("ffmpeg", `#!/bin/sh\n: > "$0.ran"\nexec "${locate("ffmpeg")}" "$@"`);
    chmodSync(program, 0o755);
    const game = folder.write("opens.ts", `import pygame from "blitcast"; new pygame.movie.Movie("film.mpg");`);
    expect((await runCommand(["run", game], { env: { PATH: dirname(program) } })).status).toBe(0);
    expect(existsSync(`${program}.ran`)).toBe(true);
  });
});

describe.skipIf(lacks("ffmpeg"))("playing", () => {
  test("draws while the game sleeps, pauses, skips, stops where it is, and ends on the last frame", () => {
    const { movie, surface } = open();
    const after = (ms) => {
      pygame.time.wait(ms);
      return [shown(surface), movie.get_frame(), movie.get_busy()];
    };
    movie.play();
    expect([after(0), after(410)]).toEqual([
      [0, 0, true],
      [10, 10, true],
    ]);
    movie.pause();
    expect(after(1000)).toEqual([10, 10, false]);
    movie.pause();
    movie.skip(2);
    expect([after(40), movie.get_time()]).toEqual([[61, 61, true], expect.closeTo(2.45)]);
    movie.stop();
    expect(after(1000)).toEqual([61, 61, false]);
    movie.play();
    expect([after(40), after(6000)]).toEqual([
      [62, 62, true],
      [199, 199, false],
    ]);
    movie.rewind();
    expect([movie.get_time(), movie.get_busy()]).toEqual([0, false]);
  });

  test("loops as often as asked, across a pause, and catches up after the game was busy", () => {
    const { movie, surface } = open();
    const passMs = 1000 * movie.get_length();
    movie.play(2);
    clock.time = passMs + 210;
    expect([shown(surface), movie.get_frame()]).toEqual([5, 5]);
    movie.pause();
    movie.pause();
    clock.time = 3 * passMs - 10;
    expect(movie.get_busy()).toBe(true);
    clock.time += 20;
    expect(movie.get_busy()).toBe(false);
  });

  test("goes to the display by default, scales to a rect on any depth, and draws nothing on null", () => {
    const red = new Movie(folder.encode("red.mpg", "-f lavfi -i color=red:32x32:r=25:d=0.2 -c:v mpeg1video"));
    const isRed = (surface, ...points) => points.map((point) => surface.get_at(point)[0] > 200);
    const screen = pygame.display.set_mode([64, 48]);
    red.render_frame(0);
    expect([red.has_audio(), ...isRed(screen, [31, 31], [32, 32])]).toEqual([false, true, false]);
    for (const depth of [8, 16, 24]) {
      const surface = new pygame.Surface([64, 48], 0, depth);
      red.set_display(surface, new pygame.Rect(10, 5, 50, 10));
      red.render_frame(0);
      expect(isRed(surface, [9, 5], [10, 5], [59, 14], [59, 15])).toEqual([false, true, true, false]);
    }
    screen.fill([0, 0, 0]);
    red.set_display(null);
    red.play();
    expect([red.get_busy(), ...isRed(screen, [0, 0])]).toEqual([true, false]);
    pygame.quit();
    expect(red.get_busy()).toBe(false);
  });
});
