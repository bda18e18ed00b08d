// The codecs that are read from Ogg files. Each library loads when the first packet of its kind is decoded.
import type { Tags } from "../tags/tags.js";
import { flac } from "./flac.js";
import { opus } from "./opus.js";
import { vorbis } from "./vorbis.js";

/** What a stream's header packets say. */
export interface Setup {
  readonly rate: number;
  /** Frames at the start that are not to be heard. */
  readonly delay: number;
  readonly tags: Tags;
  /** The packets that `open` needs. */
  readonly headers: readonly Buffer[];
  /** The frames that decoding a packet gives. It must be told of every packet in turn. */
  framesOf(packet: Buffer): number;
}

export interface PacketDecoder {
  /** Makes a chunk of the next packets. */
  (packets: Buffer[]): Float32Array;
  /** To be called after the last. */
  close?(): void;
}

export interface OggCodec {
  /** How a stream's first packet begins. */
  readonly signature: string;
  /** Null while more header packets are needed. */
  setUp(packets: readonly Buffer[]): Setup | null;
  open(headers: readonly Buffer[]): Promise<PacketDecoder>;
}

export function codecOf(firstPacket: Buffer): OggCodec | undefined {
  return [vorbis, opus, flac].find(({ signature }) => firstPacket.toString("latin1", 0, 8).startsWith(signature));
}
