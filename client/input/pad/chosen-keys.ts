// The keys that a player has put on a game's pad. docs/play.md describes the stored format.
import { keyName, keyNamed } from "../../../protocol/key-names.js";
import { PAD_CONTROLS, type PadKeys } from "../../../protocol/pad-keys.js";
import type { Slot } from "../../viewer/storage.js";

const VERSION = 1;

/** Whatever is damaged, or of another version, counts as not chosen. */
export function readChosen(slot: Slot): Partial<PadKeys> {
  try {
    const { version, keys } = JSON.parse(slot.read() ?? "{}");
    const entries = PAD_CONTROLS.map((control) => {
      const name: unknown = keys[control];
      return [control, name === null ? 0 : typeof name === "string" ? keyNamed(name) : undefined];
    });
    return version === VERSION ? Object.fromEntries(entries.filter(([, key]) => key !== undefined)) : {};
  } catch {
    return {};
  }
}

export function writeChosen(slot: Slot, chosen: Partial<PadKeys>): void {
  const entries = Object.entries(chosen).map(([control, key]) => [control, key ? keyName(key) : null]);
  slot.write(entries.length > 0 ? JSON.stringify({ version: VERSION, keys: Object.fromEntries(entries) }) : undefined);
}
