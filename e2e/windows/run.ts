// `npm run test:windows`: runs the packed package with Windows' Node under Wine, in a folder with a space in its
// name and on CRLF files. Wine shows paths, drive letters and line ends, but not a virus scanner's locks.
import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createTheme, toCss } from "hueproof";
import { App } from "../support/app";
import { pack } from "../support/setup";
import { Wine } from "./wine";

const [GREEN, ORANGE] = ["#0f766e", "#ea580c"];

/** Native bindings do not load under Wine, so these are the tools' WebAssembly builds, and Vite is 7. */
const MANIFEST = {
  name: "shop",
  private: true,
  type: "module",
  devDependencies: {
    "@tailwindcss/postcss": "4",
    "@tailwindcss/vite": "4",
    postcss: "8",
    tailwindcss: "4",
    vite: "7",
  },
  overrides: {
    rollup: "npm:@rollup/wasm-node@4",
    esbuild: "npm:esbuild-wasm",
    lightningcss: "npm:lightningcss-wasm",
  },
};

const FILES = {
  "vite.config.js": `import tailwindcss from "@tailwindcss/vite";

export default {
  plugins: [tailwindcss()],
  build: { rollupOptions: { input: process.env.ENTRY } },
};
`,
  "index.html": `<!doctype html>
<html lang="en">
  <title>Shop</title>
  <link rel="stylesheet" href="/src/style.css">
  <body class="bg-white text-gray-900">
    <button class="bg-primary text-white">Buy</button>
    <div id="app"></div>
    <script type="module" src="/src/main.jsx"></script>
  </body>
</html>
`,
  "src/main.jsx": 'import "./style.css";\nimport { Note } from "./parts/Note";\n\nconsole.log(Note);\n',
  "src/parts/Note.jsx":
    'export function Note() {\n  return <p className="bg-white text-gray-400">In stock</p>;\n}\n',
  // The WebAssembly build of Tailwind's scanner finds no files under Wine, so the class is named here.
  "src/style.css": '@import "tailwindcss";\n@import "./parts/colors.css";\n@source inline("bg-primary");\n',
  "src/parts/colors.css": `:root {\n  --primary: ${GREEN};\n}\n\n@theme inline {\n  --color-primary: var(--primary);\n}\n`,
  "postcss.mjs": `import fs from "node:fs";
import tailwind from "@tailwindcss/postcss";
import hueproof from "hueproof/postcss";
import postcss from "postcss";

const from = "src\\\\style.css";
const result = await postcss([hueproof(), tailwind()]).process(fs.readFileSync(from), { from });
console.log(result.css);
console.error(result.warnings().join());
`,
};

const withCrlf = (text: string) => text.replaceAll("\n", "\r\n");

type Run = (line: string, code?: number) => { stdout: string; stderr: string };

const HUEPROOF = "node node_modules\\hueproof\\dist\\cli.js";

