// Choosing an installed font by name.
import { readItems, wrongKind } from "../arguments.js";
import { declareDesign, Font } from "./font.js";
import { type InstalledFont, installedFamilies, simplified } from "./installed.js";

/** A family such as "DejaVu Sans", several with commas between them, or a list. Case and spaces do not matter. */
export type FontNames = string | Iterable<string> | null;

/** Families that stand in for each other, best first. Servers seldom have the ones that games ask for. */
const lookalikes = [
  "arial helvetica liberationsans arimo freesans dejavusans sans sansserif verdana tahoma",
  "timesnewroman times liberationserif tinos freeserif dejavuserif serif georgia",
  "couriernew courier liberationmono cousine freemono dejavusansmono monospace mono consolas",
].map((group) => group.split(" "));

function readNames(call: string, names: FontNames): string[] {
  const list = typeof names === "string" ? names.split(",") : readItems(call, "font names", names ?? []);
  return list.map((name) => {
    if (typeof name !== "string") throw wrongKind(call, "a font name", name);
    return simplified(name);
  });
}

function find(call: string, given: FontNames, bold: boolean, italic: boolean): InstalledFont | undefined {
  const names = readNames(call, given).filter(Boolean);
  const standIns = names.flatMap((name) => lookalikes.find((group) => group.includes(name)) ?? []);
  const family = [...names, ...standIns].map((name) => installedFamilies().get(name)).find(Boolean);
  // A style that the file lacks can be imitated, but one that it has cannot be taken away.
  const flaw = (has: boolean, wanted: boolean): number => (has === wanted ? 0 : has ? 3 : 1);
  const flaws = (font: InstalledFont): number => flaw(font.bold, bold) + flaw(font.italic, italic);
  return family?.reduce((best, font) => (flaws(font) < flaws(best) ? font : best));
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
  return find("font.match_font", name, Boolean(bold), Boolean(italic))?.path ?? null;
}

/** An installed font by name, or the bundled one if none is found. It works with or without `new`. */
export function SysFont(
  name: FontNames,
  size: number,
  bold: boolean | number = false,
  italic: boolean | number = false,
): Font {
  const installed = find("font.SysFont", name, Boolean(bold), Boolean(italic));
  const font = new Font(installed?.path ?? null, size);
  declareDesign(font, installed ?? { bold: true, italic: false });
  font.set_bold(bold);
  font.set_italic(italic);
  return font;
}
