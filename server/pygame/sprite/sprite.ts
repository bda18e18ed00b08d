import type { Mask } from "../mask/mask.js";
import type { Rect } from "../rect/rect.js";
import type { Surface } from "../surface/surface.js";
import type { Group } from "./group.js";
import { type Container, type OneOrMany, readGroups } from "./membership.js";

/** The base class of a game's visible objects. It keeps track of the groups that it is in. */
export class Sprite {
  /** What groups draw. The game sets it. */
  declare image: Surface;
  /** Where the sprite is drawn and where it collides. The game sets it. */
  declare rect: Rect;
  /** The solid pixels for `collide_mask`. Without it they are read from `image` at each test. */
  declare mask?: Mask | null;
  /** The radius for `collide_circle`. Without it the circle passes through the corners of `rect`. */
  declare radius?: number;
  /** The layer in a LayeredUpdates, unless the group was given one for this sprite. */
  declare layer?: number;
  /** The older name of `layer`. */
  declare _layer?: number;

  readonly #groups = new Set<Container>();

  /** Makes a sprite that is in the given groups. */
  constructor(...groups: OneOrMany<Container>[]) {
    if (groups.length > 0) this.add(...groups);
  }

  /** Joins each of the groups that it is not in yet. */
  add(...groups: OneOrMany<Container>[]): void {
    for (const group of readGroups("Sprite.add", groups)) {
      if (this.#groups.has(group)) continue;
      group.add_internal(this);
      this.add_internal(group);
    }
  }

  /** Leaves each of the groups that it is in. */
  remove(...groups: OneOrMany<Container>[]): void {
    for (const group of readGroups("Sprite.remove", groups)) {
      if (!this.#groups.has(group)) continue;
      group.remove_internal(this);
      this.remove_internal(group);
    }
  }

  /** Leaves every group. The sprite stays usable, and may join groups again. */
  kill(): void {
    for (const group of this.#groups) group.remove_internal(this);
    this.#groups.clear();
  }

  /** Whether the sprite is in any group. */
  alive(): boolean {
    return this.#groups.size > 0;
  }

  /** The groups that the sprite is in. */
  groups(): Group[] {
    return [...this.#groups] as Group[];
  }

  /** Does nothing. Override it: `Group.update` calls it with its own arguments. */
  update(..._args: unknown[]): void {}

  /** Called by a group when it takes this sprite in. */
  add_internal(group: Container): void {
    this.#groups.add(group);
  }

  /** Called by a group when it lets this sprite go. */
  remove_internal(group: Container): void {
    this.#groups.delete(group);
  }
}
