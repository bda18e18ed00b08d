import { type Point, readNumber, readPoint } from "../rect/coordinates.js";
import { readRect } from "../rect/rect-style.js";
import { RenderUpdates } from "./group-kinds.js";
import { type OneOrMany, readSprites } from "./membership.js";
import type { Sprite } from "./sprite.js";

/** Python's keyword arguments, as a last argument. */
interface LayerOptions {
  /** The layer of the sprites that this call adds. */
  layer?: number;
  /** For the constructor: the layer of sprites that name none. It is 0 unless given. */
  default_layer?: number;
}

type Arguments<S> = OneOrMany<S>[] | [...OneOrMany<S>[], LayerOptions];

/** A group that draws its lowest layer first, and within a layer in the order of adding. */
export class LayeredUpdates<S extends Sprite = Sprite> extends RenderUpdates<S> {
  /**
   * The layer that the group was given for each sprite. Where there is none the sprite is asked each time, because a
   * subclass can only set its layer after `super(groups)` has added it.
   */
  readonly #layers = new Map<S, number | undefined>();
  #defaultLayer: number;

  /** Makes a group of the given sprites. A last argument `{ layer, default_layer }` places them. */
  constructor(...sprites: Arguments<S>) {
    super();
    this.#defaultLayer = readNumber("LayeredUpdates", splitOptions<S>(sprites)[1].default_layer ?? 0);
    if (sprites.length > 0) this.add(...sprites);
  }

  /** Adds sprites, each to its own `layer`, or to the one in a last argument `{ layer }`. */
  override add(...sprites: Arguments<S>): void {
    const [given, { layer }] = splitOptions<S>(sprites);
    if (layer !== undefined) readNumber("LayeredUpdates.add", layer);
    const joining = readSprites<S>("LayeredUpdates.add", given).filter((sprite) => !this.#layers.has(sprite));
    super.add(joining);
    if (layer !== undefined) for (const sprite of joining) this.change_layer(sprite, layer);
  }

  /** A new array of the sprites, from back to front. */
  override sprites(): S[] {
    return [...this.#layers.keys()].sort((a, b) => this.get_layer_of_sprite(a) - this.get_layer_of_sprite(b));
  }

  /** A group of the same class with the same sprites in the same layers. */
  override copy(): this {
    const copy = super.copy();
    copy.#defaultLayer = this.#defaultLayer;
    for (const [sprite, layer] of this.#layers) copy.#layers.set(sprite, layer);
    return copy;
  }

  /** The layers that hold a sprite, from back to front. */
  layers(): number[] {
    return [...new Set(this.sprites().map((sprite) => this.get_layer_of_sprite(sprite)))];
  }

  /** The layer that a sprite is in; the default layer if it is not in the group. */
  get_layer_of_sprite(sprite: S): number {
    if (!this.#layers.has(sprite)) return this.#defaultLayer;
    return this.#layers.get(sprite) ?? sprite.layer ?? sprite._layer ?? this.#defaultLayer;
  }

  /** Moves a sprite of the group to the front of a layer. */
  change_layer(sprite: S, layer: number): void {
    readNumber("LayeredUpdates.change_layer", layer);
    if (!this.#layers.delete(sprite))
      throw new RangeError("LayeredUpdates.change_layer: the sprite is not in the group");
    this.#layers.set(sprite, layer);
    sprite.layer = sprite._layer = layer;
  }

  /** Moves a sprite in front of all others, into the top layer. */
  move_to_front(sprite: S): void {
    this.change_layer(sprite, this.get_top_layer());
  }

  /** Moves a sprite behind all others, into a new bottom layer. */
  move_to_back(sprite: S): void {
    this.change_layer(sprite, this.get_bottom_layer() - 1);
  }

  /** Exchanges the sprites of two layers. */
  switch_layer(first: number, second: number): void {
    const [fromFirst, fromSecond] = [this.get_sprites_from_layer(first), this.get_sprites_from_layer(second)];
    for (const sprite of fromFirst) this.change_layer(sprite, second);
    for (const sprite of fromSecond) this.change_layer(sprite, first);
  }

  /** The highest layer in use. */
  get_top_layer(): number {
    return this.get_layer_of_sprite(this.#at("get_top_layer", -1));
  }

  /** The lowest layer in use. */
  get_bottom_layer(): number {
    return this.get_layer_of_sprite(this.#at("get_bottom_layer", 0));
  }

  /** The sprite that is drawn last. */
  get_top_sprite(): S {
    return this.#at("get_top_sprite", -1);
  }

  /** The sprite at a place in the drawing order. A negative index counts from the front. */
  get_sprite(index: number): S {
    return this.#at("get_sprite", index);
  }

  /** The sprites whose `rect` holds a point, from back to front. */
  get_sprites_at(point: Point): S[] {
    const pixel = readPoint("LayeredUpdates.get_sprites_at", point);
    return this.sprites().filter(({ rect }) => readRect("LayeredUpdates.get_sprites_at", rect).collidepoint(pixel));
  }

  /** The sprites of one layer, from back to front. */
  get_sprites_from_layer(layer: number): S[] {
    return [...this.#layers.keys()].filter((sprite) => this.get_layer_of_sprite(sprite) === layer);
  }

  /** Removes the sprites of one layer, and returns them. */
  remove_sprites_of_layer(layer: number): S[] {
    const sprites = this.get_sprites_from_layer(layer);
    this.remove(sprites);
    return sprites;
  }

  /** Called by a sprite when it joins this group. */
  override add_internal(sprite: S): void {
    super.add_internal(sprite);
    this.#layers.set(sprite, undefined);
  }

  /** Called by a sprite when it leaves this group. */
  override remove_internal(sprite: S): void {
    super.remove_internal(sprite);
    this.#layers.delete(sprite);
  }

  #at(method: string, index: number): S {
    const sprite = this.sprites().at(index);
    if (!sprite) throw new RangeError(`LayeredUpdates.${method}: no such sprite in a group of ${this.length}`);
    return sprite;
  }
}

function splitOptions<S>(values: Arguments<S>): [OneOrMany<S>[], LayerOptions] {
  const last = values.at(-1);
  const hasOptions = (last as object | undefined)?.constructor === Object && !("add_internal" in (last as object));
  return hasOptions ? [values.slice(0, -1) as OneOrMany<S>[], last as LayerOptions] : [values as OneOrMany<S>[], {}];
}
