// Entry of the host thread: loads services on first use and runs the game thread's requests.
import { writeSync } from "node:fs";
import { inspect } from "node:util";
import type { Reply, Request } from "./envelopes.js";
import { ring, setup } from "./game-port.js";
import { Signal } from "./signals.js";

type Service = Record<string, (...args: unknown[]) => unknown>;

const loading = new Map<string, Promise<Service>>();
/** A service enters once the requests that waited for it have started, so that no later one overtakes them. */
const loaded = new Map<string, Service>();

async function run({ service, method, args }: Request): Promise<unknown> {
  const module: Promise<Service> = loading.get(service) ?? import(`../${service}.js`);
  loading.set(service, module);
  const functions = loaded.get(service) ?? (await module);
  if (!loaded.has(service)) setImmediate(() => loaded.set(service, functions));
  return functions[method](...args);
}

function reply(answer: Reply): void {
  setup.calls.postMessage(answer);
  ring(Signal.replies);
}

setup.calls.on("message", (request: Request) => {
  const service = loaded.get(request.service);
  if (service && !request.wantsReply) return void service[request.method](...request.args);
  const result = run(request);
  if (!request.wantsReply) return;
  result.then(
    (value) => reply({ value }),
    (error: unknown) => reply({ error }),
  );
});

process.on("uncaughtException", (error) => {
  // A worker's console goes through the main thread, which is blocked.
  writeSync(2, `${inspect(error)}\n`);
  Atomics.store(setup.signals, Signal.hostFailed, 1);
  ring(Signal.replies);
  Atomics.notify(setup.signals, Signal.mailPosted);
});
