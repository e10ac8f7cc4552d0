import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import tsconfig from "./tsconfig.json" with { type: "json" };

// tsconfig.json's `paths` do not cover test files.
const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [file]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(file, import.meta.url)),
}));

export default defineConfig({
  resolve: { alias },
  test: {
    include: ["{packages,bench,scripts}/**/*.test.{ts,tsx}"],
    testTimeout: 120_000,
    // The default leaves one core idle, which on two is half.
    maxWorkers: "100%",
  },
});
