import { MAX_NAME_LENGTH } from "../../../protocol/messages/session.js";
import { make } from "../dom.js";
import type { Panel, PanelContext } from "./panel.js";

/** Where a guest says what to call it. */
export function namePanel({ viewer, close }: PanelContext): Panel {
  const input = make("input", { value: viewer.state.name, maxLength: MAX_NAME_LENGTH, enterKeyHint: "done" });
  input.onchange = () => viewer.setName(input.value);
  const onsubmit = (event: Event) => {
    event.preventDefault();
    viewer.setName(input.value);
    close();
  };
  const label = make("label", {}, "The name that the host sees", input);
  const save = make("button", { className: "blitcast-primary" }, "Save");
  return { element: make("form", { className: "blitcast-row", onsubmit }, label, save) };
}
