// A connection to a Redis that the directory can live in, made anew whenever it breaks or Redis refuses a command.
//
// ioredis would reconnect by itself, but it stays on a primary that has become a replica, and goes on in database 0 if
// it cannot select another. So each connection is tried with a write before it is used. Connecting anew looks the name
// up again, which is how managed services fail over. If that still leads to a replica, the replica names its primary.
import { isIP } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { Redis, type RedisOptions, ReplyError } from "ioredis";

/** A request waits no longer than this for a Redis that has stopped answering. */
export const COMMAND_TIMEOUT_MS = 1000;
/** A connection that is silent for this long is given up. */
const SILENCE_MS = 6000;
const RECONNECT_MS = 500;

const NO_CLUSTER_MODE = "Redis is in cluster mode, which blitcast cannot use. Give it a Redis with one primary";
const ADVICE: readonly (readonly [reply: RegExp, advice: string])[] = [
  [/^(MOVED|CLUSTERDOWN|CROSSSLOT)|in cluster mode$/, NO_CLUSTER_MODE],
  [/DB index/, "Redis has no database of the number that ends its URL"],
  [/^(READONLY|MASTERDOWN)/, "Redis is a replica, as after a failover; waiting for a primary"],
  [/^WRONGPASS/, "Redis refuses the password. In the URL, a % in it must be written as %25"],
];

/** Only the message: the error itself can carry the command, and AUTH's holds the password. */
function causeOf(error: Error): string {
  // A name with several addresses fails once for each, and has no message of its own.
  if (error instanceof AggregateError) return causeOf(error.errors[0]);
  const advice = ADVICE.find(([reply]) => reply.test(error.message))?.[1];
  return advice ? `${advice} (${error.message})` : error.message;
}

/** Redis's account of itself, which is empty for a user who may not ask. */
async function infoOf(client: Redis): Promise<Partial<Record<string, string>>> {
  const info = await client.info().catch(() => "");
  return Object.fromEntries(info.split("\r\n").map((line) => line.split(/:(.*)/)));
}

type Address = Pick<RedisOptions, "host" | "port">;

export interface ConnectionEvents {
  /** Commands can be run now. */
  ready(): void;
  /** An attempt to connect has failed, or the connection is lost. The cause holds no secret. */
  failed(cause: string): void;
}

export class RedisConnection {
  readonly #url: string;
  readonly #events: ConnectionEvents;
  readonly #closing = new AbortController();
  #client: Redis | undefined;
  #ready = false;

  constructor(url: string, events: ConnectionEvents) {
    this.#url = url;
    this.#events = events;
    void this.#keepConnected();
  }

  /** This machine's address on the network that leads to Redis. */
  get localAddress(): string | undefined {
    return this.#client?.stream?.localAddress;
  }

  /** Runs commands if there is a connection, and says whether they succeeded. It never rejects. */
  async attempt(commands: (redis: Redis) => Promise<unknown>): Promise<boolean> {
    const client = this.#client;
    if (!client || !this.#ready) return false;
    try {
      await commands(client);
      return this.#ready;
    } catch (error) {
      // A refusal ends the connection. After a timeout, Redis may still answer the next command.
      if (error instanceof ReplyError) client.emit("error", error);
      else if (this.#ready) this.#fail(error as Error);
      return false;
    }
  }

  /** Disconnects for good. No event follows. */
  close(): void {
    this.#closing.abort();
    this.#client?.disconnect();
  }

  async #keepConnected(): Promise<void> {
    const { signal } = this.#closing;
    while (!signal.aborted) {
      const primary = await this.#connect({});
      if (primary && !signal.aborted) await this.#connect(primary);
      await sleep(RECONNECT_MS, undefined, { signal }).catch(() => {});
    }
  }

  /** Runs one connection to its end. If it led to a replica, this gives the address of the primary. */
  async #connect(address: Address): Promise<Address | undefined> {
    const client = this.#newClient(address);
    this.#client = client;
    // `connect` rejects only with "Connection is closed", so the cause is taken from the event.
    const broken = new Promise<never>((_, reject) => {
      client.on("error", reject).on("end", () => reject(new Error("Redis closed the connection")));
    });
    try {
      await Promise.race([broken, client.connect().catch(() => broken)]);
      const info = await infoOf(client);
      if (info.cluster_enabled === "1") throw new Error(NO_CLUSTER_MODE);
      if (info.redis_mode === "sentinel") throw new Error("This is a Sentinel. Give the address of Redis itself");
      if (info.master_link_status === "up") return { host: info.master_host, port: Number(info.master_port) };
      await client.set("blitcast:probe", "", "PX", 1);
      this.#ready = true;
      this.#events.ready();
      return await broken;
    } catch (error) {
      this.#fail(error as Error);
      return undefined;
    } finally {
      this.#ready = false;
      client.disconnect();
    }
  }

  #newClient(address: Address): Redis {
    const client = new Redis(this.#url, {
      lazyConnect: true,
      enableReadyCheck: false,
      enableOfflineQueue: false,
      retryStrategy: null,
      commandTimeout: COMMAND_TIMEOUT_MS,
      connectTimeout: SILENCE_MS,
      socketTimeout: SILENCE_MS,
    });
    const { host = "", tls } = client.options;
    // Hosted services choose the database and its certificate by this name, which Node does not send unasked.
    Object.assign(client.options, address, tls && !isIP(host) && { tls: { servername: host } });
    return client;
  }

  #fail(error: Error): void {
    if (!this.#closing.signal.aborted) this.#events.failed(causeOf(error));
  }
}
