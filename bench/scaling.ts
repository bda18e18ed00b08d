// npm run bench:scaling
// What ten times the objects cost a room, watched by a protocol client. Exits 1 if a target is missed.
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { Client } from "../tests/support/client.js";
import { serveGames } from "../tests/support/server.js";
import { printTable } from "./support/table.js";
import { judge } from "./support/target.js";
import { usageOf } from "./support/usage.js";

const SCENES = fileURLToPath(new URL("scenes", import.meta.url));
const MULTIPLE = 10;
const LIMIT = 12;
const WARM_UP_MS = 5000;
const MEASURE_MS = 5000;

async function costOf(scene: string, multiple: number): Promise<{ cpuMs: number; mb: number; kb: number }> {
  const server = await serveGames(SCENES, [], { env: { SCENE_MULTIPLE: `${multiple}` } });
  try {
    const usage = () => usageOf([server.process.pid as number]);
    await sleep(WARM_UP_MS / 2);
    const empty = usage();
    const seen = { frames: 0, bytes: 0 };
    await Client.play(server.url, scene, {
      keep: false,
      onMessage(message, bytes) {
        if (message.type === "picture") seen.frames += message.frames.length;
        seen.bytes += bytes;
      },
    });
    await sleep(WARM_UP_MS);
    const start = { ...seen, ...usage() };
    await sleep(MEASURE_MS);
    const [end, frames] = [usage(), seen.frames - start.frames];
    const kb = (seen.bytes - start.bytes) / 1000 / frames;
    return { cpuMs: (end.cpuMs - start.cpuMs) / frames, mb: (end.pssKb - empty.pssKb) / 1000, kb };
  } finally {
    await server.stop();
  }
}

const rows = [];
for (const scene of ["particles", "stars", "crowd"]) {
  const [few, many] = [await costOf(scene, 1), await costOf(scene, MULTIPLE)];
  const [time, memory] = [many.cpuMs / few.cpuMs, many.mb / few.mb];
  rows.push([scene, few.cpuMs, many.cpuMs, time, memory, many.kb / few.kb, judge(Math.max(time, memory), LIMIT)]);
}
printTable(["Scene", "CPU, ms a frame", "With ten times", "Times the CPU", "The memory", "The bytes", "At most"], rows);
