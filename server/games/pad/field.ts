// The "pad" of a blitcast.json.
import { keyName } from "../../../protocol/key-names.js";
import { type Control, NO_KEYS, PAD_CONTROLS, type PadKeys, USUAL_KEYS } from "../../../protocol/pad-keys.js";
import { arrange, CROSSES, keyCalled } from "./arrange.js";

const GROUPS = new Map([
  ["arrows", CROSSES[0]],
  ["wasd", CROSSES[1]],
]);

function readKey(name: unknown): number {
  const key = typeof name === "string" ? keyCalled(name) : undefined;
  if (key) return key;
  throw new Error(`has no key ${JSON.stringify(name)}; name keys as pygame does, such as "z", "space" or "K_LSHIFT"`);
}

function readList(names: unknown[]): PadKeys {
  const { pad, spare } = arrange(names.flatMap((name) => GROUPS.get(String(name).toLowerCase()) ?? readKey(name)));
  if (spare.length === 0) return pad;
  const unplaced = spare.map((key) => JSON.stringify(keyName(key))).join(", ");
  throw new Error(`has no place for ${unplaced}: there are a cross, four buttons, Escape and Return`);
}

function readControls(fields: object): PadKeys {
  const pad = { ...USUAL_KEYS };
  for (const [control, name] of Object.entries(fields)) {
    if (!Object.hasOwn(pad, control))
      throw new Error(`has no control ${JSON.stringify(control)}; there are ${PAD_CONTROLS.join(", ")}`);
    pad[control as Control] = name === null ? 0 : readKey(name);
  }
  return pad;
}

/** Gives the pad's keys, or throws words that follow the field's name. */
export function readPad(value: unknown): PadKeys {
  if (value === false || value === null || value === "none") return NO_KEYS;
  if (value === true) return USUAL_KEYS;
  if (typeof value === "object") return Array.isArray(value) ? readList(value) : readControls(value);
  const forms = 'a list of keys such as ["wasd", "space"], an object such as {"first": "z"}, or false';
  throw new Error(`must be ${forms}, not ${JSON.stringify(value)}`);
}
