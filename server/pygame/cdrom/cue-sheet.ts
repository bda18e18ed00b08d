// Reads the text of a CUE sheet.

/** A CD counts time in sectors. */
export const SECTORS_PER_SECOND = 75;

export interface CueFile {
  readonly name: string;
  /** BINARY and MOTOROLA are raw disc images; anything else is a sound file. */
  readonly type: string;
}

/** A place where a track, or the gap before it, begins. It runs to the next place in the same file. */
export interface CuePoint {
  readonly file: CueFile;
  readonly sector: number;
  /** The track's mode, such as AUDIO or MODE1/2352. */
  readonly mode: string;
  /** True for INDEX 01, false for INDEX 00. */
  readonly startsTrack: boolean;
  /** Silence before this point that is in no file. */
  readonly gapSectors: number;
}

function readTime(text = ""): number {
  const [, minutes, seconds, sectors] = (/^(\d+):(\d\d?)[:.](\d\d?)$/.exec(text) ?? []).map(Number);
  if (!(seconds < 60 && sectors < SECTORS_PER_SECOND))
    throw new Error(`"${text}" is not a time (minutes:seconds:frames)`);
  return (minutes * 60 + seconds) * SECTORS_PER_SECOND + sectors;
}

function readFileLine(rest: string): CueFile {
  const [, name, type = ""] = /^["“'](.*)["”']\s*(\w+)?$/.exec(rest) ?? /^(.+?)(?:\s+(\w+))?$/.exec(rest) ?? [];
  if (!name) throw new Error("FILE names no file");
  return { name, type: type.toUpperCase() };
}

/** The points in the order of the disc. An error names its line. Titles, remarks and flags are ignored. */
export function parseCueSheet(text: string): CuePoint[] {
  const points: CuePoint[] = [];
  let file: CueFile | undefined;
  let track: { mode: string; started: boolean } | undefined;
  let gapSectors = 0;

  function readIndex([number, time]: string[]): void {
    if (!file || !track) throw new Error("INDEX comes before any FILE and TRACK");
    const sector = readTime(time);
    const previous = points.at(-1);
    if (previous?.file === file && sector < previous.sector)
      throw new Error(`${time} is earlier than the INDEX before`);
    if (track.started || Number(number) > 1) return;
    track.started = Number(number) === 1;
    points.push({ file, sector, mode: track.mode, startsTrack: track.started, gapSectors });
    gapSectors = 0;
  }

  function readLine(line: string): void {
    const [word, ...fields] = line.split(/\s+/);
    const command = word.toUpperCase();
    if (command === "FILE") file = readFileLine(line.slice(word.length).trim());
    else if (command === "INDEX") readIndex(fields);
    else if (command === "PREGAP" || command === "POSTGAP") gapSectors += readTime(fields[0]);
    else if (command === "TRACK") {
      if (track?.started === false) throw new Error("the track before this one has no INDEX 01");
      track = { mode: (fields[1] ?? "AUDIO").toUpperCase(), started: false };
    }
  }

  for (const [index, line] of text.split("\n").entries()) {
    try {
      // DOS editors end a file with Ctrl-Z.
      readLine(line.replace("\x1a", "").trim());
    } catch (cause) {
      throw new Error(`line ${index + 1}: ${(cause as Error).message}`, { cause });
    }
  }
  if (!track) throw new Error("it has no TRACK line, so it is not a CUE sheet");
  if (!track.started) throw new Error("its last track has no INDEX 01");
  return points;
}
