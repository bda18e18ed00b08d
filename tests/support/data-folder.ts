import { makeFolder, removeFolder } from "./server.js";

/** Run once by vitest: servers that are given no `--data-dir` keep their saves here, and not in the real home. */
export default function setup(): () => void {
  const folder = makeFolder();
  process.env.XDG_DATA_HOME = folder;
  return () => removeFolder(folder);
}
