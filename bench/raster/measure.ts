import { use_dialect } from "blitcast";
import { median } from "../support/median.js";
import type { Peer } from "./peer.js";

/** The same work for both sides. `i` counts the runs, in Python too. */
export interface Row {
  readonly name: string;
  readonly run: (i: number) => unknown;
  readonly python: string;
  /** Left out, the classic one. */
  readonly dialect?: "pygame2";
}

/** CPU seconds in one round: long enough to include the collector's share, short enough for many rounds. */
const ROUND_SECONDS = 0.04;

/** Holds each result, so that the compiler cannot leave out the work. */
export const sink: { result: unknown } = { result: null };

/** CPU seconds of the whole process, so the threads that collect garbage count too. */
function timeOurs({ run }: Row, count: number): number {
  const start = process.cpuUsage();
  for (let i = 0; i < count; i++) sink.result = run(i);
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

/** Gives the CPU seconds that `count` runs take. */
type Timer = (count: number) => number | Promise<number>;

/** How many runs fill a round. Finding out is also the warm-up. */
async function countFor(time: Timer): Promise<number> {
  let count = 1;
  for (let pass = 0; pass < 2; pass++) {
    while ((await time(count)) < ROUND_SECONDS) count = Math.ceil(count * 1.6);
  }
  return count;
}

/** The median CPU seconds of one run on each side. The sides take turns, so that both meet the same disturbances. */
export async function compare(us: Timer, them: Timer, rounds: number): Promise<{ ours: number; theirs: number }> {
  const [ourCount, theirCount] = [await countFor(us), await countFor(them)];
  const ours: number[] = [];
  const theirs: number[] = [];
  for (let round = 0; round < rounds; round++) {
    ours.push((await us(ourCount)) / ourCount);
    theirs.push((await them(theirCount)) / theirCount);
  }
  return { ours: median(ours), theirs: median(theirs) };
}

export function measure(row: Row, peer: Peer, rounds: number): ReturnType<typeof compare> {
  use_dialect(row.dialect ?? "classic");
  return compare(
    (count) => timeOurs(row, count),
    (count) => peer.time(row.python, count),
    rounds,
  );
}
