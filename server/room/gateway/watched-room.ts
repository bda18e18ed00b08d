// A room under `serve --watch`: it outlives its game's process, and starts a fresh one when a file is saved.
import { type FSWatcher, watch } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { EndReason } from "../../../protocol/messages/session.js";
import type { Game } from "../../games/catalog.js";
import { withoutServerPaths } from "../../games/private-paths.js";
import type { RoomCommand } from "../../stream/room-messages.js";
import { type Ending, ending } from "../control-messages.js";
import type { RoomEvents, RunningRoom } from "./launcher.js";
import type { ProcessEvents, RoomProcess } from "./room-process.js";

type StartProcess = (events: ProcessEvents, onRead: (path: string) => void) => RoomProcess;

/** Editors save in several steps, and "save all" writes several files. This long a quiet ends a save. */
const SETTLE_MS = 60;
/** Swap, lock and backup files. */
const EDITOR_FILE = /^[.#]|~$/;

export class WatchedRoom implements RunningRoom {
  readonly #folder: string;
  readonly #events: RoomEvents;
  readonly #start: StartProcess;
  readonly #sources = new Set<string>();
  /** Folders are watched, not files, because many editors save by replacing the file. */
  readonly #watchers = new Map<string, FSWatcher>();
  #process: RoomProcess;
  #running = true;
  #restarting = false;
  #settling: NodeJS.Timeout | undefined;
  #stopped: Promise<void> | undefined;

  constructor(game: Game, events: RoomEvents, start: StartProcess) {
    const anchor = game.file ?? game.manifest ?? join(game.folder, "main");
    this.#folder = dirname(anchor);
    this.#events = events;
    this.#start = start;
    this.#follow(anchor);
    this.#process = this.#run();
  }

  send(command: RoomCommand): void {
    this.#process.send(command);
  }

  stop(reason: EndReason, detail = ""): Promise<void> {
    clearTimeout(this.#settling);
    for (const watcher of this.#watchers.values()) watcher.close();
    this.#process.quit(ending(reason, detail));
    this.#stopped ??= this.#process.gone.then(() => this.#events.ended(ending(reason, detail)));
    return this.#stopped;
  }

  #run(): RoomProcess {
    const { output, log, spent } = this.#events;
    return this.#start({ output, log, spent, ended: (how) => this.#report(how) }, (path) => this.#follow(path));
  }

  #report({ detail, trace }: Ending): void {
    this.#running = false;
    if (this.#stopped || this.#restarting) return;
    const problem = trace || detail;
    if (problem) this.#events.log(problem, "stderr");
    this.#events.reloaded(withoutServerPaths(problem, this.#folder) || "The game has ended.");
  }

  #follow(path: string): void {
    const folder = dirname(path);
    this.#sources.add(path);
    if (this.#stopped || this.#watchers.has(folder)) return;
    try {
      const watcher = watch(folder, (kind, name) => this.#changed(join(folder, name ?? ""), kind === "rename"));
      this.#watchers.set(folder, watcher);
      watcher.on("error", () => this.#watchers.delete(folder));
    } catch (error) {
      queueMicrotask(() => this.#events.log(`cannot watch ${folder}: ${(error as Error).message}`, "stderr"));
    }
  }

  /** Games and logs write files too, so only sources count; but a new file may be what a stopped game lacked. */
  #changed(path: string, isNew: boolean): void {
    if (!this.#sources.has(path) && (this.#running || !isNew || EDITOR_FILE.test(basename(path)))) return;
    clearTimeout(this.#settling);
    this.#settling = setTimeout(() => this.#restart(), SETTLE_MS);
  }

  async #restart(): Promise<void> {
    if (this.#restarting) return;
    this.#restarting = true;
    this.#process.kill(ending("closed", ""));
    await this.#process.gone;
    this.#restarting = false;
    if (this.#stopped) return;
    this.#running = true;
    this.#process = this.#run();
    this.#events.reloaded(null);
  }
}
