// Small apps of each kind, and a table of what the check must make of them.
import { expect, test } from "vitest";
import { check, verdict } from "./project";

export const TAILWIND = '@import "tailwindcss";';
export const WHITE = '<p class="text-white">A</p>';
export const FAINT = "text-gray-300 on the page";

export const plain = (css, body, more) => ({
  "index.html": `<!doctype html><style>${css}</style>${body}`,
  ...more,
});
export const next = (markup, head = "", css = "") => ({
  "app/a.css": TAILWIND + css,
  "app/layout.tsx":
    'import "./a.css"; export default ({ children }) => <html><body>{children}</body></html>;',
  "app/page.tsx": `${head}\nexport default ({ params }) => ${markup};`,
});
export const nuxt = (config, files) => ({
  "nuxt.config.ts": `export default defineNuxtConfig(${config})`,
  "app/app.vue": "<template><NuxtLayout><NuxtPage /></NuxtLayout></template>",
  "app/pages/index.vue": `<template>${WHITE}</template>`,
  ...files,
});
export const BLACK_LAYOUT = '<div class="bg-black"><slot /></div>';
export const vue = (files) => ({
  "index.html": '<body><div id="app"></div><script type="module" src="/main.ts"></script>',
  "main.ts": 'import App from "./App.vue"; createApp(App).mount("#app");',
  ...files,
});
export const usesCard = (markup) =>
  `<script setup>import Card from "./Card.vue"</script><template>${markup}</template>`;

export const table = (rows) =>
  test.each(Object.entries(rows))("%s", async (_, [files, expected, ...packages]) =>
    expect(verdict(await check(files, { config: null, packages: ["tailwindcss", ...packages] }))).toBe(
      expected,
    ),
  );
