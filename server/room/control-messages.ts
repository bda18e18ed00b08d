// What a room and its supervisor say to each other on the link, besides what they pass on for the gateway.
import type { EndReason } from "../../protocol/messages/session.js";
import type { Game } from "../games/catalog.js";
import type { Home } from "../games/home.js";
import type { Language, Program } from "../games/loader.js";
import { GameError, type Problem } from "../games/problem.js";
import type { RoomCommand, RoomOutput } from "../stream/room-messages.js";

export interface Ending extends Problem {
  readonly reason: EndReason;
}

export interface RoomLimits {
  /** How long a game may run without calling pygame or returning to the event loop. */
  readonly hangMs: number;
  /** The most resident memory that the room's process may have. */
  readonly memoryBytes: number;
  /** How long a game has to save and exit after QUIT, before it is killed. */
  readonly quitMs: number;
}

/** What a room tells its streams. */
export interface StreamOptions {
  /** Whether large, fast-changing regions may go as video or JPEG. */
  readonly lossy: boolean;
  /** Sends only finished pixels, never drawing commands or bitmaps. */
  readonly pixelsOnly: boolean;
  /** The most that the viewers' bitmap cache may hold. */
  readonly cacheBytes: number;
}

/** A sandboxed room loads its game itself, so that no import or interpreter of the game's can reach further than it. */
export interface LoadOrder {
  readonly type: "load";
  readonly game: Game;
  readonly language: Language;
  readonly python: string | undefined;
  readonly home: Home;
}

export type ToRoom = RoomCommand | LoadOrder | { readonly type: "start"; readonly program: Program };

/** What a room costs. */
export interface Usage {
  /** Since it began. */
  readonly cpuSeconds: number;
  readonly memoryBytes: number;
}

/** The host thread still runs. It comes once a second. */
export interface Pulse extends Usage {
  readonly type: "pulse";
  /** Whether the game's loop has gone round as fast as it could since the last one. */
  readonly racing: boolean;
}

export type FromRoom =
  | RoomOutput
  | Pulse
  /** Why the process is about to end. */
  | { readonly type: "ending"; readonly ending: Ending };

export function ending(reason: EndReason, detail: string, trace = ""): Ending {
  return { reason, detail, trace };
}

/** For a game that could not be prepared. */
export function unloadedEnding(error: Error): Ending {
  const { detail, trace } =
    error instanceof GameError ? error : new GameError("The game could not be loaded.", error.stack);
  return ending("crashed", detail, trace);
}

export function hungEnding({ hangMs }: RoomLimits): Ending {
  return ending("hung", `The game stopped responding for ${hangMs / 1000} s.`);
}

export function memoryEnding({ memoryBytes }: RoomLimits): Ending {
  return ending("memory", `The game used more than its ${Math.round(memoryBytes / 2 ** 20)} MB of memory.`);
}
