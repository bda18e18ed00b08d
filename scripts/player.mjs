// Plays a game on a running server as a viewer would, for the checks of the package and of the image.
import assert from "node:assert/strict";
import { on, once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { pack, unpack } from "msgpackr";
import { WebSocket } from "ws";
import { root } from "./tools.mjs";

const { PROTOCOL_VERSION } = await import(pathToFileURL(join(root, "dist/protocol/messages/session.js")).href);
const patience = () => ({ signal: AbortSignal.timeout(60_000) });

/**
 * The URL that `blitcast serve` prints once it listens.
 * @param {import("node:stream").Readable} stdout
 */
export async function lobbyOf(stdout) {
  const [line] = await once(stdout, "data", patience());
  return String(line).replace(/^.* at |\s+$/g, "");
}

/**
 * Starts a room, and resolves when its host has a picture.
 * @param {string} url The lobby's.
 * @param {string} game
 * @param {string} [player] The key to a player's saves.
 */
export async function play(url, game, player) {
  for (const path of ["", `play/${game}`, "assets/viewer.js", "assets/raster.wasm"]) {
    assert.equal((await fetch(url + path)).status, 200, `GET /${path}`);
  }
  const opened = await fetch(`${url}api/rooms`, { method: "POST", body: JSON.stringify({ game, player }) });
  const { id, seat } = /** @type {{ id: string, seat: string }} */ (await opened.json());
  const socket = new WebSocket(`${url.replace("http", "ws")}api/rooms/${id}/socket`);
  socket.on("open", () => socket.send(pack({ type: "hello", version: PROTOCOL_VERSION, seat })));

  /** @param {(message: { type: string, caption?: string }) => boolean} fits */
  async function next(fits) {
    for await (const [bytes] of on(socket, "message", patience())) {
      const message = unpack(bytes);
      if (fits(message)) return message;
      assert.notEqual(message.type, "ended", message.detail);
    }
  }

  await next(({ type }) => type === "picture");
  return {
    /** Waits for a message that fits. It fails if the room ends first. */
    next,
    /** @param {string} letter */
    press(letter) {
      const event = { kind: "key", down: true, key: letter.charCodeAt(0), text: letter, locks: 0 };
      socket.send(pack({ type: "input", event }));
    },
    /** Ends the room, as its host. */
    async end() {
      const asHost = { method: "DELETE", headers: { authorization: `Bearer ${seat}` } };
      assert.equal((await fetch(`${url}api/rooms/${id}`, asHost)).status, 204);
    },
  };
}
