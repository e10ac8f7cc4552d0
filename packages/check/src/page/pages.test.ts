import { describe, expect, test } from "vitest";
import { check, verdict } from "../../test/project";

const CSS = '@import "tailwindcss"; body { @apply bg-black text-white }';
const DIM = "text-gray-800";
const found = async (files, css = CSS) =>
  verdict(await check({ "src/app.css": css, ...files }, { config: null }));
const jsx = (markup, head = "") =>
  `${head}\nexport default function Part({ children }) { return ${markup}; }`;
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

test("a fetcher's form paints nothing", async () => {
  const page = `import { useFetcher } from "react-router";
    export default function Page() { const save = useFetcher(); return <save.Form><p className="${DIM}">A</p></save.Form>; }`;
  expect(await found({ "src/pages/a.tsx": page })).toBe(`${DIM} on bg-black`);
});

test.each(["html", "body", "main"])("a flag that puts `dark` on <%s> is the mode", async (tag) => {
  const page = (ink) =>
    jsx(
      `<html><body><main><p className={${ink}}>A</p></main></body></html>`.replace(
        `<${tag}>`,
        `<${tag} className={night ? "dark bg-gray-900" : "bg-white"}>`,
      ),
    );
  const judged = (ink) =>
    found(
      { "app/layout.tsx": page(ink), "app/page.tsx": jsx("null") },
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

test("a long chain of alternatives ends", async () => {
  const chain = Array.from({ length: 60 }, (_, i) => `page === "p${i}"`).join(" || ");
  const page = jsx(`<p className={${chain} ? "${DIM}" : "text-white"}>A</p>`);
  expect(await found({ "src/pages/a.tsx": page })).toBe(`${DIM} on bg-black`);
});

test("with no background anywhere, a page is white", async () => {
  expect(
    await found({ "a.html": '<!doctype html><p class="text-gray-300">A</p>' }, '@import "tailwindcss";'),
  ).toBe("text-gray-300 on the page");
});

test("a library that sets color-scheme makes the browser's background unknown in dark mode", async () => {
  const files = { "a.html": '<!doctype html><p class="dark:text-white">A</p>' };
  expect(await found(files, '@import "tailwindcss";')).toBe("dark:text-white on the page");
  expect(await found({ ...files, "a.js": 'import "next-themes";' }, '@import "tailwindcss";')).toBe(
    "skipped",
  );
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

const UI = {
  "tsconfig.json": '{ "compilerOptions": { "paths": { "#ui": ["./src/ui/index.ts"] } } }',
  "src/ui/index.ts": 'export * from "./parts"; export * from "./index";',
  "src/ui/tones.ts":
    'export const tones = { a: { dim: "text-gray-700", loud: "text-white" }, b: { dim: "text-gray-900" } };',
  "src/ui/parts.tsx": `import { cva } from "class-variance-authority"; import { clsx } from "clsx"; import { twMerge } from "tailwind-merge";
    import { Dialog, Slot } from "radix-ui";
    const cn = (...inputs) => twMerge(clsx(inputs));
    const button = cva("text-white", { variants: { tone: { dark: "bg-gray-900", pale: "bg-gray-100" } }, defaultVariants: { tone: "dark" } });
    export const Card = ({ className, ...props }) => <div className={cn("bg-white text-black", className)} {...props} />;
    Card.Title = ({ children }) => <h2 className="text-gray-200">{children}</h2>;
    export function Button({ tone, className, asChild = false, ...props }) {
      const Tag = asChild ? Slot.Root : "button";
      return <Tag className={cn(button({ tone, className }))} {...props} />;
    }
    export const Modal = (props) => <Dialog.Portal><Dialog.Content {...props} /></Dialog.Portal>;
    export const Chip = ({ className, ...props }) => <span className={cn("bg-black text-white dark:hover:bg-black", className)} {...props} />;
    export const Tabs = (props) => <div className={cva("bg-gray-100 text-gray-500")()} {...props} />;
    export function Note({ level, children }) {
      let classes = "p-1";
      if (level === "low") classes += " text-gray-800";
      return <p className={classes}>{children}</p>;
    }
    export class Old extends Component { render() { return <b className="text-gray-800">{this.props.children}</b>; } }`,
};

const onPage = (markup, css) =>
  check(
    {
      ...UI,
      "src/app.css": css ?? CSS,
      "src/pages/a.tsx": `import * as UI from "#ui"; import { Card, Button, Modal, Chip, Tabs, Note } from "#ui"; import { tones } from "../ui/tones"; import { Grid } from "some-kit"; import styles from "./a.module.css";\nexport default () => ${markup};`,
      "src/pages/a.module.css": ".faint { color: #222 }",
    },
    { config: null },
  );

test.each([
  ['<Card><p className="text-white">A</p></Card>', ["text-white on bg-white"]],
  ['<Card className="bg-black">A</Card>', ["text-black on bg-black"]],
  ["<Card><Card.Title>A</Card.Title></Card>", ["text-gray-200 on bg-white"]],
  ["<Button>A</Button>", []],
  ['<Button tone="pale">A</Button>', ["text-white on bg-gray-100"]],
  ['<Button className="bg-green-500">A</Button>', ["text-white on bg-green-500"]],
  ['<Button asChild tone="pale"><a>A</a></Button>', ["text-white on bg-gray-100"]],
  ['<Card><Modal><p className="text-gray-800">A</p></Modal></Card>', ["text-gray-800 on bg-black"]],
  [
    '<Chip data-on={on} className="data-[on=true]:bg-white data-[on=true]:text-black dark:hover:text-white">A</Chip>',
    [],
  ],
  ['<Tabs><b className="text-black">A</b></Tabs>', []],
  ['<><Note>A</Note><Note level="low">A</Note></>', ["text-gray-800 on bg-black"]],
  ["<UI.Old>A</UI.Old>", ["text-gray-800 on bg-black"]],
  ["<p className={tones[kind][tone]}>A</p>", ["text-gray-700 on bg-black", "text-gray-900 on bg-black"]],
  [
    '<>{[{ c: "text-white" }, { c: "text-gray-800" }].map(({ c }) => <p className={c}>A</p>)}</>',
    ["text-gray-800 on bg-black"],
  ],
  ["<p className={styles.faint}>A</p>", ["color: #222 on bg-black"]],
  ['<Grid><p className="text-gray-800">A</p></Grid>', []],
])("%s has %j", async (markup, pairs) => {
  const { findings } = await onPage(markup);
  // The kit's unused parts are judged alone.
  const shown = findings.filter(({ holders }) => holders.some(({ file }) => file === "src/pages/a.tsx"));
  expect([...new Set(shown.map(({ written }) => written.join(" on ")))]).toEqual(pairs);
});

test("a finding is at the caller's class, once, and names where the other color is", async () => {
  const { findings } = await onPage('<Button className="bg-green-500"><b>A</b><i>B</i></Button>');
  expect(
    findings.filter(({ background, mode }) => background === "#00c950" && mode === "light"),
  ).toMatchObject([
    {
      file: "src/pages/a.tsx",
      culprit: "bg-green-500",
      suggestion: "bg-green-700",
      from: { file: "src/ui/parts.tsx", line: 4 },
      elements: [{}, {}],
    },
  ]);
});

test("a rule touches only what it can match", async () => {
  const css = `${CSS} .tick:checked ~ span { background: #111 } a:active { opacity: 0.2 }`;
  const { findings, skips } = await onPage('<><span className="text-white">A</span><a>B</a></>', css);
  expect(findings.filter(({ holders }) => holders[0].file === "src/pages/a.tsx")).toMatchObject([
    { state: "active" },
    { state: "active" },
  ]);
  expect(skips.filter(({ file }) => file === "src/pages/a.tsx")).toEqual([]);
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

describe("ends with few boxes", () => {
  const levels = (body) =>
    Array.from({ length: 40 }, (_, i) => `const C${i} = (p) => ${body(`C${i + 1}`)};`).join("\n");
  const leaf = `const C40 = () => <p className="${DIM}">A</p>; export default () => <C0 />;`;
  test.each(
    Object.entries({
      "a component inside itself": {
        "src/pages/a.tsx": `export default function Tree({ n }) { return <p className="${DIM}">A<Tree n={n} /><Tree n={1} /></p>; }`,
      },
      "an import cycle": {
        "src/pages/a.tsx": `import B from "../b"; export default () => <p className="${DIM}">A<B /></p>;`,
        "src/b.tsx": 'import A from "./pages/a"; export default () => <A />;',
      },
      "a trillion paths through elements": {
        "src/pages/a.tsx": `${levels((next) => `<div><i><${next} /></i><b><${next} /></b></div>`)}${leaf}`,
      },
      "a trillion paths through fragments": {
        "src/pages/a.tsx": `${levels((next) => `<><${next} /><${next} /></>`)}${leaf}`,
      },
      "10,000 uses": {
        "src/pages/a.tsx": `const B = () => <p className="${DIM}">A</p>; export default () => <>${"<div><B /></div>".repeat(10_000)}</>;`,
      },
    }),
  )("for %s", async (_, files) => {
    const report = await check({ "src/app.css": CSS, ...files }, { config: null });
    expect(report).toMatchObject({
      findings: [
        { written: [DIM, "bg-black"], edit: { reach: expect.toSatisfy((uses) => uses.length < 50) } },
      ],
      checked: 1,
      skipped: 0,
    });
  });
});
