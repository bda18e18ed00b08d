/** A limit as a table shows it. A value above it makes the benchmark exit with 1. */
export function judge(value: number, limit: number): string {
  if (value <= limit) return `${limit}`;
  process.exitCode = 1;
  return `${limit} MISSED`;
}
