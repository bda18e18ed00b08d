import { type Dirent, existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { shebangOf } from "../languages.js";
import type { Launch, PrepareOptions, Program } from "../loader.js";
import { findInterpreter, type Interpreter } from "./interpreter.js";

export interface PythonScript {
  readonly interpreter: Interpreter;
  /** The interpreter that the script's first line names, if any. It may have a module that the chosen one lacks. */
  readonly intended: string;
  readonly watched: boolean;
}

/** The most folders that are watched, for a script that lies in a home folder or in /usr/bin. */
const MAX_FOLDERS = 200;
const HOLDS_NO_SOURCES = /^\.|^(__pycache__|node_modules)$/;

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** What a Python game imports is known only as it runs, so all the modules in and below its folder count. */
function modulesNear(file: string): string[] {
  const [folders, modules] = [[dirname(file)], [file]];
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      const path = join(folder, entry.name);
      if (HOLDS_NO_SOURCES.test(entry.name)) continue;
      if (entry.name.endsWith(".py")) modules.push(path);
      if (entry.isDirectory() && folders.length < MAX_FOLDERS && !existsSync(join(path, "pyvenv.cfg")))
        folders.push(path);
    }
  }
  return modules;
}

export async function prepare(launch: Launch, { python, folders, onRead }: PrepareOptions): Promise<Program> {
  if (onRead) for (const module of modulesNear(launch.file)) onRead(module);
  const interpreter = await findInterpreter(python, folders);
  const intended = /^\/\S*\/python[\d.]*/.exec(shebangOf(launch.file))?.[0] ?? "";
  return { ...launch, language: "python", interpreter, intended, watched: onRead !== undefined };
}
