// The host thread's sound output: mixes and encodes on its own clock while anything plays, and sleeps otherwise.
import { PACKET_MS } from "../../../protocol/messages/audio.js";
import { weigh } from "../../media/shared-memory.js";
import { Mixer } from "../../media/sound/mixer.js";
import { type Playlist, SoundStream } from "../../media/sound/sound-stream.js";
import type { Voice } from "../../media/sound/voice.js";
import { AudioEncoder } from "./audio-encoder.js";
import { isUplinkCongested, sendUp } from "./uplink.js";

/** If this thread was held up for longer, the sound that it missed is dropped: viewers would drop it anyway. */
const MAX_BACKLOG_MS = 200;
/** Time for a call that the game made at the very end of a block to get here. */
const GRACE_MS = 1;
/** Timers are always a little late. Beyond this, the thread was busy. */
const LATE_MS = 2;

const mixer = new Mixer();
const encoder = new AudioEncoder();
const streams = new Map<number, SoundStream>();
let nextStreamId = 0;
/** When the next block starts, or null while there is nothing to play. */
let blockStart: number | null = null;

function mixDueBlocks(start: number): void {
  let time = start;
  if (performance.now() - time > MAX_BACKLOG_MS) {
    time = performance.now() - PACKET_MS - GRACE_MS;
    mixer.skip();
  }
  for (; time + PACKET_MS <= performance.now(); time += PACKET_MS) {
    const message = encoder.encode(mixer.mix(time));
    if (message && !isUplinkCongested()) sendUp(message);
  }
  if (mixer.idle && !encoder.flowing) blockStart = null;
  else awaitBlock(time);
}

function awaitBlock(start: number): void {
  blockStart = start;
  const due = start + PACKET_MS + GRACE_MS;
  const mix = (): void => {
    // Timers run before messages, so a late one means that calls of the game may be waiting. They go first.
    if (performance.now() > due + LATE_MS) setImmediate(mixDueBlocks, start);
    else mixDueBlocks(start);
  };
  setTimeout(mix, Math.max(1, Math.ceil(due - performance.now())));
}

/** Does nothing: its answer shows that this module has loaded, and has worked off all earlier calls. */
export function catchUp(): void {}

export function setVoice(voice: Voice): void {
  const source = typeof voice.source === "number" ? streams.get(voice.source) : voice.source;
  if (!source) return;
  if ("samples" in source) weigh(source.samples.buffer);
  mixer.set(voice, source);
  if (blockStart === null && !mixer.idle) awaitBlock(Math.min(voice.from, performance.now()));
}

/** Answers with the stream's id once it is ready to play. */
export async function openStream(playlist: Playlist): Promise<number> {
  const stream = new SoundStream(playlist);
  await stream.prime();
  streams.set(nextStreamId, stream);
  return nextStreamId++;
}

export function closeStream(id: number): void {
  streams.get(id)?.close();
  streams.delete(id);
}
