// Whole games from Debian, played in real Chromium: streamed by blitcast, and by pygame behind noVNC.
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import type { Locator, Page } from "playwright-core";
import { launchBrowser } from "../../tests/support/chromium.js";
import { type Host, hostOnNoVnc, hostPythonOnBlitcast } from "../stream/hosts.js";
import { printTable, rounded } from "../support/table.js";
import { usageOf } from "../support/usage.js";
import { GAMES } from "./games.js";

const OFFLINE = fileURLToPath(new URL("offline.py", import.meta.url));
const PLAY_MS = 6000;
const STEP_MS = 350;

/** The display's size, the steps into the game, and those that play it. A step is a key, a click at X,Y or a wait in ms. */
const PLAYS: Record<keyof typeof GAMES, readonly [size: string, enter: string, play: string]> = {
  angrydd: ["800x600", "2500 Enter Enter 2 4500", "ArrowLeft ArrowUp ArrowRight ArrowDown"],
  freealchemist: ["446x435", "1500 Enter", "ArrowLeft ArrowUp ArrowRight Space"],
  funnyboat: ["400x300", "2500 Enter ArrowDown Enter 1500", "ArrowRight Space ArrowLeft Space"],
  lightyears: ["1024x768", "3000 769,335 2500", "400,300 450,350"],
  monsterz: ["640x480", "2000 n Enter 2500", "100,100 148,100 200,200 200,248"],
  pathological: ["800x600", "2500 Enter 2500", "300,200 400,300"],
  "seahorse-adventures": [
    "640x480",
    "3000 Enter 900 Enter 900 Enter 900 Enter 900 Enter 1500",
    "ArrowRight z ArrowRight x",
  ],
  singularity: ["1280x720", "4000 n n Escape 2500 4", "4 Enter"],
  solarwolf: ["800x600", "4500 Enter 900 Enter 2500 Space 1500", "ArrowLeft ArrowUp ArrowRight ArrowDown"],
  whichwayisup: ["520x520", "2000 Enter Enter 1500 z z z z z z z z", "ArrowRight z ArrowLeft z"],
};

/** Runs in the page. Counts the animation frames at which the canvas has changed, and the bytes that are not sound. */
const WATCH = `(() => {
  const seen = (globalThis.seen = { frames: 0, bytes: 0 });
  const count = ({ data }) => {
    const head = String.fromCharCode(...new Uint8Array(data, 0, Math.min(12, data.byteLength)));
    if (!head.includes("audio")) seen.bytes += data.byteLength;
  };
  globalThis.WebSocket = new Proxy(WebSocket, {
    construct(Socket, args) {
      const socket = new Socket(...args);
      socket.addEventListener("message", count);
      return socket;
    },
  });
  globalThis.watch = (canvas) => {
    const probe = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d", { willReadFrequently: true });
    let before;
    (function look() {
      probe.drawImage(canvas, 0, 0);
      const pixels = new Int32Array(probe.getImageData(0, 0, canvas.width, canvas.height).data.buffer);
      let at = 0;
      while (before && at < pixels.length && pixels[at] === before[at]) at++;
      if (at < pixels.length) seen.frames++;
      before = pixels;
      requestAnimationFrame(look);
    })();
  };
})()`;

async function act(page: Page, canvas: Locator, step: string): Promise<void> {
  const [x, y] = step.split(",").map(Number);
  if (y !== undefined) {
    const scale = await canvas.evaluate((element: HTMLCanvasElement) => element.clientWidth / element.width);
    await canvas.click({ position: { x: x * scale, y: y * scale }, delay: 100, force: true });
  } else if (x > 9) {
    await sleep(x);
  } else {
    await page.keyboard.press(step, { delay: step.startsWith("Arrow") && step !== "ArrowDown" ? 250 : 80 });
  }
  await sleep(STEP_MS);
}

/** kB a frame, frames a second, and the server's CPU in percent of a core. */
async function play(host: Host, [size, enter, steps]: readonly string[], screenshot?: string): Promise<number[]> {
  const [width, height] = size.split("x").map(Number);
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: width + 20, height: height + 80 } });
    await page.addInitScript(WATCH);
    await page.goto(host.url);
    const canvas = page.locator('canvas[width]:not([width="300"], [width="0"])').first();
    for (const step of ["1,1", ...enter.split(" ")]) await act(page, canvas, step);
    await canvas.evaluate((element) => Reflect.get(globalThis, "watch")(element));
    const snapshot = async () => ({
      ...(await page.evaluate<{ frames: number; bytes: number }>("seen")),
      ...usageOf(host.pids),
      at: performance.now(),
    });
    const start = await snapshot();
    while (performance.now() - start.at < PLAY_MS) for (const step of steps.split(" ")) await act(page, canvas, step);
    const end = await snapshot();
    if (screenshot) await canvas.screenshot({ path: screenshot });
    const [frames, ms] = [end.frames - start.frames, end.at - start.at];
    return [(end.bytes - start.bytes) / 1000 / frames, (1000 * frames) / ms, (100 * (end.cpuMs - start.cpuMs)) / ms];
  } finally {
    await browser.close();
    await host.stop();
  }
}

/** With `screenshots`, a folder, it saves what each side showed at the end. */
export async function streamGames(pattern: RegExp, screenshots?: string): Promise<void> {
  const rows: string[][] = [];
  for (const [name, steps] of Object.entries(PLAYS).filter(([name]) => pattern.test(name))) {
    const script = [OFFLINE, GAMES[name as keyof typeof GAMES][0]] as const;
    console.error(`Playing ${name}`);
    const fileOf = (side: string) => screenshots && join(screenshots, `${name}-${side}.png`);
    const ours = await play(await hostPythonOnBlitcast(script), steps, fileOf("blitcast"));
    const peer = await play(await hostOnNoVnc(script, steps[0]), steps, fileOf("novnc"));
    rows.push([name, ...ours.map((value, column) => `${rounded(value)} / ${rounded(peer[column])}`)]);
  }
  console.log("Each cell is blitcast / noVNC.\n");
  printTable(["Game", "kB a frame", "fps", "Server CPU, % of a core"], rows);
}
