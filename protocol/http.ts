// The bodies of the HTTP routes. Each URL in them is relative to the lobby's, so it holds under any prefix.
// A token or a seat travels as `Authorization: Bearer ...`, never in a URL.

/** The answer to `GET api/games/NAME`, and an item of `GET api/games`. */
export interface GameInfo {
  readonly name: string;
  /** From its blitcast.json, or else its name. */
  readonly title: string;
  readonly description: string | null;
  /** A line for each control. */
  readonly controls: string | null;
  readonly cover: string | null;
}

/** The answer to `GET api/network`. */
export interface NetworkInfo {
  /** Where other devices may reach this server, the likeliest first. Empty if it listens on loopback only. */
  readonly origins: readonly string[];
}

/** The answer to `GET api/rooms/ID`, and an item of `GET api/rooms`. */
export interface RoomInfo {
  readonly id: string;
  readonly game: string;
  /** The window's caption, or the game's name until it sets one. */
  readonly caption: string;
  readonly viewers: number;
  readonly public: boolean;
  /** In ISO 8601. */
  readonly startedAt: string;
  /** A JPEG of the picture, at most a few seconds old. It answers 404 until the game has shown one. */
  readonly thumbnail: string;
}

/** The answer to `POST api/rooms`, and the only place where the host's seat is ever told. */
export interface OpenedRoom extends RoomInfo {
  readonly seat: string;
}

export type ProblemCode =
  "badRequest" | "unauthorized" | "forbidden" | "notFound" | "tooBig" | "tooMany" | "full" | "unavailable" | "internal";

/** The body of every refusal. */
export interface Problem {
  readonly error: ProblemCode;
  /** A sentence that may be shown to the user. */
  readonly message: string;
}
