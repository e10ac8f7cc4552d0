import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  // The same map as tsconfig.json's `paths`, which does not cover test files.
  resolve: {
    alias: [
      { find: /^@hueproof\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@hueproof\/([\w-]+)\/(.+)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  test: { include: ["{packages,bench,scripts}/**/*.test.{ts,tsx}"], testTimeout: 120_000 },
});
