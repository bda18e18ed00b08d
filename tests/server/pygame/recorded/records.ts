import { readFileSync } from "node:fs";

/** The lines of NAME.jsonl, which NAME.py recorded. */
export function readRecords(name) {
  const text = readFileSync(new URL(`${name}.jsonl`, import.meta.url), "utf8");
  return text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}
