import { once } from "node:events";
import { PassThrough } from "node:stream";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readMessages, writeMessage } from "../../../server/room/link.js";
import { attachUplink, onCommand } from "../../../server/stream/host/uplink.js";

test("messages arrive whole and in order, however the stream is cut", async () => {
  const message = fc.record({ text: fc.string({ unit: "binary" }), bytes: fc.uint8Array({ maxLength: 500 }) });
  const cuts = fc.array(fc.integer({ min: 1, max: 300 }), { minLength: 1 });
  const property = fc.asyncProperty(fc.array(message, { minLength: 1 }), cuts, async (sent, sizes) => {
    const [from, to, received] = [new PassThrough(), new PassThrough(), []];
    for (const each of sent) writeMessage(from, each);
    const stream = Buffer.concat(await from.end().toArray());
    readMessages(to, (each) => received.push(each));
    for (let at = 0, i = 0; at < stream.length; at += sizes[i++ % sizes.length]) {
      to.write(stream.subarray(at, at + sizes[i % sizes.length]));
    }
    await once(to.end(), "end");
    expect(received).toEqual(sent);
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});

test("bytes that are no message fail the socket and not the process", async () => {
  const socket = new PassThrough();
  readMessages(socket, () => {});
  socket.write(Uint8Array.of(3, 0, 0, 0, 1, 2, 3));
  expect((await once(socket, "error"))[0].message).toBe("unreadable message on the link");
});

test("the newest commands wait for a handler that loads late", () => {
  const deliver = attachUplink(() => {});
  for (let viewer = 0; viewer < 1000; viewer++) deliver({ type: "release", viewer });
  const heard = [];
  onCommand("release", ({ viewer }) => heard.push(viewer));
  deliver({ type: "release", viewer: 1000 });
  expect(heard).toEqual(Array.from({ length: 257 }, (_, i) => 744 + i));
});
