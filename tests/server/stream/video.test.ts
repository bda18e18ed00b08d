// Video through the real ffmpeg, which also plays the viewer's decoder.
import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import pygame from "../../../server/index.js";
import { stateOf } from "../../../server/pygame/surface/surface.js";
import { lacks, locate } from "../../support/needs.js";
import { psnrOf } from "../../support/photographs.js";
import { seeded } from "../../support/random-drawing.js";
import { Rig, rgbaOf } from "../../support/stream-rig.js";
import { temporaryFolder } from "../../support/temporary.js";

const FFMPEG = locate("ffmpeg");
const VIDEO = ["progressive", "h264"];
const wave = (t) => 128 + 120 * Math.sin(t / 23);

/** Puts a script before the real ffmpeg, and gives the function that lists the processes that it has become. */
function watchFfmpeg(script = `exec ${FFMPEG} "$@"`) {
  const folder = temporaryFolder({ started: "", ffmpeg: `#!/bin/sh\necho $$ >> "\${0%/*}/started"\n${script}\n` });
  chmodSync(join(folder, "ffmpeg"), 0o755);
  vi.stubEnv("PATH", folder);
  onTestFinished(() => void vi.unstubAllEnvs());
  return () => readFileSync(join(folder, "started"), "utf8").split("\n").filter(Boolean).map(Number);
}

async function cinema({ size = [320, 240], lossy = true } = {}) {
  const rig = new Rig({ lossy });
  const screen = pygame.display.set_mode(size);
  const [width, height] = size;
  const viewer = await rig.join(VIDEO);
  function draw(n) {
    const rgb = new Uint8Array(width * height * 3);
    for (let at = 0; at < width * height; at++) {
      const [x, y] = [at % width, Math.floor(at / width)];
      rgb.set([wave(x + n * 5), wave(y - n * 3), wave(x + y + n * 7)], 3 * at);
    }
    screen.blit(pygame.image.fromstring(rgb, size, "RGB"), [0, 0]);
  }
  const play = (frames) => rig.costOf(viewer, frames, draw);
  /** The encoder starts in real time. */
  async function until(condition) {
    for (let tries = 0; tries < 500 && !condition(); tries++) await play(1).then(() => sleep(20));
    expect(condition()).toBeTruthy();
  }
  onTestFinished(() => void vi.advanceTimersByTime(60_000));
  return { rig, screen, viewer, play, until };
}

const onVideo = (viewer) => viewer.messages.at(-1)?.video;

/** All of a viewer's video, decoded: the last picture as RGBA. Any gap in it is an error. */
function lastPictureOf(viewer) {
  const start = Buffer.of(0, 0, 1);
  const units = [];
  for (const { setup, chunks } of viewer.messages.flatMap(({ video }) => video ?? [])) {
    if (setup) units.push(setup.subarray(8, 8 + setup[7]), setup.subarray(11 + setup[7]));
    for (const chunk of chunks) {
      for (let at = 0; at < chunk.length; at += 4 + chunk.readUInt32BE(at))
        units.push(chunk.subarray(at + 4, at + 4 + chunk.readUInt32BE(at)));
    }
  }
  const options =
    "-v error -xerror -f h264 -i - -sws_flags bilinear+accurate_rnd+full_chroma_int -pix_fmt rgba -f rawvideo -".split(
      " ",
    );
  const pictures = execFileSync(FFMPEG, options, {
    input: Buffer.concat(units.flatMap((unit) => [start, unit])),
    maxBuffer: 1 << 28,
  });
  const { width, height } = onVideo(viewer);
  return pictures.subarray(-4 * width * height);
}

