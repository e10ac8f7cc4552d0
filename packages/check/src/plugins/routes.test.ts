import { describe, expect, test } from "vitest";
import { DIM, found, jsx } from "../../test/page";
import { check } from "../../test/project";

const PAGE = jsx(`<p className="${DIM}">A</p>`);
const VUE_PAGE = `<template><p class="${DIM}">A</p></template>`;
const shell = (entry) =>
  `<!doctype html><body><div id="root"></div><script type="module" src="/src/${entry}"></script>`;
const ON_LAYOUT = `${DIM} on bg-gray-900`;

const ROOT =
  'import { Outlet } from "react-router"; export const Layout = ({ children }) => <html><body>{children}</body></html>; export default () => <Outlet />;';
const FRAME = jsx(
  '<main className="bg-gray-900"><Outlet /></main>',
  'import { Outlet } from "react-router";',
);

describe("a page is inside its layouts", () => {
  test.each(
    Object.entries({
      "Next.js": {
        "app/layout.tsx": jsx("<html><body>{children}</body></html>"),
        "app/(shop)/layout.tsx": jsx('<main className="bg-gray-900">{children}</main>'),
        "app/(shop)/cart/page.tsx": PAGE,
      },
      "Next.js's parallel routes": {
        "app/layout.tsx":
          'export default ({ children, side }) => <html><body>{children}<main className="bg-gray-900">{side}</main></body></html>;',
        "app/@side/page.tsx": PAGE,
      },
      "Next.js's pages": {
        "pages/_app.tsx":
          'export default ({ Component, pageProps }) => <main className="bg-gray-900"><Component {...pageProps} /></main>;',
        "pages/index.tsx": PAGE,
      },
      SvelteKit: {
        "src/app.html":
          '<html><head>%sveltekit.head%</head><body class="text-black"><div>%sveltekit.body%</div></body></html>',
        "src/routes/+layout.svelte":
          '<script>let { children } = $props();</script><main class="bg-gray-900">{@render children()}</main>',
        "src/routes/a/+page.svelte": `<p class="${DIM}">A</p>`,
      },
      Nuxt: {
        "nuxt.config.ts": "",
        "app/app.vue": "<template><NuxtLayout><NuxtPage /></NuxtLayout></template>",
        "app/layouts/default.vue": '<template><main class="bg-white"><slot /></main></template>',
        "app/layouts/night.vue": "<template><BasePanel><slot /></BasePanel></template>",
        "app/components/base/Panel.vue": '<template><main class="bg-gray-900"><slot /></main></template>',
        "app/pages/a.vue": `<script setup>definePageMeta({ layout: "night" })</script>${VUE_PAGE}`,
      },
      Astro: {
        "src/layouts/Base.astro": '<html><body><main class="bg-gray-900"><slot /></main></body></html>',
        "src/pages/a.astro": `---\nimport Base from "../layouts/Base.astro";\n---\n<Base><p class="${DIM}">A</p></Base>`,
      },
      "React Router's framework": {
        "app/root.tsx": ROOT,
        "app/routes.ts":
          'import { index, layout } from "@react-router/dev/routes"; export default [layout("./frame.tsx", [index("./home.tsx")])];',
        "app/frame.tsx": FRAME,
        "app/home.tsx": PAGE,
      },
      "React Router's flat files": {
        "app/root.tsx": ROOT,
        "app/routes/shop/route.tsx": FRAME,
        "app/routes/shop.cart.tsx": PAGE,
      },
      "remix-flat-routes": {
        "app/root.tsx": ROOT,
        "app/routes/shop+/_layout.tsx": FRAME,
        "app/routes/shop+/cart+/index.tsx": PAGE,
      },
      "react-router-auto-routes": {
        "app/root.tsx": ROOT,
        "app/routes.ts":
          'import { autoRoutes } from "react-router-auto-routes"; export default autoRoutes();',
        "app/routes/shop/_layout.tsx": FRAME,
        "app/routes/shop/cart.tsx": jsx("<p />"),
        "app/routes/shop/cart/pay.tsx": PAGE,
      },
      "React Router's objects": {
        "index.html": shell("main.tsx"),
        "src/main.tsx": `import { createBrowserRouter, Outlet, RouterProvider } from "react-router"; import { lazy } from "react";
        const Home = lazy(() => import("./home"));
        const router = createBrowserRouter([{ element: <main className="bg-gray-900"><Outlet /></main>, children: [{ index: true, Component: Home }] }]);
        createRoot(root).render(<RouterProvider router={router} />);`,
        "src/home.tsx": PAGE,
      },
      "TanStack Router": {
        "index.html": shell("main.tsx"),
        "src/main.tsx":
          'import { RouterProvider } from "@tanstack/react-router"; createRoot(root).render(<RouterProvider router={router} />);',
        "src/routes/__root.tsx": "export const Route = createRootRoute({});",
        "src/routes/_app.tsx":
          'import { Outlet } from "@tanstack/react-router"; export const Route = createFileRoute("/_app")({ component: () => <main className="bg-gray-900"><Outlet /></main> });',
        "src/routes/_app/a.tsx": `export const Route = createFileRoute("/_app/a")({ component: () => <p className="${DIM}">A</p> });`,
      },
      "Vue Router": {
        "index.html": shell("main.ts"),
        "src/main.ts":
          'import App from "./App.vue"; createApp(App).use(createRouter({ routes: [{ component: () => import("./Home.vue") }] })).mount("#root");',
        "src/App.vue":
          '<template><main class="bg-gray-900"><router-view v-slot="{ Component }"><component :is="Component" /></router-view></main></template>',
        "src/Home.vue": VUE_PAGE,
      },
      Inertia: {
        "resources/views/app.blade.php": "<html><body>@inertia</body></html>",
        "resources/js/app.ts":
          'import Frame from "./Frame.vue"; createInertiaApp({ layout: (name) => (name.startsWith("auth/") ? Frame : null) });',
        "resources/js/Frame.vue": '<template><main class="bg-gray-900"><slot /></main></template>',
        "resources/js/pages/auth/Login.vue": VUE_PAGE,
      },
    }),
  )("%s", async (_, files) => expect(await found(files)).toBe(ON_LAYOUT));
});

