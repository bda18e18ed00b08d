// Chooses what completes one viewer's lossy frames: the video that it follows, another, or a JPEG.
import type { PictureMessage } from "../../../protocol/messages/picture.js";
import { type Clip, type CoverDemand, VIDEO_RATE_FACTORS } from "../picture-link.js";
import type { FrameLog } from "./frame-log.js";
import { Grader } from "./grader.js";

export interface Cover {
  readonly kind: "jpeg" | "video";
  readonly fields: Pick<PictureMessage, "overlay" | "video">;
  /** The same for all viewers that get this cover of this frame. */
  readonly name: string;
}

function videoOf(clips: readonly Clip[]): Cover {
  const [{ grade, setup }, { covering }] = [clips[0], clips[clips.length - 1]];
  const video = { ...covering, chunks: clips.map(({ chunk }) => chunk), ...(setup && { setup }) };
  return { kind: "video", fields: { video }, name: `video ${grade} ${clips.length}` };
}

export class CoverChoice {
  readonly grader = new Grader();
  #takesVideo: boolean;
  #hadVideo = false;
  /** The last clip that it was sent, while it can go on from there. */
  #following: { readonly grade: number; readonly serial: number } | null = null;

  constructor(takesVideo: boolean) {
    this.#takesVideo = takesVideo;
  }

  /** Between two videos it stays with the old one, since a JPEG would only cost its link more. */
  get demand(): CoverDemand {
    const followed = this.#following?.grade;
    return {
      jpegs: followed === undefined ? 1 << this.grader.grade : 0,
      videos: followed === undefined ? 0 : 1 << followed,
      keys: this.#takesVideo && followed !== this.#videoGrade ? 1 << this.#videoGrade : 0,
    };
  }

  /** The viewer's video decoder has lost its place, and may not be able to try `again`. */
  loseVideo(again: boolean): void {
    this.#following = null;
    this.#takesVideo &&= again;
  }

  /** The cover of the newest frame, which the caller must send, or null if none suits. Missed clips may add `maxBytes`. */
  take(log: FrameLog, maxBytes: number, now: number): Cover | null {
    const { covers, serial } = log.newest ?? {};
    if (!covers || !serial) return null;
    const followed = this.#following;
    for (const grade of this.#takesVideo ? new Set([this.#videoGrade, followed?.grade ?? this.#videoGrade]) : []) {
      const clips = log.clipsAfter(grade, grade === followed?.grade ? followed.serial : 0);
      if (!clips || clips.slice(1).reduce((sum, { chunk }) => sum + chunk.length, 0) > maxBytes) continue;
      // What the JPEGs before it did to the link says nothing about video.
      if (!this.#hadVideo) this.grader.reset(now);
      this.#hadVideo = true;
      this.#following = { grade, serial };
      this.grader.sent(now);
      return videoOf(clips);
    }
    if (followed) {
      // A video that nobody was ready for has merely paused.
      const wentOn =
        covers.missing & (1 << followed.grade) || covers.clips.some(({ grade }) => grade === followed.grade);
      if (!wentOn) return null;
      this.#following = null;
    }
    const jpeg = covers.overlays.find(({ grade }) => grade === (followed?.grade ?? this.grader.grade));
    if (jpeg) this.grader.sent(now);
    return jpeg ? { kind: "jpeg", fields: { overlay: jpeg.overlay }, name: `jpeg ${jpeg.grade}` } : null;
  }

  /** Until it has had video, the best: video is many times smaller than the JPEGs that its grade was set by. */
  get #videoGrade(): number {
    return this.#hadVideo ? Math.min(this.grader.grade, VIDEO_RATE_FACTORS.length - 1) : 0;
  }
}
