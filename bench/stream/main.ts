// npm run bench:stream [-- --only TEXT] [--seconds N] [--no-peer] [--chart FILE]
// Streams each scene to real Chromium, from blitcast and then from pygame behind VNC. Exits 1 if a target is missed.
import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { printTable, rounded } from "../support/table.js";
import { CASES, type Case, misses, nameOf } from "./cases.js";
import { chartOf } from "./chart.js";
import { type Host, hostOnBlitcast, hostOnNoVnc, hostPythonOnBlitcast, twinOf } from "./hosts.js";
import { type Figures, measure } from "./measure.js";

const { values: options } = parseArgs({
  options: {
    only: { type: "string", default: "" },
    seconds: { type: "string", default: "8" },
    "no-peer": { type: "boolean" },
    chart: { type: "string" },
  },
});

async function run(starting: Promise<Host>, { scene, link }: Case): Promise<Figures> {
  const host = await starting;
  return measure(host, scene, link, Number(options.seconds)).finally(host.stop);
}

const results: Array<{ target: Case; ours: Figures; peer: Figures | null }> = [];
for (const target of CASES.filter((candidate) => nameOf(candidate).includes(options.only))) {
  console.error(`Measuring ${nameOf(target)}`);
  const ours = await run(
    target.inPython ? hostPythonOnBlitcast(twinOf(target.scene)) : hostOnBlitcast(target.scene),
    target,
  );
  results.push({
    target,
    ours,
    peer: target.paired && !options["no-peer"] ? await run(hostOnNoVnc(twinOf(target.scene)), target) : null,
  });
}

const COLUMNS = {
  "kB a frame": "kbPerFrame",
  fps: "fps",
  "Key to pixel, ms": "keyToPixelMs",
  "Server CPU, ms a frame": "cpuMsPerFrame",
  "PSNR, dB": "psnrDb",
} as const;
const show = (value: number): string => (Number.isFinite(value) ? rounded(value) : "exact");

console.log("Each cell is blitcast / noVNC.\n");
printTable(
  ["Scene", ...Object.keys(COLUMNS), "Targets missed"],
  results.map(({ target, ours, peer }) => [
    nameOf(target),
    ...Object.values(COLUMNS).map((key) => (peer ? `${show(ours[key])} / ${show(peer[key])}` : show(ours[key]))),
    misses(target, ours, peer).join(", ") || "none",
  ]),
);
if (options.chart) {
  const rows = results.flatMap(({ target, ours, peer }) =>
    peer && nameOf(target) === target.scene
      ? [{ name: target.scene, ours: ours.kbPerFrame, peer: peer.kbPerFrame }]
      : [],
  );
  writeFileSync(options.chart, chartOf(rows));
}
process.exitCode = Number(results.some(({ target, ours, peer }) => misses(target, ours, peer).length > 0));
