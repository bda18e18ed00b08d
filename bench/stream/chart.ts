import { rounded } from "../support/table.js";

const [WIDTH, LEFT, TOP, ROW, BAR] = [720, 84, 64, 46, 16];
const [LOWEST_KB, DECADES, DECADE_WIDTH] = [0.01, 5, 116];
const [OURS, PEER] = ["#1a7f64", "#9aa3ad"];

const xOf = (kb: number): number => LEFT + Math.max(0, Math.log10(kb / LOWEST_KB)) * DECADE_WIDTH;

function bar(y: number, kb: number, colour: string): string {
  const rect = `<rect x="${LEFT}" y="${y}" width="${(xOf(kb) - LEFT).toFixed(1)}" height="${BAR}" fill="${colour}"/>`;
  return `${rect}<text x="${(xOf(kb) + 6).toFixed(1)}" y="${y + 13}">${rounded(kb)}</text>`;
}

/** Bytes a frame as pairs of bars on a logarithmic scale, in SVG. */
export function chartOf(rows: ReadonlyArray<{ name: string; ours: number; peer: number }>): string {
  const bottom = TOP + rows.length * ROW;
  const grid = Array.from({ length: DECADES + 1 }, (_, decade) => {
    const x = LEFT + decade * DECADE_WIDTH;
    const label = `<text x="${x}" y="${bottom + 14}" text-anchor="middle">${rounded(LOWEST_KB * 10 ** decade)}</text>`;
    return `<path d="M${x} ${TOP - 8}V${bottom - 4}" stroke="#e3e6ea"/>${label}`;
  });
  const bars = rows.map(({ name, ours, peer }, row) => {
    const y = TOP + row * ROW;
    const label = `<text x="${LEFT - 10}" y="${y + 21}" text-anchor="end">${name}</text>`;
    return label + bar(y, ours, OURS) + bar(y + BAR + 2, peer, PEER);
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${bottom + 28}" font-family="sans-serif" font-size="13" fill="#24292f">
<title>Kilobytes a frame, blitcast beside noVNC</title>
<rect width="100%" height="100%" fill="#fff"/>
<text x="${LEFT}" y="22" font-size="15" font-weight="bold">kB a frame at 800x600 (logarithmic)</text>
<rect x="${LEFT}" y="33" width="12" height="12" fill="${OURS}"/><text x="${LEFT + 18}" y="44">blitcast</text>
<rect x="${LEFT + 90}" y="33" width="12" height="12" fill="${PEER}"/><text x="${LEFT + 108}" y="44">pygame + TigerVNC + noVNC</text>
${[...grid, ...bars].join("\n")}
</svg>
`;
}
