// What one node carries: spectators of a room, rooms, and HTTP. Each series grows until it breaks down.
//   npm run bench:load -- [--only spectators|rooms|http] [--seconds 10] [--spectators 100,300] [--rooms 4,12]
import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { parseArgs, promisify } from "node:util";
import { Client, openRoom } from "../../tests/support/client.js";
import { printTable, rounded } from "../support/table.js";
import { type Measurement, type Rig, underWay, withRig } from "./rig.js";

const TARGET = { fps: 55, spectators: 300, addedLatencyMs: 10, rooms: 12, roomMb: 50 };

const { values: flags } = parseArgs({
  options: {
    only: { type: "string" },
    seconds: { type: "string", default: "10" },
    spectators: { type: "string", default: "100,200,300,450,600,800,1000,1400,2000" },
    rooms: { type: "string", default: "4,8,12,18,24,32,48,64" },
  },
});
const seconds = Number(flags.seconds);

type Step = Measurement & { readonly count: number };

/** Measures at `first`, then at each count, and stops after the first that misses the frame rate. */
async function grow(rig: Rig, first: number, counts: string, add: (more: number) => Promise<void>): Promise<Step[]> {
  const steps: Step[] = [{ count: first, ...(await rig.measure(seconds)) }];
  let last = steps[0];
  for (const count of counts.split(",").map(Number)) {
    await add(count - last.count);
    last = { count, ...(await rig.measure(seconds)) };
    steps.push(last);
    if (last.slowestFps < TARGET.fps) break;
  }
  return steps;
}

/** Cost is linear where the columns "each further" stay level. */
function report(what: string, steps: readonly Step[]): void {
  const [base] = steps;
  const each = (step: Step, of: (step: Step) => number) =>
    step === base ? "" : (of(step) - of(base)) / (step.count - base.count);
  printTable(
    [
      what,
      "slowest fps",
      "pictures/s",
      "player ms",
      "gateway %",
      "rooms %",
      "clients %",
      "PSS MB",
      "% each further",
      "MB each further",
    ],
    steps.map((step) => [
      String(step.count),
      ...[
        step.slowestFps,
        step.picturesPerSecond,
        step.latencyMs,
        step.cpu.gateway,
        step.cpu.rooms,
        step.cpu.crowd,
        step.pssMb,
      ],
      each(step, ({ cpu }) => cpu.gateway + cpu.rooms),
      each(step, ({ pssMb }) => pssMb),
    ]),
  );
  const broken = steps.find((step) => step.slowestFps < TARGET.fps);
  console.log(broken ? `Under ${TARGET.fps} fps at ${broken.count} ${what}.` : "No step broke down.");
}

function judge(claim: string, value: number | undefined, holds: (value: number) => boolean): void {
  console.log(
    `${claim}: ${value === undefined ? "not measured" : `${rounded(value)}, ${holds(value) ? "met" : "MISSED"}`}`,
  );
  if (value !== undefined && !holds(value)) process.exitCode = 1;
}

async function spectators(rig: Rig): Promise<void> {
  const steps = await grow(rig, 0, flags.spectators, (more) => rig.crowd.join(rig.url, rig.room, more));
  const step = steps.find(({ count }) => count >= TARGET.spectators) ?? steps.find((it) => it.slowestFps < TARGET.fps);
  report("spectators", steps);
  judge(`${TARGET.fps} fps for ${TARGET.spectators} spectators`, step?.slowestFps, (fps) => fps >= TARGET.fps);
  const added = step && step.latencyMs - steps[0].latencyMs;
  judge(`At most ${TARGET.addedLatencyMs} ms more for the player`, added, (ms) => ms <= TARGET.addedLatencyMs);
}

async function rooms(rig: Rig): Promise<void> {
  const steps = await grow(rig, 1, flags.rooms, async (more) => {
    for (let room = 0; room < more; room++) {
      const { id } = await openRoom(rig.url, "board");
      // One at a time, or the first measurement would be of processes starting.
      const first = await Client.join(rig.url, id);
      await underWay(first);
      await Promise.all([rig.crowd.join(rig.url, id, 1), first.close()]);
    }
  });
  const step = steps.find(({ count }) => count >= TARGET.rooms) ?? steps.find((it) => it.slowestFps < TARGET.fps);
  report("rooms", steps);
  judge(`${TARGET.fps} fps in ${TARGET.rooms} rooms`, step?.slowestFps, (fps) => fps >= TARGET.fps);
  const each = step && (step.pssMb - steps[0].pssMb) / (step.count - 1);
  judge(`At most ${TARGET.roomMb} MB for each further room`, each, (mb) => mb <= TARGET.roomMb);
}

async function http({ url, room }: Rig): Promise<void> {
  const autocannon = createRequire(import.meta.url).resolve("autocannon/autocannon.js");
  const rows = [];
  for (const path of [
    "healthz",
    "",
    "assets/viewer.js",
    "api/games",
    "api/rooms",
    "api/rooms/ID",
    "api/rooms/ID/thumbnail",
  ]) {
    const args = [
      "--json",
      "-c",
      "50",
      "-d",
      flags.seconds,
      "-H",
      "accept-encoding=br",
      url + path.replace("ID", room),
    ];
    const { requests, latency, errors, non2xx } = JSON.parse(
      (await promisify(execFile)(process.execPath, [autocannon, ...args])).stdout,
    );
    rows.push([`/${path}`, requests.average, latency.p50, latency.p99, errors + non2xx]);
  }
  printTable(["GET, 50 connections", "requests/s", "median ms", "99th percentile ms", "failed"], rows);
}

const series = { spectators: ["sprites", spectators], rooms: ["board", rooms], http: ["board", http] } as const;
if (flags.only && !(flags.only in series)) throw new Error(`--only takes one of ${Object.keys(series).join(", ")}`);
for (const [name, [scene, run]] of Object.entries(series)) {
  if (flags.only && flags.only !== name) continue;
  console.log(`\n${name}, with the scene ${scene}; CPU in percent of one core`);
  await withRig(scene, run);
}
