// npm run bench:examples [-- --seconds N]
// What each example costs on the wire while a protocol client plays it with the keyboard.
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import type { GameInfo } from "../protocol/http.js";
import { K_LEFT, K_RIGHT, K_SPACE } from "../protocol/keys.js";
import { Feature } from "../protocol/messages/picture.js";
import { Client } from "../tests/support/client.js";
import { serveGames } from "../tests/support/server.js";
import { printTable } from "./support/table.js";

const WARM_UP_MS = 2000;
const KEY_HELD_MS = 250;
const seconds = Number(parseArgs({ options: { seconds: { type: "string", default: "8" } } }).values.seconds);

async function pressKeys(client: Client, keys: readonly number[], ms: number): Promise<void> {
  for (let turn = 0; turn * KEY_HELD_MS < ms; turn++) {
    const key = keys[turn % keys.length];
    const text = key === K_SPACE ? " " : "";
    client.send({ type: "input", event: { kind: "key", down: true, key, text, locks: 0 } });
    await sleep(KEY_HELD_MS);
    client.send({ type: "input", event: { kind: "key", down: false, key, text, locks: 0 } });
  }
}

async function costOf(url: string, name: string): Promise<Array<string | number>> {
  const totals = { picture: 0, audio: 0, pictures: 0, lossy: 0 };
  const client = await Client.play(url, name, {
    features: Object.values(Feature),
    keep: false,
    onMessage(message, bytes) {
      if (message.type === "picture" || message.type === "audio") totals[message.type] += bytes;
      if (message.type === "part") totals.picture += bytes;
      if (message.type === "picture") totals.pictures++;
      if (message.type === "picture" && (message.video ?? message.overlay)) totals.lossy++;
    },
  });
  // Space would pause the movie.
  const keys = name === "movie" ? [K_LEFT] : [K_SPACE, K_LEFT, K_SPACE, K_RIGHT];
  await client.until("picture");
  await pressKeys(client, keys, WARM_UP_MS);
  const start = { ...totals };
  await pressKeys(client, keys, seconds * 1000);
  const since = (total: keyof typeof totals): number => totals[total] - start[total];
  const row = [
    name,
    start.picture / 1000,
    since("picture") / 1000 / Math.max(1, since("pictures")),
    since("pictures") / seconds,
    (since("picture") * 8) / 1000 / seconds,
    since("lossy") > 0 ? "video" : "exact",
    (since("audio") * 8) / 1000 / seconds,
  ];
  await fetch(`${url}api/rooms/${client.room}`, { method: "DELETE" });
  await client.closed;
  return row;
}

const server = await serveGames(fileURLToPath(new URL("../examples", import.meta.url)));
try {
  const rows = [];
  const games = (await (await fetch(`${server.url}api/games`)).json()) as GameInfo[];
  for (const { name } of games) rows.push(await costOf(server.url, name));
  printTable(
    ["Example", "First 2 s, kB", "Then kB a frame", "Frames a second", "kbit/s", "Picture", "Sound, kbit/s"],
    rows,
  );
} finally {
  await server.stop();
}
