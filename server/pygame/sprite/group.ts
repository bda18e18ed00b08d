import { wrongKind } from "../rect/coordinates.js";
import type { Rect } from "../rect/rect.js";
import type { Surface } from "../surface/surface.js";
import { type Member, type OneOrMany, readSprites } from "./membership.js";
import type { Sprite } from "./sprite.js";

/** The arguments of a sprite's `update`. */
type UpdateArguments<S> = S extends { update(...args: infer Arguments): void } ? Arguments : never;

/** Draws a group, adding the areas that changed to `dirty`. A symbol, to keep it from games. */
export const paint = Symbol("paint");

/** The area that each sprite was last drawn on. */
export const drawnAreas = Symbol("drawnAreas");
/** Hands over the areas of the sprites that have left since the last drawing. */
export const takeVacated = Symbol("takeVacated");

/** A set of sprites, kept in the order of adding. Iterating is safe while sprites join and leave. */
export class Group<S extends Member = Sprite> {
  /** Marks the object as a group. */
  readonly _spritegroup = true;

  /** Each sprite, with the area it was last drawn on. */
  readonly #members = new Map<S, Rect | null>();
  /** The areas of sprites that have left since the last `draw`. */
  #vacated: Rect[] = [];

  /** Makes a group of the given sprites. */
  constructor(...sprites: OneOrMany<S>[]) {
    if (sprites.length > 0) this.add(...sprites);
  }

  /** The number of sprites: Python's `len(group)`. */
  get length(): number {
    return this.#members.size;
  }

  /** A new array of the sprites. */
  sprites(): S[] {
    return [...this.#members.keys()];
  }

  [Symbol.iterator](): Iterator<S> {
    return this.sprites().values();
  }

  /** Adds each of the sprites that is not in the group yet. */
  add(...sprites: OneOrMany<S>[]): void {
    for (const sprite of readSprites<S>("Group.add", sprites)) {
      if (this.#members.has(sprite)) continue;
      this.add_internal(sprite);
      sprite.add_internal(this);
    }
  }

  /** Removes each of the sprites that is in the group. */
  remove(...sprites: OneOrMany<S>[]): void {
    for (const sprite of readSprites<S>("Group.remove", sprites)) {
      if (!this.#members.has(sprite)) continue;
      this.remove_internal(sprite);
      sprite.remove_internal(this);
    }
  }

  /** Whether all the given sprites, of which there must be at least one, are in the group. */
  has(...sprites: OneOrMany<S>[]): boolean {
    const asked = readSprites<S>("Group.has", sprites);
    return asked.length > 0 && asked.every((sprite) => this.#members.has(sprite));
  }

  /** Removes every sprite. */
  empty(): void {
    this.remove(this.sprites());
  }

  /** A group of the same class with the same sprites. */
  copy(): this {
    return new (this.constructor as new (sprites: S[]) => this)(this.sprites());
  }

  /** Calls `update` on every sprite, with these arguments. */
  update(...args: UpdateArguments<S>): void {
    for (const sprite of this.sprites()) (sprite as Member as Sprite).update(...args);
  }

  /** Blits each sprite's `image` at its `rect`. Only LayeredDirty uses the background. */
  draw(surface: Surface, _background?: Surface | null, special_flags = 0): void {
    this[paint](surface, null, special_flags);
  }

  /** Erases what the last `draw` drew: with the same areas of a background, or by a call for each area. */
  clear(surface: Surface, background: Surface | ((surface: Surface, area: Rect) => void)): void {
    for (const area of [...this.#vacated, ...this.#members.values()]) {
      if (!area) continue;
      if (typeof background === "function") background(surface, area);
      else surface.blit(background, area, area);
    }
  }

  /** The class and the count, such as "<Group(3 sprites)>". */
  toString(): string {
    return `<${this.constructor.name}(${this.length} sprites)>`;
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }

  /** Called by a sprite when it joins this group. */
  add_internal(sprite: S): void {
    this.#members.set(sprite, null);
  }

  /** Called by a sprite when it leaves this group. */
  remove_internal(sprite: S): void {
    const area = this.#members.get(sprite);
    if (area) this.#vacated.push(area);
    this.#members.delete(sprite);
  }

  [drawnAreas](): Map<S, Rect | null> {
    return this.#members;
  }

  [takeVacated](): Rect[] {
    return this.#vacated.splice(0);
  }

  [paint](surface: Surface, dirty: Rect[] | null, specialFlags: number): void {
    for (const area of this[takeVacated]()) dirty?.push(area);
    for (const sprite of this.sprites()) {
      const { image, rect } = sprite as Member as Sprite;
      if (!image || !rect) throw wrongKind("Group.draw", "sprites that have an image and a rect", sprite);
      const area = surface.blit(image, rect, null, specialFlags);
      if (dirty) {
        const before = this.#members.get(sprite);
        if (!before) dirty.push(area.copy());
        else if (area.colliderect(before)) dirty.push(area.union(before));
        else dirty.push(area.copy(), before);
      }
      this.#members.set(sprite, area.w > 0 && area.h > 0 ? area : null);
    }
  }
}
