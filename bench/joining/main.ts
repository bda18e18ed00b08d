// npm run bench:joining
// A slideshow of 1280x720 photographs in real Chromium, on slow links. Exits 1 if a target is missed.
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import sharp from "sharp";
import { launchBrowser } from "../../tests/support/chromium.js";
import { Client } from "../../tests/support/client.js";
import { photograph, psnrOf } from "../../tests/support/photographs.js";
import { serveGames } from "../../tests/support/server.js";
import { Crowd } from "../load/crowd.js";
import { median } from "../support/median.js";
import { printTable, rounded } from "../support/table.js";
import { judge } from "../support/target.js";
import { Watcher } from "./watch.js";

/** The default cache holds 18 of them. */
const FULL_CACHE = 22;
const link = (mbit: number) => ({ mbit, rttMs: 40 });

const photographs: Buffer[] = [];
while (photographs.length < FULL_CACHE) photographs.push(await photograph(photographs.length));
const truthOf = (slide: number): Promise<Buffer> =>
  sharp(photographs[slide - 1])
    .extract({ left: 0, top: 16, width: 1280, height: 704 })
    .ensureAlpha()
    .raw()
    .toBuffer();

const server = await serveGames(
  {
    "slides/main.ts": readFileSync(new URL("slideshow.ts", import.meta.url)),
    ...Object.fromEntries(photographs.map((jpeg, index) => [`slides/${index}.jpg`, jpeg])),
  },
  ["--max-viewers-per-client", "200"],
);
const browser = await launchBrowser();
const rows: Array<Array<string | number>> = [];
let framesAt: number[] = [];
const host = await Client.play(server.url, "slides", {
  features: ["progressive"],
  keep: false,
  onMessage: (message) => message.type === "picture" && framesAt.push(Date.now()),
});
let slide = 1;

const press = (key: string): void => {
  for (const down of [true, false])
    host.send({ type: "input", event: { kind: "key", down, key: key.charCodeAt(0), text: "", locks: 0 } });
};

/** Gives the time of its flip. */
async function nextSlide(): Promise<number> {
  press(" ");
  slide++;
  const { caption = "" } = await host.until("window", ({ caption }) => caption?.startsWith(`${slide} `) ?? false);
  return Number(caption.split(" ")[1]);
}

const watch = (mbit: number): Promise<Watcher> => Watcher.open(browser, server.port, `watch/${host.room}`, link(mbit));

async function sample(watcher: Watcher, since: number, bytesBefore: number): Promise<number[]> {
  const [truth, shownAt] = [await truthOf(slide), await watcher.shownAt(slide)];
  const exactAt = await watcher.exactAt(truth);
  const png = await sharp(photographs[slide - 1])
    .png({ compressionLevel: 9, adaptiveFiltering: true })
    .toBuffer();
  const share = (watcher.link.bytesToViewer() - bytesBefore) / png.length;
  return [(shownAt - since) / 1000, psnrOf(await watcher.firstPicture(slide), truth), (exactAt - since) / 1000, share];
}

function report(name: string, [seconds, ...rest]: number[], limit: number): void {
  rows.push([name, seconds, judge(seconds, limit), ...rest]);
}

async function join(name: string, mbit: number, limit: number): Promise<Watcher> {
  const watcher = await watch(mbit);
  report(`${name}, ${mbit} Mbit/s`, await sample(watcher, watcher.openedAt, 0), limit);
  return watcher;
}

async function skipTo(last: number): Promise<void> {
  while (slide < last) await nextSlide().then(() => sleep(500));
}

/** What the host gets in the time that some work takes, or at least in two seconds. */
async function hostsPace(name: string, work: () => Promise<unknown>): Promise<Array<string | number>> {
  const start = Date.now();
  framesAt = [start];
  await Promise.all([work(), sleep(2000)]);
  const fps = (1000 * (framesAt.length - 1)) / (Date.now() - start);
  const longest = Math.max(...framesAt.map((at, index) => at - (framesAt[index - 1] ?? at)));
  return [name, fps, longest, 1000 / fps, judge(1000 / fps, 18)];
}

try {
  await skipTo(8);
  await (await join("Joining after 8 photographs", 1, 5)).close();
  const watcher = await join("Joining after 8 photographs", 5, 2);
  const samples: number[][] = [];
  while (samples.length < 5) {
    const bytes = watcher.link.bytesToViewer();
    samples.push(await sample(watcher, await nextSlide(), bytes));
  }
  report(
    "A new photograph, 5 Mbit/s",
    samples[0].map((_, column) => median(samples.map((row) => row[column]))),
    0.7,
  );
  await watcher.close();
  await skipTo(FULL_CACHE);
  await (await join("Joining with a full cache", 5, 2)).close();
  await (await join("Joining with a full cache", 1, 5)).close();
  printTable(["Case", "On the screen, s", "At most", "PSNR then, dB", "Exact, s", "All bytes, of a PNG's"], rows);

  press("m");
  const besideOne = await hostsPace("one, at 5 Mbit/s", async () => {
    const joiner = await watch(5);
    const shownAt = await joiner.shownAt(slide);
    await sleep(1500);
    console.log(
      `\nIn its first 1.5 s, a joiner sees a ball move at ${rounded(await joiner.fps(shownAt, shownAt + 1500))} fps.\n`,
    );
    await joiner.close();
  });
  const crowd = new Crowd();
  await crowd.takeCounts();
  const besideMany = await hostsPace("100 at once", () => crowd.join(server.url, host.room, 100));
  crowd.close();
  printTable(
    ["While there join", "The host's fps", "Longest gap, ms", "Mean gap, ms", "At most"],
    [besideOne, besideMany],
  );
} finally {
  await host.close();
  await browser.close();
  await server.stop();
}
