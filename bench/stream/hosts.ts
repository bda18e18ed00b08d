// The two ways of hosting a scene.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, connect, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { makeFolder, removeFolder, serveGames } from "../../tests/support/server.js";
import { PYTHON } from "../support/python.js";

const SCENES = fileURLToPath(new URL("../scenes/", import.meta.url));

export interface Host {
  readonly url: string;
  readonly pids: readonly number[];
  stop(): Promise<unknown>;
}

export async function hostOnBlitcast(scene: string): Promise<Host> {
  const server = await serveGames(SCENES);
  return { url: `${server.url}play/${scene}`, pids: [server.process.pid as number], stop: server.stop };
}

/** A Python script and its arguments. */
export type Script = readonly [string, ...string[]];

export const twinOf = (scene: string): Script => [`${SCENES}scenes.py`, scene];

export async function hostPythonOnBlitcast([main, ...args]: Script): Promise<Host> {
  const manifest = JSON.stringify({ main, args, python: PYTHON });
  const server = await serveGames({ "scene/blitcast.json": manifest });
  return { url: `${server.url}play/scene`, pids: [server.process.pid as number], stop: server.stop };
}

async function freePort(): Promise<number> {
  const probe = createServer();
  await once(probe.listen(0, "127.0.0.1"), "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

async function untilListening(port: number): Promise<void> {
  for (let tries = 0; tries < 100; tries++) {
    const socket = connect(port, "127.0.0.1");
    if (await once(socket, "connect").catch(() => null)) return void socket.destroy();
    await sleep(100);
  }
  throw new Error(`Nothing listens on port ${port}.`);
}

/** pygame on TigerVNC, through websockify, in noVNC, all with their default settings. */
export async function hostOnNoVnc(script: Script, geometry = "800x600"): Promise<Host> {
  const home = makeFolder();
  const [vncPort, webPort] = [await freePort(), await freePort()];
  const children: ChildProcess[] = [];
  async function start(program: string, args: string[], env = {}): Promise<ChildProcess> {
    const child = spawn(program, args, { stdio: ["ignore", "pipe", "ignore"], env: { ...process.env, ...env } });
    await once(child, "spawn").catch((cause) => {
      throw new Error(
        "The peer needs Debian's python3-pygame, python3-numpy, tigervnc-standalone-server, websockify and novnc.",
        { cause },
      );
    });
    children.push(child);
    return child;
  }
  const flags = `-displayfd 1 -geometry ${geometry} -depth 24 -SecurityTypes None -localhost -nolisten tcp -FrameRate 60`;
  const xServer = await start("Xtigervnc", [...flags.split(" "), "-rfbport", `${vncPort}`]);
  const [display] = await once(xServer.stdout as NodeJS.ReadableStream, "data");
  await start("websockify", ["--web", "/usr/share/novnc", `127.0.0.1:${webPort}`, `127.0.0.1:${vncPort}`]);
  await start(PYTHON, ["-B", ...script], {
    HOME: home,
    DISPLAY: `:${Number.parseInt(display, 10)}`,
    SDL_VIDEODRIVER: "x11",
    SDL_AUDIODRIVER: "dummy",
    SDL_FRAMEBUFFER_ACCELERATION: "0",
  });
  await untilListening(webPort);
  // The game's window must exist before the click that gives it the keyboard.
  await sleep(1500);
  return {
    url: `http://127.0.0.1:${webPort}/vnc_lite.html`,
    pids: children.map((child) => child.pid as number),
    stop: () =>
      Promise.all(
        children
          .toReversed()
          .map((child) => child.kill(child === children.at(-1) ? "SIGKILL" : "SIGTERM") && once(child, "exit")),
      ).then(() => removeFolder(home)),
  };
}
