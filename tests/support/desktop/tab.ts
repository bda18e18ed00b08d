import sharp from "sharp";
import { afterAll, beforeAll, describe, expect } from "vitest";
import { locate, skipUnless } from "../needs.js";
import { DESKTOP_PROGRAMS, Desktop, untilUp } from "./desktop.js";
import { type Driver, ENGINES, type Engine } from "./engines.js";

const DESKTOP_PACKAGES = "xvfb x11-xkb-utils openbox xdotool pulseaudio pulseaudio-utils ffmpeg";

/** A browser's one tab, and the desktop that it is on. */
export class Tab {
  desktop: Desktop;
  #driver: Driver | undefined;

  constructor(readonly engine: Engine) {}

  async open(): Promise<void> {
    this.desktop = new Desktop();
    await this.desktop.start();
    this.#driver = await this.engine.start(this.desktop, this.engine.program);
    // A new window's address bar has the keyboard, until a click on the page.
    await untilUp(async () => {
      await this.read("void (onclick = () => globalThis.clicked = true)");
      await this.desktop.xdotool("mousemove", 600, 600, "click", 1);
      return this.read("globalThis.clicked && document.hasFocus()");
    });
  }

  async close(): Promise<void> {
    await Promise.resolve(this.#driver?.close()).finally(() => this.desktop.stop());
  }

  /** The value of an expression, as far as JSON carries it. It sees the page's `viewer` and `canvas`. */
  async read(expression: string) {
    const scope = 'const viewer = document.querySelector("blitcast-view")?.viewer, canvas = viewer?.canvas';
    return JSON.parse(
      await this.#driver.evaluate(`(async () => { ${scope}; return JSON.stringify((${expression}) ?? null) })()`),
    );
  }

  /** Opens a play page, and waits until its game is shown and has the keyboard. */
  async play(url: string): Promise<void> {
    await this.#driver.goto(url);
    await this.untilPlaying();
  }

  async untilPlaying(): Promise<void> {
    const state = "[viewer?.state.status, viewer?.state.control, document.hasFocus()]";
    await expect.poll(() => this.read(state), { interval: 100 }).toEqual(["live", "mine", true]);
  }

  /** The canvas's RGB bytes. */
  async pixels(): Promise<Buffer> {
    const base64 = await this.read(`(() => {
      const copy = Object.assign(document.createElement("canvas"), { width: canvas.width, height: canvas.height });
      copy.getContext("2d").drawImage(canvas, 0, 0);
      return copy.toDataURL().split(",")[1];
    })()`);
    return sharp(Buffer.from(base64, "base64")).removeAlpha().raw().toBuffer();
  }

  /** An element's box on the screen, as `[x, y, width, height]`. Only an event tells where the page lies. */
  async boxOf(element = "canvas"): Promise<number[]> {
    await this.read(`void (globalThis.corner = undefined, onmousemove = (event) =>
      globalThis.corner = [event.screenX - event.clientX, event.screenY - event.clientY])`);
    let x = 600;
    const corner = await untilUp(() => this.desktop.xdotool("mousemove", x++, 400).then(() => this.read("corner")));
    const box = await this.read(`${element}.getBoundingClientRect()`);
    return [corner[0] + box.x, corner[1] + box.y, box.width, box.height].map(Math.round);
  }

  /** Moves the mouse to a place in an element, given as shares of its width and height. */
  async pointAt(across = 0.5, down = 0.5, element = "canvas"): Promise<void> {
    const [x, y, width, height] = await this.boxOf(element);
    await this.desktop.xdotool("mousemove", Math.floor(x + across * width), Math.floor(y + down * height));
  }
}

/** A `describe` for each engine, one after another. A missing one is skipped, and in CI it fails. */
export function describeInEachEngine(body: (tab: Tab) => void): void {
  for (const engine of ENGINES) {
    const hint = `Playing in ${engine.name} takes, on Debian: apt-get install ${engine.packages} ${DESKTOP_PACKAGES}`;
    describe.skipIf(skipUnless(engine.program && DESKTOP_PROGRAMS.every(locate), hint))(`in ${engine.name}`, () => {
      const tab = new Tab(engine);
      beforeAll(() => tab.open());
      afterAll(() => tab.close());
      body(tab);
    });
  }
}
