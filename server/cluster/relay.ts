// The room's end of an upstream link: it feeds another gateway's stage, and stands in for that gateway's viewers.
import type { WebSocket } from "ws";
import type { Context } from "../gateway/context.js";
import type { Guest, Venue, Visit } from "../gateway/rooms/venue.js";
import { type LinkOutput, type LinkRequest, runLink } from "./link.js";

export function relayRoom(socket: WebSocket, venue: Venue, context: Context): void {
  const visits = new Map<number, Visit>();
  const send = runLink<LinkRequest, LinkOutput>(socket, context, (message) => {
    if (message.type === "picture") picture?.request(message.request);
    else if (message.type === "join") visits.set(message.guest, venue.join(standIn(message.guest), message.seat));
    else if (message.type === "request") visits.get(message.guest)?.request(message.message);
    else {
      visits.get(message.guest)?.leave();
      visits.delete(message.guest);
    }
  });
  const standIn = (guest: number): Guest => ({
    admit: (welcome, audience) => send({ type: "admit", guest, welcome, audience }),
    tell: (message) => send({ type: "tell", guest, message }),
    dismiss: (code, reason) => send({ type: "dismiss", guest, code, reason }),
  });
  const picture = venue.stage?.picture.addRelay((output) => send({ type: "picture", output }));
  const stopAnnouncing = venue.stage?.addRelay((message) => send({ type: "announce", message }));

  socket.on("error", () => socket.terminate());
  socket.once("close", () => {
    picture?.close();
    stopAnnouncing?.();
    for (const visit of visits.values()) visit.leave();
  });
}
