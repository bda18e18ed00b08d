// Finds a game's Python, and the shared library in which that Python can be loaded into a room.
import { execFile } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import { promisify } from "node:util";
import { builtFile } from "../../paths.js";
import { GameError } from "../problem.js";

export interface Interpreter {
  /** What `sys.executable` is. It decides which virtual environment is in force. */
  readonly executable: string;
  readonly library: string;
  /** Where `pip install --user` puts packages. */
  readonly userBase: string;
  /** The files and folders of its installation, and of the user's packages. Not all need exist. */
  readonly parts: readonly string[];
}

/** What probe.py prints. */
interface Description {
  readonly executable: string;
  readonly implementation: string;
  readonly version: readonly [major: number, minor: number, micro: number];
  readonly freeThreaded: boolean;
  readonly library: string | null;
  readonly parts: readonly string[];
  readonly userBase: string;
}

const OLDEST_MINOR = 9;
const PROBE_MS = 30_000;
const ANOTHER = "or name another with --python";
const INSTALL = `Install Python 3.${OLDEST_MINOR} or later (on Debian and Ubuntu: apt-get install python3 libpython3-dev), ${ANOTHER}.`;

/** Viewers get the advice without the server's paths. */
const refusal = (cause: string, path: string, advice: string): GameError =>
  new GameError(`Python ${cause}. ${advice}`, `${path} ${cause}. ${advice}`);

/** A virtual environment's folder stands for its interpreter, and a bare name for the command on PATH. */
function locate(name: string): string | undefined {
  const onPath = name.includes("/")
    ? []
    : (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name));
  const candidates = [...onPath, name, join(name, "bin/python")].map((path) => resolve(path));
  return candidates.find((path) => existsSync(path) && statSync(path).isFile());
}

function choose(named: string | undefined, folders: readonly string[]): string {
  const own = folders.flatMap((folder) => [".venv", "venv"].map((name) => join(folder, name)));
  const { VIRTUAL_ENV, CONDA_PREFIX } = process.env;
  const wanted =
    named ?? (own.find((folder) => existsSync(join(folder, "pyvenv.cfg"))) || VIRTUAL_ENV || CONDA_PREFIX || "python3");
  const path = locate(wanted);
  if (path) return path;
  if (!existsSync(join(wanted, "pyvenv.cfg"))) throw refusal("was not found", wanted, INSTALL);
  const advice = `Make the virtual environment again on this machine (python3 -m venv), ${ANOTHER}.`;
  throw refusal("was not found", join(wanted, "bin/python"), advice);
}

async function describe(path: string): Promise<Description> {
  try {
    const probe = builtFile("server/python/probe.py");
    const options = { timeout: PROBE_MS, killSignal: "SIGKILL", encoding: "utf8", windowsHide: true } as const;
    const { stdout } = await promisify(execFile)(path, ["-I", probe], options);
    return JSON.parse(stdout.trim().split("\n").at(-1) ?? "");
  } catch (error) {
    const { detail, trace } = refusal(`does not run as Python 3.${OLDEST_MINOR} or later`, path, INSTALL);
    throw new GameError(detail, `${trace}\n${(error as { stderr?: string }).stderr ?? ""}`.trim());
  }
}

async function examine(path: string): Promise<Interpreter> {
  const { executable, implementation, version, freeThreaded, library, userBase, parts } = await describe(path);
  const [major, minor, micro] = version;
  if (implementation !== "cpython") throw refusal(`is ${implementation}, not CPython`, path, INSTALL);
  if (minor < OLDEST_MINOR) throw refusal(`is version ${major}.${minor}`, path, INSTALL);
  if (freeThreaded) throw refusal("is a free-threaded build", path, `Install the usual one, ${ANOTHER}.`);
  // It takes any stack but its thread's own for one that has overflowed.
  if (minor === 14 && micro === 0) throw refusal("is version 3.14.0", path, `Install 3.14.1 or later, ${ANOTHER}.`);
  if (library) return { executable, library, userBase, parts };
  const advice = `Install it (on Debian and Ubuntu: apt-get install libpython3.${minor}; from source: --enable-shared), ${ANOTHER}.`;
  throw refusal("lacks its shared library, libpython", path, advice);
}

/** Asking takes longer than starting a room. Failures are not kept, so installing what was missing is enough. */
const known = new Map<string, Promise<Interpreter>>();

/** The named interpreter, or else that of a `.venv` or `venv` in `folders`, the active environment's, or python3. */
export async function findInterpreter(named: string | undefined, folders: readonly string[]): Promise<Interpreter> {
  if (process.platform === "win32") throw new GameError("Python games do not run on Windows: serve them under WSL.");
  const path = choose(named, folders);
  const key = [path, statSync(path).mtimeMs, statSync(dirname(path)).mtimeMs].join();
  const found = known.get(key) ?? examine(path);
  known.set(key, found);
  found.catch(() => known.delete(key));
  return found;
}
