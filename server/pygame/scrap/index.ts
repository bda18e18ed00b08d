import { K_v } from "../../../protocol/keys.js";
import { wrongKind } from "../arguments.js";
import { changes } from "../key/keyboard.js";
import { listenForPastes } from "../window/listening.js";
import { requireVideo, video, wishes } from "../window/state.js";
import { awaitPaste, clipboard, copyText, TEXT_TYPES } from "./clipboard.js";

let started = false;

function use(call: string): void {
  requireVideo(call);
  if (wishes.listens.includes("paste")) return;
  listenForPastes();
  if (changes.pressed.some(({ key }) => key === K_v)) awaitPaste();
}

/** Starts a call about one type, and says whether that is text. */
function isText(call: string, type: string): boolean {
  use(call);
  if (typeof type !== "string") throw wrongKind(call, "a string for the type", type);
  return TEXT_TYPES.includes(type);
}

/** From now on the player's Ctrl+V or Cmd+V fills the clipboard. Any other call of this module does the same. */
export function init(): void {
  use("scrap.init");
  started = true;
}

/** Whether `init` has been called. */
export function get_init(): boolean {
  return started && video.ready;
}

/** The text that the game last copied or the player last pasted, or "". */
export function get_text(): string {
  use("scrap.get_text");
  return clipboard.text;
}

/** Copies text. In answer to the player's Ctrl+C, Ctrl+X or click, it also goes to that player's own clipboard. */
export function put_text(text: string): void {
  if (typeof text !== "string") throw wrongKind("scrap.put_text", "a string", text);
  use("scrap.put_text");
  copyText(text);
}

/** Whether the clipboard has any text. */
export function has_text(): boolean {
  use("scrap.has_text");
  return clipboard.text !== "";
}

/** The clipboard's data of one type, such as `SCRAP_TEXT`, or null. */
export function get(type: string): Uint8Array | null {
  if (!isText("scrap.get", type)) return clipboard.others.get(type)?.slice() ?? null;
  return clipboard.text ? new TextEncoder().encode(clipboard.text) : null;
}

/** Sets the clipboard's data of one type. All but text stays in the room. */
export function put(type: string, data: Uint8Array): void {
  if (!(data instanceof Uint8Array)) throw wrongKind("scrap.put", "bytes", data);
  if (isText("scrap.put", type)) copyText(new TextDecoder().decode(data));
  else clipboard.others.set(type, Uint8Array.from(data));
  clipboard.lost = false;
}

/** Whether the clipboard has data of a type. */
export function contains(type: string): boolean {
  return isText("scrap.contains", type) ? clipboard.text !== "" : clipboard.others.has(type);
}

/** The types that the clipboard has data of. */
export function get_types(): string[] {
  use("scrap.get_types");
  return [...(clipboard.text ? TEXT_TYPES : []), ...clipboard.others.keys()];
}

/** Whether the player has pasted since the game last copied. */
export function lost(): boolean {
  use("scrap.lost");
  return clipboard.lost;
}