test("a component in a folder of pages is a page, and one elsewhere is not", async () => {
  expect(await found({ "src/pages/a.tsx": PAGE })).toBe(`${DIM} on bg-black`);
  expect(await found({ "src/parts/a.tsx": PAGE })).toBe("skipped");
});

test("a component that a framework does not route is not put on a page of its own", async () => {
  const files = {
    "app/layout.tsx": jsx('<html><body className="bg-black">{children}</body></html>'),
    "app/page.tsx": jsx("<main />"),
    "features/pages/a.tsx": jsx('<p className="text-white">A</p>'),
  };
  expect(await found(files, '@import "tailwindcss";')).toBe("skipped");
});

test.each(["html", "body", "main"])("a flag that puts `dark` on <%s> is the mode", async (tag) => {
  const page = (textPaint) =>
    jsx(
      `<html><body><main><p className={${textPaint}}>A</p></main></body></html>`.replace(
        `<${tag}>`,
        `<${tag} className={night ? "dark bg-gray-900" : "bg-white"}>`,
      ),
    );
  const judged = (textPaint) =>
    found(
      { "app/layout.tsx": page(textPaint), "app/page.tsx": jsx("null") },
      '@import "tailwindcss"; @custom-variant dark (&:is(.dark *));',
    );
  expect(await judged('"text-black dark:text-white"')).toBe("passes");
  expect(await judged('night ? "text-white" : "text-black dark:text-gray-800"')).toBe("passes");
  expect(await judged('"text-black dark:text-gray-800"')).toBe("dark:text-gray-800 on bg-gray-900");
});

test("Nuxt's components are not its routes, and may come from a kit's barrel file", async () => {
  const files = {
    "nuxt.config.ts": "",
    "app/components/ui/card/Card.vue": '<template><main class="bg-gray-900"><slot /></main></template>',
    "app/components/ui/form/index.ts": 'export { Form, Field as FormField } from "vee-validate";',
    "app/pages/components/card.vue": `<template><Card><FormField><p class="${DIM}">A</p></FormField></Card></template>`,
  };
  expect(await found(files)).toBe(ON_LAYOUT);
});

test("with no background anywhere, a page is white", async () => {
  expect(
    await found({ "a.html": '<!doctype html><p class="text-gray-300">A</p>' }, '@import "tailwindcss";'),
  ).toBe("text-gray-300 on the page");
});

test("a library that sets color-scheme makes the browser's background dark in dark mode", async () => {
  const files = { "a.html": '<!doctype html><p class="dark:text-white">A</p>' };
  expect(await found(files, '@import "tailwindcss";')).toBe("dark:text-white on the page");
  expect(await found({ ...files, "a.js": 'import "next-themes";' }, '@import "tailwindcss";')).toBe("passes");
});

test("each page has the stylesheets that it links", async () => {
  const page = (name) => `<!doctype html><link rel="stylesheet" href="${name}.css"><p>A</p>`;
  const files = {
    "a.html": page("a"),
    "b.html": page("b"),
    "a.css": "body { color: #ccc }",
    "b.css": "body { color: #ccc; background: #000 }",
  };
  const { findings } = await check(files, { config: null, packages: [] });
  expect(findings).toMatchObject([
    { file: "a.css", elements: [{ file: "a.html" }], suggestion: "color: black" },
  ]);
});

test("each skip has a reason, and one mode is not enough", async () => {
  const html = `<p class="text-gray-300 dark:bg-black">A</p>
    <p class="bg-[url(a.png)]">A</p>
    <x-kit><p>A</p></x-kit>`;
  expect(await check({ "a.html": html }, { config: null })).toMatchObject({
    checked: 0,
    skips: [{ reason: "unused", mode: "light" }, { reason: "image" }, { reason: "library", detail: "x-kit" }],
  });
});

test("a project with no dark styles has one mode, and no theme's tokens", async () => {
  const { findings } = await check(
    { "a.html": '<p class="bg-white text-gray-400">A</p>\n<p class="bg-emerald-600 text-white">A</p>' },
    { config: null },
  );
  expect(findings).toMatchObject([{ mode: "light" }, { mode: "light", suggestion: "bg-emerald-700" }]);
});

test("a theme that is imported and not configured is named, and its tokens are not guessed", async () => {
  const files = {
    "a.css": '@import "tailwindcss"; @import "hueproof/tailwind.css";',
    "a.html": '<!doctype html><p class="bg-primary text-white">A</p>',
  };
  expect(await check(files, { config: null })).toMatchObject({
    findings: [],
    skipped: 1,
    problems: [{ message: expect.stringContaining("Pass --color") }],
  });
});

test("daisyUI's classes are read from its plugin", async () => {
  const files = {
    "a.css": '@import "tailwindcss"; @plugin "daisyui";',
    "a.html": '<!doctype html><a class="btn">A</a><a class="btn btn-soft btn-warning">A</a>',
  };
  const { findings, checked } = await check(files, { config: null, packages: ["tailwindcss", "daisyui"] });
  expect(checked).toBe(2);
  expect(findings[0]).toMatchObject({ mode: "light", state: "rest", foreground: "#fcb700" });
});
