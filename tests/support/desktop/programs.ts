import { type ChildProcess, execFile, type StdioOptions, spawn } from "node:child_process";
import { once } from "node:events";
import { promisify } from "node:util";

/** Runs programs in one environment, and ends them. */
export class Programs {
  readonly #running: ChildProcess[] = [];

  constructor(readonly env: NodeJS.ProcessEnv) {}

  /** Starts a program that runs until `stop`. */
  start(program: string, args: string[], stdio: StdioOptions = "ignore"): ChildProcess {
    const child = spawn(program, args, { env: this.env, stdio });
    this.#running.unshift(child);
    return child;
  }

  /** Runs a program to its end, and gives what it printed. */
  async run(program: string, ...args: (string | number)[]): Promise<Buffer> {
    const options = { env: this.env, encoding: "buffer", maxBuffer: 2 ** 26 } as const;
    return (await promisify(execFile)(program, args.map(String), options)).stdout;
  }

  /** Ends the latest first. */
  async stop(): Promise<void> {
    for (const child of this.#running.splice(0)) {
      if (!child.pid || child.exitCode !== null || child.signalCode !== null) continue;
      child.kill();
      await once(child, "exit");
    }
  }
}
