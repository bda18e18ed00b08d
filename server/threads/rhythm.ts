// A game at 60 fps and a screen at 60 Hz keep whatever phase they began with. If pictures arrive around the refresh, a
// millisecond of jitter decides whether each is seen. Buffering would cure that at the price of a frame's delay; moving
// the game's frames a little later cures it for nothing.
import type { MailTopic } from "./envelopes.js";

/** The player's viewer reports judder. */
export const judderMail: MailTopic<null> = { name: "judder" };

/** A third of a frame at most once a second: a viewer that never stops asking slows the game by 0.6%. */
export const SHIFT_MS = 6;
export const SHIFT_INTERVAL_MS = 1000;

/** Counts the shifts asked for. A Clock that finds it changed puts its next frame back. */
export const rhythm = { shifts: 0 };
