// Joining a room, seats, and endings.
import * as v from "valibot";

/** Goes up whenever an older client could no longer follow. */
export const PROTOCOL_VERSION = 1;

const Token = v.pipe(v.string(), v.maxLength(256));
const Count = v.pipe(v.number(), v.integer(), v.minValue(0));

/** A host owns the room, a player was invited and brings gamepads, a spectator watches. */
export const Role = v.picklist(["host", "player", "spectator"]);
export type Role = v.InferOutput<typeof Role>;

/** A longer name is cut to this many characters. */
export const MAX_NAME_LENGTH = 32;

/** A guest, as its host sees it. `name` may be empty. A player who is `away` has left, and its seat is kept. */
export const GuestInfo = v.object({ viewer: Count, role: Role, name: v.string(), away: v.boolean() });
export type GuestInfo = v.InferOutput<typeof GuestInfo>;

export const EndReason = v.picklist(["finished", "crashed", "hung", "memory", "idle", "closed", "shutdown", "lost"]);
export type EndReason = v.InferOutput<typeof EndReason>;

export const sessionFromViewer = [
  /** The first message, and only the first. Without a seat the viewer is a spectator. */
  v.object({
    type: v.literal("hello"),
    version: Count,
    features: v.optional(v.pipe(v.array(Token), v.maxLength(32))),
    seat: v.optional(Token),
  }),
  /** Answered at once by a pong with the same `at`. */
  v.object({ type: v.literal("ping"), at: v.number() }),
  v.object({ type: v.literal("askControl") }),
  /** The host's answer to a viewer that asked. */
  v.object({ type: v.literal("answerControl"), viewer: Count, grant: v.boolean() }),
  /** The host takes control back. */
  v.object({ type: v.literal("takeControl") }),
  /** A guest hands control back, or withdraws its request. */
  v.object({ type: v.literal("yieldControl") }),
  /** The host asks for a seat to give to another player. Answered by an invitation. */
  v.object({ type: v.literal("invite") }),
  /** The host lists the room in the lobby, or takes it off. */
  v.object({ type: v.literal("setPublic"), public: v.boolean() }),
  /** A guest says what the host should call it. */
  v.object({ type: v.literal("setName"), name: v.string() }),
  /** The host sends a guest away. A player's seat goes with it. */
  v.object({ type: v.literal("removeGuest"), viewer: Count }),
  /** The host voids the watch link and every invitation, which sends all guests away and unlists the room. */
  v.object({ type: v.literal("revokeLinks") }),
] as const;

export const sessionToViewer = [
  /** `viewer` is this viewer's number in the room. A seat keeps its number from one connection to the next. */
  v.object({ type: v.literal("welcome"), room: v.string(), game: v.string(), viewer: Count, role: Role }),
  v.object({ type: v.literal("pong"), at: v.number() }),
  /** Follows the welcome, and comes again after each change. */
  v.object({
    type: v.literal("audience"),
    /** Everyone connected, the host included. */
    viewers: Count,
    /** Those of them who have no seat. */
    spectators: Count,
    /** The viewer whose keyboard and mouse reach the game. */
    controller: v.nullable(Count),
    /** The viewers that ask for control. The host is told of all, anyone else only of itself. */
    asking: v.array(Count),
    public: v.boolean(),
    /** Only for the host. */
    guests: v.optional(v.array(GuestInfo)),
    /** Only for the host: the id that links to the room now hold. */
    room: v.optional(v.string()),
  }),
  /** A null seat means that the room has as many players as it may. */
  v.object({ type: v.literal("invitation"), seat: v.nullable(Token) }),
  /** Under `serve --watch` the game stopped or started again, and the room goes on. A null problem clears the last. */
  v.object({ type: v.literal("reloaded"), problem: v.nullable(v.string()) }),
  /** The last message. It comes in place of the welcome if the room ended a moment ago. `detail` may be empty. */
  v.object({ type: v.literal("ended"), reason: EndReason, detail: v.string() }),
] as const;
