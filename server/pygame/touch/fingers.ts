// The fingers on the picture, and the events that follow from their changes.
import { FINGER_SCALE } from "../../../protocol/input-limits.js";
import type { InputOf } from "../../../protocol/messages/input.js";
import { FINGERDOWN, FINGERMOTION, FINGERUP, MULTIGESTURE } from "../constants/later-events.js";
import { emit } from "../event/queue.js";

/** A finger on the picture. Its position and pressure run from 0 to 1. */
export interface Finger {
  /** The `finger_id` of its events. */
  readonly id: number;
  /** From the left edge to the right. */
  readonly x: number;
  /** From the top edge to the bottom. */
  readonly y: number;
  /** How hard it presses. */
  readonly pressure: number;
}

/** The `touch_id` of the one touch screen. */
export const TOUCH_ID = 1;

export const fingers = new Map<number, Finger>();
/** A browser does not say that it has a touch screen until that is touched. */
export const touchScreen = { seen: false };

type FingerType = typeof FINGERDOWN | typeof FINGERUP | typeof FINGERMOTION;

function announce(type: FingerType, { id, x, y, pressure }: Finger, before = { x, y }): void {
  emit(type, { touch_id: TOUCH_ID, finger_id: id, x, y, dx: x - before.x, dy: y - before.y, pressure });
}

/** The middle of all fingers, and how far from it and in which direction one of them lies. */
function bearingOf(finger: Finger): { x: number; y: number; reach: number; angle: number } {
  const mean = (axis: "x" | "y") => [...fingers.values()].reduce((sum, each) => sum + each[axis], 0) / fingers.size;
  const [x, y] = [mean("x"), mean("y")];
  return { x, y, reach: Math.hypot(finger.x - x, finger.y - y), angle: Math.atan2(finger.y - y, finger.x - x) };
}

function move(before: Finger, after: Finger): void {
  const old = bearingOf(before);
  fingers.set(after.id, after);
  announce(FINGERMOTION, after, before);
  if (fingers.size < 2) return;
  const { x, y, reach, angle } = bearingOf(after);
  const rotated = Math.atan2(Math.sin(angle - old.angle), Math.cos(angle - old.angle));
  emit(MULTIGESTURE, { touch_id: TOUCH_ID, x, y, pinched: reach - old.reach, rotated, num_fingers: fingers.size });
}

export function applyFinger({ finger: id, down, x, y, pressure }: InputOf<"finger">): void {
  const before = fingers.get(id);
  const after = { id, x: x / FINGER_SCALE, y: y / FINGER_SCALE, pressure: pressure / FINGER_SCALE };
  touchScreen.seen = true;
  if (down && before) move(before, after);
  else if (down) {
    fingers.set(id, after);
    announce(FINGERDOWN, after);
  } else if (fingers.delete(id)) announce(FINGERUP, after, before);
}

export function liftAll(): void {
  for (const finger of fingers.values()) announce(FINGERUP, finger);
  fingers.clear();
}
