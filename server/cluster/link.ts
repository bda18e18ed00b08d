// What nodes say to each other. They have shown a key and run this same code, so it is typed but not validated.
import { Packr } from "msgpackr";
import type { WebSocket } from "ws";
import type { CloseCode } from "../../protocol/close-codes.js";
import type { Problem } from "../../protocol/http.js";
import type { Context } from "../gateway/context.js";
import { keepAlive } from "../gateway/heartbeat.js";
import type { NodeService } from "../gateway/rooms/service.js";
import type { Announcement, RoomRequest, Told } from "../gateway/rooms/venue.js";
import type { PictureOutput, PictureRequest } from "../stream/picture-link.js";

/** From a gateway up to the node that runs a room. The gateway numbers its guests. */
export type LinkRequest =
  | { readonly type: "join"; readonly guest: number; readonly seat: string | undefined }
  | { readonly type: "request"; readonly guest: number; readonly message: RoomRequest }
  | { readonly type: "leave"; readonly guest: number }
  | { readonly type: "picture"; readonly request: PictureRequest };

export type LinkOutput =
  | {
      readonly type: "admit";
      readonly guest: number;
      readonly welcome: Told<"welcome">;
      readonly audience: Told<"audience">;
    }
  | { readonly type: "tell"; readonly guest: number; readonly message: Told<"invitation" | "ended"> }
  | { readonly type: "dismiss"; readonly guest: number; readonly code: CloseCode; readonly reason: string }
  | { readonly type: "announce"; readonly message: Announcement }
  | { readonly type: "picture"; readonly output: PictureOutput };

/** What a node does for the others over HTTP. */
export interface PeerService extends NodeService {
  ping(): Promise<void>;
}
export type Call = { readonly method: keyof PeerService; readonly args: unknown[] };
export type Answer = { readonly result: unknown } | { readonly problem: Problem };

export const CALL_TYPE = "application/msgpack";
export const wire = new Packr({ useRecords: false });

/** A frozen node is noticed after three of these, which leaves time to check on it and tell its viewers in 10 s. */
const LINK_HEARTBEAT_MS = 1500;

/** Reads a link until it closes, and gives the function that writes to it. A link that backs up is cut, not queued. */
export function runLink<In, Out>(
  socket: WebSocket,
  context: Context,
  receive: (message: In) => void,
): (message: Out) => void {
  const { log, settings } = context;
  keepAlive(socket, LINK_HEARTBEAT_MS, () => socket.terminate());
  socket.on("message", (bytes: Buffer) => {
    try {
      receive(wire.unpack(bytes));
    } catch (error) {
      log.error({ err: error }, "a message from another node was mishandled");
      socket.terminate();
    }
  });
  return (message) => {
    // A checkpoint can hold a whole cache.
    if (socket.bufferedAmount > (settings.maxQueuedMb + settings.cacheMb) * 2 ** 20) socket.terminate();
    else socket.send(wire.pack(message));
  };
}
