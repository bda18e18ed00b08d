// Every finger on the canvas, for games that ask. The first also works the mouse, which is the pointer's job.
import { FINGER_SCALE, MAX_FINGERS } from "../../protocol/input-limits.js";
import type { InputOf } from "../../protocol/messages/input.js";

/** Moves go at most this often. Ten fingers at this rate stay well within a viewer's allowance of messages. */
const MOVE_INTERVAL_MS = 16;

const toSteps = (share: number): number => Math.round(FINGER_SCALE * Math.max(0, Math.min(share || 0, 1)));

/** Reports fingers until `signal` aborts. */
export function watchFingers(
  canvas: HTMLCanvasElement,
  send: (input: InputOf<"finger">) => void,
  signal: AbortSignal,
): void {
  /** The browser's pointer for each finger. A new one takes the first free number. */
  const pointers = new Array<number | undefined>(MAX_FINGERS).fill(undefined);
  const places = new Array<{ x: number; y: number }>(MAX_FINGERS);
  const unsent = new Map<number, InputOf<"finger">>();
  let quiet: number | undefined;

  function sendMoves(): void {
    quiet = unsent.size > 0 ? setTimeout(sendMoves, MOVE_INTERVAL_MS) : undefined;
    for (const input of unsent.values()) send(input);
    unsent.clear();
  }

  function follow({ type, pointerType, pointerId, clientX, clientY, pressure }: PointerEvent): void {
    const finger = pointers.indexOf(type === "pointerdown" ? undefined : pointerId);
    if (pointerType !== "touch" || finger < 0) return;
    const down = type === "pointerdown" || type === "pointermove";
    pointers[finger] = down ? pointerId : undefined;
    const { left, top, width, height } = canvas.getBoundingClientRect();
    // A cancelled pointer has no position.
    if (type !== "pointercancel")
      places[finger] = { x: toSteps((clientX - left) / width), y: toSteps((clientY - top) / height) };
    const input = { kind: "finger", finger, down, ...places[finger], pressure: toSteps(pressure) } as const;
    if (type === "pointermove") {
      unsent.set(finger, input);
      if (quiet === undefined) sendMoves();
    } else {
      unsent.delete(finger);
      send(input);
    }
  }

  for (const type of ["pointerdown", "pointermove", "pointerup", "pointercancel"] as const) {
    canvas.addEventListener(type, follow, { signal });
  }
  signal.addEventListener("abort", () => clearTimeout(quiet));
}
