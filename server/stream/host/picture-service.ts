// The picture stream's home on the host thread: joins the broadcaster to the game thread and to the uplink.
import { writeSync } from "node:fs";
import { inspect } from "node:util";
import { Raster } from "../../../protocol/raster/raster.js";
import { rasterModule } from "../../raster-module.js";
import { postMail, unreadMail } from "../../threads/game-port.js";
import { judderMail, SHIFT_INTERVAL_MS } from "../../threads/rhythm.js";
import type { DisplayMode } from "../front-buffer.js";
import { Broadcaster } from "./broadcaster.js";
import type { Fault } from "./encoder.js";
import { isUplinkCongested, onCommand, sendUp } from "./uplink.js";

const STATS_INTERVAL_MS = 1000;
const MAX_UNREAD_MAIL = 16;

let broadcaster: Broadcaster;

function warn(fault: Fault, error: unknown): void {
  const text =
    fault === "plan"
      ? `drawing could not be replayed, so this room now sends pixels only: ${inspect(error)}`
      : `video could not be made, so this room sends JPEG for now: ${(error as Error).message}`;
  writeSync(2, `blitcast: ${text}\n`);
}

export function start(lossy: boolean): void {
  broadcaster = new Broadcaster(
    new Raster(rasterModule()),
    { send: (output) => sendUp({ type: "picture", output }), isCongested: isUplinkCongested, warn },
    lossy,
  );
  onCommand("picture", ({ request }) => broadcaster.request(request));
  onCommand("thumbnail", () => void broadcaster.thumbnail()?.then((jpeg) => sendUp({ type: "thumbnail", jpeg })));
  let shiftedAt = Number.NEGATIVE_INFINITY;
  onCommand("judder", () => {
    // Dropped if the game is not collecting its mail.
    if (performance.now() - shiftedAt < SHIFT_INTERVAL_MS || unreadMail() > MAX_UNREAD_MAIL) return;
    shiftedAt = performance.now();
    postMail(judderMail, null);
  });
  let reported = 0;
  setInterval(() => {
    if (broadcaster.totals.frames !== reported) sendUp({ type: "pictureStats", ...broadcaster.totals });
    reported = broadcaster.totals.frames;
  }, STATS_INTERVAL_MS);
}

export const open = (mode: DisplayMode, plans: SharedArrayBuffer): void => broadcaster.open(mode, plans);
export const planned = (uploads: Uint8Array | null): void => broadcaster.planned(uploads);
export const unplanned = (): void => broadcaster.unplanned();
export const finish = (): Promise<void> => broadcaster.finish();
