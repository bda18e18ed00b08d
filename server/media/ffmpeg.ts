// Finds and runs the ffmpeg program.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { accessSync, chmodSync, constants } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import type { Source } from "./source.js";

/** Characters. The description of the input comes first, so it is the rest of a long log that is dropped. */
const LOG_LIMIT = 32_768;

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The path of ffmpeg. Throws if there is none. */
export function findProgram(): string {
  const name = process.platform === "win32" ? "ffmpeg.exe" : "ffmpeg";
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const onPath = folders.map((folder) => join(folder, name)).find(isExecutable);
  if (onPath) return onPath;
  try {
    const { path } = createRequire(import.meta.url)("@ffmpeg-installer/ffmpeg") as { path: string };
    // The package sets this bit in an install script, which npm may have skipped.
    if (!isExecutable(path)) chmodSync(path, 0o755);
    return path;
  } catch (cause) {
    throw new Error("it needs ffmpeg: put that on PATH, or run `npm install @ffmpeg-installer/ffmpeg`", { cause });
  }
}

/** Throws if there is no ffmpeg. */
export function startFfmpeg(args: readonly string[]): ChildProcessWithoutNullStreams {
  return spawn(findProgram(), args, { windowsHide: true });
}

/** One run of ffmpeg. It is held back while its output goes unread, and dies with the pipe if this process does. */
export interface FfmpegRun {
  readonly output: AsyncIterable<Buffer>;
  /** Settles when the program has ended. It never rejects. */
  readonly ended: Promise<{ failed: boolean; log: string }>;
  stop(): void;
}

/** Runs ffmpeg on `source`, from about `seekSeconds`. Time stamps stay those of the file. */
export function runFfmpeg(source: Source, seekSeconds: number, outputOptions: readonly string[]): FfmpegRun {
  // The cache lets ffmpeg seek in a pipe. The list of protocols keeps a playlist from reaching the network.
  const input = typeof source === "string" ? [`file:${source}`] : ["cache:pipe:0", "-read_ahead_limit", "-1"];
  const child = startFfmpeg([
    ...["-hide_banner", "-nostats", "-nostdin", "-copyts", "-protocol_whitelist", "file,cache,pipe"],
    ...(seekSeconds > 0 ? ["-ss", seekSeconds.toFixed(3)] : []),
    ...[...input.slice(1), "-i", input[0], ...outputOptions, "pipe:1"],
  ]);
  // ffmpeg often stops before it has read everything.
  child.stdin.on("error", () => {});
  child.stdin.end(typeof source === "string" ? undefined : source);
  let log = "";
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    if (log.length < LOG_LIMIT) log += text;
  });
  return {
    output: child.stdout,
    ended: new Promise((resolve) => {
      child.on("error", (error) => resolve({ failed: true, log: error.message }));
      child.on("close", (status) => resolve({ failed: status !== 0, log }));
    }),
    stop() {
      child.kill("SIGKILL");
      child.stdout.destroy();
    },
  };
}

/** A run's output in records of `bytes` bytes, of which the last may be short. Leaving the loop ends the run. */
export async function* recordsOf(run: FfmpegRun, bytes: number): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  try {
    let record = new Uint8Array(bytes);
    let filled = 0;
    for await (const chunk of run.output) {
      for (let at = 0; at < chunk.length; ) {
        const copied = chunk.copy(record, filled, at);
        at += copied;
        filled += copied;
        if (filled < bytes) continue;
        yield record;
        record = new Uint8Array(bytes);
        filled = 0;
      }
    }
    if (filled > 0) yield record.subarray(0, filled);
  } finally {
    run.stop();
  }
}
