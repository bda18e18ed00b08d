import sharp from "sharp";

const SHIP = `<path d="M26 50l6 13 6-13z" fill="#ffd25c"/><path d="M29 50l3 8 3-8z" fill="#fff"/>
  <path d="M32 16L5 48v6l19-5h16l19 5v-6z" fill="#3f8fc4"/><path d="M5 34h4v20H5zM55 34h4v20h-4z" fill="#ff5c8a"/>
  <path d="M32 2c7 10 9 30 8 49H24c-1-19 1-39 8-49z" fill="#e8f3ff"/><path d="M32 2c7 10 9 30 8 49h-8z" fill="#b5cde8"/>
  <ellipse cx="32" cy="26" rx="4" ry="8" fill="#17233d"/>`;
const RAIDER = `<path d="M4 8l12 8h32l12-8 1 24-11 22-4-18H18l-4 18L3 32z" fill="#b8336a"/>
  <path d="M4 8l12 8-2 38L3 32zM60 8l-12 8 2 38 11-22z" fill="#ff5c8a"/>
  <path d="M32 10l13 14-13 26-13-26z" fill="#5a1f4a"/><circle cx="32" cy="27" r="6" fill="#ffd25c"/>`;
const ROCK = `<path d="M22 7l20-1 15 14 1 20-13 17-23 1L7 43 8 20z" fill="#6d6787"/>
  <path d="M22 7l20-1 15 14-19 8-16-4-14 8V20z" fill="#8f89ab"/><path d="M58 40L45 57l-23 1 14-13z" fill="#524d69"/>
  <circle cx="21" cy="38" r="6" fill="#524d69"/><circle cx="44" cy="34" r="4" fill="#524d69"/>
  <circle cx="33" cy="16" r="3" fill="#6d6787"/>`;
const BOLT = `<rect x="27" y="16" width="10" height="32" rx="5" fill="#5cd6ff" opacity=".45"/>
  <rect x="30" y="19" width="4" height="26" rx="2" fill="#fff"/>`;
const ORB = `<circle cx="32" cy="32" r="10" fill="#ff8a5c" opacity=".45"/><circle cx="32" cy="32" r="5" fill="#ffe9b0"/>`;

function blast(step: number): string {
  const shards = [0, 1, 2, 3, 4, 5, 6].map(
    (shard) => `<circle cx="${40 + step * 4}" cy="32" r="${4 - step / 2}" transform="rotate(${shard * 51} 32 32)"/>`,
  );
  return `<g opacity="${1 - step / 7}" fill="#ffd25c">${shards.join("")}
    <circle cx="32" cy="32" r="${12 + step * 3}" fill="none" stroke="#ff8a5c" stroke-width="${12 - step * 2}"/>
    <circle cx="32" cy="32" r="${Math.max(0, 14 - step * 4)}" fill="#fff"/></g>`;
}

/** Clouds made of waves that fit the height a whole number of times, so that the picture tiles as it scrolls. */
function nebula(width: number, height: number): Uint8Array {
  const rgb = new Uint8Array(width * height * 3);
  for (let at = 0; at < width * height; at++) {
    const [u, v] = [((at % width) / width) * 2 * Math.PI, (Math.floor(at / width) / height) * 2 * Math.PI];
    const cloud = (phase: number): number =>
      (0.5 + 0.3 * Math.sin(v + phase + 1.3 * Math.sin(u + phase)) + 0.2 * Math.sin(2 * u + Math.sin(2 * v + phase))) **
      2;
    const [warm, cold] = [cloud(0.7), cloud(3.1)];
    rgb.set([10 + 62 * warm, 9 + 12 * warm + 42 * cold, 26 + 52 * warm + 60 * cold], at * 3);
  }
  return rgb;
}

export async function makeArt(): Promise<void> {
  const cells = [[SHIP, RAIDER, ROCK, BOLT, ORB], [0, 1, 2, 3, 4, 5].map(blast)].flatMap((row, y) =>
    row.map((cell, x) => `<g transform="translate(${x * 64} ${y * 64})">${cell}</g>`),
  );
  const sheet = `<svg xmlns="http://www.w3.org/2000/svg" width="384" height="128">${cells.join("")}</svg>`;
  await sharp(Buffer.from(sheet)).toFile("starfall/sheet.png");
  await sharp(nebula(160, 120), { raw: { width: 160, height: 120, channels: 3 } }).toFile("starfall/nebula.png");
}
