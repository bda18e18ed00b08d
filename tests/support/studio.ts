// The API on a clock that only moves when the game waits, heard through the real mixer on this same thread.
import { afterEach, beforeEach } from "vitest";
import { AUDIO_RATE, PACKET_MS } from "../../protocol/messages/audio.js";
import pygame from "../../server/index.js";
import { Mixer } from "../../server/media/sound/mixer.js";
import type { Playlist } from "../../server/media/sound/sound-stream.js";
import { connectSpeaker } from "../../server/pygame/mixer/speaker.js";
import { useTimeline } from "../../server/threads/scheduler.js";
import { joined, sideOf } from "./media.js";

/** Starts pygame afresh for each test, at time zero. Setting `time` is a game that is busy, and calls nothing. */
export function useManualClock(): { time: number } {
  const clock = { time: 0 };
  useTimeline({
    now: () => clock.time,
    wait(ms) {
      clock.time += ms;
    },
  });
  beforeEach(() => {
    clock.time = 0;
    pygame.init();
  });
  afterEach(() => pygame.quit());
  return clock;
}

/** Also mixes the Sounds that play, and notes the playlists of the streams that are open. */
export function useStudio() {
  const clock = useManualClock();
  let mixer = new Mixer();
  let blocks: Float32Array[] = [];
  const streams = new Map<number, Playlist>();
  let streamCount = 0;

  function catchUp(): void {
    while ((blocks.length + 1) * PACKET_MS <= clock.time) blocks.push(mixer.mix(blocks.length * PACKET_MS).slice());
  }
  const service = {
    catchUp,
    setVoice(voice) {
      catchUp();
      if (typeof voice.source !== "number") mixer.set(voice, voice.source);
    },
    openStream(playlist) {
      streams.set(++streamCount, playlist);
      return streamCount;
    },
    closeStream: (id) => void streams.delete(id),
  };
  connectSpeaker({ call: service, send: service });
  beforeEach(() => {
    mixer = new Mixer();
    blocks = [];
  });

  return {
    clock,
    playlists: () => [...streams.values()],
    /** One side of the output between two times. The clock moves on as far as that needs. */
    heard(fromMs: number, toMs: number, side: 0 | 1 = 0): Float32Array {
      clock.time = Math.max(clock.time, Math.ceil(toMs / PACKET_MS) * PACKET_MS);
      catchUp();
      return sideOf(joined(blocks), side).subarray((fromMs * AUDIO_RATE) / 1000, (toMs * AUDIO_RATE) / 1000);
    },
  };
}
