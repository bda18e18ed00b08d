// A TCP proxy on loopback that counts bytes and plays a link of a given rate and delay.
import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

const ROUTER_BUFFER_BYTES = 256 * 1024;

export interface LinkShape {
  readonly mbit: number;
  readonly rttMs: number;
}

export const UNLIMITED: LinkShape = { mbit: Number.POSITIVE_INFINITY, rttMs: 0 };

function forward(from: Socket, to: Socket, { mbit, rttMs }: LinkShape, count: (bytes: number) => void): void {
  const queue: Array<{ due: number; chunk: Buffer }> = [];
  let freeAt = 0;
  let queued = 0;
  async function drain(): Promise<void> {
    for (; queue.length > 0; queue.shift()) {
      const { due, chunk } = queue[0];
      if (due > performance.now()) await sleep(due - performance.now());
      count(chunk.length);
      to.write(chunk);
      queued -= chunk.length;
      if (queued < ROUTER_BUFFER_BYTES) from.resume();
    }
    if (from.destroyed) to.end();
  }
  from.on("data", (chunk: Buffer) => {
    freeAt = Math.max(freeAt, performance.now()) + (chunk.length * 8) / (mbit * 1000);
    queued += chunk.length;
    if (queued >= ROUTER_BUFFER_BYTES) from.pause();
    if (queue.push({ due: freeAt + rttMs / 2, chunk }) === 1) void drain();
  });
  from.on("error", () => to.destroy()).on("close", () => queue.length > 0 || to.end());
}

export async function openLink(serverPort: number, shape: LinkShape) {
  let bytes = 0;
  const proxy = createServer({ noDelay: true }, (viewer) => {
    const server = connect({ host: "127.0.0.1", port: serverPort, noDelay: true });
    forward(viewer, server, shape, () => {});
    forward(server, viewer, shape, (size) => {
      bytes += size;
    });
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  return { port: (proxy.address() as AddressInfo).port, bytesToViewer: () => bytes, close: () => proxy.close() };
}
