// Finds the cheapest way from what a viewer holds to the newest picture: the frames it missed, or a checkpoint.
import { Packing, RecordKind } from "../../../protocol/frame/format.js";
import { type CheckpointOutput, sizeOf } from "../picture-link.js";
import { RecordWriter } from "../record-writer.js";
import { FrameLog, RECENT_FRAMES } from "./frame-log.js";
import { type Holdings, type Lacks, NO_LACKS, type Step } from "./holdings.js";

/** A backlog up to this size is sent without asking the room what a checkpoint would cost. */
const SMALL_BACKLOG_BYTES = 48_000;
/** What replaying a frame is worth in bytes, so that thousands of tiny ones do not count as cheap. */
const REPLAY_COST = 50;

export interface Journey {
  readonly steps: readonly Step[];
  readonly bytes: number;
  /** Where it ends, and whether the picture there can be shown without a cover. */
  readonly serial: number;
  readonly exact: boolean;
  /** Whether it ends early, at a frame for which the room has yet to supply a bitmap. */
  readonly blocked: boolean;
  /** Whether it is the same for every viewer at its first serial. */
  readonly common: boolean;
}

const costOf = ({ bytes, steps }: Journey): number => bytes + REPLAY_COST * steps.length;
const isSmall = ({ bytes, steps }: Journey): boolean => bytes <= SMALL_BACKLOG_BYTES && steps.length <= RECENT_FRAMES;

const lacksAfter = ({ steps }: Journey, holdings: Holdings): Lacks =>
  steps.findLast((step) => step.lacks)?.lacks ?? holdings.lacks;

function joined(first: Journey, second: Journey): Journey {
  if (second.steps.length === 0) return { ...first, blocked: second.blocked };
  return { ...second, steps: [...first.steps, ...second.steps], bytes: first.bytes + second.bytes, common: false };
}

export class Routes {
  readonly log = new FrameLog();
  #checkpoint: CheckpointOutput | null = null;
  /** The frames after this serial are fit for viewers that are not progressive. */
  #plainAfter = Number.POSITIVE_INFINITY;

  /** The newest picture that this gateway knows of. */
  get serial(): number {
    return Math.max(this.log.newest?.serial ?? 0, this.#checkpoint?.serial ?? 0);
  }

  addCheckpoint(checkpoint: CheckpointOutput): void {
    this.#checkpoint = checkpoint;
    if (checkpoint.plain) this.#plainAfter = Math.min(this.#plainAfter, checkpoint.serial);
  }

  /** "ask": a checkpoint is needed. `justAsked` accepts the latest however far the stream has run on, so that asking ends. */
  from(holdings: Holdings, plain: boolean, justAsked: boolean): Journey | "ask" {
    const { serial, lacks } = holdings;
    const checkpoint = plain && !this.#checkpoint?.plain ? null : this.#checkpoint;
    const canFollow =
      (serial > 0 || this.log.newest || checkpoint?.serial === 0) && (!plain || serial >= this.#plainAfter);
    const direct = canFollow ? this.#follow(serial, lacks) : null;
    if (direct && (isSmall(direct) || direct.serial === serial + 1)) return direct;
    if (!checkpoint || checkpoint.serial <= serial) return justAsked && direct ? direct : "ask";

    const { leap, rest } = this.#byCheckpoint(holdings, checkpoint);
    const isRecent = rest !== null && (isSmall(rest) || costOf(rest) <= leap.bytes / 4);
    if (!isRecent && !justAsked) return "ask";
    if (direct && costOf(direct) <= leap.bytes + (rest ? costOf(rest) : 0)) return direct;
    if (rest && (isRecent || !leap.exact)) return joined(leap, rest);
    return leap.exact ? leap : "ask";
  }

  /** Whether so much has happened since a journey was planned, and since the last checkpoint, that a new one may be shorter. */
  hasOvertaken(journey: Journey, holdings: Holdings): boolean {
    const latest = this.#checkpoint && this.#checkpoint.serial > journey.serial ? this.#checkpoint : journey;
    // What a video covers need not be sent at all.
    if (latest.exact && this.log.newest?.covers) return true;
    const lacks = lacksAfter(journey, holdings);
    return (this.#follow(latest.serial, lacks)?.bytes ?? Number.POSITIVE_INFINITY) > SMALL_BACKLOG_BYTES;
  }

  /** The way by the latest checkpoint, if that is shorter than the `remaining` bytes of a journey and all that follows it. */
  shortcut(journey: Journey, remaining: number, holdings: Holdings): Journey | null {
    if (!this.#checkpoint || this.#checkpoint.serial <= journey.serial) return null;
    const { leap, rest } = this.#byCheckpoint(holdings, this.#checkpoint);
    const lacks = lacksAfter(journey, holdings);
    const after = this.#follow(journey.serial, lacks)?.bytes ?? leap.bytes;
    return leap.bytes + (rest?.bytes ?? 0) < remaining + after ? leap : null;
  }

  #byCheckpoint(holdings: Holdings, checkpoint: CheckpointOutput): { leap: Journey; rest: Journey | null } {
    const { serial, exact, needed, omitted, frames } = checkpoint;
    const kept = [...needed, ...omitted].filter((bitmap) => holdings.has(bitmap));
    const unheld = omitted.filter((bitmap) => !holdings.has(bitmap));
    const lacks = unheld.length === 0 ? NO_LACKS : new Uint32Array(1 + Math.max(...unheld.map(({ id }) => id)));
    for (const { id, version } of unheld) lacks[id] = version;
    const retain = new RecordWriter();
    retain.record(Packing.plain, RecordKind.retain, kept.length, ...kept.map(({ id }) => id));
    const steps: Step[] = [
      { frames: [retain.bytes()] },
      ...needed.filter((bitmap) => !holdings.has(bitmap)).map((bitmap) => ({ frames: bitmap.frames, bitmap })),
      { frames, serial, lacks },
    ];
    const bytes = steps.reduce((sum, step) => sum + sizeOf(step.frames), 0);
    return { leap: { steps, bytes, serial, exact, blocked: false, common: false }, rest: this.#follow(serial, lacks) };
  }

  /** The frames after `from`, each behind the bitmaps that it revives and the viewer lacks. Null if any is gone. */
  #follow(from: number, lacks: Lacks): Journey | null {
    const entries = this.log.after(from);
    if (!entries) return null;
    const steps: Step[] = [];
    let [serial, bytes, blocked] = [from, 0, false];
    let supplied: Set<number> | undefined;
    for (const entry of entries) {
      for (const bitmap of entry.revives) {
        if (lacks[bitmap.id] !== bitmap.version || supplied?.has(bitmap.id)) continue;
        const frames = entry.supplies?.get(bitmap.id);
        if (frames === null) return null;
        blocked ||= frames === undefined;
        if (!frames) continue;
        supplied = (supplied ?? new Set<number>()).add(bitmap.id);
        steps.push({ frames, bitmap });
        bytes += sizeOf(frames);
      }
      if (blocked) break;
      steps.push(entry);
      bytes += sizeOf(entry.frames);
      serial = entry.serial;
    }
    const exact = this.log.entry(serial)?.exact ?? (this.#checkpoint?.serial === serial && this.#checkpoint.exact);
    return { steps, bytes, serial, exact, blocked, common: !supplied };
  }
}
