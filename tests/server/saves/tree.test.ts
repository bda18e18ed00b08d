import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openExactly } from "../../../server/saves/tree.js";
import { temporaryFolder } from "../../support/temporary.js";

test("a file is not opened through a folder that has become a link", async () => {
  const folder = temporaryFolder({ "outside/file": "" });
  symlinkSync("outside", join(folder, "swapped"));
  const [direct, linked] = await Promise.all(
    ["outside", "swapped"].map((name) => openExactly(Buffer.from(join(folder, name, "file")))),
  );
  await direct.close();
  expect(linked).toBeUndefined();
});
