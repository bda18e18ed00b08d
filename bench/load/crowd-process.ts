// Spectators in a process of their own, so that their work does not delay the player whose latency is measured.
// Each is a real WebSocket that acknowledges pictures. They do not decode: that is a browser's cost.
import { once } from "node:events";
import { WebSocket } from "ws";
import { packMessage, parseToViewer, type ToViewer } from "../../protocol/messages/index.js";
import { Feature } from "../../protocol/messages/picture.js";
import { PROTOCOL_VERSION } from "../../protocol/messages/session.js";

export type CrowdOrder = { readonly join: string; readonly count: number } | { readonly count?: undefined };
/** For each spectator, the pictures that it got since the last order. */
export type CrowdReport = number[];

const DRAWN = packMessage({ type: "drawn" });
const pictures: CrowdReport = [];
/** Viewers in step get the same bytes, so one parse serves them all. */
let last: { bytes: Buffer; message: ToViewer } | undefined;

async function spectate(url: string): Promise<void> {
  const index = pictures.push(0) - 1;
  // A mask of zeros is as valid to the server as any, and spares this side the masking.
  const socket = new WebSocket(url, { perMessageDeflate: false, generateMask: (mask) => mask.fill(0) });
  socket.on("message", (bytes: Buffer) => {
    if (!last?.bytes.equals(bytes)) last = { bytes, message: parseToViewer(bytes) };
    if (last.message.type === "part") socket.send(DRAWN);
    if (last.message.type !== "picture") return;
    pictures[index]++;
    if (last.message.ack) socket.send(DRAWN);
  });
  await once(socket, "open");
  socket.send(packMessage({ type: "hello", version: PROTOCOL_VERSION, features: [Feature.progressive] }));
}

process.on("message", async (order: CrowdOrder) => {
  if (order.count) await Promise.all(Array.from({ length: order.count }, () => spectate(order.join)));
  process.send?.(pictures);
  pictures.fill(0);
});
process.on("disconnect", () => process.exit());
