import { basename } from "node:path";
import { PygameError } from "../error.js";
import { loading, readDuration } from "../mixer/loading.js";
import { openStream } from "../mixer/speaker.js";
import { readCoordinate } from "../rect/coordinates.js";
import { Disc, readDisc, type Track } from "./disc.js";
import { type Drive, requireDrives } from "./drives.js";

const lengthOf = ({ audio, start, end }: Track): number => (audio ? end - start : 0);

/** A drive and the disc in it. Tracks count from 0, and times are in seconds. Objects with one id share their state. */
export class CD {
  readonly #id: number;

  /** The drive with an id from 0 to `get_count() - 1`. */
  constructor(id: number) {
    this.#id = readCoordinate("cdrom.CD", id);
    this.#drive("cdrom.CD");
  }

  /** Reads the disc, unless that has been done. All methods but `get_id`, `get_name` and `get_init` need it. */
  init(): void {
    const drive = this.#drive("CD.init");
    drive.disc ??= readDisc("CD.init", drive.path);
  }

  /** Stops playing and lets go of the drive. */
  quit(): void {
    this.#drive("CD.quit").close();
  }

  /** Whether `init` has been called. */
  get_init(): boolean {
    return this.#drive("CD.get_init").disc !== null;
  }

  /** The id that the object was made with. */
  get_id(): number {
    return this.#id;
  }

  /** The name of the drive's folder or CUE sheet. */
  get_name(): string {
    return basename(this.#drive("CD.get_name").path);
  }

  /** Plays a track, or its part from `start` to `end`. With null for `end`, it plays on to the end of the disc. */
  play(track: number, start = 0, end?: number | null): void {
    const call = "CD.play";
    const { disc, deck } = this.#open(call);
    const chosen = this.#track(call, track);
    if (!chosen.audio) throw new PygameError(`${call}: track ${track} holds data, not sound`);
    const from = chosen.start + readDuration(call, start);
    const run = disc.tracks.slice(disc.tracks.indexOf(chosen));
    const lastOfRun = run.find((_, index) => !run[index + 1]?.audio) ?? chosen;
    const stop = end === undefined ? chosen.end : end === null ? lastOfRun.end : chosen.start + readDuration(call, end);
    if (from > chosen.end) throw new RangeError(`${call}: the start, ${start}, is past the end of track ${track}`);
    if (from > stop) throw new RangeError(`${call}: the start, ${start}, is after the end, ${end}`);
    const to = end === null ? stop : Math.min(stop, chosen.end);
    const source = loading(call, `track ${track}`, () =>
      openStream({ excerpts: disc.between(from, to), repeat: null }),
    );
    deck.play({ item: from, source, lengthMs: 1000 * (to - from) });
  }

  /** Stops playing. */
  stop(): void {
    this.#open("CD.stop").deck.stop();
  }

  /** Holds the disc where it is. */
  pause(): void {
    this.#open("CD.pause").deck.pause();
  }

  /** Goes on after `pause`. */
  resume(): void {
    this.#open("CD.resume").deck.resume();
  }

  /** Stops playing and empties the drive. `quit` and then `init` put the disc back. */
  eject(): void {
    this.#open("CD.eject").deck.stop();
    this.#drive("CD.eject").disc = new Disc();
  }

  /** Whether the disc is playing. A paused one is not. */
  get_busy(): boolean {
    return this.#open("CD.get_busy").deck.playing;
  }

  /** Whether the disc is paused. */
  get_paused(): boolean {
    return this.#open("CD.get_paused").deck.paused;
  }

  /** The track that is playing or paused, and the time into it; `[0, 0]` when stopped. */
  get_current(): [track: number, seconds: number] {
    const { disc, deck } = this.#open("CD.get_current");
    const { positionMs, item: from } = deck;
    if (from === null) return [0, 0];
    const time = from + positionMs / 1000;
    const track = disc.tracks.findLastIndex(({ start }) => start <= time);
    return [track, time - disc.tracks[track].start];
  }

  /** Whether the drive has no tracks. */
  get_empty(): boolean {
    return this.#open("CD.get_empty").disc.tracks.length === 0;
  }

  /** The number of tracks, those with data included. */
  get_numtracks(): number {
    return this.#open("CD.get_numtracks").disc.tracks.length;
  }

  /** Whether a track holds sound. */
  get_track_audio(track: number): boolean {
    return this.#track("CD.get_track_audio", track).audio;
  }

  /** The length of a track; 0 if it holds data. */
  get_track_length(track: number): number {
    return lengthOf(this.#track("CD.get_track_length", track));
  }

  /** The time on the disc at which a track starts. */
  get_track_start(track: number): number {
    return this.#track("CD.get_track_start", track).start;
  }

  /** For each track: whether it holds sound, and its start, end and length. */
  get_all(): Array<[audio: boolean, start: number, end: number, length: number]> {
    return this.#open("CD.get_all").disc.tracks.map(({ audio, start, end }) => [audio, start, end, end - start]);
  }

  #drive(call: string): Drive {
    const drives = requireDrives(call);
    if (this.#id in drives) return drives[this.#id];
    throw new RangeError(`${call}: there is no drive ${this.#id}; ${drives.length} were named with --cd`);
  }

  #open(call: string): { disc: Disc; deck: Drive["deck"] } {
    const { disc, deck } = this.#drive(call);
    if (disc) return { disc, deck };
    throw new PygameError(`${call}: the CD is not initialized; call its init() first`);
  }

  #track(call: string, track: number): Track {
    const { tracks } = this.#open(call).disc;
    const found = tracks[readCoordinate(call, track)];
    if (found) return found;
    throw new RangeError(`${call}: there is no track ${track}; the disc has ${tracks.length}`);
  }
}
