import { NOEVENT } from "../constants/events.js";
import { readEventType } from "../event/types.js";
import { readCoordinate, readNumber } from "../rect/coordinates.js";
import { requireDevice, type Strip, takeOf } from "./device.js";
import { readDuration, readVolume } from "./loading.js";
import { clipOf, type Sound } from "./sound.js";

/** One of the mixer's channels, which plays one sound at a time. Objects with the same number share their state. */
export class Channel {
  readonly #index: number;

  /** The channel with a number from 0 to `get_num_channels() - 1`. */
  constructor(id: number) {
    this.#index = readCoordinate("mixer.Channel", id);
    this.#strip("mixer.Channel");
  }

  /** The channel's number. */
  get id(): number {
    return this.#index;
  }

  /** Plays a sound in place of the current and the queued one. The other arguments are those of `Sound.play`. */
  play(sound: Sound, loops = 0, maxtime = -1, fade_ms = 0): void {
    const call = "Channel.play";
    this.#strip(call).play(takeOf(call, clipOf(call, sound), loops, maxtime, fade_ms));
  }

  /** Plays a sound, without a gap, once the current one has ended; at once if there is none. One sound can wait. */
  queue(sound: Sound): void {
    const call = "Channel.queue";
    const strip = this.#strip(call);
    const take = takeOf(call, clipOf(call, sound), 0, -1, 0);
    if (!strip.deck.queue(take)) strip.play(take);
  }

  /** Stops the sound, and forgets the queued one. */
  stop(): void {
    this.#strip("Channel.stop").deck.stop();
  }

  /** Holds the sound where it is. The channel stays busy. */
  pause(): void {
    this.#strip("Channel.pause").deck.pause();
  }

  /** Goes on after `pause`. */
  unpause(): void {
    this.#strip("Channel.unpause").deck.resume();
  }

  /** Fades the sound out, and then ends it. */
  fadeout(millisec: number): void {
    this.#strip("Channel.fadeout").deck.fadeOut(readDuration("Channel.fadeout", millisec));
  }

  /** Sets the volume, from 0 to 1, which multiplies the sound's own. Two values set the left and the right side. */
  set_volume(value: number, right?: number | null): void {
    const call = "Channel.set_volume";
    const strip = this.#strip(call);
    if (right === undefined || right === null) {
      strip.setLevels(readVolume(call, value, strip.volume), [1, 1]);
      return;
    }
    const pan = [readVolume(call, value, 0), readVolume(call, right, 0)] as const;
    if (requireDevice(call).format.channels >= 2) strip.setLevels(1, pan);
    else strip.setLevels((pan[0] + pan[1]) / 2, [1, 1]);
  }

  /**
   * Places the sound around the listener, in place of the two sides of `set_volume`. The angle is in degrees: 0 is
   * ahead and 90 to the right. The distance goes from 0 to 255, where nothing is heard.
   */
  set_source_location(angle: number, distance: number): void {
    const call = "Channel.set_source_location";
    const strip = this.#strip(call);
    const turn = readNumber(call, angle);
    const far = readNumber(call, distance);
    if (!Number.isFinite(turn)) throw new RangeError(`${call}: the angle must be finite, got ${angle}`);
    if (!(far >= 0 && far < 256)) throw new RangeError(`${call}: the distance must be from 0 to 255, got ${distance}`);
    // From -1 on the left to 1 on the right, in proportion to the angle. The nearer side stays at full volume.
    const side =
      requireDevice(call).format.channels === 1 ? 0 : Math.asin(Math.sin((turn * Math.PI) / 180)) / (Math.PI / 2);
    const near = 1 - Math.trunc(far) / 255;
    strip.setLevels(strip.volume, [near * Math.min(1, 1 - side), near * Math.min(1, 1 + side)]);
  }

  /** The volume, from 0 to 1. It is 1 while the two sides are set separately. */
  get_volume(): number {
    return this.#strip("Channel.get_volume").volume;
  }

  /** Whether a sound is playing or paused here. */
  get_busy(): boolean {
    return this.#strip("Channel.get_busy").busy;
  }

  /** The sound that is playing or paused here, or null. */
  get_sound(): Sound | null {
    return this.#strip("Channel.get_sound").deck.item?.sound ?? null;
  }

  /** The queued sound, or null. */
  get_queue(): Sound | null {
    return this.#strip("Channel.get_queue").deck.queuedItem?.sound ?? null;
  }

  /** Has an event sent whenever a sound ends here; its `code` is the channel's number. Without a type, none. */
  set_endevent(type: number = NOEVENT): void {
    this.#strip("Channel.set_endevent").endEvent = readEventType("Channel.set_endevent", type);
  }

  /** The type set by `set_endevent`, or NOEVENT. */
  get_endevent(): number {
    return this.#strip("Channel.get_endevent").endEvent;
  }

  #strip(call: string): Strip {
    const { strips } = requireDevice(call);
    if (this.#index in strips) return strips[this.#index];
    throw new RangeError(`${call}: there is no channel ${this.#index}; the mixer has ${strips.length}`);
  }
}
