import { secondsOf } from "../../media/sound/recording.js";
import { NOEVENT } from "../constants/events.js";
import { PygameError } from "../error.js";
import { readEventType } from "../event/types.js";
import type { FileSource } from "../files.js";
import { requireDevice } from "./device.js";
import { jukebox } from "./jukebox.js";
import { loading, openRecording, readDuration, readPlays, readVolume, soundFiles } from "./loading.js";

function ready(call: string): typeof jukebox {
  requireDevice(call);
  return jukebox;
}

/** Replaces the music with a WAV, AIFF, Ogg Vorbis, MP3, MOD, XM, S3M or IT file. If that fails, the old plays on. */
export function load(file: FileSource): void {
  ready("music.load").load(openRecording("music.load", file));
}

/** Stops the music and forgets it. */
export function unload(): void {
  ready("music.unload").load(null);
}

/**
 * Plays the loaded music from `startpos`, which is in seconds or, for a module, an entry of its order list. It then
 * repeats from the beginning `loops` times (-1: for ever). It fades in over `fade_ms`.
 */
export function play(loops = 0, startpos = 0, fade_ms = 0): void {
  const call = "music.play";
  const piece = ready(call).loaded;
  if (!piece) throw new PygameError(`${call}: no music is loaded`);
  const { name, recording } = piece;
  const plays = readPlays(call, loops);
  const fadeInMs = readDuration(call, fade_ms);
  const start = readDuration(call, startpos);
  const byOrder = start > 0 && recording.layout.codec === "tracker";
  const startSeconds = byOrder ? loading(call, name, () => soundFiles.call.timeOfOrder(recording, start | 0)) : start;
  if (start > 0 && startSeconds >= secondsOf(recording)) {
    throw new PygameError(`${call}: the start position ${startpos} is past the end of ${name}`);
  }
  jukebox.play(call, { piece, startSeconds, plays, earlierMs: 0 }, fadeInMs);
}

/** Loads music to follow the current piece, without a gap, when that ends by itself. One piece can wait. */
export function queue(file: FileSource): void {
  ready("music.queue").queue("music.queue", openRecording("music.queue", file));
}

/** Takes the playing or paused music back to its beginning. */
export function rewind(): void {
  ready("music.rewind").rewind("music.rewind");
}

/** Stops the music, and forgets the queued piece. */
export function stop(): void {
  ready("music.stop").stop();
}

/** Holds the music where it is. */
export function pause(): void {
  ready("music.pause").deck.pause();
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
