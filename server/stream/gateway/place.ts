// One viewer's place in the stream.
//
// A viewer that is in step is sent each frame as it comes. One that has more to get than a message should hold is
// behind: the exact picture goes to it in hidden parts, and if that takes long, previews of the present go first.
import { packMessage } from "../../../protocol/messages/index.js";
import { Feature, type PictureFeedback } from "../../../protocol/messages/picture.js";
import type { CoverDemand, PreviewOutput } from "../picture-link.js";
import { type Cover, CoverChoice } from "./cover-choice.js";
import { Holdings } from "./holdings.js";
import { PreviewPace, type PreviewWish } from "./preview-pace.js";
import type { Journey } from "./routes.js";
import { type Load, SendWindow } from "./send-window.js";
import type { Source } from "./source.js";
import { Parcel, Transfer } from "./transfer.js";

/** Of small frames in a row, only every so-manieth asks for an answer: an answer costs both ends as much as a frame. */
const MOST_FRAMES_PER_ACK = 8;
const BYTES_PER_ACK = 8000;
/** Parts flow for this long before the link is judged, and previews are sent if the rest would take longer than this. */
const TRIAL_MS = 80;
const LONG_WAIT_MS = 300;
/** A room's first preview loads its JPEG encoder, at 16 MB and a quarter of a second. That is no help to a room that is busy. */
const FIRST_PATIENCE_MS = 2500;

export class Place {
  readonly window = new SendWindow();
  visible = true;
  readonly #source: Source;
  readonly #send: (message: Uint8Array) => void;
  readonly #progressive: boolean;
  readonly #covers: CoverChoice;
  readonly #previews = new PreviewPace();
  #holdings = new Holdings();
  /** The last frame that was shown. */
  #shown = 0;
  #transfer: Transfer | null = null;
  /** A preview, or a picture with a large cover, which goes before the transfer. */
  #urgent: Parcel | null = null;
  /** Since when it has waited, for the room or for its link, with something newer to be seen. */
  #behindSince: number | null = null;
  #asked = false;

  constructor(source: Source, send: (message: Uint8Array) => void, features: readonly string[]) {
    this.#source = source;
    this.#send = send;
    this.#progressive = features.includes(Feature.progressive);
    this.#covers = new CoverChoice(this.#progressive && features.includes(Feature.h264));
  }

  get isBehind(): boolean {
    return this.visible && this.#behindSince !== null;
  }

  /** The frame after which it will go on. */
  get destination(): number {
    return this.#transfer?.journey.serial ?? this.#holdings.serial;
  }

  /** Whether a new checkpoint might shorten its transfer. Without previews it must finish one, or it would see nothing. */
  get isOvertaken(): boolean {
    return (
      this.#transfer !== null &&
      this.#previews.serial > 0 &&
      this.#source.routes.hasOvertaken(this.#transfer.journey, this.#holdings)
    );
  }

  /** The covers that it could use, if it has room for a frame. */
  demand(now: number): CoverDemand | null {
    return this.visible && !this.#transfer && !this.#urgent && this.window.isOpen(now) ? this.#covers.demand : null;
  }

  /** Whether it would take a preview of a new frame. */
  awaitsPreview(now: number): boolean {
    return this.#needsPreviews(now) && this.#previews.isReady(now);
  }

  hear(message: PictureFeedback, now: number): void {
    if (message.type === "drawn") this.window.acknowledged(message.overrun ?? false, now);
    else if (message.type === "visibility") this.visible = message.visible;
    else if (message.type === "videoFailed") this.#covers.loseVideo(message.again);
    else this.restart();
  }

  restart(): void {
    this.#holdings = new Holdings();
    this.#transfer = this.#urgent = null;
    this.#shown = this.#previews.serial = 0;
    this.#asked = false;
    this.#covers.loseVideo(true);
  }

