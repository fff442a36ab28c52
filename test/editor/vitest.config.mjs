import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/editor/*.e2e.ts"],
    testTimeout: 120_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 60_000, interval: 250 } },
  },
});