/** In order, on one app. Each gives what it saw. */
const STEPS: Record<string, (app: App, run: Run, isSubst: boolean) => string> = {
  "the command line"(app, run) {
    run(`${HUEPROOF} --color "${ORANGE}" -o "my styles\\theme.css"`);
    assert.equal(app.read("my styles/theme.css").replace(/^.*\n/, ""), toCss(createTheme(ORANGE)));
    rmSync(app.path("my styles"), { recursive: true });
    return "the same bytes as on Linux";
  },
  "init --apply"(app, run) {
    const { stdout, stderr } = run(`${HUEPROOF} init -y --apply`);
    assert.match(app.read("hueproof.config.mjs"), new RegExp(GREEN));
    assert.doesNotMatch(stdout + stderr, /\b[a-z]:[\\/]/i);
    const edited = ["vite.config.js", "src/style.css"];
    for (const file of edited) {
      assert.match(app.read(file), /hueproof/);
      assert.doesNotMatch(app.read(file), /(?<!\r)\n|\\/);
    }
    const snapshot = () =>
      [...edited, "src/parts/colors.css", "hueproof.config.mjs"].map((file) => app.read(file));
    const before = snapshot();
    run(`${HUEPROOF} init -y --apply`);
    assert.deepEqual(snapshot(), before);
    return "the brand found in an imported stylesheet, CRLF kept, and a second run changes nothing";
  },
  check(_app, run) {
    const { findings, checked } = JSON.parse(run(`${HUEPROOF} check --json --mode light`, 1).stdout);
    const places = findings.map(({ file, line, column }) => `${file}:${line}:${column}`);
    assert.deepEqual(places, ["src/parts/Note.jsx:2:33"]);
    return `${checked} checked, and one finding, at ${places[0]}`;
  },
  "a Vite build"(app, run, isSubst) {
    app.write({ "hueproof.config.mjs": app.read("hueproof.config.mjs").replace(GREEN, ORANGE) });
    // On a subst drive, Vite 7's own HTML plugin fails to name its output, so there a script is the entry.
    const entry = isSubst ? "src/main.jsx" : "index.html";
    const { stderr } = run(`set ENTRY=${entry}&& node node_modules\\vite\\bin\\vite.js build`);
    assert.match(app.readAll("dist", ".css"), new RegExp(`--brand:${ORANGE}.*\\.bg-primary\\{`, "s"));
    assert.deepEqual(stderr.match(/\S*Note\.jsx:\d+/g), ["src/parts/Note.jsx:2"]);
    assert.doesNotMatch(stderr, /Nothing imports|clashes/);
    return `from ${entry}, the edited color in the CSS, and the finding once`;
  },
  "a PostCSS build"(_app, run) {
    const { stdout, stderr } = run("node postcss.mjs");
    assert.match(stdout, new RegExp(`(?=.*--brand: ${ORANGE})(?=.*\\.bg-primary \\{)`, "s"));
    assert.doesNotMatch(stderr, /hueproof/);
    return "the edited color in the CSS";
  },
  "check --fix"(app, run) {
    run(`${HUEPROOF} check --fix src\\parts\\Note.jsx`);
    const fixed = withCrlf(FILES["src/parts/Note.jsx"]).replace("text-gray-400", "text-gray-500");
    assert.equal(app.read("src/parts/Note.jsx"), fixed);
    return "one class changed, and CRLF kept";
  },
};

const folder = mkdtempSync(join(tmpdir(), "hueproof-windows-"));
process.env.HUEPROOF_TEMP = folder;
const wine = new Wine(folder);
const tally = { passed: 0, failed: 0 };

/** Takes the app back to its first state, and runs each step in the folder as Windows is told it. */
function runSteps(app: App, spelling: string) {
  for (const name of readdirSync(app.root))
    if (!/^(node_modules|package\.json)$/.test(name)) rmSync(app.path(name), { recursive: true });
  rmSync(app.path("node_modules/.hueproof"), { recursive: true, force: true });
  app.write(Object.fromEntries(Object.entries(FILES).map(([name, text]) => [name, withCrlf(text)])));
  const run: Run = (line, code = 0) => {
    const result = wine.run(spelling, line);
    assert.equal(result.code, code, `${line} exited with ${result.code}:\n${result.stdout}${result.stderr}`);
    return result;
  };
  const [cwd, real] = JSON.parse(
    run(`node -p "JSON.stringify([process.cwd(), fs.realpathSync.native('.')])"`).stdout,
  );
  assert.equal(cwd, spelling);
  const isSubst = cwd.toLowerCase() !== real.toLowerCase();
  console.log(`\nIn ${cwd}${isSubst ? `, whose real path is ${real}` : ""}`);
  for (const [name, step] of Object.entries(STEPS)) {
    try {
      console.log(`  ok      ${name}: ${step(app, run, isSubst)}`);
      tally.passed++;
    } catch (error) {
      console.log(`  FAILED  ${name}: ${(error as Error).message.slice(0, 2000)}`);
      tally.failed++;
    }
  }
}

try {
  const app = new App();
  app.root = join(wine.drive, "Projects", "My Shop");
  mkdirSync(app.root, { recursive: true });
  app.write({ "package.json": JSON.stringify(MANIFEST, null, 2) });
  const install =
    "npm install -D --os=win32 --cpu=x64 --ignore-scripts --no-audit --no-fund --loglevel=error";
  execSync(`${install} "${pack(folder)}"`, { cwd: app.root, stdio: ["ignore", "ignore", 2] });
  console.log(
    wine.run("C:\\", `node -p "['Node', process.version, 'on', os.version()].join(' ')"`).stdout.trim(),
  );

  const path = wine.pathOf(app.root);
  for (const drive of ["C:", "c:"]) runSteps(app, drive + path);
  // Wine takes the newer drive's path for the real one. Windows takes the older, but either way a file has two.
  wine.subst("S", dirname(app.root));
  runSteps(app, `C:${path}`);
} finally {
  wine.stop();
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}
console.log(`\n${tally.passed} passed, ${tally.failed} failed`);
if (tally.failed) process.exitCode = 1;
