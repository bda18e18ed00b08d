import { PassThrough } from "node:stream";
import { setImmediate as turn } from "node:timers/promises";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readUntrusted } from "../../../server/room/gateway/untrusted-link.js";
import { writeMessage } from "../../../server/room/link.js";

function linkTo(receive = () => {}) {
  const [socket, received, faults] = [new PassThrough(), [], []];
  const take = (message) => receive(received.push(message));
  readUntrusted(socket, { memoryBytes: 64 << 20 }, take, (why) => faults.push(why));
  return { socket, received, faults };
}

const PULSE = { type: "pulse", cpuSeconds: 1, memoryBytes: 1, racing: false };
const word = (value) => Buffer.from(Uint32Array.of(value).buffer);
const framed = (...parts) => Buffer.concat([word(Buffer.concat(parts).length), ...parts]);
const asText = (json) => framed(Buffer.of(2), word(json.length), Buffer.from(json));

test("what an honest room sends passes, less any field that is not ours", async () => {
  const { socket, received, faults } = linkTo();
  const messages = [
    PULSE,
    { type: "window", caption: "Pong", icon: { width: 1, height: 1, rgba: new Uint8Array(4) }, listens: ["paste"] },
    { type: "audio", opus: Uint8Array.of(1, 2), last: false },
    { type: "thumbnail", jpeg: Uint8Array.of(0xff, 0xd8, 0xff) },
    { type: "ending", ending: { reason: "crashed", detail: "Oops", trace: "\0".repeat(16_400) } },
  ];
  for (const message of messages) writeMessage(socket, { ...message, seat: "mine" });
  await expect.poll(() => received).toEqual(messages);
  expect(faults).toEqual([]);
});

test.each([
  ["a message that only the gateway may send", { type: "welcome", role: "host" }],
  ["nothing", null],
  ["a caption that is no text", { type: "window", caption: 7 }],
  ["a caption that is too long", { type: "window", caption: "x".repeat(257) }],
  ["an icon without its pixels", { type: "window", icon: { width: 8, height: 8, rgba: new Uint8Array(1) } }],
  ["a list without end", { type: "window", listens: Array(1000).fill("a") }],
  ["too much sound", { type: "audio", opus: new Uint8Array(100_000), last: false }],
  ["a thumbnail that is a page", { type: "thumbnail", jpeg: Buffer.from("<html>") }],
  ["the server's own reason", { type: "ending", ending: { reason: "shutdown", detail: "", trace: "" } }],
  ["an endless count", asText('{"type":"pictureStats","frames":1e999,"encodeMs":0}')],
  ["bytes that it does not have", asText('{"type":"audio","opus":{"$bytes":9},"last":true}')],
  ["a length that would fill the gateway", word(2 ** 31)],
  ["a text that is too long", { ...PULSE, padding: "x".repeat(2_000_000) }],
  ["lists within lists", asText("[".repeat(60_000) + "]".repeat(60_000))],
  ["no tag", word(0)],
])("a room that sends %s is ended, and nothing more is read", async (_, message) => {
  const { socket, received, faults } = linkTo();
  if (message instanceof Buffer) socket.write(message);
  else writeMessage(socket, message);
  writeMessage(socket, PULSE);
  await expect.poll(() => faults).toMatchObject([{ reason: "crashed" }]);
  expect(received).toEqual([]);
});

test("a message on which the gateway stumbles ends the room and not the gateway", async () => {
  const { socket, faults } = linkTo(() => {
    throw new Error("stumbled");
  });
  writeMessage(socket, PULSE);
  await expect.poll(() => faults).toMatchObject([{ trace: expect.stringContaining("stumbled") }]);
});

test("random bytes never pass for anything but a frame", async () => {
  const property = fc.asyncProperty(fc.integer({ min: 0, max: 3 }), fc.uint8Array(), async (tag, bytes) => {
    const { socket, received } = linkTo();
    socket.write(framed(Buffer.of(tag), bytes));
    await turn();
    expect(received.filter(({ type }) => type !== "picture")).toEqual([]);
  });
  await fc.assert(property, { seed: 1 });
});

test("a flood of good messages is made to wait", async () => {
  const { socket, received } = linkTo();
  for (let sent = 0; sent < 4000; sent++) writeMessage(socket, PULSE);
  await turn();
  expect(received.length).toBeLessThan(4000);
  await expect.poll(() => received.length).toBe(4000);
});
