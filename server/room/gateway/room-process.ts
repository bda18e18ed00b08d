// One room's process, as its supervisor in the gateway sees it: from warm spare to its ending.

import { type ChildProcess, spawn } from "node:child_process";
import type { Socket } from "node:net";
import { builtFile } from "../../paths.js";
import { killGroup } from "../../process-group.js";
import type { Cell } from "../../sandbox/cell.js";
import type { RoomOutput } from "../../stream/room-messages.js";
import { ALLOCATOR_ENV } from "../allocator.js";
import type { StreamOptions } from "../control-messages.js";
import {
  type Ending,
  ending,
  type FromRoom,
  hungEnding,
  memoryEnding,
  type Pulse,
  type RoomLimits,
  type ToRoom,
} from "../control-messages.js";
import { LINK_FD, readMessages, writeMessage } from "../link.js";
import { readConsole } from "./console-reader.js";
import { CpuShare, type Spending } from "./cpu-share.js";
import { readUntrusted } from "./untrusted-link.js";

export interface ProcessEvents {
  output(output: RoomOutput): void;
  /** A line that the game printed. A flood is dropped, with a line that says so. */
  log(line: string, stream: "stdout" | "stderr"): void;
  /** What the room has cost, about once a second. */
  spent?(spending: Spending): void;
  /** Comes exactly once, after the last output, when the process and its children are gone. */
  ended(ending: Ending): void;
}

/** Commands are dropped while the room has left this many bytes unread. Only a frozen process gets that far. */
const MAX_UNREAD_BYTES = 2 ** 20;
/** Seconds beyond the hang limit that a whole process may be silent, so that its own watchdog speaks first. */
const SILENCE_SLACK_S = 3;
/** Further seconds before its first word: when a class starts its rooms together, Node is slow to start. */
const START_SLACK_S = 60;
/** How long to wait for the pipes of a dead process, which a child that left its group can hold open for ever. */
const PIPES_CLOSE_MS = 1000;

/** Many rooms share a machine, so each trades a little speed for memory. */
function nodeFlags({ memoryBytes }: RoomLimits): string[] {
  return [
    // V8 then collects harder before the watchdog would step in.
    `--max-old-space-size=${Math.ceil(memoryBytes / 2 ** 20)}`,
    // MB. A frame's garbage dies young; left to grow, the young generation takes up to 48 MB on each thread.
    "--max-semi-space-size=2",
    // Collections this small cost more to share out than to do.
    "--single-threaded-gc",
    // Each compiler thread keeps the memory of its largest job.
    "--v8-pool-size=1",
  ];
}

function spawnPlain(args: readonly string[], env: NodeJS.ProcessEnv): ChildProcess {
  return spawn(process.execPath, args, {
    env,
    // On Windows, a read that waits on a plain pipe holds up every write to it.
    stdio: ["ignore", "pipe", "pipe", "overlapped"],
    // In a group of its own, Ctrl-C at the terminal does not reach it before it has been asked to quit.
    detached: true,
    windowsHide: true,
  });
}

export class RoomProcess {
  /** Settles after the `ended` event. */
  readonly gone: Promise<void>;
  /** The sandbox around the process, if there is one. */
  readonly cell: Cell | undefined;
  readonly #child: ChildProcess;
  readonly #share: CpuShare;
  readonly #link: Socket | undefined;
  readonly #limits: RoomLimits;
  readonly #timers: NodeJS.Timeout[] = [];
  readonly #exit = new AbortController();
  readonly #cleanUps: Array<() => Promise<void>> = [];
  #events: ProcessEvents | undefined;
  /** The first reason given wins: a game that is told to quit and then crashes was still told to quit. */
  #ending: Ending | undefined;
  #silentSeconds = -START_SLACK_S;
  #lastCall: NodeJS.Timeout | undefined;
  #exited = false;

