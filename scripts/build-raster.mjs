// Compiles the raster core to dist/raster.wasm, unless that is newer than its sources.
import { filesIn, isStale, runNode } from "./tools.mjs";

const output = "dist/raster.wasm";
const sources = ["protocol/raster/codes.ts", "scripts/build-raster.mjs", ...filesIn("protocol/raster/assembly")];
const options =
  "-O3 --enable simd --runtime stub --noAssert --use abort= --importMemory --zeroFilledMemory --disableWarning 112";

export function buildRaster() {
  if (!isStale(output, sources)) return;
  runNode(
    "node_modules/assemblyscript/bin/asc.js",
    "protocol/raster/assembly/index.ts",
    "-o",
    output,
    ...options.split(" "),
  );
}
