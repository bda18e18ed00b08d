// What a fan-out knows of a room's stream. It asks for one checkpoint and one preview at a time, however many want one.
import type { PictureOutput, PictureRequest, PreviewOutput } from "../picture-link.js";
import { Routes } from "./routes.js";

export class Source {
  routes = new Routes();
  hasPreviews = true;
  /** Who has asked for the preview that is being made. */
  previewFor: object | null = null;
  #lateSerial = 0;
  #lastPreview: PreviewOutput | null = null;
  #awaitsCheckpoint = false;
  #checkpointAt = Number.NEGATIVE_INFINITY;
  readonly #packed = new Map<string | number | object, Uint8Array>();

  constructor(readonly request: (request: PictureRequest) => void) {}

  /** The newest picture that the room is known to have, even if it is still packing it. */
  get serial(): number {
    return Math.max(this.routes.serial, this.#lateSerial);
  }

  get isLate(): boolean {
    return this.#lateSerial > this.routes.serial;
  }

  get hasMadePreview(): boolean {
    return this.#lastPreview !== null;
  }

  /** The last preview, if the picture has not changed since. */
  get currentPreview(): PreviewOutput | null {
    return this.#lastPreview && this.#lastPreview.serial >= this.serial ? this.#lastPreview : null;
  }

  msWithoutCheckpoint(now: number): number {
    return this.#awaitsCheckpoint ? 0 : now - this.#checkpointAt;
  }

  /** Some viewer will want the frames after `keepAfter`. */
  receive(output: PictureOutput, keepAfter: number, now: number): void {
    this.#packed.clear();
    if (output.kind === "frame") {
      this.routes.log.add(output, keepAfter);
    } else if (output.kind === "supply") {
      this.routes.log.supply(output);
    } else if (output.kind === "late") {
      this.#lateSerial = output.serial;
    } else if (output.kind === "checkpoint") {
      this.routes.addCheckpoint(output);
      [this.#awaitsCheckpoint, this.#checkpointAt] = [false, now];
    } else {
      this.previewFor = null;
      this.#lastPreview = output.kind === "preview" ? output : null;
      this.hasPreviews = output.kind !== "noPreviews";
      if (output.kind === "start") [this.routes, this.#lateSerial, this.#awaitsCheckpoint] = [new Routes(), 0, false];
    }
  }

  askForCheckpoint(plain: boolean): void {
    if (this.#awaitsCheckpoint) return;
    this.#awaitsCheckpoint = true;
    this.request({ kind: "checkpoint", plain });
  }

  askForPreview(who: object, since: number, budget: number): void {
    if (this.previewFor) return;
    this.previewFor = who;
    this.request({ kind: "preview", since, budget });
  }

  /** Packs a message once for all viewers that name it alike, until the room says anything more. */
  share(name: string | number | object, pack: () => Uint8Array): Uint8Array {
    const message = this.#packed.get(name) ?? pack();
    this.#packed.set(name, message);
    return message;
  }
}
