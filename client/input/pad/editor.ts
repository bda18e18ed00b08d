// The dialog in which a player changes the pad's keys. It is loaded when first opened.
import * as keys from "../../../protocol/keys.js";
import { type Control, forEachControl, PAD_CONTROLS, type PadKeys } from "../../../protocol/pad-keys.js";
import { button, make } from "../../element/dom.js";
import { adoptStyles } from "../../viewer/styles.js";
import css from "./editor.css?text";
import { keyLabel } from "./labels.js";

export interface EditedPad {
  keys(): PadKeys;
  choose(control: Control, key: number): void;
  /** Goes back to the game's own keys. */
  reset(): void;
}

/** The buttons go by their names on a gamepad too. */
const TITLES: Readonly<Record<Control, string>> = {
  ...{ up: "Up", down: "Down", left: "Left", right: "Right", back: "Back", start: "Start" },
  ...{ first: "Button A", second: "Button B", third: "Button X", fourth: "Button Y" },
};

const range = (first: number, last: number): number[] => Array.from({ length: last - first + 1 }, (_, n) => first + n);

const OFFERED = [
  ...[0, keys.K_UP, keys.K_DOWN, keys.K_LEFT, keys.K_RIGHT, keys.K_SPACE, keys.K_RETURN, keys.K_ESCAPE, keys.K_TAB],
  ...[keys.K_LSHIFT, keys.K_LCTRL, keys.K_LALT, ...range(keys.K_a, keys.K_z), ...range(keys.K_0, keys.K_9)],
  ...[...",./;'[]\\-=`"].map((character) => character.charCodeAt(0)),
  ...[keys.K_RSHIFT, keys.K_RCTRL, keys.K_RALT, keys.K_BACKSPACE, keys.K_DELETE, keys.K_PAUSE],
  ...[...range(keys.K_INSERT, keys.K_F12), ...range(keys.K_KP0, keys.K_KP_ENTER)],
];

/** Shows the dialog until the player closes it or `signal` aborts. Each change takes effect at once. */
export function editPad(stage: HTMLElement, pad: EditedPad, signal: AbortSignal): void {
  if (signal.aborted || stage.querySelector(".blitcast-pad-editor")) return;
  const menus = forEachControl((control) => {
    const menu = make("select", { ariaLabel: TITLES[control] });
    menu.onchange = () => pad.choose(control, Number(menu.value));
    return menu;
  });
  function fill(): void {
    for (const control of PAD_CONTROLS) {
      const current = pad.keys()[control];
      const option = (key: number) => new Option(keyLabel(key) || "None", String(key), false, key === current);
      menus[control].replaceChildren(...[...new Set([...OFFERED, current])].map(option));
    }
  }
  const reset = () => {
    pad.reset();
    fill();
  };
  const dialog = make(
    "dialog",
    { className: "blitcast-pad-editor", ariaLabel: "The pad’s keys", onclose: () => dialog.remove() },
    make("h2", { tabIndex: -1, autofocus: true }, "The pad’s keys"),
    make("div", {}, ...PAD_CONTROLS.map((control) => make("label", {}, TITLES[control], menus[control]))),
    make(
      "footer",
      {},
      button("Reset", reset),
      button("Done", () => dialog.close()),
    ),
  );
  fill();
  adoptStyles(stage, css);
  stage.appendChild(dialog).showModal();
  signal.addEventListener("abort", () => dialog.remove());
}
