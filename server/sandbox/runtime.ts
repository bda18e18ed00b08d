// What every sandboxed game sees of the machine, read-only: the programs and libraries that it runs on.
import { existsSync, lstatSync, readlinkSync, realpathSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { isWithin } from "../games/confine.js";
import type { MediaPaths } from "../games/environment.js";
import type { Interpreter } from "../games/python/interpreter.js";
import { findProgram } from "../media/ffmpeg.js";
import { builtFile, packageRoot, userData, userHome } from "../paths.js";

const below = (folder: string, names: string): string[] => names.split(" ").map((name) => join(folder, name));

/** Not all of /usr, since applications and their secrets are often put in /usr/src. */
const SYSTEM = [
  ...below("/usr", "bin sbin lib lib32 lib64 libexec share local/bin local/lib local/share"),
  ...below("/", "bin sbin lib lib32 lib64"),
  ...below("/etc", "ld.so.cache alternatives fonts glvnd localtime mime.types protocols services"),
  ...below("/etc", "ssl/certs ssl/cert.pem pki/tls/certs pki/ca-trust ca-certificates"),
  ...below(userData, "fonts soundfonts"),
  join(userHome, ".fonts"),
];
const FOR_NETWORK = below("/etc", "resolv.conf hosts nsswitch.conf");
const SYSTEM_PATH = ["/usr/local/bin", "/usr/bin", "/bin"];
/** The only variables that pass from the server to a game. */
const PASSED = /^(GAME_.*|LANG|LANGUAGE|LC_.*|TZ)$/;

/** Every folder in which Node looks for blitcast's dependencies. */
function moduleFolders(folder: string): string[] {
  return [join(folder, "node_modules"), ...(dirname(folder) === folder ? [] : moduleFolders(dirname(folder)))];
}

function findFfmpeg(): string[] {
  try {
    return [findProgram()];
  } catch {
    return [];
  }
}

export class Runtime {
  readonly #python: Interpreter | undefined;
  readonly #programs: readonly string[];
  readonly #mounts: readonly string[];

  /** `secrets` are folders that stay out of sight even if they lie within what is shown. */
  constructor(python: Interpreter | undefined, { cd, soundfont }: MediaPaths, secrets: readonly string[]) {
    this.#python = python;
    this.#programs = [...(python ? [python.executable] : []), ...findFfmpeg(), process.execPath];
    const own = [builtFile(""), join(packageRoot, "package.json"), ...moduleFolders(packageRoot)];
    // A CUE sheet's tracks lie beside it.
    const media = [...soundfont, ...cd.map((disc) => (statSync(disc).isFile() ? dirname(disc) : disc))];
    const wanted = [
      ...SYSTEM,
      ...own,
      ...(python ? [...python.parts, python.library] : []),
      ...media,
      ...this.#programs,
    ];
    const shown: string[] = [];
    const mounts: string[] = [];
    const show = (path: string): void => {
      if (!existsSync(path)) return;
      const isLink = lstatSync(path).isSymbolicLink();
      if (!shown.some((folder) => isWithin(folder, path))) {
        shown.push(path);
        // A link stays one, since programs find their own files from where it leads.
        mounts.push(...(isLink ? ["--symlink", realpathSync(path)] : ["--ro-bind", path]), path);
      } else if (isLink) show(resolve(realpathSync(dirname(path)), readlinkSync(path)));
      if (isLink) show(realpathSync(path));
    };
    for (const path of wanted) show(resolve(path));
    for (const secret of secrets) {
      // Seen through whichever name a shown folder has.
      const over = shown.filter((path) => !lstatSync(path).isSymbolicLink() && isWithin(realpathSync(path), secret));
      const places = over.map((path) => join(path, secret.slice(realpathSync(path).length)));
      mounts.push(...places.flatMap((place) => ["--tmpfs", place, "--remount-ro", place]));
    }
    this.#mounts = mounts;
  }

  /** Arguments for bubblewrap. */
  mounts(network: boolean): string[] {
    return [...this.#mounts, ...(network ? FOR_NETWORK.flatMap((path) => ["--ro-bind-try", path, path]) : [])];
  }

  /** A game's variables, given the server's. */
  environment(own: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
    return {
      ...Object.fromEntries(Object.entries(own).filter(([name]) => PASSED.test(name))),
      PATH: [...new Set([...this.#programs.map(dirname), ...SYSTEM_PATH])].join(":"),
      USER: "player",
      // By these the room finds the fonts, before it moves into the player's home.
      HOME: userHome,
      XDG_DATA_HOME: userData,
      PYTHONUSERBASE: this.#python?.userBase,
      // Cached bytecode would count as a save.
      PYTHONDONTWRITEBYTECODE: "1",
      // Each of these would start a thread for every core of the machine.
      OPENBLAS_NUM_THREADS: "1",
      LP_NUM_THREADS: "2",
    };
  }
}
