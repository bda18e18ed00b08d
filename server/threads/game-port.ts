// The host thread's end of the bridge to the game thread.
import { workerData } from "node:worker_threads";
import type { HostSetup, Mail, MailTopic } from "./envelopes.js";
import { Signal } from "./signals.js";

export const setup = workerData as HostSetup;

/** Counts up a signal and wakes the game if it waits on it. */
export function ring(signal: number): void {
  Atomics.add(setup.signals, signal, 1);
  Atomics.notify(setup.signals, signal);
}

/** Queues mail for the game thread, and wakes it if it waits for an event. */
export function postMail<Payload>(topic: MailTopic<Payload>, payload: Payload): void {
  setup.mail.postMessage([topic.name, payload] satisfies Mail);
  ring(Signal.mailPosted);
}

/** How much mail the game has not collected. Senders use it to bound what a game that never pumps piles up. */
export function unreadMail(): number {
  return (Atomics.load(setup.signals, Signal.mailPosted) - Atomics.load(setup.signals, Signal.mailRead)) | 0;
}
