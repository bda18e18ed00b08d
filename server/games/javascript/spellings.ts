// Imports that name a file loosely: without its ending, or as only Windows and macOS would find it.
import { filesMeantBy } from "../../pygame/files.js";

/** What an import may leave unsaid. */
export const otherSpellings = (specifier: string): string[] => [
  specifier.replace(/\.(m?)js$/, ".$1ts"),
  ...[".ts", ".js", ".json", "/index.ts", "/index.js"].map((ending) => specifier + ending),
];

/** The one file that a relative import means if letter case and backslashes are forgiven. */
export function findLoosely(specifier: string, folder: string): string | undefined {
  if (!/^\.\.?[\\/]/.test(specifier)) return undefined;
  for (const spelling of [specifier, ...otherSpellings(specifier)]) {
    const files = filesMeantBy(spelling, folder);
    if (files.length > 0) return files.length === 1 ? files[0] : undefined;
  }
  return undefined;
}
