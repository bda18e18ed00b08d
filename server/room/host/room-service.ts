// The host thread's part in running a room: it holds the link to the gateway and watches over the game thread.
import { Socket } from "node:net";
import type { Program } from "../../games/loader.js";
import { killGroup } from "../../process-group.js";
import { attachUplink } from "../../stream/host/uplink.js";
import { tendAllocator } from "../allocator.js";
import {
  type Ending,
  type FromRoom,
  type LoadOrder,
  type RoomLimits,
  type ToRoom,
  unloadedEnding,
} from "../control-messages.js";
import { drained, LINK_FD, readMessages, writeMessage } from "../link.js";
import { PROBES } from "./probes.js";
import { takePulse } from "./pulse.js";
import { startWatchdog } from "./watchdog.js";

export { located } from "./probes.js";

/** A game whose gateway is gone has this long to save, for nobody is left to wait for it. */
const ORPHAN_QUIT_MS = 1000;
/** Unsent bytes at which the link counts as congested: a few full pictures. */
const CONGESTED_BYTES = 4 * 2 ** 20;

let link: Socket;
let game: Promise<Program>;

function send(message: FromRoom): void {
  if (link.writable) writeMessage(link, message);
}

function pulse(): void {
  send(takePulse());
  tendAllocator();
}

async function load({ game, python, home }: LoadOrder): Promise<Program> {
  const { prepareGame, stopLoaders } = await import("../../games/prepare.js");
  return { ...(await prepareGame(game, { python }).finally(stopLoaders)), home };
}

async function giveUp(error: Error): Promise<void> {
  announce(unloadedEnding(error));
  await finish();
  process.kill(process.pid, "SIGKILL");
}

/** Calling this loads the module, and that is all. */
export function preload(): void {}

export function connect(limits: RoomLimits): void {
  link = new Socket({ fd: LINK_FD });
  const deliver = attachUplink(send, () => link.writableLength > CONGESTED_BYTES);
  let started = false;
  game = new Promise((start) =>
    readMessages<ToRoom>(link, (message) => {
      if (message.type !== "start" && message.type !== "load") return deliver(message);
      started = true;
      const { language } = message.type === "start" ? message.program : message;
      startWatchdog(limits, PROBES[language], pulse, announce);
      if (message.type === "start") start(message.program);
      else load(message).then(start, giveUp);
    }),
  );
  // An error is followed by "close".
  link.on("error", () => {});
  link.on("close", () => {
    deliver({ type: "quit" });
    setTimeout(killGroup, started ? Math.min(limits.quitMs, ORPHAN_QUIT_MS) : 0, process.pid);
  });
}

export function awaitGame(): Promise<Program> {
  return game;
}

/** Tells the supervisor why the room ends. It kills the process unless the process exits by itself. */
export function announce(ending: Ending): void {
  send({ type: "ending", ending });
}

/** Settles once the gateway has read all output. With no gateway left to do so, it clears up the game's children. */
export async function finish(): Promise<void> {
  if (!(await drained(link))) return killGroup(process.pid);
  // A gateway that writes to a dead process loses what it has not yet read. It closes its end once it has read ours.
  if (!link.destroyed) await new Promise((closed) => link.end().once("close", closed));
}
