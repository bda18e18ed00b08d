// What a viewer is told and what it tells. All of it is public.
import type { EndReason, GuestInfo, Role } from "../../protocol/messages/session.js";

export interface ViewerOptions {
  /** The lobby's URL, prefix included. By default, the server that this script came from. */
  readonly server?: string | URL;
  /** The game to open a room for. After a reload the tab returns to that room. */
  readonly game?: string;
  /** A running room to join, in place of `game`. */
  readonly room?: string;
  /** A seat in `room`, from an invitation or from `POST /api/rooms`. Without one the viewer is a spectator. */
  readonly seat?: string;
  /** The server's access token, if starting a game takes one. */
  readonly token?: string;
  /** The secret key to a player's saves, of 16 to 128 characters. By default the browser's own, or in a kiosk none. */
  readonly player?: string;
  /** What the host sees this guest as. By default, the name that the browser remembers. */
  readonly name?: string;
  /** Keeps the screen awake and starts again after every ending or refusal. */
  readonly kiosk?: boolean;
  /** Restarts a kiosk's game after this long without input. */
  readonly idleSeconds?: number;
}

/** `starting` is connected and waiting for a picture. `closed` follows `viewer.close()`. */
export type Status = "connecting" | "starting" | "live" | "reconnecting" | "ended" | "refused" | "closed";

/** Why a viewer could not get into a room, or could not stay. */
export type Refusal =
  | "unauthorized"
  | "forbidden"
  | "noGame"
  | "noRoom"
  | "badSeat"
  | "removed"
  | "revoked"
  | "full"
  | "replaced"
  | "version"
  | "unsupported"
  | "broken"
  | "failed";

/** Why the picture stopped. `detail` is the server's own sentence, and may be empty. */
export interface Stop {
  /** `disconnected` is a room that ended as idle while this viewer's link was down. */
  readonly reason: EndReason | Refusal | "disconnected";
  readonly detail: string;
}

export interface RoomState {
  readonly status: Status;
  /** Set while the status is `ended` or `refused`. */
  readonly stop: Stop | null;
  /** Under `serve --watch`, the error that the game waits at. */
  readonly problem: string | null;
  readonly game: string | null;
  readonly room: string | null;
  readonly role: Role | null;
  /** Everyone in the room, this viewer included. */
  readonly viewers: number;
  /** Those of the viewers who have no seat. */
  readonly spectators: number;
  /** Whether the lobby lists the room. */
  readonly public: boolean;
  /** Whose keyboard and mouse reach the game. */
  readonly control: "mine" | "theirs" | "nobody";
  /** For the host, the numbers of the viewers who ask for control. For a guest who asks, its own. */
  readonly asking: readonly number[];
  /** For the host, who else is in the room or has a seat in it: of a crowd, 100. */
  readonly guests: readonly GuestInfo[];
}

export interface ViewerState extends RoomState {
  /** The name that this viewer goes by as a guest. May be empty. */
  readonly name: string;
  /** The caption that the game gave its window. */
  readonly caption: string;
  /** The icon that the game gave its window, as a data URL. */
  readonly icon: string | null;
  /** What the user could do for the game's window, such as clicking to capture the mouse. Often empty. */
  readonly hint: string;
  /** Whether the game has sound that the browser holds back until a click or a key. */
  readonly soundBlocked: boolean;
  readonly muted: boolean;
  /** From 0 to 1. */
  readonly volume: number;
  readonly fullscreen: boolean;
  /** Whether the browser keeps Escape from the game, to leave full screen with. */
  readonly losesEscape: boolean;
  /** Whether the on-screen pad is shown. */
  readonly pad: boolean;
}

export interface Statistics {
  /** Pictures shown a second. A game whose picture stands still sends none. */
  readonly fps: number;
  readonly roundTripMs: number;
  readonly kbitPerSecond: number;
}
