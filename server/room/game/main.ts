// Entry of a room's process. It gets ready as a warm spare, then waits to be given a game.

import { afterExit, executeGame } from "../../games/execute.js";
import { hostService } from "../../threads/bridge.js";
import { showLife, sleepUntil } from "../../threads/scheduler.js";
import type { RoomLimits, StreamOptions } from "../control-messages.js";
import { boundConsole } from "./console.js";

const { limits, stream }: { limits: RoomLimits; stream: StreamOptions } = JSON.parse(process.argv[2]);
const host = hostService<typeof import("../host/room-service.js")>("room/host/room-service");

boundConsole();
// The host thread starts on one core while the API loads on another.
host.send.preload();
const [{ connectStreams, flushStreams }] = await Promise.all([import("./streams.js"), import("../../index.js")]);
host.call.connect(limits);
connectStreams(stream);
const program = host.call.awaitGame();

// A game that awaits leaves the event loop free to run this, so it does not count as hung.
setInterval(showLife, limits.hangMs / 10).unref();

afterExit(() => {
  // A rest tells the streams that the last frame is finished.
  sleepUntil(0);
  flushStreams();
  host.call.finish();
});
await executeGame(program, {
  failed: (problem) => host.call.announce({ reason: "crashed", ...problem }),
  located: host.send.located,
});
