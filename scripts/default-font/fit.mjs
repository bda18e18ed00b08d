// Makes the default font. Games are laid out for pygame's, whose licence is not ours, so Arimo Bold is fitted to its
// measures: each letter in measures.txt is stretched into the same box and given the same advance. Other letters are
// only scaled. Doing it here and not while drawing gives a real file, which some games open by its path.
import { readFileSync } from "node:fs";
import { glyphNumber, readGlyphs, readTables } from "./read.mjs";
import { boxOf, fontFile, glyphTables, kernTable, nameTable } from "./write.mjs";

/** @import { Glyph } from "./write.mjs" */

const metrics = { em: 1000, ascender: 800, descender: -200, lineGap: 100, underline: [-120, 69] };

/** The most by which a letter is widened or narrowed. One that would need more has another design, and is centred. */
const maxStretch = 1.2;

/** Thousandths of an em. A letter that reaches further below the baseline has a tail, which is stretched by itself. */
const overshoot = 50;

function readMeasures() {
  const lines = readFileSync(new URL("measures.txt", import.meta.url), "utf8").split(/\r?\n/);
  return new Map(
    lines.slice(1, -1).map((line) => {
      const [code, ...rest] = line.split(" ");
      const [left, right, bottom, top, advance] = rest.map(Number);
      return [Number.parseInt(code, 16), { left, right, bottom, top, advance, kerning: rest.slice(5) }];
    }),
  );
}

/**
 * The broken line through these pairs of a value and its image, in rising order.
 * @param {number[][]} knots
 * @param {number} value
 */
function through(knots, value) {
  const index = Math.max(
    1,
    knots.findIndex(([from], at) => from >= value || at === knots.length - 1),
  );
  const [[from, low], [to, high]] = [knots[index - 1], knots[index]];
  return to === from ? low : low + ((value - from) * (high - low)) / (to - from);
}

/**
 * @param {Glyph} glyph
 * @param {number} advance
 * @param {number[][]} across
 * @param {number[][]} up
 * @returns {Glyph}
 */
const warped = ({ contours }, advance, across, up) => ({
  advance: Math.round(advance),
  contours: contours.map((contour) =>
    contour.map(({ x, y, on }) => ({ x: Math.round(through(across, x)), y: Math.round(through(up, y)), on })),
  ),
});

/**
 * Arimo's 1 stands on a foot, and pygame's does not.
 * @param {Glyph} one
 */
function removeFoot({ contours: [points] }) {
  const footTop = Math.min(...points.map(({ y }) => y || Number.POSITIVE_INFINITY));
  const foot = points.filter(({ y }) => y <= footTop);
  const [, stemLeft, stemRight] = [...new Set(foot.map(({ x }) => x))].sort((a, b) => a - b);
  for (const point of foot) point.x = Math.min(Math.max(point.x, stemLeft), stemRight);
}

/** @param {Buffer} arimo */
export function fitDefaultFont(arimo) {
  const tables = readTables(arimo);
  const scale = metrics.em / tables.head.readUInt16BE(18);
  /** @param {string} letter */
  const numberOf = (letter) => glyphNumber(tables.cmap, letter.charCodeAt(0));
  const [originals, measures] = [readGlyphs(tables), readMeasures()];
  removeFoot(originals[numberOf("1")]);

  const scaled = [0, 1].map((value) => [value, value * scale]);
  const glyphs = originals.map((glyph) => warped(glyph, glyph.advance * scale, scaled, scaled));
  const pairs = [];
  for (const [code, wanted] of measures) {
    const letter = String.fromCharCode(code);
    const number = numberOf(letter);
    if (number === 0 && code !== 0xffff) continue;
    const [left, bottom, right, top] = boxOf(originals[number].contours.flat());
    const natural = (right - left) * scale;
    const limit = /[\p{L}\p{N}]/u.test(letter.normalize("NFD").slice(0, 1)) ? maxStretch : Number.POSITIVE_INFINITY;
    const width = Math.min(Math.max(wanted.right - wanted.left, natural / limit), natural * limit || 0);
    const start = (wanted.left + wanted.right - width) / 2;
    const across = [
      [left, start],
      [right, start + width],
    ];

    const hasTail = bottom * scale < -overshoot && wanted.bottom < 0 && top > 0 && wanted.top > 0;
    // Arimo's Q has its tail below the bowl, and would be an O without the room for it.
    const up = [[bottom, letter === "Q" ? (bottom * scale) / maxStretch : wanted.bottom]];
    if (hasTail) up.push([0, 0]);
    // Under an accent, the letter keeps the height that it has alone.
    const base = letter.normalize("NFD")[0];
    const baseTop = [boxOf(originals[numberOf(base)].contours.flat())[3], measures.get(base.charCodeAt(0))?.top ?? 0];
    if (baseTop[1] > 0 && baseTop[0] < top - overshoot / scale && baseTop[1] < wanted.top) up.push(baseTop);
    up.push([top, wanted.top]);
    glyphs[number] = warped(originals[number], wanted.advance, across, up);

    for (const [distance, followers] of wanted.kerning.map((group) => group.split("="))) {
      pairs.push(...Array.from(followers, (follower) => [number, numberOf(follower), Number(distance)]));
    }
  }

  const name = nameTable({
    0: "Copyright 2020 The Arimo Project Authors. Fitted to other measures for blitcast.",
    1: "Arimo Fitted",
    2: "Bold",
    13: "SIL Open Font License, Version 1.1",
  });
  return fontFile({ ...glyphTables(glyphs, metrics, 1), cmap: tables.cmap, kern: kernTable(pairs), name });
}
