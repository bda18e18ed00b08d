import { RUMBLE_SCALE } from "../../protocol/input-limits.js";
import type { GameWindow } from "../window/game-window.js";
import { connectedPads } from "./gamepads.js";

/** Browsers play no effect for ever, so one is renewed. If the page freezes, the motors stop within this. */
const EFFECT_MS = 1000;

/** Shakes this viewer's gamepads as the game wishes, until `signal` aborts. */
export function followRumble(window: GameWindow, viewer: () => number | undefined, signal: AbortSignal): void {
  let shaking = new Set<number>();
  let renewal = 0;

  function apply(): void {
    const mine = signal.aborted ? [] : window.state.rumbling.filter((effect) => effect.viewer === viewer());
    for (const { index, vibrationActuator: motors } of connectedPads()) {
      const effect = mine.find(({ pad }) => pad === index);
      if (effect) {
        const strengths = { strongMagnitude: effect.low / RUMBLE_SCALE, weakMagnitude: effect.high / RUMBLE_SCALE };
        motors?.playEffect("dual-rumble", { duration: EFFECT_MS, ...strengths }).catch(() => {});
      } else if (shaking.has(index)) motors?.reset().catch(() => {});
    }
    shaking = new Set(mine.map(({ pad }) => pad));
    clearTimeout(renewal);
    if (mine.length > 0) renewal = setTimeout(apply, EFFECT_MS / 2);
  }

  window.watch(({ rumbling }) => rumbling && apply(), signal);
  signal.addEventListener("abort", apply);
}
