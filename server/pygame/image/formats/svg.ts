// Readies an SVG for sharp, which draws it: settles its size as pygame does, and mends what strict XML would refuse.
import { decodeText } from "../../files.js";
import { checkSize } from "./picture.js";

export type Size = readonly [width: number, height: number];

/** What sharp must draw at for an inch to be 96 pixels. It then also enlarges by this over 72. */
export const SVG_DENSITY = 96;
const PIXELS_IN = new Map(
  Object.entries({ "": 1, px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, pt: 96 / 72, pc: 16, em: 16 }),
);
const SIZING = ["width", "height", "viewBox"];

export interface Svg {
  /** The sides that the file states, in pixels; NaN for one that it does not. */
  readonly size: Size;
  /** The file as well-formed XML that leaves its size to what it draws. */
  unsized(): Uint8Array;
  /** The same, to come out `drawn` in size at SVG_DENSITY. `own` is its size in full. */
  sized(own: Size, drawn: Size): Uint8Array;
}

function readLength(text = ""): number {
  const number = /^\s*[+-]?[\d.]*(?:e[+-]?\d+)?/i.exec(text)?.[0] ?? "";
  const pixels = Number(number) * (PIXELS_IN.get(text.slice(number.length).trim().toLowerCase()) ?? Number.NaN);
  return pixels > 0 ? pixels : Number.NaN;
}

/** The root element's name and attributes, each with its quotes, and the text on both sides of them. */
function splitAtRoot(text: string): { before: string; name: string; attributes: Map<string, string>; after: string } {
  const root = /<((?:\w{1,40}:)?svg)(?=[\s/>])/.exec(text);
  if (!root) throw new Error("it has no svg element");
  const attributes = new Map<string, string>();
  const attribute = /\s*([^\s=<>"'/]+)\s*=\s*("[^"]*"|'[^']*')/y;
  let end = root.index + root[0].length;
  for (attribute.lastIndex = end; ; end = attribute.lastIndex) {
    const found = attribute.exec(text);
    if (!found) break;
    attributes.set(found[1], found[2]);
  }
  return { before: text.slice(0, root.index), name: root[1], attributes, after: text.slice(end) };
}

/** Without comments, and with each "&" that starts no entity as text. */
function cleaned(text: string): string {
  const entities = new Set(["amp", "lt", "gt", "quot", "apos"]);
  for (const [, name] of text.matchAll(/<!ENTITY\s+([\w.-]+)/g)) entities.add(name);
  const token = /<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<!--[\s\S]*?(?:-->|$)|<\?xml[^>]*>?|&(?:(#?[\w.-]{1,60});)?/g;
  return text.replace(token, (found, entity?: string) => {
    if (found[0] === "<") return found.startsWith("<![") ? found : "";
    return entity && (entity[0] === "#" || entities.has(entity)) ? found : `&amp;${found.slice(1)}`;
  });
}

export function readSvg(bytes: Uint8Array): Svg {
  const { before, name, attributes, after } = splitAtRoot(cleaned(decodeText(bytes)));
  const [width, height, viewBox] = SIZING.map((key) => attributes.get(key)?.slice(1, -1));
  for (const key of SIZING) attributes.delete(key);
  const box = (viewBox ?? "")
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const hasBox = box.length === 4 && box.every(Number.isFinite) && box[2] > 0 && box[3] > 0;
  const [wide, high] = [readLength(width), readLength(height)];
  const size: Size = hasBox
    ? [wide || (high * box[2]) / box[3] || box[2], high || (wide * box[3]) / box[2] || box[3]]
    : [wide, high];

  const end = after.lastIndexOf(`</${name}`);
  const body = /^\s*\/>/.test(after) ? "/>" : `${end < 0 ? after : after.slice(0, end)}</${name}>`;
  for (const [, prefix] of `${[...attributes.keys()].map((key) => ` ${key}`).join("")} ${body}`.matchAll(
    /[\s<]([a-z][\w-]{0,40}):[a-z]/gi,
  )) {
    const namespace = prefix === "xlink" ? "http://www.w3.org/1999/xlink" : `urn:unknown:${prefix}`;
    if (!/^xml/i.test(prefix) && !attributes.has(`xmlns:${prefix}`))
      attributes.set(`xmlns:${prefix}`, `"${namespace}"`);
  }
  const kept = Array.from(attributes, ([key, value]) => ` ${key}=${value}`).join("");
  // sharp looks for "<svg" near the start only.
  const written = (sizing: string) => Buffer.from(`<!--<svg-->${before}<${name}${sizing}${kept}${body}`);
  return {
    size,
    unsized: () => written(""),
    sized(own, drawn) {
      checkSize(...drawn);
      const [across, down] = drawn.map((side) => (side * 72) / SVG_DENSITY);
      const view = hasBox ? box : [0, 0, ...own.map(wholePixels)];
      return written(` width="${across}" height="${down}" viewBox="${view.join(" ")}"`);
    },
  };
}

/** Rounds up, but not for the error of a conversion. */
export const wholePixels = (length: number): number => Math.max(1, Math.ceil(length - 1e-4));
