// The few helpers that the element and the pages build their DOM with. Strings only ever become text nodes.
import { ICONS } from "./icons.js";

/** Makes an element from its properties and children. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export function button(label: string, onclick: () => void, className = ""): HTMLButtonElement {
  return make("button", { type: "button", className, onclick }, label);
}

export function iconButton(icon: keyof typeof ICONS, label: string, onclick?: () => void): HTMLButtonElement {
  const properties = { type: "button", className: `blitcast-icon blitcast-${icon}-icon`, onclick } as const;
  return make("button", { ...properties, title: label, ariaLabel: label }, pixelArt(ICONS[icon]));
}

/** Leaves equal text alone, as a screen reader announces every write to a live region. */
export function setText(node: Node, text: string): void {
  if (node.textContent !== text) node.textContent = text;
}

/** A decorative SVG in the current colour, from rows of pixels parted by spaces, where `#` is lit. */
export function pixelArt(bitmap: string): SVGSVGElement {
  const rows = bitmap.split(" ");
  const runs = rows.flatMap((row, y) =>
    [...row.matchAll(/#+/g)].map(({ 0: { length }, index }) => `M${index} ${y}h${length}v1h-${length}z`),
  );
  const namespace = "http://www.w3.org/2000/svg";
  const svg = document.createElementNS(namespace, "svg");
  svg.setAttribute("viewBox", `0 0 ${rows[0].length} ${rows.length}`);
  svg.setAttribute("aria-hidden", "true");
  svg.appendChild(document.createElementNS(namespace, "path")).setAttribute("d", runs.join(""));
  return svg;
}
