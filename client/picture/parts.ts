import { MAX_BYTES, MalformedFrame } from "../../protocol/frame/format.js";
import { parseToViewer } from "../../protocol/messages/index.js";
import type { PartMessage, PictureMessage } from "../../protocol/messages/picture.js";

/** Puts pictures that come in parts together again. */
export class Parts {
  readonly #unfinished = new Map<boolean, Uint8Array>();

  /** The picture that this part completes, if it does. */
  add({ urgent, size, at, bytes }: PartMessage): PictureMessage | null {
    if (at === 0 && size <= MAX_BYTES) this.#unfinished.set(urgent, new Uint8Array(size));
    const whole = this.#unfinished.get(urgent);
    if (whole?.length !== size || at + bytes.length > size) throw new MalformedFrame("a part belongs to no message");
    whole.set(bytes, at);
    if (at + bytes.length < size) return null;
    this.#unfinished.delete(urgent);
    const message = parseToViewer(whole);
    if (message.type !== "picture") throw new MalformedFrame("some parts make no picture");
    return message;
  }
}
