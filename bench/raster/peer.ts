import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

const python = process.env.PYTHON ?? "/usr/bin/python3";

/** A Python process with pygame, which runs and times what it is sent. */
export class Peer {
  readonly #process = spawn(python, [fileURLToPath(new URL("peer.py", import.meta.url))], {
    env: { ...process.env, SDL_VIDEODRIVER: "dummy", PYGAME_HIDE_SUPPORT_PROMPT: "1", PYTHONDONTWRITEBYTECODE: "1" },
    stdio: ["pipe", "pipe", "inherit"],
  });
  readonly #answers = createInterface(this.#process.stdout)[Symbol.asyncIterator]();

  constructor() {
    // A failure shows as a missing answer.
    this.#process.on("error", () => {}).stdin.on("error", () => {});
  }

  /** Runs code, and gives pygame's version. */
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
    if (done) throw new Error(`${python} stopped. It needs pygame and numpy: apt install python3-pygame python3-numpy`);
    return JSON.parse(value);
  }
}
