import type { Launch, PrepareOptions, Program } from "../loader.js";
import { bundleGame } from "./bundle.js";

export { stop } from "esbuild";

export async function prepare(launch: Launch, { onRead }: PrepareOptions): Promise<Program> {
  return { ...launch, language: "javascript", ...(await bundleGame(launch.file, onRead)) };
}
