import type { NodeRecord } from "./directory.js";

/** Orders nodes for a new room, counting the rooms that this gateway has sent them and they have not yet published. */
export class Placement {
  readonly #underway = new Map<string, number>();

  /** The least loaded first. Among equals the order is kept, so list this node first: it needs no link. */
  rank(nodes: readonly NodeRecord[]): NodeRecord[] {
    const loadOf = (node: NodeRecord): number => node.load + (this.#underway.get(node.id) ?? 0) / node.maxRooms;
    return nodes.toSorted((one, other) => loadOf(one) - loadOf(other));
  }

  async during<Result>({ id }: NodeRecord, opening: Promise<Result>): Promise<Result> {
    this.#underway.set(id, (this.#underway.get(id) ?? 0) + 1);
    try {
      return await opening;
    } finally {
      const left = (this.#underway.get(id) ?? 0) - 1;
      if (left > 0) this.#underway.set(id, left);
      else this.#underway.delete(id);
    }
  }
}
