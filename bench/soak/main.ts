// Rooms and viewers come and go for a long time. Memory must stay flat, and no process or descriptor may be left.
//   npm run bench:soak -- [--seconds 600] [--rooms 3] [--redis URL] [--plain]
// With Redis it runs two nodes. Rooms are sandboxed, unless --plain.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { makeFolder, removeFolder, serveGames } from "../../tests/support/server.js";
import { ownUsageOf } from "../support/own-usage.js";
import { PYTHON } from "../support/python.js";
import { printTable } from "../support/table.js";
import { processTree } from "../support/usage.js";
import { GAMES, visit } from "./visits.js";

const ROUNDS = 10;
/** The heap takes its working size in the first rounds, so the last is compared with this one. */
const WARM_ROUND = 3;
const ALLOWED_GROWTH = 1.1;
/** For the grace period, the last games to quit, and the next spare process. */
const QUIET_MS = 6000;

const { values: flags } = parseArgs({
  options: {
    seconds: { type: "string", default: "600" },
    rooms: { type: "string", default: "3" },
    redis: { type: "string" },
    plain: { type: "boolean" },
  },
});
const data = makeFolder();
const args = [
  ...["--data-dir", data, "--python", PYTHON, `--sandbox=${!flags.plain}`],
  "--grace-seconds",
  "2",
  "--max-starts-per-minute",
  "100000",
  ...(flags.redis ? ["--redis", flags.redis] : []),
];
const servers = await Promise.all(Array.from({ length: flags.redis ? 2 : 1 }, () => serveGames(GAMES, args)));
const pids = servers.map((server) => Number(server.process.pid));
const stopAll = (): Promise<unknown> =>
  Promise.all(servers.map((server) => server.stop())).then(() => removeFolder(data));
process.once("SIGINT", () => stopAll().then(() => process.exit(1)));

const total = { rooms: 0, viewers: 0 };
const sum = (values: number[]): number => values.reduce((one, other) => one + other);

async function churn(until: number, key: string): Promise<void> {
  while (performance.now() < until) {
    const { viewers } = await visit(
      servers.map((server) => server.url),
      key,
    );
    total.rooms++;
    total.viewers += viewers;
  }
}

/** Looks when everyone has left, so that whatever is still there has leaked. */
async function sample() {
  await sleep(QUIET_MS);
  const held = {
    pssMb: sum(pids.map((pid) => ownUsageOf(pid).pssKb)) / 1024,
    descriptors: sum(pids.map((pid) => readdirSync(`/proc/${pid}/fd`).length)),
    processes: processTree(pids).length,
  };
  const metrics = (await Promise.all(servers.map(async ({ url }) => (await fetch(`${url}metrics`)).text()))).join("");
  const read = (names: string): number =>
    sum([...metrics.matchAll(new RegExp(`^(?:${names}) (\\d+)`, "gm"))].map((match) => Number(match[1])));
  return {
    ...total,
    ...held,
    saves: readdirSync(join(data, "v1/saves")).length,
    claims: readdirSync(join(data, "v1/claims")).length,
    heapMb: read("nodejs_heap_size_used_bytes") / 2 ** 20,
    left: read("blitcast_(?:rooms|viewers|relays|upstream_links)"),
  };
}

try {
  const samples = [];
  for (let round = 1; round <= ROUNDS; round++) {
    const until = performance.now() + (Number(flags.seconds) * 1000) / ROUNDS;
    await Promise.all(
      Array.from({ length: Number(flags.rooms) }, (_, lane) => churn(until, `the-player-of-lane-${lane}`)),
    );
    samples.push(await sample());
    console.error(`round ${round} of ${ROUNDS}`);
  }
  printTable(
    [
      "rooms so far",
      "viewers so far",
      "gateway PSS MB",
      "heap MB",
      "descriptors",
      "processes",
      "save folders",
      "rooms and viewers left",
    ],
    samples.map((it) => [
      `${it.rooms}`,
      `${it.viewers}`,
      it.pssMb,
      it.heapMb,
      it.descriptors,
      it.processes,
      it.saves,
      it.left,
    ]),
  );
  const [warm, last] = [samples.slice(0, WARM_ROUND + 1), samples.slice(-WARM_ROUND)];
  type Held = "pssMb" | "descriptors" | "processes";
  const early = (what: Held): number => Math.max(...warm.map((it) => it[what]));
  const late = (what: Held): number => Math.min(...last.map((it) => it[what]));
  // Idle HTTP connections stay open: for each room at a time, one from here to a node, and both ends of one between nodes.
  const pooled = Number(flags.rooms) * servers.length * (flags.redis ? 3 : 1);
  const verdicts = {
    "Flat memory": late("pssMb") <= early("pssMb") * ALLOWED_GROWTH,
    "No leaked descriptor": late("descriptors") <= early("descriptors") + pooled,
    "No leaked process": late("processes") <= early("processes"),
    "No room or viewer left": samples.every(({ left }) => left === 0),
    "Nothing on disk but one save for each player": samples.every(
      (it) => it.claims === 0 && it.saves <= Number(flags.rooms),
    ),
  };
  for (const [claim, holds] of Object.entries(verdicts)) console.log(`${claim}: ${holds ? "met" : "MISSED"}`);
  if (Object.values(verdicts).includes(false)) process.exitCode = 1;
} finally {
  await stopAll();
}
