// The test's end of the link to a game's process: one order at a time, each with its answer.
import { type ChildProcess, spawn } from "node:child_process";
import type { Socket } from "node:net";
import { builtFile } from "../paths.js";
import { killGroup } from "../process-group.js";
import { LINK_FD, readMessages, writeMessage } from "../room/link.js";
import type { Answer, Order } from "./orders.js";

export class GameProcess {
  readonly #child: ChildProcess;
  readonly #link: Socket;
  /** Settles when the process is gone, with words for how. */
  readonly #gone: Promise<string>;
  #take: ((answer: Answer | Error) => void) | undefined;
  #death: Error | undefined;

  constructor(env: NodeJS.ProcessEnv) {
    this.#child = spawn(process.execPath, [builtFile("server/testing/main.js")], {
      env,
      // On Windows, a read that waits on a plain pipe holds up each write to it.
      stdio: ["ignore", "inherit", "inherit", "overlapped"],
      detached: true,
      windowsHide: true,
    });
    this.#link = this.#child.stdio[LINK_FD] as Socket;
    this.#link.on("error", () => {});
    readMessages<Answer>(this.#link, (answer) => this.#take?.(answer));
    this.#child.on("exit", () => this.#kill());
    this.#gone = new Promise((resolve) => {
      this.#child.on("error", (error) => resolve(error.message));
      this.#child.on("close", (status, signal) => resolve(signal ?? `status ${status}`));
    });
    this.#gone.then((how) => {
      this.#death ??= new Error(`The game's process died (${how}).`);
      this.#take?.(this.#death);
    });
  }

  async ask(order: Order): Promise<Answer> {
    if (this.#death) throw this.#death;
    if (this.#take) throw new Error("The game is still busy with the previous call: is an `await` missing?");
    this.#holdTestOpen(true);
    writeMessage(this.#link, order);
    const answer = await new Promise<Answer | Error>((resolve) => {
      this.#take = resolve;
    });
    this.#take = undefined;
    if (answer instanceof Error) throw answer;
    if (answer.ended) await this.#gone;
    this.#holdTestOpen(false);
    return answer;
  }

  async close(): Promise<void> {
    if (this.#death) return;
    this.#death = new Error("The game has been closed.");
    this.#holdTestOpen(true);
    this.#kill();
    await this.#gone;
  }

  #kill(): void {
    if (this.#child.pid) killGroup(this.#child.pid);
  }

  /** A paused game does not keep a test's process alive, and ends with it. */
  #holdTestOpen(hold: boolean): void {
    for (const handle of [this.#child, this.#link]) handle[hold ? "ref" : "unref"]();
  }
}
