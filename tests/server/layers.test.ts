import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { packageRoot } from "../../server/paths.js";
import { listFiles } from "../support/server.js";

const server = join(packageRoot, "server");
const imports = listFiles(server)
  .filter((file) => file.endsWith(".ts"))
  .flatMap((file) =>
    [...readFileSync(join(server, file), "utf8").matchAll(/(?:from |import\()"(\.[^"]+)"/g)].map(([, path]) => [
      file,
      join(dirname(file), path),
    ]),
  );

test("imports between the server's folders point one way", () => {
  const folderOf = (file) => file.split("/")[0];
  const edges = new Set(imports.map((pair) => pair.map(folderOf).join(" ")));
  const mutual = [...edges].filter((edge) => {
    const [from, to] = edge.split(" ");
    return from < to && edges.has(`${to} ${from}`);
  });
  expect(edges).toContain("room stream");
  expect(mutual).toEqual([]);
});

test("every child process is started with windowsHide, or Windows would open a console for it", () => {
  const starters = listFiles(server)
    .map((file) => ({ file, source: readFileSync(join(server, file), "utf8") }))
    .filter(({ source }) => source.includes("node:child_process"));
  const count = (source, pattern) => source.match(pattern)?.length ?? 0;
  const starts = /(?<![.#\w])(spawn|exec|execFile|fork)(Sync)?\)?\(/g;
  const showing = starters.filter(({ source }) => count(source, starts) > count(source, /windowsHide: true/g));
  expect(starters.map(({ file }) => file)).toContain("media/ffmpeg.ts");
  expect(showing.map(({ file }) => file)).toEqual([]);
});

test("code for the gateway and code for a room's threads import nothing of each other", () => {
  const placeOf = (file) => /^(?:room|stream)\/(gateway|game|host)\//.exec(file)?.[1];
  const crossings = imports.filter((pair) => {
    const [from, to] = pair.map(placeOf);
    return from && to && (from === "gateway") !== (to === "gateway");
  });
  expect(crossings).toEqual([]);
});
