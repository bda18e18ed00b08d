// The cluster's directory in Redis. Each node keeps one record there under a lease, and writes it whole every time.
// So Redis holds nothing that the nodes cannot tell it again: one that comes back empty is right within a renewal.
import { EventEmitter, once } from "node:events";
import type { FastifyBaseLogger } from "fastify";
import type { Redis } from "ioredis";
import type { RoomInfo } from "../../protocol/http.js";
import { coalesce } from "./coalesce.js";
import { COMMAND_TIMEOUT_MS, RedisConnection } from "./redis-connection.js";

/** A dead node's rooms are listed for at most this long. Shorter, and a busy node would flicker out. */
const LEASE_MS = 6000;
const RENEW_MS = 1500;
/** How long a node that has left the directory can still be found, to be tried or to be reported lost. */
const REMEMBERED_MS = 10 * 60_000;

const NODES = "blitcast:nodes";
const keyOf = (node: string): string => `blitcast:node:${node}`;

export interface NodeRecord {
  readonly id: string;
  readonly url: string;
  /** What other nodes must show to this one. Being able to read Redis is what makes a node a member. */
  readonly key: string;
  /** The share of its rooms that is taken, plus the share of its viewers. */
  readonly load: number;
  readonly maxRooms: number;
  readonly rooms: readonly { readonly client: string; readonly info: RoomInfo }[];
}

export class Directory {
  readonly #redis: RedisConnection;
  readonly #changes = new EventEmitter<{ change: [] }>();
  /** What has been logged of the present outage. */
  readonly #causes = new Set<string>();
  readonly #log: FastifyBaseLogger;
  readonly #known = new Map<string, { readonly record: NodeRecord; readonly seenAt: number }>();
  #live: readonly NodeRecord[] = [];
  #readAt = 0;
  #ownRecord: (() => NodeRecord) | undefined;
  #renewal: NodeJS.Timeout | undefined;
  #reachable: boolean | undefined;

  constructor(url: string, log: FastifyBaseLogger) {
    this.#log = log;
    this.#redis = new RedisConnection(url, {
      ready: () => {
        this.#reportUp();
        void this.#renew();
      },
      failed: (cause) => this.#reportDown(cause),
    });
  }

  get reachable(): boolean {
    return this.#reachable === true;
  }

  /** The nodes whose leases held at the last refresh. Without Redis, they are believed for half a lease more. */
  get live(): readonly NodeRecord[] {
    return performance.now() - this.#readAt < LEASE_MS / 2 ? this.#live : [];
  }

  /** This machine's address on the network that leads to Redis, which the other nodes are likely to share. */
  get localAddress(): string | undefined {
    return this.#redis.localAddress;
  }

  /** A node that is in the directory, or was until lately. */
  recall(node: string): NodeRecord | undefined {
    return this.#known.get(node)?.record;
  }

  /** Gives Redis a moment to answer. A node starts without it too, and joins when it can. */
  async connected(): Promise<void> {
    await once(this.#changes, "change", { signal: AbortSignal.timeout(COMMAND_TIMEOUT_MS) }).catch(() => {});
  }

  /** Keeps this node's record in the directory from now on. */
  async join(ownRecord: () => NodeRecord): Promise<void> {
    this.#ownRecord = ownRecord;
    this.#renewal = setInterval(() => this.#renew(), RENEW_MS);
    await this.#renew();
  }

  async leave(node: string): Promise<void> {
    clearInterval(this.#renewal);
    this.#ownRecord = undefined;
    await this.#attempt((redis) => redis.del(keyOf(node)));
    this.#redis.close();
  }

  readonly publish = this.#shared(async () => {
    const record = this.#ownRecord?.();
    if (!record) return;
    await this.#attempt((redis) =>
      Promise.all([redis.set(keyOf(record.id), JSON.stringify(record), "PX", LEASE_MS), redis.sadd(NODES, record.id)]),
    );
  });

  readonly refresh = this.#shared(() =>
    this.#attempt(async (redis) => {
      const nodes = await redis.smembers(NODES);
      const records = nodes.length > 0 ? await redis.mget(nodes.map(keyOf)) : [];
      this.#live = records.flatMap((json) => (json === null ? [] : (JSON.parse(json) as NodeRecord)));
      const now = performance.now();
      this.#readAt = now;
      for (const record of this.#live) this.#known.set(record.id, { record, seenAt: now });
      for (const [node, { seenAt }] of this.#known) if (now - seenAt > REMEMBERED_MS) this.#known.delete(node);
      const expired = nodes.filter((_, index) => records[index] === null);
      if (expired.length > 0) await redis.srem(NODES, expired);
    }),
  );

  /** Callers share the runs of `task`. Once Redis has failed they do not wait for it, or each would sit out a timeout. */
  #shared(task: () => Promise<void>): () => Promise<void> {
    const run = coalesce(task);
    return async () => {
      const done = run();
      if (this.#reachable !== false) await done;
    };
  }

  async #renew(): Promise<void> {
    await Promise.all([this.publish(), this.refresh()]);
  }

  async #attempt(commands: (redis: Redis) => Promise<unknown>): Promise<void> {
    if (await this.#redis.attempt(commands)) this.#reportUp();
  }

  #reportUp(): void {
    if (this.#reachable) return;
    this.#reachable = true;
    this.#causes.clear();
    this.#log.info("connected to Redis");
    this.#changes.emit("change");
  }

  #reportDown(cause: string): void {
    if (this.#causes.has(cause)) return;
    this.#reachable = false;
    this.#causes.add(cause);
    this.#log.warn({ cause }, "Redis cannot be reached; rooms go on, and new ones start here");
    this.#changes.emit("change");
  }
}
