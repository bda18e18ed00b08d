import { execFileSync } from "node:child_process";

export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly limit: number;
}

/** Runs ffmpeg in `folder`, with options that are split at spaces. */
export function makeMedia(folder: string, options: string): void {
  execFileSync("ffmpeg", ["-v", "error", "-y", ...options.split(" ")], { cwd: folder });
}

/** ffmpeg's input options for stereo noise, which is as hard to decode and encode as any music. */
export const noise = (seconds: number): string =>
  `-filter_complex anoisesrc=44100:0.2:${seconds}:pink:1[l];anoisesrc=44100:0.2:${seconds}:pink:2[r];[l][r]amerge -ac 2`;
