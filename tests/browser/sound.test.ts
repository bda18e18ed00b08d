import { afterAll, beforeAll, expect, test } from "vitest";
import { describeInBrowser } from "../support/browser.js";
import { attachEars, LAN_FLAG, LAN_HOST, listen } from "../support/ears.js";
import { peakOf, pitchOf, roughnessOf, toneWav } from "../support/media.js";
import { serveGames, type TestServer } from "../support/server.js";
import { press, untilPlaying } from "../support/tally.js";

/** Loops a tone on the left, and lists in its caption the media events that it gets. */
const TONE = `
import pygame from "blitcast";
pygame.init();
pygame.display.set_mode([320, 240]).fill([20, 60, 120]);
pygame.display.flip();
new pygame.mixer.Sound("tone.wav").play(-1).set_volume(1, 0);
const states = [];
for (let event = pygame.event.wait(); event.type !== pygame.QUIT; event = pygame.event.wait()) {
  if (event.type !== pygame.MEDIAEVENT) continue;
  states.push(event.state);
  pygame.display.set_caption(states.join());
}`;

let server: TestServer;
beforeAll(async () => {
  server = await serveGames({ "tone.ts": TONE, "tone.wav": toneWav(440, 1) }, ["--allow-host", LAN_HOST]);
});
afterAll(() => server.stop());

async function play(openPage, host = "127.0.0.1") {
  const page = await openPage();
  await attachEars(page);
  await page.goto(`http://${host}:${server.port}/play/tone`);
  return page;
}

/** A busy machine can really starve the stream, so this waits for two thirds of a second in which it did not. */
async function expectTone(page, level = 0.5) {
  const measure = async () => {
    const [left, right] = await listen(page);
    return {
      onPitch: Math.abs(pitchOf(left, 48_000) - 440) < 1.5,
      atLevel: Math.abs(peakOf(left) / level - 1) < 0.1,
      gapless: roughnessOf(left, 440, 48_000) < level / 50,
      leftOnly: peakOf(right) < level / 100,
    };
  };
  await expect
    .poll(measure, { timeout: 50_000, interval: 200 })
    .toEqual({ onPitch: true, atLevel: true, gapless: true, leftOnly: true });
}

describeInBrowser(
  "sound",
  (openPage) => {
    test.each([
      ["a secure", "127.0.0.1", true],
      ["an insecure", LAN_HOST, false],
    ])(
      "in %s context, a tone panned left comes out at its pitch, on that side, with no gaps, also after a stall",
      async (_, host, secure) => {
        const page = await play(openPage, host);
        await untilPlaying(page);
        await expectTone(page);
        const has = await page.evaluate(() => [
          isSecureContext,
          "audioWorklet" in AudioContext.prototype,
          "AudioDecoder" in window,
        ]);
        expect(has).toEqual([secure, secure, secure]);
        await page.evaluate("for (const end = performance.now() + 800; performance.now() < end; );");
        await expect.poll(() => page.title()).toContain("underrun");
        await expectTone(page);
      },
    );

    test.each([
      ["auto", "playback"],
      ["ambient", "ambient"],
    ])("an iPhone's audio session of the type %s becomes %s", async (before, after) => {
      const page = await openPage();
      await attachEars(page);
      await page.addInitScript(`navigator.audioSession = { type: "${before}" }`);
      await page.goto(`${server.url}play/tone`);
      await expect.poll(async () => peakOf((await listen(page))[0]), { interval: 200 }).toBeGreaterThan(0.1);
      expect(await page.evaluate("navigator.audioSession.type")).toBe(after);
    });

    test("volume and mute act in the viewer, and the game hears of muting", async () => {
      const page = await play(openPage);
      await untilPlaying(page);
      await page.locator("blitcast-view").evaluate((element) => element.viewer.setVolume(0.5));
      await expect.poll(async () => peakOf((await listen(page))[0]), { interval: 200 }).toBeCloseTo(0.125, 1);
      await press(page, "Mute");
      await expect.poll(() => page.title()).toContain("muted");
      await expect.poll(async () => peakOf((await listen(page))[0]), { interval: 200 }).toBeLessThan(0.0001);
    });
  },
  [LAN_FLAG, "--autoplay-policy=no-user-gesture-required"],
);

describeInBrowser(
  "blocked autoplay",
  (openPage) => {
    test("shows the picture and a prompt, tells the game, and a click brings the sound", async () => {
      const page = await play(openPage);
      // Playwright's own looks at a page count as a gesture, so the first look is one that does not.
      const session = await page.context().newCDPSession(page);
      const look = async (expression) => (await session.send("Runtime.evaluate", { expression })).result.value;
      await expect.poll(() => look("document.title")).toContain("blocked");
      expect(await look("document.querySelector('blitcast-view').getAttribute('status')")).toBe("live");
      await press(page, "Turn on sound");
      await expect.poll(() => page.title()).toContain("unlocked");
      await expectTone(page);
      expect(await page.getByRole("button", { name: "Turn on sound" }).isVisible()).toBe(false);
    });
  },
  ["--autoplay-policy=document-user-activation-required"],
);
