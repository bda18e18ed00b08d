import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { parseSettings } from "../../../server/settings/read-settings.js";
import { SETTINGS } from "../../../server/settings/settings.js";
import { unknownVariables } from "../../../server/settings/variables.js";
import { bearer, Client, openRoom } from "../../support/client.js";
import { runCommand, serveGames } from "../../support/server.js";
import { temporaryFolder } from "../../support/temporary.js";

const read = (env) => parseSettings(["games"], env);

describe("values as people type them", () => {
  test.each([
    ["LOG_LEVEL", "INFO", { logLevel: "info" }],
    ["LOG_LEVEL", "Warning", { logLevel: "warn" }],
    ["MEMORY_MB", "1G", { memoryMb: 1024 }],
    ["MEMORY_MB", "1.5 GiB", { memoryMb: 1536 }],
    ["MEMORY_MB", "0.3g", { memoryMb: 307 }],
    ["MEMORY_MB", "512mb", { memoryMb: 512 }],
    ["MAX_MESSAGE_BYTES", "8k", { maxMessageBytes: 8192 }],
    ["IDLE_SECONDS", "30m", { idleSeconds: 1800 }],
    ["IDLE_SECONDS", "1h30m", { idleSeconds: 5400 }],
    ["IDLE_SECONDS", "2 hours 5 s", { idleSeconds: 7205 }],
    ["HANG_SECONDS", "500ms", { hangSeconds: 0.5 }],
    ["MAX_VIEWERS", "10,000", { maxViewers: 10_000 }],
    ["PORT", " 8080\r\n", { port: 8080 }],
    ["PORT", '"8080"', { port: 8080 }],
    ["PORT", " ", { port: 8000 }],
    ["WATCH", "True ", { watch: true }],
    ["ALLOW_HOST", "a.example b.example,\n'c.example'", { allowHost: ["a.example", "b.example", "c.example"] }],
    ["ALLOW_HOST", '"a.example","b.example"', { allowHost: ["a.example", "b.example"] }],
    ["ACCESS_TOKEN", " Sesame\n", { accessToken: "Sesame" }],
    ["ACCESS_TOKEN", '"Sesame"', { accessToken: '"Sesame"' }],
    ["REDIS", "'redis://redis'\n", { redis: "redis://redis" }],
  ])("BLITCAST_%s=%j", (name, text, settings) => {
    expect(read({ [`BLITCAST_${name}`]: text })).toMatchObject(settings);
  });

  test.each([
    ["MEMORY_MB", "1s"],
    ["MEMORY_MB", "1k"],
    ["MEMORY_MB", "G"],
    ["MEMORY_MB", "100.5"],
    ["IDLE_SECONDS", "1G"],
    ["IDLE_SECONDS", "1h30"],
    ["IDLE_SECONDS", "-5m"],
    ["IDLE_SECONDS", "1,5h"],
    ["IDLE_SECONDS", "0,500"],
    ["MAX_ROOMS", "30m"],
    ["LOG_LEVEL", "constructor"],
    ["ACCESS_TOKEN", " \n"],
  ])("BLITCAST_%s=%j is refused", (name, text) => {
    expect(() => read({ [`BLITCAST_${name}`]: text })).toThrow(`BLITCAST_${name} must be`);
  });

  test("every size and every time takes a unit, as a flag too", () => {
    const readAll = (ending, text) =>
      Object.entries(SETTINGS).flatMap(([name, { kind }]) => (name.endsWith(ending) ? [kind.fromText(text)] : []));
    expect(new Set(readAll("Mb", "1G"))).toEqual(new Set([1024]));
    expect(new Set(readAll("Seconds", "2m"))).toEqual(new Set([120]));
    expect(parseSettings(["games", "--memory-mb", " 2G"], {}).memoryMb).toBe(2048);
  });
});

