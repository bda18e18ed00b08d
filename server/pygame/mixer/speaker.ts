// The game thread's line to the mixer. Headless there is none: sounds keep their time, and nothing is mixed.
import type { Playlist } from "../../media/sound/sound-stream.js";
import type { Voice } from "../../media/sound/voice.js";
import type { HostService } from "../../threads/bridge.js";

export interface SpeakerService {
  catchUp(): void;
  setVoice(voice: Voice): void;
  openStream(playlist: Playlist): Promise<number>;
  closeStream(id: number): void;
}

/** After this many changes the game waits for the mixer, so that a loop without a clock cannot pile them up. */
const MAX_UNANSWERED = 64;

let service: HostService<SpeakerService> | undefined;
let loaded = false;
let unanswered = 0;

export function connectSpeaker(speaker: HostService<SpeakerService>): void {
  service = speaker;
}

export const hasSpeaker = (): boolean => service !== undefined;

/** Waits for the mixer to load, so that it does not miss the start of the first sound. */
export function prepareSpeaker(): void {
  if (!loaded) service?.call.catchUp();
  loaded = service !== undefined;
}

export function sendVoice(voice: Voice): void {
  service?.send.setVoice(voice);
  if (++unanswered % MAX_UNANSWERED === 0) service?.call.catchUp();
}

/** Blocks until the start is decoded, and gives the stream's id. */
export function openStream(playlist: Playlist): number | null {
  return service?.call.openStream(playlist) ?? null;
}

export function closeStream(id: number): void {
  service?.send.closeStream(id);
}
