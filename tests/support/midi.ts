// Makes MIDI files and a sound bank for tests.
import { sine } from "./media.js";

/** Each track is its events in hexadecimal. A beat has 0x60 ticks, unless a division is given. */
export function midi(tracks: readonly string[], { format = 1, division = 0x60 } = {}): Buffer {
  const chunk = (name: string, body: Buffer) => {
    const header = Buffer.from(`${name}\0\0\0\0`);
    header.writeUInt32BE(body.length, 4);
    return Buffer.concat([header, body]);
  };
  const header = Buffer.from(Uint16Array.of(format, tracks.length, division).buffer).swap16();
  const bodies = tracks.map((events) => Buffer.from(`${events}00ff2f00`.replaceAll(" ", ""), "hex"));
  return Buffer.concat([chunk("MThd", header), ...bodies.map((body) => chunk("MTrk", body))]);
}

/** An SF2 file with one instrument: a sine that has `hertz` on the key A4, and dies away in a quarter of a second. */
export function sineBank(hertz: number): Buffer {
  const words = (...values: number[]) => Buffer.from(Int16Array.from(values).buffer);
  const longs = (...values: number[]) => Buffer.from(Int32Array.from(values).buffer);
  const name = (text: string) => Buffer.from(text.padEnd(20, "\0"));
  const chunk = (id: string, ...parts: Buffer[]) => {
    const body = Buffer.concat(parts);
    return Buffer.concat([Buffer.from(id), longs(body.length), body]);
  };
  const list = (kind: string, ...parts: Buffer[]) => chunk("LIST", Buffer.from(kind), ...parts);
  const [release, instrument, sample, looping] = [38, 41, 53, 54];
  return chunk(
    "RIFF",
    Buffer.from("sfbk"),
    list("INFO", chunk("ifil", words(2, 1)), chunk("INAM", name("Sine"))),
    list("sdta", chunk("smpl", words(...sine(hertz, 0.11, 44_000, 30_000)))),
    list(
      "pdta",
      chunk("phdr", name("Sine"), words(0, 0, 0), longs(0, 0, 0), name("EOP"), words(0, 0, 1), longs(0, 0, 0)),
      chunk("pbag", words(0, 0, 1, 0)),
      chunk("pmod", Buffer.alloc(10)),
      chunk("pgen", words(instrument, 0, 0, 0)),
      chunk("inst", name("Sine"), words(0), name("EOI"), words(1)),
      chunk("ibag", words(0, 0, 3, 0)),
      chunk("imod", Buffer.alloc(10)),
      chunk("igen", words(release, -2400, looping, 1, sample, 0, 0, 0)),
      chunk("shdr", name("Sine"), longs(0, 4700, 200, 4600, 44_000), words(69, 0, 1), name("EOS"), Buffer.alloc(26)),
    ),
  );
}
