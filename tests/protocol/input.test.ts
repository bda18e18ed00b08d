import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { MalformedMessage, packMessage, parseFromViewer, parseToViewer } from "../../protocol/messages/index.js";

const manual = readFileSync(new URL("../../docs/protocol.md", import.meta.url), "utf8");

/** Bytes written as hex, in which "quoted" words stand for MessagePack's short strings. */
function bytes(text) {
  const word = (_, word) => (0xa0 + word.length).toString(16) + Buffer.from(word).toString("hex");
  return Buffer.from(text.replace(/"(.*?)"/g, word).replace(/\s/g, ""), "hex");
}

const key = { kind: "key", down: true, key: 97, text: "a", locks: 0 };
const pad = { kind: "pad", pad: 1, name: "P", axes: [-127, 5], buttons: [true], hat: [0, -1] };

test.each([
  [{ ...key, key: 273, text: "", locks: 8192 }, '85 "kind" "key" "down" c3 "key" cd0111 "text" a0 "locks" cd2000'],
  [{ kind: "text", text: "é" }, '82 "kind" "text" "text" a2c3a9'],
  [{ ...key, scancode: 4 }, '86 "kind" "key" "down" c3 "key" 61 "text" "a" "locks" 00 "scancode" 04'],
  [{ kind: "draft", text: "n", start: 1, length: 0 }, '84 "kind" "draft" "text" "n" "start" 01 "length" 00'],
  [{ kind: "paste", text: "n", first: true, last: false }, '84 "kind" "paste" "text" "n" "first" c3 "last" c2'],
  [
    { kind: "finger", finger: 1, down: true, x: 8192, y: 0, pressure: 5 },
    '86 "kind" "finger" "finger" 01 "down" c3 "x" cd2000 "y" 00 "pressure" 05',
  ],
  [{ kind: "move", x: 1, y: 7, touch: true }, '84 "kind" "move" "x" 01 "y" 07 "touch" c3'],
  [{ kind: "move", x: 200, y: 7 }, '83 "kind" "move" "x" ccc8 "y" 07'],
  [{ kind: "moveBy", x: -3, y: 0 }, '83 "kind" "moveBy" "x" fd "y" 00'],
  [{ kind: "button", down: false, button: 3 }, '83 "kind" "button" "down" c2 "button" 03'],
  [{ kind: "wheel", x: 0, y: -1 }, '83 "kind" "wheel" "x" 00 "y" ff'],
  [pad, '86 "kind" "pad" "pad" 01 "name" "P" "axes" 92 d081 05 "buttons" 91 c3 "hat" 92 00 ff'],
  [{ kind: "unplug", pad: 1 }, '82 "kind" "unplug" "pad" 01'],
  [
    { kind: "focus", mouse: true, keyboard: false, visible: true },
    '84 "kind" "focus" "mouse" c3 "keyboard" c2 "visible" c3',
  ],
  [{ kind: "resize", width: 800, height: 64 }, '83 "kind" "resize" "width" cd0320 "height" 40'],
  [{ kind: "windowed" }, '81 "kind" "windowed"'],
  [{ kind: "restore" }, '81 "kind" "restore"'],
  [{ kind: "quit" }, '81 "kind" "quit"'],
])("input has fixed bytes, and is documented: $kind", (event, hex) => {
  const wire = bytes(`82 "type" "input" "event" ${hex}`);
  expect(Buffer.from(packMessage({ type: "input", event }))).toEqual(wire);
  expect(parseFromViewer(wire)).toEqual({ type: "input", event });
  const row = manual.split("\n").find((line) => line.startsWith(`| \`${event.kind}\` |`));
  for (const field of Object.keys(event).slice(1)) expect(row).toContain(`\`${field}\``);
});

test("a window message with an icon and a cursor has fixed bytes", () => {
  const icon = { width: 1, height: 1, rgba: Buffer.of(1, 2, 3, 4) };
  const cursor = { width: 8, height: 1, hotX: 2, hotY: 0, data: Buffer.of(0x80), mask: Buffer.of(0xc0) };
  const wire = bytes(`83 "type" "window" "icon" 83 "width" 01 "height" 01 "rgba" c404 01020304
    "cursor" 86 "width" 08 "height" 01 "hotX" 02 "hotY" 00 "data" c401 80 "mask" c401 c0`);
  expect(Buffer.from(packMessage({ type: "window", icon, cursor }))).toEqual(wire);
  expect(parseToViewer(wire)).toEqual({ type: "window", icon, cursor });
  expect(() => parseToViewer(packMessage({ type: "window", icon: { ...icon, width: 2 } }))).toThrow(MalformedMessage);
});

test("the documented examples are the real bytes", () => {
  const examples = [...manual.matchAll(/as bytes:\n\n((?: {4}.*\n)+)/g)].map(([, lines]) =>
    bytes(lines.replace(/(?<=\w) {2,}.*/g, "")),
  );
  const messages = [
    { type: "input", event: key },
    { type: "window", caption: "Pong", cursorVisible: false },
  ];
  expect(examples).toEqual(messages.map((message) => Buffer.from(packMessage(message))));
});

test.each([
  ["a key past the last", { ...key, key: 323 }],
  ["a fraction", { ...key, key: 1.5 }],
  ["other modifiers as locks", { ...key, locks: 1 }],
  ["a scancode past the last", { ...key, scancode: 512 }],
  ["an eleventh finger", { kind: "finger", finger: 10, down: true, x: 0, y: 0, pressure: 0 }],
  ["a long piece of a paste", { kind: "paste", text: "x".repeat(129), first: true, last: true }],
  ["long text", { kind: "text", text: "x".repeat(129) }],
  ["a position that is not a number", { kind: "move", x: Number.NaN, y: 0 }],
  ["an endless move", { kind: "moveBy", x: Number.POSITIVE_INFINITY, y: 0 }],
  ["the wheel as a button", { kind: "button", down: true, button: 4 }],
  ["too many notches", { kind: "wheel", x: 0, y: 17 }],
  ["a ninth pad", { ...pad, pad: 8 }],
  ["too many axes", { ...pad, axes: Array(17).fill(0) }],
  ["a hat of three", { ...pad, hat: [0, 0, 0] }],
  ["a view too large to allocate", { kind: "resize", width: 16_384, height: 16_384 }],
  ["an empty view", { kind: "resize", width: 0, height: 0 }],
  ["an unknown kind", { kind: "constructor" }],
])("%s is malformed", (_, event) => {
  expect(() => parseFromViewer(packMessage({ type: "input", event }))).toThrow(MalformedMessage);
});

test("NUL is taken out of a viewer's text", () => {
  const { event } = parseFromViewer(packMessage({ type: "input", event: { kind: "text", text: "a\0😀" } }));
  expect(event.text).toBe("a😀");
});
