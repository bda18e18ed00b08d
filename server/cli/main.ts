#!/usr/bin/env node
// The `blitcast` command. Each subcommand loads only when it is named.
import { packageVersion } from "../paths.js";
import { SettingsError } from "../settings/flags.js";

/** What the module of each subcommand exports. */
interface Command {
  readonly help: string;
  main(args: string[]): void | Promise<void>;
}

const COMMANDS = new Map<string, () => Promise<Command>>([
  ["serve", () => import("./serve.js")],
  ["run", () => import("./run.js")],
  ["new", () => import("./new.js")],
]);

const HELP = `Take a pygame game, in Python or TypeScript; anyone plays it in a browser tab.

Usage:
  blitcast new DIR       Start a game in a new folder
  blitcast serve PATH    Serve a game, or a folder of games, to browsers
  blitcast run GAME      Run a game with no browser

Options:
  -h, --help             Show this text; after a command, show its options
  -v, --version          Show the version

To begin:
  blitcast new my-game
  blitcast serve my-game --watch`;

const asksForHelp = (arg: string): boolean => arg === "--help" || arg === "-h";

async function main([name, ...args]: string[]): Promise<void> {
  if (name === "help") return main([...args, "--help"]);
  if (name === undefined || asksForHelp(name)) return console.log(HELP);
  if (name === "--version" || name === "-v") return console.log(packageVersion());
  const command = await COMMANDS.get(name)?.();
  if (!command) throw new SettingsError(`There is no command ${name}. The commands are new, serve and run.`);
  const own = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  return own.some(asksForHelp) ? console.log(command.help) : command.main(args);
}

main(process.argv.slice(2)).catch((error: Error) => {
  // Errors of these kinds are faults in blitcast; all others are worded for the user.
  const isBug = error instanceof TypeError || error instanceof ReferenceError;
  console.error(`blitcast: ${isBug ? error.stack : error.message}`);
  process.exit(error instanceof SettingsError ? 2 : 1);
});
