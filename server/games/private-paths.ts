// Keeps the layout of the server's disk out of what viewers are shown.
import { sep } from "node:path";
import { pathToFileURL } from "node:url";

/** Not inside a word, a number, a relative path, a web address or a closing tag. */
const START = String.raw`(?<![\p{L}\p{N}_.~/\\<)\]*])`;
/** How an absolute path begins: as a file URL, with a drive or a share, or with a slash before a name. */
const ROOT = String.raw`(?:file:///?(?:[A-Za-z]:/)?|[A-Za-z]:(?:\\|/(?!/))|\\\\(?=\w+\\)|/(?=[\p{L}\p{N}_.~@#$%+-]))`;
const WORD = String.raw`[^\s/\\'"\x60:,]+`;
/** Where no quotes say how far a path goes, a folder's name is taken to have up to four words. */
const FOLDER = String.raw`${WORD}(?: ${WORD}){0,3}[/\\]+(?=${WORD})`;

const QUOTED_FOLDERS = new RegExp(String.raw`(?<=(['"]))(?=(?:(?!\1).)+\1)${ROOT}(?:(?:(?!\1).)*[/\\](?!\1))?`, "gu");
const BARE_FOLDERS = new RegExp(`${START}${ROOT}(?:${FOLDER})*`, "gu");

/** Text in which a path within the game's `folder` starts there, and any other absolute path is only its last name. */
export function withoutServerPaths(text: string, folder?: string): string {
  const own = folder ? [`${pathToFileURL(folder).href}/`, folder + sep] : [];
  const literally = (path: string): string => path.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return own
    .reduce((result, path) => result.replace(new RegExp(START + literally(path), "gu"), ""), text)
    .replace(QUOTED_FOLDERS, "")
    .replace(BARE_FOLDERS, "");
}
