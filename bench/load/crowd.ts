import { fork } from "node:child_process";
import { once } from "node:events";
import type { CrowdOrder, CrowdReport } from "./crowd-process.js";

/** The handle on a process full of spectators. */
export class Crowd {
  readonly #process = fork(new URL("crowd-process.ts", import.meta.url));

  get pid(): number {
    return Number(this.#process.pid);
  }

  async join(url: string, room: string, count: number): Promise<void> {
    await this.#order({ join: `${url}api/rooms/${room}/socket`, count });
  }

  /** For each spectator, the pictures that it got since the last call. */
  takeCounts(): Promise<CrowdReport> {
    return this.#order({});
  }

  close(): void {
    this.#process.disconnect();
  }

  async #order(order: CrowdOrder): Promise<CrowdReport> {
    this.#process.send(order);
    return (await once(this.#process, "message"))[0];
  }
}
