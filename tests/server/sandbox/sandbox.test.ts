// Everything that these games try is on files and servers that the test has made, and every bound is tried in small.
import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { ask, metric } from "../../support/gateway.js";
import { lacks } from "../../support/needs.js";
import { descendantsOf, isRunning } from "../../support/processes.js";
import { lacksPython, PYTHON } from "../../support/python.js";
import { enter, javascriptGame, pythonGame, serverFor, visit } from "../../support/reports.js";
import { listFiles, makeFolder, removeFolder, runCommand, serveGames, writeFiles } from "../../support/server.js";
import { temporaryFolder } from "../../support/temporary.js";

// These servers keep a warm spare, as real ones do.
delete process.env.BLITCAST_NO_SPARE;

const [ANNA, BEN] = ["anna-0123456789abcdef", "ben-0123456789abcdef"];
const unable = lacksPython() || lacks("bwrap") || lacks("ffmpeg");

describe.skipIf(unable)("a sandboxed game", () => {
  let [root, games, data, server, listener, added] = ["", "", "", undefined, undefined, 0];

  beforeAll(async () => {
    root = makeFolder({ "secret.json": '"hidden word"', "games/other/main.py": "hidden word", "games/rival.py": "" });
    // The worst place for the saves, and a name that a mount's options would split.
    [games, data] = [join(root, "games"), join(root, "games/da,ta:'s")];
    listener = createServer((socket) => socket.end()).listen(0, "127.0.0.1");
    const args = ["--sandbox", "--python", PYTHON, "--data-dir", data, "--save-mb", "1", "--memory-mb", "300"];
    server = await serveGames(games, [...args, "--quit-seconds", "20"], { env: { PLAIN: "x", GAME_LEVEL: "2" } });
  });
  afterAll(async () => {
    listener.close();
    await server.stop();
    removeFolder(root);
  });

  async function listed(name) {
    await expect.poll(async () => (await ask(server.url, "api/games")).json.map((it) => it.name)).toContain(name);
    return name;
  }
  /** Adds a game with a folder of its own, and gives its name. */
  function add(files, links = {}) {
    const name = `game${added++}`;
    writeFiles(join(games, name), typeof files === "string" ? { "main.py": files } : files);
    for (const [link, target] of Object.entries(links)) symlinkSync(target, join(games, name, link));
    return listed(name);
  }
  const reportOf = async (files, player) => visit(server.url, await add(files), player);
  const endingOf = async (files, links) => (await enter(server.url, await add(files, links), ANNA)).ending();
  const dial = () =>
    `attempt(lambda: __import__("socket").create_connection(("127.0.0.1", ${listener.address().port})).close())`;

  test("sees no other file, variable, process or network, and cannot change its runtime", async () => {
    const paths = JSON.stringify([join(root, "secret.json"), join(games, "other/main.py"), data, "../other"]);
    const python = pythonGame(`
      commands = [open(f"/proc/{id}/cmdline").read() for id in os.listdir("/proc") if id.isdigit()]
      report([
          [path for path in ${paths} if os.path.exists(path)],
          [os.environ.get("PLAIN"), os.environ.get("GAME_LEVEL"), "PLAIN" in open("/proc/1/environ").read()],
          [len(commands), any("--sandbox" in command for command in commands)],
          ${dial()},
          [bool(os.statvfs(path).f_flag & os.ST_RDONLY) for path in [pygame.__file__, os.__file__, "/", "/dev/null", "/proc/sys"]],
          [attempt(lambda: os.memfd_create("x")), subprocess.run(["unshare", "--user", "true"]).returncode],
      ])`);
    const expected = [[], [null, "2", false], [2, false], "ECONNREFUSED", Array(5).fill(true), ["ENOSYS", 1]];
    expect(await reportOf({ "main.py": python, "blitcast.json": '{"network": true}' })).toEqual(expected);
    expect(await reportOf({ "main.js": javascriptGame(`report(${paths}.filter(fs.existsSync));`) })).toEqual([]);
  });

  test("that is a single file sees the assets beside it, but not the other games or the saves", async () => {
    writeFiles(games, { "single.py": pythonGame("report(sorted(os.listdir()))"), "art.txt": "", ".env": "" });
    expect(await visit(server.url, await listed("single"))).toEqual(["art.txt", "single.py"]);
  });

  test("has the network only if it asks and the operator allows, and is then not taken for the operator", async () => {
    const game = pythonGame(`report(${dial()})`);
    const files = { "asks/main.py": game, "asks/blitcast.json": '{"network": true}', "silent/main.py": game };
    const { url } = await serverFor(files, ["--sandbox", "--sandbox-network"]);
    expect([await visit(url, "asks"), await visit(url, "silent")]).toEqual([null, "ECONNREFUSED"]);
    expect((await ask(url, "metrics")).status).toBe(403);
  });

  test("writes in its own folder into its player's saves, and a download follows no link", async () => {
    const main = pythonGame(`
      import helper
      score = pathlib.Path("scores/best")
      score.write_text(score.read_text() + "!")
      attempt(lambda: os.symlink(${JSON.stringify(root)}, home / "folder"))
      attempt(lambda: os.symlink(${JSON.stringify(join(root, "secret.json"))}, "file"))
      attempt(lambda: os.mkfifo(home / "pipe"))
      report([score.read_text(), attempt(lambda: os.remove("once"))])`);
    const name = await add({ "main.py": main, "helper.py": "", "scores/best": "0", once: "" });
    const reports = [];
    for (const player of [ANNA, BEN, ANNA]) reports.push(await visit(server.url, name, player));
    expect(reports.flat()).toEqual(["0!", null, "0!", null, "0!!", "ENOENT"]);
    expect(listFiles(join(games, name))).toEqual(["helper.py", "main.py", "once", "scores/best"]);
    expect(readFileSync(join(games, name, "scores/best"), "utf8")).toBe("0");

    const headers = { "blitcast-player": ANNA };
    const { bytes } = await ask(server.url, `api/games/${name}/saves`, { headers });
    expect(Object.keys(unzipSync(bytes))).toEqual(["game/scores/best"]);
    await ask(server.url, `api/games/${name}/saves`, { method: "DELETE", headers });
    expect(existsSync(join(root, "secret.json"))).toBe(true);
  });

  test("can use numpy, ffmpeg, threads and children, and is measured with them", async () => {
    const name = await add(
      pythonGame(`
        import numpy, multiprocessing
        with multiprocessing.get_context("fork").Pool(2) as pool:
            total = sum(pool.map(abs, [-1, -2]))
        tone = subprocess.check_output("ffmpeg -v error -f lavfi -i sine=d=0.01 -f s16le -".split())
        child = subprocess.Popen([sys.executable, "-c", "import time; held = b'x' * 100_000_000; time.sleep(60)"])
        report([total, len(numpy.frombuffer(tone, "int16"))])`),
    );
    const room = await enter(server.url, name);
    expect(await room.report()).toEqual([3, 441]);
    await expect.poll(() => metric(server.url, `blitcast_room_memory_bytes{game="${name}"}`)).toBeGreaterThan(180e6);
    expect(await metric(server.url, `blitcast_room_cpu_seconds_total{game="${name}"}`)).toBeGreaterThan(0);
    await room.leave();
  });

  test("ends when it and its children together pass the memory limit", async () => {
    const game = pythonGame(`
      for _ in range(3):
          subprocess.Popen([sys.executable, "-c", "import time; held = b'x' * 110_000_000; time.sleep(60)"])`);
    expect(await endingOf(game)).toMatchObject({ reason: "memory" });
  });

  test("cannot have more than so many processes and threads", async () => {
    const game = pythonGame(`
      import threading
      threading.stack_size(1 << 18)
      for _ in range(300):
          threading.Thread(target=time.sleep, args=[60], daemon=True).start()`);
    // The kernel refuses them, except under root.
    expect((await endingOf(game)).detail).toMatch(/can't start new thread|too many processes or threads/);
  });

  test("has bounded scratch space and files, whichever process writes", async () => {
    const game = pythonGame(`
      subprocess.run("head -c 3000000 /dev/zero > $HOME/big", shell=True)
      scratch = [os.statvfs(path) for path in ["/tmp", "/dev/shm"]]
      report([(home / "big").stat().st_size] + [it.f_blocks * it.f_frsize for it in scratch])`);
    expect(await reportOf(game)).toEqual([2 ** 20, 2 ** 26, 2 ** 26]);
  });

  test.each([
    ["in its home", "for n in 1 2 3 4 5 6 7 8; do head -c 900000 /dev/zero > $HOME/$n; done"],
    [
      "in its folder, under names that are not text",
      "for n in 1 2 3 4 5; do head -c 900000 /dev/zero > $(printf '\\\\377')$n; done",
    ],
    [
      "in files without a name",
      "for n in 3 4 5 6 7; do eval exec $n\\\\>$n; rm $n; head -c 900000 /dev/zero >&$n; done; sleep 60",
    ],
  ])("ends when a child writes far past the quota %s, and its save is kept", async (_, command) => {
    const game = pythonGame(`
      (home / "save").write_text("level 3")
      subprocess.Popen("${command}", shell=True)`);
    expect((await endingOf(game)).detail).toBe("The game wrote far more than its saves may hold.");
    const folder = join(
      data,
      "v1/saves",
      readdirSync(join(data, "v1/saves")).find((it) => it.startsWith(`game${added - 1}.`)),
    );
    expect(Number.parseInt(execFileSync("du", ["-sb", folder], { encoding: "utf8" }), 10)).toBeLessThan(1.1 * 2 ** 20);
    expect(readFileSync(join(folder, "home/save"), "utf8")).toBe("level 3");
  });

  test("loads nothing from outside its folder", async () => {
    const secret = join(root, "secret.json");
    const outside = /leads outside the game's folder/;
    const cases = [
      [{ "x.txt": "" }, { "main.py": "../other/main.py" }, outside],
      [{ "main.py": "" }, { "blitcast.json": secret }, outside],
      [{ "blitcast.json": '{"main": "../other/main.py"}' }, {}, outside],
      [{ "blitcast.json": '{"main": "../no/such.py"}' }, {}, outside],
      [{ "blitcast.json": '{"main": "up/main.py"}' }, { up: "../other" }, outside],
      [{ "main.py": "", "blitcast.json": '{"cwd": ".."}' }, {}, outside],
      [{ "main.ts": `import word from "../../secret.json"; throw new Error(word);` }, {}, /Cannot find the module/],
      [{ "main.ts": `import word from "./a.json"; throw new Error(word);` }, { "a.json": secret }, /Cannot find the/],
    ];
    for (const [files, links, cause] of cases) expect((await endingOf(files, links)).detail).toMatch(cause);
    expect(server.stderr()).not.toContain("hidden word");
  });

  test("has its own interpreter run only inside, even when the server checks it at start", async () => {
    const mark = join(temporaryFolder(), "mark");
    const folder = temporaryFolder({ "main.py": "", ".venv/pyvenv.cfg": "" });
    mkdirSync(join(folder, ".venv/bin"));
    writeFileSync(join(folder, ".venv/bin/python"), `#!/bin/sh\ntouch ${mark}\n`, { mode: 0o755 });
    const { url, stop } = await serveGames(folder, ["--sandbox"]);
    onTestFinished(stop);
    expect((await (await enter(url, "main")).ending()).detail).toMatch(/does not run as Python/);
    expect(existsSync(mark)).toBe(false);
  });

  test("has a cover only within its folder", async () => {
    const statuses = [];
    for (const target of ["art.png", join(root, "secret.json"), "../other/main.py"]) {
      const name = await add({ "main.py": "", "art.png": "picture" }, { "cover.png": target });
      statuses.push((await ask(server.url, `api/games/${name}/cover`)).status);
    }
    symlinkSync("other/main.py", join(games, "rival.cover.png"));
    await add("");
    statuses.push((await ask(server.url, "api/games/rival/cover")).status);
    expect(statuses).toEqual([200, 404, 404, 404]);
  });

  test("that writes nonsense on its link ends alone", async () => {
    const neighbour = await enter(server.url, await add(pythonGame("report(1)")));
    const game = pythonGame(`os.write(3, b"\\xff" * 64)`);
    expect((await endingOf(game)).detail).toBe("The game sent the server something that it cannot use.");
    expect([await neighbour.report(), neighbour.client.last("ended")]).toEqual([1, undefined]);
    await neighbour.leave();
  });
});

describe.skipIf(unable)("a server with the sandbox", () => {
  test("that is killed lets its games save, and leaves no process, even of a game that will not quit", async () => {
    const data = temporaryFolder();
    const game = pythonGame(
      `
      subprocess.Popen(["sleep", "60"], start_new_session=True)
      report(1)`,
      `
      (home / "save").write_text("at the last moment")
      time.sleep(60)`,
    );
    const server = await serverFor({ "game.py": game }, ["--sandbox", "--data-dir", data]);
    await (await enter(server.url, "game", ANNA)).report();
    const processes = descendantsOf(server.process.pid);
    server.process.kill("SIGKILL");
    await expect.poll(() => processes.filter(isRunning)).toEqual([]);
    const folder = join(data, "v1/saves", readdirSync(join(data, "v1/saves"))[0]);
    // Overlayfs locks this one, and no server is left to remove it.
    chmodSync(join(folder, "work/work"), 0o700);
    expect(readFileSync(join(folder, "home/save"), "utf8")).toBe("at the last moment");
  });

  test("hides the games and the saves even where they lie within the runtime", async () => {
    const disc = temporaryFolder({ "games/other.py": "" });
    const list = `report([os.listdir(os.environ["BLITCAST_CD"] + name) for name in ["/games", "/data"]])`;
    writeFiles(disc, { "games/look.py": pythonGame(list) });
    const { url } = await serverFor(join(disc, "games"), ["--sandbox", "--cd", disc, "--data-dir", join(disc, "data")]);
    expect(await visit(url, "look")).toEqual([[], []]);
  });

  test("refuses to start, and says why, where it cannot be enforced", async () => {
    const folder = temporaryFolder({ "game.js": "", "tools/none": "" });
    const serve = (PATH) => runCommand(["serve", folder, "--port", "0", "--sandbox"], { env: { PATH } });
    expect(await serve(join(folder, "tools"))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("no bwrap on PATH"),
    });

    writeFileSync(join(folder, "tools/bwrap"), "#!/bin/sh\necho 'bwrap: no namespaces here' >&2\nexit 1", {
      mode: 0o755,
    });
    const { status, stdout, stderr } = await serve(`${join(folder, "tools")}:${process.env.PATH}`);
    expect([status, stdout]).toEqual([1, ""]);
    expect(stderr).toContain("--sandbox cannot be enforced: bwrap: no namespaces here");
  });
});
