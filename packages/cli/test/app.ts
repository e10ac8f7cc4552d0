// A Vite app with Tailwind installed, for the tests of `init`.
import { mkdirSync, symlinkSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { createTheme } from "@hueproof/core";
import { expect } from "vitest";
import { hueGap, oklch } from "../../core/test/colorjs";
import { project, snapshot, TAILWIND, VITE, writtenTheme } from "./project";
import { hueproof } from "./run";

export const SHADCN = { "components.json": '{ "tailwind": { "css": "src/app.css" } }' };
export const [ORANGE, GREEN, BLACK] = ["#f97316", "#15803d", "#111111"];

export function app(css, body, more = {}, packages = "") {
  const page = `<!doctype html>\n<link rel="stylesheet" href="/src/app.css">\n<body>\n${body}\n</body>`;
  const folder = project(`vite @tailwindcss/vite ${packages}`.trim(), {
    "vite.config.ts": VITE,
    "src/app.css": TAILWIND + css,
    "index.html": page,
    ...more,
  });
  mkdirSync("node_modules", { recursive: true });
  symlinkSync(
    fileURLToPath(new URL("../../../node_modules/tailwindcss", import.meta.url)),
    "node_modules/tailwindcss",
    "junction",
  );
  return folder;
}

export const block = (head, colors) =>
  `${head} {\n${Object.entries(colors)
    .map(([name, color]) => `  --${name}: ${color};\n`)
    .join("")}}\n`;
export const mapping = (colors) =>
  block(
    "@theme inline",
    Object.fromEntries(Object.keys(colors).map((name) => [`color-${name}`, `var(--${name})`])),
  );

/** Adopts the app, and sees that a second run changes nothing. */
export async function adopt(flags = "") {
  const { code, stderr } = await hueproof(`init -y --apply ${flags}`);
  expect(code, stderr).toBe(0);
  const files = snapshot();
  expect((await hueproof("init --apply")).stderr).toContain("Nothing to change");
  expect(snapshot()).toEqual(files);
  const theme = writtenTheme();
  return { stderr, theme, under: (color) => createTheme({ ...theme.config, color }) };
}

export const hasHueOf = (color, brand) =>
  oklch(color).c > 0.012 && hueGap(oklch(color).h, oklch(brand).h) < 30;
