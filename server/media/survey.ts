// Asks ffmpeg what a file holds. Headers often lack a length or lie about it, so every packet is listed, undecoded.
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { runFfmpeg } from "./ffmpeg.js";
import type { Source } from "./source.js";

/** One stream of a file. Times are in seconds on the file's own clock. */
export interface StreamSurvey {
  packets: number;
  start: number;
  end: number;
  longestKeyframeGap: number;
  /** The header lines of the listing, such as "dimensions" and "sample_rate". */
  readonly facts: Map<string, string>;
}

export interface Survey {
  readonly video: StreamSurvey | undefined;
  readonly audio: StreamSurvey | undefined;
  /** ffmpeg's description of the file. */
  readonly log: string;
}

class Tally implements StreamSurvey {
  packets = 0;
  start = 0;
  end = 0;
  longestKeyframeGap = 0;
  readonly facts = new Map<string, string>();
  #keyframeAt = 0;

  /** Takes the fields of a packet's line: stream, decoding time, showing time, duration, size, checksum, flags. */
  add([, decodedAt, , duration, , , flags]: string[]): void {
    const [numerator, denominator] = (this.facts.get("tb") ?? "").split("/").map(Number);
    const ticks = Number(decodedAt);
    const time = Number.isSafeInteger(ticks) ? (ticks * numerator) / denominator : this.end;
    if (this.packets++ === 0) this.start = this.end = this.#keyframeAt = time;
    this.end = Math.max(this.end, time + (Number(duration) * numerator) / denominator);
    this.longestKeyframeGap = Math.max(this.longestKeyframeGap, time - this.#keyframeAt);
    if (!flags?.startsWith("F=") || Number(flags.slice(2)) & 1) this.#keyframeAt = time;
  }
}

/** Lists the packets that ffmpeg writes when given `outputOptions`. */
export async function survey(source: Source, outputOptions: readonly string[]): Promise<Survey> {
  const run = runFfmpeg(source, 0, [...outputOptions, "-f", "framecrc"]);
  const streams: Tally[] = [];
  for await (const line of createInterface({ input: Readable.from(run.output) })) {
    const [, fact, index, value] = /^#(\w+) (\d+): (.*)/.exec(line) ?? [];
    if (fact) {
      streams[Number(index)] ??= new Tally();
      streams[Number(index)].facts.set(fact, value);
    } else if (!line.startsWith("#")) {
      const fields = line.split(/, */);
      streams[Number(fields[0])]?.add(fields);
    }
  }
  const { failed, log } = await run.ended;
  const find = (type: string) => streams.find(({ facts, packets }) => facts.get("media_type") === type && packets > 0);
  const result = { video: find("video"), audio: find("audio"), log };
  if (failed && !result.video && !result.audio) throw new Error(`ffmpeg cannot read it (${lastWords(log)})`);
  return result;
}

/** The end of the last line that is ffmpeg's own, and not that of one of its parts. */
function lastWords(log: string): string {
  const line = log.split("\n").findLast((each) => /^[^[\s]/.test(each));
  return line?.split(": ").at(-1)?.trim() ?? "";
}
