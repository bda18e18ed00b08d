// Choosing an installed font by name.
import { readItems, wrongKind } from "../arguments.js";
import { declareDesign, Font } from "./font.js";
import { type InstalledFont, installedFamilies, simplified } from "./installed.js";
import { standInsFor } from "./stand-ins.js";
import { get_default_font } from "./typeface.js";

/** A family such as "DejaVu Sans", several with commas between them, or a list. Case and spaces do not matter. */
export type FontNames = string | Iterable<string> | null;

function readNames(call: string, names: FontNames): string[] {
  const list = typeof names === "string" ? names.split(",") : readItems(call, "font names", names ?? []);
  return list.map((name) => {
    if (typeof name !== "string") throw wrongKind(call, "a font name", name);
    return simplified(name);
  });
}

/** The file for a system font, and the styles that it has by design. */
export interface Choice {
  /** Null if nothing fits. */
  readonly path: string | null;
  readonly bold: boolean;
  readonly italic: boolean;
  /** Whether one of the names is a well-known one, whose size the bundled font should have if it must stand in. */
  readonly wellKnown: boolean;
}

function search(names: string[], bold: boolean, italic: boolean): Choice {
  const standIns = names.flatMap(standInsFor);
  const found = [...names, ...standIns].find((name) => installedFamilies().has(name));
  const wellKnown = standIns.length > 0;
  if (found === undefined) return { path: null, bold: true, italic: false, wellKnown };
  // A style that the file lacks can be imitated, but one that it has cannot be taken away.
  const flaw = (has: boolean, wanted: boolean): number => (has === wanted ? 0 : has ? 3 : 1);
  const flaws = (font: InstalledFont): number => flaw(font.bold, bold) + flaw(font.italic, italic);
  const family = installedFamilies().get(found) ?? [];
  return { ...family.reduce((best, font) => (flaws(font) < flaws(best) ? font : best)), wellKnown };
}

/** Choices that are remembered, since games ask for the same font every frame. Then all are dropped. */
const maxChoices = 256;
const choices = new Map<string, Choice>();

export function choose(call: string, given: FontNames, bold: unknown, italic: unknown): Choice {
  const key = `${Number(Boolean(bold))}${Number(Boolean(italic))}${typeof given === "string" ? given : readNames(call, given)}`;
  const choice =
    choices.get(key) ?? search(readNames(call, key.slice(2)).filter(Boolean), Boolean(bold), Boolean(italic));
  if (choices.size >= maxChoices) choices.clear();
  choices.set(key, choice);
  return choice;
}

/** The names of the installed font families, in lower case and without spaces. */
export function get_fonts(): string[] {
  return [...installedFamilies().keys()].sort();
}

/** The path of the installed font that best fits the first of these names to be found, or null. */
export function match_font(
  name: FontNames,
  bold: boolean | number = false,
  italic: boolean | number = false,
): string | null {
  return choose("font.match_font", name, bold, italic).path;
}

/** An installed font by name, or the bundled one if none is found. It works with or without `new`. */
export function SysFont(
  name: FontNames,
  size: number,
  bold: boolean | number = false,
  italic: boolean | number = false,
): Font {
  const choice = choose("font.SysFont", name, bold, italic);
  const font = new Font(choice.path ?? (choice.wellKnown ? get_default_font() : null), size);
  declareDesign(font, choice);
  font.set_bold(bold);
  font.set_italic(italic);
  return font;
}
