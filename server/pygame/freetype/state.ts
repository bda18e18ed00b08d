import { readInteger } from "../arguments.js";
import { PygameError } from "../error.js";

const [usualResolution, usualCacheSize] = [72, 64];

/** 0 while the module is stopped. */
let cacheSize = 0;
let defaultResolution = usualResolution;
let lastError: string | null = null;

export const readResolution = (call: string, value: unknown): number =>
  readInteger(call, "the resolution", value, 0, 0xffff);

/** Starts the module, unless it is running. `cache_size` is only reported back: all fonts share one cache. */
export function init(cache_size = 0, resolution = 0): void {
  const size = readInteger("freetype.init", "the cache size", cache_size, 0, 2 ** 31 - 1);
  const dots = readResolution("freetype.init", resolution);
  if (get_init()) return;
  cacheSize = size || usualCacheSize;
  defaultResolution = dots || usualResolution;
  lastError = null;
}

/** Stops the module. Fonts that exist go on working, but no new one can be made. */
export function quit(): void {
  cacheSize = 0;
}

/** Whether the module has been started. */
export function get_init(): boolean {
  return cacheSize > 0;
}

/** The old name of `get_init`. */
export function was_init(): boolean {
  return get_init();
}

/** What `init` was given, or 0 while the module is stopped. */
export function get_cache_size(): number {
  return cacheSize;
}

/** The pixels to an inch of fonts that are given none. */
export function get_default_resolution(): number {
  return defaultResolution;
}

/** Sets the pixels to an inch of fonts that are made from now on. 0 is 72, where a point is a pixel. */
export function set_default_resolution(resolution = 0): void {
  defaultResolution = readResolution("freetype.set_default_resolution", resolution) || usualResolution;
}

/** Why a font last failed to open or to be scaled, or null if none has since `init`. */
export function get_error(): string | null {
  return lastError;
}

/** The version of the FreeType library. */
export function get_version(): [major: number, minor: number, patch: number] {
  return [2, 12, 1];
}

export function requireInit(call: string): void {
  if (!get_init())
    throw new PygameError(`${call}: freetype not initialized; call pygame.init or pygame.freetype.init first`);
}

/** Runs `action`, and keeps the message of its `pygame.error` for `get_error`. */
export function noteFailure<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof PygameError) lastError = error.message;
    throw error;
  }
}
