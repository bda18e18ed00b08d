// A desktop of its own for a browser: an X server with a window manager, and a sound server with one silent speaker.
// Input enters through the X server, and pictures and sound are taken where they leave the browser.
import { once } from "node:events";
import { existsSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { vi } from "vitest";
import { sideOf } from "../media.js";
import { makeFolder, removeFolder } from "../server.js";
import { Programs } from "./programs.js";

export const DESKTOP_PROGRAMS = ["Xvfb", "openbox", "xdotool", "setxkbmap", "pulseaudio", "parec", "ffmpeg"];
export const SCREEN = { width: 1280, height: 900 };
export const SPEAKER_RATE = 48_000;

/** X's numbers for places on the keyboard, which stay the same in every layout. */
const KEYCODES = {
  ...{ Escape: 9, Digit2: 11, Equal: 21, KeyQ: 24, KeyW: 25, KeyE: 26, KeyY: 29 },
  ...{ KeyA: 38, Semicolon: 47, Backquote: 49, ShiftLeft: 50, KeyX: 53, Space: 65 },
  ...{ AltRight: 108, ArrowLeft: 113 },
};

/** "ShiftLeft+KeyA" as xdotool takes it. It reads a number of one digit as that digit's key. */
const keycodesOf = (chord: string): string =>
  chord.replace(/\w+/g, (place) => String(KEYCODES[place as keyof typeof KEYCODES]).padStart(2, "0"));

/** Waits for something that is starting. */
export const untilUp = <Result>(attempt: () => Result | Promise<Result>): Promise<Result> =>
  vi.waitUntil(() => Promise.resolve(attempt()).catch(() => false), {
    timeout: 50_000,
    interval: 100,
  }) as Promise<Result>;

export class Desktop {
  readonly home = makeFolder();
  readonly programs = new Programs({
    PATH: process.env.PATH,
    LANG: "C.UTF-8",
    HOME: this.home,
    TMPDIR: this.home,
    XDG_RUNTIME_DIR: this.home,
    PULSE_SERVER: `unix:${join(this.home, "sound")}`,
    DBUS_SESSION_BUS_ADDRESS: "disabled:",
    NO_AT_BRIDGE: "1",
  });
  readonly #deadEnd = createServer((socket) => socket.destroy());

  /** A proxy that hangs up on everyone. Browsers are given it for all but loopback, so nothing leaves the machine. */
  get proxyPort(): number {
    return (this.#deadEnd.address() as AddressInfo).port;
  }

  async start(): Promise<void> {
    const { programs, home } = this;
    await once(this.#deadEnd.listen(0, "127.0.0.1"), "listening");
    const screen = ["-screen", "0", `${SCREEN.width}x${SCREEN.height}x24`];
    const x = programs.start("Xvfb", ["-displayfd", "1", "-noreset", "-nolisten", "tcp", ...screen], "pipe");
    programs.env.DISPLAY = `:${String(await once(x.stdout, "data")).trim()}`;
    programs.start("openbox", ["--sm-disable"]);
    const modules = [
      `module-null-sink rate=${SPEAKER_RATE} norewinds=1`,
      `module-native-protocol-unix auth-anonymous=1 socket=${join(home, "sound")}`,
    ];
    programs.start("pulseaudio", ["-n", "--exit-idle-time=-1", ...modules.map((module) => `--load=${module}`)]);
    await untilUp(() => existsSync(join(home, "sound")));
    await untilUp(() => programs.run("xdotool", "get_desktop"));
    // The first key makes X take the layout of the keyboard that it came from.
    await this.press("ShiftLeft");
  }

  async stop(): Promise<void> {
    await this.programs.stop();
    this.#deadEnd.close();
    removeFolder(this.home);
  }

  async setLayout(layout: string): Promise<void> {
    await this.programs.run("setxkbmap", layout);
  }

  /** Presses and releases keys by their places, such as "KeyA" or "ShiftLeft+KeyA". */
  async press(...chords: string[]): Promise<void> {
    await this.xdotool("key", "--delay", 40, ...chords.map(keycodesOf));
  }

  async xdotool(...args: (string | number)[]): Promise<void> {
    await this.programs.run("xdotool", ...args);
  }

  /** The RGB bytes on the screen in a box. */
  look([x, y, width, height]: number[]): Promise<Buffer> {
    const input = `-f x11grab -draw_mouse 0 -video_size ${width}x${height} -i ${this.programs.env.DISPLAY}+${x},${y}`;
    return this.programs.run("ffmpeg", ...`${input} -frames:v 1 -pix_fmt rgb24 -f rawvideo -`.split(" "));
  }

  /** What the left and the right speaker play next. */
  async listen(seconds: number): Promise<Float32Array[]> {
    const format = ["--format=float32le", `--rate=${SPEAKER_RATE}`, "--channels=2", "--latency-msec=50"];
    const recorder = this.programs.start("parec", ["--device=null.monitor", ...format], "pipe");
    const wanted = 8 * Math.round(seconds * SPEAKER_RATE);
    let bytes = Buffer.alloc(0);
    for await (const chunk of recorder.stdout) {
      bytes = Buffer.concat([bytes, chunk]);
      if (bytes.length >= wanted) break;
    }
    recorder.kill();
    const stereo = new Float32Array(Uint8Array.from(bytes.subarray(0, wanted)).buffer);
    return [sideOf(stereo, 0), sideOf(stereo, 1)];
  }
}
