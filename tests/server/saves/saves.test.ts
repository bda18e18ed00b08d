import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fastify from "fastify";
import { unzipSync } from "fflate";
import { describe, expect, onTestFinished, test } from "vitest";
import blitcast from "../../../server/app/plugin.js";
import { builtFile } from "../../../server/paths.js";
import { startRedis } from "../../support/daemons.js";
import { ask, metric } from "../../support/gateway.js";
import { lacks } from "../../support/needs.js";
import { descendantsOf } from "../../support/processes.js";
import { lacksPython, PYTHON } from "../../support/python.js";
import { enter, javascriptGame, pythonGame, serverFor, visit } from "../../support/reports.js";
import { listFiles, runCommand } from "../../support/server.js";
import { temporaryFolder } from "../../support/temporary.js";

const [ANNA, BEN] = ["../../anna's secret key/..", "ben-0123456789abcdef"];
const OWN = `{"saves": "player"}`;

/** Each reports how often it has been started, and saves that at once. */
const COUNTERS = {
  "snake/main.py": pythonGame(`
    file = pathlib.Path(pygame.system.get_pref_path("org", "app")) / "count"
    count = int(file.read_text()) + 1 if file.exists() else 1
    file.write_text(str(count))
    report(count)`),
  "script/main.js": javascriptGame(`
    const file = pygame.system.get_pref_path("org", "app") + "count";
    const count = fs.existsSync(file) ? Number(fs.readFileSync(file)) + 1 : 1;
    fs.writeFileSync(file, String(count));
    report(count);`),
  "script/blitcast.json": OWN,
};
/** It saves only as it quits, and slowly. */
const LATE = pythonGame(
  `
  file = home / "count"
  count = int(file.read_text()) + 1 if file.exists() else 1
  report(count)`,
  `
  with open(file, "w") as save:
      time.sleep(0.3)
      save.write(str(count))`,
);

const savesOf = (url, game, player, method = "GET") =>
  ask(url, `api/games/${game}/saves`, { method, headers: { "blitcast-player": player } });
const leftIn = (data) => readdirSync(data, { recursive: true }).sort();
const NOTHING = ["v1", "v1/claims", "v1/saves"];