  constructor(limits: RoomLimits, stream: StreamOptions, env: NodeJS.ProcessEnv, cell?: Cell) {
    this.cell = cell;
    this.#limits = limits;
    const args = [...nodeFlags(limits), builtFile("server/room/game/main.js"), JSON.stringify({ limits, stream })];
    this.#child = (cell ? cell.spawn : spawnPlain)(args, { ...ALLOCATOR_ENV, ...env });
    this.#share = new CpuShare(this.#child.pid);
    // There are no pipes if the machine is out of descriptors; an "error" event follows.
    this.#link = this.#child.stdio?.[LINK_FD] as Socket | undefined;
    this.#link?.on("error", () => {});
    this.gone = this.#awaitExit().then(async (how) => {
      for (const timer of [...this.#timers, this.#lastCall]) clearTimeout(timer);
      for (const pipe of this.#child.stdio ?? []) pipe?.destroy();
      this.#exit.abort();
      for (const cleanUp of this.#cleanUps) await cleanUp();
      this.#events?.ended(this.#ending ?? how);
    });
  }

  /** False once the process has exited or been told to. */
  get usable(): boolean {
    return !this.#exited && !this.#ending;
  }

  /** Aborts when the process and its children are gone. */
  get signal(): AbortSignal {
    return this.#exit.signal;
  }

  /** Runs `cleanUp` when the process is gone, before earlier ones and the `ended` event. It must not reject. */
  afterExit(cleanUp: () => Promise<void>): void {
    this.#cleanUps.unshift(cleanUp);
  }

  /** Starts listening. What the process said as a spare has waited in the pipes. */
  attach(events: ProcessEvents): void {
    this.#events = events;
    const { stdout, stderr } = this.#child;
    if (!this.#link || !stdout || !stderr) return;
    const receive = (message: FromRoom): void => this.#receive(message);
    if (this.cell) readUntrusted(this.#link, this.#limits, receive, (why) => this.kill(why));
    else readMessages(this.#link, receive);
    readConsole(stdout, (line) => events.log(line, "stdout"));
    readConsole(stderr, (line) => {
      // V8's last words, when the heap alone reaches the limit.
      if (/^FATAL ERROR: .*out of memory$/.test(line)) this.#ending ??= memoryEnding(this.#limits);
      events.log(line, "stderr");
    });
    // The room watches its game; this watches the room.
    const look = (): void => {
      if (++this.#silentSeconds > this.#limits.hangMs / 1000 + SILENCE_SLACK_S) this.kill(hungEnding(this.#limits));
    };
    this.#timers.push(setInterval(look, 1000));
  }

  send(message: ToRoom): void {
    if (this.#link?.writable && this.#link.writableLength < MAX_UNREAD_BYTES) writeMessage(this.#link, message);
  }

  /** Sends QUIT, and kills the process if it has not exited in time. */
  quit(why: Ending): void {
    if (!this.usable) return;
    this.#ending = why;
    this.send({ type: "quit" });
    this.#timers.push(setTimeout(() => this.kill(why), this.#limits.quitMs));
  }

  kill(why: Ending): void {
    if (this.#exited) return;
    this.#ending ??= why;
    if (this.#child.pid) killGroup(this.#child.pid);
  }

  #receive(message: FromRoom): void {
    if (message.type === "pulse") this.#silentSeconds = 0;
    if (message.type === "ending") this.#ends(message.ending);
    else if (message.type === "pulse") this.#pulsed(message);
    else this.#events?.output(message);
  }

  #pulsed(pulse: Pulse): void {
    // What a sandboxed room costs is measured from outside.
    const spending = this.#share.review(this.cell?.usage ?? pulse, pulse.racing);
    if (spending) this.#events?.spent?.(spending);
  }

  #ends(told: Ending): void {
    this.#ending = this.#ending ? { ...this.#ending, trace: this.#ending.trace || told.trace } : told;
    // A game that threw exits by itself, after its `register_quit` callbacks.
    if (told.reason === "crashed") this.#lastCall ??= setTimeout(() => this.kill(told), this.#limits.quitMs);
    else this.kill(told);
  }

  #awaitExit(): Promise<Ending> {
    return new Promise((resolve) => {
      this.#child.on("error", (error) => {
        this.#exited = true;
        resolve(ending("crashed", "The server could not start the game.", error.message));
      });
      this.#child.on("exit", (status, signal) => {
        this.#exited = true;
        if (this.#child.pid) killGroup(this.#child.pid);
        const cause = signal ? `was ended by ${signal}` : `exited with status ${status}`;
        const how = status === 0 ? ending("finished", "") : ending("crashed", `The game ${cause}.`);
        this.#child.on("close", () => resolve(how));
        this.#timers.push(setTimeout(resolve, PIPES_CLOSE_MS, how));
      });
    });
  }
}
