// Which display modes there are. A browser scales any picture to its window, so nearly all are.
import { inspect } from "node:util";
import { type Point, readBits, readCoordinate, readPoint } from "../arguments.js";
import { FULLSCREEN, OPENGL } from "../constants/flags.js";
import { dialect } from "../dialect.js";
import { glAvailable } from "../opengl/context.js";
import { type Channels, DEPTHS, XRGB } from "../surface/format.js";
import { screen } from "../surface/state.js";
import { sizeProblem } from "../surface/store.js";
import { requireMode, requireVideo } from "../window/state.js";

/** Offered to games that ask what there is, largest first. The server cannot know its viewers' screens. */
const COMMON_SIZES = [
  [1920, 1080],
  [1600, 900],
  [1280, 1024],
  [1280, 720],
  [1024, 768],
  [800, 600],
  [640, 480],
  [640, 400],
  [320, 240],
  [320, 200],
];
/** What stands in for the desktop's size. */
const DESKTOP = [1280, 720];
/** What stands in for the screen's refresh rate, in hertz. */
export const REFRESH_RATE = 60;

/** The size of a mode: a side of 0 means that of the desktop. */
export function readModeSize(call: string, size: unknown): [width: number, height: number] {
  const [width, height] = readPoint(call, size);
  return [width || DESKTOP[0], height || DESKTOP[1]];
}

/** The depth that a mode gets when it asks for this one; 0 if it is impossible. */
export function nearestDepth(call: string, depth: unknown, flags: number): number {
  const wanted = readCoordinate(call, depth ?? 0) || XRGB.bits;
  if (wanted < 8 || wanted > 32) return 0;
  return flags & OPENGL ? XRGB.bits : (DEPTHS.find((bits) => bits >= wanted) ?? 0);
}

function offeredDepth(call: string, depth: unknown, flags: number): number {
  requireVideo(call);
  return flags & OPENGL && !glAvailable() ? 0 : nearestDepth(call, depth, flags);
}

/** The depth that `set_mode` would give for these arguments, or 0 if it would fail. */
export function mode_ok(size: Point, flags = 0, depth = 0): number {
  const call = "display.mode_ok";
  const offered = offeredDepth(call, depth, readBits(call, "the flags", flags));
  return sizeProblem(...readModeSize(call, size)) ? 0 : offered;
}

/**
 * Common full-screen sizes, largest first; -1 without FULLSCREEN, as any size works; empty if the mode is
 * impossible.
 */
export function list_modes(depth = 0, flags = FULLSCREEN): Array<[width: number, height: number]> | -1 {
  const call = "display.list_modes";
  const bits = readBits(call, "the flags", flags);
  if (!offeredDepth(call, depth, bits)) return [];
  return bits & FULLSCREEN ? COMMON_SIZES.map(([width, height]) => [width, height]) : -1;
}

/** What `display.Info` tells. */
export interface VideoInfo {
  /** Whether there is video hardware; 0. */
  readonly hw: number;
  /** Whether windowed modes work; 1. */
  readonly wm: number;
  /** Megabytes of video memory; 0. */
  readonly video_mem: number;
  /** Whether hardware speeds up blits between hardware surfaces; 0. */
  readonly blit_hw: number;
  /** The same for blits with a colour key; 0. */
  readonly blit_hw_CC: number;
  /** The same for blits with alpha; 0. */
  readonly blit_hw_A: number;
  /** Whether hardware speeds up blits from plain surfaces; 0. */
  readonly blit_sw: number;
  /** The same for blits with a colour key; 0. */
  readonly blit_sw_CC: number;
  /** The same for blits with alpha; 0. */
  readonly blit_sw_A: number;
  /** The bits in a pixel. */
  readonly bitsize: number;
  /** The bytes in a pixel. */
  readonly bytesize: number;
  /** As `Surface.get_masks`. */
  readonly masks: Channels;
  /** As `Surface.get_shifts`. */
  readonly shifts: Channels;
  /** As `Surface.get_losses`. */
  readonly losses: Channels;
  /** The width of the mode or, before one is set, 1280. */
  readonly current_w: number;
  /** The height of the mode or, before one is set, 720. */
  readonly current_h: number;
}

/** Describes the current mode or, before one is set, the one that `set_mode()` would give. */
export function Info(): VideoInfo {
  requireVideo("display.Info");
  const format = screen.state?.format ?? XRGB;
  const info: VideoInfo = {
    ...{ hw: 0, wm: 1, video_mem: 0, blit_hw: 0, blit_hw_CC: 0, blit_hw_A: 0, blit_sw: 0, blit_sw_CC: 0, blit_sw_A: 0 },
    bitsize: format.bits,
    bytesize: format.bytes,
    masks: [...format.masks],
    shifts: [...format.shifts],
    losses: [...format.losses],
    current_w: screen.state?.width ?? DESKTOP[0],
    current_h: screen.state?.height ?? DESKTOP[1],
  };
  return Object.defineProperty(info, "toString", { value: () => `<VideoInfo(${inspect(info)})>` });
}

/** The name of the video driver: "blitcast", or "offscreen" in the dialect of pygame 2. */
export function get_driver(): string {
  requireVideo("display.get_driver");
  return dialect.videoDriver;
}

/** The number of screens: 1. */
export function get_num_displays(): number {
  return 1;
}

/** The size of each screen: 1280 by 720, since the server cannot know its viewers'. */
export function get_desktop_sizes(): Array<[width: number, height: number]> {
  requireVideo("display.get_desktop_sizes");
  return [[DESKTOP[0], DESKTOP[1]]];
}

/** The refresh rate of each screen: the 60 frames a second that `vsync` holds. */
export function get_desktop_refresh_rates(): number[] {
  requireVideo("display.get_desktop_refresh_rates");
  return [REFRESH_RATE];
}

/** The refresh rate of the window's screen. */
export function get_current_refresh_rate(): number {
  requireMode("display.get_current_refresh_rate");
  return REFRESH_RATE;
}
