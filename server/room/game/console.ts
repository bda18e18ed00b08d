// A room's standard output and error. Node's own would queue without bound, because a blocking game never drains them.
import { writeSync } from "node:fs";
import { Writable } from "node:stream";
import { ConsoleBudget } from "../console-budget.js";

function boundedStream(fd: number): Writable {
  const budget = new ConsoleBudget();
  const stream = new Writable({
    decodeStrings: false,
    write(chunk: string | Buffer, _encoding, done) {
      try {
        const text = budget.admit(chunk.toString());
        if (text) writeSync(fd, text);
      } catch {
        // The gateway is gone. That must not stop a game from saving.
      }
      done();
    },
  });
  return Object.assign(stream, { fd });
}

/** Makes console output synchronous, and drops a flood here, before it costs the gateway anything. */
export function boundConsole(): void {
  Object.defineProperties(process, { stdout: { value: boundedStream(1) }, stderr: { value: boundedStream(2) } });
}
