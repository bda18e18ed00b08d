// Listens to what a page sends to its speakers.
import type { Page } from "playwright-core";

/** A name for this machine that the browser does not count as secure. */
export const LAN_HOST = "arcade.test";
export const LAN_FLAG = `--host-resolver-rules=MAP ${LAN_HOST} 127.0.0.1`;

/** Text, because it runs in the page as it stands. `ears.recent(side)` gives the last 0.68 s. */
const TAP = `{
  const connect = AudioNode.prototype.connect;
  AudioNode.prototype.connect = function (target, ...rest) {
    if (target instanceof AudioDestinationNode) {
      const { context } = this;
      const splitter = connect.call(this, context.createChannelSplitter(2));
      const sides = [0, 1].map((side) => connect.call(splitter, new AnalyserNode(context, { fftSize: 32768 }), side));
      const recent = (side) => {
        const samples = new Float32Array(32768);
        sides[side].getFloatTimeDomainData(samples);
        return samples;
      };
      globalThis.ears = { context, recent };
    }
    return connect.call(this, target, ...rest);
  };
}`;

/** Call it before the page loads. */
export async function attachEars(page: Page): Promise<void> {
  await page.addInitScript(TAP);
}

/** The latest samples of the left and the right side; none if the page has no sound yet. */
export async function listen(page: Page): Promise<Float32Array[]> {
  // As bytes, since Playwright takes most of a second to carry so many numbers one by one.
  const sides = await page.evaluate<string[]>(`[0, 1].map((side) => {
    const bytes = new Uint8Array(globalThis.ears?.recent(side).buffer ?? 0);
    return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  })`);
  return sides.map((base64) => new Float32Array(Uint8Array.from(Buffer.from(base64, "base64")).buffer));
}
