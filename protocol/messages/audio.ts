// The sound stream, and what a viewer says about its playback.
import * as v from "valibot";

/** Frames a second in the stream, which is always stereo. */
export const AUDIO_RATE = 48_000;
/** The sound in one packet. 20 ms would cut 5 ms of delay, but wake-ups are most of the cost of sound. */
export const PACKET_MS = 30;
export const PACKET_FRAMES = (AUDIO_RATE * PACKET_MS) / 1000;

/** One Opus packet. `last` says that silence follows, so running dry after it is no underrun. */
export const AudioMessage = v.object({
  type: v.literal("audio"),
  opus: v.custom<Uint8Array>((value) => value instanceof Uint8Array),
  last: v.boolean(),
});
export type AudioMessage = v.InferOutput<typeof AudioMessage>;

export const MediaState = v.picklist(["blocked", "unlocked", "muted", "unmuted", "underrun"]);
export type MediaState = v.InferOutput<typeof MediaState>;

/** Something happened to a viewer's playback. The game hears of it if that viewer has control. */
export const MediaMessage = v.object({ type: v.literal("media"), state: MediaState });
export type MediaMessage = v.InferOutput<typeof MediaMessage>;

export const audioFromViewer = [MediaMessage] as const;
export const audioToViewer = [AudioMessage] as const;
