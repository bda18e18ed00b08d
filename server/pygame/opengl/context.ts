// The off-screen context behind an OPENGL display, its attributes, and the way from its pixels to the display's.
import * as constants from "../constants/opengl.js";
import { PygameError } from "../error.js";
import { type Driver, type Handle, loadDriver, type NativeFunction } from "./native.js";

const EGL_NONE = 0x3038;
const EGL_SURFACE_TYPE = 0x3033;
const EGL_PBUFFER_BIT = 1;
const EGL_RENDERABLE_TYPE = 0x3040;
const EGL_OPENGL_BIT = 8;
const EGL_HEIGHT = 0x3056;
const EGL_WIDTH = 0x3057;
const GL_CLIENT_PIXEL_STORE_BIT = 1;
const GL_READ_FRAMEBUFFER = 0x8ca8;
const GL_READ_FRAMEBUFFER_BINDING = 0x8caa;
const GL_PIXEL_PACK_BUFFER = 0x88eb;
const GL_BGRA = 0x80e1;
const GL_UNSIGNED_BYTE = 0x1401;
/** Swap bytes, row length, skipped rows, skipped pixels and alignment, each with its default. */
const packDefaults = [
  [0x0d00, 0],
  [0x0d02, 0],
  [0x0d03, 0],
  [0x0d04, 0],
  [0x0d05, 4],
];

interface Attribute {
  readonly eglName?: number;
  /** Whether whatever is wanted counts as given. */
  readonly granted?: boolean;
  wanted: number;
}

/** For each flag, EGL's name for it and the bits that the game wants. EGL knows no accumulation buffer. */
const attributes = new Map<number, Attribute>([
  [constants.GL_RED_SIZE, { eglName: 0x3024, wanted: 8 }],
  [constants.GL_GREEN_SIZE, { eglName: 0x3023, wanted: 8 }],
  [constants.GL_BLUE_SIZE, { eglName: 0x3022, wanted: 8 }],
  [constants.GL_ALPHA_SIZE, { eglName: 0x3021, wanted: 0 }],
  [constants.GL_DEPTH_SIZE, { eglName: 0x3025, wanted: 16 }],
  [constants.GL_STENCIL_SIZE, { eglName: 0x3026, wanted: 0 }],
  [constants.GL_ACCUM_RED_SIZE, { wanted: 0 }],
  [constants.GL_ACCUM_GREEN_SIZE, { wanted: 0 }],
  [constants.GL_ACCUM_BLUE_SIZE, { wanted: 0 }],
  [constants.GL_ACCUM_ALPHA_SIZE, { wanted: 0 }],
  [constants.GL_BUFFER_SIZE, { eglName: 0x3020, wanted: 0 }],
  [constants.GL_STEREO, { wanted: 0 }],
  [constants.GL_MULTISAMPLEBUFFERS, { wanted: 0 }],
  [constants.GL_MULTISAMPLESAMPLES, { wanted: 0 }],
  [constants.GL_FRAMEBUFFER_SRGB_CAPABLE, { wanted: 0 }],
  [constants.GL_DOUBLEBUFFER, { granted: true, wanted: 1 }],
  [constants.GL_ACCELERATED_VISUAL, { granted: true, wanted: 1 }],
  [constants.GL_CONTEXT_MAJOR_VERSION, { granted: true, wanted: 2 }],
  [constants.GL_CONTEXT_MINOR_VERSION, { granted: true, wanted: 1 }],
  [constants.GL_CONTEXT_FLAGS, { granted: true, wanted: 0 }],
  [constants.GL_CONTEXT_PROFILE_MASK, { granted: true, wanted: 0 }],
  [constants.GL_SHARE_WITH_CURRENT_CONTEXT, { granted: true, wanted: 0 }],
  [constants.GL_CONTEXT_RELEASE_BEHAVIOR, { granted: true, wanted: 1 }],
]);

interface Mode {
  readonly driver: Driver;
  readonly config: Handle;
  readonly context: Handle;
  readonly pbuffer: Handle;
  readonly width: number;
  readonly height: number;
  /** Where OpenGL leaves its rows, bottom first. */
  readonly staging: Uint32Array;
}

let mode: Mode | undefined;

/** An OpenGL function by its C types. It is looked up on first use, and throws without an OPENGL display. */
export function nativeGl(name: string, result: string, parameters: readonly string[]): NativeFunction {
  let bound: NativeFunction | undefined;
  return (...args) => {
    const { driver } = currentMode(name);
    bound ??= driver.bind(name, result, parameters);
    return bound(...args);
  };
}

const viewport = nativeGl("glViewport", "void", ["int", "int", "int", "int"]);
const getInteger = nativeGl("glGetIntegerv", "void", ["uint", "void *"]);
const bindFramebuffer = nativeGl("glBindFramebuffer", "void", ["uint", "uint"]);
const bindBuffer = nativeGl("glBindBuffer", "void", ["uint", "uint"]);
const pixelStore = nativeGl("glPixelStorei", "void", ["uint", "int"]);
const pushClientState = nativeGl("glPushClientAttrib", "void", ["uint"]);
const popClientState = nativeGl("glPopClientAttrib", "void", []);
const readPixels = nativeGl("glReadPixels", "void", ["int", "int", "int", "int", "uint", "uint", "void *"]);

function currentMode(call: string): Mode {
  if (!mode) throw new PygameError(`${call}: there is no OPENGL display; call display.set_mode with OPENGL first`);
  return mode;
}