describe.skipIf(lacksPython() || lacks("bwrap")).each([
  ["plain", []],
  ["sandboxed", ["--sandbox"]],
])("in %s rooms", (_, mode) => {
  async function serve(games, args = [], data = temporaryFolder(), options = {}) {
    return { ...(await serverFor(games, [...mode, "--data-dir", data, ...args], options)), data };
  }

  test("each player has a lasting home for each game, and a guest's goes with the room", async () => {
    const { url, data, stderr } = await serve(COUNTERS, ["--log-level", "debug"]);
    for (const game of ["snake", "script"]) {
      const counts = [];
      for (const player of [ANNA, BEN, ANNA, undefined]) counts.push(await visit(url, game, player));
      expect(counts).toEqual([1, 1, 2, 1]);
    }
    expect(readdirSync(join(data, "v1/saves"))).toHaveLength(4);
    // The stored format: printf '["snake","ben-0123456789abcdef"]' | sha256sum
    expect(listFiles(data)).toContain(
      "v1/saves/snake.562a5294ce5a9542b8bd9fe96804ebb8.player/home/.local/share/org/app/count",
    );
    expect(leftIn(data) + stderr()).not.toMatch(/anna|ben-0/);
  });

  test("every variable names a folder in the home, for children too, and saving nothing leaves nothing", async () => {
    const { url, data } = await serve({
      "idle.js": javascriptGame("report(1);"),
      "look.py": pythonGame(`
        names = "XDG_DATA_HOME XDG_CONFIG_HOME XDG_STATE_HOME XDG_CACHE_HOME APPDATA LOCALAPPDATA USERPROFILE".split()
        paths = [os.environ[name] for name in names] + [pygame.system.get_pref_path("a", "b")]
        paths.append(subprocess.check_output("echo $HOME", shell=True, text=True).strip())
        report([os.path.relpath(path, home) for path in paths if os.path.isdir(path)])`),
    });
    const share = ".local/share";
    const expected = [share, ".config", ".local/state", ".cache", share, share, ".", `${share}/a/b`, "."];
    expect(await visit(url, "look", ANNA)).toEqual(expected);
    await visit(url, "idle", ANNA);
    expect(leftIn(data)).toEqual(NOTHING);
  });

  test("the server user's own packages and fonts are still found", async () => {
    const version = execFileSync(PYTHON, ["-c", "import sys; print('%d.%d' % sys.version_info[:2])"]);
    const HOME = temporaryFolder({
      [`.local/lib/python${String(version).trim()}/site-packages/mine.py`]: "word = 'found'",
      ".fonts/mine.ttf": readFileSync(builtFile("fonts/Arimo-Bold.ttf")),
    });
    const game = pythonGame(`
      import mine
      report([mine.word, any(pygame.font.match_font(name).endswith("mine.ttf") for name in pygame.font.get_fonts())])`);
    const { url } = await serve({ "game.py": game }, [], undefined, { env: { HOME } });
    expect(await visit(url, "game", ANNA)).toEqual(["found", true]);
  });

  test("a TypeScript game shares its home unless it asks", async () => {
    const env = { HOME: temporaryFolder(), XDG_DATA_HOME: "" };
    const { url } = await serve({ "main.js": COUNTERS["script/main.js"] }, [], undefined, { env });
    expect([await visit(url, "main", ANNA), await visit(url, "main", BEN)]).toEqual([1, 2]);
  });

  test("a later tab waits until the earlier has saved, on one node or on two that share the folder", async () => {
    const one = await serve({ "late.py": LATE });
    const other = await serve(one.folder, [], one.data);
    let earlier = await enter(one.url, "late", ANNA);
    expect(await earlier.report()).toBe(1);
    for (const [count, url] of [one.url, other.url].entries()) {
      const later = await enter(url, "late", ANNA);
      expect(await later.report()).toBe(count + 2);
      expect(await earlier.ending()).toMatchObject({ reason: "closed", detail: expect.stringContaining("somewhere") });
      earlier = later;
    }
  });

  test("saves outlast the killing of the room and the server, and the next server sweeps up", async () => {
    const first = await serve(COUNTERS);
    for (const player of [ANNA, undefined]) await (await enter(first.url, "snake", player)).report();
    for (const pid of [first.process.pid, ...descendantsOf(first.process.pid)]) {
      try {
        process.kill(pid, "SIGKILL");
      } catch {
        // It went with its parent.
      }
    }
    await first.exited;
    const { url, data } = await serve(first.folder, [], first.data);
    expect(await visit(url, "snake", ANNA)).toBe(2);
    await expect.poll(() => leftIn(data).filter((path) => /guest|~/.test(path))).toEqual([]);
  });

  test("a player downloads and deletes their own saves, even while a room has them", async () => {
    const { url, data } = await serve({ ...COUNTERS, "late.py": LATE });
    await visit(url, "snake", ANNA);
    const { headers, bytes } = await savesOf(url, "snake", ANNA);
    expect(headers["content-type"]).toBe("application/zip");
    expect(unzipSync(bytes)).toEqual({ "home/.local/share/org/app/count": new TextEncoder().encode("1") });
    expect((await savesOf(url, "snake", BEN)).status).toBe(404);
    expect((await savesOf(url, "snake", BEN, "DELETE")).status).toBe(204);
    expect((await savesOf(url, "snake", ANNA)).status).toBe(200);

    const room = await enter(url, "late", ANNA);
    await room.report();
    for (const game of ["snake", "late"]) expect((await savesOf(url, game, ANNA, "DELETE")).status).toBe(204);
    expect((await room.ending()).reason).toBe("closed");
    expect(leftIn(data)).toEqual(NOTHING);
  });

  test("the quota is an ordinary error, however a game writes, and removing files makes room", async () => {
    const games = {
      "snake/main.py": pythonGame(`
        import shutil, tempfile
        big = bytes(600_000)
        (home / "first").write_bytes(big)
        def many():
            for n in range(400):
                open(home / f"empty{n}", "w").close()
        ways = [
            lambda: (home / "a").write_bytes(big),
            lambda: (home / "b").write_text("x" * 600_000),
            lambda: os.write(os.open(home / "c", os.O_WRONLY | os.O_CREAT), big),
            lambda: tempfile.NamedTemporaryFile(dir=home).write(big),
            lambda: shutil.copy(home / "first", home / "d"),
            many,
        ]
        results = [attempt(way) for way in ways]
        (home / "first").unlink()
        report(results + [attempt(lambda: (home / "a").write_bytes(big[:400_000]))])`),
      "script/main.js": javascriptGame(`
        const [big, first, next] = [Buffer.alloc(600_000), home + "/first", home + "/next"];
        fs.writeFileSync(first, big);
        const ways = [
          () => fs.writeFileSync(first, Buffer.alloc(2e6)),
          () => fs.appendFileSync(first, big),
          () => fs.writeSync(fs.openSync(next, "w"), big),
          () => fs.copyFileSync(first, next),
          () => fs.promises.writeFile(next, big),
          async () => (await fs.promises.open(next, "w")).write(big),
          () => new Promise((done, fail) => fs.createWriteStream(next).on("error", fail).on("close", done).end(big)),
          () => fs.statSync(first).size,
          () => fs.writeFileSync(first, big),
        ];
        const results = [];
        for (const way of ways) results.push(await attempt(way));
        report(results);`),
      "script/blitcast.json": OWN,
    };
    const { url } = await serve(games, ["--save-mb", "1"]);
    expect(await visit(url, "snake", ANNA)).toEqual([...Array(6).fill("EDQUOT"), 400_000]);
    expect(await visit(url, "script", ANNA)).toEqual([...Array(7).fill("EDQUOT"), 600_000, null]);
  });

  test("on a full disk a game starts, reads its saves, and gets an ordinary error", async () => {
    const data = temporaryFolder();
    const smallDisk = ["unshare", "-rm", "sh", "-c", 'mount -t tmpfs -o size=256k small "$0" && exec "$@"', data];
    const game = pythonGame(`
      found = attempt((home / "save").read_text)
      if found == "ENOENT":
          (home / "save").write_text("level 3")
      report([found, attempt(lambda: (home / "more").write_bytes(bytes(500_000)))])`);
    const { url } = await serve({ "game.py": game }, [], data, { through: smallDisk });
    expect(await visit(url, "game", ANNA)).toEqual(["ENOENT", "ENOSPC"]);
    expect(await visit(url, "game", ANNA)).toEqual(["level 3", "ENOSPC"]);
  });

  test("when the whole is full, a new player cannot save and an old one still can", async () => {
    const game = pythonGame(`report(attempt(lambda: (home / "save").write_bytes(bytes(700_000))))`);
    const { url } = await serve({ "game.py": game }, ["--max-saves-mb", "1"]);
    const results = [];
    for (const player of [ANNA, BEN, ANNA]) results.push(await visit(url, "game", player));
    expect(results).toEqual([700_000, "EDQUOT", 700_000]);
  });
});

