import type { MessagePort } from "node:worker_threads";

/** What the host thread is started with. */
export interface HostSetup {
  readonly signals: Int32Array;
  /** Carries requests one way and replies the other. */
  readonly calls: MessagePort;
  readonly mail: MessagePort;
}

/** Asks the host thread to run an exported function of one of its modules. */
export interface Request {
  readonly service: string;
  readonly method: string;
  readonly args: unknown[];
  readonly wantsReply: boolean;
}

export type Reply = { readonly value: unknown } | { readonly error: unknown };

/** Names one kind of mail from the host thread to the game thread, and fixes its type for both. */
export interface MailTopic<Payload> {
  readonly name: string;
  /** Never set: it only carries the type. */
  readonly payload?: Payload;
}

export type Mail = readonly [topic: string, payload: unknown];
