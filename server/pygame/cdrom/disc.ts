// Makes a disc of a folder of sound files, or of a CUE sheet.
import { readdirSync, statSync } from "node:fs";
import { dirname, join, win32 } from "node:path";
import { type Excerpt, type Recording, secondsOf } from "../../media/sound/recording.js";
import { findFile, readFile, textReadings } from "../files.js";
import { loading, openRecording } from "../mixer/loading.js";
import { type CueFile, type CuePoint, parseCueSheet, SECTORS_PER_SECOND } from "./cue-sheet.js";

/** Times are seconds from the start of the disc. */
export interface Track {
  readonly audio: boolean;
  readonly start: number;
  end: number;
}

const SOUND_FILE = /^[^.].*\.(wav|aif[fc]?|ogg|oga|opus|mp[23]|flac|m4a|mod|xm|s3m|it)$/i;
const AUDIO_SECTOR_BYTES = 2352;
const CD_RATE = 44_100;

export class Disc {
  readonly tracks: Track[] = [];
  readonly #excerpts: Excerpt[] = [];
  #seconds = 0;

  /** Starts a track at the present end of the disc. */
  addTrack(audio: boolean): void {
    this.tracks.push({ audio, start: this.#seconds, end: this.#seconds });
  }

  /** Lengthens the disc, and its last track. */
  append(excerpt: Excerpt): void {
    this.#excerpts.push(excerpt);
    this.#seconds += excerpt.seconds;
    const last = this.tracks.at(-1);
    if (last) last.end = this.#seconds;
  }

  /** What lies between two times. */
  between(from: number, to: number): Excerpt[] {
    let end = 0;
    return this.#excerpts.flatMap((excerpt) => {
      const start = end;
      end += excerpt.seconds;
      const seconds = Math.min(to, end) - Math.max(from, start);
      return seconds > 0 ? [{ ...excerpt, start: excerpt.start + Math.max(0, from - start), seconds }] : [];
    });
  }
}

/** If every attempt fails, the error is that of the first. */
function firstThatWorks<Result>(candidates: Iterable<string>, attempt: (candidate: string) => Result): Result {
  let firstError: unknown;
  for (const candidate of candidates) {
    try {
      return attempt(candidate);
    } catch (error) {
      firstError ??= error;
    }
  }
  throw firstError;
}

/** Sheets often keep the folders of the machine that wrote them, or name a WAV file that was compressed later. */
function findBeside(call: string, sheet: string, name: string): string {
  const { base, name: stem, ext } = win32.parse(name);
  const compressed = ext.toLowerCase() === ".wav" ? ["flac", "ogg", "mp3"].map((type) => `${stem}.${type}`) : [];
  return firstThatWorks([name, base, ...compressed], (path) => findFile(call, path, dirname(sheet)));
}

/** A sheet does not say which code page it is in: the right one is that in which its files exist. */
function readSheet(call: string, sheet: string): { points: CuePoint[]; paths: Map<CueFile, string> } {
  const { name, bytes } = readFile(call, sheet);
  return firstThatWorks(textReadings(bytes), (text) => {
    const points = loading(call, name, () => parseCueSheet(text));
    return {
      points,
      paths: new Map(points.map(({ file }) => [file, findBeside(`${call}: ${name}`, sheet, file.name)])),
    };
  });
}

/** Cuts one file into the stretches that start at each of its points. The first is what lies before them all. */
function cutSoundFile(recording: Recording, points: readonly CuePoint[]): Excerpt[] {
  const cuts = [0, ...points.map(({ sector }) => sector / SECTORS_PER_SECOND), secondsOf(recording)];
  return cuts.slice(1).map((end, index) => ({ recording, start: cuts[index], seconds: end - cuts[index] }));
}

/** The same for a raw image, where the size of a sector depends on its track. */
function cutImage(source: string, littleEndian: boolean, points: readonly CuePoint[]): Excerpt[] {
  const { size } = statSync(source);
  let offset = 0;
  return [{ ...points[0], sector: 0 }, ...points].map(({ mode, sector }, index) => {
    const sectorBytes = Number(mode.split("/")[1]) || AUDIO_SECTOR_BYTES;
    const sectors = index < points.length ? points[index].sector - sector : (size - offset) / sectorBytes;
    const seconds = sectors / SECTORS_PER_SECOND;
    const layout = { codec: "pcm", offset, channels: 2, sampleBytes: 2, kind: "signed", littleEndian } as const;
    offset += sectors * sectorBytes;
    const recording = { source, rate: CD_RATE, frames: Math.floor(seconds * CD_RATE), layout };
    return { recording: mode === "AUDIO" ? recording : null, start: 0, seconds };
  });
}

function discOfSheet(call: string, sheet: string): Disc {
  const disc = new Disc();
  const { points, paths } = readSheet(call, sheet);
  for (const [file, path] of paths) {
    const own = points.filter((point) => point.file === file);
    const [lead, ...stretches] = ["BINARY", "MOTOROLA"].includes(file.type)
      ? cutImage(path, file.type === "BINARY", own)
      : cutSoundFile(openRecording(call, path).recording, own);
    loading(call, `"${sheet}"`, () => {
      if (stretches.some(({ seconds }) => seconds < 0)) throw new Error(`an INDEX lies past the end of "${file.name}"`);
    });
    disc.append(lead);
    for (const [index, { gapSectors, startsTrack, mode }] of own.entries()) {
      disc.append({ recording: null, start: 0, seconds: gapSectors / SECTORS_PER_SECOND });
      if (startsTrack) disc.addTrack(mode === "AUDIO");
      disc.append(stretches[index]);
    }
  }
  return disc;
}

/** A folder's tracks are its sound files in the order of their names, unless it holds one CUE sheet. */
export function readDisc(call: string, path: string): Disc {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return discOfSheet(call, findFile(call, path));
  const names = loading(call, `"${path}"`, () => readdirSync(path));
  const sheets = names.filter((name) => /^[^.].*\.cue$/i.test(name));
  if (sheets.length === 1) return discOfSheet(call, join(path, sheets[0]));
  const disc = new Disc();
  const byNumber = new Intl.Collator("en", { numeric: true }).compare;
  for (const name of names.filter((each) => SOUND_FILE.test(each)).sort(byNumber)) {
    const { recording } = openRecording(call, join(path, name));
    disc.addTrack(true);
    disc.append({ recording, start: 0, seconds: secondsOf(recording) });
  }
  return disc;
}
