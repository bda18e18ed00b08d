// Measures sound against its targets: npm run bench:audio [delay] [cpu] [memory]
import { makeFolder, removeFolder } from "../../tests/support/server.js";
import { printTable } from "../support/table.js";
import { measureCpu } from "./cpu.js";
import { measureDelay } from "./delay.js";
import type { Figure } from "./figure.js";
import { measureMemory } from "./memory.js";

const parts = { delay: measureDelay, cpu: measureCpu, memory: measureMemory };
const chosen = process.argv.slice(2);
const folder = makeFolder();
const figures: Figure[] = [];
try {
  for (const [name, measure] of Object.entries(parts)) {
    if (chosen.length === 0 || chosen.includes(name)) figures.push(...(await measure(folder)));
  }
} finally {
  removeFolder(folder);
}

const isMet = ({ value, limit }: Figure): boolean => Math.abs(value) <= limit;
printTable(
  ["Measure", "Value", "At most", "Met"],
  figures.map((figure) => [figure.name, figure.value, figure.limit, isMet(figure) ? "yes" : "NO"]),
);
process.exitCode = figures.every(isMet) ? 0 : 1;
