// The sandbox around one room's process.
//
// A spare starts before its game and its player are known, and bubblewrap 0.8 can neither mount later nor make an
// overlay. So there are two namespaces, one inside the other. In the outer, which no game ever sees, a shell waits for
// the gateway's commands; what it mounts below a shared folder appears at /room in the inner one. When the gateway dies,
// that shell's input ends, and it kills the room after the second that a game has to save.
import { type ChildProcess, spawn } from "node:child_process";
import { existsSync, linkSync, mkdirSync } from "node:fs";
import type { Socket } from "node:net";
import { dirname, join, relative } from "node:path";
import { createInterface } from "node:readline";
import type { Game } from "../games/catalog.js";
import type { Home } from "../games/home.js";
import type { Loan } from "../saves/saves.js";
import { type Excess, MAX_TASKS, Warden } from "./warden.js";

/** The outer namespace builds here, in memory. Any folder would do that is on every machine and that no room needs. */
const STAGE = "/sys";
/** /tmp and /dev/shm together. */
const SCRATCH = "size=64m,nr_inodes=16384";
const MAX_OPEN_FILES = 512;
const [FILTER_FD, REPORT_FD] = [4, 5];
const Inside = { game: "/room/game", home: "/room/home", written: "/room/written" };

/** Runs as `sh -c`, with bubblewrap's command line as its arguments. The shell that waits reads standard input. */
const OUTER = `set -e
  mount -t tmpfs -o ${SCRATCH} stage ${STAGE}
  mount --make-shared ${STAGE}
  cd ${STAGE}
  mkdir -p tmp shm mask ${Object.values(Inside)
    .map((folder) => `.${folder}`)
    .join(" ")}
  echo player:x:1000:1000::${Inside.home}:/bin/sh > passwd
  # To an overlay, this device means that there is no such file.
  mknod absent c 0 0
  # Or a game under a server that is root could change the mode of /dev/null.
  mount -o remount,bind,ro /dev
  echo 1000 > /proc/self/oom_score_adj
  exec 6<&0
  (sh -s || true; sleep 1.2; kill -KILL 0) <&6 3>&- ${FILTER_FD}>&- &
  exec "$@" </dev/null 6>&${REPORT_FD}`;

const ISOLATION = [
  ...["--unshare-all", "--unshare-user", "--disable-userns", "--cap-drop", "ALL", "--uid", "1000", "--gid", "1000"],
  ...["--hostname", "blitcast", "--seccomp", `${FILTER_FD}`, "--info-fd", `${REPORT_FD}`, "--chdir", "/"],
  ...["null", "zero", "full", "random", "urandom"].flatMap((name) => ["--dev-bind", `/dev/${name}`, `/dev/${name}`]),
  ...["stdin", "stdout", "stderr"].flatMap((name, fd) => ["--symlink", `/proc/self/fd/${fd}`, `/dev/${name}`]),
  ...["--symlink", "/proc/self/fd", "/dev/fd", "--ro-bind", `${STAGE}/passwd`, "/etc/passwd"],
  // The kernel lets root change its settings in /proc/sys with no capability, and from any namespace.
  ...["--proc", "/proc", "--remount-ro", "/proc"],
  ...["--bind", `${STAGE}/tmp`, "/tmp", "--bind", `${STAGE}/shm`, "/dev/shm", "--ro-bind", `${STAGE}/room`, "/room"],
];

const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

/** The commands that mount a game's folder, below the mask, and the folders of a loan. */
function furnishing(folder: string, loan: Loan): string[] {
  const writable = loan.bytes > 0;
  // In two steps, since only a remount keeps the flags that a namespace may not drop, such as a volume's nosuid.
  const bind = (from: string, to: string, mode: string): string[] =>
    existsSync(from) ? [`mount --bind ${quoted(from)} .${to}`, `mount -o remount,bind,${mode} ${STAGE}${to}`] : [];
  // Layers are named by descriptors, since the kernel would split a path at its commas and colons.
  const layers = [folder, loan.game, loan.work].flatMap((path, at) =>
    existsSync(path) ? `${7 + at}<${quoted(path)}` : [],
  );
  const [own, written, work] = [7, 8, 9].map((fd) => `/proc/self/fd/${fd}`);
  const stack = writable
    ? `lowerdir=mask:${own},upperdir=${written},workdir=${work}`
    : `lowerdir=${existsSync(loan.game) ? `${written}:` : ""}mask:${own}`;
  return [
    `mount -t overlay -o userxattr,${stack} game .${Inside.game} ${layers.join(" ")}`,
    ...bind(loan.home, Inside.home, writable ? "rw" : "ro"),
    ...bind(loan.game, Inside.written, "ro"),
  ];
}

