import { dirname } from "node:path";
import { shebangOf } from "../languages.js";
import type { Launch, PrepareOptions, Program } from "../loader.js";
import { sourcesBelow } from "../sources.js";
import { findInterpreter, type Interpreter } from "./interpreter.js";

export interface PythonScript {
  readonly interpreter: Interpreter;
  /** The interpreter that the script's first line names, if any. It may have a module that the chosen one lacks. */
  readonly intended: string;
  readonly watched: boolean;
}

export async function prepare(launch: Launch, { python, folders, onRead }: PrepareOptions): Promise<Program> {
  // What a Python game imports is known only as it runs, so all the modules in and below its folder count.
  if (onRead) for (const module of [launch.file, ...sourcesBelow(dirname(launch.file), /\.py$/)]) onRead(module);
  const interpreter = await findInterpreter(python, folders);
  const intended = /^\/\S*\/python[\d.]*/.exec(shebangOf(launch.file))?.[0] ?? "";
  return { ...launch, language: "python", interpreter, intended, watched: onRead !== undefined };
}
