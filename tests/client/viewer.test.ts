import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { packageRoot } from "../../server/paths.js";

test("blitcast/viewer exports the class and the element, and can be imported where there is no DOM", () => {
  const script = 'console.log(Object.keys(await import("blitcast/viewer")).join())';
  const printed = execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd: packageRoot });
  expect(String(printed)).toBe("BlitcastView,Viewer\n");
});
