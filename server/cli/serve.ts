import type { RunningServer } from "../app/server.js";
import { Catalog, type Game } from "../games/catalog.js";
import { confine } from "../games/confine.js";
import { outlineGame, prepareGame, stopLoaders } from "../games/prepare.js";
import { parseSettings, settingsHelp } from "../settings/read-settings.js";
import { SETTINGS, type Settings } from "../settings/settings.js";
import { unknownVariables } from "../settings/variables.js";

export const help = `Serves games to browsers, until Ctrl-C or SIGTERM.

Usage: blitcast serve PATH [OPTIONS]

PATH is a game file, or a folder of games: each NAME.py, NAME.ts or NAME.js, and each folder with a main module or a
blitcast.json.

${settingsHelp()}`;

/** One Ctrl-C under `npm start` arrives twice, from the terminal and from npm. A later one is meant. */
const ECHO_MS = 500;

async function listen(settings: Settings): Promise<RunningServer> {
  // Loaded only now, so that --help and a wrong command line are answered at once.
  const { startServer } = await import("../app/server.js");
  try {
    return await startServer(settings);
  } catch (error) {
    const { host, port } = settings;
    const noSuchHost = `${host} is not an address of this machine. Choose another with --host.`;
    const messages: Record<string, string> = {
      EADDRINUSE: `Port ${port} is already in use on ${host}. Stop what uses it, or choose another with --port.`,
      EACCES: `This user may not listen on port ${port}. Choose one above 1023 with --port.`,
      EADDRNOTAVAIL: noSuchHost,
      ENOTFOUND: noSuchHost,
      EAI_AGAIN: noSuchHost,
    };
    const message = messages[(error as NodeJS.ErrnoException).code ?? ""];
    throw message ? new Error(message) : error;
  }
}

/** Tells of games that will not load before a player finds out. The others are served all the same. */
async function checkGames(games: readonly Game[], settings: Settings, { log }: RunningServer): Promise<void> {
  // Loading a game that is not trusted is for its room to do.
  async function checkFromOutside(game: Game): Promise<void> {
    if (!(await outlineGame(confine(game))).manifest.network || settings.sandboxNetwork) return;
    log.warn({ game: game.name }, "%s asks for the network, and runs without: see --sandbox-network", game.name);
  }
  for (const game of games) {
    await (settings.sandbox ? checkFromOutside(game) : prepareGame(game, { python: settings.python })).catch(
      (error: Error) => log.error({ game: game.name }, "%s will not load: %s", game.name, error.message),
    );
  }
}

/** Each signal takes the next step: drain, stop waiting for the rooms, exit at once. */
function drainOnSignal(server: RunningServer, { drainSeconds }: Settings): void {
  async function drain(): Promise<void> {
    await server.close();
    await stopLoaders();
    process.exit(0);
  }
  // Rooms end themselves when their gateway is gone.
  const exit = (): void => process.exit(1);
  const steps = drainSeconds > 0 ? [drain, server.hurry, exit] : [drain, exit];
  let lastAt = Number.NEGATIVE_INFINITY;
  function onSignal(): void {
    if (performance.now() - lastAt <= ECHO_MS) return;
    lastAt = performance.now();
    steps.shift()?.();
  }
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, onSignal);
}

export async function main(args: string[]): Promise<void> {
  const settings = parseSettings(args, process.env);
  const games = new Catalog(settings.games).list();
  const server = await listen(settings);
  drainOnSignal(server, settings);
  // Even in a log of errors only: one may be the token that was meant to close the server.
  const level = settings.logLevel === "error" ? "error" : "warn";
  for (const warning of unknownVariables(SETTINGS, process.env)) server.log[level](warning);
  console.log(`Serving ${games.length === 1 ? games[0].name : `${games.length} games`} at ${server.url}`);
  await checkGames(games, settings, server);
}