  /** Sends what its window has room for. `answered` says that a checkpoint has just come. */
  serve(now: number, answered: boolean): void {
    if (!this.visible) return;
    if (answered && this.#transfer && this.#previews.serial > 0) this.#takeShortcut(this.#transfer);
    const justAsked = answered && this.#asked;
    while (this.#urgent || this.#transfer ? this.window.hasRoomForPart(now) : this.window.isOpen(now)) {
      if (!this.#sendNext(now, justAsked)) break;
    }
    this.#covers.grader.observe(this.#transfer !== null || (!this.#urgent && this.window.linkHasRoom(now)), now);
  }

  /** Sends all that it still lacks, whatever its window says. */
  flush(now: number): void {
    while (this.visible && this.#sendNext(now, true));
  }

  previewWish(now: number): PreviewWish | null {
    if (!this.#needsPreviews(now)) return null;
    return this.#previews.wish(this.#source.serial, this.window.capacity, this.#transfer?.remaining ?? 0, now);
  }

  /** Takes a preview that it can use. Unless it was made for this viewer, it must also suit its link. */
  offer(preview: PreviewOutput, isOwn: boolean, now: number): void {
    const wish = this.previewWish(now);
    const { serial, since, picture } = preview;
    const isNews = serial > Math.max(this.#previews.serial, this.#shown) || (isOwn && serial === this.#previews.serial);
    if (!wish || !isNews || since > this.#previews.serial || !(isOwn || PreviewPace.meets(preview, wish))) return;
    this.#previews.took(preview, this.window.capacity, this.#transfer?.remaining ?? 0, now);
    if (!picture) return;
    const { overlay, ...size } = picture;
    const pack = (): Uint8Array => packMessage({ type: "picture", frames: [], preview: size, overlay });
    this.#urgent = new Parcel(this.#source.share(preview, pack), true);
  }

  #needsPreviews(now: number): boolean {
    if (!this.#progressive || !this.visible || this.#urgent || this.#behindSince === null) return false;
    const waited = now - this.#behindSince;
    const patienceMs = this.#source.hasMadePreview ? LONG_WAIT_MS : FIRST_PATIENCE_MS;
    if (!this.#transfer) return waited >= patienceMs || (this.#source.isLate && this.window.isKnownSlow);
    const remainingMs = this.#transfer.remaining / this.window.capacity;
    if (this.#previews.serial > 0) return remainingMs > TRIAL_MS;
    return now - this.#transfer.since >= TRIAL_MS && remainingMs > LONG_WAIT_MS;
  }

  #takeShortcut({ journey, remaining, since }: Transfer): void {
    const shortcut = this.#source.routes.shortcut(journey, remaining, this.#holdings);
    if (shortcut) this.#transfer = new Transfer(shortcut, this.#holdings, since);
  }

  /** Says whether there may be more to send. */
  #sendNext(now: number, justAsked: boolean): boolean {
    if (this.#urgent) {
      this.#emit(this.#urgent.nextPart(this.window.partBytes), "part", now);
      if (this.#urgent.remaining === 0) this.#urgent = null;
      return true;
    }
    if (!this.#transfer) return this.#setOut(now, justAsked);
    const transfer = this.#transfer;
    this.#emit(transfer.nextPart(this.window.partBytes), "part", now);
    if (!transfer.done) return true;
    this.#transfer = null;
    // Shown at once, since the next transfer may be as long.
    if (transfer.journey.exact) this.#show({ ...transfer.journey, steps: [], bytes: 0, common: false }, now);
    return true;
  }

  #setOut(now: number, justAsked: boolean): boolean {
    const { routes, isLate } = this.#source;
    const journey = routes.from(this.#holdings, !this.#progressive, justAsked);
    this.#asked = journey === "ask";
    if (journey === "ask") this.#source.askForCheckpoint(!this.#progressive);
    const waitsForRoom = journey === "ask" || journey.blocked || isLate;
    if (journey !== "ask" && this.#progressive && journey.bytes > this.window.wholeBytes) {
      this.#transfer = new Transfer(journey, this.#holdings, now);
      this.#behindSince ??= now;
      return true;
    }
    const sent = journey !== "ask" && !journey.blocked && journey.serial > this.#shown && this.#show(journey, now);
    this.#behindSince = waitsForRoom ? (this.#behindSince ?? now) : null;
    return sent && (this.#urgent !== null || journey.serial < routes.serial);
  }

  /** Sends a journey as one picture, unless that would take the canvas back in time or lacks its cover. */
  #show(journey: Journey, now: number): boolean {
    const { log } = this.#source.routes;
    if (journey.serial < this.#previews.serial) return false;
    const canBeCovered = !journey.exact && journey.serial === log.newest?.serial;
    const cover = canBeCovered ? this.#covers.take(log, 3 * this.window.wholeBytes, now) : null;
    if (!journey.exact && !cover) return false;

    const { serial: from, blank } = this.#holdings;
    const isStep = from > 0 && journey.serial === from + 1 && cover === null;
    const ack = !isStep || journey.serial % framesPerAck(journey.bytes) === 0;
    const pack = (): Uint8Array => packPicture(journey, blank, cover, ack);
    const message = journey.common ? this.#source.share(cover ? `${from} ${cover.name}` : from, pack) : pack();
    this.#holdings.blank = false;
    for (const step of journey.steps) this.#holdings.gain(step);
    this.#shown = journey.serial;
    this.#previews.serial = 0;
    this.#behindSince = null;
    if (cover && this.#progressive && message.length > this.window.wholeBytes) this.#urgent = new Parcel(message, true);
    else this.#emit(message, cover?.kind ?? (ack ? "exact" : "unanswered"), now);
    return true;
  }

  #emit(message: Uint8Array, load: Load, now: number): void {
    this.window.sent(message.length, load, now);
    this.#send(message);
  }
}

/** A power of two, so that frames of any mix of sizes never go long without one. */
function framesPerAck(bytes: number): number {
  let frames = MOST_FRAMES_PER_ACK;
  while (frames > 1 && frames * bytes > BYTES_PER_ACK) frames >>= 1;
  return frames;
}

function packPicture({ steps }: Journey, fresh: boolean, cover: Cover | null, ack: boolean): Uint8Array {
  const frames = steps.flatMap((step) => step.frames);
  return packMessage({ type: "picture", frames, ...(fresh && { fresh }), ...cover?.fields, ...(ack && { ack }) });
}
