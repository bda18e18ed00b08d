// Runs the real, built `blitcast` command on games in a temporary folder.
import { type ChildProcess, spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { builtFile } from "../../server/paths.js";

/** Contents by path, such as `{ "pong.ts": "...", "maze/main.ts": "..." }`. */
export type Files = Record<string, string | Uint8Array>;

export interface CommandOptions {
  /** Added to this process's environment. */
  readonly env?: NodeJS.ProcessEnv;
  readonly cwd?: string;
  /** A command that sets something up and then becomes its further arguments, as `unshare` does. */
  readonly through?: readonly string[];
}

export interface RunningCommand {
  readonly process: ChildProcess;
  /** All that it has printed so far. */
  stdout(): string;
  stderr(): string;
  /** The exit status, or null after a fatal signal. */
  readonly exited: Promise<number | null>;
}

export interface TestServer extends RunningCommand {
  /** The lobby's URL, which ends in a slash. */
  readonly url: string;
  readonly port: number;
  readonly folder: string;
  /** Sends SIGTERM, waits for the exit, and removes the folder if the server made it. */
  stop(): Promise<void>;
}

export function writeFiles(folder: string, files: Files): void {
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), contents);
  }
}

/** Makes a temporary folder outside the checkout. The caller removes it. */
export function makeFolder(files: Files = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "blitcast-test-")));
  writeFiles(folder, files);
  return folder;
}

/** Every file below a folder, as sorted relative paths. */
export function listFiles(folder: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names.filter((name) => statSync(join(folder, name)).isFile()).sort();
}

export function removeFolder(folder: string): void {
  rmSync(folder, { recursive: true, force: true });
}

/** Starts `blitcast ARGS` at the head of a process group of its own, as a shell would. */
export function startCommand(args: readonly string[], { env, cwd, through = [] }: CommandOptions = {}): RunningCommand {
  const [program, ...rest] = [...through, process.execPath, builtFile("server/cli/main.js"), ...args];
  const child = spawn(program, rest, {
    env: { ...process.env, ...env },
    cwd,
    stdio: ["ignore", "pipe", "pipe"],
    detached: true,
  });
  const printed = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text: string) => {
      printed[name] += text;
    });
  }
  return {
    process: child,
    stdout: () => printed.stdout,
    stderr: () => printed.stderr,
    exited: new Promise((resolve) => child.on("close", resolve)),
  };
}

/** Runs `blitcast ARGS` to its end. */
export async function runCommand(args: readonly string[], options?: CommandOptions) {
  const command = startCommand(args, options);
  return { status: await command.exited, stdout: command.stdout(), stderr: command.stderr() };
}

/**
 * Starts `blitcast serve` on a free port, and resolves once it listens. `games` are files for a temporary folder, or
 * an existing path. `args` come last, so they may name a port.
 */
export async function serveGames(
  games: Files | string,
  args: readonly string[] = [],
  options?: CommandOptions,
): Promise<TestServer> {
  const folder = typeof games === "string" ? games : makeFolder(games);
  const command = startCommand(["serve", folder, "--port", "0", "--quit-seconds", "2", ...args], options);
  const url = await new Promise<string>((resolve, reject) => {
    command.process.stdout?.on("data", () => {
      const printed = / at (http\S+)\n/.exec(command.stdout());
      if (printed) resolve(printed[1]);
    });
    command.exited.then(() => reject(new Error(`blitcast serve exited: ${command.stderr()}`)));
  });
  async function stop(): Promise<void> {
    command.process.kill("SIGTERM");
    await command.exited;
    if (typeof games !== "string") removeFolder(folder);
  }
  return { ...command, url, port: Number(new URL(url).port), folder, stop };
}
