// The ways in which a link gets to another device: as text, through the system's share sheet, and as a QR code.
import { generate } from "lean-qr";
import type { NetworkInfo } from "../../../protocol/http.js";
import { callApi } from "../../viewer/api.js";
import { button, make, pixelArt } from "../dom.js";
import { note } from "./panel.js";

/** The blank border that scanners need, in modules. */
const QUIET_ZONE = 4;
const LOOPBACK = /^((.+\.)?localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;

/** Where other devices find a server, the likeliest first. None if they cannot, or if that cannot be known. */
export async function reachableOrigins(server: URL): Promise<readonly string[]> {
  if (!LOOPBACK.test(server.hostname)) return [server.origin];
  return (await callApi<NetworkInfo>(server, "network").catch(() => undefined))?.origins ?? [];
}

/** The same link at another origin. */
export function rebased(link: string, origin: string | undefined): string {
  return origin ? origin + link.slice(new URL(link).origin.length) : link;
}

export function localOnlyWarning(): HTMLElement {
  const text =
    "This link works only on this computer. For other devices, start the server with --host 0.0.0.0 and open it by its network address.";
  return Object.assign(note(text), { className: "blitcast-error" });
}

/** Drawn as SVG: the picture is to be the page's only canvas. */
export function qrCode(link: string, caption: string): HTMLElement {
  const code = generate(link);
  const span = Array.from({ length: code.size + 2 * QUIET_ZONE }, (_, index) => index - QUIET_ZONE);
  const rows = span.map((y) => span.map((x) => (code.get(x, y) ? "#" : ".")).join(""));
  const picture = make("div", { role: "img", ariaLabel: "QR code" }, pixelArt(rows.join(" ")));
  return make("figure", { className: "blitcast-qr" }, picture, make("figcaption", {}, caption));
}

/** A link to read, copy, or hand to an app under a `title`. */
export function linkField(label: string, url: string, title: string): HTMLElement {
  const input = make("input", { readOnly: true, value: url, onfocus: () => input.select() });
  const copy = button("Copy", async () => {
    input.select();
    try {
      await navigator.clipboard.writeText(url);
      copy.textContent = "Copied";
    } catch {
      // Plain HTTP has no clipboard API, and a frame may be denied it.
      if (document.execCommand("copy")) copy.textContent = "Copied";
    }
  });
  copy.ariaLive = "polite";
  const row = make("div", { className: "blitcast-row blitcast-link" }, make("label", {}, label, input), copy);
  // A sheet that a frame is denied leaves the link on the clipboard; one that the user closes, nothing.
  const fallBack = ({ name }: Error) => name === "AbortError" || copy.click();
  if ("share" in navigator) row.append(button("Share…", () => navigator.share({ title, url }).catch(fallBack)));
  return row;
}
