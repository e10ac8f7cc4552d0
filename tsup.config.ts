import { execSync } from "node:child_process";
import { defineConfig } from "tsup";

const ADAPTERS = ["vite", "nuxt", "astro", "webpack", "rspack", "rollup", "rolldown", "esbuild"];

const exported = {
  index: "packages/core/src/index.ts",
  lite: "packages/core/src/lite.ts",
  dom: "packages/dom/src/index.ts",
  react: "packages/react/src/index.ts",
  "react-lite": "packages/react/src/lite.ts",
  mui: "packages/mui/src/index.ts",
  merge: "packages/merge/src/index.ts",
  eslint: "packages/eslint/src/index.ts",
  postcss: "packages/postcss/src/index.ts",
  tailwind: "packages/tailwind/src/index.ts",
  ...Object.fromEntries(ADAPTERS.map((name) => [name, `packages/unplugin/src/${name}.ts`])),
};

export default defineConfig({
  entry: {
    ...exported,
    cli: "packages/cli/src/bin.ts",
    "check-worker": "packages/check/src/hosts/worker.ts",
    // Not an export: it makes esbuild put the toolkit in chunks apart from the solver, which bundlers can then drop.
    standalone: "packages/core/src/standalone.ts",
    // Not an export: it keeps the error class in a chunk of its own, which is all that the mode functions need.
    error: "packages/core/src/error.ts",
  },
  format: "esm",
  target: "es2022",
  clean: true,
  // `tsc` checks the types. Here each package would check the whole of core again.
  dts: { entry: exported, compilerOptions: { noCheck: true } },
  // Unbundled, colorjs.io takes about 130 ms to load; the parts that are used take about 15.
  noExternal: [/^colorjs\.io/],
  removeNodeProtocol: false,
  async onSuccess() {
    for (const script of ["schema", "studio"])
      execSync(`node --import tsx scripts/${script}.ts`, { stdio: "inherit" });
  },
});
