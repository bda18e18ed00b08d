// A fair share of CPU: a room that would take all there is gets only what the others leave.
//
// The kernel shares equally, so a few games with no `Clock.tick` would cut a paced one to less than it needs. Such a
// room's priority is lowered instead. Making it sleep would change its speed even on an idle machine, and a cgroup
// takes rights that a server seldom has.
import { execFile } from "node:child_process";
import { writeFile } from "node:fs/promises";
import { setPriority } from "node:os";
import type { Usage } from "../control-messages.js";

/** About a tenth of an ordinary room's weight: little enough to matter, and enough to stay playable. */
const YIELDING_NICENESS = 10;
/** More than a game and its stream use, so it has threads or children at work. */
const GREEDY_CORES = 1.25;
/** Reviews in a row that it takes to change a room's standing. */
const PATIENCE = 2;
const SHORTEST_REVIEW_MS = 500;

/** What a room has cost since its last review. */
export interface Spending extends Usage {
  /** Whether its priority is lowered. */
  readonly yielding: boolean;
}

function ignore(): void {}

export class CpuShare {
  readonly #leader: number | undefined;
  #cpuSeconds = 0;
  #reviewedAt = Number.NEGATIVE_INFINITY;
  #yielding = false;
  #doubts = 0;

  /** `leader` is the first process of the room's group. */
  constructor(leader: number | undefined) {
    this.#leader = leader;
  }

  /** Takes a room's totals, and changes its priority if need be. Gives nothing if the last review was just now. */
  review({ cpuSeconds: total, memoryBytes }: Usage, racing: boolean): Spending | undefined {
    const elapsedMs = performance.now() - this.#reviewedAt;
    if (elapsedMs < SHORTEST_REVIEW_MS) return undefined;
    const cpuSeconds = Math.max(0, total - this.#cpuSeconds);
    this.#cpuSeconds = total;
    this.#reviewedAt = performance.now();
    const greedy = racing || (cpuSeconds * 1000) / elapsedMs > GREEDY_CORES;
    this.#doubts = greedy === this.#yielding ? 0 : this.#doubts + 1;
    const changes = this.#doubts >= PATIENCE;
    if (changes) [this.#yielding, this.#doubts] = [greedy, 0];
    if (this.#leader && (changes || this.#yielding)) this.#rank(this.#leader, changes);
    return { cpuSeconds, memoryBytes, yielding: this.#yielding };
  }

  #rank(leader: number, changes: boolean): void {
    const niceness = this.#yielding ? YIELDING_NICENESS : 0;
    // Outside containers, Linux weighs each session as a whole. It takes ten such writes a second, so they are repeated.
    if (process.platform === "linux") writeFile(`/proc/${leader}/autogroup`, `${niceness}`).catch(ignore);
    if (!changes) return;
    // Only this command reaches every thread of a group. Raising them again takes a right that few users have.
    if (process.platform !== "win32")
      execFile("renice", [`${niceness}`, "-g", `${leader}`], { windowsHide: true }, ignore);
    else
      Promise.resolve()
        .then(() => setPriority(leader, niceness))
        .catch(ignore);
  }
}
