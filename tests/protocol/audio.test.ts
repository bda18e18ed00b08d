import { expect, test } from "vitest";
import { MalformedMessage, packMessage, parseFromViewer, parseToViewer } from "../../protocol/messages/index.js";
import { AudioEncoder } from "../../server/stream/audio-encoder.js";

const bytes = (hex: string) => Buffer.from(hex.replaceAll(" ", ""), "hex");

// The examples of docs/protocol-audio.md.
test("an audio message has these bytes", () => {
  const wire = bytes("83 a4 74797065 a5 617564696f a4 6f707573 c4 03 fcfffe a4 6c617374 c3");
  const message = { type: "audio", opus: bytes("fcfffe"), last: true } as const;
  expect(Buffer.from(packMessage(message))).toEqual(wire);
  expect(parseToViewer(wire)).toEqual(message);
});

test("a media message has these bytes, and an unknown state is malformed", () => {
  const wire = bytes("82 a4 74797065 a5 6d65646961 a5 7374617465 a5 6d75746564");
  expect(Buffer.from(packMessage({ type: "media", state: "muted" }))).toEqual(wire);
  expect(parseFromViewer(wire)).toEqual({ type: "media", state: "muted" });
  expect(() => parseFromViewer(packMessage({ type: "media", state: "loud" }))).toThrow(MalformedMessage);
});

test("packets are 20 ms of full-band CELT in stereo, and silence ends in a last one", () => {
  const encoder = new AudioEncoder();
  const [sound, silence] = [Float32Array.from({ length: 1920 }, (_, at) => Math.sin(at) / 2), new Float32Array(1920)];
  const messages = [silence, sound, silence, silence, silence, silence].map((block) => encoder.encode(block));
  expect(messages.map((message) => message?.last)).toEqual([undefined, false, false, false, true, undefined]);
  expect(messages[1].opus[0]).toBe(0xfc);
});
