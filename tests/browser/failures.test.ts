// Whatever keeps a page from showing its game, the player is told.
import { afterAll, beforeAll, expect, test } from "vitest";
import { describeInBrowser } from "../support/browser.js";
import { loggingGame } from "../support/event-log.js";
import { toneWav } from "../support/media.js";
import { serveGames, type TestServer } from "../support/server.js";
import { cardText, expectTally, TALLY, untilPlaying } from "../support/tally.js";

const THROW = '() => { throw new TypeError("<b>odd</b>"); }';

describeInBrowser("a page that fails", (openPage) => {
  let server: TestServer;
  beforeAll(async () => {
    const tone = loggingGame('new pygame.mixer.Sound("tone.wav").play(-1);');
    server = await serveGames({ "tally.js": TALLY, "tone.js": tone, "tone.wav": toneWav(440, 1) });
  });
  afterAll(() => server.stop());

  async function openAfter(script: string, path = "play/tally") {
    const page = await openPage();
    await page.addInitScript(script);
    await page.goto(server.url + path);
    return page;
  }

  test.each([
    ["has no WebAssembly", "delete globalThis.WebAssembly", "WebAssembly is not defined"],
    ["cannot paint", `CanvasRenderingContext2D.prototype.putImageData = ${THROW}`, "<b>odd</b>"],
    ["cannot open a socket", `globalThis.WebSocket = new Proxy(WebSocket, { construct: ${THROW} })`, "<b>odd</b>"],
    ["cannot take input", `HTMLTextAreaElement.prototype.setSelectionRange = ${THROW}`, "<b>odd</b>"],
  ])("shows the error if it %s", async (_, script, words) => {
    expect(await cardText(await openAfter(script))).toContain(words);
  });

  test("says that the core does not load, in a kiosk too, and plays once it does", async () => {
    const page = await openPage();
    await page.route("**/raster.wasm", (route) => route.fulfill({ status: 404 }));
    await page.goto(`${server.url}kiosk/tally`);
    await page.getByText("HTTP 404").waitFor();
    await page.unrouteAll();
    await untilPlaying(page);
    await page.keyboard.press("Space");
    await expectTally(page, 1);
  });

  test("says so if its script never runs", async () => {
    const page = await openPage();
    await page.route("**/room.js", (route) => route.abort());
    await page.goto(`${server.url}play/tally`);
    await page.getByText("This page has not started").waitFor();
  });

  test("plays on without sound, and says why", async () => {
    const page = await openAfter("delete globalThis.AudioContext", "play/tone");
    await page.getByText("The sound could not start: ReferenceError").waitFor();
    await untilPlaying(page);
  });
});
