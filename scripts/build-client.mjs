// Builds dist/client/: the HTML in pages/, and beside it everything that the gateway serves under assets/.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, posix } from "node:path";
import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";
import { build } from "esbuild";
import sharp from "sharp";
import { emitDeclarations, filesIn } from "./tools.mjs";

const OUT = "dist/client";
/** Apart from OUT, all of which is served. */
const TYPES = "dist/client-types";
/** The source of each page. In it, PAGE stands for the page's name. */
const PAGES = { lobby: "lobby", missing: "missing", play: "room", watch: "room", kiosk: "room" };
/** Of 11. The top two take ten times as long, for a few percent. */
const BROTLI_QUALITY = 9;

/** The oldest browsers with WASM SIMD, adopted style sheets and `:has`. @type {import("esbuild").BuildOptions} */
const forBrowsers = { bundle: true, minify: true, target: ["chrome111", "firefox121", "safari16.4"] };

/**
 * Imports a style sheet as its minified text, so that an embed needs no <link>.
 * @type {import("esbuild").Plugin}
 */
const cssAsText = {
  name: "css-as-text",
  setup(builder) {
    builder.onLoad({ filter: /\.css$/ }, async ({ path, suffix }) => {
      if (suffix !== "?text") return undefined;
      const { outputFiles } = await build({ ...forBrowsers, entryPoints: [path], write: false });
      return { contents: outputFiles[0].text, loader: "text" };
    });
  },
};

/**
 * Names each script's static imports in the page, so that they load side by side and not one after another.
 * @param {string} html
 * @param {import("esbuild").Metafile} metafile
 */
function withPreloads(html, { outputs }) {
  return html.replace(/<script type="module" src="([./]*assets\/)(.+?)"><\/script>/, (script, assets, name) => {
    const links = outputs[`${OUT}/${name}`].imports
      .filter(({ kind }) => kind === "import-statement")
      .map(({ path }) => `<link rel="modulepreload" href="${path.replace(`${OUT}/`, assets)}">`);
    return script + links.join("");
  });
}

/** @param {string} path */
async function precompress(path) {
  const bytes = readFileSync(path);
  const params = { [constants.BROTLI_PARAM_QUALITY]: BROTLI_QUALITY };
  writeFileSync(`${path}.gz`, await promisify(gzip)(bytes, { level: 9 }));
  writeFileSync(`${path}.br`, await promisify(brotliCompress)(bytes, { params }));
}

/** The picture for links that have none of their own. Chats take no SVG. */
function drawPreview() {
  const background = "#131217";
  return sharp("client/pages/wordmark.svg")
    .resize(740, 140)
    .flatten({ background })
    .extend({ left: 230, right: 230, top: 245, bottom: 245, background })
    .toFile(`${OUT}/preview.png`);
}

export async function buildClient() {
  rmSync(OUT, { recursive: true, force: true });
  mkdirSync(`${OUT}/pages`, { recursive: true });
  const sources = filesIn("client");
  /** @type {import("esbuild").BuildOptions} */
  const scripts = { ...forBrowsers, format: "esm", outdir: OUT, entryNames: "[name]" };

  const { metafile } = await build({
    ...scripts,
    entryPoints: ["viewer.ts", "pages/lobby.ts", "pages/room.ts", "pages/pages.css"].map((path) => `client/${path}`),
    splitting: true,
    chunkNames: "chunks/[name]-[hash]",
    plugins: [cssAsText],
    metafile: true,
  });
  await build({ ...scripts, entryPoints: sources.filter((path) => /\.(worklet|worker)\.ts$/.test(path)) });
  cpSync("dist/raster.wasm", `${OUT}/raster.wasm`);
  for (const path of sources.filter((path) => path.endsWith(".svg"))) cpSync(path, `${OUT}/${basename(path)}`);
  await Promise.all(filesIn(OUT).map(precompress));
  await drawPreview();

  for (const [page, source] of Object.entries(PAGES)) {
    const html = readFileSync(`client/pages/${source}.html`, "utf8").replace("PAGE", page);
    writeFileSync(`${OUT}/pages/${page}.html`, withPreloads(html, metafile));
  }
}

/** Writes the declarations of `blitcast/viewer`, and keeps only those that it leads to. */
export function declareClient() {
  rmSync(TYPES, { recursive: true, force: true });
  const scratch = `${TYPES}/all`;
  emitDeclarations("client", scratch);
  const needed = new Set(["client/viewer.d.ts"]);
  for (const path of needed) {
    cpSync(`${scratch}/${path}`, `${TYPES}/${path}`);
    for (const [, imported] of readFileSync(`${TYPES}/${path}`, "utf8").matchAll(/"(\.[^"]+)\.js"/g)) {
      needed.add(posix.join(path, "..", `${imported}.d.ts`));
    }
  }
  rmSync(scratch, { recursive: true });
}
