// All the saves below `--data-dir`: lends them to rooms, hands them to their players, and keeps the whole in bounds.
import { existsSync, mkdirSync, realpathSync } from "node:fs";
import { mkdir, readdir } from "node:fs/promises";
import { join, resolve } from "node:path";
import { Claim, type ClaimEvents, claimedNames, Superseded, untilUnclaimed } from "./claim.js";
import { defaultDataDir, foldersIn, kindOf, ofOneGame, Part, playerName, sharedName } from "./layout.js";
import { erase, measure } from "./tree.js";

/** How often the whole is measured, which is how a node learns what others have saved. */
const CENSUS_MS = 5 * 60_000;
/** For whoever holds a claim only to remove its folder. */
const UNMOVED: ClaimEvents = { wanted() {}, lost() {} };

export interface SavesOptions {
  readonly dataDir: string | undefined;
  /** What one player may keep of one game. */
  readonly quotaBytes: number;
  /** What all may keep together. */
  readonly totalBytes: number;
  /** Tells the operator of trouble with the disk. */
  warn(message: string, error?: unknown): void;
}

export interface LoanRequest extends ClaimEvents {
  readonly game: string;
  /** The player's key. A guest has none, and what a guest saves goes with the room. */
  readonly player: string | undefined;
  /** Whether the home is the one that all players of the game share. */
  readonly shared: boolean;
  /** Whether what the game writes in its own folder is kept too. */
  readonly layered: boolean;
  readonly signal: AbortSignal;
}

/** Folders that are one room's until it gives them back. */
export interface Loan {
  readonly home: string;
  readonly game: string;
  readonly work: string;
  /** What `home` and `game` may cost together. It is 0 if the disk cannot be written. */
  readonly bytes: number;
  /** Call it once the game's processes are gone. It never rejects. */
  giveBack(): Promise<void>;
}

export class Saves {
  /** The real path of the data folder. */
  readonly dataDir: string;
  readonly #options: SavesOptions;
  readonly #folders: ReturnType<typeof foldersIn>;
  readonly #costs = new Map<string, number>();
  readonly #closing = new AbortController();
  readonly #firstCensus: Promise<void>;
  readonly #censuses = setInterval(() => this.#census(), CENSUS_MS).unref();

  /** Throws if a data folder was named and cannot be made. Without the default one, games run and cannot save. */
  constructor(options: SavesOptions) {
    this.#options = options;
    this.dataDir = resolve(options.dataDir ?? defaultDataDir());
    try {
      for (const folder of Object.values(foldersIn(this.dataDir))) mkdirSync(folder, { recursive: true, mode: 0o700 });
      this.dataDir = realpathSync(this.dataDir);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      const message = `Saves cannot be kept in ${this.dataDir} (${code}). Name a folder to write in with --data-dir.`;
      if (options.dataDir !== undefined && code !== "ENOSPC") throw new Error(message);
      options.warn(message);
    }
    this.#folders = foldersIn(this.dataDir);
    this.#firstCensus = this.#census();
  }

