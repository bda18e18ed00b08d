// What the user is told about each state.
import type { GuestInfo } from "../../protocol/messages/session.js";
import type { Stop, ViewerState } from "../viewer/state.js";

export interface Wording {
  readonly label: string;
  readonly title: string;
  readonly text: string;
  /** The button that tries again, where that can help. */
  readonly action?: string;
}

const ended = (title: string, text: string): Wording => ({ label: "Game ended", title, text, action: "Play again" });
const failed = (title: string, text: string): Wording => ({ ...ended(title, text), label: "Game ended with an error" });
const refused = (title: string, text: string, action?: string): Wording => ({
  label: "Not connected",
  title,
  text,
  action,
});

export const STOPS: Record<Stop["reason"], Wording> = {
  finished: ended("The game has ended", ""),
  crashed: failed("The game crashed", "The server’s log has the details."),
  hung: failed("The game stopped responding", "It hung, so the server ended it."),
  memory: failed("The game ran out of memory", "It passed its limit, so the server ended it."),
  idle: ended("Nobody was playing", "The room sat idle, so the server closed it."),
  closed: ended("The room was closed", "Its host or the server’s operator ended it."),
  shutdown: ended("The server shut down", "It may be back in a moment."),
  lost: ended("The room was lost", "The link to its server was lost, and the room did not outlast that."),
  disconnected: ended("The link was lost", "The room closed while the connection to its server was down."),
  unauthorized: refused("This server is private", "Whoever runs it can give you a token.", "Play"),
  forbidden: refused("This page may not start games", "The server does not accept requests from here.", "Try again"),
  noGame: refused("No such game", "It may have been renamed or removed."),
  noRoom: refused("No such room", "The game has ended, or the link is incomplete."),
  badSeat: refused("This invitation is not valid", "Ask the host for a new link."),
  removed: refused("You were removed", "The host has removed you from this room."),
  revoked: refused("This link was revoked", "Ask the host for a new one."),
  full: refused("No room just now", "The server has reached one of its limits.", "Try again"),
  replaced: refused("Open in another tab", "A seat can be in one place at a time.", "Play here"),
  version: refused("The server has been updated", "Reload this page to carry on."),
  unsupported: refused("This browser cannot show the game", "It takes WebAssembly with SIMD, which is off or missing."),
  broken: refused("The game cannot be shown", "This page met an error. Reloading it may help."),
  failed: refused("The game could not start", "", "Try again"),
};

export const PLAYER_TIP = "Play with a gamepad, the on-screen pad, or the arrows with Space, Left Ctrl and Enter.";

export const nameGuest = ({ viewer, name }: Pick<GuestInfo, "viewer" | "name">): string => name || `Viewer ${viewer}`;

/** Who else is in the room, or "" if nobody is. */
export function describeAudience({ viewers, spectators }: ViewerState): string {
  const seated = viewers - spectators;
  return [seated > 1 && `${seated} playing`, spectators > 0 && `${spectators} watching`].filter(Boolean).join(", ");
}

/** The few words in the bar. */
export function describeStatus({ status, role, control, problem }: ViewerState): string {
  if (problem !== null) return "Stopped";
  if (status === "live") {
    if (control === "mine") return role === "host" ? "Playing" : "You have control";
    if (role === "host" && control === "theirs") return "A guest has control";
    return role === "spectator" ? "Watching" : "Playing";
  }
  const words = { connecting: "Connecting…", starting: "Starting…", reconnecting: "Reconnecting…", ended: "Ended" };
  return status === "refused" || status === "closed" ? "Not connected" : words[status];
}
