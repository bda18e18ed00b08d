import { KEY_COUNT } from "./input-limits.js";
import * as keys from "./keys.js";

/** The names that the constant's own, in lower case, does not give. */
const SPELLED: Readonly<Record<number, string>> = {
  [keys.K_KP_PERIOD]: "[.]",
  [keys.K_KP_DIVIDE]: "[/]",
  [keys.K_KP_MULTIPLY]: "[*]",
  [keys.K_KP_MINUS]: "[-]",
  [keys.K_KP_PLUS]: "[+]",
  [keys.K_KP_ENTER]: "enter",
  [keys.K_KP_EQUALS]: "equals",
  [keys.K_PAGEUP]: "page up",
  [keys.K_PAGEDOWN]: "page down",
  [keys.K_CAPSLOCK]: "caps lock",
  [keys.K_SCROLLOCK]: "scroll lock",
  [keys.K_MODE]: "alt gr",
  [keys.K_PRINT]: "print screen",
  [keys.K_SYSREQ]: "sys req",
};

export function keyName(key: number): string {
  if ((key > 32 && key < 127) || (key > 160 && key < 256)) return String.fromCharCode(key);
  if (key >= keys.K_KP0 && key <= keys.K_KP9) return `[${key - keys.K_KP0}]`;
  const [constant = ""] = Object.entries(keys).find(([name, code]) => code === key && name.startsWith("K_")) ?? [];
  const name = SPELLED[key] ?? constant.slice("K_".length).toLowerCase();
  const isSided = key >= keys.K_RSHIFT && key <= keys.K_RSUPER;
  return isSided ? `${name[0] === "l" ? "left" : "right"} ${name.slice(1)}` : name;
}

/** The key that has a name, in any letter case. */
export function keyNamed(name: string): number | undefined {
  const wanted = name.toLowerCase();
  for (let key = 1; key < KEY_COUNT && wanted; key++) if (keyName(key) === wanted) return key;
  return undefined;
}
