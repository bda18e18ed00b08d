// How a viewer's session and a room speak to each other, whether the room runs on this node or another.
import { CloseCode, Unwelcome } from "../../../protocol/close-codes.js";
import type { FromViewer, ToViewer } from "../../../protocol/messages/index.js";
import type { PictureFeedback } from "../../../protocol/messages/picture.js";
import type { Stage } from "../viewers/stage.js";

export type Told<Type extends ToViewer["type"]> = Extract<ToViewer, { type: Type }>;

/** What a room says to all its viewers. A `finale` comes before its ending, so that each gets the last picture. */
export type Announcement = Told<"audience" | "window" | "audio" | "reloaded"> | { readonly type: "finale" };

/** What a viewer says that is for the room and not for its gateway, and its gateway's word that it says nothing. */
export type RoomRequest =
  | Exclude<FromViewer, PictureFeedback | { type: "hello" | "ping" }>
  | { readonly type: "silence"; readonly silent: boolean };

/** A viewer, as a room sees it. */
export interface Guest {
  admit(welcome: Told<"welcome">, audience: Told<"audience">): void;
  tell(message: Told<"invitation" | "ended">): void;
  dismiss(code: CloseCode, reason: string): void;
}

/** A guest's hold on a room. Both methods do nothing once the guest has been dismissed. */
export interface Visit {
  request(message: RoomRequest): void;
  leave(): void;
}

/** A room, as a viewer's session sees it. */
export interface Venue {
  /** Where admitted viewers get picture and sound. A venue that admits nobody has none. */
  readonly stage?: Stage;
  /** Leads, at once or later, to the guest being admitted or dismissed. */
  join(guest: Guest, seat: string | undefined): Visit;
}

export const NO_VISIT: Visit = { request() {}, leave() {} };

/** A venue that dismisses every guest. */
export function closedVenue(code: CloseCode, reason: string, lastWord?: Told<"ended">): Venue {
  return {
    join(guest) {
      if (lastWord) guest.tell(lastWord);
      guest.dismiss(code, reason);
      return NO_VISIT;
    },
  };
}

export const NO_SUCH_ROOM = "There is no such room. It may have ended.";
export const missingVenue: Venue = closedVenue(CloseCode.noRoom, NO_SUCH_ROOM);
export const revokedVenue: Venue = closedVenue(CloseCode.badSeat, Unwelcome.revoked);

export function endedVenue({ reason, detail }: Omit<Told<"ended">, "type">): Venue {
  return closedVenue(CloseCode.ended, "The room has ended.", { type: "ended", reason, detail });
}
