// Python programs as people write them, under `blitcast run`.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { lacksPython, PYTHON, runPython } from "../../../support/python.js";
import { runCommand } from "../../../support/server.js";
import { temporaryFolder } from "../../../support/temporary.js";

const HEAD = "import pygame\npygame.init()\nscreen = pygame.display.set_mode((64, 48))\n";

describe.skipIf(lacksPython())("a Python program", () => {
  test("has its arguments, folder, name, modules and environment", async () => {
    const main = `import os, sys, level
print(sys.argv[1:], os.getcwd() == os.path.dirname(__file__), __name__, level.name, os.environ["LEVEL"])
print("é", file=sys.stderr)`;
    const { stdout, stderr } = await runPython({ "main.py": main, "level.py": "name = 'cave'" }, ["--", "-x", "a é"], {
      LEVEL: "2",
    });
    expect([stdout, stderr]).toEqual(["['-x', 'a é'] True __main__ cave 2\n", "é\n"]);
  });

  test("gets our pygame, whatever else is on its path", async () => {
    const other = temporaryFolder({ "pygame/__init__.py": "raise SystemExit('another pygame')" });
    const { stdout, stderr } = await runPython("import pygame; print(pygame.Rect(1, 2, 3, 4).right)", [], {
      PYTHONPATH: other,
    });
    expect(stderr + stdout).toBe("4\n");
  });

  test("may give its own modules the names of standard ones", async () => {
    const modules = Object.fromEntries(["random", "traceback", "signal"].map((name) => [`${name}.py`, "mine = True"]));
    const main = `import random, signal\n${HEAD}pygame.sprite.Group(); print(random.mine, signal.mine); 1 / 0`;
    const { stdout, stderr } = await runPython({ ...modules, "main.py": main });
    expect([stdout, stderr]).toEqual(["True True\n", expect.stringMatching(/ZeroDivisionError: division by zero\n$/)]);
  });

  test("loads and saves by relative paths after os.chdir", async () => {
    const main = `${HEAD}import os
pygame.image.save(screen, "a.png"); os.chdir("art"); pygame.image.save(pygame.Surface((3, 2)), "a.png")
print(pygame.image.load("a.png").get_size(), pygame.image.load("../a.png").get_size())`;
    expect((await runPython({ "main.py": main, "art/keep": "" })).stdout).toBe("(3, 2) (64, 48)\n");
  });

  test.each([
    ["sys.exit()", 0, ""],
    ["sys.exit(7)", 7, ""],
    ["sys.exit('no levels')", 1, "no levels\n"],
    ["quit()", 0, ""],
  ])("that calls %s ends with %i, after atexit", async (call, status, stderr) => {
    const main = `${HEAD}import atexit, sys\natexit.register(lambda: print(screen.get_at((0, 0)).a))\n${call}`;
    expect(await runPython(main)).toMatchObject({ status, stderr, stdout: "255\n" });
  });

  test("runs atexit when --frames stops it", async () => {
    const main = `${HEAD}import atexit\natexit.register(print, "saved")\nwhile True: pygame.display.flip()`;
    expect(await runPython(main, ["--frames", "3"])).toMatchObject({ status: 0, stdout: "saved\n" });
  });

  test("shows an error with its own files and lines, and none of ours", async () => {
    const { status, stderr, folder } = await runPython({
      "main.py": `${HEAD}import art\nart.draw(screen)`,
      "art.py": "def draw(screen):\n    screen.fill('red')\n    screen.blit('ship', (0, 0))\n",
    });
    expect(status).toBe(1);
    expect(stderr.match(/File .*/g)).toEqual([
      `File "${folder}/main.py", line 5, in <module>`,
      `File "${folder}/art.py", line 3, in draw`,
    ]);
    expect(stderr).toMatch(/\nTypeError: .*pygame\.Surface, not str\n$/);
  });

  test("is told that nobody can answer input()", async () => {
    const { stdout, stderr } = await runPython("input('Name? ')");
    expect([stdout, stderr]).toEqual(["Name? ", expect.stringContaining("EOFError: input(): nobody can answer")]);
  });

  test("is told what to install for a missing module", async () => {
    expect((await runPython("import pygame_menu")).stderr).toContain(`${PYTHON} -m pip install pygame-menu`);
  });

  test.each([
    ["joins", "loader.join()"],
    ["computes", "while not made: pass"],
    ["sleeps", "while not made: time.sleep(0.01)"],
    ["waits for a lock", "done.wait()"],
    ["waits for an event", "while pygame.event.wait().type != pygame.USEREVENT: pass"],
    ["ticks", "while not made: pygame.time.Clock().tick(60)"],
  ])("has a thread draw, load and post while the main one %s", async (_, waiting) => {
    const { stdout, stderr } = await runPython(`${HEAD}import threading, time
made, done = [], threading.Event()
def load():
    for _ in range(50):
        tile = pygame.Surface((4, 4)); tile.fill("red"); tile = pygame.transform.scale2x(tile)
    try: pygame.image.load("gone.png")
    except FileNotFoundError: made.append(tile)
    pygame.event.post(pygame.event.Event(pygame.USEREVENT)); done.set()
loader = threading.Thread(target=load); loader.start()
${waiting}
print(made[0].get_at((7, 7))[:3])`);
    expect(stderr + stdout).toBe("(255, 0, 0)\n");
  });

  test("may play in a thread that outlives the main one", async () => {
    const { stdout, stderr } = await runPython(`${HEAD}import threading, time
def play():
    time.sleep(0.2); screen.fill("blue"); pygame.display.flip(); pygame.time.wait(5); print(screen.get_at((0, 0)).b)
threading.Thread(target=play).start()`);
    expect(stderr + stdout).toBe("255\n");
  });

  test("runs an asyncio loop, with timers and an executor", async () => {
    const { stdout, stderr } = await runPython(`${HEAD}import asyncio
async def main():
    tile = await asyncio.to_thread(pygame.Surface, (3, 2))
    pygame.time.set_timer(pygame.USEREVENT, 10)
    while not pygame.event.get(pygame.USEREVENT):
        pygame.display.flip(); await asyncio.sleep(0.002)
    print(tile.get_size())
asyncio.run(main())`);
    expect(stderr + stdout).toBe("(3, 2)\n");
  });

  test("starts children that have its streams, its environment and its interpreter", async () => {
    const { stdout, stderr } = await runPython(`import multiprocessing, os, pygame, subprocess, sys
from pygame import *
pygame.init()
def width(n): return pygame.Rect(0, 0, n, 1).inflate(1, 0).width
if __name__ == "__main__":
    os.environ.update({f"V{n}": str(n) for n in range(300)})
    os.system("echo $V299")
    subprocess.run([sys.executable, "-c", "import os; print(os.environ['V298'])"], close_fds=False)
    for method in "fork", "spawn":
        with multiprocessing.get_context(method).Pool(1) as pool: print(pool.map(width, [1, 2]))`);
    expect(stderr + stdout).toBe("299\n298\n[2, 3]\n[2, 3]\n");
  });

  test("uses the zlib and OpenSSL that it was built with, not Node's", async () => {
    const main =
      "import ssl, zlib, hashlib; print(zlib.ZLIB_RUNTIME_VERSION, ssl.OPENSSL_VERSION, hashlib.md5().hexdigest())";
    expect((await runPython(main)).stdout).toBe(execFileSync(PYTHON, ["-c", main], { encoding: "utf8" }));
  });

  test("survives recursion that is deep in C too", async () => {
    const main = `import sys; sys.setrecursionlimit(20000)
def down(n): return n and sum(map(down, [n - 1])) + 1
print(down(3000))`;
    expect((await runPython(main)).stdout).toBe("3000\n");
  });

  test("is what new --python makes, and that plays", async () => {
    const folder = join(temporaryFolder(), "my game");
    expect((await runCommand(["new", folder, "--python"])).status).toBe(0);
    const shot = join(folder, "shot.png");
    const ran = await runCommand(["run", folder, "--python", PYTHON, "--frames", "2", "--screenshot", shot]);
    expect([ran.status, ran.stderr, existsSync(join(folder, "tsconfig.json"))]).toEqual([0, "", false]);
    expect(readFileSync(shot).readUInt32BE(16)).toBe(640);
  });
});
