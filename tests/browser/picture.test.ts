import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import sharp from "sharp";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { packMessage, parseFromViewer, parseToViewer } from "../../protocol/messages/index.js";
import { canvasPixel, canvasPixels, describeInBrowser, untilLive } from "../support/browser.js";
import { Client } from "../support/client.js";
import { photograph, psnrOf } from "../support/photographs.js";
import { serveGames, type TestServer } from "../support/server.js";
import { openLink } from "../support/slow-link.js";
import { expectTally, TALLY, untilPlaying, viewerState } from "../support/tally.js";

// Each game flips, says in its caption what its display holds, and waits for a key.
const STEPS = `
import { createHash } from "node:crypto";
import pygame from "blitcast";
export function steps(draw) {
  for (let step = 0; ; step++) {
    draw(step);
    pygame.display.flip();
    const rgb = pygame.image.tostring(pygame.display.get_surface(), "RGB");
    pygame.display.set_caption(step + " " + createHash("sha1").update(rgb).digest("hex"));
    for (let event; event?.type !== pygame.KEYDOWN; ) if ((event = pygame.event.wait()).type === pygame.QUIT) return;
  }
}`;
const game = (body) => `import pygame from "blitcast"; import { steps } from "./lib/steps.js"; pygame.init(); ${body}`;

const SEEDS = [1, 2];
const randomGame = (seed) =>
  game(`
    import { randomDrawing } from "./lib/random-drawing.js";
    const program = randomDrawing(pygame, ${seed});
    steps((step) => {
      if (step % 4 === 3) program.setMode();
      for (let frame = 0; frame < 4; frame++) { program.draw(); pygame.display.flip(); pygame.time.wait(16); }
    });`);

/** They leave a part of each of their tiles moving, so that those stay under the cover. */
const SWATCHES = [
  [230, 20, 30],
  [20, 220, 40],
  [30, 20, 235],
  [8, 8, 8],
  [250, 250, 250],
];
const FILM = game(`
  const screen = pygame.display.set_mode([320, 240]);
  const wave = (t) => 128 + 120 * Math.sin(t / 23);
  const reel = new Uint8Array(320 * 480 * 3).map((_, at) => [wave(at / 3 % 320 + at / 480), wave(at / 320), 200][at % 3]);
  steps(() => {
    for (let n = 0; !pygame.event.get(pygame.KEYDOWN).length && !pygame.event.peek(pygame.QUIT); n++) {
      const picture = pygame.image.fromstring(reel.subarray(960 * (n % 240), 960 * (n % 240 + 240)), [320, 240], "RGB");
      for (const [index, colour] of ${JSON.stringify(SWATCHES)}.entries()) picture.fill(colour, [64 * index + 24, 106, 24, 28]);
      screen.blit(picture, [0, 0]);
      pygame.display.flip();
      pygame.time.wait(16);
    }
  });`);

const COLOURS = game(`
  const screen = pygame.display.set_mode([64, 48], pygame.HWPALETTE, 8);
  screen.set_palette([[10, 20, 30]]);
  pygame.display.flip();
  const changes = [() => pygame.display.set_palette([[64, 128, 0]]), () => pygame.display.set_gamma_ramp(...Array(3).fill(Array.from({ length: 256 }, (_, level) => (255 - level) * 257)))];
  for (let event; (event = pygame.event.wait()).type !== pygame.QUIT; ) if (event.type === pygame.KEYDOWN) changes.shift()();`);

async function expectExact(page, step) {
  await expect
    .poll(async () => {
      const rgb = (await canvasPixels(page)).filter((_, at) => at % 4 < 3);
      return (await viewerState(page)).caption === `${step} ${createHash("sha1").update(rgb).digest("hex")}`;
    })
    .toBe(true);
}

