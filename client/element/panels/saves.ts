import { Refused } from "../../viewer/api.js";
import { PlayerKeys, savesLink } from "../../viewer/player.js";
import type { Saves } from "../../viewer/saves.js";
import type { Viewer } from "../../viewer/viewer.js";
import { button, make, setText } from "../dom.js";
import { linkField, localOnlyWarning, qrCode, reachableOrigins, rebased } from "./links.js";
import { note, offer, type Panel, type PanelContext, stack } from "./panel.js";

/** How long a browser has to begin reading a download. */
const BLOB_LIFE_MS = 60_000;

async function download(saves: Saves, game: string): Promise<string> {
  const zip = await saves.download();
  if (!zip) return "This game has saved nothing for you yet.";
  const href = URL.createObjectURL(zip);
  make("a", { href, download: `${game}-saves.zip` }).click();
  setTimeout(() => URL.revokeObjectURL(href), BLOB_LIFE_MS);
  return "Downloaded.";
}

/** Download and delete, which asks first. */
function files(saves: Saves, game: string): HTMLElement[] {
  const outcome = Object.assign(note(""), { role: "status" });
  const report = async (doing: string, work: Promise<string>) => {
    setText(outcome, doing);
    const explain = (error: Error) => (error instanceof Refused ? error.message : "The server cannot be reached.");
    setText(outcome, await work.catch(explain));
  };
  const swap = (from: HTMLElement, to: HTMLElement) => {
    from.replaceWith(to);
    to.querySelector("button")?.focus();
  };
  const erase = () => {
    swap(question, actions);
    void report(
      "Deleting…",
      saves.delete().then(() => "Your saves of this game are deleted."),
    );
  };
  const actions = offer(
    "What this game saves for you is kept on the server.",
    button("Download", () => report("Downloading…", download(saves, game))),
    button("Delete", () => swap(actions, question)),
  );
  const question = offer(
    "This ends the game, and cannot be undone.",
    button("Keep", () => swap(question, actions)),
    button("Delete my saves", erase, "blitcast-primary"),
  );
  return [actions, outcome];
}

/** The link to these saves. It is hidden until asked for, as the screen may be in front of a class or on a stream. */
function transfer({ server }: Viewer, link: string, title: string): HTMLElement {
  const reveal = async () => {
    const [origin] = await reachableOrigins(server);
    const url = rebased(link, origin);
    const warning = note("Keep it to yourself: whoever has it has your saves of every game here.");
    const fields = stack(linkField("Your link", url, title), warning, ...(origin ? [] : [localOnlyWarning()]));
    const shown = make("div", { className: "blitcast-beside" }, qrCode(url, "Scan to carry on"), fields);
    hidden.replaceWith(shown);
    fields.querySelector("input")?.focus();
    shown.scrollIntoView({ block: "nearest" });
  };
  const hidden = offer("Carry on with your saves on another device.", button("Show my link", reveal));
  return hidden;
}

/** What there is to say about the browser's keys: that they will not last, and the way back to earlier ones. */
function keyNotes({ server }: Viewer, link: string, game: string): HTMLElement[] {
  const keys = new PlayerKeys(server);
  const others = keys.all.map((key) => savesLink(server, game, key)).filter((other) => other !== link);
  const switches = others.map((href, index) =>
    make("a", { className: "blitcast-button", href }, others.length > 1 ? `Switch to ${index + 1}` : "Switch back"),
  );
  const fleeting = "This browser lets the page store nothing. Keep your link, or you will not find these saves again.";
  return [
    ...(keys.lasting ? [] : [make("p", { className: "blitcast-error" }, fleeting)]),
    ...(others.length ? [offer("This browser has had other saves, which are kept.", ...switches)] : []),
  ];
}

export function savesPanel({ viewer, about }: PanelContext): Panel {
  const { saves, state } = viewer;
  const game = state.game ?? "";
  const element = stack(...(saves ? files(saves, game) : []));
  if (saves?.link)
    element.append(transfer(viewer, saves.link, about?.title ?? game), ...keyNotes(viewer, saves.link, game));
  return { element };
}
