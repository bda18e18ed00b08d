// Compiles the raster core and the sound kernels to WebAssembly, unless each is newer than its sources.
import { filesIn, isStale, runNode } from "./tools.mjs";

const modules = [
  { output: "dist/raster.wasm", folder: "protocol/raster/assembly", imports: ["protocol/raster/codes.ts"] },
  { output: "dist/sound.wasm", folder: "server/media/sound/assembly", imports: [] },
];
const options =
  "-O3 --enable simd --runtime stub --noAssert --use abort= --importMemory --zeroFilledMemory --disableWarning 112";

export function buildWasm() {
  for (const { output, folder, imports } of modules) {
    if (!isStale(output, ["scripts/build-wasm.mjs", ...imports, ...filesIn(folder)])) continue;
    runNode("node_modules/assemblyscript/bin/asc.js", `${folder}/index.ts`, "-o", output, ...options.split(" "));
  }
}
