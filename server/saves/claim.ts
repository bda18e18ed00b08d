// One user at a time for a save folder, among all the nodes that share the disk.
//
// Each contender makes an empty file, NAME~TICKET, and goes ahead only once it sees no other for that name. Two that
// start together see each other, so two never go ahead. The higher ticket is the later tab, and the lower gives way.
// An owner keeps touching its file, and one that stands still is of a dead server. Only change counts, so the nodes'
// clocks need not agree; and an empty file takes no block, so a full disk does not keep a player from their saves.
// A lock file would need a second way to ask its holder to leave, and Node has no flock.
import { randomBytes } from "node:crypto";
import { readdir, rm, stat, utimes, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const BEAT_MS = 500;
const WAIT_MS = 50;
/** Far longer than a beat, and than the second in which a dead server's games still save. */
const DEAD_MS = 5000;
const TICKET_DIGITS = 12;

/** A later contender wants the folder. */
export class Superseded extends Error {}

export interface ClaimEvents {
  /** A later contender waits for the release. It is told at each beat. */
  wanted(): void;
  /** This node stood still for so long that another has taken the folder. */
  lost(): void;
}

/** The names of the save folders that are claimed, by the living or the dead. */
export async function claimedNames(folder: string): Promise<string[]> {
  return (await readdir(folder)).map((file) => file.split("~")[0]);
}

/** Waits until nobody has a claim on a name that is only ever held briefly, or until whoever has must be dead. */
export async function untilUnclaimed(folder: string, name: string): Promise<void> {
  const deadline = performance.now() + DEAD_MS;
  while ((await claimedNames(folder)).includes(name) && performance.now() < deadline) await sleep(WAIT_MS);
}

export class Claim {
  readonly #folder: string;
  readonly #prefix: string;
  #file = "";
  #beat: NodeJS.Timeout | undefined;
  #released = false;

  constructor(folder: string, name: string) {
    this.#folder = folder;
    this.#prefix = `${name}~`;
  }

  /** Asks the present holder to leave, and waits for that. Rejects with Superseded if a later contender comes. */
  async take(signal?: AbortSignal): Promise<void> {
    const tickets = (await this.#rivals()).map((file) => Number.parseInt(file.slice(this.#prefix.length), 10) || 0);
    await this.#contend(Math.max(0, ...tickets) + 1, signal);
  }

  /** Like `take`, but gives way to every living contender. */
  takeIfFree(signal?: AbortSignal): Promise<void> {
    return this.#contend(0, signal);
  }

  /** Keeps the claim alive until `release`. */
  hold(events: ClaimEvents): void {
    const beat = async (): Promise<void> => {
      try {
        await this.#touch();
        if ((await this.#rivals()).some((file) => file > this.#file)) events.wanted();
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === "ENOENT" && !this.#released) events.lost();
      }
    };
    this.#beat = setInterval(beat, BEAT_MS).unref();
  }

  /** Gives the folder up. It never rejects: a file that stays is soon taken for dead. */
  async release(): Promise<void> {
    this.#released = true;
    clearInterval(this.#beat);
    if (this.#file) await rm(join(this.#folder, this.#file), { force: true }).catch(() => {});
  }

  async #contend(ticket: number, signal?: AbortSignal): Promise<void> {
    this.#file = `${this.#prefix}${String(ticket).padStart(TICKET_DIGITS, "0")}-${randomBytes(8).toString("hex")}`;
    const seen = new Map<string, { touched: number | undefined; at: number }>();
    try {
      await writeFile(join(this.#folder, this.#file), "", { flag: "wx" });
      for (let rivals = await this.#rivals(); rivals.length > 0; rivals = await this.#rivals()) {
        for (const file of rivals) {
          const touched = (await stat(join(this.#folder, file)).catch(() => undefined))?.mtimeMs;
          const before = seen.get(file);
          if (!before || before.touched !== touched) {
            if (before && touched !== undefined && file > this.#file) throw new Superseded();
            seen.set(file, { touched, at: performance.now() });
          } else if (performance.now() - before.at > DEAD_MS) await rm(join(this.#folder, file), { force: true });
        }
        await sleep(WAIT_MS, undefined, { signal });
        await this.#touch().catch(() => Promise.reject(new Superseded()));
      }
    } catch (error) {
      await this.release();
      throw error;
    }
  }

  #touch(): Promise<void> {
    const now = new Date();
    return utimes(join(this.#folder, this.#file), now, now);
  }

  async #rivals(): Promise<string[]> {
    return (await readdir(this.#folder)).filter((file) => file.startsWith(this.#prefix) && file !== this.#file);
  }
}