export interface CellPlan {
  /** The paths of `unshare` and `bwrap`. */
  readonly tools: { readonly unshare: string; readonly bwrap: string };
  /** Further arguments for bubblewrap. */
  readonly options: readonly string[];
  readonly filter: Buffer;
  readonly largestFile: number;
}

export class Cell {
  readonly #plan: CellPlan;
  #child: ChildProcess | undefined;
  #reports: AsyncIterator<string> | undefined;
  #warden: Warden | undefined;

  constructor(plan: CellPlan) {
    this.#plan = plan;
  }

  /** What all its processes cost. */
  get usage(): Warden["usage"] {
    return this.#warden?.usage ?? { cpuSeconds: 0, memoryBytes: 0 };
  }

  /** Whether a furnished cell can be seen into, without which its bounds would not hold. */
  get measurable(): boolean {
    return this.#warden?.sees ?? false;
  }

  /** Starts Node inside, at the head of a process group, with pipes at descriptors 1 to 3. */
  readonly spawn = (args: readonly string[], env: NodeJS.ProcessEnv): ChildProcess => {
    const { tools, options, filter, largestFile } = this.#plan;
    // Set inside, where the kernel counts the processes of this room alone.
    const limits = [`--nproc=${MAX_TASKS}`, `--nofile=${MAX_OPEN_FILES}`, `--fsize=${largestFile}`, "--core=0"];
    const inner = ["sh", "-c", 'echo entered >&6; exec prlimit "$@" 6>&-', "sh", ...limits, process.execPath, ...args];
    const bwrap = [tools.bwrap, ...ISOLATION, ...options, "--remount-ro", "/", ...inner];
    const child = spawn(tools.unshare, ["--map-root-user", "--mount", "sh", "-c", OUTER, "sh", ...bwrap], {
      env,
      stdio: Array(REPORT_FD + 1).fill("pipe"),
      detached: true,
      windowsHide: true,
    });
    // There are no pipes if the machine is out of descriptors; an "error" event follows.
    const pipes = (child.stdio ?? []) as unknown as Socket[];
    for (const pipe of pipes) pipe.on("error", () => {});
    pipes[FILTER_FD]?.end(filter).resume();
    this.#reports =
      pipes[REPORT_FD] &&
      createInterface(pipes[REPORT_FD])
        .on("error", () => {})
        [Symbol.asyncIterator]();
    this.#child = child;
    return child;
  };

  /** Puts in a game, less its `hidden` paths, and its saves. Gives them as they are seen from inside. */
  async furnish(game: Game, hidden: readonly string[], loan: Loan): Promise<{ game: Game; home: Home }> {
    // Until bubblewrap is done, it would make these mounts read-only too.
    const [, init] = /"child-pid": (\d+)/.exec(await this.#readUntil("entered")) ?? [];
    this.#warden = await Warden.of(Number(init), loan);
    const stage = `/proc/${this.#child?.pid}/root${STAGE}`;
    for (const mask of hidden.map((path) => join(stage, "mask", relative(game.folder, path)))) {
      mkdirSync(dirname(mask), { recursive: true });
      linkSync(join(stage, "absent"), mask);
    }
    const commands = furnishing(game.folder, loan).join(" && ");
    this.#child?.stdin?.write(`{ ${commands} && echo furnished || echo failed; } >&${REPORT_FD} 2>&1\n`);
    await this.#readUntil("furnished");
    const inside = (path: string | null): string | null => path && join(Inside.game, relative(game.folder, path));
    const quota = { bytes: loan.bytes, guarded: [Inside.home, Inside.game], counted: [Inside.home, Inside.written] };
    return {
      game: { ...game, folder: Inside.game, file: inside(game.file), manifest: inside(game.manifest), cover: null },
      home: { folder: Inside.home, quota },
    };
  }

  /** Watches a furnished cell until `vacate`, and tells of each bound that it passes. */
  guard(memoryBytes: number, onExcess: (excess: Excess) => void): void {
    this.#warden?.watch(memoryBytes, onExcess);
  }

  /** Once the processes are gone: takes back what they wrote far past the quota. It never rejects. */
  async vacate(): Promise<void> {
    await this.#warden?.finish().catch(() => {});
  }

  /** The lines that come before `word`. No game has run yet, so they are bubblewrap's and the shell's. */
  async #readUntil(word: string): Promise<string> {
    let text = "";
    for (;;) {
      const { value = "failed" } = (await this.#reports?.next()) ?? {};
      if (value === word) return text;
      if (value === "failed") throw new Error(text.trim() || "the sandbox did not start");
      text += `${value}\n`;
    }
  }
}
