// Builds dist/. With --no-types it leaves out the declarations, which only editors and the type check need.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { buildClient, declareClient } from "./build-client.mjs";
import { buildWasm } from "./build-wasm.mjs";
import { fitDefaultFont } from "./default-font/fit.mjs";
import { clientNotices } from "./licences.mjs";
import { emitDeclarations, filesIn, root } from "./tools.mjs";

process.chdir(root);
for (const path of ["dist/.built", "dist/protocol", "dist/server"]) rmSync(path, { recursive: true, force: true });

// File by file, not bundled: the room and the game must share one instance of each module.
await build({
  entryPoints: ["protocol", "server"]
    .flatMap(filesIn)
    .filter((path) => path.endsWith(".ts") && !path.endsWith(".d.ts") && !path.includes("/assembly/")),
  outbase: ".",
  outdir: "dist",
  format: "esm",
  target: "node20.19",
});

// The default font, made from one file of a large package, which games therefore need not install.
const arimo = "node_modules/@expo-google-fonts/arimo";
cpSync(`${arimo}/LICENSE_FONT`, "dist/fonts/OFL.txt");
writeFileSync("dist/fonts/Arimo-Bold.ttf", fitDefaultFont(readFileSync(`${arimo}/700Bold/Arimo_700Bold.ttf`)));

cpSync("server/python", "dist/server/python", { recursive: true, filter: (path) => !path.includes("__pycache__") });
// Games find the default font by its path beside pygame's modules.
cpSync("dist/fonts/Arimo-Bold.ttf", "dist/server/python/pygame/freesansbold.ttf");
cpSync("template", "dist/template", { recursive: true });
buildWasm();
await buildClient(); // After the raster core, which it copies.
writeFileSync("dist/NOTICES.txt", clientNotices());

if (!process.argv.includes("--no-types")) {
  emitDeclarations("server", "dist");
  declareClient();
  writeFileSync("dist/.built", "");
}
