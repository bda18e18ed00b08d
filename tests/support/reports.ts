// Games that do one thing and report on it in their caption, for the tests of saves and of the sandbox.
import { onTestFinished } from "vitest";
import { Client } from "./client.js";
import { ask } from "./gateway.js";
import { PYTHON } from "./python.js";
import { type CommandOptions, type Files, serveGames } from "./server.js";

const indentOf = (text: string): number => /\S/.exec(text.replace(/^\n/, ""))?.index ?? 0;
const dedent = (text: string): string => text.replace(new RegExp(`^ {${indentOf(text)}}`, "gm"), "");

/** A game that runs `start`, which calls `report(value)`, and at QUIT runs `end`. `attempt(f)` gives a failure's code. */
export const pythonGame = (start: string, end = ""): string => `
import errno, json, os, pathlib, subprocess, sys, time, pygame
pygame.init()
pygame.display.set_mode((32, 32))
home = pathlib.Path.home()
def report(value):
    pygame.display.set_caption("=" + json.dumps(value))
def attempt(action):
    try:
        return action()
    except OSError as error:
        return errno.errorcode[error.errno]
${dedent(start)}
while pygame.event.wait().type != pygame.QUIT:
    pass
${dedent(end)}
`;

/** The same in JavaScript. */
export const javascriptGame = (start: string, end = ""): string => `
  import fs from "node:fs";
  import os from "node:os";
  import pygame from "blitcast";
  pygame.init();
  pygame.display.set_mode([32, 32]);
  const home = os.homedir();
  const report = (value) => pygame.display.set_caption("=" + JSON.stringify(value));
  const attempt = async (action) => { try { return await action() ?? null; } catch (error) { return error.code ?? error.message; } };
  ${start}
  while (pygame.event.wait().type !== pygame.QUIT);
  ${end}`;

/** A server that lasts for the running test. */
export async function serverFor(games: Files | string, args: readonly string[] = [], options?: CommandOptions) {
  const server = await serveGames(games, ["--python", PYTHON, "--quit-seconds", "20", ...args], options);
  onTestFinished(server.stop);
  return server;
}

/** Starts a room for a player and joins as its host. */
export async function enter(url: string, game: string, player?: string) {
  const { json, text } = await ask(url, "api/rooms", { method: "POST", body: { game, player } });
  if (!json.seat) throw new Error(text);
  const client = await Client.connect(url, json.id, { seat: json.seat });
  return {
    client,
    report: async () => JSON.parse((await client.until("window", (it) => it.caption?.[0] === "=")).caption.slice(1)),
    ending: () => client.closed.then(() => client.last("ended")),
    async leave() {
      await ask(url, `api/rooms/${json.id}`, { method: "DELETE", headers: { authorization: `Bearer ${json.seat}` } });
    },
  };
}

/** What a game reports to a player, who then leaves. */
export async function visit(url: string, game: string, player?: string) {
  const room = await enter(url, game, player);
  const report = await room.report();
  await room.leave();
  return report;
}
