import { keyName } from "../../../protocol/key-names.js";

const SHORT: Readonly<Record<string, string>> = {
  ...{ escape: "Esc", return: "Enter", enter: "[Enter]", backspace: "⌫" },
  ...{ "left shift": "Shift", "left ctrl": "Ctrl", "left alt": "Alt", up: "↑", down: "↓", left: "←", right: "→" },
};

/** What is written on a key; "" for none. */
export function keyLabel(key: number): string {
  const name = key ? keyName(key) : "";
  return SHORT[name] ?? name.charAt(0).toUpperCase() + name.slice(1);
}
