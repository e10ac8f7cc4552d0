import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import type { Plugin } from "vite";
import { defineConfig } from "vitest/config";
import tsconfig from "./tsconfig.json" with { type: "json" };

// tsconfig.json's `paths` do not cover test files.
const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [file]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(file, import.meta.url)),
}));

/** The tests that solve many thousands of themes. */
const SEEDED =
  /\/(tally|contract|random-configs|presets|brands|product|palettes|reuse|vision-fit)\.test\.ts$/;

/** Vitest reaches each import through a getter, which makes the solver several times slower. A bundle has no imports. */
const bundleSeeded: Plugin = {
  name: "bundle-seeded-tests",
  enforce: "pre",
  async load(id) {
    if (!SEEDED.test(id)) return undefined;
    const { outputFiles } = await build({
      entryPoints: [id],
      outfile: id.replace(/ts$/, "js"),
      bundle: true,
      format: "esm",
      packages: "external",
      alias: { "@hueproof/core": "./packages/core/src/index.ts" },
      sourcemap: "external",
      write: false,
    });
    const [map, code] = outputFiles.map(({ text }) => text);
    return { code, map };
  },
};

export default defineConfig({
  plugins: [bundleSeeded],
  resolve: { alias },
  test: {
    include: ["{packages,bench,scripts}/**/*.test.{ts,tsx}"],
    testTimeout: 120_000,
    // The default leaves one core idle, which on two is half.
    maxWorkers: "100%",
  },
});
