// Ready-made values for the `collided` argument of the collision functions.
import { from_surface } from "../mask/from-surface.js";
import type { Mask } from "../mask/mask.js";
import { readNumber } from "../rect/coordinates.js";
import { FRect } from "../rect/frect.js";
import type { Rect } from "../rect/rect.js";
import type { Surface } from "../surface/surface.js";
import { type Placed, rectOf } from "./collisions.js";

type Round = Placed & { readonly radius?: number };
type Shaped = Placed & { readonly mask?: Mask | null; readonly image?: Surface };

/** Makes a test from a ratio. These are classes in pygame, so `new` is allowed too. */
interface RatioTest<S> {
  (ratio: number): (a: S, b: S) => boolean;
  new (ratio: number): (a: S, b: S) => boolean;
}

function ratioTest<S>(call: string, test: (call: string, a: S, b: S, ratio: number) => boolean): RatioTest<S> {
  function withRatio(ratio: number): (a: S, b: S) => boolean {
    readNumber(call, ratio);
    return (a, b) => test(call, a, b, ratio);
  }
  return withRatio as RatioTest<S>;
}

function scaled(rect: Rect | FRect, ratio: number): Rect | FRect {
  if (rect instanceof FRect) return rect.scale_by(ratio);
  return rect.inflate(Math.trunc(rect.w * ratio) - rect.w, Math.trunc(rect.h * ratio) - rect.h);
}

function radiusOf(sprite: Round, { w, h }: Rect): number {
  return sprite.radius ?? Math.sqrt(w * w + h * h) / 2;
}

function circlesTouch(call: string, a: Round, b: Round, ratio: number): boolean {
  const first = rectOf(call, a);
  const second = rectOf(call, b);
  const reach = radiusOf(a, first) * ratio + radiusOf(b, second) * ratio;
  return (first.centerx - second.centerx) ** 2 + (first.centery - second.centery) ** 2 <= reach * reach;
}

/** Whether the sprites' rects overlap. */
export function collide_rect(a: Placed, b: Placed): boolean {
  return rectOf("sprite.collide_rect", a).colliderect(rectOf("sprite.collide_rect", b));
}

/** Makes a test like `collide_rect`, with both rects scaled about their centres. */
export const collide_rect_ratio: RatioTest<Placed> = ratioTest("sprite.collide_rect_ratio", (call, a, b, ratio) =>
  scaled(rectOf(call, a), ratio).colliderect(scaled(rectOf(call, b), ratio)),
);

/** Whether circles about the sprites' centres touch. Each has the sprite's `radius`, or else encloses its rect. */
export function collide_circle(a: Round, b: Round): boolean {
  return circlesTouch("sprite.collide_circle", a, b, 1);
}

/** Makes a test like `collide_circle`, with both radii scaled. */
export const collide_circle_ratio: RatioTest<Round> = ratioTest("sprite.collide_circle_ratio", circlesTouch);

/** The first point, within `a`, where the sprites' solid pixels meet, or null. It uses `mask`, or else `image`. */
export function collide_mask(a: Shaped, b: Shaped): [x: number, y: number] | null {
  const first = rectOf("sprite.collide_mask", a);
  const second = rectOf("sprite.collide_mask", b);
  const maskOf = (sprite: Shaped): Mask => sprite.mask ?? from_surface(sprite.image as Surface);
  return maskOf(a).overlap(maskOf(b), [second.x - first.x, second.y - first.y]);
}
