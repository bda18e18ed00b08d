// The state of the mouse, and the events that follow from its changes.
//
// A page cannot move the real pointer, so `set_pos` moves only the game's. A visible pointer goes back to the real
// one at its next move, or clicks would miss. A hidden one first carries on from where it was put, for one pump's
// worth of motion: that is all that a game needs which puts it back in the middle every frame.
import { MOUSEBUTTONDOWN, MOUSEBUTTONUP, MOUSEMOTION, MOUSEWHEEL } from "../constants/events.js";
import { BUTTON_WHEELDOWN, BUTTON_WHEELUP } from "../constants/input.js";
import { Changes } from "../event/changes.js";
import { emit } from "../event/queue.js";
import { video, wish, wishes } from "../window/state.js";

type Pair = [x: number, y: number];

let position: Pair = [0, 0];
/** Where the viewer's own pointer last was. */
let real: Pair | undefined;
let warp: "none" | "placed" | "moving" = "none";
/** Motion since `get_rel` last asked; undefined until it first does. */
let travel: Pair | undefined;
const held = new Set<number>();
export const changes = new Changes<number>();
const USUAL_MODE = { grab: false, cursorVisible: true, relative: false };
/** What the game has asked for. To the viewer, relative mode is a grabbed, hidden cursor. */
const mode = { ...USUAL_MODE };
/** Whether a finger caused the latest input. */
let touch = false;

export const isGrabbed = (): boolean => mode.grab;
export const isRelative = (): boolean => wishes.grab && !wishes.cursorVisible;
const clamp = (value: number, size: number): number => Math.max(0, Math.min(value, size - 1));
const onScreen = (x: number, y: number): Pair => [clamp(x, video.width), clamp(y, video.height)];

/** On the display, even if that has shrunk since the last move. */
export const currentPosition = (): Pair => onScreen(...position);
export const isHeld = (button: number): boolean => held.has(button);

export function takeTravel(): Pair {
  const taken = travel ?? [0, 0];
  travel = [0, 0];
  return taken;
}

function move(to: Pair, rel: Pair = [to[0] - position[0], to[1] - position[1]]): void {
  position = to;
  travel &&= [travel[0] + rel[0], travel[1] + rel[1]];
  emit(MOUSEMOTION, { pos: currentPosition(), rel, buttons: [+isHeld(1), +isHeld(2), +isHeld(3)], touch });
}

export function moveTo(x: number, y: number, byFinger = false): void {
  touch = byFinger;
  const step: Pair | undefined = real && [x - real[0], y - real[1]];
  real = [x, y];
  if (step && warp !== "none" && !wishes.cursorVisible) {
    warp = "moving";
    moveBy(...step, byFinger);
    return;
  }
  warp = "none";
  const to = onScreen(x, y);
  if (to[0] !== position[0] || to[1] !== position[1]) move(to, isRelative() ? (step ?? [0, 0]) : undefined);
}

export function moveBy(x: number, y: number, byFinger = false): void {
  touch = byFinger;
  if (x !== 0 || y !== 0) move(onScreen(position[0] + x, position[1] + y), isRelative() ? [x, y] : undefined);
}

export function warpTo(x: number, y: number): void {
  warp = "placed";
  touch = false;
  move(onScreen(x, y));
}

export function finishPump(): void {
  if (warp === "moving") warp = "none";
}

export function setButton(button: number, down: boolean, byFinger = false): void {
  if (down === held.has(button)) return;
  changes.note(button, down);
  held[down ? "add" : "delete"](button);
  // A finger that lifts and lands elsewhere has not moved the mouse.
  if (!down && isRelative()) real = undefined;
  emit(down ? MOUSEBUTTONDOWN : MOUSEBUTTONUP, { pos: currentPosition(), button, touch: byFinger });
}

/** Takes notches: right and away from the player are positive. */
export function turnWheel(x: number, y: number): void {
  const button = y > 0 ? BUTTON_WHEELUP : BUTTON_WHEELDOWN;
  for (let notch = 0; notch < Math.abs(y); notch++) {
    setButton(button, true);
    setButton(button, false);
  }
  if (x !== 0 || y !== 0)
    emit(MOUSEWHEEL, { x, y, flipped: false, precise_x: x, precise_y: y, touch: false, which: 0 });
}

export function releaseButtons(): void {
  for (const button of held) setButton(button, false);
  real = undefined;
}

/** A pointer that becomes both grabbed and hidden goes to the middle of the screen. */
export function setPointerMode(change: Partial<typeof mode>): void {
  const wasRelative = isRelative();
  const { grab, cursorVisible, relative } = Object.assign(mode, change);
  wish({ grab: grab || relative, cursorVisible: cursorVisible && !relative });
  if (isRelative() && !wasRelative) position = [video.width >> 1, video.height >> 1];
}

export function resetPointer(): void {
  releaseButtons();
  changes.forget();
  Object.assign(mode, USUAL_MODE);
  wish({ grab: false, cursorVisible: true, cursor: null, systemCursor: null, colorCursor: null });
  position = [0, 0];
  warp = "none";
  travel = undefined;
}
