// One ffmpeg process that turns pictures into H.264, each as soon as it is given.
//
// Pictures go in as IVF and come out as FLV, because both state each packet's length: in a bare stream a frame would be
// known to be whole only once the next began. IVF's time stamps also carry the wish for a key frame, as a gap.
import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { startFfmpeg } from "../../media/ffmpeg.js";

const RATE = 60;
const Flv = { headerBytes: 13, tagHeaderBytes: 11, tagTrailerBytes: 4, video: 9, videoHeaderBytes: 5 } as const;
const Packet = { setup: 0, picture: 1 } as const;
const KEY_FRAME = 1;
const LOG_LIMIT = 2000;

export interface EncodedPicture {
  readonly chunk: Uint8Array;
  /** The decoder's configuration record, with each key frame. */
  readonly setup?: Uint8Array;
}

function optionsOf(rateFactor: number): string[] {
  return [
    "-hide_banner -loglevel error -nostdin -probesize 32 -analyzeduration 0 -threads 1 -f ivf -i pipe:0",
    // Arithmetic coding and deblocking nearly halve what the fastest preset makes, for little time.
    `-threads 1 -c:v libx264 -preset ultrafast -tune zerolatency -x264-params cabac=1:deblock=0,0:keyint=infinite -crf ${rateFactor}`,
    `-forced-idr 1 -force_key_frames expr:gt(t*${RATE}-n,n_forced+0.5)`,
    // The colours of the exact picture around it are sRGB.
    "-bsf:v h264_metadata=colour_primaries=1:transfer_characteristics=13:matrix_coefficients=6:video_full_range_flag=0",
    "-flush_packets 1 -f flv pipe:1",
  ].flatMap((line) => line.split(" "));
}

function ivfHeader(width: number, height: number): Buffer {
  const header = Buffer.alloc(32);
  header.write("DKIF");
  header.writeUInt16LE(header.length, 6);
  header.write("I420", 8);
  header.writeUInt16LE(width, 12);
  header.writeUInt16LE(height, 14);
  header.writeUInt32LE(RATE, 16);
  header.writeUInt32LE(1, 20);
  return header;
}

export class H264Encoder {
  readonly #process: ChildProcessWithoutNullStreams;
  readonly #waiting: Array<{ resolve(picture: EncodedPicture): void; reject(error: Error): void }> = [];
  #failure: Error | null = null;
  #time = 0;
  #unread: Buffer = Buffer.alloc(0);
  #tagAt: number = Flv.headerBytes;
  #setup: Uint8Array | undefined;
  #log = "";

  /** Throws if there is no ffmpeg. */
  constructor(width: number, height: number, rateFactor: number) {
    this.#process = startFfmpeg(optionsOf(rateFactor));
    const { stdin, stdout, stderr } = this.#process;
    stdin.on("error", () => {}).write(ivfHeader(width, height));
    stdout.on("data", (bytes: Buffer) => this.#read(bytes));
    stderr.setEncoding("utf8").on("data", (text: string) => {
      this.#log = (this.#log + text).slice(0, LOG_LIMIT);
    });
    this.#process.on("error", (error) => this.stop(error.message));
    this.#process.on("close", (status, signal) =>
      this.stop(this.#log.trim() || `ffmpeg ended with ${signal ?? status}`),
    );
  }

  /** `planes` must stay as they are until this settles. It rejects once the encoder has stopped. */
  encode(planes: Uint8Array, key: boolean): Promise<EncodedPicture> {
    if (this.#failure) return Promise.reject(this.#failure);
    if (key && this.#time > 0) this.#time++;
    const header = Buffer.alloc(12);
    header.writeUInt32LE(planes.length);
    header.writeUInt32LE(this.#time++, 4);
    const { stdin } = this.#process;
    stdin.cork();
    stdin.write(header);
    stdin.write(planes);
    stdin.uncork();
    return new Promise((resolve, reject) => this.#waiting.push({ resolve, reject }));
  }

  stop(reason: string): void {
    this.#failure ??= new Error(reason);
    this.#process.kill("SIGKILL");
    for (const { reject } of this.#waiting.splice(0)) reject(this.#failure);
  }

  #read(bytes: Buffer): void {
    let unread = this.#unread.length > 0 ? Buffer.concat([this.#unread, bytes]) : bytes;
    while (unread.length >= this.#tagAt + Flv.tagHeaderBytes) {
      const start = this.#tagAt + Flv.tagHeaderBytes;
      const end = start + unread.readUIntBE(this.#tagAt + 1, 3);
      if (unread.length < end) break;
      if (unread[this.#tagAt] === Flv.video) this.#readPacket(unread.subarray(start, end));
      unread = unread.subarray(end);
      this.#tagAt = Flv.tagTrailerBytes;
    }
    this.#unread = unread;
  }

  #readPacket(packet: Buffer): void {
    const chunk = packet.subarray(Flv.videoHeaderBytes);
    if (packet[1] === Packet.setup) this.#setup = new Uint8Array(chunk);
    if (packet[1] !== Packet.picture) return;
    this.#waiting.shift()?.resolve(packet[0] >> 4 === KEY_FRAME ? { chunk, setup: this.#setup } : { chunk });
  }
}
