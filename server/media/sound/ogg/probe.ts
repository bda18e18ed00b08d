// Indexes one link of an Ogg chain. Its length is counted from the packets, since the positions on its pages mislead
// in a file that was cut, has holes, or was recorded from the middle of a broadcast. They only trim the two ends.
import type { SourceReader } from "../../source.js";
import type { OggLayout, Part } from "../recording.js";
import { codecOf, type OggCodec, type Setup } from "./codecs.js";
import { PacketJoiner, type Page, pagesFrom } from "./pages.js";

class Link {
  readonly #joiner = new PacketJoiner();
  readonly #headers: Buffer[] = [];
  readonly #offsets: number[] = [];
  readonly #ends: number[] = [];
  readonly #starts: number[] = [];
  #setup: Setup | null = null;
  #frames = 0;
  /** The position that the pages give to the first frame counted. Below zero, the start is to be trimmed. */
  #origin: number | undefined;
  #excess = 0;

  constructor(
    readonly codec: OggCodec,
    readonly serial: number,
  ) {}

  add(page: Page): void {
    const before = this.#frames;
    const pastHeaders = this.#setup !== null;
    for (const packet of this.#joiner.add(page)) {
      if (this.#setup) this.#frames += this.#setup.framesOf(packet);
      else this.#setup = this.codec.setUp(this.#headers.slice(0, this.#headers.push(packet)));
    }
    if (!pastHeaders && this.#frames === 0) return;
    this.#offsets.push(page.offset);
    this.#ends.push(page.end);
    this.#starts.push(before);
    if (page.granule < 0 || this.#frames === 0) return;
    this.#origin ??= page.last ? 0 : page.granule - this.#frames;
    const excess = this.#frames + this.#origin - page.granule;
    this.#excess = excess > 0 && excess <= this.#frames - before ? excess : 0;
  }

  describe(end: number): Part<OggLayout> {
    if (!this.#setup || this.#frames === 0) throw new Error("it ends before its sound begins");
    const { rate, tags, headers } = this.#setup;
    const delay = this.#setup.delay + Math.max(0, -(this.#origin ?? 0));
    const [offsets, ends, starts] = [this.#offsets, this.#ends, this.#starts].map((list) => Float64Array.from(list));
    return {
      rate,
      frames: Math.max(0, this.#frames - delay - this.#excess),
      layout: { codec: "ogg", headers: headers.map((packet) => Uint8Array.from(packet)), offsets, ends, starts, delay },
      tags,
      end,
    };
  }
}

/** Of streams that run side by side, the first that is sound counts. Null if none is of a known codec. */
export async function probeOgg(reader: SourceReader, start: number): Promise<Part<OggLayout> | null> {
  let link: Link | undefined;
  let begun = false;
  let end = start;
  for await (const page of pagesFrom(reader, start)) {
    if (page.first && (begun || page.serial === link?.serial)) break;
    begun ||= !page.first;
    const codec = page.first && !link && codecOf(page.body);
    if (codec) link = new Link(codec, page.serial);
    if (begun && !link) return null;
    if (page.serial === link?.serial) link.add(page);
    end = page.end;
  }
  if (!link) throw new Error("it is cut short");
  return link.describe(end);
}
