import { defineConfig } from "vitest/config";

// The tests start a great many processes. With the first of these, each Node reads every certificate as it starts, which
// triples that cost; with the second, each Python game compiles pygame anew. No test reaches a host beyond this one.
delete process.env.NODE_EXTRA_CA_CERTS;
delete process.env.PYTHONDONTWRITEBYTECODE;
// Most servers here start one room, and their next spare would be a fifth of all their work. Some tests keep it.
process.env.BLITCAST_NO_SPARE = "true";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.ts"],
    globalSetup: "tests/support/data-folder.ts",
    // Generous, because tests start real processes and browsers; none of them asserts on speed.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 20_000, interval: 20 } },
    maxWorkers: 2,
  },
});
