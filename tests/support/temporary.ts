import { onTestFinished } from "vitest";
import { type Files, makeFolder, removeFolder } from "./server.js";

/** A temporary folder that goes when the test ends. */
export function temporaryFolder(files: Files = {}): string {
  const folder = makeFolder(files);
  onTestFinished(() => removeFolder(folder));
  return folder;
}
