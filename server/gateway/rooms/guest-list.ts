// What a host is told of its guests.
import { type GuestInfo, MAX_NAME_LENGTH } from "../../../protocol/messages/session.js";

/** Bounds what each arrival in a crowd costs the host's link. */
const MAX_LISTED = 100;

/** Characters that would break a line, or turn round the text that follows the name. */
const DISRUPTIVE = /[\p{Cc}\p{Cs}\p{Bidi_Control}]/gu;

/** A name as one short line. One of which nothing would be seen counts as none. */
export function tidyName(given: string): string {
  const line = given.replace(/\s/g, " ").replace(DISRUPTIVE, "").replace(/ +/g, " ").trim();
  const name = [...line].slice(0, MAX_NAME_LENGTH).join("").trimEnd();
  return /[^ \p{Default_Ignorable_Code_Point}]/u.test(name) ? name : "";
}

/** Of too many guests, these are kept: players, spectators who are `prominent`, and the latest of the rest. */
export function shortlist(guests: GuestInfo[], prominent: (viewer: number) => boolean): GuestInfo[] {
  const rank = ({ role, viewer }: GuestInfo): number => Number(role === "player" || prominent(viewer));
  const kept = guests.sort((a, b) => rank(b) - rank(a) || b.viewer - a.viewer).slice(0, MAX_LISTED);
  return kept.sort((a, b) => a.viewer - b.viewer);
}
