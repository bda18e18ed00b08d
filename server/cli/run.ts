import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { stop as stopBundler } from "esbuild";
import { findGame } from "../games/catalog.js";
import { driveVariable } from "../games/environment.js";
import { bundleGame } from "../games/javascript/bundle.js";
import { afterExit, executeGame } from "../games/javascript/execute.js";
import { recording } from "../pygame/surface/journal.js";
import { PublishedPicture } from "../testing/published-picture.js";
import { Screenshot } from "../testing/screenshot.js";
import { readArguments, UsageError } from "./command.js";

export const help = `Runs a game with no browser and no input. The exit status is 0, or 1 with the game's error.

Usage: blitcast run GAME [OPTIONS]

GAME is a game file, or a folder with a main.ts or main.js.

Options:
  --frames N           Stop after N calls of display.flip or display.update
  --screenshot FILE    Save the last frame: as PNG, or as BMP, TGA or JPEG if the name ends that way
  --cd PATH            A folder of audio tracks or a CUE sheet that the game sees as a CD drive; may be repeated`;

function readFrames(text: string | undefined): number {
  if (text === undefined) return Number.POSITIVE_INFINITY;
  if (!/^0*[1-9]\d*$/.test(text)) throw new UsageError(`--frames must be a whole number from 1, not "${text}".`);
  return Number(text);
}

function saveScreenshot(screen: PublishedPicture, file: string): void {
  const picture = screen.read();
  try {
    if (!picture) throw new Error("the game never called display.set_mode");
    new Screenshot(picture).save(file);
  } catch (error) {
    console.error(`blitcast: cannot save ${file}: ${(error as Error).message}`);
    process.exitCode ||= 1;
  }
}

/** Node finishes writing to a pipe from the event loop, which a blocking game never reaches. */
function writeConsoleAtOnce(): void {
  for (const stream of [process.stdout, process.stderr]) {
    (stream as { _handle?: { setBlocking(blocking: boolean): void } })._handle?.setBlocking(true);
  }
}

export async function main(args: string[]): Promise<void> {
  const [path, options] = readArguments("run", args, "game", {
    frames: { type: "string" },
    screenshot: { type: "string" },
    cd: { type: "string", multiple: true },
  });
  const frames = readFrames(options.frames);
  const screenshot = options.screenshot && resolve(options.screenshot);
  if (screenshot && !statSync(dirname(screenshot), { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`cannot save ${screenshot}: its folder does not exist`);
  }
  for (const drive of options.cd ?? []) {
    if (!statSync(drive, { throwIfNoEntry: false })) throw new UsageError(`--cd ${drive}: no such file or folder`);
  }
  Object.assign(process.env, driveVariable(options.cd ?? []));

  const bundle = await bundleGame(findGame(path).file);
  await stopBundler();

  const screen: PublishedPicture = new PublishedPicture(() => screen.frames === frames && process.exit(0));
  if (screenshot || options.frames) recording.journal = screen;
  if (screenshot) afterExit(() => saveScreenshot(screen, screenshot));
  writeConsoleAtOnce();
  executeGame(bundle, ({ trace }) => console.error(trace));
}
