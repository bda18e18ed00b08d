// The CPU time of a whole room process, whose game sleeps while sound plays or does not.
import { PACKET_MS } from "../../protocol/messages/audio.js";
import { Client } from "../../tests/support/client.js";
import { serveGames, writeFiles } from "../../tests/support/server.js";
import { type Figure, makeMedia, noise } from "./figure.js";

/** Long enough for most compiling, and for the collection that V8 runs some seconds after a start. */
const WARM_UP_MS = 12_000;
const MEASURED_MS = 30_000;

const game = (start: string): string => `import pygame from "blitcast";
  pygame.init();
  const sound = new pygame.mixer.Sound("effect.wav");
  ${start}
  pygame.time.wait(${WARM_UP_MS});
  const before = process.cpuUsage();
  pygame.time.wait(${MEASURED_MS});
  const { user, system } = process.cpuUsage(before);
  pygame.display.set_caption("cpu " + (user + system) / 1000);
  while (pygame.event.wait().type !== pygame.QUIT);`;

const BUSY = `sound.set_volume(0.3);
  for (let channel = 0; channel < 8; channel++) sound.play(-1).set_volume(channel / 8, 1 - channel / 8);
  pygame.mixer.music.load("music.ogg");
  pygame.mixer.music.play(-1);`;

async function listenTo(url: string, name: string): Promise<{ percent: number; packets: number; bytes: number }> {
  const client = await Client.play(url, name);
  const { caption = "" } = await client.until("window", (window) => window.caption?.startsWith("cpu") ?? false);
  await client.close();
  const packets = client.all("audio");
  const bytes = packets.reduce((sum, { opus }) => sum + opus.length, 0);
  return { percent: (100 * Number(caption.split(" ")[1])) / MEASURED_MS, packets: packets.length, bytes };
}

export async function measureCpu(folder: string): Promise<Figure[]> {
  makeMedia(folder, `${noise(30)} -q:a 4 music.ogg`);
  makeMedia(folder, `${noise(1)} effect.wav`);
  writeFiles(folder, { "busy.ts": game(BUSY), "quiet.ts": game("") });
  const server = await serveGames(folder);
  try {
    const [busy, quiet] = await Promise.all(["busy", "quiet"].map((name) => listenTo(server.url, name)));
    return [
      { name: "Eight channels, Ogg music and encoding, % of a core", value: busy.percent, limit: 4 },
      { name: "Its stream, kbit/s", value: (8 * busy.bytes) / (PACKET_MS * busy.packets), limit: 110 },
      { name: "A silent room, % of a core", value: quiet.percent, limit: 0.5 },
      { name: "Its stream, bytes", value: quiet.bytes, limit: 0 },
    ];
  } finally {
    await server.stop();
  }
}
