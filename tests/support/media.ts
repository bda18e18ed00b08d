// Makes sound and movie files for tests, and measures sound.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll } from "vitest";
import { makeFolder, removeFolder } from "./server.js";

/** Runs ffmpeg and gives its output. Strings are split at spaces; paths go in arrays. */
export function ffmpeg(...words: Array<string | string[]>): Buffer {
  const args = words.flatMap((word) => (typeof word === "string" ? word.split(" ") : word));
  return execFileSync("ffmpeg", ["-v", "error", "-y", ...args], { maxBuffer: 2 ** 28 });
}

/** A temporary folder that lasts as long as the test file. */
export function mediaFolder() {
  const path = makeFolder();
  afterAll(() => removeFolder(path));
  return {
    path,
    write(name: string, contents: string | Uint8Array): string {
      writeFileSync(join(path, name), contents);
      return join(path, name);
    },
    encode(name: string, ...options: Array<string | string[]>): string {
      ffmpeg(...options, [join(path, name)]);
      return join(path, name);
    },
  };
}

/** ffmpeg's input options for a stereo sweep, in which no two moments are alike. */
export const sweep = (seconds: number, rate = 44_100): string =>
  `-f lavfi -i aevalsrc=0.5*sin(2*PI*(200+90*t)*t)|0.3*sin(2*PI*(900+70*t)*t):s=${rate}:d=${seconds}`;

/** A 16-bit WAV file of interleaved samples. */
export function wav(samples: ArrayLike<number>, rate = 22_050, channels = 2): Buffer {
  const data = Buffer.from(Int16Array.from(samples).buffer);
  const header = Buffer.from("RIFF....WAVEfmt \x10\0\0\0\x01\0............\x10\0data....", "latin1");
  header.writeUInt32LE(36 + data.length, 4);
  header.writeUInt16LE(channels, 22);
  header.writeUInt32LE(rate, 24);
  header.writeUInt32LE(2 * channels * rate, 28);
  header.writeUInt16LE(2 * channels, 32);
  header.writeUInt32LE(data.length, 40);
  return Buffer.concat([header, data]);
}

export function sine(hertz: number, seconds: number, rate: number, amplitude = 1): Float32Array {
  return Float32Array.from(
    { length: Math.round(seconds * rate) },
    (_, at) => amplitude * Math.sin((2 * Math.PI * hertz * at) / rate),
  );
}

/** A mono WAV file of a tone at half of full scale. */
export const toneWav = (hertz: number, seconds: number, rate = 22_050): Buffer =>
  wav(sine(hertz, seconds, rate, 16_384), rate, 1);

export function joined(chunks: readonly ArrayLike<number>[]): Float32Array {
  const whole = new Float32Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

export const sideOf = (stereo: Float32Array, side: 0 | 1): Float32Array => stereo.filter((_, at) => at % 2 === side);
export const peakOf = (samples: Float32Array): number =>
  samples.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);
export const largestDifference = (a: Float32Array, b: ArrayLike<number>): number =>
  peakOf(a.map((sample, at) => sample - b[at]));

/** The frequency of a tone, from its first and last rising zero crossing. */
export function pitchOf(samples: Float32Array, rate: number): number {
  const crossings: number[] = [];
  for (let at = 1; at < samples.length; at++) {
    if (samples[at - 1] < 0 && samples[at] >= 0) crossings.push(at - samples[at] / (samples[at] - samples[at - 1]));
  }
  return (rate * (crossings.length - 1)) / (crossings[crossings.length - 1] - crossings[0]);
}

/** The largest step by which samples leave a pure tone. A gap, a click or a lost sample shows here. */
export function roughnessOf(samples: Float32Array, hertz: number, rate: number): number {
  const factor = 2 * Math.cos((2 * Math.PI * hertz) / rate);
  return peakOf(samples.subarray(2).map((sample, at) => sample - factor * samples[at + 1] + samples[at]));
}

/** An ID3v2.3 tag of text fields in UTF-16. A name such as "TXXX:MOOD" is a field of one's own. */
export function id3(fields: Record<string, string>, extra: Uint8Array = Buffer.alloc(0)): Buffer {
  const frames = Object.entries(fields).map(([name, value]) => {
    const [id, ...own] = name.split(":");
    const text = Buffer.from([...own, value].map((each) => `\ufeff${each}`).join("\0"), "utf16le");
    const header = Buffer.from(`${id}\0\0\0\0\0\0\x01`);
    header.writeUInt32BE(text.length + 1, 4);
    return Buffer.concat([header, text]);
  });
  const body = Buffer.concat([...frames, Buffer.alloc(10), extra]);
  const size = [21, 14, 7, 0].map((shift) => (body.length >> shift) & 127);
  return Buffer.concat([Buffer.from("ID3\x03\0\0"), Buffer.from(size), body]);
}
