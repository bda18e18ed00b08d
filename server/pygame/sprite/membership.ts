// Sprites and groups each keep a list of the other, and tell each other of changes through two methods. Any object
// that has them can take part.
import { wrongKind } from "../rect/coordinates.js";

/** What a group needs of a sprite. */
export interface Member {
  add_internal(group: Container): void;
  remove_internal(group: Container): void;
}

/** What a sprite needs of a group. */
export interface Container {
  readonly _spritegroup: unknown;
  add_internal(sprite: Member): void;
  remove_internal(sprite: Member): void;
}

/** One item, or lists of them to any depth. A group counts as a list of its sprites. */
export type OneOrMany<T> = T | Iterable<OneOrMany<T>>;

function flatten<T>(call: string, wanted: string, isItem: (value: object) => boolean, values: Iterable<unknown>): T[] {
  const items: T[] = [];
  const visit = (value: unknown): void => {
    if (typeof value !== "object" || value === null) throw wrongKind(call, wanted, value);
    if (isItem(value)) items.push(value as T);
    else if (Symbol.iterator in value) for (const inner of value as Iterable<unknown>) visit(inner);
    else throw wrongKind(call, wanted, value);
  };
  for (const value of values) visit(value);
  return items;
}

const isContainer = (value: object): boolean => "_spritegroup" in value;
const isMember = (value: object): boolean => "add_internal" in value && !isContainer(value);

/** The sprites among a call's arguments, in order. */
export function readSprites<S>(call: string, values: Iterable<OneOrMany<S>>): S[] {
  return flatten(call, "a sprite or a list of sprites", isMember, values);
}

/** The groups among a call's arguments, in order. */
export function readGroups(call: string, values: Iterable<OneOrMany<Container>>): Container[] {
  return flatten(call, "a group or a list of groups", isContainer, values);
}
