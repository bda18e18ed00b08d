import fc from "fast-check";
import { expect, test } from "vitest";
import { type FromViewer, MalformedMessage, packMessage } from "../../../protocol/messages/index.js";
import { readMessage } from "../../../server/gateway/viewers/read-message.js";

const FUZZ = { seed: 20_261, numRuns: 1500 };
const VALID: FromViewer[] = [
  { type: "hello", version: 1, seat: "Ç".repeat(200) },
  { type: "hello", version: 1, seat: undefined },
  { type: "ping", at: 1234.5 },
  { type: "drawn" },
  { type: "answerControl", viewer: 0xd4d5, grant: true },
  { type: "media", state: "muted" },
  { type: "input", event: { kind: "key", down: true, key: 97, text: "Ԁ", locks: 0 } },
  { type: "input", event: { kind: "pad", pad: 0, name: "x", axes: [-44, -60], buttons: [true], hat: [0, -1] } },
];
const pack = (value: unknown) => Buffer.from(packMessage(value as FromViewer));

/** Bytes are either refused, or give a message that is valid in its own right. Neither upsets the next read. */
function expectSafe(bytes: Uint8Array): void {
  let message: FromViewer | undefined;
  try {
    message = readMessage(Buffer.from(bytes));
  } catch (error) {
    expect(error).toBeInstanceOf(MalformedMessage);
  }
  if (message) expect(readMessage(pack(message)).type).toBe(message.type);
  expect(readMessage(pack(VALID[2]))).toEqual(VALID[2]);
}

test("valid messages are read back, also those whose text and numbers look like extensions", () => {
  expect(VALID.map((message) => readMessage(pack(message)))).toEqual(VALID);
});

test("random bytes are safe to read", () => {
  fc.assert(fc.property(fc.uint8Array({ maxLength: 64 }), expectSafe), FUZZ);
});

test("valid messages with bytes changed, added or cut are safe to read", () => {
  const edit = fc.tuple(fc.nat(80), fc.nat(2), fc.uint8Array({ maxLength: 3 }));
  fc.assert(
    fc.property(fc.constantFrom(...VALID), fc.array(edit, { minLength: 1, maxLength: 3 }), (message, edits) => {
      const bytes = [...pack(message)];
      for (const [at, cut, added] of edits) bytes.splice(at % bytes.length, cut, ...added);
      expectSafe(Uint8Array.from(bytes));
    }),
    FUZZ,
  );
});

test("valid messages with any value in a field are safe to read", () => {
  const anything = fc.anything({ withBigInt: false, withDate: true, withTypedArray: true, withMap: true, maxDepth: 2 });
  fc.assert(
    fc.property(fc.constantFrom(...VALID), fc.nat(), anything, (message, index, value) => {
      const copy = structuredClone(message);
      const target = "event" in copy ? copy.event : copy;
      const fields = Object.keys(target);
      Object.assign(target, { [fields[index % fields.length]]: value });
      expectSafe(pack(copy));
    }),
    FUZZ,
  );
});

test("fields that the protocol does not have never get through", () => {
  expect(readMessage(pack({ type: "input", viewer: 1, event: { kind: "quit", more: 1 } }))).toEqual({
    type: "input",
    event: { kind: "quit" },
  });
});

test.each([
  ["a record that would be a valid ping", "d4724092a474797065a26174a470696e6701"],
  ["a timestamp in a spare field", "82a474797065a5647261776ea178d6ff00000000"],
  ["an array that claims four billion items", "ddffffffff"],
  ["a string that claims four billion bytes", "dbffffffff"],
  ["arrays nested to the size limit", "91".repeat(4096)],
  ["two messages in one", "81a474797065a5647261776e".repeat(2)],
  ["nothing", ""],
])("%s is malformed", (_, hex) => {
  expect(() => readMessage(Buffer.from(hex, "hex"))).toThrow(MalformedMessage);
});
