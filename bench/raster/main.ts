// npm run bench:raster [-- [--rounds N] PATTERN]
// Times drawing beside pygame, prints Markdown tables, and fails if a target is missed. PATTERN picks rows by name.
// If the variable PYTHON names an interpreter with pygame-ce, it times the calls that pygame 2.1 lacks instead.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { judge } from "../support/target.js";
import { measure, type Row } from "./measure.js";
import { laterOperations, operations, operationsInPython } from "./operations.js";
import { Peer } from "./peer.js";
import { picturesInPython } from "./pictures.js";
import { sceneRows, scenesInPython } from "./scenes.js";

// Targets, as the most of pygame's time that may be taken.
const BUSY_SCENE = 0.6;
/** Nearly all of `board` is one memory copy, which is the same on both sides. */
const STILL_SCENE = 1.15;
const SLOWEST_OPERATION = 1.25;
const MEAN_OPERATION = 0.5;
const TEMPORARIES_MB = 250;

const { values, positionals } = parseArgs({
  options: { rounds: { type: "string", default: "7" } },
  allowPositionals: true,
});
const pattern = new RegExp(positionals.join("|"), "i");
const peer = new Peer();

const micros = (seconds: number) => Number((seconds * 1e6).toPrecision(3));

/** Prints a table, and returns the share of pygame's time for each row. */
async function table(title: string, rows: Row[], limitOf: (row: Row) => number): Promise<number[]> {
  const shares: number[] = [];
  for (const row of rows.filter(({ name }) => pattern.test(name))) {
    if (shares.length === 0)
      console.log(`\n| ${title} | blitcast, µs | pygame, µs | Ratio | At most |\n|${" --- |".repeat(5)}`);
    const { ours, theirs } = await measure(row, peer, Number(values.rounds));
    const share = ours / theirs;
    shares.push(share);
    console.log(
      `| ${row.name} | ${micros(ours)} | ${micros(theirs)} | ${share.toFixed(2)} | ${judge(share, limitOf(row))} |`,
    );
  }
  return shares;
}

async function commonTables(): Promise<void> {
  await table("Scene", sceneRows, ({ name }) => (name === "scene board" ? STILL_SCENE : BUSY_SCENE));
  const shares = await table("Operation", operations, () => SLOWEST_OPERATION);
  if (shares.length === operations.length) {
    const mean = Math.exp(shares.reduce((sum, share) => sum + Math.log(share), 0) / shares.length);
    console.log(`| Geometric mean | | | ${mean.toFixed(2)} | ${judge(mean, MEAN_OPERATION)} |`);
  }
}

try {
  const version = await peer.setup(picturesInPython() + scenesInPython + operationsInPython);
  console.log(`CPU time of one run: blitcast on Node ${process.versions.node}, and ${version}.`);
  if (version.startsWith("pygame-ce")) await table("Later operation", laterOperations, () => SLOWEST_OPERATION);
  else await commonTables();
} finally {
  peer.close();
}

if (pattern.test("temporaries")) {
  const script = fileURLToPath(new URL("temporaries.ts", import.meta.url));
  const peak = Number(execFileSync(process.execPath, [...process.execArgv, script], { encoding: "utf8" }));
  console.log(
    `\n300,000 temporaries of 64x64: ${peak.toFixed(0)} MB at the peak, of at most ${judge(peak, TEMPORARIES_MB)}.`,
  );
}
