type Cell = string | number;

/** Three significant digits, which is more than two runs agree on. */
export const rounded = (value: number): string => String(Number(value.toPrecision(3)));

/** Prints a Markdown table that also reads well in a terminal. */
export function printTable(header: readonly string[], rows: ReadonlyArray<readonly Cell[]>): void {
  const texts = [header, ...rows].map((row) => row.map((cell) => (typeof cell === "number" ? rounded(cell) : cell)));
  const widths = header.map((_, column) => Math.max(3, ...texts.map((row) => row[column].length)));
  texts.splice(
    1,
    0,
    widths.map((width) => "-".repeat(width)),
  );
  for (const row of texts) console.log(`| ${row.map((text, column) => text.padEnd(widths[column])).join(" | ")} |`);
}
