// Browsers use Escape to free the pointer and to leave full screen, and then keep its press from the page. A game
// that has either is waiting for just that key, to pause or to open its menu. So the press is worked out from its effects.
import { watchLockTaken } from "../window/pointer-lock.js";

/** A press and its effects lie this close together, even where full screen ends with an animation. */
const SAME_PRESS_MS = 1000;
/** A switch to another window frees the pointer too. By this time the page has heard that it lost the focus. */
const BLUR_WAIT_MS = 100;

/** Calls `pressed` for each press of Escape that the browser kept, until `signal` aborts. */
export function followEscape(canvas: HTMLCanvasElement, pressed: () => void, signal: AbortSignal): void {
  let knownAt = Number.NEGATIVE_INFINITY;
  let fullscreen = canvas.closest(":fullscreen") !== null;
  let leftFullscreenAt = Number.NEGATIVE_INFINITY;
  let held = false;
  const isRecent = (time: number) => performance.now() - time < SAME_PRESS_MS;

  function relay(): void {
    if (held || isRecent(knownAt) || signal.aborted) return;
    knownAt = performance.now();
    pressed();
  }

  function onKey({ type, key }: KeyboardEvent): void {
    if (key !== "Escape") return;
    // Only a release with no press tells Escape from the other ways out of full screen, such as a phone's Back.
    if (type === "keyup" && (fullscreen || isRecent(leftFullscreenAt))) relay();
    held = type === "keydown";
    if (held) knownAt = performance.now();
  }

  function onFullscreenChange(): void {
    if (fullscreen) leftFullscreenAt = performance.now();
    fullscreen = canvas.closest(":fullscreen") !== null;
  }

  for (const type of ["keydown", "keyup"] as const) addEventListener(type, onKey, { signal, capture: true });
  addEventListener("blur", () => (held = false), { signal });
  document.addEventListener("fullscreenchange", onFullscreenChange, { signal });
  watchLockTaken(canvas, () => setTimeout(() => document.hasFocus() && relay(), BLUR_WAIT_MS), signal);
}
