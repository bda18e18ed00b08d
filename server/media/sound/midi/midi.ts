// MIDI files. The synthesizer has a thread of its own, started for the first one that is heard: reading a sound bank
// takes a long breath, and dense music a tenth of a core, which the picture and the mixer should not wait for.
import { on } from "node:events";
import { MessageChannel, type MessagePort, Worker } from "node:worker_threads";
import { AUDIO_RATE } from "../../../../protocol/messages/audio.js";
import { builtFile } from "../../../paths.js";
import type { SourceReader } from "../../source.js";
import type { Chunks, MidiLayout, Part } from "../recording.js";
import { readScore } from "./score.js";
import { chooseBanks } from "./sound-banks.js";

/** What the synthesizer's thread is asked to play. Each message on `port` is answered with a chunk, or an Error. */
export interface Recital {
  readonly file: Uint8Array;
  readonly layout: MidiLayout;
  readonly from: number;
  readonly port: MessagePort;
}

const MAX_BYTES = 16 * 2 ** 20;
/** Time for the last notes to die away. Between repeats they ring on into the start instead. */
const TAIL_FRAMES = AUDIO_RATE;

let synthesizer: Worker | undefined;

function readFile(reader: SourceReader, offset: number): Buffer {
  if (reader.size - offset > MAX_BYTES) throw new Error(`it is larger than ${MAX_BYTES / 2 ** 20} MiB`);
  return reader.read(offset, MAX_BYTES);
}

export function probeMidi(reader: SourceReader, offset: number, namedBanks: readonly string[]): Part<MidiLayout> {
  const { seconds, tags } = readScore(readFile(reader, offset));
  const frames = Math.round(seconds * AUDIO_RATE);
  return {
    rate: AUDIO_RATE,
    frames: frames && frames + TAIL_FRAMES,
    layout: { codec: "midi", offset, banks: chooseBanks(namedBanks), plays: 1 },
    tags,
    loop: { start: 0, end: frames },
    end: reader.size,
  };
}

function startSynthesizer(): Worker {
  const worker = new Worker(builtFile("server/media/sound/midi/synthesizer-main.js"), { execArgv: [] });
  // Its ports close with it, which is how those who listen learn of a failure.
  worker
    .on("error", () => {})
    .on("exit", () => {
      synthesizer = undefined;
    });
  worker.unref();
  return worker;
}

export async function* decodeMidi(reader: SourceReader, layout: MidiLayout, from: number): Chunks {
  const { port1: port, port2 } = new MessageChannel();
  const recital: Recital = { file: readFile(reader, layout.offset), layout, from, port: port2 };
  synthesizer ??= startSynthesizer();
  synthesizer.postMessage(recital, [port2]);
  try {
    port.postMessage(null);
    for await (const [answer] of on(port, "message", { close: ["close"] })) {
      if (answer instanceof Error) throw answer;
      yield answer as Float32Array;
      port.postMessage(null);
    }
    throw new Error("the synthesizer failed");
  } finally {
    port.close();
  }
}
