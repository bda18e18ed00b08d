// The room's clipboard. A browser's own is read only by the player's paste, and offered only text.
import { MAX_CLIPBOARD } from "../../../protocol/input-limits.js";
import type { InputOf } from "../../../protocol/messages/input.js";
import { collectMail } from "../../threads/bridge.js";
import { now, waitForMail } from "../../threads/scheduler.js";
import { SCRAP_TEXT } from "../constants/input.js";
import { CLIPBOARDUPDATE } from "../constants/later-events.js";
import { emit } from "../event/queue.js";
import { offerCopied } from "../window/state.js";

/** The names under which games ask for text. All stand for the one text, as UTF-8. */
export const TEXT_TYPES = [SCRAP_TEXT, "text/plain;charset=utf-8", "UTF8_STRING"];

/** A round trip on a poor link. A viewer that cannot paste costs the game this stall, once. */
const PASTE_WAIT_MS = 500;

let arriving = "";

export const clipboard = {
  text: "",
  others: new Map<string, Uint8Array>(),
  /** Whether the player has pasted since the game last copied. */
  lost: false,
};

export function copyText(text: string): void {
  Object.assign(clipboard, { text, lost: false });
  if (text && text.length <= MAX_CLIPBOARD) offerCopied(text);
}

export function receivePaste({ text, first, last }: InputOf<"paste">): void {
  arriving = (first ? text : arriving + text).slice(0, MAX_CLIPBOARD);
  if (!last) return;
  Object.assign(clipboard, { text: arriving, lost: true });
  clipboard.others.clear();
  arriving = "";
  emit(CLIPBOARDUPDATE);
}

/** Waits for text that the player has just pasted, and that the browser keeps until it hears that the game wants it. */
export function awaitPaste(): void {
  clipboard.lost = false;
  for (const deadline = now() + PASTE_WAIT_MS; !clipboard.lost && now() < deadline; collectMail())
    waitForMail(deadline);
}
