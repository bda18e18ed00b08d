// Starts each engine with a window on a desktop. A driver only opens addresses and looks at pages: it sends no input.
import { once } from "node:events";
import { join } from "node:path";
import { WebSocket } from "ws";
import { executablePath, FLAGS } from "../chromium.js";
import { freePort } from "../daemons.js";
import { locate } from "../needs.js";
import { writeFiles } from "../server.js";
import { type Desktop, SCREEN, untilUp } from "./desktop.js";

export interface Driver {
  goto(url: string): Promise<unknown>;
  /** Gives the value of an expression, which must be a string or a promise of one. */
  evaluate(expression: string): Promise<string>;
  close(): unknown;
}

export interface Engine {
  readonly name: "Chromium" | "Firefox" | "WebKit";
  readonly program: string | undefined;
  readonly packages: string;
  start(desktop: Desktop, program: string): Promise<Driver>;
}

/** Calls methods over a WebSocket, as both DevTools and WebDriver BiDi do. */
async function connect(url: string) {
  const socket = new WebSocket(url);
  await once(socket, "open");
  socket.on("message", (text) => {
    const answer = JSON.parse(String(text));
    socket.emit(`answer ${answer.id}`, answer);
  });
  let lastId = 0;
  async function call(method: string, params: object) {
    socket.send(JSON.stringify({ id: ++lastId, method, params }));
    const [answer] = await once(socket, `answer ${lastId}`);
    if (answer.error) throw new Error(`${method}: ${JSON.stringify(answer)}`);
    return answer.result;
  }
  return { call, close: () => socket.terminate() };
}

/** Speaks DevTools. Playwright would fake the focus and the user's gestures. */
async function startChromium({ programs, home, proxyPort }: Desktop, program: string): Promise<Driver> {
  const port = await freePort();
  programs.start(program, [
    ...FLAGS,
    ...["--no-sandbox", "--test-type", "--start-maximized", "--password-store=basic"],
    `--user-data-dir=${join(home, "chromium")}`,
    `--proxy-server=127.0.0.1:${proxyPort}`,
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    `--remote-debugging-port=${port}`,
    "about:blank",
  ]);
  const { call, close } = await untilUp(async () => {
    const targets = await (await fetch(`http://127.0.0.1:${port}/json/list`)).json();
    return connect(targets.find(({ type }) => type === "page").webSocketDebuggerUrl);
  });
  return {
    goto: (url) => call("Page.navigate", { url }),
    evaluate: async (expression) => (await call("Runtime.evaluate", { expression, awaitPromise: true })).result.value,
    close,
  };
}

const firefoxPreferences = (proxyPort: number) => ({
  // Those for automation would fake the focus, which turns off dead keys.
  "remote.prefs.recommended": false,
  "network.proxy.type": 1,
  "network.proxy.http": "127.0.0.1",
  "network.proxy.http_port": proxyPort,
  "network.proxy.ssl": "127.0.0.1",
  "network.proxy.ssl_port": proxyPort,
  "network.proxy.failover_direct": false,
  "network.proxy.allow_bypass": false,
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "app.update.disabledForTesting": true,
  "app.normandy.enabled": false,
  "extensions.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "datareporting.healthreport.uploadEnabled": false,
  "toolkit.telemetry.enabled": false,
  "browser.aboutwelcome.enabled": false,
  "browser.preonboarding.enabled": false,
  "browser.newtabpage.enabled": false,
  "browser.shell.checkDefaultBrowser": false,
  "browser.startup.homepage_override.mstone": "ignore",
  "termsofuse.bypassNotification": true,
});

/** Speaks WebDriver BiDi. */
async function startFirefox({ programs, home, proxyPort }: Desktop, program: string): Promise<Driver> {
  const port = await freePort();
  const preferences = Object.entries(firefoxPreferences(proxyPort));
  writeFiles(home, {
    "firefox/user.js": preferences.map((pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});\n`).join(""),
  });
  const size = ["--width", `${SCREEN.width}`, "--height", `${SCREEN.height}`];
  const profile = ["--no-remote", "--profile", join(home, "firefox")];
  programs.start(program, [...profile, ...size, `--remote-debugging-port=${port}`, "about:blank"]);
  const { call, close } = await untilUp(() => connect(`ws://127.0.0.1:${port}/session`));
  await call("session.new", { capabilities: {} });
  const [{ context }] = (await call("browsingContext.getTree", {})).contexts;
  return {
    goto: (url) => call("browsingContext.navigate", { context, url, wait: "complete" }),
    evaluate: async (expression) =>
      (await call("script.evaluate", { expression, target: { context }, awaitPromise: true })).result?.value,
    close,
  };
}

/** Speaks classic WebDriver, to WebKitGTK's MiniBrowser. */
async function startWebKit({ programs, proxyPort }: Desktop, program: string): Promise<Driver> {
  const port = await freePort();
  programs.start(program, [`--port=${port}`]);
  async function call(path: string, body: object) {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, { method: "POST", body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  await untilUp(() => fetch(`http://127.0.0.1:${port}/status`));
  const deadEnd = `127.0.0.1:${proxyPort}`;
  const proxy = { proxyType: "manual", httpProxy: deadEnd, sslProxy: deadEnd, noProxy: ["127.0.0.1"] };
  const { sessionId } = await call("session", { capabilities: { alwaysMatch: { proxy } } });
  const session = `session/${sessionId}`;
  await call(`${session}/window/maximize`, {});
  return {
    goto: (url) => call(`${session}/url`, { url }),
    evaluate: (expression) => call(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    close: () => fetch(`http://127.0.0.1:${port}/${session}`, { method: "DELETE" }),
  };
}

export const ENGINES: readonly Engine[] = [
  { name: "Chromium", program: executablePath, packages: "chromium", start: startChromium },
  {
    name: "Firefox",
    program: locate("firefox-esr") ?? locate("firefox"),
    packages: "firefox-esr",
    start: startFirefox,
  },
  {
    name: "WebKit",
    program: locate("WebKitWebDriver"),
    packages: "webkit2gtk-driver gstreamer1.0-plugins-good gstreamer1.0-libav",
    start: startWebKit,
  },
];
