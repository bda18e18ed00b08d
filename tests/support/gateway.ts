// What the gateway's tests share: small games that report what they hear, and plain HTTP.
import { type IncomingMessage, request } from "node:http";
import { onTestFinished } from "vitest";
import { startServer } from "../../server/app/server.js";
import { resolveSettings } from "../../server/settings/read-settings.js";
import type { Settings } from "../../server/settings/settings.js";
import type { Client } from "./client.js";
import { type Files, makeFolder, removeFolder } from "./server.js";

export const GAMES = {
  /** Writes what it hears into its caption: each key's letter, ^ for a key's release, and J for a pad's button. */
  "echo.js": `
    import { writeFileSync } from "node:fs";
    import pygame from "blitcast";
    pygame.init();
    for (const id of [0, 1]) new pygame.joystick.Joystick(id).init();
    const screen = pygame.display.set_mode([64, 48]);
    for (let heard = "", shade = 0; ; ) {
      pygame.display.set_caption("heard:" + heard);
      screen.fill([(shade += 8) % 256, 0, 0]);
      pygame.display.flip();
      const event = pygame.event.wait();
      if (event.type === pygame.KEYDOWN) heard += event.unicode;
      if (event.type === pygame.KEYUP) heard += "^";
      if (event.type === pygame.JOYBUTTONDOWN) heard += "J";
      if (event.type === pygame.QUIT) {
        pygame.time.wait(100);
        writeFileSync("saved.txt", heard);
        break;
      }
    }`,
  "broken.js": `throw new Error("out of cheese");`,
};

/** Presses a letter's key and holds it. */
export function press(client: Client, letter: string): void {
  client.send({ type: "input", event: { kind: "key", down: true, key: letter.charCodeAt(0), text: letter, locks: 0 } });
}

/** All that `echo` has heard, once that ends with `last`. */
export async function heard(client: Client, last = ""): Promise<string> {
  const fits = ({ caption = "" }) => caption.startsWith("heard:") && caption.endsWith(last);
  return ((await client.until("window", fits)).caption ?? "").slice("heard:".length);
}

/** Resolves when the client's gateway has dealt with everything that the client sent before. */
export async function settled(client: Client): Promise<void> {
  const at = performance.now();
  client.send({ type: "ping", at });
  await client.until("pong", (pong) => pong.at === at);
}

/** Starts a gateway in this process, on a temporary folder of games. Unless told, it gives them no time to save. */
export async function startGateway(options: Partial<Settings> = {}, files: Files = GAMES) {
  const folder = makeFolder(files);
  const server = await startServer(
    resolveSettings({ games: folder, port: 0, logLevel: "silent", quitSeconds: 0, noSpare: true, ...options }),
  );
  return { url: server.url, folder, close: () => server.close().then(() => removeFolder(folder)) };
}

/** A gateway that lasts for the running test. */
export async function gatewayFor(options?: Partial<Settings>, files?: Files) {
  const gateway = await startGateway(options, files);
  onTestFinished(gateway.close);
  return gateway;
}

export interface Asked {
  readonly method?: string;
  readonly headers?: Record<string, string>;
  /** Sent as it is if it is text, otherwise as JSON. */
  readonly body?: unknown;
}

/** Unlike fetch, this sends the path and the headers just as they are given. */
export function ask(url: string, path: string, { method = "GET", headers, body }: Asked = {}) {
  return new Promise<Awaited<ReturnType<typeof read>>>((resolve, reject) => {
    request(url, { path: new URL(url).pathname + path, method, headers, agent: false }, (response) =>
      resolve(read(response)),
    )
      .on("error", reject)
      .end(typeof body === "string" ? body : JSON.stringify(body));
  });
}

async function read(response: IncomingMessage) {
  const bytes = Buffer.concat(await response.toArray());
  const text = bytes.toString();
  const json = response.headers["content-type"]?.includes("json") ? JSON.parse(text) : undefined;
  return { status: response.statusCode, headers: response.headers, bytes, text, json };
}

/** One sample of /metrics, such as `blitcast_rooms` or `blitcast_frames_total{game="echo"}`. */
export async function metric(url: string, sample: string, headers?: Record<string, string>): Promise<number> {
  const lines = (await ask(url, "metrics", { headers })).text.split("\n");
  return Number(lines.find((line) => line.startsWith(`${sample} `))?.slice(sample.length));
}
