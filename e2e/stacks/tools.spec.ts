// The tools beside the build, as docs/setup/tools.md says.
import { createTheme } from "hueproof";
import type { App } from "../support/app";
import { follow } from "../support/docs";
import { expect, test } from "../support/test";
import { configFile, INDIGO, TEAL } from "./probe";

/** An editor's side of the protocol. It prints the first swatch of a page, and the hover on it. */
const EDITOR = `import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import rpc from "vscode-jsonrpc/node.js";
const program = "node_modules/@tailwindcss/language-server/bin/tailwindcss-language-server";
const server = spawn(process.execPath, [program, "--stdio"]);
const editor = rpc.createMessageConnection(server.stdout, server.stdin);
editor.onRequest((method, { items } = {}) => (method === "workspace/configuration" ? items.map(() => ({})) : null));
editor.listen();
const rootUri = pathToFileURL(".").href;
await editor.sendRequest("initialize", {
  processId: process.pid, rootUri, workspaceFolders: [{ uri: rootUri, name: "app" }],
  capabilities: { workspace: { configuration: true, didChangeWatchedFiles: { dynamicRegistration: true } } },
});
await editor.sendNotification("initialized", {});
const textDocument = { uri: pathToFileURL("apps/web/index.html").href };
const text = readFileSync("apps/web/index.html", "utf8");
await editor.sendNotification("textDocument/didOpen", { textDocument: { ...textDocument, languageId: "html", version: 1, text } });
const position = { line: 0, character: text.indexOf("bg-primary") + 1 };
let hover;
for (let tries = 0; !hover && tries < 300; tries++) {
  await sleep(200);
  hover = await editor.sendRequest("textDocument/hover", { textDocument, position });
}
const swatches = (await editor.sendRequest("textDocument/documentColor", { textDocument })).map(({ color }) =>
  "#" + [color.red, color.green, color.blue].map((part) => Math.round(part * 255).toString(16).padStart(2, "0")).join(""));
console.log(JSON.stringify({ swatches, hover: hover?.contents.value }));
server.kill();
process.exit();`;

async function expectColorsInEditor(app: App, color: string) {
  const { light } = createTheme(color);
  const { swatches, hover } = JSON.parse(await app.run("node editor.mjs"));
  expect(swatches).toEqual([light.primary, light["primary-text"], light.surface]);
  expect(hover).toContain(`background-color: ${light.primary}`);
}

test("at a workspace's root, the language server has the project's colors and Prettier sorts", async ({
  emptyApp: app,
}) => {
  follow(await app.installTools("editor"), "tools", "Prettier");
  app.write({
    "editor.mjs": EDITOR,
    "package.json": '{ "type": "module", "workspaces": ["apps/*"] }',
    "apps/web/package.json": "{}",
    "apps/web/astro.config.mjs": 'import hueproof from "hueproof/astro";',
    "apps/web/style.css": '@import "tailwindcss";\n@import "hueproof/tailwind.css";',
    "apps/web/index.html": '<p class="bg-primary text-primary hover:bg-surface/50 flex"></p>',
    "format.mjs": `import { format, resolveConfig } from "prettier";
      const filepath = "apps/web/index.html";
      console.log(await format('<p class="text-primary bg-primary flex"></p>', { ...(await resolveConfig(filepath)), filepath }));`,
    "build.mjs": `import hueproof from "hueproof/vite";
      hueproof({ color: "${INDIGO}" })[0].config({ root: "apps/web" }, { command: "build" });`,
  });
  expect(await app.run("node format.mjs")).toContain('"flex bg-primary text-primary"');

  // The color is inline, and a build tool has run.
  await app.run("node build.mjs");
  await expectColorsInEditor(app, INDIGO);

  app.write({
    "apps/web/astro.config.mjs": "",
    "apps/web/hueproof.config.ts": configFile({ color: TEAL })["hueproof.config.ts"],
  });
  await expectColorsInEditor(app, TEAL);
  expect(await app.run("prettier apps/web/index.html")).toContain(
    '"flex bg-primary text-primary hover:bg-surface/50"',
  );
});

test("tailwind-merge keeps and drops the right classes with hueproof/merge", async ({ app }) => {
  const cases = {
    "bg-primary bg-noise bg-radial": "bg-primary bg-noise bg-radial",
    "bg-noise noise bg-accent bg-primary": "noise bg-primary",
    "text-primary-foreground text-sm text-scale-5": "text-primary-foreground text-scale-5",
    "p-2 p-scale-3 gap-scale-1 gap-4": "p-scale-3 gap-4",
    "radial-position-0-0 radial-scale-150 radial-position-top-left":
      "radial-scale-150 radial-position-top-left",
    "radial-scale-[10%_90%] md:radial-scale-5 radial-scale-50-12.5": "md:radial-scale-5 radial-scale-50-12.5",
    "hp-inverse hp-on-primary bg-surface hp-reset": "bg-surface hp-reset",
    "shadow-lg hp-shadow-raised text-primary text-primary-vivid": "hp-shadow-raised text-primary-vivid",
    "hp-shadow-overlay shadow-none": "shadow-none",
    "border-2 border-primary border-strong": "border-2 border-strong",
  };
  follow(app, "tools", "tailwind-merge");
  app.write({
    "run.js": `import { twMerge as stock } from "tailwind-merge";
      import { twMerge } from "./merge.js";
      console.log([stock("bg-primary noise"), ...${JSON.stringify(Object.keys(cases))}.map((list) => twMerge(list))].join("\\n"));`,
  });
  expect((await app.run("node run.js")).trim().split("\n")).toEqual([
    "bg-primary noise",
    ...Object.values(cases),
  ]);
  await app.run("tsc merge.js --allowJs --checkJs --strict --noEmit --module nodenext");
});
