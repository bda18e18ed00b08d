// The viewer of the first release against today's server. The archive beside this file holds its sources, as written by
// `git archive 7aa901c client protocol tsconfig.json scripts/build-client.mjs scripts/tools.mjs ':!protocol/raster/assembly'`.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { cpSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import { createServer, request as httpRequest, type Server } from "node:http";
import { connect } from "node:net";
import { extname, join } from "node:path";
import { pipeline } from "node:stream";
import { afterAll, beforeAll, expect, test } from "vitest";
import { parseFromViewer, parseToViewer } from "../../protocol/messages/index.js";
import { builtFile, packageRoot } from "../../server/paths.js";
import { canvasPixels, describeInBrowser } from "../support/browser.js";
import { attachEars, listen } from "../support/ears.js";
import { pitchOf, toneWav } from "../support/media.js";
import { photograph } from "../support/photographs.js";
import { makeFolder, removeFolder, serveGames, type TestServer } from "../support/server.js";
import { untilPlaying, viewerState } from "../support/tally.js";

/** Each key shows the next step, whose pixels the caption names. The fourth moves until the key after it. */
const GAME = `
import { createHash } from "node:crypto";
import pygame from "blitcast";
pygame.init();
const screen = pygame.display.set_mode([320, 240]);
const slides = [0, 1, 2].map((index) => pygame.image.load(index + ".jpg").convert());
new pygame.mixer.Sound("tone.wav").play(-1);
for (let step = 0; ; step++) {
  for (let n = 0; step === 4 && !pygame.event.get(pygame.KEYDOWN).length && !pygame.event.peek(pygame.QUIT); n++) {
    const rgb = pygame.image.tostring(pygame.transform.rotate(slides[0], n).subsurface([0, 0, 240, 240]), "RGB");
    screen.blit(pygame.image.fromstring(rgb, [240, 240], "RGB"), [0, 0]);
    pygame.display.flip();
    pygame.time.wait(16);
  }
  screen.blit(slides[step % 3], [0, 0]);
  screen.blit(pygame.transform.gaussian_blur(slides[0].subsurface([0, 0, 40, 40]), 3), [20 * step, 9]);
  pygame.gfxdraw.aacircle(screen, 99, 99, 20 + step, "white");
  pygame.display.flip();
  pygame.display.set_caption(step + " " + createHash("sha1").update(pygame.image.tostring(screen, "RGB")).digest("hex"));
  for (let event; event?.type !== pygame.KEYDOWN; ) if ((event = pygame.event.wait()).type === pygame.QUIT) process.exit();
}`;

const TYPES = { ".js": "text/javascript", ".css": "text/css", ".html": "text/html", ".svg": "image/svg+xml" };

/** Serves the release's pages and scripts. The raster core, the API and the sockets are today's server's. */
function frontOf(release, port) {
  const front = createServer((request, response) => {
    const [, folder, rest] = /^\/([^/]*)\/?(.*)/.exec(request.url);
    const file = join(release, "dist/client", folder === "assets" ? rest : `pages/${folder}.html`);
    if (TYPES[extname(file)] && existsSync(file)) {
      response.setHeader("content-type", TYPES[extname(file)]).end(readFileSync(file));
      return;
    }
    const { method, url: path, headers } = request;
    const pass = (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers));
    request.pipe(httpRequest({ host: "127.0.0.1", port, method, path, headers }, pass));
  });
  front.on("upgrade", ({ url, headers }, near) => {
    const far = connect(port, "127.0.0.1");
    far.write(
      `GET ${url} HTTP/1.1\r\n${Object.entries(headers)
        .map((header) => `${header.join(": ")}\r\n`)
        .join("")}\r\n`,
    );
    pipeline(near, far, near, () => {});
  });
  return front.listen(0, "127.0.0.1");
}

describeInBrowser(
  "the viewer of the first release",
  (openPage) => {
    let server: TestServer;
    let release: string;
    let front: Server;
    beforeAll(async () => {
      release = makeFolder({ "package.json": '{ "type": "module" }' });
      execFileSync("tar", ["-xzf", join(import.meta.dirname, "viewer-7aa901c.tar.gz")], { cwd: release });
      symlinkSync(join(packageRoot, "node_modules"), join(release, "node_modules"));
      cpSync(builtFile("raster.wasm"), join(release, "dist/raster.wasm"));
      const build = 'import("./scripts/build-client.mjs").then(({ buildClient }) => buildClient())';
      execFileSync(process.execPath, ["-e", build], { cwd: release });
      const slides = await Promise.all(
        [0, 1, 2].map(async (seed) => [`${seed}.jpg`, await photograph(seed, 320, 240)]),
      );
      server = await serveGames({ "show.js": GAME, "tone.wav": toneWav(440, 1), ...Object.fromEntries(slides) });
      front = frontOf(release, server.port);
      await once(front, "listening");
    });
    afterAll(async () => {
      front.close();
      await server.stop();
      removeFolder(release);
    });

    async function openReleased(name, path) {
      const page = await openPage();
      const seen = { hello: null, overlays: 0, errors: [] };
      page.on("console", (message) => message.text().startsWith("blitcast") && seen.errors.push(message.text()));
      page.on("websocket", (socket) => {
        socket.once("framesent", ({ payload }) => Object.assign(seen, { hello: parseFromViewer(payload) }));
        socket.on("framereceived", ({ payload }) => parseToViewer(payload).overlay && seen.overlays++);
      });
      await attachEars(page);
      await page.goto(`http://127.0.0.1:${front.address().port}/${name}/${path}`);
      return { page, seen };
    }

    async function expectExact(page, step) {
      const shown = async () =>
        createHash("sha1")
          .update((await canvasPixels(page)).filter((_, at) => at % 4 < 3))
          .digest("hex");
      await expect.poll(async () => (await viewerState(page)).caption === `${step} ${await shown()}`).toBe(true);
    }

    test("plays, with picture, sound and input", async () => {
      const { page, seen } = await openReleased("play", "show");
      await untilPlaying(page);
      for (const step of [0, 1, 2, 3]) {
        await expectExact(page, step);
        await page.keyboard.press("Space");
      }
      await expect.poll(() => seen.overlays).toBeGreaterThan(3);
      await page.keyboard.press("Space");
      await expectExact(page, 4);
      await expect.poll(async () => pitchOf((await listen(page))[0], 48_000), { timeout: 40_000 }).toBeCloseTo(440, -1);
      expect(seen).toMatchObject({ hello: expect.not.objectContaining({ features: expect.anything() }), errors: [] });
    });

    test("joins a room that today's viewer plays, and follows it back to a slide that it has not seen", async () => {
      const host = await openPage(`${server.url}play/show`);
      await untilPlaying(host);
      for (const step of [1, 2]) await host.keyboard.press("Space").then(() => expectExact(host, step));
      const { page, seen } = await openReleased("watch", (await viewerState(host)).room);
      await expectExact(page, 2);
      await host.keyboard.press("Space");
      await expectExact(page, 3);
      expect(seen.errors).toEqual([]);
    });
  },
  ["--autoplay-policy=no-user-gesture-required"],
);
