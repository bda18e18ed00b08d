// The game thread's end of the bridge to the host thread.
//
// A game blocks, so its thread never runs promises, timers or socket callbacks. Whatever must go on meanwhile lives
// on the host thread. The game calls it synchronously, and hears from it by mail, which it collects when it chooses.
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { builtFile } from "../paths.js";
import type { HostSetup, Mail, MailTopic, Reply, Request } from "./envelopes.js";
import { createSignals, Signal } from "./signals.js";

type Blocking<Service> = {
  [Name in keyof Service]: Service[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Awaited<Result>
    : never;
};
type OneWay<Service> = {
  [Name in keyof Service]: Service[Name] extends (...args: infer Args) => unknown ? (...args: Args) => void : never;
};

/** A module that runs on the host thread. Requests to one service start in the order they were made. */
export interface HostService<Service> {
  /** Runs a function and blocks until it settles. Its error is thrown here. */
  readonly call: Blocking<Service>;
  /** Runs a function without waiting. An error in it fails the host thread. */
  readonly send: OneWay<Service>;
}

export const signals: Int32Array = createSignals();
const mailHandlers = new Map<string, (payload: never) => void>();
let ports: { calls: MessagePort; mail: MessagePort } | undefined;

function startHost(): NonNullable<typeof ports> {
  const [calls, mail] = [new MessageChannel(), new MessageChannel()];
  const setup: HostSetup = { signals, calls: calls.port2, mail: mail.port2 };
  const worker = new Worker(builtFile("server/threads/host-main.js"), {
    workerData: setup,
    transferList: [setup.calls, setup.mail],
    execArgv: [],
  });
  // The process ends when the game does, whatever the host thread is doing.
  worker.unref();
  return { calls: calls.port1, mail: mail.port1 };
}

function post(request: Request): MessagePort {
  ports ??= startHost();
  ports.calls.postMessage(request);
  return ports.calls;
}

/** Blocks while a signal still has the value `seen`, for at most `timeoutMs`. */
export function waitForSignal(signal: number, seen: number, timeoutMs: number): void {
  if (signals[Signal.hostFailed]) throw new Error("blitcast's host thread failed; its error is on standard error");
  Atomics.store(signals, Signal.asleep, 1);
  Atomics.wait(signals, signal, seen, timeoutMs);
  signals[Signal.heartbeat]++;
  Atomics.store(signals, Signal.asleep, 0);
}

function awaitReply(port: MessagePort): unknown {
  for (;;) {
    const seen = Atomics.load(signals, Signal.replies);
    const reply = receiveMessageOnPort(port)?.message as Reply | undefined;
    if (reply && "error" in reply) throw reply.error;
    if (reply) return reply.value;
    waitForSignal(Signal.replies, seen, Number.POSITIVE_INFINITY);
  }
}

/**
 * Names a module below `server/` whose exported functions run on the host thread, such as "media/mixer-service".
 * The thread starts, and the module loads, on first use.
 */
export function hostService<Service>(service: string): HostService<Service> {
  const functions = (wantsReply: boolean): unknown =>
    new Proxy(
      {},
      {
        get:
          (_, method: string) =>
          (...args: unknown[]) => {
            const port = post({ service, method, args, wantsReply });
            return wantsReply ? awaitReply(port) : undefined;
          },
      },
    );
  return { call: functions(true) as Blocking<Service>, send: functions(false) as OneWay<Service> };
}

/** Sets the one handler of a topic. It runs inside `collectMail`; mail with no handler is dropped. */
export function onMail<Payload>(topic: MailTopic<Payload>, handler: (payload: Payload) => void): void {
  mailHandlers.set(topic.name, handler);
}

/** Hands all waiting mail to its handlers, in order. With none waiting it costs two memory reads. */
export function collectMail(): void {
  while (ports && Atomics.load(signals, Signal.mailPosted) !== signals[Signal.mailRead]) {
    const [topic, payload] = (receiveMessageOnPort(ports.mail) as { message: Mail }).message;
    Atomics.add(signals, Signal.mailRead, 1);
    mailHandlers.get(topic)?.(payload as never);
  }
}
