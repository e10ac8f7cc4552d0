// `pnpm binary [path]`: builds `hueproof` as one executable for this system, from the Node that is running.
import { execFileSync } from "node:child_process";
import {
  chmodSync,
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { bundleApp } from "../packages/studio/src/bundle";
import { licensesOf } from "./licenses";

const { inject } = createRequire(import.meta.url)("postject");
const root = fileURLToPath(new URL("..", import.meta.url));
const target = resolve(
  process.argv[2] ?? join(root, "bin", process.platform === "win32" ? "hueproof.exe" : "hueproof"),
);

/** Node finds its injected program by this marker. */
const FUSE = "NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2";

const page = bundleApp();
// The same text as the package's, so that a preview has the same bytes.
const assets = { js: `/*!\n${licensesOf(page.inputs)}*/\n${page.js}`, css: page.css };

/** What stands in for the modules that reach for files of the package. */
const STAND_INS: Record<string, string> = {
  "project/src/lazy.ts": 'export { requireLazily } from "../../cli/src/standalone/libraries";',
  "studio/src/assets.ts": `const assets = ${JSON.stringify(assets)};\nexport const asset = (extension) => assets[extension];`,
};

const { outputFiles, metafile } = await build({
  absWorkingDir: root,
  entryPoints: ["packages/cli/src/standalone/main.ts"],
  bundle: true,
  platform: "node",
  format: "cjs",
  // The CommonJS build of jsonc-parser hides its own requires from a bundler.
  mainFields: ["module", "main"],
  write: false,
  metafile: true,
  plugins: [
    {
      name: "stand-ins",
      setup({ onLoad }) {
        for (const [file, contents] of Object.entries(STAND_INS))
          onLoad({ filter: new RegExp(`${file.replaceAll("/", "[\\\\/]")}$`) }, () => ({ contents }));
      },
    },
  ],
});

const folder = mkdtempSync(join(tmpdir(), "hueproof-binary-"));
const [main, output, settings] = ["hueproof.cjs", "hueproof.blob", "sea.json"];
const codesign = (...args: string[]): unknown =>
  process.platform === "darwin" && execFileSync("codesign", [...args, target]);
try {
  writeFileSync(join(folder, main), outputFiles[0].text);
  writeFileSync(
    join(folder, settings),
    JSON.stringify({ main, output, disableExperimentalSEAWarning: true }),
  );
  execFileSync(process.execPath, ["--experimental-sea-config", settings], { cwd: folder, stdio: "pipe" });
  mkdirSync(dirname(target), { recursive: true });
  copyFileSync(process.execPath, target);
  try {
    chmodSync(target, 0o755);
    codesign("--remove-signature");
    const blob = readFileSync(join(folder, output));
    await inject(target, "NODE_SEA_BLOB", blob, { sentinelFuse: FUSE, machoSegmentName: "NODE_SEA" });
    codesign("--sign", "-");
  } catch (error) {
    // Left there, it would be a plain Node under our name.
    rmSync(target);
    throw error;
  }
} finally {
  rmSync(folder, { recursive: true });
}
const inputs = Object.keys(Object.values(metafile.outputs)[0].inputs).map((file) => join(root, file));
writeFileSync(`${target}.LICENSES.txt`, licensesOf([...inputs, ...page.inputs]));
console.log(`Wrote ${target}`);
