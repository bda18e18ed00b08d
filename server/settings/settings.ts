// Every setting, limit and default. `maxRooms` is the flag `--max-rooms` and the variable `BLITCAST_MAX_ROOMS`.
import { existsSync, statSync } from "node:fs";
import { isIP } from "node:net";
import { delimiter } from "node:path";
import { optional, setting, type Values } from "./flags.js";
import { bytes, count, list, megabytes, oneOf, path, seconds, secret, text, toggle, url } from "./kinds.js";
import { redisUrl } from "./redis-url.js";

const token = secret(text("TOKEN", "1 to 256 visible ASCII characters", (given) => /^[!-~]{1,256}$/.test(given)));
const hostName = text("HOST", "a host name or an address", (given) => /^[\w.-]+$/.test(given) || isIP(given) > 0);
const prefix = text("PATH", "a path such as /arcade", (given) => /^((\/[\w.~-]+)+\/?|\/?)$/.test(given));
const disc = text("PATH", "a folder or a CUE sheet that exists", existsSync);
const bank = text("PATH", "a file that exists", (given) => existsSync(given) && statSync(given).isFile());
const level = oneOf(["debug", "info", "warn", "error", "silent"], { warning: "warn", off: "silent", none: "silent" });
const origin = text(
  "ORIGIN",
  "an origin such as https://example.com, or *",
  (given) => given === "*" || (/^https?:\/\/[\w.:[\]-]+\/?$/.test(given) && URL.canParse(given)),
);
const proxy = text("ADDRESS", "an address, a range such as 10.0.0.0/8, loopback or uniquelocal", (given) => {
  const [, address = "", bits = "1"] = /^([^/]+)(?:\/(\d+))?$/.exec(given) ?? [];
  const width = { 4: 32, 6: 128 }[isIP(address)] ?? 0;
  return given === "loopback" || given === "uniquelocal" || (Number(bits) >= 1 && Number(bits) <= width);
});

/** These belong to the standalone server. With the plugin, the app around it decides them. */
const listening = {
  port: setting(count(0, 65535), 8000, "The port to listen on; 0 picks a free one"),
  host: setting(hostName, "127.0.0.1", "The address to listen on; 0.0.0.0 opens the server to the network"),
  prefix: setting(prefix, "", "The path under which everything is served"),
  trustProxy: setting(list(proxy), [], "A proxy whose X-Forwarded headers are believed"),
  logLevel: setting(level, "info", "The least that is logged"),
};

/** These decide how a game runs, and so `blitcast run` has them too. */
export const GAME_SETTINGS = {
  python: optional(path, "The Python for Python games; else a game's .venv, the active environment, or python3"),
  cd: setting(list(disc, delimiter), [], "A folder of audio tracks or a CUE sheet that games see as a CD drive"),
  soundfont: setting(list(bank, delimiter), [], "An SF2, SF3 or DLS sound bank for MIDI music; else the system's"),
};

const games = {
  watch: setting(toggle, false, "Restart a game when its files change, and show its errors in the tab"),
  ...GAME_SETTINGS,
  noSpare: setting(toggle, false, "Keep no process warm: 30 MB less, and rooms start about half a second later"),
  lossless: setting(toggle, false, "Never send any part of the picture as video or JPEG"),
  pixelsOnly: setting(toggle, false, "Send only finished pixels, never drawing commands or bitmaps"),
  cacheMb: setting(megabytes(1, 512), 64, "The size of each viewer's bitmap cache, in MB"),
};

const saves = {
  dataDir: optional(path, "The folder for players' saves; else blitcast in the user's data folder"),
  saveMb: setting(megabytes(1), 32, "What one player may keep of one game, in MB"),
  maxSavesMb: setting(megabytes(1), 4096, "What all saves may take up together, in MB"),
};

const sandbox = {
  sandbox: setting(toggle, false, "Keep each game from other games, saves, secrets and the network; Linux only"),
  sandboxNetwork: setting(toggle, false, "Let a sandboxed game keep the network if its blitcast.json asks"),
};

const access = {
  accessToken: optional(token, "The token that starting a game takes"),
  operatorToken: optional(token, "The token for listing and ending rooms, and for metrics"),
  allowHost: setting(list(hostName), [], "A name by which the server is reached, besides localhost and addresses"),
  allowOrigin: setting(list(origin), [], "Another origin that may embed the viewer and call the API"),
  publicRooms: setting(toggle, false, "List each new room in the lobby"),
};

const limits = {
  maxRooms: setting(count(1), 64, "Rooms on this node"),
  maxRoomsPerClient: setting(count(1), 40, "Rooms started from one address"),
  maxStartsPerMinute: setting(count(1), 120, "Rooms that one address may start in a minute"),
  maxViewers: setting(count(1), 2000, "Viewers connected to this node"),
  maxViewersPerRoom: setting(count(1), 1000, "Spectators of one room; a seat always gets in"),
  maxViewersPerClient: setting(count(1), 500, "Viewers connected from one address"),
  maxPlayers: setting(count(0, 64), 7, "Players that a host may invite"),
  maxMessageBytes: setting(bytes(512), 4096, "The size of a viewer's message or request body"),
  maxInputRate: setting(count(10), 1000, "Messages a second from one viewer"),
  maxQueuedMb: setting(megabytes(1, 1024), 16, "What a viewer may leave unread, in MB"),
  memoryMb: setting(megabytes(64), 1024, "The memory of one room, in MB"),
  hangSeconds: setting(seconds(0.1), 10, "How long a game may run without calling pygame"),
  graceSeconds: setting(seconds(0.1), 30, "How long a room goes on with no viewers"),
  idleSeconds: setting(seconds(0), 3600, "How long a room goes on with no input; 0 is for ever"),
  quitSeconds: setting(seconds(0), 5, "The time that a game has to save, between QUIT and being killed"),
  drainSeconds: setting(seconds(0), 0, "How long a server that is told to stop waits for its rooms to end"),
  heartbeatSeconds: setting(seconds(0.1), 15, "The time between pings; a viewer that misses two is dropped"),
};

const cluster = {
  redis: optional(redisUrl, "The Redis that joins this node to others"),
  nodeUrl: optional(url("http", "https"), "Where other nodes reach this one, prefix included; found if not given"),
};

export const SETTING_GROUPS = {
  Listening: listening,
  Games: games,
  Saves: saves,
  Sandbox: sandbox,
  Access: access,
  Limits: limits,
  Cluster: cluster,
};
export const SETTINGS = { ...listening, ...games, ...saves, ...sandbox, ...access, ...limits, ...cluster };

export interface Settings extends Values<typeof SETTINGS> {
  /** A game file, or a folder of games. */
  readonly games: string;
}

/** What the gateway itself reads, wherever it is mounted. */
export type GatewaySettings = Omit<Settings, keyof typeof listening>;