  /** What all saves cost, as last measured. */
  get bytes(): number {
    return [...this.#costs.values()].reduce((sum, cost) => sum + cost, 0);
  }

  /** Waits until the player's earlier room has saved and ended. Rejects with Superseded if a later one comes first. */
  async lend(request: LoanRequest): Promise<Loan> {
    const own = playerName(request.game, request.player);
    const shared = request.shared ? sharedName(request.game) : undefined;
    const [game, work] = [Part.game, Part.work].map((part) => join(this.#folders.saves, own, part));
    const home = join(this.#folders.saves, shared ?? own, Part.home);
    const claim = new Claim(this.#folders.claims, own);
    let [held, bytes] = [false, 0];
    try {
      await mkdir(this.#folders.claims, { recursive: true, mode: 0o700 });
      await claim.take(request.signal);
      claim.hold(request);
      held = true;
      if (shared) await untilUnclaimed(this.#folders.claims, shared);
      for (const folder of request.layered ? [home, game, work] : [home]) await mkdir(folder, { recursive: true });
      bytes = await this.#allowance(shared ? [own, shared] : [own]);
    } catch (error) {
      if (!held && (error instanceof Superseded || request.signal.aborted)) throw error;
      this.#options.warn("a room cannot save, because the data folder cannot be written", error);
    }
    const giveBack = async (): Promise<void> => {
      if (held) await this.#tidy(own);
      await claim.release();
      if (shared && !(await this.#measure(shared)).hasFiles) await this.#sweep(shared);
    };
    return { home, game, work, bytes, giveBack };
  }

  /** A player's saves as a zip file, or nothing if there are none. */
  async archive(game: string, player: string): Promise<AsyncIterable<Uint8Array> | undefined> {
    const name = playerName(game, player);
    if (!(await this.#measure(name)).hasFiles) return undefined;
    return (await import("./archive.js")).zipOf(join(this.#folders.saves, name), this.#partsOf(name));
  }

  /** Ends the room that has a player's saves, on whichever node, and removes them. May reject with Superseded. */
  async remove(game: string, player: string): Promise<void> {
    const name = playerName(game, player);
    if (!existsSync(join(this.#folders.saves, name))) return;
    const claim = new Claim(this.#folders.claims, name);
    try {
      // On a disk too full even for a claim, removing is the way out.
      await claim.take().catch((error) => error.code === "ENOSPC" || Promise.reject(error));
      claim.hold(UNMOVED);
      await erase(join(this.#folders.saves, name));
      this.#costs.delete(name);
    } finally {
      await claim.release();
    }
  }

  /** Stops measuring and sweeping. Loans can still be given back. */
  close(): void {
    clearInterval(this.#censuses);
    this.#closing.abort();
  }

  #partsOf(name: string): string[] {
    return [Part.home, Part.game].map((part) => join(this.#folders.saves, name, part));
  }

  async #measure(name: string): Promise<{ bytes: number; hasFiles: boolean }> {
    const { bytes, hasFiles } = await measure(this.#partsOf(name));
    const cost = Number.isFinite(bytes) ? bytes : this.#options.quotaBytes;
    if (hasFiles) this.#costs.set(name, cost);
    else this.#costs.delete(name);
    return { bytes: cost, hasFiles };
  }

  /** When the whole is full, a player may still replace what they have. */
  async #allowance(names: readonly string[]): Promise<number> {
    const { quotaBytes, totalBytes, warn } = this.#options;
    await this.#firstCensus;
    let own = 0;
    for (const name of names) own += (await this.#measure(name)).bytes;
    if (this.bytes >= totalBytes) warn("the saves have reached --max-saves-mb, so none can grow");
    return Math.min(quotaBytes, own + Math.max(0, totalBytes - this.bytes));
  }

  /** Removes what need not last of a folder. The caller has its claim. */
  async #tidy(name: string): Promise<void> {
    // Rooms use a shared folder under the claims on their own.
    const isUser = (other: string): boolean => other !== name && ofOneGame(other, name);
    if (kindOf(name) === "shared" && (await claimedNames(this.#folders.claims)).some(isUser)) return;
    const lasts = (await this.#measure(name)).hasFiles && kindOf(name) !== "guest";
    if (!lasts) this.#costs.delete(name);
    await erase(join(this.#folders.saves, name, lasts ? Part.work : "")).catch((error) =>
      this.#options.warn("a save folder could not be removed", error),
    );
  }

  /** Measures every folder, and sweeps up after servers that died. */
  async #census(): Promise<void> {
    const claimed = new Set(await claimedNames(this.#folders.claims).catch(() => []));
    const names = new Set([...(await readdir(this.#folders.saves).catch(() => [])), ...claimed].filter(kindOf));
    for (const name of this.#costs.keys()) if (!names.has(name)) this.#costs.delete(name);
    for (const name of names) {
      if (this.#closing.signal.aborted) return;
      const { hasFiles } = await this.#measure(name);
      if (claimed.has(name) || !hasFiles || kindOf(name) === "guest") void this.#sweep(name);
    }
  }

  async #sweep(name: string): Promise<void> {
    const claim = new Claim(this.#folders.claims, name);
    try {
      await claim.takeIfFree(this.#closing.signal);
      claim.hold(UNMOVED);
      await this.#tidy(name);
    } catch {
      // A room has it, or the next census tries again.
    }
    await claim.release();
  }
}
