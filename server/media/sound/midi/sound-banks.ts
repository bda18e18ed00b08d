// Finds the sound banks that MIDI is played with.
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { userHome } from "../../../paths.js";
import { SourceReader } from "../../source.js";

/** Where systems keep their banks: Debian, Fedora and Arch, Homebrew, the user, and the ones built into macOS and Windows. */
const FOLDERS = [
  "/usr/share/sounds/sf2",
  "/usr/share/soundfonts",
  "/usr/share/sounds/sf3",
  "/usr/local/share/soundfonts",
  "/opt/homebrew/share/soundfonts",
  join(userHome, ".local/share/soundfonts"),
  join(userHome, "Library/Audio/Sounds/Banks"),
  "/System/Library/Components/CoreAudio.component/Contents/Resources",
  join(process.env.SystemRoot ?? "/Windows", "System32/drivers"),
];

function isBank(path: string): boolean {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
  const reader = new SourceReader(path);
  try {
    return /^RIFF....(sfbk|DLS )/s.test(reader.text(0, 12));
  } finally {
    reader.close();
  }
}

/** The one that the system calls its default, or else the smallest: a room holds its bank in memory whole. */
function bankIn(folder: string): string | undefined {
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => /\.(sf[23]|dls)$/i.test(name)) : [];
  const rank = (name: string): number => (name.startsWith("default") ? 0 : statSync(join(folder, name)).size);
  const [best] = names.filter((name) => isBank(join(folder, name))).sort((a, b) => rank(a) - rank(b));
  return best && join(folder, best);
}

/** The banks that were named, checked; or if none was, the system's. */
export function chooseBanks(named: readonly string[], folders: readonly string[] = FOLDERS): readonly string[] {
  for (const path of named) {
    if (!existsSync(path)) throw new Error(`the sound bank ${path} does not exist`);
    if (!isBank(path)) throw new Error(`the sound bank ${path} is not an SF2, SF3 or DLS file`);
  }
  if (named.length > 0) return named;
  for (const folder of folders) {
    const bank = bankIn(folder);
    if (bank) return [bank];
  }
  throw new Error(
    "it needs a sound bank: install one (on Debian: apt-get install timgm6mb-soundfont), or name an SF2, SF3 or DLS file with --soundfont",
  );
}
