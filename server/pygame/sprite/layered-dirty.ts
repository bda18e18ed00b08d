// The places where dirty sprites are and were are merged until none overlap, so that no translucent pixel is drawn
// twice. Those areas get the background. Then each dirty sprite is drawn whole, and each clean one only inside the
// areas. The first frame is drawn in full, and so is any that follows one slower than the threshold.
import { now } from "../../threads/scheduler.js";
import { readNumber, wrongKind } from "../rect/coordinates.js";
import { Rect } from "../rect/rect.js";
import { type RectStyle, readRect } from "../rect/rect-style.js";
import type { Surface } from "../surface/surface.js";
import type { DirtySprite } from "./dirty-sprite.js";
import { drawnAreas, takeVacated } from "./group.js";
import { LayeredUpdates } from "./layered-updates.js";

const DEFAULT_THRESHOLD_MS = 1000 / 80;
const DRAW = "LayeredDirty.draw";

/** A LayeredUpdates of DirtySprites, which draws only what has changed. */
export class LayeredDirty<S extends DirtySprite = DirtySprite> extends LayeredUpdates<S> {
  #background: Surface | null = null;
  #clip: Rect | null = null;
  #repaints: Rect[] = [];
  #drawsAll = true;
  #thresholdMs = DEFAULT_THRESHOLD_MS;

  /** Draws what changed over the background, and returns those areas. `special_flags` overrides each `blendmode`. */
  override draw(surface: Surface, background?: Surface | null, special_flags?: number): Rect[] {
    const started = now();
    this.#background = background ?? this.#background;
    const clipBefore = surface.get_clip();
    const clip = this.#clip ?? clipBefore;
    const sprites = this.sprites();
    const stale = [...this[takeVacated](), ...this.#repaints.splice(0)];
    const areas = this.#drawsAll ? [clip.copy()] : merged([...stale, ...this.#dirtyAreas(sprites)], clip);
    surface.set_clip(clip);
    try {
      if (this.#background) for (const area of areas) surface.blit(this.#background, area, area, special_flags);
      for (const sprite of sprites) this.#drawSprite(surface, sprite, areas, special_flags ?? sprite.blendmode);
    } finally {
      surface.set_clip(clipBefore);
    }
    this.#drawsAll = now() - started > this.#thresholdMs;
    return areas;
  }

  /** Sets the background that `draw` erases with. */
  override clear(_surface: Surface | null, background: Surface): void {
    if (typeof background !== "object") throw wrongKind("LayeredDirty.clear", "a Surface", background);
    this.#background = background;
  }

  /** Has the next `draw` paint an area again. */
  repaint_rect(area: RectStyle): void {
    this.#repaints.push(readRect("LayeredDirty.repaint_rect", area).copy());
  }

  /** Keeps drawing inside an area; null lifts the limit. The next frame is drawn in full. */
  set_clip(area: RectStyle | null = null): void {
    this.#clip = area === null ? null : readRect("LayeredDirty.set_clip", area).copy();
    this.#drawsAll = true;
  }

  /** The area that drawing is kept inside, or null. */
  get_clip(): Rect | null {
    return this.#clip?.copy() ?? null;
  }

  /** Sets how many milliseconds a `draw` may take before the next is done in full. */
  set_timing_threshold(milliseconds: number): void {
    this.#thresholdMs = readNumber("LayeredDirty.set_timing_threshold", milliseconds);
  }

  /** Moves a sprite of the group to the front of a layer, and has it drawn again. */
  override change_layer(sprite: S, layer: number): void {
    super.change_layer(sprite, layer);
    sprite.dirty ||= 1;
  }

  /** Called by a sprite when it joins this group. */
  override add_internal(sprite: S): void {
    if (typeof sprite.dirty !== "number") throw wrongKind("LayeredDirty.add", "a DirtySprite", sprite);
    sprite.dirty ||= 1;
    super.add_internal(sprite);
  }

  #dirtyAreas(sprites: S[]): Rect[] {
    const drawn = this[drawnAreas]();
    return sprites.filter(({ dirty }) => dirty).flatMap((sprite) => [placeOf(sprite), drawn.get(sprite) ?? []].flat());
  }

  #drawSprite(surface: Surface, sprite: S, areas: Rect[], flags: number): void {
    if (!sprite.visible) {
      this[drawnAreas]().set(sprite, null);
    } else if (sprite.dirty || this.#drawsAll) {
      this[drawnAreas]().set(sprite, surface.blit(sprite.image, placeOf(sprite), sprite.source_rect, flags));
    } else {
      const place = placeOf(sprite);
      const [left, top] = sprite.source_rect ? readRect(DRAW, sprite.source_rect).topleft : [0, 0];
      for (const index of place.collidelistall(areas)) {
        const part = place.clip(areas[index]);
        surface.blit(sprite.image, part, part.move(left - place.x, top - place.y), flags);
      }
    }
    if (sprite.dirty === 1) sprite.dirty = 0;
  }
}

/** The area that drawing the sprite covers. */
function placeOf(sprite: DirtySprite): Rect {
  const { image, rect, source_rect } = sprite;
  if (!image || !rect) throw wrongKind(DRAW, "sprites that have an image and a rect", sprite);
  return new Rect(readRect(DRAW, rect).topleft, source_rect ? readRect(DRAW, source_rect).size : image.get_size());
}

/** Areas that cover the same pixels within the clip, and of which no two overlap. */
function merged(areas: Rect[], clip: Rect): Rect[] {
  const apart: Rect[] = [];
  for (const given of areas) {
    const area = given.clip(clip);
    for (let at = area.collidelist(apart); at >= 0; at = area.collidelist(apart)) area.union_ip(apart.splice(at, 1)[0]);
    if (area.w > 0) apart.push(area);
  }
  return apart;
}
