import { make, pixelArt, setText } from "../element/dom.js";
import { hashOf } from "../viewer/text.js";

export interface Entry {
  readonly href: string;
  readonly game: string;
  readonly title: string;
  readonly description?: string | null;
  /** The small print: a game's controls, or a room's number of viewers. */
  readonly aside: string;
  readonly picture: string | null;
  readonly hidden?: boolean;
}

/** A mirrored sprite that stands in for a missing picture. The same name always gives the same one. */
function mascot(name: string): string {
  // 0 to 9 is the chance of a pixel being lit: a solid body with eyes, and limbs that vary.
  const odds = ["05502", "14699", "59999", "59909", "69999", "44955", "35533", "35400"];
  const roll = (x: number, y: number) => hashOf(`${x}${y}${name}`) % 9;
  const halves = odds.map((row, y) => [...row].map((chance, x) => (roll(x, y) < Number(chance) ? "#" : ".")));
  return halves.map((half) => [...half, ...half.toReversed().slice(1)].join("")).join(" ");
}

/** One game or room in the lobby. */
export class Card {
  readonly element: HTMLElement;
  readonly #picture = make("img", { alt: "", loading: "lazy" });
  readonly #title = make("strong", { dir: "auto" });
  readonly #description = make("p", { dir: "auto" });
  readonly #aside = make("span");

  constructor({ href, game }: Entry) {
    const screen = make("div", { className: "screen" }, pixelArt(mascot(game)), this.#picture);
    this.#picture.onload = () => screen.classList.add("loaded");
    this.#picture.onerror = () => screen.classList.remove("loaded");
    this.element = make("li", {}, make("a", { href }, screen, this.#title, " ", this.#description, " ", this.#aside));
  }

  update({ title, description, aside, picture, hidden = false }: Entry): void {
    this.element.hidden = hidden;
    setText(this.#title, title);
    setText(this.#description, description ?? "");
    setText(this.#aside, aside);
    // On a slow line, a newer picture would cancel each one before it arrived.
    if (picture && this.#picture.complete && picture !== this.#picture.getAttribute("src")) this.#picture.src = picture;
  }
}
