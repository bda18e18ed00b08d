import type { Rect } from "../rect/rect.js";
import type { Surface } from "../surface/surface.js";
import { Group, paint } from "./group.js";
import type { Member, OneOrMany } from "./membership.js";
import type { Sprite } from "./sprite.js";

/** A group that holds only the sprite that was added last. */
export class GroupSingle<S extends Member = Sprite> extends Group<S> {
  /** Makes a group of the last of the given sprites. Null stands for none. */
  constructor(...sprites: (OneOrMany<S> | null)[]) {
    super(sprites.filter((sprite) => sprite !== null));
  }

  /** The sprite, or null. Setting it replaces the one that was there. */
  get sprite(): S | null {
    return this.sprites()[0] ?? null;
  }
  set sprite(sprite: S | null) {
    if (sprite) this.add(sprite);
    else this.empty();
  }

  /** Called by a sprite when it joins this group. The one before it leaves. */
  override add_internal(sprite: S): void {
    this.empty();
    super.add_internal(sprite);
  }
}

/** A group to be drawn. It has nothing that Group lacks. */
export class RenderPlain<S extends Member = Sprite> extends Group<S> {}

/** A group to be drawn and cleared. It has nothing that Group lacks. */
export class RenderClear<S extends Member = Sprite> extends Group<S> {}

/** A group that tells which areas its drawing changed. */
export class RenderUpdates<S extends Member = Sprite> extends RenderClear<S> {
  /** Draws the sprites, and returns the areas where they are and were, for `display.update`. */
  override draw(surface: Surface, _background?: Surface | null, special_flags = 0): Rect[] {
    const dirty: Rect[] = [];
    this[paint](surface, dirty, special_flags);
    return dirty;
  }
}

/** A RenderUpdates that draws in the order of adding, as every group here does. */
export class OrderedUpdates<S extends Member = Sprite> extends RenderUpdates<S> {}
