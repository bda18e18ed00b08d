// Scales the canvas to its stage. The canvas's box is exactly the picture, so a click maps to a pixel by plain division.
import { Enlargement } from "./enlargement.js";

/** The share of the size that is given up to reach a whole scale, where every pixel is alike. */
const SNAP_SHARE = 0.08;
/** Below this scale nearly every device pixel lies across two game pixels, so enlarging first would only cost time. */
const ENLARGE_FROM_SCALE = 1.2;

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Placement extends Size {
  readonly left: number;
  readonly top: number;
  /** Whether each game pixel is a whole number of device pixels. */
  readonly sharp: boolean;
  /** At an uneven scale, the whole number to enlarge by before the remainder is smoothed. Otherwise 1. */
  readonly factor: number;
}

/** The picture's box in the stage, in CSS pixels, with its edges on device pixels. */
export function place(picture: Size, stage: Size, pixelRatio: number): Placement {
  const largest = pixelRatio * Math.min(stage.width / picture.width, stage.height / picture.height);
  const whole = Math.floor(largest + 1e-6);
  const scale = whole >= largest * (1 - SNAP_SHARE) ? whole : largest;
  const width = Math.round(picture.width * scale) / pixelRatio;
  const height = Math.round(picture.height * scale) / pixelRatio;
  const margin = (spare: number) => Math.max(0, Math.floor((spare * pixelRatio) / 2)) / pixelRatio;
  const sharp = scale === whole;
  const factor = sharp || scale < ENLARGE_FROM_SCALE ? 1 : Math.max(2, Math.round(scale));
  return { left: margin(stage.width - width), top: margin(stage.height - height), width, height, sharp, factor };
}

/** On an upright stage the picture keeps above the on-screen pad, as far as that leaves it a square. */
function roomOn(stage: HTMLElement): Size {
  const { clientWidth: width, clientHeight: height } = stage;
  const padTop = stage.querySelector<HTMLElement>(".blitcast-pad")?.offsetTop ?? height;
  return { width, height: Math.max(padTop, Math.min(width, height)) };
}

/** Keeps the canvas fitted as the stage or the screen changes. Call the result each time the canvas is drawn on. */
export function keepFitted(canvas: HTMLCanvasElement, stage: HTMLElement, signal: AbortSignal): () => void {
  const enlargement = new Enlargement(canvas);
  let fitted: Size = { width: 0, height: 0 };
  const fit = () => {
    const { sharp, factor, ...box } = place(canvas, roomOn(stage), devicePixelRatio);
    for (const [side, length] of Object.entries(box)) stage.style.setProperty(`--blitcast-${side}`, `${length}px`);
    canvas.style.imageRendering = sharp ? "pixelated" : "auto";
    enlargement.setFactor(canvas.hasAttribute("width") ? factor : 1);
    enlargement.refresh();
  };
  // Moving to a screen of another density changes no size in CSS pixels.
  const watchDensity = () => {
    fit();
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", watchDensity, {
      once: true,
      signal,
    });
  };
  const [resizes, newcomers] = [new ResizeObserver(fit), new MutationObserver(fit)];
  resizes.observe(stage);
  newcomers.observe(stage, { childList: true });
  for (const observer of [resizes, newcomers]) signal.addEventListener("abort", () => observer.disconnect());
  watchDensity();
  return () => {
    if (canvas.width === fitted.width && canvas.height === fitted.height) return enlargement.refresh();
    fitted = { width: canvas.width, height: canvas.height };
    fit();
  };
}
