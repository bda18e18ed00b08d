// The link of a sandboxed room. Its game can write anything to it, so each message is bounded, checked and paid for.
import type { Socket } from "node:net";
import * as v from "valibot";
import { AudioMessage } from "../../../protocol/messages/audio.js";
import { WindowMessage } from "../../../protocol/messages/window.js";
import { UntrustedOutput } from "../../stream/gateway/output-schema.js";
import { type Ending, ending, type FromRoom, type RoomLimits } from "../control-messages.js";
import { readMessages } from "../link.js";

/** Room for a checkpoint that lists every bitmap. */
const TEXT_BYTES = 2 ** 20;
/** A checkpoint can hold a viewer's whole bitmap cache, which the room has to hold as well. */
const MESSAGE_SHARE_OF_MEMORY = 1 / 4;
/** The part of the gateway's time that reading one room may take, and how much of it at once. */
const TIME_SHARE = 0.2;
const BURST_MS = 250;
/** What passing a message on is taken to cost. Its true cost grows with the audience, which is not the room's fault. */
const MESSAGE_MS = 0.1;

const Amount = v.pipe(v.number(), v.minValue(0), v.maxValue(Number.MAX_SAFE_INTEGER));
const text = (length: number) => v.pipe(v.string(), v.maxLength(length));
const bytes = (length: number) => v.custom<Uint8Array>((it) => it instanceof Uint8Array && it.length <= length);

const Message = v.variant("type", [
  v.object({ type: v.literal("pulse"), cpuSeconds: Amount, memoryBytes: Amount, racing: v.boolean() }),
  v.object({
    type: v.literal("ending"),
    // The other reasons would pass for the server's own word.
    ending: v.object({ reason: v.picklist(["crashed", "hung", "memory"]), detail: text(4096), trace: text(32_768) }),
  }),
  v.object({
    ...WindowMessage.entries,
    listens: v.optional(v.pipe(v.array(text(32)), v.maxLength(32))),
    rumbling: v.pipe(
      WindowMessage.entries.rumbling,
      v.check((pads) => !pads || pads.length <= 512),
    ),
  }),
  v.object({ ...AudioMessage.entries, opus: bytes(8192) }),
  v.object({
    type: v.literal("thumbnail"),
    jpeg: v.pipe(
      bytes(2 ** 19),
      v.check(([first, second]) => first === 0xff && second === 0xd8),
    ),
  }),
  v.object({ type: v.literal("pictureStats"), frames: Amount, encodeMs: Amount }),
  v.object({ type: v.literal("picture"), output: UntrustedOutput }),
]);

/** Like `readMessages`. At the first fault, or error in `receive`, it reads no more and calls `onFault`. */
export function readUntrusted(
  link: Socket,
  { memoryBytes }: RoomLimits,
  receive: (message: FromRoom) => void,
  onFault: (why: Ending) => void,
): void {
  /** The time at which the room will have paid for what it has sent. */
  let paidAt = 0;
  let countedFrom = 0;
  const charge = (): void => {
    const now = performance.now();
    paidAt = Math.max(paidAt, now - BURST_MS / TIME_SHARE) + (now - countedFrom + MESSAGE_MS) / TIME_SHARE;
  };

  link.on("error", ({ cause }) => {
    // An error with no cause is the system's: the room has died.
    const trace = cause instanceof Error && `The room sent a bad message: ${cause.message.slice(0, 200)}`;
    if (trace) onFault(ending("crashed", "The game sent the server something that it cannot use.", trace));
  });
  link.on("data", () => {
    countedFrom = performance.now();
  });
  const check = (raw: unknown): void => {
    try {
      const message = v.parse(Message, raw, { abortEarly: true }) as FromRoom;
      charge();
      receive(message);
      countedFrom = performance.now();
    } catch (cause) {
      link.destroy(new Error("invalid message on the link", { cause }));
    }
  };
  readMessages(link, check, { messageBytes: memoryBytes * MESSAGE_SHARE_OF_MEMORY, textBytes: TEXT_BYTES });
  link.on("data", () => {
    charge();
    const owedMs = paidAt - performance.now();
    if (owedMs <= 0) return;
    link.pause();
    setTimeout(() => link.resume(), owedMs).unref();
  });
}