test("the plugin takes a player and a data folder, and refuses a bad key without repeating it", async () => {
  const [app, dataDir] = [fastify(), temporaryFolder()];
  await app.register(blitcast, { games: temporaryFolder(COUNTERS), prefix: "/arcade", dataDir });
  const url = `${await app.listen({ port: 0, host: "127.0.0.1" })}/arcade/`;
  onTestFinished(() => app.close());
  const key = "ключ-из-шестнадцати-знаков";
  expect([await visit(url, "script", key), await visit(url, "script", key)]).toEqual([1, 2]);
  const inUtf8 = Buffer.from(key).toString("latin1");
  expect((await fetch(`${url}api/games/script/saves`, { headers: { "blitcast-player": inUtf8 } })).status).toBe(200);

  for (const player of ["too-short", "x".repeat(129), 1234567890123456, ""]) {
    const { status, json } = await ask(url, "api/rooms", { method: "POST", body: { game: "script", player } });
    expect([status, json.message]).toEqual([400, '"player" must be a secret string of 16 to 128 characters.']);
  }
  expect((await ask(url, "api/games/script/saves")).status).toBe(400);
  expect((await savesOf(url, "nothing", ANNA)).status).toBe(404);
});

test.skipIf(lacks("redis-server"))(
  "a key reaches the node that runs the room, and so does the lack of one",
  async () => {
    const redis = await startRedis();
    onTestFinished(redis.stop);
    const args = ["--redis", redis.url, "--data-dir", temporaryFolder()];
    const [front, back] = await Promise.all([serverFor({ "other.js": "" }, args), serverFor(COUNTERS, args)]);
    await expect.poll(() => metric(front.url, "blitcast_cluster_nodes")).toBe(2);
    expect(await visit(back.url, "script", ANNA)).toBe(1);
    expect([await visit(front.url, "script", ANNA), await visit(front.url, "script")]).toEqual([2, 1]);
    expect(front.stderr() + back.stderr()).not.toContain("anna");
  },
);

test("a data folder that cannot be made stops the command", async () => {
  const folder = temporaryFolder(COUNTERS);
  const { status, stderr } = await runCommand(["serve", folder, "--data-dir", join(folder, "snake/main.py")]);
  expect(status).toBe(1);
  expect(stderr).toMatch(/Saves cannot be kept in .*ENOTDIR.*--data-dir/);
});
