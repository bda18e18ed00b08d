// Real Redis and real nginx, each a child process on a free loopback port.

import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { type AddressInfo, connect, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Redis } from "ioredis";
import { packageRoot } from "../../server/paths.js";
import { locate } from "./needs.js";
import { makeFolder, removeFolder, writeFiles } from "./server.js";

/** Neither daemon can be given port 0. */
export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

async function untilListening(child: ChildProcess, port: number): Promise<void> {
  for (; child.exitCode === null; await sleep(20)) {
    const socket = connect(port, "127.0.0.1");
    if (await once(socket, "connect").catch(() => false)) return void socket.destroy();
  }
  throw new Error(`${child.spawnfile} exited with status ${child.exitCode}`);
}

async function startDaemon(program: string, args: string[], port: number) {
  const child = spawn(locate(program) ?? program, args, { stdio: "ignore" });
  const exited = once(child, "exit");
  await untilListening(child, port);
  return {
    port,
    process: child,
    async stop() {
      child.kill("SIGCONT");
      child.kill("SIGTERM");
      await exited;
    },
  };
}

export const REDIS_PASSWORD = "redis-password-for-tests";

/** `options` are further arguments of redis-server. */
export async function startRedis(port?: number, options: readonly string[] = []) {
  port ??= await freePort();
  const folder = makeFolder();
  const args = ["--port", `${port}`, "--bind", "127.0.0.1", "--save", "", "--requirepass", REDIS_PASSWORD];
  const redis = await startDaemon("redis-server", [...args, "--dir", folder, ...options], port);
  const url = `redis://:${REDIS_PASSWORD}@127.0.0.1:${port}`;
  return {
    ...redis,
    url,
    /** Runs one command, such as "DBSIZE". */
    async call(line: string): Promise<unknown> {
      const [command, ...words] = line.split(" ");
      const client = new Redis(url);
      return client.call(command, words).finally(() => client.disconnect());
    },
    stop: () => redis.stop().then(() => removeFolder(folder)),
  };
}

/** Runs docker/nginx.conf with nothing changed but its addresses and its temporary folder. */
export async function startNginx(node1: number, node2: number) {
  const [port, folder] = [await freePort(), makeFolder()];
  const config = readFileSync(join(packageRoot, "docker/nginx.conf"), "utf8")
    .replaceAll("/tmp/", `${folder}/`)
    .replace("node1:8000", `127.0.0.1:${node1}`)
    .replace("node2:8000", `127.0.0.1:${node2}`)
    .replace("listen 8080", `listen 127.0.0.1:${port}`);
  writeFiles(folder, { "nginx.conf": config });
  const nginx = await startDaemon(
    "nginx",
    ["-e", "stderr", "-c", join(folder, "nginx.conf"), "-g", "daemon off;"],
    port,
  );
  return { url: `http://127.0.0.1:${port}/`, stop: () => nginx.stop().then(() => removeFolder(folder)) };
}
