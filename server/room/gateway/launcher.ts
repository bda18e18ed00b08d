// Starts rooms for a gateway. One process is kept warm, so that a new room does not wait for Node to start.
import type { EndReason } from "../../../protocol/messages/session.js";
import type { Game } from "../../games/catalog.js";
import { type MediaPaths, mediaVariables, withoutSecrets } from "../../games/environment.js";
import type { Sandbox } from "../../sandbox/sandbox.js";
import type { Saves } from "../../saves/saves.js";
import type { RoomCommand } from "../../stream/room-messages.js";
import type { StreamOptions } from "../control-messages.js";
import { ending, type RoomLimits, unloadedEnding } from "../control-messages.js";
import { type ProcessEvents, RoomProcess } from "./room-process.js";
import { type Order, startPlain, startSandboxed } from "./start.js";
import { WatchedRoom } from "./watched-room.js";

export type { Ending } from "../control-messages.js";

export interface LauncherOptions extends RoomLimits, Partial<MediaPaths> {
  readonly stream: StreamOptions;
  /** The interpreter for Python games, if the operator has named one. */
  readonly python?: string;
  /** Restart a room's game when its files change, and keep the room when the game stops. */
  readonly watch: boolean;
  readonly noSpare?: boolean;
  readonly saves: Saves;
  /** Without one, games run with the rights of the server. */
  readonly sandbox?: Sandbox;
  /** No variable with one of these values reaches a game. */
  readonly secrets: readonly string[];
}

export interface RoomEvents extends ProcessEvents {
  /** Only when watching: the game stopped with this problem, or, for null, starts again in a fresh process. */
  reloaded(problem: string | null): void;
}

export interface RunningRoom {
  send(command: RoomCommand): void;
  /** Sends QUIT and kills the game if it does not exit in time. Settles after the `ended` event. */
  stop(reason: EndReason, detail?: string): Promise<void>;
}

/** The next spare starts this long after a launch, so that it does not compete with that game's first frame. */
const SPARE_DELAY_MS = 100;

export class Launcher {
  readonly #options: LauncherOptions;
  readonly #rooms = new Set<RunningRoom>();
  #spare: RoomProcess | undefined;
  #spareTimer: NodeJS.Timeout | undefined;

  constructor(options: LauncherOptions) {
    this.#options = options;
    if (!options.noSpare) this.#spare = this.#spawn();
  }

  /** Starts a room at once. Commands wait for the game, and no event comes before this returns. */
  launch(game: Game, events: RoomEvents, player?: string): RunningRoom {
    const tracked: RoomEvents = {
      output: (output) => events.output(output),
      log: (line, stream) => events.log(line, stream),
      spent: (spending) => events.spent?.(spending),
      reloaded: (problem) => events.reloaded(problem),
      ended: (how) => {
        this.#rooms.delete(room);
        events.ended(how);
      },
    };
    const room = this.#options.watch
      ? new WatchedRoom(game, tracked, (processEvents, onRead) => this.#start({ game, player, onRead }, processEvents))
      : plainRoom(this.#start({ game, player }, tracked));
    this.#rooms.add(room);
    return room;
  }

  /** Stops every room, with time to save, and the spare. */
  async close(): Promise<void> {
    clearTimeout(this.#spareTimer);
    this.#spare?.kill(ending("shutdown", ""));
    await Promise.all([this.#spare?.gone, ...[...this.#rooms].map((room) => room.stop("shutdown"))]);
  }

  #spawn(network = false): RoomProcess {
    const { hangMs, memoryBytes, quitMs, stream, secrets, sandbox } = this.#options;
    const own = withoutSecrets(process.env, secrets);
    const env = { ...(sandbox ? sandbox.environment(own) : own), ...mediaVariables(this.#options) };
    return new RoomProcess({ hangMs, memoryBytes, quitMs }, stream, env, sandbox?.cell(network));
  }

  #takeSpare(): RoomProcess {
    if (this.#options.noSpare) return this.#spawn();
    const room = this.#spare?.usable ? this.#spare : this.#spawn();
    this.#spare = undefined;
    clearTimeout(this.#spareTimer);
    this.#spareTimer = setTimeout(() => {
      try {
        this.#spare = this.#spawn();
      } catch {
        // The machine is out of memory. The next launch tries again, and has someone to tell.
      }
    }, SPARE_DELAY_MS);
    return room;
  }

  #start(order: Order, events: ProcessEvents): RoomProcess {
    const { sandbox } = this.#options;
    // A spare has given up the network for good.
    const room = sandbox?.grantsNetwork(order.game) ? this.#spawn(true) : this.#takeSpare();
    room.attach(events);
    const started = sandbox
      ? startSandboxed(room, order, this.#options, sandbox)
      : startPlain(room, order, this.#options);
    started.catch((error: Error) => room.kill(unloadedEnding(error)));
    return room;
  }
}

function plainRoom(room: RoomProcess): RunningRoom {
  return {
    send: (command) => room.send(command),
    stop(reason, detail = "") {
      room.quit(ending(reason, detail));
      return room.gone;
    },
  };
}
