// A new project of each framework, built after nothing but `init`.
import { createTheme } from "hueproof";
import { nextConfig } from "../stacks/probe";
import { linkCommand } from "../support/docs";
import { colorOf } from "../support/page";
import { expect, test } from "../support/test";

const QUIET = {
  NUXT_TELEMETRY_DISABLED: "1",
  ASTRO_TELEMETRY_DISABLED: "1",
  ASTRO_DISABLE_UPDATE_CHECK: "true",
  NEXT_TELEMETRY_DISABLED: "1",
};

const TEXT = '<p class="text-primary">Text</p>';
const JSX = TEXT.replace("class", "className");
const TAILWIND = '@import "tailwindcss";\n';
const IMPORT = 'import tailwindcss from "@tailwindcss/vite";\n';

/** Each has no server of its own once built, so that one static server shows them all. */
const PROJECTS: Record<string, { files: Record<string, string>; build: string; output: string }> = {
  next: {
    files: {
      "postcss.config.mjs":
        'const config = {\n  plugins: ["@tailwindcss/postcss"],\n};\n\nexport default config;\n',
      "app/globals.css": TAILWIND,
      "app/layout.jsx":
        'import "./globals.css";\nexport default ({ children }) => <html lang="en"><body>{children}</body></html>;',
      "app/page.jsx": `export default () => ${JSX};`,
    },
    build: "next build",
    output: "out",
  },
  nuxt: {
    files: {
      // Nuxt 4.4's payload cache has no key for the route "/" that unstorage 1.17 accepts.
      ".nuxtrc":
        "devtools.enabled=false\ntelemetry=false\ncompatibilityDate=2025-07-15\nexperimental.payloadExtraction=false",
      "nuxt.config.ts": `${IMPORT}\nexport default defineNuxtConfig({\n  vite: { plugins: [tailwindcss()] },\n});\n`,
      "app/app.vue": `<template>${TEXT}</template>`,
    },
    build: "nuxt generate",
    output: ".output/public",
  },
  astro: {
    files: {
      "astro.config.mjs": `${IMPORT}import { defineConfig } from "astro/config";\n\nexport default defineConfig({ vite: { plugins: [tailwindcss()] } });\n`,
      "src/pages/index.astro": `<html lang="en"><head></head><body>${TEXT}</body></html>`,
    },
    build: "astro build",
    output: "dist",
  },
  sveltekit: {
    files: {
      "vite.config.ts": `import { sveltekit } from "@sveltejs/kit/vite";\n${IMPORT}\nexport default { plugins: [tailwindcss(), sveltekit()] };\n`,
      "svelte.config.js":
        'export default { kit: { adapter: { name: "files", adapt: (to) => { to.writeClient("out"); to.writePrerendered("out"); } } } };',
      "src/app.html":
        "<!doctype html><html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>",
      "src/routes/+page.js": "export const prerender = true;",
      "src/routes/+page.svelte": TEXT,
    },
    build: "vite build",
    output: "out",
  },
  "react-router": {
    files: {
      "vite.config.ts": `import { reactRouter } from "@react-router/dev/vite";\n${IMPORT}\nexport default { plugins: [tailwindcss(), reactRouter()] };\n`,
      "react-router.config.ts": "export default { prerender: true };",
      "app/app.css": TAILWIND,
      "app/routes.ts": 'export default [{ index: true, file: "home.tsx" }];',
      "app/home.tsx": `export default () => ${JSX};`,
      "app/root.tsx":
        'import { Links, Outlet } from "react-router";\nimport "./app.css";\nexport default () => <html lang="en"><head><Links /></head><body><Outlet /></body></html>;',
    },
    build: "react-router build",
    output: "build/client",
  },
};

for (const [name, { files, build, output }] of Object.entries(PROJECTS)) {
  test(name, async ({ emptyApp: app, page }) => {
    test.setTimeout(400_000);
    if (name === "next")
      app.install().write({ "next.config.mjs": nextConfig(app).replace("{", '{ output: "export",') });
    else await app.installTools(name);
    linkCommand(app.write(files));
    await app.run("hueproof init -y --apply");
    await app.run(build, QUIET);

    await page.route("**", (route) =>
      route
        .fulfill({
          path: app.path(output + new URL(route.request().url()).pathname.replace(/\/$/, "/index.html")),
        })
        .catch(() => route.abort()),
    );
    await page.goto("http://localhost/");
    const { light, dark } = createTheme("#4338ca");
    expect(await colorOf(page, "p", "color")).toBe(light["primary-text"]);
    await page.evaluate(() => document.documentElement.classList.add("dark"));
    expect(await colorOf(page, "p", "color")).toBe(dark["primary-text"]);
  });
}
