// Writing one frame to hundreds of sockets takes milliseconds, in which a player's key would wait unread. So players
// are written to at once, and spectators a few at a time, with a look at the sockets in between.

/** Spectators written to in one turn of the event loop. Fewer let input in sooner, and cost more turns. */
const WRITES_PER_TURN = 32;

interface Flushable {
  flush(): void;
}

const waiting = new Set<Flushable>();
let scheduled = false;

function flushSome(): void {
  let writes = 0;
  for (const connection of waiting) {
    waiting.delete(connection);
    connection.flush();
    if (++writes === WRITES_PER_TURN) break;
  }
  scheduled = waiting.size > 0;
  if (scheduled) setImmediate(flushSome);
}

/** Gives a connection its turn. Nothing is dropped: what it is sent meanwhile leaves in the same write. */
export function flushSoon(connection: Flushable): void {
  waiting.add(connection);
  if (!scheduled) setImmediate(flushSome);
  scheduled = true;
}
