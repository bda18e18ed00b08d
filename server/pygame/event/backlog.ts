// Input that a game has not looked at yet. Both of a room's threads keep one.
import type { ViewerInput } from "../../../protocol/messages/input.js";
import type { MailTopic } from "../../threads/envelopes.js";

export type InputCommand =
  | { readonly type: "input"; readonly viewer: number; readonly event: ViewerInput }
  /** A viewer left or lost control: whatever it held is let go, and its gamepads are unplugged. */
  | { readonly type: "release"; readonly viewer: number }
  /** Puts QUIT on the game's event queue. */
  | { readonly type: "quit" };

/** "overflow" stands where input was dropped. */
export type BacklogItem = InputCommand | { readonly type: "overflow" };

export const inputMail: MailTopic<BacklogItem> = { name: "input" };

/** Half a minute of busy mouse motion. */
const CAPACITY = 4096;
/** Input that sets a lasting state, so that its latest word must get through. */
const LASTING = ["focus", "resize", "windowed", "restore", "quit"];

const kindOf = (item: BacklogItem): string => (item.type === "input" ? item.event.kind : item.type);

/**
 * What it drops: when full, the older half, except the latest of each lasting kind. A release may be among the
 * dropped, so an overflow mark takes their place, at which the game lets go of everything.
 */
export class Backlog {
  #items: BacklogItem[] = [];

  add(item: BacklogItem): void {
    if (this.#items.length >= CAPACITY) {
      const dropped = this.#items.splice(0, CAPACITY / 2);
      const kept = LASTING.flatMap((kind) => dropped.findLast((old) => kindOf(old) === kind) ?? []);
      this.#items.unshift(...kept, { type: "overflow" });
    }
    this.#items.push(item);
  }

  /** Removes and returns everything, oldest first. */
  drain(): BacklogItem[] {
    return this.#items.splice(0);
  }
}
