import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { asPlainText } from "../../../server/gateway/log.js";
import { defaultOf, flagOf, SettingsError } from "../../../server/settings/flags.js";
import { parseSettings } from "../../../server/settings/read-settings.js";
import { SETTINGS } from "../../../server/settings/settings.js";
import { variableOf } from "../../../server/settings/variables.js";

test("a flag wins over its variable, which wins over the default, and an empty variable is unset", () => {
  const env = { BLITCAST_PORT: "1", BLITCAST_MAX_ROOMS: "2", BLITCAST_ACCESS_TOKEN: "", BLITCAST_WATCH: "yes" };
  expect(parseSettings(["--port=3", "games", "--lossless", "--watch=false"], env)).toMatchObject({
    games: "games",
    port: 3,
    maxRooms: 2,
    accessToken: undefined,
    lossless: true,
    watch: false,
    host: "127.0.0.1",
  });
});

test("a list takes repeated flags and commas alike", () => {
  const args = ["games", "--allow-host", "a.example, b.example", "--allow-host=c.example"];
  expect(parseSettings(args, { BLITCAST_TRUST_PROXY: "10.0.0.0/8,loopback" })).toMatchObject({
    allowHost: ["a.example", "b.example", "c.example"],
    trustProxy: ["10.0.0.0/8", "loopback"],
  });
});

test.each([
  ["games --port 70000", {}, '--port must be a whole number from 0 to 65535, not "70000".'],
  ["games --port 0x10", {}, "--port must be"],
  ["games --port --watch", {}, "--port needs a value"],
  ["games --prot 1", {}, "There is no option --prot."],
  ["games", { BLITCAST_HANG_SECONDS: "soon" }, "BLITCAST_HANG_SECONDS must be a number of seconds"],
  ["games --allow-origin https://a.example;script-src", {}, "--allow-origin must be an origin"],
  ["games --trust-proxy 10.0.0.0/33", {}, "--trust-proxy must be"],
  ["games --cd no-such-disc", {}, "--cd must be a folder or a CUE sheet that exists"],
  ["games --access-token same --operator-token same", {}, "must differ"],
  ["games more", {}, "Name just one"],
  ["--watch", {}, "Name a game file"],
])("`%s` with %j is refused in plain words", (line, env, message) => {
  expect(() => parseSettings(line.split(" "), env)).toThrow(SettingsError);
  expect(() => parseSettings(line.split(" "), env)).toThrow(message);
});

test("a bad secret is not repeated in the message", () => {
  expect(() => parseSettings(["games", "--redis", "http://:hunter2@redis"], {})).toThrow(
    /^--redis must be a URL that starts with redis:\/\/ or rediss:\/\/\.$/,
  );
});

test("docs/settings.md has every setting, with its variable, default and meaning, and no other", () => {
  const rows = readFileSync("docs/settings.md", "utf8")
    .replace(/ +/g, " ")
    .split(/\r?\n/)
    .filter((line) => line.startsWith("| `--"));
  const expected = Object.entries(SETTINGS).map(([name, setting]) => {
    const usage = `${flagOf(name)} ${setting.kind.placeholder ?? ""}`.trim();
    return `| \`${usage}\` | \`${variableOf(name)}\` | ${defaultOf(setting)} | ${setting.help} |`.replace(/ +/g, " ");
  });
  expect(rows).toEqual(expected);
});

test("at a terminal, the log shows a trace on its own lines and no control characters", () => {
  const event = {
    time: "2030-01-01T00:00:00Z",
    level: "error",
    game: "pong",
    room: "ab",
    msg: "\x1b[2J",
    trace: "a\n  b",
  };
  expect(asPlainText(JSON.stringify({ ...event, reason: "crashed" })).slice(9)).toBe(
    '[pong ab] error: \ufffd[2J reason="crashed"\na\n  b\n',
  );
});
