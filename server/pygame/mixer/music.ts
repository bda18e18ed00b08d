import { secondsOf } from "../../media/sound/recording.js";
import { NOEVENT } from "../constants/events.js";
import { PygameError } from "../error.js";
import { readEventType } from "../event/types.js";
import type { FileSource } from "../files.js";
import { wrongKind } from "../rect/coordinates.js";
import { requireDevice } from "./device.js";
import { jukebox } from "./jukebox.js";
import {
  loading,
  type NamedRecording,
  openRecording,
  readDuration,
  readPlays,
  readVolume,
  soundFiles,
} from "./loading.js";

function ready(call: string): typeof jukebox {
  requireDevice(call);
  return jukebox;
}

/** The content tells the format, so a hint is only checked. */
function open(call: string, file: FileSource, namehint: unknown): NamedRecording {
  if (namehint !== null && typeof namehint !== "string") throw wrongKind(call, "a string as the name hint", namehint);
  return openRecording(call, file);
}

/** A position is in seconds or, for a module, an entry of its order list. `what` names it in the error. */
function secondsAt(call: string, { name, recording }: NamedRecording, what: string, value: unknown): number {
  const position = readDuration(call, value);
  if (position === 0) return 0;
  const byOrder = recording.layout.codec === "tracker";
  const seconds = byOrder ? loading(call, name, () => soundFiles.call.timeOfOrder(recording, position | 0)) : position;
  if (seconds >= secondsOf(recording))
    throw new PygameError(`${call}: the ${what} ${value} is past the end of ${name}`);
  return seconds;
}

/** Replaces the music with a sound file, a module or MIDI. If that fails, the old plays on. The hint is not needed. */
export function load(file: FileSource, namehint: string | null = ""): void {
  ready("music.load").load(open("music.load", file, namehint));
}

/** Stops the music and forgets it. */
export function unload(): void {
  ready("music.unload").load(null);
}

/**
 * Plays the loaded music from `startpos`, which is in seconds or, for a module, an entry of its order list. It then
 * repeats, all of it or the loop in its tags, `loops` times (-1: for ever). It fades in over `fade_ms`.
 */
export function play(loops = 0, startpos = 0, fade_ms = 0): void {
  const call = "music.play";
  const piece = ready(call).loaded;
  if (!piece) throw new PygameError(`${call}: no music is loaded`);
  const plays = readPlays(call, loops);
  const fadeInMs = readDuration(call, fade_ms);
  const startSeconds = secondsAt(call, piece, "start position", startpos);
  jukebox.play(call, { piece, startSeconds, plays, earlierMs: 0 }, fadeInMs);
}

/**
 * Loads music to follow the current piece, without a gap, when that ends by itself. It repeats `loops` times (-1: for
 * ever). One piece can wait.
 */
export function queue(file: FileSource, namehint: string | null = "", loops = 0): void {
  const call = "music.queue";
  ready(call).queue(call, open(call, file, namehint), readPlays(call, loops));
}

/** Takes the playing or paused music back to its beginning. */
export function rewind(): void {
  ready("music.rewind").seek("music.rewind", 0);
}

/** Takes the playing or paused music to a position, counted from its beginning as for `play`. */
export function set_pos(pos: number): void {
  const call = "music.set_pos";
  const { item } = ready(call).deck;
  if (!item) throw new PygameError(`${call}: no music is playing`);
  jukebox.seek(call, secondsAt(call, item.piece, "position", pos));
}

/** What the tags of a file, or else of the loaded music, say. A field that they lack is "". */
export function get_metadata(
  file: FileSource | null = null,
  namehint: string | null = "",
): { title: string; album: string; artist: string; copyright: string } {
  const call = "music.get_metadata";
  const { loaded } = ready(call);
  const piece = file === null ? loaded : open(call, file, namehint);
  if (!piece) throw new PygameError(`${call}: no music is loaded`);
  const { title = "", album = "", artist = "", copyright = "" } = piece.recording.tags ?? {};
  return { title, album, artist, copyright };
}

/** Stops the music, and forgets the queued piece. */
export function stop(): void {
  ready("music.stop").stop();
}

/** Holds the music where it is. */
export function pause(): void {
  ready("music.pause").pause();
}

/** Goes on after `pause`. */
export function unpause(): void {
  ready("music.unpause").deck.resume();
}

/** Fades the music out and then stops it, and forgets the queued piece. It returns at once. */
export function fadeout(millisec: number): void {
  ready("music.fadeout").fadeOut(readDuration("music.fadeout", millisec));
}

/** Sets the volume, from 0 to 1. */
export function set_volume(value: number): void {
  ready("music.set_volume").volume = readVolume("music.set_volume", value, jukebox.volume);
  jukebox.deck.refreshGains();
}

/** The volume, from 0 to 1. */
export function get_volume(): number {
  return ready("music.get_volume").volume;
}

/** Whether music is playing. Paused music is not. */
export function get_busy(): boolean {
  return ready("music.get_busy").deck.playing;
}

/** The milliseconds for which the current piece has played, whatever its start position; -1 if there is none. */
export function get_pos(): number {
  const { positionMs, item } = ready("music.get_pos").deck;
  return item ? Math.floor(item.earlierMs + positionMs) : -1;
}

/** Has an event sent whenever a piece ends or is stopped. Without a type, none. */
export function set_endevent(type: number = NOEVENT): void {
  jukebox.endEvent = readEventType("music.set_endevent", type);
}

/** The type set by `set_endevent`, or NOEVENT. */
export function get_endevent(): number {
  return jukebox.endEvent;
}
