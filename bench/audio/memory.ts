// Ten minutes of music through the decoder, the mixer and the encoder, as fast as they go.
import { join } from "node:path";
import { setImmediate as breathe } from "node:timers/promises";
import { PACKET_MS } from "../../protocol/messages/audio.js";
import { probe } from "../../server/media/sound/formats.js";
import { Mixer } from "../../server/media/sound/mixer.js";
import { SoundStream } from "../../server/media/sound/sound-stream.js";
import { AudioEncoder } from "../../server/stream/host/audio-encoder.js";
import { median } from "../support/median.js";
import { type Figure, makeMedia, noise } from "./figure.js";

const MINUTES = 10;
const MINUTE_MS = 60_000;

/** The growth in MB from the second minute to the last. Decoded whole, the music would take 212 MB. */
async function growthOver(path: string): Promise<number> {
  const until = MINUTES * MINUTE_MS;
  const stream = new SoundStream({
    excerpts: [{ recording: await probe(path), start: 0, seconds: until / 1000 }],
    repeat: null,
  });
  await stream.prime();
  const [mixer, encoder] = [new Mixer(), new AudioEncoder()];
  mixer.set({ id: 0, source: 0, zeroAt: 0, from: 0, until, gains: [1, 1], fadeInMs: 0, fadeOut: null }, stream);
  const sizes: number[] = [];
  for (let time = 0; time < until; time += PACKET_MS) {
    if (!encoder.encode(mixer.mix(time))) throw new Error(`${path} fell silent at ${time} ms`);
    if (time % 1000 < PACKET_MS) sizes.push(process.memoryUsage.rss() / 1e6);
    for (let turn = 0; turn < 3; turn++) await breathe();
  }
  return median(sizes.slice(-60)) - median(sizes.slice(60, 120));
}

export async function measureMemory(folder: string): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const type of ["ogg", "mp3"]) {
    makeMedia(folder, `${noise(60 * MINUTES)} long.${type}`);
    const value = Math.max(0, await growthOver(join(folder, `long.${type}`)));
    figures.push({ name: `Growth over ten minutes of ${type}, MB`, value, limit: 20 });
  }
  return figures;
}
