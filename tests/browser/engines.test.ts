// What differs between browsers, played with real input and judged by the real screen and speakers.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { SCREEN, SPEAKER_RATE } from "../support/desktop/desktop.js";
import { describeInEachEngine } from "../support/desktop/tab.js";
import { loggingGame, watchLog } from "../support/event-log.js";
import { peakOf, pitchOf, roughnessOf, toneWav } from "../support/media.js";
import { serveGames, type TestServer } from "../support/server.js";

/** Random drawing at each key. The caption says how many keys came, and what the display holds. */
const DRAWING = `
  import { createHash } from "node:crypto";
  import pygame from "blitcast";
  import { randomDrawing } from "./lib/random-drawing.js";
  pygame.init();
  const program = randomDrawing(pygame, 5);
  for (let keys = 0; ; keys++) {
    for (let frame = 0; frame < 4; frame++) { program.draw(); pygame.display.flip(); pygame.time.wait(16); }
    const rgb = pygame.image.tostring(pygame.display.get_surface(), "RGB");
    pygame.display.set_caption(keys + " " + createHash("sha1").update(rgb).digest("hex"));
    for (let event; event?.key !== pygame.K_SPACE || event.type !== pygame.KEYDOWN; )
      if ((event = pygame.event.wait()).type === pygame.QUIT) process.exit();
  }`;

const FILM = { width: 320, height: 240, frames: 64 };
/** The RGB bytes of a frame of waves, in which every pixel moves. The film repeats. */
function filmFrame(frame, { width, height, frames }) {
  const wave = (along) => 128 + 100 * Math.sin(along / 23 + (frame * 2 * Math.PI) / frames);
  return new Uint8Array(width * height * 3).map((_, at) => {
    const [x, y] = [Math.floor(at / 3) % width, Math.floor(at / 3 / width)];
    return wave(at % 3 === 0 ? x : at % 3 === 1 ? -y : (x + y) / 2);
  });
}

/** Plays the film from arrays, and at a key comes to rest on its first frame. */
const CINEMA = `
  import pygame from "blitcast";
  pygame.init();
  const film = ${JSON.stringify(FILM)};
  const screen = pygame.display.set_mode([film.width, film.height]);
  const reel = Array.from({ length: film.frames }, (_, frame) => (${filmFrame})(frame, film));
  function show(frame) {
    screen.blit(pygame.image.fromstring(reel[frame % film.frames], [film.width, film.height], "RGB"), [0, 0]);
    pygame.display.flip();
  }
  const clock = new pygame.time.Clock();
  for (let frame = 0; !pygame.event.peek([pygame.KEYDOWN, pygame.QUIT]); clock.tick(30)) show(frame++);
  show(0);
  while (pygame.event.wait().type !== pygame.QUIT);`;

const games = {
  "lib/random-drawing.js": readFileSync(new URL("../support/random-drawing.ts", import.meta.url)),
  "drawing.js": DRAWING,
  "cinema.js": CINEMA,
  "log.js": loggingGame(),
  "grab.js": loggingGame("pygame.event.set_grab(true); pygame.mouse.set_visible(false);"),
  "full.js": loggingGame("screen = pygame.display.set_mode([320, 240], pygame.FULLSCREEN);"),
  "tone.js": loggingGame('new pygame.mixer.Sound("tone.wav").play(-1).set_volume(1, 0);'),
  "tone.wav": toneWav(440, 1),
  "stripes.js": loggingGame("screen = pygame.display.set_mode([700, 500]);").replace(
    "screen.fill([0, 0, 90]);",
    "for (let x = 0; x < 700; x += 2) screen.fill([255, 255, 255], [x, 0, 1, 500]);",
  ),
};

let server: TestServer;
let reel: Uint8Array[];
beforeAll(async () => {
  server = await serveGames(games);
  reel = Array.from({ length: FILM.frames }, (_, frame) => filmFrame(frame, FILM));
});
afterAll(() => server.stop());

/** The mean difference of two pictures' bytes, from a sample of them. */
function distance(a: Uint8Array, b: Uint8Array): number {
  let sum = 0;
  for (let at = 0; at < a.length; at += 7) sum += Math.abs(a[at] - b[at]);
  return (7 * sum) / a.length;
}

