import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { builtFile } from "../../../server/paths.js";
import { ALLOCATOR_ENV } from "../../../server/room/allocator.js";

const urlOf = (file) => JSON.stringify(pathToFileURL(builtFile(file)).href);
const hasGlibc = Boolean(process.report.getReport().header.glibcVersionRuntime);

test.runIf(hasGlibc)("a room that keeps making large buffers stops paying for their pages, for a while", () => {
  const script = `
    import { loadKoffi } from ${urlOf("server/koffi.js")};
    import { tendAllocator } from ${urlOf("server/room/allocator.js")};
    const libc = loadKoffi().load("libc.so.6");
    const [malloc, memset, free] = ["void *malloc(size_t)", "void *memset(void *, int, size_t)", "void free(void *)"]
      .map((signature) => libc.func(signature));
    function second(buffers) {
      const before = process.resourceUsage().minorPageFault;
      for (let left = buffers; left > 0; left--) free(memset(malloc(1.5e6), 1, 1.5e6));
      tendAllocator();
      return process.resourceUsage().minorPageFault - before > 5000;
    }
    const busy = [60, 60, 60, 60, 60].map(second);
    for (let quiet = 0; quiet < 30; quiet++) second(0);
    console.log(JSON.stringify([...busy, second(20)]));`;
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", script], { env: ALLOCATOR_ENV });
  expect(JSON.parse(output)).toEqual([true, true, true, false, false, true]);
});
