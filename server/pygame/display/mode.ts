import { type Point, readBits } from "../arguments.js";
import { DOUBLEBUF, HWPALETTE, NOFRAME, OPENGL, RESIZABLE } from "../constants/flags.js";
import { PygameError } from "../error.js";
import { closeGl, openGl } from "../opengl/context.js";
import { PixelFormat } from "../surface/format.js";
import { SurfaceState, screen } from "../surface/state.js";
import { replaceState, type Surface, surfaceOf } from "../surface/surface.js";
import { video } from "../window/state.js";
import { closeWindow, openWindow, showMode } from "../window/window.js";
import { nearestDepth, readModeSize } from "./capabilities.js";
import { resetGamma, showSurfaceColors } from "./colors.js";

/** The flags of a mode that its surface keeps. FULLSCREEN can change later, and is the window's to tell. */
const KEPT_FLAGS = DOUBLEBUF | NOFRAME | OPENGL | RESIZABLE;

let surface: Surface | null = null;

/** Starts the display module, and with it events, keyboard and mouse. It does no harm to call it again. */
export function init(): void {
  openWindow();
}

/** Stops the display module. The display's Surface lives on as an ordinary one. */
export function quit(): void {
  closeGl();
  closeWindow();
  resetGamma();
  if (screen.state) screen.state.flags = 0;
  screen.state = null;
  surface = null;
}

/** Whether the display module has been started. */
export function get_init(): boolean {
  return video.ready;
}

/** Opens a black display of that size, and returns its Surface. Called again, it changes that same Surface. */
export function set_mode(size: Point = [0, 0], flags = 0, depth = 0): Surface {
  const call = "display.set_mode";
  const [width, height] = readModeSize(call, size);
  const wanted = readBits(call, "the flags", flags);
  const bits = nearestDepth(call, depth, wanted);
  if (!bits) throw new PygameError(`${call}: the depth must be from 8 to 32 bits, not ${depth}`);
  const state = SurfaceState.create(call, width, height, PixelFormat.usual(call, bits));
  state.flags = (wanted & KEPT_FLAGS) | (state.palette ? HWPALETTE : 0);
  if (wanted & OPENGL) openGl(width, height);
  else closeGl();

  init();
  if (surface) replaceState(surface, state);
  surface ??= surfaceOf(state);
  screen.state = state;
  screen.paletteChanged = showSurfaceColors;
  showSurfaceColors();
  showMode(width, height, wanted);
  return surface;
}

/** The display's Surface, or null if no mode is set. */
export function get_surface(): Surface | null {
  return surface;
}