describeInEachEngine((tab) => {
  const poll = (expression: string) => expect.poll(() => tab.read(expression), { interval: 100 });

  async function play(game: string) {
    const log = watchLog(server);
    await tab.play(`${server.url}play/${game}`);
    onTestFinished(async () => {
      await tab.read("viewer.quit()");
      await poll("viewer.state.status").toBe("ended");
    });
    return log;
  }

  test("the canvas is exact after each key, and after a reload that keeps the room", async () => {
    const expectExact = (keys: number) =>
      expect
        .poll(async () => {
          const hash = createHash("sha1").update(await tab.pixels());
          return (await tab.read("viewer.state.caption")) === `${keys} ${hash.digest("hex")}`;
        })
        .toBe(true);
    await play("drawing");
    for (let keys = 0; keys < 3; keys++) {
      await expectExact(keys);
      await tab.desktop.press("Space");
    }
    await expectExact(3);
    const born = await tab.read("performance.timeOrigin");
    await tab.desktop.xdotool("key", "ctrl+r");
    await poll("performance.timeOrigin").not.toBe(born);
    await tab.untilPlaying();
    await expectExact(3);
    await tab.desktop.press("Space");
    await expectExact(4);
  });

  test("at an uneven scale, one-pixel stripes stay crisp and even on the screen", async () => {
    await play("stripes");
    const [x, y, width, height] = await tab.boxOf();
    expect(width / 700).toBeGreaterThan(1.3);
    expect(width / 700).toBeLessThan(1.8);
    const measure = async () => {
      const row = (await tab.desktop.look([x + 100, y + (height >> 1), 600, 2])).filter((_, at) => at % 3 === 0);
      const share = (test) => row.filter(test).length / row.length;
      // Smoothing all of it leaves a seventh of the pixels pure, and hard edges alone leave none between.
      const pure = share((level) => level < 16 || level > 239);
      return { crisp: pure > 0.45, even: pure < 0.9, balanced: Math.abs(share((level) => level > 127) - 0.5) < 0.1 };
    };
    // Without a GPU, WebKitGTK smooths no canvas.
    const even = tab.engine.name === "WebKit" ? expect.any(Boolean) : true;
    await expect.poll(measure, { interval: 200 }).toEqual({ crisp: true, even, balanced: true });
  });

  test("a film comes close to the true picture as it moves, and is exact at rest", async () => {
    await play("cinema");
    const seen = new Set<number>();
    const watch = async () => {
      const pixels = await tab.pixels();
      const distances = reel.map((frame) => distance(pixels, frame));
      const least = Math.min(...distances);
      if (least < 4) seen.add(distances.indexOf(least));
      return seen.size;
    };
    await expect.poll(watch, { timeout: 40_000, interval: 200 }).toBeGreaterThan(4);
    await tab.desktop.press("Space");
    await expect.poll(async () => (await tab.pixels()).equals(reel[0]), { interval: 200 }).toBe(true);
  });

  test("keys follow the layout", async () => {
    const { events } = await play("log");
    for (const [layout, ...chords] of [
      ["us", "KeyW", "ShiftLeft+KeyA", "ArrowLeft"],
      ["fr", "KeyW", "Digit2"],
      ["de", "KeyY", "Semicolon", "AltRight+KeyQ"],
      ["ru", "KeyW"],
    ]) {
      const before = await tab.read("globalThis.released ??= (addEventListener('keyup', () => released++, true), 0)");
      await tab.desktop.setLayout(layout);
      await tab.desktop.press(...chords);
      // A browser reads a key by the layout in force when it gets round to it.
      await poll("released").toBe(before + chords.join("+").split("+").length);
    }
    const pressed = ["w w", "left shift", "a A", "left", "z z", "2 é", "z z", "ö ö", "alt gr", "q @", "w ц"];
    await events(/KeyDown/, "key", "unicode").toEqual(pressed.map((key) => `KeyDown ${key}`));
    await events(/KeyUp/).toHaveLength(pressed.length);
  });

  test("a dead key and a letter type one accented letter, and nothing else", async () => {
    await tab.desktop.setLayout("de");
    const { events, logged } = await play("log");
    await tab.desktop.press("Backquote", "KeyE", "Equal", "ShiftLeft+KeyA", "Backquote", "Space", "KeyX");
    await events(/TextInput/, "text").toEqual([..."êÁ^x"].map((text) => `TextInput ${text}`));
    // Firefox alone reports the dead keys themselves, which type nothing.
    const presses = logged().filter(({ name, key }) => name === "KeyDown" && !["`", "=", "left shift"].includes(key));
    expect(presses.map(({ unicode }) => unicode)).toEqual([..."êÁ^x"]);
  });

  test("buttons land on their pixel, and a notch of the wheel is a notch", async () => {
    const { events, logged } = await play("log");
    await tab.pointAt(80.5 / 320, 180.5 / 240);
    for (const button of [1, 2, 3]) await tab.desktop.xdotool("click", button);
    await events(/ButtonDown/, "button", "pos").toEqual([1, 2, 3].map((button) => `MouseButtonDown ${button} 80 180`));
    for (const [button, notches] of [
      [5, 10],
      [4, 3],
      [7, 2],
    ]) {
      await tab.desktop.xdotool("click", "--repeat", notches, "--delay", 40, button);
    }
    const turned = (way) =>
      logged().reduce((sum, event) => sum + (event.name === "MouseWheel" ? Math.max(0, way(event)) : 0), 0);
    await expect.poll(() => [({ y }) => -y, ({ y }) => y, ({ x }) => x].map(turned)).toEqual([10, 3, 2]);
  });

  const ESCAPE_THEN_X = ["KeyDown escape", "KeyUp escape", "KeyDown x", "KeyUp x"];

  test("the Escape that frees the pointer reaches the game, once", async () => {
    await tab.desktop.setLayout("us");
    const { events } = await play("grab");
    await tab.pointAt();
    await tab.desktop.xdotool("click", 1);
    await poll("document.pointerLockElement === canvas").toBe(true);
    await tab.desktop.press("Escape");
    await poll("document.pointerLockElement === null").toBe(true);
    await events(/Key/).toHaveLength(2);
    await tab.desktop.press("KeyX");
    await events(/Key/, "key").toEqual(ESCAPE_THEN_X);
  });

  test("in full screen Escape reaches the game, and where it also leaves, the bar has one that does not", async () => {
    const { events } = await play("full");
    await tab.pointAt();
    await tab.desktop.xdotool("click", 1);
    const losesEscape = tab.engine.name === "WebKit";
    const state = "[viewer.state.fullscreen, viewer.state.losesEscape]";
    await poll(state).toEqual([true, losesEscape]);
    await poll("innerHeight").toBe(SCREEN.height);
    if (losesEscape) {
      const button = '[...document.querySelectorAll("button")].find(({ textContent }) => textContent === "Esc")';
      await tab.desktop.xdotool("mousemove", 600, SCREEN.height - 1);
      await poll(`${button}.getBoundingClientRect().bottom < innerHeight`).toBe(true);
      const { x, y } = await tab.read(`${button}.getBoundingClientRect()`);
      await tab.desktop.xdotool("mousemove", Math.round(x) + 9, Math.round(y) + 9, "click", 1);
      await events(/Key/).toHaveLength(2);
    }
    await tab.desktop.press("Escape");
    await events(/Key/).toHaveLength(losesEscape ? 4 : 2);
    await poll(state).toEqual([!losesEscape, false]);
    await tab.desktop.press("KeyX");
    await events(/Key/, "key").toEqual([...ESCAPE_THEN_X.slice(0, losesEscape ? 2 : 0), ...ESCAPE_THEN_X]);
  });

  test("a tone panned left leaves the left speaker at its pitch, with no gaps", async () => {
    await play("tone");
    await tab.desktop.press("Space");
    const measure = async () => {
      const [left, right] = await tab.desktop.listen(0.3);
      return {
        onPitch: Math.abs(pitchOf(left, SPEAKER_RATE) - 440) < 2,
        atLevel: Math.abs(peakOf(left) - 0.5) < 0.05,
        gapless: roughnessOf(left, 440, SPEAKER_RATE) < 0.01,
        leftOnly: peakOf(right) < 0.005,
      };
    };
    // A busy machine can really starve the stream, so this waits for a stretch in which it did not.
    await expect
      .poll(measure, { timeout: 40_000 })
      .toEqual({ onPitch: true, atLevel: true, gapless: true, leftOnly: true });
  });
});
