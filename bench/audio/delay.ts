// In real Chromium: the time from Sound.play() to the page's output, and between a movie's picture and its sound.
import type { Browser } from "playwright-core";
import { launchBrowser } from "../../tests/support/chromium.js";
import { attachEars, LAN_FLAG, LAN_HOST } from "../../tests/support/ears.js";
import { serveGames, writeFiles } from "../../tests/support/server.js";
import { median } from "../support/median.js";
import { type Figure, makeMedia } from "./figure.js";

const BEEPS = 9;

/** Beeps at each whole second of the machine's clock, which the page shares. */
const BEEPER = `import pygame from "blitcast";
  pygame.init();
  pygame.display.set_mode([64, 48]);
  pygame.display.flip();
  const beep = new pygame.mixer.Sound("beep.wav");
  while (!pygame.event.peek(pygame.QUIT)) {
    pygame.time.delay(1000 - (Date.now() % 1000));
    beep.play();
  }`;
const CINEMA = `import pygame from "blitcast";
  pygame.init();
  pygame.display.set_mode([320, 240]);
  new pygame.movie.Movie("flashes.mpg").play(-1);
  while (pygame.event.wait().type !== pygame.QUIT);`;

/** Runs in the page. Gives the times at which beeps left the audio graph and flashes were painted. */
const WATCH = `new Promise((resolve) => {
  const [beeps, flashes] = [[], []];
  const probe = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  const note = (list, time) => time > (list.at(-1) ?? 0) + 500 && list.push(time);
  (function look() {
    probe.drawImage(document.querySelector("canvas"), 0, 0);
    if (probe.getImageData(0, 0, 1, 1).data[0] > 128) note(flashes, Date.now());
    const recent = globalThis.ears?.recent(0).subarray(-9600) ?? [];
    const onset = recent.findIndex((sample) => sample > 0.05);
    if (onset > 100) note(beeps, Date.now() - (recent.length - onset) / 48);
    if (beeps.length < ${BEEPS}) requestAnimationFrame(look);
    else resolve({ beeps, flashes });
  })();
})`;

async function watch(browser: Browser, url: string): Promise<{ beeps: number[]; flashes: number[] }> {
  const page = await browser.newPage();
  await attachEars(page);
  await page.goto(url);
  await page.locator('blitcast-view[status="live"]').waitFor();
  const seen = await page.evaluate<{ beeps: number[]; flashes: number[] }>(WATCH);
  await page.close();
  return seen;
}

export async function measureDelay(folder: string): Promise<Figure[]> {
  makeMedia(folder, "-f lavfi -i sine=880:d=0.1 beep.wav");
  // Moving waves, so that it goes as video, and dark but for a tenth of each second.
  const level = "40+30*sin(X/17+T*9)*cos(Y/13+T*7)+160*lt(mod(T\\,1)\\,0.1)";
  const flash = `color=black:320x240:r=25:d=4,geq=lum=${level}:cb=128+20*sin(Y/19+T*5):cr=128`;
  const beep = "aevalsrc=lt(mod(t\\,1)\\,0.1)*sin(2*PI*880*t)/4:d=4";
  makeMedia(folder, `-f lavfi -i ${flash} -f lavfi -i ${beep} -c:v mpeg1video -q:v 2 -bf 2 -c:a mp2 flashes.mpg`);
  writeFiles(folder, { "beeper.ts": BEEPER, "cinema.ts": CINEMA });
  const server = await serveGames(folder, ["--allow-host", LAN_HOST, "--grace-seconds", "1"]);
  const browser = await launchBrowser([LAN_FLAG, "--autoplay-policy=no-user-gesture-required"]);
  try {
    const figures: Figure[] = [];
    for (const [context, host] of Object.entries({ secure: "127.0.0.1", insecure: LAN_HOST })) {
      const { beeps } = await watch(browser, `http://${host}:${server.port}/play/beeper`);
      const value = median(beeps.map((time) => time % 1000));
      figures.push({ name: `Sound.play() to the page's output, ${context}, ms`, value, limit: 100 });
    }
    const { beeps, flashes } = await watch(browser, `${server.url}play/cinema`);
    const gaps = beeps.flatMap((time) => flashes.map((at) => time - at).filter((gap) => Math.abs(gap) < 500));
    return [...figures, { name: "A movie's sound after its picture, ms", value: median(gaps), limit: 50 }];
  } finally {
    await browser.close();
    await server.stop();
  }
}
