// Another node, as this one calls it.
import { setTimeout as sleep } from "node:timers/promises";
import { WebSocket } from "ws";
import { Refusal } from "../gateway/refusal.js";
import type { NodeService } from "../gateway/rooms/service.js";
import type { NodeRecord } from "./directory.js";
import { type Answer, CALL_TYPE, type Call, type PeerService, wire } from "./link.js";

const CALL_TIMEOUT_MS = 3000;
/** A node that fails this many pings, this far apart at most, is taken for dead. */
const PINGS = 3;
const PING_MS = 1000;

/** The node did not answer, or is no longer the one that had this address. */
export class Unreachable extends Refusal {
  constructor() {
    super("unavailable", "The machine that runs this room cannot be reached.");
  }
}

const credentials = (node: NodeRecord) => ({ authorization: `Bearer ${node.key}` });

async function callPeer<Method extends keyof PeerService>(
  node: NodeRecord,
  method: Method,
  args: Parameters<PeerService[Method]>,
  timeoutMs = CALL_TIMEOUT_MS,
): Promise<Awaited<ReturnType<PeerService[Method]>>> {
  let answer: Answer;
  try {
    const response = await fetch(`${node.url}/cluster/call`, {
      method: "POST",
      headers: { ...credentials(node), "content-type": CALL_TYPE },
      body: new Uint8Array(wire.pack({ method, args } satisfies Call)),
      signal: AbortSignal.timeout(timeoutMs),
      redirect: "error",
    });
    const body = Buffer.from(await response.arrayBuffer());
    if (!response.ok) throw new Unreachable();
    answer = wire.unpack(body);
  } catch {
    throw new Unreachable();
  }
  if ("problem" in answer) throw new Refusal(answer.problem.error, answer.problem.message);
  return answer.result as Awaited<ReturnType<PeerService[Method]>>;
}

export function peerService(node: NodeRecord, quitSeconds: number): NodeService {
  return {
    open: (...args) => callPeer(node, "open", args),
    describe: (...args) => callPeer(node, "describe", args),
    thumbnail: (...args) => callPeer(node, "thumbnail", args),
    setPublic: (...args) => callPeer(node, "setPublic", args),
    end: (...args) => callPeer(node, "end", args, CALL_TIMEOUT_MS + Math.ceil(quitSeconds * 1000)),
  };
}

/** Asks the node itself, so that the answer holds while Redis is down too. */
export async function isAlive(node: NodeRecord): Promise<boolean> {
  for (let attempt = 0; attempt < PINGS; attempt++) {
    const pause = sleep(PING_MS / 4);
    try {
      await callPeer(node, "ping", [], PING_MS);
      return true;
    } catch {
      await pause;
    }
  }
  return false;
}

export function dialRoom(node: NodeRecord, room: string): WebSocket {
  return new WebSocket(`${node.url}/cluster/rooms/${room}/socket`, {
    headers: credentials(node),
    handshakeTimeout: CALL_TIMEOUT_MS,
    perMessageDeflate: false,
  });
}
