import { defineConfig } from "vitest/config";

export default defineConfig({ test: { include: ["test/install/*.e2e.ts"], testTimeout: 240_000 } });
