// From a browser's key event to a pygame key and its text. All here is a pure function of the event.
//
// A browser tells where a key is (`code`) and what it typed (`key`). pygame wants what the key would type with no
// modifier. So what was typed decides while it is plain, and otherwise the position on a US keyboard stands in.
import * as keys from "../../protocol/keys.js";

export type Stroke = Pick<
  KeyboardEvent,
  "key" | "code" | "shiftKey" | "ctrlKey" | "altKey" | "metaKey" | "getModifierState"
>;

/** Keys that type nothing, by `key`, which follows remappings such as Caps Lock to Escape. */
const NAMED: Readonly<Record<string, number>> = {
  Backspace: keys.K_BACKSPACE,
  Tab: keys.K_TAB,
  Clear: keys.K_CLEAR,
  Enter: keys.K_RETURN,
  Pause: keys.K_PAUSE,
  Escape: keys.K_ESCAPE,
  Delete: keys.K_DELETE,
  ArrowUp: keys.K_UP,
  ArrowDown: keys.K_DOWN,
  ArrowRight: keys.K_RIGHT,
  ArrowLeft: keys.K_LEFT,
  Insert: keys.K_INSERT,
  Home: keys.K_HOME,
  End: keys.K_END,
  PageUp: keys.K_PAGEUP,
  PageDown: keys.K_PAGEDOWN,
  NumLock: keys.K_NUMLOCK,
  CapsLock: keys.K_CAPSLOCK,
  ScrollLock: keys.K_SCROLLOCK,
  AltGraph: keys.K_MODE,
  Help: keys.K_HELP,
  PrintScreen: keys.K_PRINT,
  Cancel: keys.K_BREAK,
  ContextMenu: keys.K_MENU,
  Power: keys.K_POWER,
  ...Object.fromEntries(Array.from({ length: 15 }, (_, n) => [`F${n + 1}`, keys.K_F1 + n])),
};

/** The left and right key of each modifier, by `key`. */
export const MODIFIERS: Readonly<Record<string, readonly [left: number, right: number]>> = {
  Shift: [keys.K_LSHIFT, keys.K_RSHIFT],
  Control: [keys.K_LCTRL, keys.K_RCTRL],
  Alt: [keys.K_LALT, keys.K_RALT],
  Meta: [keys.K_LMETA, keys.K_RMETA],
};

/** Keys that are the same whatever they type, by `code`. AZERTY's top row needs Shift for digits, but games need 1 to 0. */
const FIXED: Readonly<Record<string, number>> = {
  Space: keys.K_SPACE,
  NumpadDecimal: keys.K_KP_PERIOD,
  NumpadDivide: keys.K_KP_DIVIDE,
  NumpadMultiply: keys.K_KP_MULTIPLY,
  NumpadSubtract: keys.K_KP_MINUS,
  NumpadAdd: keys.K_KP_PLUS,
  NumpadEnter: keys.K_KP_ENTER,
  NumpadEqual: keys.K_KP_EQUALS,
  ...Object.fromEntries(Array.from({ length: 10 }, (_, n) => [`Numpad${n}`, keys.K_KP0 + n])),
  ...Object.fromEntries(Array.from({ length: 10 }, (_, n) => [`Digit${n}`, keys.K_0 + n])),
};

const US_PUNCTUATION: Readonly<Record<string, number>> = {
  Backquote: keys.K_BACKQUOTE,
  Minus: keys.K_MINUS,
  Equal: keys.K_EQUALS,
  BracketLeft: keys.K_LEFTBRACKET,
  BracketRight: keys.K_RIGHTBRACKET,
  Backslash: keys.K_BACKSLASH,
  IntlBackslash: keys.K_LESS,
  Semicolon: keys.K_SEMICOLON,
  Quote: keys.K_QUOTE,
  Comma: keys.K_COMMA,
  Period: keys.K_PERIOD,
  Slash: keys.K_SLASH,
};

const CONTROL_TEXT: Readonly<Record<string, string>> = {
  Backspace: "\b",
  Tab: "\t",
  Enter: "\r",
  Escape: "\x1b",
  Delete: "\x7f",
};

function characterKey(stroke: Stroke, altGrHeld: boolean): number | undefined {
  const typed = stroke.key.toLowerCase();
  const letterHere = /^Key([A-Z])$/.exec(stroke.code)?.[1].toLowerCase().charCodeAt(0);
  const position = letterHere ?? US_PUNCTUATION[stroke.code];
  const asTyped = /^[ -~¡-ÿ]$/.test(typed) ? typed.charCodeAt(0) : undefined;
  if (/^[a-z]$/.test(typed)) return asTyped;
  if (altGrHeld || stroke.altKey || stroke.getModifierState("AltGraph")) return position ?? asTyped;
  // On Windows the key after a dead key reports the accented letter as its own.
  const accented = /^([a-z])\p{M}+$/u.exec(typed.normalize("NFD"));
  if (accented && letterHere) return accented[1].charCodeAt(0);
  // Shift hides which punctuation a key has, but where US keyboards have a letter, the position is surely wrong.
  if (stroke.shiftKey && !letterHere && typed === stroke.key) return position ?? asTyped;
  return asTyped ?? position;
}

/** The `K_` constant of a key, or undefined for one that pygame does not know. WebKit's events never flag AltGr. */
export function translateKey(stroke: Stroke, altGrHeld = false): number | undefined {
  const { key, code } = stroke;
  // X11 reports Alt as Meta while Shift is held.
  const modifier = MODIFIERS[key === "Meta" && code.startsWith("Alt") ? "Alt" : key];
  return modifier?.[code.endsWith("Right") ? 1 : 0] ?? FIXED[code] ?? NAMED[key] ?? characterKey(stroke, altGrHeld);
}

/** What a key types, for KEYDOWN's `unicode`. */
export function typedText(stroke: Stroke): string {
  const { key, ctrlKey, altKey, metaKey } = stroke;
  const isName = /^[A-Z][A-Za-z\d]+$/.test(key);
  if (isName) return CONTROL_TEXT[key] ?? "";
  if (metaKey) return "";
  // Windows lets Ctrl and Alt together stand for AltGr.
  if (!ctrlKey || altKey || stroke.getModifierState("AltGraph")) return key;
  return /^[a-z]$/i.test(key) ? String.fromCharCode(key.charCodeAt(0) & 0x1f) : "";
}

/** The `KMOD_` bits of Caps Lock and Num Lock. */
export function lockBits(stroke: Stroke): number {
  return (
    (stroke.getModifierState("CapsLock") ? keys.KMOD_CAPS : 0) |
    (stroke.getModifierState("NumLock") ? keys.KMOD_NUM : 0)
  );
}

/** Reload, address bar, tabs, zoom, full screen and developer tools: the keys that a page should leave working. */
export function isBrowserShortcut({ key, ctrlKey, metaKey, shiftKey }: Stroke): boolean {
  if (key === "F11" || key === "F12") return true;
  return (ctrlKey || metaKey) && (/^([lnqrtw0=+-]|Tab)$/i.test(key) || (shiftKey && /^[ij]$/i.test(key)));
}
