import { make, pixelArt, setText } from "../element/dom.js";

export interface Entry {
  readonly href: string;
  readonly game: string;
  readonly title: string;
  readonly aside: string;
  readonly picture: string | null;
}

/** A mirrored sprite that stands in for a missing picture. The same name always gives the same one. */
function mascot(name: string): string {
  let hash = 0x811c9dc5;
  const stir = (value: number) => {
    hash = Math.imul(hash ^ value, 0x01000193);
    return hash >>> 24;
  };
  for (const letter of name) stir(letter.charCodeAt(0));
  // 0 to 9 is the chance of a pixel being lit: a solid body with eyes, and limbs that vary.
  const odds = ["05502", "14699", "59999", "59909", "69999", "44955", "35533", "35400"];
  const halves = odds.map((row) => [...row].map((chance) => (stir(1) % 9 < Number(chance) ? "#" : ".")));
  return halves.map((half) => [...half, ...half.toReversed().slice(1)].join("")).join(" ");
}

/** One game or room in the lobby. */
export class Card {
  readonly element: HTMLElement;
  readonly #picture = make("img", { alt: "", loading: "lazy" });
  readonly #title = make("strong");
  readonly #aside = make("span");

  constructor({ href, game }: Entry) {
    const screen = make("div", { className: "screen" }, pixelArt(mascot(game)), this.#picture);
    this.#picture.onload = () => screen.classList.add("loaded");
    this.#picture.onerror = () => screen.classList.remove("loaded");
    this.element = make("li", {}, make("a", { href }, screen, make("p", {}, this.#title, " ", this.#aside)));
  }

  update({ title, aside, picture }: Entry): void {
    setText(this.#title, title);
    setText(this.#aside, aside);
    // On a slow line, a newer picture would cancel each one before it arrived.
    if (picture && this.#picture.complete) this.#picture.src = picture;
  }
}
