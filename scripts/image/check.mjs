// Builds docker/Dockerfile with buildah, and plays a TypeScript and a Python game from the image, before and after a
// drain. It needs root, 4 GB of disk, and Debian's buildah, runc and mmdebstrap. It leaves nothing behind.
//
//   --pull   Build on the real base image, from Docker Hub, and not on a stand-in
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chownSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { lobbyOf, play } from "../player.mjs";
import { root } from "../tools.mjs";
import { Buildah } from "./buildah.mjs";
import { makeStandIn } from "./stand-in.mjs";

const IMAGE = "blitcast";
const DOCKERFILE = join(root, "docker/Dockerfile");
const PLAYER = "the-player-of-the-image-check";
const USER = 1000;
/** Docker's own runtime. The machine's network needs no bridge to be set up. */
const RUNNING = ["--runtime=runc", "--network=host"];

const { pull } = parseArgs({ options: { pull: { type: "boolean" } } }).values;
assert.equal(process.getuid?.(), 0, "Run this as root, on Linux.");
for (const program of ["buildah", "runc", "mmdebstrap"]) {
  assert(!spawnSync(program, ["--version"]).error, `There is no ${program}. On Debian: apt-get install ${program}`);
}
const scratch = mkdtempSync(join(tmpdir(), "blitcast-image-"));
const buildah = new Buildah(scratch);

function build() {
  const [, base] = /^FROM (\S+)/m.exec(readFileSync(DOCKERFILE, "utf8")) ?? [];
  if (pull) buildah.show("pull", `docker.io/library/${base}`);
  else makeStandIn(buildah, base, scratch);
  const files = ["--file", DOCKERFILE, "--ignorefile", `${DOCKERFILE}.dockerignore`];
  // Only Docker's format keeps the health check.
  buildah.show("build", "--format=docker", "--pull-never", ...RUNNING, ...files, "--tag", IMAGE, root);
}

/**
 * Runs the image's own command in a new container, on loopback, with the saves of those before it.
 * @param {(node: { url: string, isHealthy(): boolean, stop(): void }) => Promise<void>} use It must stop the node.
 */
async function withNode(use) {
  const { Entrypoint, Cmd, Healthcheck } = JSON.parse(buildah.ask("inspect", "--type=image", IMAGE)).Docker.config;
  const container = buildah.ask("from", "--pull-never", IMAGE);
  const games = ["typescript.ts", "python.py"].map((name) => `${root}scripts/image/games/${name}:/games/${name}:ro`);
  const volumes = [`${scratch}/data:/data`, ...games].map((volume) => `--volume=${volume}`);
  /** @type {(variables: string[], command: string[]) => string[]} */
  const inContainer = (variables, command) => [
    ...[...buildah.options, "run", ...RUNNING, "--pid=host", "--cap-drop=all", ...volumes],
    ...[...variables.map((variable) => `--env=BLITCAST_${variable}`), container, "--", ...command],
  ];
  // buildah passes on no signals, so the server leaves its process id where this can read it.
  const leavingPid = ["sh", "-c", 'echo $$ > /data/pid && exec "$@"', "sh", ...Entrypoint, ...Cmd];
  const server = spawn("buildah", inContainer(["HOST=127.0.0.1", "PORT=0", "DRAIN_SECONDS=10m"], leavingPid), {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(server, "exit");
  const url = await lobbyOf(server.stdout);
  const pid = Number(readFileSync(join(scratch, "data/pid"), "utf8"));
  try {
    const checking = inContainer([`PORT=${new URL(url).port}`], Healthcheck.Test.slice(1));
    await use({ url, isHealthy: () => spawnSync("buildah", checking).status === 0, stop: () => process.kill(pid) });
    assert.deepEqual(await exited, [0, null]);
  } finally {
    if (server.exitCode === null) process.kill(pid, "SIGKILL");
    await exited;
  }
}

/**
 * Types a letter, and checks the caption that the game answers with.
 * @param {Awaited<ReturnType<typeof play>>} host
 * @param {string} letter
 * @param {string} expected
 */
async function type(host, letter, expected) {
  host.press(letter);
  const answer = await host.next(({ caption = "" }) => caption.endsWith(letter));
  assert.equal(answer.caption, expected);
}

try {
  build();
  mkdirSync(join(scratch, "data"));
  chownSync(join(scratch, "data"), USER, USER);
  await withNode(async ({ url, isHealthy, stop }) => {
    assert(isHealthy(), "the health check fails");
    const [typescript, python] = [await play(url, "typescript"), await play(url, "python", PLAYER)];
    await type(typescript, "x", "x");
    await typescript.end();
    await type(python, "x", "x");
    stop();
    assert(!isHealthy(), "the health check passes in a drain");
    await type(python, "y", "xy");
    await python.end();
  });
  await withNode(async ({ url, stop }) => {
    const python = await play(url, "python", PLAYER);
    await type(python, "z", "xyz");
    await python.end();
    stop();
  });
  console.log("The image plays a game in each language, lets one finish in a drain, and finds its save again.");
} finally {
  buildah.ask("rm", "--all");
  rmSync(scratch, { recursive: true, force: true });
}
