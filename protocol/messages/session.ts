// Joining a room, seats, and endings.
import * as v from "valibot";

/** Goes up whenever an older client could no longer follow. */
export const PROTOCOL_VERSION = 1;

const Token = v.pipe(v.string(), v.maxLength(256));
const Count = v.pipe(v.number(), v.integer(), v.minValue(0));

/** A host owns the room, a player was invited and brings gamepads, a spectator watches. */
export const Role = v.picklist(["host", "player", "spectator"]);
export type Role = v.InferOutput<typeof Role>;

export const EndReason = v.picklist(["finished", "crashed", "hung", "memory", "idle", "closed", "shutdown", "lost"]);
export type EndReason = v.InferOutput<typeof EndReason>;

export const sessionFromViewer = [
  v.object({ type: v.literal("hello"), version: Count, seat: v.optional(Token) }),
  v.object({ type: v.literal("ping"), at: v.number() }),
  v.object({ type: v.literal("askControl") }),
  v.object({ type: v.literal("answerControl"), viewer: Count, grant: v.boolean() }),
  v.object({ type: v.literal("takeControl") }),
  v.object({ type: v.literal("invite") }),
  v.object({ type: v.literal("setPublic"), public: v.boolean() }),
] as const;

export const sessionToViewer = [
  v.object({ type: v.literal("welcome"), room: v.string(), game: v.string(), viewer: Count, role: Role }),
  v.object({ type: v.literal("pong"), at: v.number() }),
  v.object({
    type: v.literal("audience"),
    viewers: Count,
    /** The viewer whose keyboard and mouse reach the game. */
    controller: v.nullable(Count),
    /** The viewers that ask for control. Only the host is told. */
    asking: v.array(Count),
    public: v.boolean(),
  }),
  v.object({ type: v.literal("invitation"), seat: Token }),
  /** Under `serve --watch` the game stopped or started again, and the room goes on. A null problem clears the last. */
  v.object({ type: v.literal("reloaded"), problem: v.nullable(v.string()) }),
  v.object({ type: v.literal("ended"), reason: EndReason, detail: v.string() }),
] as const;
