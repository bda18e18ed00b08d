// Entry of a room's process. It gets ready as a warm spare, then waits to be given a game.
import { hostService } from "../threads/bridge.js";
import { showLife, sleepUntil } from "../threads/scheduler.js";
import { boundConsole } from "./console.js";
import type { RoomLimits } from "./control-messages.js";
import type { StreamOptions } from "./game-hooks.js";
import { afterExit, executeGame } from "./loader/execute.js";

const { limits, stream }: { limits: RoomLimits; stream: StreamOptions } = JSON.parse(process.argv[2]);
const host = hostService<typeof import("./host.js")>("room/host");

boundConsole();
// The host thread starts on one core while the API loads on another.
host.send.preload();
const [{ connectStreams, flushStreams }] = await Promise.all([import("./game-hooks.js"), import("../index.js")]);
host.call.connect(limits);
connectStreams(stream);
const bundle = host.call.awaitGame();

// A game that awaits leaves the event loop free to run this, so it does not count as hung.
setInterval(showLife, limits.hangMs / 10).unref();

afterExit(() => {
  // A rest tells the streams that the last frame is finished.
  sleepUntil(0);
  flushStreams();
  host.call.finish();
});
executeGame(bundle, (problem) => host.call.announce({ reason: "crashed", ...problem }));
