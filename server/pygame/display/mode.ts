import { type Point, readBits, readCoordinate } from "../arguments.js";
import { DOUBLEBUF, HWPALETTE, NOFRAME, OPENGL, RESIZABLE, SCALED } from "../constants/flags.js";
import { dialect } from "../dialect.js";
import { PygameError } from "../error.js";
import { closeGl, openGl } from "../opengl/context.js";
import { PixelFormat } from "../surface/format.js";
import { SurfaceState, screen } from "../surface/state.js";
import { replaceState, type Surface, surfaceOf } from "../surface/surface.js";
import { resetWindowCalls } from "../window/display-calls.js";
import { video } from "../window/state.js";
import { frame } from "../window/view.js";
import { closeWindow, openWindow, showMode } from "../window/window.js";
import { nearestDepth, readModeSize } from "./capabilities.js";
import { resetGamma, showSurfaceColors } from "./colors.js";
import { setVsync } from "./publish.js";

const CALL = "display.set_mode";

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
  resetWindowCalls();
  resetGamma();
  if (screen.state) screen.state.flags = 0;
  screen.state = null;
  surface = null;
}

/** Whether the display module has been started. */
export function get_init(): boolean {
  return video.ready;
}

/** Gives the display's Surface new, black pixels. */
function renew(width: number, height: number, bits: number, flags: number): Surface {
  const state = SurfaceState.create(CALL, width, height, PixelFormat.usual(CALL, bits));
  state.flags = (flags & KEPT_FLAGS) | (state.palette ? HWPALETTE : 0);
  if (flags & OPENGL) openGl(width, height);
  else closeGl();

  init();
  if (surface) replaceState(surface, state);
  surface ??= surfaceOf(state);
  screen.state = state;
  screen.paletteChanged = showSurfaceColors;
  showSurfaceColors();
  return surface;
}

/** The picture stays in the top left corner, since a game need not draw it again. */
function followView(width: number, height: number): void {
  const old = screen.state;
  if (!old) return;
  const before = surfaceOf(old);
  const display = renew(width, height, old.format.bits, old.flags);
  Object.assign(video, { width, height });
  if (old.palette) display.set_palette(before.get_palette());
  if (!(old.flags & OPENGL) && !before.get_locked()) display.blit(before, [0, 0]);
}

/**
 * Opens a black display of that size, and returns its Surface. Called again, it changes that same Surface. Every
 * `display` is the viewer's one screen.
 */
export function set_mode(
  size: Point = [0, 0],
  flags = 0,
  depth = 0,
  display = 0,
  vsync: number | boolean = 0,
): Surface {
  const [width, height] = readModeSize(CALL, size);
  const wanted = readBits(CALL, "the flags", flags);
  const bits = nearestDepth(CALL, depth, wanted);
  if (!bits) throw new PygameError(`${CALL}: the depth must be from 8 to 32 bits, not ${depth}`);
  readCoordinate(CALL, display);
  const made = renew(width, height, bits, wanted);
  frame.follow = dialect.displayFollowsView && !(wanted & SCALED) ? followView : undefined;
  setVsync(Boolean(vsync));
  showMode(width, height, wanted);
  return made;
}

/** The display's Surface, or null if no mode is set. */
export function get_surface(): Surface | null {
  return surface;
}
