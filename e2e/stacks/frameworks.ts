// For each framework, what its set-up page leaves to the app: one page, which shows the theme from both sides.
import type { App } from "../support/app";

const BODY = '<input /><p id="fill" class="bg-primary"></p><p id="text" class="text-primary">Text</p>';

/** Runs in the browser, and puts the client's theme on the page. */
const CLIENT = `import theme, { onUpdate } from "virtual:hueproof";
export function show() {
  const write = () => document.querySelector("#fill")?.setAttribute("title", theme.light.cta);
  write();
  onUpdate(write);
}
// @ts-expect-error a token that the config does not have
theme.light.missing;`;

const tsconfig = (config: object) => ({ "tsconfig.json": JSON.stringify(config) });

export interface Framework {
  files: Record<string, string>;
  /** The files that differ between the version in stacks/tools and that in stacks/newest. */
  byVersion?(app: App): Record<"tools" | "newest", Record<string, string>>;
  dev: string;
  build: string;
  serve: string;
  types: string;
}

export const FRAMEWORKS: Record<string, Framework> = {
  nuxt: {
    files: {
      ...tsconfig({ files: [], references: [{ path: "./.nuxt/tsconfig.app.json" }] }),
      ".nuxtrc": "devtools.enabled=false\ntelemetry=false\ncompatibilityDate=2025-07-15",
      "app/client.ts": CLIENT,
      "app/app.vue": `<script setup>
        import theme from "virtual:hueproof";
        import { show } from "./client";
        onMounted(show);
        </script>
        <template>${BODY}<output>{{ theme.light.cta }}</output></template>`,
      "server/api/cta.ts": `import theme from "virtual:hueproof";
        // @ts-expect-error a token that the config does not have
        export default defineEventHandler(() => theme.light.missing ??
          theme.light.cta);`,
    },
    dev: "nuxt dev --host 127.0.0.1 --port $PORT --no-fork",
    build: "nuxt build",
    serve: "node .output/server/index.mjs",
    types: "nuxt prepare && for part in app server node; do tsc -p .nuxt/tsconfig.$part.json || exit 1; done",
  },
  astro: {
    files: {
      ...tsconfig({ extends: "astro/tsconfigs/strict", include: [".astro/types.d.ts", "src"] }),
      ".astro/settings.json": '{ "devToolbar": { "enabled": false }, "checkUpdates": { "enabled": false } }',
      "src/client.ts": CLIENT,
      "src/pages/[...page].astro": `---
import { ClientRouter } from "astro:transitions";
import theme from "virtual:hueproof";
import "../styles/global.css";
export const getStaticPaths = () => [undefined, "next"].map((page) => ({ params: { page } }));
---
<html lang="en"><head><title>{Astro.params.page}</title><ClientRouter /></head>
<body>${BODY}<output>{theme.light.cta}</output><a href="/next">Next</a>
<script>import { show } from "../client"; show();</script></body></html>`,
    },
    dev: "astro dev --host 127.0.0.1 --port $PORT",
    build: "astro build",
    serve: "astro preview --host 127.0.0.1 --port $PORT",
    types: "tsc",
  },
  sveltekit: {
    byVersion(app) {
      const compilerOptions = { strict: true, skipLibCheck: true };
      const kit = '{ csp: { directives: { "script-src": ["self"] } } }';
      return {
        tools: {
          ...tsconfig({ extends: "./.svelte-kit/tsconfig.json", compilerOptions }),
          "svelte.config.js": `export default { kit: ${kit} };`,
        },
        newest: {
          ...tsconfig({ extends: "$app/tsconfig", include: ["src"], compilerOptions }),
          "vite.config.ts": app.read("vite.config.ts").replace("sveltekit()", `sveltekit(${kit})`),
        },
      };
    },
    files: {
      "src/app.html":
        "<!doctype html><html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>",
      "src/client.ts": CLIENT,
      "src/routes/+page.svelte": `<script>
        import { onMount } from "svelte";
        import theme from "virtual:hueproof";
        import { show } from "../client";
        import "../app.css";
        onMount(show);
        </script>
        ${BODY}<output>{theme.light.cta}</output>`,
    },
    dev: "vite dev --host 127.0.0.1 --port $PORT",
    build: "vite build",
    serve: "vite preview --host 127.0.0.1 --port $PORT",
    types: "tsc",
  },
  "react-router": {
    files: {
      ...tsconfig({
        include: ["**/*"],
        compilerOptions: {
          strict: true,
          noEmit: true,
          skipLibCheck: true,
          module: "preserve",
          target: "es2023",
          jsx: "react-jsx",
          types: ["vite/client"],
        },
      }),
      "app/client.ts": CLIENT,
      "app/routes.ts": 'export default [{ index: true, file: "home.tsx" }];',
      "app/home.tsx": `import { useEffect } from "react";
        import theme from "virtual:hueproof";
        import { show } from "./client";
        export default function Home() {
          useEffect(show, []);
          return <>${BODY.replaceAll("class=", "className=")}<output>{theme.light.cta}</output></>;
        }`,
    },
    dev: "react-router dev --host 127.0.0.1 --port $PORT",
    build: "react-router build",
    serve: "react-router-serve build/server/index.js",
    types: "tsc",
  },
};
