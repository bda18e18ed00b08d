// Scales the canvas to its stage. The canvas's box is exactly the picture, so a click maps to a pixel by plain division.

/** From this many device pixels to a game pixel, uneven pixel widths show less than blur does. */
const SHARP_FROM_SCALE = 2;
/** The share of the size that is given up to reach a whole scale, where every pixel is alike. */
const SNAP_SHARE = 0.08;

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Placement extends Size {
  readonly left: number;
  readonly top: number;
  readonly sharp: boolean;
}

/** The picture's box in the stage, in CSS pixels, with its edges on device pixels. */
export function place(picture: Size, stage: Size, pixelRatio: number): Placement {
  const largest = pixelRatio * Math.min(stage.width / picture.width, stage.height / picture.height);
  const whole = Math.floor(largest + 1e-6);
  const scale = whole >= largest * (1 - SNAP_SHARE) ? whole : largest;
  const width = Math.round(picture.width * scale) / pixelRatio;
  const height = Math.round(picture.height * scale) / pixelRatio;
  const margin = (spare: number) => Math.max(0, Math.floor((spare * pixelRatio) / 2)) / pixelRatio;
  const sharp = scale === whole || scale >= SHARP_FROM_SCALE;
  return { left: margin(stage.width - width), top: margin(stage.height - height), width, height, sharp };
}

/** Keeps the canvas fitted as the stage or the screen changes. The result refits it, for when its own size changes. */
export function keepFitted(canvas: HTMLCanvasElement, stage: HTMLElement, signal: AbortSignal): () => void {
  const fit = () => {
    const { sharp, ...box } = place(canvas, { width: stage.clientWidth, height: stage.clientHeight }, devicePixelRatio);
    for (const [side, length] of Object.entries(box)) canvas.style.setProperty(`--${side}`, `${length}px`);
    canvas.style.imageRendering = sharp ? "pixelated" : "auto";
  };
  // Moving to a screen of another density changes no size in CSS pixels.
  const watchDensity = () => {
    fit();
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", watchDensity, {
      once: true,
      signal,
    });
  };
  const observer = new ResizeObserver(fit);
  observer.observe(stage);
  signal.addEventListener("abort", () => observer.disconnect());
  watchDensity();
  return fit;
}