describe("a _FILE variable", () => {
  test("gives each secret", () => {
    const folder = temporaryFolder({ access: "\ufeffone\r\n", operator: "two\n", redis: "redis://:three@redis\n" });
    expect(
      read({
        BLITCAST_ACCESS_TOKEN: "",
        BLITCAST_ACCESS_TOKEN_FILE: join(folder, "access"),
        BLITCAST_OPERATOR_TOKEN_FILE: join(folder, "operator"),
        BLITCAST_REDIS_FILE: join(folder, "redis"),
      }),
    ).toMatchObject({ accessToken: "one", operatorToken: "two", redis: "redis://:three@redis" });
  });

  test.each([
    [
      "hunter2",
      "",
      "BLITCAST_ACCESS_TOKEN_FILE must name a file that can be read (ENOENT: no such file or directory).",
    ],
    [".", "", "EISDIR"],
    ["empty", "", "The file that BLITCAST_ACCESS_TOKEN_FILE names is empty."],
    ["two-lines", "", "names must be 1 to 256 visible ASCII characters."],
    ["good", "hunter2", "Set BLITCAST_ACCESS_TOKEN or BLITCAST_ACCESS_TOKEN_FILE, not both."],
  ])("that names %j, beside the token %j, stops the start and shows no secret", (file, token, message) => {
    const folder = temporaryFolder({ empty: "\n", "two-lines": "hunter2\nhunter2", good: "hunter2" });
    const start = () => read({ BLITCAST_ACCESS_TOKEN_FILE: join(folder, file), BLITCAST_ACCESS_TOKEN: token });
    expect(start).toThrow(message);
    expect(start).not.toThrow("hunter2");
  });
});

test.each([
  ["BLITCAST_ACESS_TOKEN", " Did you mean BLITCAST_ACCESS_TOKEN?"],
  ["BLITCATS_ACCESS_TOKEN", " Did you mean BLITCAST_ACCESS_TOKEN?"],
  ["blitcast_access_token_file", " Did you mean BLITCAST_ACCESS_TOKEN_FILE?"],
  ["BLITCAST_PORT_FILE", ""],
])("%s is named as unknown", (name, guess) => {
  const env = { [name]: "hunter2", BLITCAST_REDIS_FILE: "a", BLITCAST_PORT: "1", BLITCAST_BROWSER: "b", PORT: "2" };
  expect(unknownVariables(SETTINGS, env)).toEqual([`${name} is not a setting, and is ignored.${guess}`]);
});

test("a misspelt flag gets a guess", () => {
  expect(() => parseSettings(["games", "--acess-token=hunter2"], {})).toThrow("Did you mean --access-token?");
});

describe("the command", () => {
  const games = { "env.js": `console.log("variables:", JSON.stringify(process.env));` };

  async function serve(args, env = {}) {
    const server = await serveGames(games, args, { env });
    onTestFinished(server.stop);
    return server;
  }

  test("names an unknown variable and a token in quotes, and keeps a file's secret from the log and the games", async () => {
    const file = join(temporaryFolder({ token: "hunter2-access\n" }), "token");
    const server = await serve(["--trust-proxy", "loopback"], {
      BLITCAST_ACCESS_TOKEN_FILE: file,
      BLITCAST_OPERATOR_TOKEN: "'hunter2-operator'",
      BLITCAST_OPERTOR_TOKEN: "hunter2-misspelt",
    });
    await expect(Client.play(server.url, "env")).rejects.toThrow("401");
    await openRoom(server.url, "env", bearer("hunter2-access"));
    await expect.poll(server.stderr).toContain("variables:");
    expect(server.stderr()).toContain("BLITCAST_OPERTOR_TOKEN is not a setting");
    expect(server.stderr()).toContain("The operator token is in quotes");
    for (const text of ["hunter2", file, "no access token"]) expect(server.stderr()).not.toContain(text);
  });

  test.each([
    [["--trust-proxy", "loopback"], true],
    [["--allow-host", "games.example.com"], true],
    [[], false],
  ])("with %j and no access token, warns: %s", async (args, warns) => {
    const server = await serve(args);
    await server.stop();
    expect(server.stderr().includes("no access token is set")).toBe(warns);
  });

  test("names a misspelt token in a log of errors only", async () => {
    const server = await serve(["--log-level", "ERROR"], { BLITCAST_ACESS_TOKEN: "hunter2" });
    await expect.poll(server.stderr).toContain("BLITCAST_ACESS_TOKEN is not a setting");
  });

  test("names an unknown variable when it runs a game, too", async () => {
    const env = { BLITCAST_PYHTON: "python3", BLITCAST_PORT: "1" };
    const { status, stderr } = await runCommand(["run", "env.js"], { cwd: temporaryFolder(games), env });
    expect(stderr).toBe("blitcast: BLITCAST_PYHTON is not a setting, and is ignored. Did you mean BLITCAST_PYTHON?\n");
    expect(status).toBe(0);
  });
});
