// A save folder as a zip file.
import { Zip, ZipDeflate } from "fflate";
import { entriesBelow, openExactly, pathOf } from "./tree.js";

/** The times that a zip file can hold, with a day to spare for time zones. */
const [EARLIEST, LATEST] = [Date.UTC(1980, 0, 2), Date.UTC(2099, 0, 1)];

/** The plain files below `parts`, named from `root` on. It is made as it is read, so its size costs no memory. */
export async function* zipOf(root: string, parts: readonly string[]): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });
  for await (const entry of entriesBelow(parts)) {
    const file = entry.stats?.isFile() && (await openExactly(pathOf(entry)));
    if (!file) continue;
    try {
      const stats = await file.stat();
      if (!stats.isFile()) continue;
      // To an unpacker on Windows, a backslash in a name would be a way out of its folder.
      const name = String(pathOf(entry)).slice(root.length + 1);
      const member = new ZipDeflate(name.replaceAll("\\", process.platform === "win32" ? "/" : "_"), { level: 1 });
      member.mtime = Math.min(Math.max(stats.mtimeMs, EARLIEST), LATEST);
      zip.add(member);
      for await (const chunk of file.createReadStream({ autoClose: false, end: stats.size })) {
        member.push(chunk);
        yield* ready.splice(0);
      }
      member.push(new Uint8Array(), true);
    } finally {
      await file.close();
    }
  }
  zip.end();
  yield* ready;
}
