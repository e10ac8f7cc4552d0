// What each way of using the run-time entries adds to an app's bundle. Build the package first.
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const IMPORTS = [
  ["hueproof/dom", "getMode, setMode, toggleMode, onModeChange"],
  ["hueproof/dom", "applyTheme"],
  ["hueproof/react", "useMode, ModeScript"],
  ["hueproof/react/lite", "ThemeProvider, ThemeScope, useTheme"],
  ["hueproof/react", "ThemeProvider, ThemeScope, useTheme"],
];

console.log("| entry | imports | kB |\n|---|---|---|");
for (const [entry, names] of IMPORTS) {
  const { outputFiles } = await build({
    stdin: {
      contents: `export { ${names} } from "${entry}";`,
      resolveDir: fileURLToPath(new URL(".", import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: "esm",
    external: ["react"],
    write: false,
    logLevel: "error",
  });
  const size = gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
  console.log(`| \`${entry}\` | ${names.replace(/\w+/g, "`$&`")} | ${size.toFixed(1)} |`);
}