describeInBrowser("the picture", (openPage) => {
  let server: TestServer;
  let slide: Buffer;
  beforeAll(async () => {
    slide = await photograph(1, 800, 600);
    const files = {
      "lib/steps.js": STEPS,
      "lib/random-drawing.js": readFileSync(new URL("../support/random-drawing.ts", import.meta.url)),
      ...Object.fromEntries(SEEDS.map((seed) => [`random${seed}.js`, randomGame(seed)])),
      "film.js": FILM,
      "slides.js": game(
        `steps(() => pygame.display.set_mode([800, 600]).blit(pygame.image.load("slide.jpg"), [0, 0]));`,
      ),
      "slide.jpg": slide,
      "colours.js": COLOURS,
      "tally.js": TALLY,
    };
    server = await serveGames(files, ["--cache-mb", "1"]);
  });
  afterAll(() => server.stop());

  test.each(SEEDS)(
    "of a random program equals the display after each key, for a late joiner too (seed %i)",
    async (seed) => {
      const page = await openPage(`${server.url}play/random${seed}`);
      await untilPlaying(page);
      for (let step = 0; step < 8; step++) {
        await expectExact(page, step);
        await page.keyboard.press("Space");
      }
      await expectExact(await openPage(`${server.url}watch/${(await viewerState(page)).room}`), 8);
      expect(server.stderr()).not.toContain("could not be replayed");
    },
  );

  test.each([
    ["video", "", "video"],
    ["video that the browser draws", "VideoFrame.prototype.copyTo = () => Promise.reject()", "video"],
    ["JPEG without WebCodecs", "delete globalThis.VideoDecoder", "overlay"],
    ["JPEG if the decoder refuses", "VideoDecoder.prototype.configure = () => { throw new Error('no') }", "overlay"],
    ["JPEG if the decoder gives nothing", "VideoDecoder.prototype.decode = () => {}", "overlay"],
  ])("of a film is %s, in the colours of the exact picture, and exact once it stops", async (_, script, cover) => {
    const page = await openPage();
    await page.addInitScript(script);
    let inARow = 0;
    page.on("websocket", (socket) => {
      socket.on("framereceived", ({ payload }) => {
        const message = parseToViewer(payload);
        if (message.overlay || message.video) inARow = message[cover] ? inARow + 1 : 0;
      });
    });
    await page.goto(`${server.url}play/film`);
    await untilPlaying(page);
    await expect.poll(() => inARow, { timeout: 40_000 }).toBeGreaterThan(cover === "video" ? 10 : 60);
    // Under a cover the screen is black, so these colours can only be the cover's.
    const error = async () => {
      const row = await canvasPixels(page, [0, 120, 320, 1]);
      return Math.max(
        ...SWATCHES.flatMap((colour, index) =>
          colour.map((level, at) => Math.abs(row[4 * (64 * index + 36) + at] - level)),
        ),
      );
    };
    await expect.poll(error).toSatisfy((worst) => worst <= (cover === "video" ? 4 : 12));
    await page.keyboard.press("Space");
    await expectExact(page, 0);
  });

  test("of a photograph comes over a slow link at once and in small messages, and then exactly", async () => {
    const host = await Client.play(server.url, "slides", { features: ["progressive"] });
    await host.until("window", ({ caption }) => Boolean(caption));
    const link = await openLink(server.port, { mbit: 1, rttMs: 20 });
    onTestFinished(() => void link.close());
    const page = await openPage();
    let [largest, last] = [0, ""];
    page.on("websocket", (socket) => {
      socket.on("framereceived", ({ payload }) => {
        const { type } = parseToViewer(payload);
        largest = Math.max(largest, payload.length);
        if (type === "part" || type === "picture") last = type;
      });
    });
    await page.goto(`http://127.0.0.1:${link.port}/watch/${host.room}`);
    await untilLive(page);
    const psnr = psnrOf(await canvasPixels(page), await sharp(slide).ensureAlpha().raw().toBuffer());
    expect(psnr).toSatisfy((decibels) => decibels > 22 && decibels < 50);
    // Reading the canvas holds the page up, and with it the parts.
    await expect.poll(() => last, { timeout: 45_000 }).toBe("picture");
    await expectExact(page, 0);
    expect(largest).toBeLessThan(65_000);
    await host.close();
  });

  test("follows the palette and the gamma without a flip", async () => {
    const page = await openPage(`${server.url}play/colours`);
    await untilPlaying(page);
    await expect.poll(() => canvasPixel(page, 5, 5)).toEqual([10, 20, 30]);
    for (const colour of [
      [64, 128, 0],
      [191, 127, 255],
    ]) {
      await page.keyboard.press("Space");
      await expect.poll(() => canvasPixel(page, 5, 5)).toEqual(colour);
    }
  });

  test("starts afresh, with an error, after a malformed frame", async () => {
    const page = await openPage();
    const [errors, requests] = [[], []];
    let spoilNext = false;
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await page.routeWebSocket(/socket$/, (viewer) => {
      const gateway = viewer.connectToServer();
      viewer.onMessage((bytes) => {
        requests.push(parseFromViewer(bytes).type);
        gateway.send(bytes);
      });
      gateway.onMessage((bytes) => {
        const spoils = spoilNext && parseToViewer(bytes).type === "picture";
        if (spoils) spoilNext = false;
        viewer.send(spoils ? packMessage({ type: "picture", frames: [Uint8Array.of(0, 6, 200, 200)] }) : bytes);
      });
    });
    await page.goto(`${server.url}play/tally`);
    await untilPlaying(page);
    await expectTally(page, 0);
    spoilNext = true;
    await page.keyboard.press("Space");
    await expectTally(page, 1);
    await untilLive(page);
    expect(requests).toContain("restart");
    expect(errors.join()).toContain("could not be decoded");
  });
});
