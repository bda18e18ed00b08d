import { wrongKind } from "../rect/coordinates.js";
import { FRect } from "../rect/frect.js";
import { Rect } from "../rect/rect.js";
import { type RectStyle, readRect } from "../rect/rect-style.js";
import { Group } from "./group.js";
import { RectIndex } from "./rect-index.js";

/** Anything with a place. */
export interface Placed {
  readonly rect: RectStyle;
}

interface Mortal extends Placed {
  kill(): void;
}

/** Decides whether two sprites collide: any truthy result means that they do. */
export type Collided<A, B> = (a: A, b: B) => unknown;

/** With fewer sprites in the first group, sorting the second costs more than it saves. */
const PROBES_WORTH_AN_INDEX = 24;

export function rectOf(call: string, sprite: Placed): Rect | FRect {
  if (!sprite?.rect) throw wrongKind(call, "a sprite that has a rect", sprite);
  const { rect } = sprite;
  return rect instanceof Rect || rect instanceof FRect ? rect : readRect(call, rect);
}

function spritesOf<S>(call: string, group: Iterable<S>): S[] {
  if (group instanceof Group) return group.sprites();
  if (typeof group !== "object" || !group?.[Symbol.iterator]) throw wrongKind(call, "a group", group);
  return [...group];
}

function testAgainst<A extends Placed, B extends Placed>(
  call: string,
  sprite: A,
  collided: Collided<A, B> | null,
): (other: B) => unknown {
  if (typeof collided === "function") return (other) => collided(sprite, other);
  if (collided !== null) throw wrongKind(call, "a function for collided", collided);
  const rect = rectOf(call, sprite);
  return (other) => rect.colliderect(rectOf(call, other));
}

/** The sprites of a group that overlap a sprite, by `rect` or by `collided`. With `dokill`, they are killed. */
export function spritecollide<A extends Placed, B extends Mortal>(
  sprite: A,
  group: Iterable<B>,
  dokill: boolean | number = false,
  collided: Collided<A, B> | null = null,
): B[] {
  const call = "sprite.spritecollide";
  const hits = spritesOf(call, group).filter(testAgainst(call, sprite, collided));
  if (dokill) for (const hit of hits) hit.kill();
  return hits;
}

/** The first sprite of a group that overlaps a sprite, by `rect` or by `collided`, or null. */
export function spritecollideany<A extends Placed, B extends Placed>(
  sprite: A,
  group: Iterable<B>,
  collided: Collided<A, B> | null = null,
): B | null {
  const call = "sprite.spritecollideany";
  return spritesOf(call, group).find(testAgainst(call, sprite, collided)) ?? null;
}

/**
 * Maps each sprite of the first group that hits any of the second to those that it hits. `dokilla` and `dokillb` kill
 * the colliding sprites of either group at once, so that a killed sprite is not hit again.
 */
export function groupcollide<A extends Mortal, B extends Mortal>(
  groupa: Iterable<A>,
  groupb: Iterable<B>,
  dokilla: boolean | number = false,
  dokillb: boolean | number = false,
  collided: Collided<A, B> | null = null,
): Map<A, B[]> {
  const call = "sprite.groupcollide";
  const probes = spritesOf(call, groupa);
  const targets = spritesOf(call, groupb);
  // A Rect sees an FRect without its fractions, which one index for all probes cannot.
  const worthAnIndex =
    collided === null &&
    probes.length >= PROBES_WORTH_AN_INDEX &&
    !targets.some((target) => target?.rect instanceof FRect);
  const index = worthAnIndex ? new RectIndex(targets.map((target) => rectOf(call, target))) : null;
  const killed = new Set<Mortal>();
  const isAlive = (target: B): boolean => !killed.has(target);
  const collisions = new Map<A, B[]>();

  for (const probe of probes) {
    const hits = index
      ? index
          .overlapping(rectOf(call, probe))
          .map((at) => targets[at])
          .filter(isAlive)
      : (killed.size > 0 ? targets.filter(isAlive) : targets).filter(testAgainst(call, probe, collided));
    if (hits.length === 0) continue;
    collisions.set(probe, hits);
    for (const victim of [...(dokillb ? hits : []), ...(dokilla ? [probe] : [])]) {
      killed.add(victim);
      victim.kill();
    }
  }
  return collisions;
}
