// `--sandbox`: what all the cells of one server have in common, and the proof at its start that they hold.
import { execFile } from "node:child_process";
import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import type { Catalog, Game } from "../games/catalog.js";
import { isWithin } from "../games/confine.js";
import { readManifest } from "../games/manifest.js";
import { findInterpreter, type Interpreter } from "../games/python/interpreter.js";
import { builtFile } from "../paths.js";
import { killGroup } from "../process-group.js";
import { foldersIn } from "../saves/layout.js";
import type { Saves } from "../saves/saves.js";
import type { GatewaySettings } from "../settings/settings.js";
import { Cell, type CellPlan } from "./cell.js";
import { Runtime } from "./runtime.js";
import { seccompFilter } from "./seccomp.js";

/** Beside single files, these are the operator's, or compiled from other games. */
const NOT_SHARED = /^\.(?!venv$)|^__pycache__$/;
const TRIAL_MS = 30_000;
const NEEDS =
  "It takes Linux 5.14, bubblewrap 0.8, user namespaces (which Docker and Ubuntu's AppArmor forbid unless told), " +
  "and a --data-dir on a local disk.";

const refusal = (cause: string): Error => new Error(`--sandbox cannot be enforced: ${cause}`);

function locate(program: string, debianPackage: string): string {
  const path = (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, program))
    .find(existsSync);
  if (path) return realpathSync(path);
  throw refusal(`there is no ${program} on PATH. On Debian and Ubuntu: apt-get install ${debianPackage}`);
}

/** The Python that games without their own get. A cell cannot write, so pygame's bytecode is cached here and now. */
async function preparePython(named: string | undefined): Promise<Interpreter | undefined> {
  const python = await findInterpreter(named, []).catch(() => undefined);
  const args = ["-I", "-m", "compileall", "-qq", builtFile("server/python")];
  if (python) await new Promise((done) => execFile(python.executable, args, { windowsHide: true }, done));
  return python;
}

export class Sandbox {
  /** The interpreter that the operator has named, as a cell finds it. */
  readonly python: string | undefined;
  readonly #settings: GatewaySettings;
  readonly #catalog: Catalog;
  readonly #dataDir: string;
  readonly #runtime: Runtime;
  readonly #plan: Omit<CellPlan, "options">;

  /** Rejects, with the cause in words for the operator, unless a cell can be made and watched on this machine. */
  static async open(settings: GatewaySettings, catalog: Catalog, saves: Saves): Promise<Sandbox> {
    if (process.platform !== "linux") throw refusal("it takes Linux.");
    const filter = seccompFilter();
    if (!filter) throw refusal(`it takes an x64 or arm64 processor, not ${process.arch}.`);
    const tools = { bwrap: locate("bwrap", "bubblewrap"), unshare: locate("unshare", "util-linux") };
    const plan = { tools, filter, largestFile: settings.saveMb * 2 ** 20 };
    const sandbox = new Sandbox(settings, catalog, saves.dataDir, plan, await preparePython(settings.python));
    await sandbox.#prove(saves);
    return sandbox;
  }

  private constructor(
    settings: GatewaySettings,
    catalog: Catalog,
    dataDir: string,
    plan: Omit<CellPlan, "options">,
    python: Interpreter | undefined,
  ) {
    const folders = [settings.games, dataDir].filter((path) =>
      statSync(path, { throwIfNoEntry: false })?.isDirectory(),
    );
    this.python = settings.python && (python?.executable ?? settings.python);
    this.#settings = settings;
    this.#catalog = catalog;
    this.#dataDir = dataDir;
    this.#runtime = new Runtime(
      python,
      settings,
      folders.map((path) => realpathSync(path)),
    );
    this.#plan = plan;
  }

  /** A cell for one process. */
  cell(network: boolean): Cell {
    return new Cell({
      ...this.#plan,
      options: [...(network ? ["--share-net"] : []), ...this.#runtime.mounts(network)],
    });
  }

  /** A game's variables, given the server's. */
  environment(own: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
    return this.#runtime.environment(own);
  }

  /** Whether a game asks for the network, and the operator allows it. */
  grantsNetwork({ manifest, folder }: Game): boolean {
    try {
      return this.#settings.sandboxNetwork && manifest !== null && readManifest(manifest, folder).network === true;
    } catch {
      return false; // The room reports it.
    }
  }

  /** What lies in a game's folder and is not its own: other games, and everyone's saves. */
  hiddenFrom({ name, folder, single }: Game): string[] {
    const others = this.#catalog.list().filter((other) => other.name !== name);
    const paths = [
      ...others.flatMap((other) =>
        other.folder === folder ? [other.file, other.manifest, other.cover] : other.folder,
      ),
      ...(single ? readdirSync(folder).flatMap((entry) => (NOT_SHARED.test(entry) ? join(folder, entry) : [])) : []),
      this.#dataDir === folder ? dirname(foldersIn(folder).saves) : this.#dataDir,
    ].filter((path): path is string => path !== null && path !== folder && isWithin(folder, path));
    return [...new Set(paths)].filter((path) => !paths.some((outer) => outer !== path && isWithin(outer, path)));
  }

  /** Makes and furnishes a cell as for a room, and sees that Node runs in it and that it can be measured. */
  async #prove(saves: Saves): Promise<void> {
    const cell = this.cell(false);
    const wait = "console.log('running'); setTimeout(() => {}, 1e6)";
    const child = cell.spawn(["-e", wait], this.environment({}));
    const complaints = text(child.stderr as NodeJS.ReadableStream);
    const running = new Promise<void>((resolve, reject) => {
      child.stdout?.once("data", () => resolve());
      child.on("error", reject).on("exit", () => reject(new Error("")));
      setTimeout(reject, TRIAL_MS, new Error("a trial took too long.")).unref();
    });
    const unmoved = { wanted() {}, lost() {}, signal: new AbortController().signal };
    const lent = saves.lend({ game: "trial", player: undefined, shared: false, layered: true, ...unmoved });
    const game = {
      name: "trial",
      folder: builtFile("template"),
      file: null,
      manifest: null,
      cover: null,
      single: false,
    };
    const fault = await Promise.all([
      running,
      lent.then((loan) => cell.furnish(game, [join(game.folder, "none")], loan)),
    ])
      .then(() => (cell.measurable ? undefined : "a room's processes cannot be seen in /proc."))
      .catch((error: Error) => error.message);
    if (child.pid) killGroup(child.pid);
    const said = await complaints;
    await (await lent).giveBack();
    if (fault !== undefined) throw refusal(`${said.trim() || fault}\n${NEEDS}`);
  }
}
