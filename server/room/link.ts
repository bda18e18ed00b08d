// Messages over a byte stream: each is a 32-bit little-endian length, then the value as node:v8 serializes it.
// Both ends run the same Node, byte arrays pass as they are, and a room loads no library for it. An exact frame, which
// is nearly every message, has a shorter form that costs a fraction to write and read: a tag, its serial, its bytes.
import type { Duplex } from "node:stream";
import { DefaultSerializer, deserialize } from "node:v8";
import type { RoomOutput } from "../stream/room-messages.js";

/** The descriptor at which a game's process finds its end of the link. */
export const LINK_FD = 3;

const HEADER_BYTES = 4;
const EMPTY_HEADER = new Uint8Array(HEADER_BYTES);

/** What node:v8 writes begins with 255. */
const FRAME_TAG = 1;
const FRAME_AT = 9;

function packFrame(serial: number, frame: Uint8Array): Buffer {
  const bytes = Buffer.allocUnsafe(HEADER_BYTES + FRAME_AT + frame.length);
  bytes.writeUInt32LE(FRAME_AT + frame.length);
  bytes[HEADER_BYTES] = FRAME_TAG;
  bytes.writeDoubleLE(serial, HEADER_BYTES + 1);
  bytes.set(frame, HEADER_BYTES + FRAME_AT);
  return bytes;
}

function unpack(bytes: Buffer, start: number, end: number): unknown {
  if (bytes[start] !== FRAME_TAG || end - start < FRAME_AT) return deserialize(bytes.subarray(start, end));
  const frame = new Uint8Array(bytes.buffer, bytes.byteOffset + start + FRAME_AT, end - start - FRAME_AT);
  const output = { kind: "frame", serial: bytes.readDoubleLE(start + 1), frame, overlays: null } as const;
  return { type: "picture", output } satisfies RoomOutput;
}

function packMessage(message: unknown): Buffer {
  const { output } = (message ?? {}) as Partial<Extract<RoomOutput, { type: "picture" }>>;
  if (output?.kind === "frame" && !output.overlays) return packFrame(output.serial, output.frame);
  const serializer = new DefaultSerializer();
  serializer.writeRawBytes(EMPTY_HEADER);
  serializer.writeHeader();
  serializer.writeValue(message);
  const bytes = serializer.releaseBuffer();
  bytes.writeUInt32LE(bytes.length - HEADER_BYTES);
  return bytes;
}

export function writeMessage(socket: Duplex, message: unknown): void {
  socket.write(packMessage(message));
}

/** Resolves once all that was written has left this process: to true, or to false if the other end is gone. */
export function drained(socket: Duplex): Promise<boolean> {
  return new Promise((resolve) => (socket.writable ? socket.write("", (error) => resolve(!error)) : resolve(false)));
}

/** Hands each whole message to `receive`. Bytes that are no message destroy the socket with an error. */
export function readMessages<Message>(socket: Duplex, receive: (message: Message) => void): void {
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
      if (bytes.length < needed) break;
      let message: Message;
      try {
        message = unpack(bytes, HEADER_BYTES, needed) as Message;
      } catch (cause) {
        socket.destroy(new Error("unreadable message on the link", { cause }));
        return;
      }
      bytes = bytes.subarray(needed);
      receive(message);
    }
    chunks = bytes.length > 0 ? [bytes] : [];
    held = bytes.length;
  });
}
