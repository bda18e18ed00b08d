/**
 * Sockets that are not yet known to be viewers. It never turns a newcomer away, since that may be a host: when it is
 * full, it gives up the longest wait of the client that has most sockets here. A real viewer is through in a round trip.
 */
export class WaitingRoom<Socket> {
  readonly #byClient = new Map<string, Set<Socket>>();
  readonly #limit: number;
  readonly #limitPerClient: number;
  #size = 0;

  constructor(limit: number, limitPerClient: number) {
    this.#limit = limit;
    this.#limitPerClient = limitPerClient;
  }

  /** Gives the socket that has lost its place to this one, if any has. */
  add(client: string, socket: Socket): Socket | undefined {
    const own = this.#byClient.get(client) ?? new Set();
    this.#byClient.set(client, own.add(socket));
    if (++this.#size <= this.#limit && own.size <= this.#limitPerClient) return undefined;
    const [greediest, [oldest]] = [...this.#byClient].reduce((most, next) =>
      next[1].size > most[1].size ? next : most,
    );
    this.delete(greediest, oldest);
    return oldest;
  }

  /** Tells whether the socket was here. */
  delete(client: string, socket: Socket): boolean {
    const own = this.#byClient.get(client);
    if (!own?.delete(socket)) return false;
    if (own.size === 0) this.#byClient.delete(client);
    this.#size--;
    return true;
  }
}
