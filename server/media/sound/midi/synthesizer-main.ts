// Entry of the synthesizer's thread.
import { readFileSync } from "node:fs";
import { parentPort } from "node:worker_threads";
import { type BasicSoundBank, SoundBankLoader, SpessaLog, SpessaSynthProcessor } from "spessasynth_core";
import { AUDIO_RATE } from "../../../../protocol/messages/audio.js";
import { CHUNK_FRAMES, interleave } from "../recording.js";
import type { Recital } from "./midi.js";
import { readScore, type Score } from "./score.js";

/** The synthesizer moves its envelopes once for each block. */
const BLOCK_FRAMES = 128;
/** Bounds the work that a dense score can make. */
const MAX_VOICES = 128;

/** The banks of the latest recital. */
let loaded = new Map<string, BasicSoundBank>();

function loadBank(path: string): BasicSoundBank {
  try {
    const { buffer, byteOffset, length } = readFileSync(path);
    const bytes = buffer.byteLength === length ? buffer : buffer.slice(byteOffset, byteOffset + length);
    return SoundBankLoader.fromArrayBuffer(bytes);
  } catch (cause) {
    throw new Error(`the sound bank ${path} cannot be read (${(cause as Error).message})`);
  }
}

async function createSynthesizer(banks: readonly string[]): Promise<SpessaSynthProcessor> {
  const synthesizer = new SpessaSynthProcessor(AUDIO_RATE, { eventsEnabled: false, maxBufferSize: BLOCK_FRAMES });
  await synthesizer.processorInitialized;
  synthesizer.setSystemParameter("voiceCap", MAX_VOICES);
  loaded = new Map(banks.toReversed().map((path) => [path, loaded.get(path) ?? loadBank(path)]));
  for (const [path, bank] of loaded) synthesizer.soundBankManager.addSoundBank(bank, path);
  return synthesizer;
}

/** The messages of each play in turn, with the frame at which each is due. */
function* schedule({ messages, seconds }: Score, plays: number): Generator<[frame: number, bytes: Uint8Array]> {
  const frames = Math.round(seconds * AUDIO_RATE);
  for (let play = 0; play < plays && messages.length > 0; play++) {
    for (const message of messages) yield [play * frames + Math.round(message.seconds * AUDIO_RATE), message.bytes];
    // Lift the pedal, and let go of the notes that the score never ends.
    for (let channel = 0; channel < 16; channel++) {
      for (const controller of [64, 123]) yield [(play + 1) * frames, Uint8Array.of(0xb0 + channel, controller, 0)];
    }
  }
}

/** Renders for ever. What lies before `from` only sets the instruments and controllers. */
function* render(synthesizer: SpessaSynthProcessor, due: ReturnType<typeof schedule>, from: number) {
  let next = due.next().value;
  for (let start = from; ; start += CHUNK_FRAMES) {
    const [left, right] = [new Float32Array(CHUNK_FRAMES), new Float32Array(CHUNK_FRAMES)];
    for (let done = 0; done < CHUNK_FRAMES; ) {
      for (; next && next[0] <= start + done; next = due.next().value) {
        const [frame, bytes] = next;
        if (frame >= from || bytes[0] >> 4 !== 9) synthesizer.processMessage(bytes);
      }
      const frames = Math.min(BLOCK_FRAMES, CHUNK_FRAMES - done, next ? next[0] - start - done : BLOCK_FRAMES);
      synthesizer.process(left, right, done, frames);
      done += frames;
    }
    yield interleave([left, right]);
  }
}

async function* perform({ file, layout, from }: Recital): AsyncGenerator<Float32Array> {
  const score = readScore(Buffer.from(file));
  yield* render(await createSynthesizer(layout.banks), schedule(score, layout.plays), from);
}

SpessaLog.setLogLevel(false, false, false);
parentPort?.on("message", (recital: Recital) => {
  const { port } = recital;
  const chunks = perform(recital);
  port.on("message", () =>
    chunks.next().then(
      ({ value }) => port.postMessage(value),
      (error: Error) => port.postMessage(error),
    ),
  );
});
