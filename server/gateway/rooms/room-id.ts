// A room's id is its node's id and then a secret. So any gateway knows whom to ask, and nobody can guess a watch link.
// When its links are revoked, the id gains a further secret, which spectators must then show. Seats need only the base.
import { newSecret } from "../secrets.js";

const NODE_ID_LENGTH = 8;
const ID_LENGTH = 36;
const PASS_LENGTH = 24;
/** Enough to tell rooms apart in a log, and 96 bits short of a watch link. */
const LABEL_LENGTH = 12;

export const newNodeId = (): string => newSecret().slice(0, NODE_ID_LENGTH);
export const newRoomId = (nodeId: string): string => (nodeId + newSecret()).slice(0, ID_LENGTH);
export const labelOf = (roomId: string): string => roomId.slice(0, LABEL_LENGTH);
/** The id that a room began with. */
export const baseOf = (roomId: string): string => roomId.slice(0, ID_LENGTH);
export const renewedId = (roomId: string): string => baseOf(roomId) + newSecret().slice(0, PASS_LENGTH);

/** The node that made an id, or nothing if no node could have. */
export function nodeOf(roomId: string): string | undefined {
  const fits = roomId.length === ID_LENGTH || roomId.length === ID_LENGTH + PASS_LENGTH;
  return fits && /^[0-9a-f]+$/.test(roomId) ? roomId.slice(0, NODE_ID_LENGTH) : undefined;
}
