import * as keys from "../../../protocol/keys.js";
import * as scancodes from "../../../protocol/scancodes.js";

const byName: Readonly<Record<string, number | undefined>> = {
  ...scancodes,
  KSCAN_QUOTE: scancodes.KSCAN_APOSTROPHE,
  KSCAN_BACKQUOTE: scancodes.KSCAN_GRAVE,
  KSCAN_LESS: scancodes.KSCAN_NONUSBACKSLASH,
};

let places: Map<number, number> | undefined;

/** Where a US keyboard has a key, or 0. It stands in where a viewer does not say, as an on-screen keyboard cannot. */
export function usualScancode(key: number): number {
  places ??= new Map(
    Object.entries(keys)
      .filter(([name]) => name.startsWith("K_"))
      .map(([name, code]) => [code, byName[`KSCAN${name.slice(1).toUpperCase()}`] ?? 0]),
  );
  return places.get(key) ?? 0;
}
