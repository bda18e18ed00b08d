// Finds and starts Chrome or Chromium, for tests and benchmarks.
import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

export const INSTALL_HINT =
  "No Chrome or Chromium was found. Install one (on Debian: apt-get install chromium) or set BLITCAST_BROWSER to its path.";
const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe"];
const PLACES_OFF_PATH = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];
const FEATURES_OFF = [
  // The address bar's menus, which cost each new window a process and half a second of CPU.
  "WebUIOmniboxPopup,WebUIOmniboxAimPopup",
  // This list replaces Playwright's, so it repeats those that would disturb a test or use the network.
  "HttpsUpgrades,HttpsFirstBalancedModeAutoEnable,PaintHolding,SuppressFullscreenFromUnfocusedView",
  "DestroyProfileOnBrowserClose,AvoidUnnecessaryBeforeUnloadCheckSync,LensOverlay,MediaRouter,Translate",
  "OptimizationHints,NetworkTimeServiceQuerying,AimEnabled,PreconnectToSearch,SkipListAccountsWithoutGaiaCookies",
];
export const FLAGS = [
  `--disable-features=${FEATURES_OFF.join()}`,
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

function findBrowser(preferred: readonly string[] = []): string | undefined {
  const { BLITCAST_BROWSER, PATH = "" } = process.env;
  const onPath = [...preferred, ...NAMES].flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  return (BLITCAST_BROWSER ? [BLITCAST_BROWSER] : [...onPath, ...PLACES_OFF_PATH]).find(isProgram);
}

export const executablePath = findBrowser();
/** The same engine without the browser around it, if it is installed. A tab takes half the time to open. */
export const lightestPath = findBrowser(["chromium-headless-shell"]);

/** Starts a headless browser, which the caller closes. */
export function launchBrowser(extraFlags: string[] = [], path = executablePath): Promise<Browser> {
  if (!path) throw new Error(INSTALL_HINT);
  return chromium.launch({ executablePath: path, args: [...FLAGS, ...extraFlags] });
}
