import { renameSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { Client } from "../../support/client.js";
import { serveGames, writeFiles } from "../../support/server.js";

const main = `import pygame from "blitcast"; import { title } from "./lib/title.js"; import fs from "node:fs";
  pygame.init(); pygame.display.set_mode([64, 48]);
  fs.appendFileSync("starts.txt", "x");
  pygame.display.set_caption(title + fs.readFileSync("starts.txt", "utf8").length);
  while (pygame.event.wait().type !== pygame.QUIT);`;

test("under --watch one connection sees each save, and each error with file and line", async () => {
  const server = await serveGames({ "game.ts": main, "lib/title.ts": `export const title = "one";` }, ["--watch"]);
  onTestFinished(() => server.stop());
  const player = await Client.play(server.url, "game");
  const titled = (title) => player.until("window", ({ caption }) => caption?.startsWith(title));
  const problem = (text) => player.until("reloaded", (told) => told.problem?.includes(text));
  // The file that the game itself writes has not restarted it.
  expect((await titled("one")).caption).toBe("one1");

  writeFiles(server.folder, { "lib/title.ts": `\nexport const title = ;` });
  expect((await problem("SyntaxError")).problem).toMatch(/^lib\/title\.ts:2:22: /);

  writeFiles(server.folder, { "lib/title.ts": `export const title = "";\n\nthrow new Error("not yet");` });
  expect((await problem("not yet")).problem).toContain("at lib/title.ts:3:7");

  writeFiles(server.folder, { "lib/title.ts": `export { title } from "./later.js";` });
  await problem("Cannot find the module");
  writeFiles(server.folder, { "lib/later.ts": `export const title = "two";` });
  await titled("two");
  expect(player.last("reloaded").problem).toBe(null);

  // As editors that save by replacing the file do.
  writeFiles(server.folder, { "lib/later.tmp": `export const title = "three";` });
  renameSync(join(server.folder, "lib/later.tmp"), join(server.folder, "lib/later.ts"));
  await titled("three");

  writeFiles(server.folder, { "game.ts": "" });
  await problem("The game has ended");
  expect(player.last("ended")).toBeUndefined();

  await server.stop();
  expect(await player.until("ended")).toMatchObject({ reason: "shutdown" });
});
