// What Sound, music, CDs and movies share in opening files and reading arguments.
import { sharedMemory } from "../../media/shared-memory.js";
import type { Recording } from "../../media/sound/recording.js";
import type { Source } from "../../media/source.js";
import { hostService } from "../../threads/bridge.js";
import { dialect } from "../dialect.js";
import { PygameError } from "../error.js";
import { type FileSource, findFile, isPath, readFile } from "../files.js";
import { readNumber } from "../rect/coordinates.js";
import { namedBanks } from "./sound-banks.js";

export const soundFiles = hostService<typeof import("../../media/sound/file-service.js")>("media/sound/file-service");

/** A file as the host thread reads it, and as messages call it. */
export interface NamedSource {
  readonly name: string;
  readonly source: Source;
}

export interface NamedRecording {
  readonly name: string;
  readonly recording: Recording;
}

export function locate(call: string, file: FileSource): NamedSource {
  if (isPath(file)) return { name: `"${file}"`, source: findFile(call, file) };
  const { name, bytes } = readFile(call, file);
  const source = new Uint8Array(sharedMemory(bytes.length));
  source.set(bytes);
  return { name, source };
}

/** Runs `load`, and words its failure as a `pygame.error` that names the call and the file. */
export function loading<Result>(call: string, name: string, load: () => Result): Result {
  try {
    return load();
  } catch (cause) {
    throw new PygameError(`${call}: cannot load ${name}: ${(cause as Error).message}`, { cause });
  }
}

export function openRecording(call: string, file: FileSource): NamedRecording {
  const { name, source } = locate(call, file);
  return { name, recording: loading(call, name, () => soundFiles.call.probe(source, namedBanks())) };
}

/** As in pygame, more than 1 is 1, and a negative volume leaves `current` as it is. */
export function readVolume(call: string, value: unknown, current: number): number {
  const volume = dialect.volumeStep(readNumber(call, value));
  return volume < 0 ? current : Math.min(volume, 1);
}

/** How many times something plays that is asked to loop `value` times. */
export function readPlays(call: string, value: unknown): number {
  const loops = value === Number.POSITIVE_INFINITY ? -1 : Math.trunc(readNumber(call, value));
  return loops < 0 ? Number.POSITIVE_INFINITY : loops + 1;
}

/** Milliseconds; a negative number is none. */
export function readDuration(call: string, value: unknown): number {
  return Math.max(0, readNumber(call, value));
}
