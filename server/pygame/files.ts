// Where every loader finds and reads a file, and where text files are decoded.
import { readdirSync, readFileSync, type Stats, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, parse, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { MissingFileError, PygameError } from "./error.js";

/** A path or `file:` URL, or the contents of a file. */
export type FileSource = string | URL | Uint8Array | ArrayBuffer;

export interface LoadedFile {
  /** What messages call it: the path as the game wrote it, in quotes, or "the given bytes". */
  readonly name: string;
  /** Bytes that the game passed are not copied: copy them to keep them. */
  readonly bytes: Uint8Array;
}

/** Bytes. Files are read whole, so a larger one would take most of a room's memory. */
const maxFileBytes = 512 * 2 ** 20;

/** Tried in this order when text is not Unicode: Western, Central European, Cyrillic, Japanese, Chinese, and so on. */
const codePages =
  "windows-1252 windows-1250 windows-1251 shift_jis gbk big5 euc-kr windows-1253 windows-1254 ibm866 macintosh";

/** Whether a source names a file, as opposed to holding one. */
export function isPath(source: unknown): source is string | URL {
  return typeof source === "string" || source instanceof URL;
}

const pathText = (path: string | URL): string => (typeof path === "string" ? path : fileURLToPath(path));

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** macOS stores accents as separate code points, so spelling is compared in one normal form. */
const folded = (name: string): string => name.normalize("NFC").toLowerCase();

function entriesNamed(folder: string, name: string): string[] {
  try {
    return readdirSync(folder)
      .filter((entry) => folded(entry) === folded(name))
      .map((entry) => join(folder, entry));
  } catch {
    return [];
  }
}

/** Everything that a path could mean on Windows. A path that exists as written means only itself. */
function matchesOf(path: string, folder: string): string[] {
  const slashed = resolve(folder, path.replaceAll("\\", "/"));
  const exact = [resolve(folder, path), slashed].find(statOf);
  if (exact) return [exact];
  const loosely = (wanted: string): string[] =>
    wanted === parse(wanted).root || wanted === resolve(folder) || resolve(folder).startsWith(wanted + sep)
      ? [wanted]
      : loosely(dirname(wanted)).flatMap((parent) => entriesNamed(parent, basename(wanted)));
  return loosely(slashed).filter(statOf);
}

/** Whether a path, read as leniently as by `findFile`, leads anywhere. */
export function exists(path: string): boolean {
  return matchesOf(path, process.cwd()).length > 0;
}

/** The files that a path, read as leniently as by `findFile`, may mean. */
export function filesMeantBy(path: string, folder: string): string[] {
  return matchesOf(path, folder).filter((match) => statOf(match)?.isFile());
}

/**
 * The absolute path of an existing file. Backslashes and the wrong letter case are forgiven when only one file
 * matches. `call` begins each error message, and a relative path starts at `folder`.
 */
export function findFile(call: string, path: string | URL, folder: string = process.cwd()): string {
  const written = pathText(path);
  const matches = matchesOf(written, folder);
  const files = matches.filter((match) => statOf(match)?.isFile());
  if (files.length === 1) return files[0];
  let cause = `no such file (looked for ${resolve(folder, written.replaceAll("\\", "/"))})`;
  if (matches.length > 0) cause = statOf(matches[0])?.isDirectory() ? "it is a folder" : "it is not a regular file";
  if (files.length > 1) cause = `several files differ from it only in letter case: ${files.sort().join(", ")}`;
  throw new (matches.length > 0 ? PygameError : MissingFileError)(`${call}: cannot open "${written}": ${cause}`);
}

/** Reads a file found by `findFile`, or takes the bytes that the game passed in its place. */
export function readFile(call: string, source: FileSource, folder?: string): LoadedFile {
  if (source instanceof ArrayBuffer) return { name: "the given bytes", bytes: new Uint8Array(source) };
  if (source instanceof Uint8Array) return { name: "the given bytes", bytes: source };
  if (!isPath(source)) throw new TypeError(`${call}: the file must be a path or a Uint8Array`);
  const path = findFile(call, source, folder);
  const name = `"${pathText(source)}"`;
  try {
    if (statSync(path).size > maxFileBytes) throw new Error(`it is larger than ${maxFileBytes / 2 ** 20} MiB`);
    return { name, bytes: readFileSync(path) };
  } catch (cause) {
    throw new PygameError(`${call}: cannot read ${name}: ${(cause as Error).message}`, { cause });
  }
}

/** Writes a file. Its folder is found as leniently as by `findFile`. */
export function writeFile(call: string, path: string | URL, bytes: Uint8Array): void {
  const written = pathText(path);
  const slashed = written.replaceAll("\\", "/");
  const folders = matchesOf(dirname(slashed), process.cwd());
  try {
    writeFileSync(folders.length === 1 ? join(folders[0], basename(slashed)) : slashed, bytes);
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const reason = code === "ENOENT" ? "its folder does not exist" : message;
    throw new PygameError(`${call}: cannot write "${written}": ${reason}`, { cause });
  }
}

/** UTF-16 shows itself by its byte-order mark, or else by the zero half of a leading Latin letter. */
function unicodeEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return "utf-8";
}

/**
 * Each way in which bytes can be read as text, likeliest first, without byte-order mark and with "\n" for line ends.
 * Unicode has one reading. A code page cannot be told from the bytes, so a caller that can check a reading (does the
 * file it names exist?) goes on until one fits.
 */
export function* textReadings(bytes: Uint8Array): Generator<string> {
  const unicode = unicodeEncoding(bytes);
  for (const encoding of [unicode, ...codePages.split(" ")]) {
    let text: string;
    try {
      // Without `stream`, some versions of Node read windows-1252 as Latin-1.
      const decoder = new TextDecoder(encoding, { fatal: true });
      text = decoder.decode(bytes, { stream: true }) + decoder.decode();
    } catch {
      continue;
    }
    yield text.replace(/\r\n?/g, "\n");
    if (encoding === unicode) return;
  }
}

/** The likeliest of `textReadings`: Unicode if the bytes are, and else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  return textReadings(bytes).next().value;
}
