import { join } from "node:path";
import { OpusDecoder } from "opus-decoder";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { Client } from "../../support/client.js";
import { mediaFolder, peakOf, pitchOf, toneWav } from "../../support/media.js";
import { midi, sineBank } from "../../support/midi.js";
import { lacks } from "../../support/needs.js";
import { serveGames, type TestServer, writeFiles } from "../../support/server.js";

const folder = mediaFolder();
const game = (body: string) => `import pygame from "blitcast";
  pygame.init();
  const screen = pygame.display.set_mode([64, 48]);
  pygame.display.flip();
  while (pygame.event.wait().type !== pygame.KEYDOWN);
  ${body};
  while (pygame.event.wait().type !== pygame.QUIT);`;
const movie = 'new pygame.movie.Movie("film.mpg").play(-1)';

let server: TestServer;
beforeAll(async () => {
  if (!lacks("ffmpeg")) {
    folder.encode("music.ogg", "-f lavfi -i sine=660:d=1");
    folder.encode("film.mpg", "-f lavfi -i testsrc=64x48:r=25:d=4 -f lavfi -i sine=550:d=4 -c:v mpeg1video -c:a mp2");
  }
  writeFiles(folder.path, {
    "tone.wav": toneWav(440, 0.5),
    "disc/1.wav": toneWav(330, 30, 8000),
    "once.ts": game(
      'new pygame.mixer.Sound("tone.wav").play(); pygame.time.wait(1500); pygame.display.set_caption("over")',
    ),
    "music.ts": game(
      'pygame.mixer.music.load("music.ogg"); pygame.mixer.music.play(-1); while (!pygame.event.peek(pygame.QUIT)) for (let i = 0; i < 1e8; i++);',
    ),
    "note.mid": midi(["00 b0 5b 00  00 90 45 7f  ff 00 80 45 00"]),
    "midi.ts": game('pygame.mixer.music.load("note.mid"); pygame.mixer.music.play(-1)'),
    "cd.ts": game("const cd = new pygame.cdrom.CD(0); cd.init(); cd.play(0)"),
    "movie.ts": game(`pygame.mixer.quit(); ${movie}`),
    "awaits.ts": game(`${movie}; await new Promise((resolve) => setTimeout(resolve, 60_000))`),
    "churn.ts": game(`const data = new Int16Array(100_000).fill(99);
      let peak = 0;
      const before = process.memoryUsage.rss();
      for (let count = 0; count < 3000; count++) {
        new pygame.mixer.Channel(0).play(pygame.sndarray.make_sound({ data, shape: [50_000, 2] }));
        peak = Math.max(peak, process.memoryUsage.rss());
      }
      pygame.display.set_caption("grew " + Math.round((peak - before) / 1e6))`),
  });
  const files = ["--cd", join(folder.path, "disc"), "--soundfont", folder.write("sine.sf2", sineBank(750))];
  server = await serveGames(folder.path, [...files, "--quit-seconds", "1"]);
});
afterAll(() => server.stop());

async function start(name: string) {
  const client = await Client.play(server.url, name);
  onTestFinished(() =>
    fetch(`${server.url}api/rooms/${client.room}`, {
      method: "DELETE",
      headers: { authorization: `Bearer ${client.seat}` },
    }),
  );
  await client.until("picture");
  client.send({ type: "input", event: { kind: "key", down: true, key: 32, text: " ", locks: 0 } });
  return client;
}

/** The left side of the latest tenth of a second. */
async function latestSound(client: Client) {
  const decoder = new OpusDecoder({ channels: 2 });
  await decoder.ready;
  const packets = client.all("audio").slice(-10);
  return decoder.decodeFrames(packets.map(({ opus }) => opus)).channelData[0].subarray(-4800);
}

test.skipIf(lacks("ffmpeg")).each([
  ["music, while the game computes,", "music", 660],
  ["MIDI, on the operator's sound bank,", "midi", 750],
  ["a CD", "cd", 330],
  ["a movie, with no mixer,", "movie", 550],
])("%s reaches the viewer", async (_, name, hertz) => {
  const client = await start(name);
  await expect.poll(() => client.all("audio").length).toBeGreaterThan(20);
  await expect.poll(async () => pitchOf(await latestSound(client), 48_000)).toBeCloseTo(hertz, 0);
  expect(peakOf(await latestSound(client))).toBeGreaterThan(0.05);
});

test("silence before and after a sound costs no packets", async () => {
  const client = await start("once");
  await client.until("window", ({ caption }) => caption === "over");
  await client.until("audio", ({ last }) => last);
  // Half a second, the resampler's tail, and two of silence.
  expect(client.all("audio").length).toBeLessThanOrEqual(17 + 1 + 2);
});

test.skipIf(lacks("ffmpeg")).each(["movie", "awaits"])(
  "a movie on the display reaches the viewer without a flip (%s)",
  async (name) => {
    const client = await start(name);
    await expect.poll(() => client.all("picture").length).toBeGreaterThan(30);
  },
);

test("600 MB of sounds, made and played in a blocking loop, do not pile up", async () => {
  const { caption } = await (await start("churn")).until("window", ({ caption }) => caption?.startsWith("grew"));
  expect(Number(caption.split(" ")[1])).toBeLessThan(300);
});