describe.skipIf(lacks("ffmpeg"))("a region that no command explains", () => {
  test("goes as video in its true colours, smaller than the JPEG that others get, and is exact once it rests", async () => {
    const { rig, screen, viewer, play, until } = await cinema();
    const others = [await rig.join(), await rig.join([])];
    await until(() => onVideo(viewer));
    const jpegsBefore = others[0].bytes;
    const bytes = await play(20);
    expect(bytes).toBeLessThan((others[0].bytes - jpegsBefore) / 20 / 2);
    expect(others.map((other) => Boolean(other.messages.at(-1).overlay))).toEqual([true, true]);
    expect(psnrOf(lastPictureOf(viewer), rgbaOf(screen))).toBeGreaterThan(38);
    await rig.until(() => !onVideo(viewer));
    expect(viewer.rgba().equals(rgbaOf(screen))).toBe(true);
  });

  test("of an odd size goes as video too", async () => {
    const { viewer, until } = await cinema({ size: [331, 243] });
    await until(() => onVideo(viewer));
    expect(onVideo(viewer)).toMatchObject({ width: 331, height: 243 });
  });

  test("is encoded once for all, and one who joins, pauses or stalls enters it again without a gap for the others", async () => {
    const started = watchFfmpeg();
    const { rig, screen, viewer, play, until } = await cinema();
    await until(() => onVideo(viewer));
    const before = viewer.messages.length;
    const [joiner, pausing] = [await rig.join(VIDEO), await rig.join(VIDEO)];
    await play(1);
    expect(joiner.messages.at(-1).overlay ?? onVideo(joiner)).toBeDefined();
    await until(() => onVideo(joiner) && onVideo(pausing));
    for (const frames of [4, 40]) {
      pausing.place.feedback({ type: "visibility", visible: false });
      await play(frames);
      pausing.place.feedback({ type: "visibility", visible: true });
      await play(3);
      await until(() => onVideo(pausing));
    }
    for (const each of [viewer, joiner, pausing])
      expect(psnrOf(lastPictureOf(each), rgbaOf(screen))).toBeGreaterThan(38);
    const steady = viewer.messages.slice(before);
    expect(steady.every(({ video }) => video?.chunks.length === 1)).toBe(true);
    expect(steady.filter(({ video }) => video.setup).length).toBeLessThanOrEqual(1 + (steady.length * 17) / 1000);
    expect(started()).toHaveLength(1);
  });

  test("goes as JPEG while its encoder is dead, and as video again later", async () => {
    const started = watchFfmpeg();
    const { rig, viewer, play, until } = await cinema();
    rig.onwarning = vi.fn();
    await until(() => onVideo(viewer));
    for (const [deaths, pauseMs] of [
      [1, 5000],
      [2, 10_000],
    ]) {
      process.kill(started().at(-1), "SIGKILL");
      await until(() => rig.onwarning.mock.calls.length === deaths);
      await play(1);
      expect(viewer.messages.at(-1).overlay).toBeDefined();
      await rig.pass(pauseMs - 1000);
      await play(5);
      expect([Boolean(viewer.messages.at(-1).overlay), started().length]).toEqual([true, deaths]);
      await rig.pass(1000);
      await until(() => onVideo(viewer));
    }
  });

  test("goes as JPEG once its encoder has stopped answering", async () => {
    const started = watchFfmpeg();
    const { rig, viewer, play, until } = await cinema();
    rig.onwarning = vi.fn();
    await until(() => onVideo(viewer));
    process.kill(started()[0], "SIGSTOP");
    const played = play(1);
    await sleep(0);
    vi.advanceTimersByTime(1000);
    await played;
    expect(rig.onwarning.mock.calls).toEqual([[new Error("ffmpeg does not answer")]]);
    await play(4);
    expect(viewer.messages.at(-1).overlay).toBeDefined();
  });

  test("has one key frame a second at most, however many join", async () => {
    const { rig, viewer, play, until } = await cinema();
    await until(() => onVideo(viewer));
    for (let joiners = 0; joiners < 16; joiners++) await rig.join(VIDEO).then(() => play(4));
    const keyFrames = viewer.messages.flatMap(({ video }, frame) => (video?.setup ? frame : []));
    expect(17 * (keyFrames[1] - keyFrames[0])).toBeGreaterThanOrEqual(1000);
  });

  test("comes in a second grade for a viewer whose link is too thin for the first", async () => {
    const started = watchFfmpeg();
    const { rig, viewer, play, until } = await cinema();
    const thin = await rig.join(VIDEO);
    await until(() => onVideo(viewer) && onVideo(thin));
    const bytes = await play(10);
    thin.stalled = true;
    for (let frame = 0; frame < 400 && started().length < 2; frame++) await play(1).then(() => thin.read(bytes / 3));
    expect([started().length, Boolean(onVideo(viewer))]).toEqual([2, true]);
  });

  test("goes as JPEG, and the operator learns why, if ffmpeg has no H.264", async () => {
    watchFfmpeg(`echo "Unknown encoder 'libx264'" >&2; exit 1`);
    const { rig, viewer, play, until } = await cinema();
    rig.onwarning = vi.fn();
    await until(() => rig.onwarning.mock.calls.length > 0);
    await play(3);
    expect(rig.onwarning.mock.calls).toEqual([[new Error("Unknown encoder 'libx264'")]]);
    expect(viewer.messages.at(-1).overlay).toBeDefined();
  });

  test("goes as JPEG to a viewer whose decoder has given up, and its encoder then ends", async () => {
    const started = watchFfmpeg();
    const { rig, viewer, play, until } = await cinema();
    await until(() => onVideo(viewer));
    viewer.place.feedback({ type: "videoFailed", again: false });
    await play(3);
    expect(viewer.messages.at(-1).overlay).toBeDefined();
    await rig.pass(11_000);
    await until(() => !existsSync(`/proc/${started()[0]}`));
  });

  test("stays exact if it is flat, until no link carries its frames", async () => {
    const { rig, screen, viewer } = await cinema({ size: [480, 320] });
    const random = seeded(1);
    const colours = Array.from({ length: 64 }, () => 2 ** 24 * random());
    const draw = () => {
      stateOf("Surface", screen).store.write(0, 0, 480, 320, (rows) => {
        const words = new Uint32Array(rows.buffer, rows.byteOffset, 480 * 320);
        for (let at = 0; at < words.length; at += 16) words.fill(colours[(64 * random()) | 0], at, at + 16);
      });
    };
    const isLossy = () => viewer.messages.some(({ overlay, video, preview }) => !preview && (overlay ?? video));
    const bytes = await rig.costOf(viewer, 10, draw);
    expect(isLossy()).toBe(false);
    viewer.stalled = true;
    for (let frame = 0; frame < 200 && !isLossy(); frame++)
      await rig.costOf(viewer, 1, draw).then(() => viewer.read(bytes / 4));
    expect(isLossy()).toBe(true);
  });

  test("starts no encoder where lossy is forbidden", async () => {
    const started = watchFfmpeg();
    const { screen, viewer, play } = await cinema({ lossy: false });
    await play(10);
    expect([started(), viewer.rgba().equals(rgbaOf(screen))]).toEqual([[], true]);
  });
});
