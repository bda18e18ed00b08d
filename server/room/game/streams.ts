import type { StreamOptions } from "../control-messages.js";
import { connectInput } from "./connect-input.js";
import { connectPicture, flushPicture } from "./connect-picture.js";
import { connectSound } from "./connect-sound.js";

/** Connects the pygame API to the host thread's streams. A room calls it once, on the game thread, before the game. */
export function connectStreams(options: StreamOptions): void {
  connectPicture(options);
  connectInput();
  connectSound();
}

/** Blocks until the streams have handed all that the game published to the uplink. A room calls it as it exits. */
export function flushStreams(): void {
  flushPicture();
}
