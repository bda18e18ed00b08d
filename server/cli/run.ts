import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { findGame } from "../games/catalog.js";
import { mediaVariables } from "../games/environment.js";
import { afterExit, executeGame } from "../games/execute.js";
import { prepareGame, stopLoaders } from "../games/prepare.js";
import { recording } from "../pygame/surface/journal.js";
import { defaultsOf, flagsHelp, optional, readCommandLine, SettingsError } from "../settings/flags.js";
import { count, path } from "../settings/kinds.js";
import { GAME_SETTINGS, SETTINGS } from "../settings/settings.js";
import { readVariables, unknownVariables } from "../settings/variables.js";
import { PublishedPicture } from "../testing/published-picture.js";
import { Screenshot } from "../testing/screenshot.js";

const FLAGS = {
  frames: optional(count(1, Number.MAX_SAFE_INTEGER), "Stop after N calls of display.flip or display.update"),
  screenshot: optional(
    { ...path, placeholder: "FILE" },
    "Save the last frame: as PNG, or as BMP, TGA or JPEG if the name ends that way",
  ),
  ...GAME_SETTINGS,
};

export const help = `Runs a game with no browser and no input. The exit status is 0, or 1 with the game's error.

Usage: blitcast run GAME [OPTIONS] [-- ARGS]

GAME is a game file, or a folder with a main module or a blitcast.json. ARGS go to the game.

Options:
${flagsHelp(FLAGS)}`;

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
  const { operands, flags, beforeDashes } = readCommandLine("run", FLAGS, args);
  const [game, ...gameArgs] = operands;
  if (game === undefined || beforeDashes > 1) throw new SettingsError("Name one game. See blitcast run --help.");
  for (const warning of unknownVariables(SETTINGS, process.env)) console.error(`blitcast: ${warning}`);
  const options = { ...defaultsOf(FLAGS), ...readVariables(GAME_SETTINGS, process.env), ...flags };
  const screenshot = options.screenshot && resolve(options.screenshot);
  if (screenshot && !statSync(dirname(screenshot), { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`cannot save ${screenshot}: its folder does not exist`);
  }
  Object.assign(process.env, mediaVariables(options));

  const program = await prepareGame(findGame(game), { python: options.python, args: gameArgs });
  await stopLoaders();

  const screen: PublishedPicture = new PublishedPicture(() => screen.frames === options.frames && process.exit(0));
  if (screenshot || options.frames) recording.journal = screen;
  if (screenshot) afterExit(() => saveScreenshot(screen, screenshot));
  writeConsoleAtOnce();
  await executeGame(program, { failed: ({ trace }) => console.error(trace) });
}
