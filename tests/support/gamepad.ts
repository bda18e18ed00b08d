import type { Page } from "playwright-core";

/** A headless browser has no devices, so this stands in for the operating system's side of the Gamepad API. */
export function fakePad(pad) {
  const buttons = Array.from({ length: 17 }, (_, n) => ({ pressed: n === pad?.held, value: +(n === pad?.held) }));
  const axes = [pad?.x ?? 0, 0, 0, 0];
  navigator.getGamepads = () => [
    pad && { index: 0, id: "Test pad", connected: true, mapping: "standard", axes, buttons },
  ];
}

/** Sets the left stick's `x` and the one button `held`, or with null unplugs the pad. */
export const setPad = (page: Page, pad: { x?: number; held?: number } | null) => page.evaluate(fakePad, pad);
