import type { Figures } from "./measure.js";
import { type LinkShape, UNLIMITED } from "./slow-link.js";

/** A scene on a link, and what is asked of it. */
export interface Case {
  readonly scene: string;
  readonly link: LinkShape;
  /** False for scenes that have no twin in Python. */
  readonly paired: boolean;
  /** Whether blitcast runs the Python twin too. */
  readonly inPython?: boolean;
  readonly maxKb?: number;
  readonly minPsnrDb?: number;
  /** Server CPU a frame, as a share of the peer's. */
  readonly maxCpuShare?: number;
  readonly minFps?: number | "peer";
  readonly maxKeyToPixelMs?: number;
}

const exact = { link: UNLIMITED, minPsnrDb: Number.POSITIVE_INFINITY };
const fluent = { ...exact, paired: true, minFps: 55, maxKeyToPixelMs: 35 };

export const CASES: readonly Case[] = [
  { scene: "board", ...fluent, maxKb: 0.2, maxCpuShare: 1 },
  { scene: "sprites", ...fluent, maxKb: 1, maxCpuShare: 0.5 },
  { scene: "sprites", inPython: true, ...fluent, maxKb: 1, maxCpuShare: 0.5 },
  { scene: "scroller", ...fluent, maxKb: 1, maxCpuShare: 0.5 },
  { scene: "vector", ...fluent, maxKb: 2, maxCpuShare: 0.5 },
  { scene: "plasma", link: UNLIMITED, paired: true, maxKb: 35, minPsnrDb: 35, maxCpuShare: 1, minFps: "peer" },
  { scene: "scroller", link: { mbit: 2, rttMs: 40 }, paired: true, minFps: 55, maxKeyToPixelMs: 90 },
  { scene: "plasma", link: { mbit: 5, rttMs: 40 }, paired: true, minFps: 20, maxKeyToPixelMs: 150 },
  { scene: "zoomed", ...exact, paired: false, maxKb: 3 },
  { scene: "veiled", ...exact, paired: false, maxKb: 3 },
];

export const nameOf = ({ scene, link, inPython }: Case): string =>
  scene + (inPython ? " in Python" : "") + (link === UNLIMITED ? "" : ` at ${link.mbit} Mbit/s, ${link.rttMs} ms`);

/** The targets that the figures miss. Those that are ratios count only when the peer was run. */
export function misses(target: Case, ours: Figures, peer: Figures | null): string[] {
  const minFps = target.minFps === "peer" ? peer?.fps : target.minFps;
  const maxCpuMs = peer && target.maxCpuShare && target.maxCpuShare * peer.cpuMsPerFrame;
  const missed = {
    bytes: ours.kbPerFrame > (target.maxKb ?? Number.POSITIVE_INFINITY),
    fidelity: ours.psnrDb < (target.minPsnrDb ?? 0),
    CPU: ours.cpuMsPerFrame > (maxCpuMs ?? Number.POSITIVE_INFINITY),
    fps: ours.fps < (minFps ?? 0),
    latency: ours.keyToPixelMs > (target.maxKeyToPixelMs ?? Number.POSITIVE_INFINITY),
  };
  return Object.entries(missed).flatMap(([name, isMissed]) => (isMissed ? [name] : []));
}
