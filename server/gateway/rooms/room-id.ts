// A room's id is its node's id and then a secret. So any gateway knows whom to ask, and nobody can guess a watch link.
import { newSecret } from "../secrets.js";

const NODE_ID_LENGTH = 8;
const ID_LENGTH = 36;
/** Enough to tell rooms apart in a log, and 96 bits short of a watch link. */
const LABEL_LENGTH = 12;

export const newNodeId = (): string => newSecret().slice(0, NODE_ID_LENGTH);
export const newRoomId = (nodeId: string): string => (nodeId + newSecret()).slice(0, ID_LENGTH);
export const labelOf = (roomId: string): string => roomId.slice(0, LABEL_LENGTH);

/** The node that made an id, or nothing if no node could have. */
export function nodeOf(roomId: string): string | undefined {
  return roomId.length === ID_LENGTH && /^[0-9a-f]+$/.test(roomId) ? roomId.slice(0, NODE_ID_LENGTH) : undefined;
}
