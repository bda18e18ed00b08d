import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { packageRoot } from "../../../server/paths.js";
import { makeFolder, removeFolder } from "../../support/server.js";

const game = `
import pygame, { KEYDOWN } from ${JSON.stringify(join(packageRoot, "server/index.js"))};

const SPAWN = pygame.event.custom_type();
const TICK = pygame.USEREVENT + 20;
const own = new pygame.event.Event(SPAWN, { count: 3 });
own.count satisfies number;
pygame.event.post(own);
pygame.time.set_timer(own, 100);

for (const event of pygame.event.get()) {
  // @ts-expect-error: not every event has a key
  event.key;
  if (event.type === KEYDOWN) {
    event.key satisfies number;
    event.unicode satisfies string;
    // @ts-expect-error: a key event has no position
    event.pos;
  } else if (event.type === pygame.MOUSEMOTION) pygame.mouse.set_pos(event.pos);
  else if (event.type === pygame.VIDEORESIZE) pygame.display.set_mode(event.size);
  else if (event.type === pygame.USEREVENT) event.code;
  else if (event.type === SPAWN) event.count;
  else if (event.type === TICK) event.dict.count;
}
for (const event of pygame.event.get([KEYDOWN, pygame.KEYUP])) event.key satisfies number;
export const describe = (event: pygame.event.Event) => pygame.event.event_name(event.type);
`;

test("comparing an event's type tells the compiler its members, and user events stay usable", () => {
  const folder = makeFolder({
    "game.mts": game,
    "tsconfig.json": JSON.stringify({
      extends: join(packageRoot, "tsconfig.json"),
      compilerOptions: { types: ["node"], typeRoots: [join(packageRoot, "node_modules/@types")] },
      files: ["game.mts", join(packageRoot, "protocol/globals.d.ts")],
    }),
  });
  onTestFinished(() => removeFolder(folder));
  const tsc = join(packageRoot, "node_modules/typescript/bin/tsc");
  const { status, stdout } = spawnSync(process.execPath, [tsc, "-p", folder], { encoding: "utf8" });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});
