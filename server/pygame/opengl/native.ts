// Calls into the system's EGL and OpenGL through koffi. Both are optional, and load on first use.
import { type Pointer as Handle, loadKoffi, type NativeFunction } from "../../koffi.js";

export type { Handle, NativeFunction };

/** Attribute lists end with EGL_NONE. Results that are numbers are 0 on failure. */
interface Egl {
  GetProcAddress(name: string): Handle;
  GetPlatformDisplay(platform: number, nativeDisplay: null, attributes: null): Handle;
  Initialize(display: Handle, major: null, minor: null): number;
  BindAPI(api: number): number;
  ChooseConfig(display: Handle, wanted: Int32Array, configs: BigUint64Array, room: number, count: Int32Array): number;
  GetConfigAttrib(display: Handle, config: Handle, attribute: number, value: Int32Array): number;
  CreateContext(display: Handle, config: Handle, share: null, attributes: null): Handle;
  CreatePbufferSurface(display: Handle, config: Handle, attributes: Int32Array): Handle;
  MakeCurrent(display: Handle, draw: Handle, read: Handle, context: Handle): number;
  DestroyContext(display: Handle, context: Handle): number;
  DestroySurface(display: Handle, surface: Handle): number;
  GetError(): number;
}

const pointer = "void *";
const eglSignatures: Record<keyof Egl, [result: string, ...parameters: string[]]> = {
  GetProcAddress: [pointer, "str"],
  GetPlatformDisplay: [pointer, "uint", pointer, pointer],
  Initialize: ["uint", pointer, pointer, pointer],
  BindAPI: ["uint", "uint"],
  ChooseConfig: ["uint", pointer, pointer, pointer, "int", pointer],
  GetConfigAttrib: ["uint", pointer, pointer, "int", pointer],
  CreateContext: [pointer, pointer, pointer, pointer, pointer],
  CreatePbufferSurface: [pointer, pointer, pointer, pointer],
  MakeCurrent: ["uint", pointer, pointer, pointer, pointer],
  DestroyContext: ["uint", pointer, pointer],
  DestroySurface: ["uint", pointer, pointer],
  GetError: ["int"],
};

const EGL_PLATFORM_SURFACELESS_MESA = 0x31dd;
const EGL_OPENGL_API = 0x30a2;
const installMesa = "install Mesa (on Debian and Ubuntu: apt-get install libegl1 libgl1-mesa-dri)";

/** A connection to an EGL that needs no window system. */
export interface Driver {
  readonly egl: Egl;
  readonly display: Handle;
  /** Binds an OpenGL function by its C types. */
  bind(name: string, result: string, parameters: readonly string[]): NativeFunction;
}

function attempt<Result>(step: () => Result, advice: string): Result {
  try {
    return step();
  } catch (cause) {
    throw new Error(advice, { cause });
  }
}

let driver: Driver | undefined;

/** The process's one driver. Where there is none, the error says what to install. */
export function loadDriver(): Driver {
  if (driver) return driver;
  const koffi = loadKoffi();
  const library = attempt(() => koffi.load("libEGL.so.1"), `libEGL.so.1 is missing: ${installMesa}`);
  const egl = Object.fromEntries(
    Object.entries(eglSignatures).map(([name, [result, ...parameters]]) => [
      name,
      library.func(`egl${name}`, result, parameters),
    ]),
  ) as unknown as Egl;
  const display = egl.GetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, null, null);
  if (!display || !egl.Initialize(display, null, null) || !egl.BindAPI(EGL_OPENGL_API)) {
    throw new Error(`no EGL driver can draw off-screen: ${installMesa}`);
  }
  driver = {
    egl,
    display,
    bind(name, result, parameters) {
      const address = egl.GetProcAddress(name);
      if (!address) throw new TypeError("this OpenGL has no such function");
      return koffi.decode(address, koffi.proto(result, parameters));
    },
  };
  return driver;
}
