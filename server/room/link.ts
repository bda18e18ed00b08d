// Messages over a byte stream: each is a 32-bit little-endian length, a tag, and then one of two forms.
// An exact frame, which is nearly every message, is its serial and its bytes. Any other is the length of a JSON text,
// that text, and the byte arrays that it stands in for. A room loads no library for this. Nor can a hostile one make
// the reader build more than it sent, as it could with node:v8, where ten bytes ask for an array of 200 MB.
import type { Duplex } from "node:stream";
import type { RoomOutput } from "../stream/room-messages.js";

/** The descriptor at which a game's process finds its end of the link. */
export const LINK_FD = 3;

/** The most that a reader takes: of one message, and of its text. */
export interface LinkLimits {
  readonly messageBytes: number;
  readonly textBytes: number;
}

const UNLIMITED: LinkLimits = { messageBytes: Number.POSITIVE_INFINITY, textBytes: Number.POSITIVE_INFINITY };
const HEADER_BYTES = 4;
const FRAME_TAG = 1;
const FRAME_AT = 9;
const TEXT_TAG = 2;
const TEXT_AT = 5;

function packFrame(serial: number, frame: Uint8Array): Buffer {
  const bytes = Buffer.allocUnsafe(HEADER_BYTES + FRAME_AT + frame.length);
  bytes.writeUInt32LE(FRAME_AT + frame.length);
  bytes[HEADER_BYTES] = FRAME_TAG;
  bytes.writeDoubleLE(serial, HEADER_BYTES + 1);
  bytes.set(frame, HEADER_BYTES + FRAME_AT);
  return bytes;
}

function packText(message: unknown): Buffer {
  const arrays: Uint8Array[] = [];
  // A replacer would come too late: by then a Buffer's `toJSON` has spelt out every byte.
  const withoutArrays = (value: unknown): unknown => {
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.map(withoutArrays);
    if (value instanceof Uint8Array) return { $bytes: arrays[arrays.push(value) - 1].length };
    return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, withoutArrays(member)]));
  };
  const text = Buffer.from(JSON.stringify(withoutArrays(message)));
  const bytes = Buffer.concat([Buffer.alloc(HEADER_BYTES + TEXT_AT), text, ...arrays]);
  bytes.writeUInt32LE(bytes.length - HEADER_BYTES);
  bytes[HEADER_BYTES] = TEXT_TAG;
  bytes.writeUInt32LE(text.length, HEADER_BYTES + 1);
  return bytes;
}

function unpack(bytes: Buffer, { textBytes }: LinkLimits): unknown {
  let at = 0;
  const take = (length: number): Uint8Array => {
    if (!Number.isInteger(length) || length < 0 || at + length > bytes.length) throw new Error("it is cut short");
    at += length;
    return new Uint8Array(bytes.buffer, bytes.byteOffset + at - length, length);
  };
  if (bytes[0] === FRAME_TAG) {
    take(FRAME_AT);
    const frame = take(bytes.length - FRAME_AT);
    const output = {
      kind: "frame",
      serial: bytes.readDoubleLE(1),
      frames: [frame],
      covers: null,
      revives: [],
    } as const;
    return { type: "picture", output } satisfies RoomOutput;
  }
  if (bytes[0] !== TEXT_TAG) throw new Error("its tag is unknown");
  const length = bytes.readUInt32LE(1);
  if (length > textBytes) throw new Error("its text is too long");
  take(TEXT_AT + length);
  return JSON.parse(bytes.toString("utf8", TEXT_AT, at), (_, value) =>
    value?.$bytes === undefined ? value : take(value.$bytes),
  );
}

function packMessage(message: unknown): Buffer {
  const { output } = (message ?? {}) as Partial<Extract<RoomOutput, { type: "picture" }>>;
  const isShort =
    output?.kind === "frame" && output.frames.length === 1 && !output.covers && output.revives.length === 0;
  return isShort ? packFrame(output.serial, output.frames[0]) : packText(message);
}

export function writeMessage(socket: Duplex, message: unknown): void {
  socket.write(packMessage(message));
}

/** Resolves once all that was written has left this process: to true, or to false if the other end is gone. */
export function drained(socket: Duplex): Promise<boolean> {
  return new Promise((resolve) => (socket.writable ? socket.write("", (error) => resolve(!error)) : resolve(false)));
}

/** Hands each whole message to `receive`. Bytes that are no message destroy the socket with an error. */
export function readMessages<Message>(socket: Duplex, receive: (message: Message) => void, limits = UNLIMITED): void {
  // Chunks are joined only once they hold the next header or message, so a large message is copied once.
  let chunks: Buffer[] = [];
  let held = 0;
  let needed = HEADER_BYTES;

  socket.on("data", (chunk: Buffer) => {
    chunks.push(chunk);
    held += chunk.length;
    if (held < needed) return;
    let bytes = chunks.length === 1 ? chunk : Buffer.concat(chunks, held);
    for (;;) {
      needed = HEADER_BYTES + (bytes.length < HEADER_BYTES ? 0 : bytes.readUInt32LE());
      let message: Message;
      try {
        if (needed > limits.messageBytes) throw new Error("it is too long");
        if (bytes.length < needed) break;
        message = unpack(bytes.subarray(HEADER_BYTES, needed), limits) as Message;
      } catch (cause) {
        socket.destroy(new Error("unreadable message on the link", { cause }));
        return;
      }
      bytes = bytes.subarray(needed);
      receive(message);
      if (socket.destroyed) return;
    }
    chunks = bytes.length > 0 ? [bytes] : [];
    held = bytes.length;
  });
}
