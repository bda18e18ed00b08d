import { OpusDecoder } from "opus-decoder";
import { expect, test } from "vitest";
import { MalformedMessage, packMessage, parseFromViewer, parseToViewer } from "../../protocol/messages/index.js";
import { AudioEncoder } from "../../server/stream/host/audio-encoder.js";

const bytes = (hex: string) => Buffer.from(hex.replaceAll(" ", ""), "hex");

// The examples of docs/protocol.md.
test("an audio message has these bytes", () => {
  const wire = bytes("83 a4 74797065 a5 617564696f a4 6f707573 c4 08 f703fffefffefffe a4 6c617374 c3");
  const message = { type: "audio", opus: bytes("f703fffefffefffe"), last: true } as const;
  expect(Buffer.from(packMessage(message))).toEqual(wire);
  expect(parseToViewer(wire)).toEqual(message);
});

test("a media message has these bytes, and an unknown state is malformed", () => {
  const wire = bytes("82 a4 74797065 a5 6d65646961 a5 7374617465 a5 6d75746564");
  expect(Buffer.from(packMessage({ type: "media", state: "muted" }))).toEqual(wire);
  expect(parseFromViewer(wire)).toEqual({ type: "media", state: "muted" });
  expect(() => parseFromViewer(packMessage({ type: "media", state: "loud" }))).toThrow(MalformedMessage);
});

test("silence is sent only after sound, and ends in a last packet", () => {
  const encoder = new AudioEncoder();
  const [sound, silence] = [new Float32Array(2880).fill(0.1, 0, 100), new Float32Array(2880)];
  const messages = [silence, sound, silence, silence, silence].map((block) => encoder.encode(block));
  expect(messages.map((message) => message?.last)).toEqual([undefined, false, false, true, undefined]);
});

test("each packet decodes to 30 ms, through silence and bursts of noise", async () => {
  const [encoder, decoder] = [new AudioEncoder(), new OpusDecoder({ channels: 2 })];
  await decoder.ready;
  for (let block = 0; block < 40; block++) {
    const level = (at) => (block % 2 === 0 && at > 500 && at < 700 ? 0.9 : 0) * Math.sin(at * at + block);
    const { opus } = encoder.encode(Float32Array.from({ length: 2880 }, (_, at) => level(at)));
    expect(decoder.decodeFrame(opus)).toMatchObject({ samplesDecoded: 1440, errors: [] });
    expect([opus.length, opus[0], opus[1]]).toEqual([359, 0xf7, 3]);
  }
});
