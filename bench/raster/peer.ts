import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { HEADLESS, PYTHON, pythonCommand, type Side } from "../support/python.js";

/** A Python process with pygame, which runs and times what it is sent. */
export class Peer {
  readonly #process;
  readonly #answers;

  constructor(side: Side = "pygame") {
    const [program, ...args] = pythonCommand(side, fileURLToPath(new URL("peer.py", import.meta.url)));
    this.#process = spawn(program, args, { env: HEADLESS, stdio: ["pipe", "pipe", "inherit"] });
    this.#answers = createInterface(this.#process.stdout)[Symbol.asyncIterator]();
    // A failure shows as a missing answer.
    this.#process.on("error", () => {}).stdin.on("error", () => {});
  }

  /** Runs code, and gives pygame's name and version. */
  setup(code: string): Promise<string> {
    return this.#ask({ setup: code });
  }

  /** The CPU seconds that `count` runs of a statement take. */
  time(statement: string, count: number): Promise<number> {
    return this.#ask({ time: statement, count });
  }

  close(): void {
    this.#process.stdin.end();
  }

  async #ask<Answer>(request: object): Promise<Answer> {
    this.#process.stdin.write(`${JSON.stringify(request)}\n`);
    const { value, done } = await this.#answers.next();
    if (done) throw new Error(`${PYTHON} stopped. It needs pygame and numpy: apt install python3-pygame python3-numpy`);
    return JSON.parse(value);
  }
}