function bitsOf({ egl, display }: Driver, config: Handle, eglName: number | undefined): number {
  const value = new Int32Array(1);
  if (eglName) egl.GetConfigAttrib(display, config, eglName, value);
  return value[0];
}

/** The configuration that lacks the fewest of the wanted bits, and among those has the fewest to spare. */
function nearestConfig(driver: Driver): Handle {
  const wanted = Int32Array.of(EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_NONE);
  const [configs, count] = [new BigUint64Array(1024), new Int32Array(1)];
  driver.egl.ChooseConfig(driver.display, wanted, configs, configs.length, count);
  let nearest = { config: null as Handle, distance: Number.POSITIVE_INFINITY };
  for (const config of configs.subarray(0, count[0])) {
    let distance = 0;
    for (const { eglName, wanted } of attributes.values()) {
      const spare = bitsOf(driver, config, eglName) - wanted;
      distance += spare < 0 ? -spare * 1000 : spare;
    }
    if (distance < nearest.distance) nearest = { config, distance };
  }
  return nearest.config;
}

/** Whether this machine can make an OPENGL display. */
export function glAvailable(): boolean {
  try {
    return nearestConfig(loadDriver()) !== null;
  } catch {
    return false;
  }
}

function createMode(width: number, height: number): Mode {
  const driver = loadDriver();
  const { egl, display } = driver;
  const config = nearestConfig(driver);
  // Games set the mode again on every resize, and expect their textures to outlive that.
  const context = mode?.config === config ? mode.context : egl.CreateContext(display, config, null, null);
  const size = Int32Array.of(EGL_WIDTH, width, EGL_HEIGHT, height, EGL_NONE);
  const pbuffer = context && egl.CreatePbufferSurface(display, config, size);
  if (!pbuffer || !egl.MakeCurrent(display, pbuffer, pbuffer, context)) {
    const code = egl.GetError().toString(16);
    release({ driver, context, pbuffer }, mode);
    throw new Error(`EGL refused a ${width}x${height} context with error 0x${code}`);
  }
  return { driver, config, context, pbuffer, width, height, staging: new Uint32Array(width * height) };
}

function release({ driver, context, pbuffer }: Pick<Mode, "driver" | "context" | "pbuffer">, kept?: Mode): void {
  if (pbuffer) driver.egl.DestroySurface(driver.display, pbuffer);
  if (context && context !== kept?.context) driver.egl.DestroyContext(driver.display, context);
}

/** Makes a context of this size current. If that fails, the one before stays as it was. */
export function openGl(width: number, height: number): void {
  const previous = mode;
  try {
    mode = createMode(width, height);
  } catch (cause) {
    throw new PygameError(`display.set_mode: cannot use OPENGL: ${(cause as Error).message}`, { cause });
  }
  if (previous) release(previous, mode);
  viewport(0, 0, width, height);
}

/** Drops the context, if there is one. */
export function closeGl(): void {
  if (!mode) return;
  mode.driver.egl.MakeCurrent(mode.driver.display, null, null, null);
  release(mode);
  mode = undefined;
}

/** Copies what has been drawn into rows of 0x00RRGGBB pixels, top first. The game's OpenGL state stays as it was. */
export function readGl(target: Uint8Array, pitch: number): void {
  const { width, height, staging } = currentMode("display.flip");
  const framebuffer = new Int32Array(1);
  getInteger(GL_READ_FRAMEBUFFER_BINDING, framebuffer);
  pushClientState(GL_CLIENT_PIXEL_STORE_BIT);
  bindFramebuffer(GL_READ_FRAMEBUFFER, 0);
  bindBuffer(GL_PIXEL_PACK_BUFFER, 0);
  for (const [name, value] of packDefaults) pixelStore(name, value);
  readPixels(0, 0, width, height, GL_BGRA, GL_UNSIGNED_BYTE, staging);
  popClientState();
  bindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer[0]);

  const pixels = new Uint32Array(target.buffer, target.byteOffset, target.length >> 2);
  for (let y = 0; y < height; y++) {
    const [from, to] = [(height - 1 - y) * width, (y * pitch) >> 2];
    for (let x = 0; x < width; x++) pixels[to + x] = staging[from + x] & 0xffffff;
  }
}

function attributeOf(call: string, flag: number): Attribute {
  const attribute = attributes.get(flag);
  if (!attribute)
    throw new PygameError(`${call}: ${flag} is not one of the GL_..._SIZE flags or other attributes of a display`);
  return attribute;
}

/** Asks for a number of bits, such as `GL_DEPTH_SIZE`, in the next OPENGL display. The nearest on offer is used. */
export function gl_set_attribute(flag: number, value: number): void {
  const attribute = attributeOf("display.gl_set_attribute", flag);
  if (!Number.isInteger(value)) throw new TypeError("display.gl_set_attribute: the value must be a whole number");
  if (value < 0) throw new RangeError("display.gl_set_attribute: the value must not be negative");
  attribute.wanted = value;
}

/** The number of bits that the current OPENGL display really has for a flag. */
export function gl_get_attribute(flag: number): number {
  const { eglName, granted, wanted } = attributeOf("display.gl_get_attribute", flag);
  const { driver, config } = currentMode("display.gl_get_attribute");
  return granted ? wanted : bitsOf(driver, config, eglName);
}
