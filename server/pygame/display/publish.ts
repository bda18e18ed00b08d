import { showRound } from "../../threads/scheduler.js";
import { readItems } from "../arguments.js";
import { OPENGL } from "../constants/flags.js";
import { PygameError } from "../error.js";
import { readGl } from "../opengl/context.js";
import { Rect } from "../rect/rect.js";
import { type RectArguments, type RectStyle, readRect } from "../rect/rect-style.js";
import { requireScreen } from "../surface/convert.js";
import { recording } from "../surface/journal.js";
import { Clock } from "../time/clock.js";
import { REFRESH_RATE } from "./capabilities.js";

const CALL = "display.update";

/** A game that asks for vsync may have no other brake. */
let refresh: Clock | undefined;

export function setVsync(on: boolean): void {
  refresh = on ? new Clock() : undefined;
}

/** Whether the mode was set with `vsync`, so that `flip` holds the game to 60 frames a second. */
export function is_vsync(): boolean {
  requireScreen("display.is_vsync");
  return refresh !== undefined;
}

/** Shows viewers the whole display as it is now. */
export function flip(): void {
  const display = requireScreen("display.flip");
  if (display.flags & OPENGL) display.write((bytes, _offset, pitch) => readGl(bytes, pitch));
  showRound();
  recording.journal?.published(display.store, null);
  refresh?.tick(REFRESH_RATE);
}

/** Shows viewers a rectangle of the display, or a list of them in which nulls are skipped. Without any, all of it. */
export function update(...rects: RectArguments | [rects?: Iterable<RectStyle | null> | null]): void {
  const display = requireScreen(CALL);
  if (display.flags & OPENGL) throw new PygameError(`${CALL}: an OPENGL display is shown with display.flip`);
  const given = rects.length > 1 ? rects : rects[0];
  if (given === undefined) {
    flip();
    return;
  }
  const boxes: number[] = [];
  for (const item of given === null || isOneRect(given)
    ? [given]
    : readItems(CALL, "a Rect or a list of them", given)) {
    if (item === null || item === undefined) continue;
    const { x, y, w, h } = readRect(CALL, item);
    const left = Math.max(x, 0);
    const top = Math.max(y, 0);
    const width = Math.min(x + w, display.width) - left;
    const height = Math.min(y + h, display.height) - top;
    if (width > 0 && height > 0) boxes.push(left, top, width, height);
  }
  showRound();
  recording.journal?.published(display.store, boxes);
}

function isOneRect(value: unknown): boolean {
  if (value instanceof Rect || typeof value !== "object" || "rect" in (value as object)) return true;
  const first = (value as ArrayLike<ArrayLike<unknown> | number | null>)[0];
  // A position is the only thing with a second number and no third.
  return typeof first === "number" || (typeof first?.[1] === "number" && first[2] === undefined);
}
