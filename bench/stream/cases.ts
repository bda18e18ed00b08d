import { type LinkShape, UNLIMITED } from "../../tests/support/slow-link.js";
import type { Figures } from "./measure.js";

/** A scene on a link, and what is asked of it. */
export interface Case {
  readonly scene: string;
  readonly link: LinkShape;
  /** False for scenes that have no twin in Python. */
  readonly paired: boolean;
  /** Whether blitcast runs the Python twin too. */
  readonly inPython?: boolean;
  readonly maxKb?: number;
  /** Bytes a frame, as a share of the peer's. */
  readonly maxByteShare?: number;
  readonly minPsnrDb?: number;
  /** Server CPU a frame, as a share of the peer's. */
  readonly maxCpuShare?: number;
  readonly minFps?: number;
  /** On an unlimited link, being no slower than the peer will do too. */
  readonly maxKeyToPixelMs?: number;
}

const exact = { link: UNLIMITED, minPsnrDb: Number.POSITIVE_INFINITY };
const fluent = { ...exact, minFps: 55, maxKeyToPixelMs: 35 };
const paired = { ...fluent, paired: true };
const improvised = { ...paired, maxByteShare: 0.2, maxCpuShare: 1 };

export const CASES: readonly Case[] = [
  { scene: "board", ...paired, maxKb: 0.2, maxCpuShare: 0.8 },
  { scene: "sprites", ...paired, maxKb: 1, maxCpuShare: 0.5 },
  { scene: "sprites", inPython: true, ...paired, maxKb: 1, maxCpuShare: 0.5 },
  { scene: "scroller", ...paired, maxKb: 1, maxCpuShare: 0.5 },
  { scene: "vector", ...paired, maxKb: 2, maxCpuShare: 0.5 },
  ...["pixelart", "particles", "stars", "raycaster", "crowd"].map((scene) => ({ scene, ...improvised })),
  { scene: "plasma", link: UNLIMITED, paired: true, maxKb: 6, minPsnrDb: 42, maxCpuShare: 1, minFps: 45 },
  { scene: "scroller", link: { mbit: 2, rttMs: 40 }, paired: true, minFps: 55, maxKeyToPixelMs: 90 },
  { scene: "plasma", link: { mbit: 5, rttMs: 40 }, paired: true, minFps: 35, maxKeyToPixelMs: 130 },
  { scene: "zoomed", ...fluent, paired: false, maxKb: 3 },
  { scene: "veiled", ...fluent, paired: false, maxKb: 3 },
];

export const nameOf = ({ scene, link, inPython }: Case): string =>
  scene + (inPython ? " in Python" : "") + (link === UNLIMITED ? "" : ` at ${link.mbit} Mbit/s, ${link.rttMs} ms`);

/** The targets that the figures miss. Those that are ratios count only when the peer was run. */
export function misses(target: Case, ours: Figures, peer: Figures | null): string[] {
  const maxCpuMs = peer && target.maxCpuShare && target.maxCpuShare * peer.cpuMsPerFrame;
  const maxKb = peer && target.maxByteShare ? target.maxByteShare * peer.kbPerFrame : target.maxKb;
  const peersMs = peer && target.link === UNLIMITED ? peer.keyToPixelMs : 0;
  const missed = {
    bytes: ours.kbPerFrame > (maxKb ?? Number.POSITIVE_INFINITY),
    fidelity: ours.psnrDb < (target.minPsnrDb ?? 0),
    CPU: ours.cpuMsPerFrame > (maxCpuMs ?? Number.POSITIVE_INFINITY),
    fps: ours.fps < (target.minFps ?? 0),
    latency: ours.keyToPixelMs > Math.max(target.maxKeyToPixelMs ?? Number.POSITIVE_INFINITY, peersMs),
  };
  return Object.entries(missed).flatMap(([name, isMissed]) => (isMissed ? [name] : []));
}
