// Tells viewers which of the optional kinds of input the game has a use for.
import { FINGERDOWN, FINGERMOTION, FINGERUP, MULTIGESTURE, TEXTEDITING } from "../constants/later-events.js";
import { isKnown } from "../event/queue.js";
import { wish } from "./state.js";

/** Only a game that deals in text is sent what the player pastes. In any other, Ctrl and V are just two keys. */
let wantsPastes = false;

export function announceListening(): void {
  const wanted = {
    finger: [FINGERDOWN, FINGERUP, FINGERMOTION, MULTIGESTURE].some(isKnown),
    draft: isKnown(TEXTEDITING),
    paste: wantsPastes,
  };
  wish({ listens: Object.entries(wanted).flatMap(([kind, isWanted]) => (isWanted ? [kind] : [])) });
}

export function listenForPastes(wanted = true): void {
  wantsPastes = wanted;
  announceListening();
}
