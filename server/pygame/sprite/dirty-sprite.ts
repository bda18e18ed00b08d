import type { RectStyle } from "../rect/rect-style.js";
import type { Container, OneOrMany } from "./membership.js";
import { Sprite } from "./sprite.js";

/** A sprite for LayeredDirty, which draws it only when it says that it has changed. */
export class DirtySprite extends Sprite {
  /** 0 when the sprite needs no drawing, 1 to be drawn once more, and 2 to be drawn on every frame. */
  dirty = 1;
  /** The `special_flags` of its blit. */
  blendmode = 0;
  /** The part of `image` that is drawn, or null for all of it. */
  source_rect: RectStyle | null = null;

  #visible: boolean | number = true;

  /** Makes a sprite that is in the given groups. */
  constructor(...groups: OneOrMany<Container>[]) {
    // The groups read the fields above, which exist only after `super`.
    super();
    this.add(...groups);
  }

  /** Whether the sprite is drawn. Setting it makes the sprite dirty. */
  get visible(): boolean | number {
    return this.#visible;
  }
  set visible(value: boolean | number) {
    this.#visible = value;
    this.dirty ||= 1;
  }
}
