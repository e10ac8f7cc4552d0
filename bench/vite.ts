// What the plugin adds to the playground's build and hot update, against the same app with its output checked in.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createTheme, toTailwind } from "hueproof";
import { launchBrowser } from "../e2e/support/browser";
import config from "../playground/hueproof.config";
import { median, race } from "./measure";

const PLAYGROUND = join(import.meta.dirname, "../playground");
const VITE = join(PLAYGROUND, "node_modules/vite/bin/vite.js");
const folder = realpathSync(mkdtempSync(join(tmpdir(), "hueproof-bench-")));

function copyPlayground(name: string): string {
  const root = join(folder, name);
  cpSync(PLAYGROUND, root, {
    recursive: true,
    filter: (path) => !/node_modules|dist/.test(path.slice(PLAYGROUND.length)),
  });
  mkdirSync(join(root, "node_modules/@tailwindcss"), { recursive: true });
  for (const module of ["hueproof", "vite", "tailwindcss", "@tailwindcss/vite"]) {
    symlinkSync(
      realpathSync(join(PLAYGROUND, "node_modules", module)),
      join(root, "node_modules", module),
      "junction",
    );
  }
  return root;
}

const [plugin, plain] = ["plugin", "plain"].map(copyPlayground);
const writePlain = (file: string, text: string): void => writeFileSync(join(plain, file), text);
rmSync(join(plain, "hueproof.config.ts"));
writePlain(
  "src/style.css",
  readFileSync(join(plain, "src/style.css"), "utf8").replace("hueproof/tailwind.css", "./theme.css"),
);
writePlain("src/theme.css", toTailwind(createTheme(config)));
writePlain(
  "src/theme.js",
  `export default ${JSON.stringify(createTheme(config))};\nexport const onUpdate = () => {};`,
);
writePlain(
  "vite.config.ts",
  `import tailwindcss from "@tailwindcss/vite";
  export default {
    plugins: [tailwindcss()],
    build: { rollupOptions: { input: ["index.html", "landing.html"] } },
    resolve: { alias: { "virtual:hueproof": "/src/theme.js" } },
  };`,
);

const report = (what: string, [ours, theirs]: number[]): void =>
  console.log(
    `${what}: ${ours.toFixed(0)} ms, against ${theirs.toFixed(0)} ms with the CSS checked in (× ${(ours / theirs).toFixed(3)})`,
  );

const build = (cwd: string, env?: object) => () =>
  execFileSync(process.execPath, [VITE, "build"], { cwd, env: { ...process.env, ...env } });
// As on a CI machine: no report of the check, no generated stylesheet, and no compiled config.
const forget = (): void => rmSync(join(plugin, "node_modules/.hueproof"), { recursive: true, force: true });
const buildCold = build(plugin, { JITI_FS_CACHE: "false" });
const [, cold, again, without] = await race(21, [forget, buildCold, build(plugin), build(plain)]);
report("vite build, with nothing cached", [cold, without]);
report("vite build, sources unchanged", [again, without]);

const browser = await launchBrowser();
const apps = await Promise.all(
  [plugin, plain].map(async (cwd) => {
    const server = spawn(process.execPath, [VITE, "--host", "127.0.0.1", "--port", "0"], {
      cwd,
      env: { ...process.env, NO_COLOR: "1" },
    });
    let address: string | undefined;
    while (!address)
      address = /http:\/\/127\.0\.0\.1:\d+/.exec(String(await once(server.stdout, "data")))?.[0];
    const page = await browser.newPage();
    await page.goto(address);
    return { server, page, times: [] as number[] };
  }),
);
for (let round = 0; round <= 21; round++) {
  const color = `#${(0x0c1445 + round * 0x020103).toString(16).padStart(6, "0")}`;
  const saves = [
    [
      join(plugin, "hueproof.config.ts"),
      `import { defineConfig } from "hueproof";\nexport default defineConfig(${JSON.stringify({ ...config, color })});`,
    ],
    [join(plain, "src/theme.css"), toTailwind(createTheme({ ...config, color }))],
  ];
  for (const [i, { page, times }] of apps.entries()) {
    await page.waitForTimeout(400);
    const start = performance.now();
    writeFileSync(saves[i][0], saves[i][1]);
    await page.waitForFunction(
      `getComputedStyle(document.body).getPropertyValue("--color-brand") === "${color}"`,
    );
    if (round) times.push(performance.now() - start);
  }
}
report(
  "save to repaint",
  apps.map(({ times }) => median(times)),
);
await browser.close();
await Promise.all(apps.map(({ server }) => server.kill() && once(server, "exit")));
rmSync(folder, { recursive: true });
