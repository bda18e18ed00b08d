import * as places from "../../protocol/scancodes.js";

/** The browser's names for places that the `KSCAN_` constants spell otherwise. */
const RESPELLED: Readonly<Record<string, string>> = {
  ...{ Enter: "RETURN", Equal: "EQUALS", BracketLeft: "LEFTBRACKET", BracketRight: "RIGHTBRACKET" },
  ...{ Quote: "APOSTROPHE", Backquote: "GRAVE", IntlBackslash: "NONUSBACKSLASH", ContextMenu: "MENU" },
  ...{ IntlRo: "INTERNATIONAL1", IntlYen: "INTERNATIONAL3", NumpadDecimal: "KP_PERIOD", NumpadEqual: "KP_EQUALS" },
  ...{ NumpadSubtract: "KP_MINUS", NumpadAdd: "KP_PLUS", ControlLeft: "LCTRL", ControlRight: "RCTRL" },
};

/** The `KSCAN_` constant of a key event's `code`, or undefined for a key that has no place. */
export function scancodeOf(code: string): number | undefined {
  const name =
    RESPELLED[code] ??
    code
      .replace(/^(Key|Digit|Arrow)/, "")
      .replace(/^Numpad/, "KP_")
      .replace(/^(Shift|Alt|Meta)([LR]).*/, "$2$1");
  return (places as Readonly<Record<string, number>>)[`KSCAN_${name.toUpperCase()}`];
}
