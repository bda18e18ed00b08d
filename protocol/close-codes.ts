/** Why a gateway closed a viewer's WebSocket. The close reason is a sentence that may be shown to the user. */
export const CloseCode = {
  /** This gateway is shutting down while the room goes on elsewhere. Reconnect. */
  goingAway: 1001,
  /** A message was over the size limit. */
  tooBig: 1009,
  /** The room's node cannot be reached just now. Reconnect. */
  unavailable: 1013,
  /** The room is over, and an `ended` message has said why. */
  ended: 4000,
  /** A message was not one of this protocol, or came out of turn. */
  malformed: 4001,
  /** The viewer speaks another version of the protocol. */
  version: 4002,
  /** The seat or the link does not let this viewer in, or no longer does. The reason is one of `Unwelcome`. */
  badSeat: 4003,
  noRoom: 4004,
  /** A limit on viewers has been reached. */
  full: 4005,
  /** The viewer sent more messages than the rate limit allows. Reconnect. */
  tooFast: 4006,
  /** The viewer left too many bytes unread. Reconnect. */
  tooSlow: 4007,
  /** No hello came, or no answer to the heartbeat. Reconnect. */
  silent: 4008,
  /** Another connection took this seat. Do not reconnect, or the two will take it in turns. */
  replaced: 4009,
} as const;
export type CloseCode = (typeof CloseCode)[keyof typeof CloseCode];

/** The reasons that come with `badSeat`. They share that code because older viewers reconnect after any new one. */
export const Unwelcome = {
  wrongSeat: "That seat is not one of this room's.",
  removed: "The host has removed you from this room.",
  revoked: "The host has revoked this link.",
} as const;
