// Pages that look like a failure and are none, and failures that are easy to miss.
import { describe, expect, test } from "vitest";
import {
  BLACK_LAYOUT,
  FAINT,
  next,
  nuxt,
  plain,
  TAILWIND,
  table,
  usesCard,
  vue,
  WHITE,
} from "../../test/apps";
import { check, createProject } from "../../test/project";
import { Checker } from "../hosts/checker";
import { newAmong } from "../reporters/baseline";

describe("routes", () =>
  table({
    "a SvelteKit layout that leaves its parent": [
      {
        "src/app.html": "<body>%sveltekit.body%</body>",
        "src/routes/(a)/+layout.svelte": '<div class="bg-white"><slot /></div>',
        "src/routes/(a)/b/+layout@.svelte": BLACK_LAYOUT,
        "src/routes/(a)/b/+page.svelte": WHITE,
        "src/routes/(a)/b/+page.ts": "",
      },
      "passes",
    ],
    "a Nuxt layer's layout": [
      nuxt("{}", { "layers/a/app/layouts/default.vue": `<template>${BLACK_LAYOUT}</template>` }),
      "passes",
    ],
    "a Nuxt layout in kebab case": [
      nuxt("{}", {
        "app/layouts/darkShell.vue": `<template>${BLACK_LAYOUT}</template>`,
        "app/pages/index.vue": `<script setup>definePageMeta({ layout: "dark-shell" })</script><template>${WHITE}</template>`,
      }),
      "passes",
    ],
    "Nuxt's bodyAttrs": [nuxt('{ app: { head: { bodyAttrs: { class: "bg-black" } } } }'), "passes"],
    "a layout that an installed layer may have": [nuxt('{ extends: ["a-theme"] }'), "skipped"],
    "a layout that a library wraps": [
      {
        ...next(WHITE),
        "app/a/layout.tsx": 'import { guard } from "auth"; export default guard(Frame);',
        "app/page.tsx": "",
        "app/a/page.tsx": `export default () => ${WHITE};`,
      },
      "skipped",
    ],
    "a page that no router names": [{ "src/pages/a.tsx": `export default () => ${WHITE};` }, "skipped"],
    "a layout that only Markdown uses": [
      {
        "a.css": `${TAILWIND} @custom-variant dark (&:where(.dark *)); :root { --a: #fff } .dark { --a: #000 }`,
        "src/layouts/A.astro":
          '<html><body class="bg-(--a)"><p class="dark:text-white">A</p><script>toggle("dark")</script></body></html>',
      },
      "passes",
    ],
    "another route's stylesheet": [
      {
        ...next('<p className="text-gray-900">A</p>'),
        "app/b/page.tsx": 'import "./b.css"; export default () => <p>A</p>;',
        "app/b/b.css": "body { background: #111; color: #fff }",
      },
      "passes",
    ],
    "a private folder": [
      { ...next("<p>A</p>"), "app/_a/page.tsx": `export default () => ${WHITE};` },
      "skipped",
    ],
    "Next.js's pageExtensions": [
      {
        "next.config.js": 'module.exports = withMdx({ pageExtensions: ["page.tsx"] });',
        "app/layout.page.tsx": "export default ({ children }) => <html><body>{children}</body></html>;",
        "app/page.page.tsx": 'export default () => <p className="text-gray-300">A</p>;',
      },
      FAINT,
    ],
  }));

describe("stylesheets", () =>
  table({
    "a scoped rule on a child's root": [
      vue({
        "App.vue": `${usesCard('<Card class="a"><p>A</p></Card>')}<style scoped>.a { background: #000 } p { color: #fff }</style>`,
        "Card.vue": "<template><div><slot /></div></template>",
      }),
      "passes",
    ],
    ":deep() outside its component": [
      vue({
        "App.vue": usesCard('<Card /><div class="a"><p>A</p></div>'),
        "Card.vue":
          '<template><div class="a"><p>A</p></div></template><style scoped>.a { background: #000 } .a :deep(p) { color: #fff }</style>',
      }),
      "passes",
    ],
    "each app's @reference": [
      Object.fromEntries(
        Object.entries({ a: "#000", b: "#eee" }).flatMap(([app, color]) => [
          [
            `${app}/index.html`,
            '<link rel="stylesheet" href="a.css"><link rel="stylesheet" href="b.css"><p class="m">A</p>',
          ],
          [`${app}/a.css`, `${TAILWIND} @theme inline { --color-ink: ${color} }`],
          [`${app}/b.css`, '@reference "./a.css"; .m { @apply text-ink }'],
        ]),
      ),
      "text-ink on the page",
    ],
    "a stylesheet that is imported as text": [
      plain("", '<p>A</p><script type="module" src="/a.js"></script>', {
        "a.js": 'import a from "./a.css?raw";',
        "a.css": "p { color: #fff }",
      }),
      "passes",
    ],
    "an import into a layer": [
      plain("", '<link rel="stylesheet" href="a.css"><p class="a">A</p>', {
        "a.css": '@import "b.css" layer(b); p { color: #000 }',
        "b.css": ".a { color: #ccc }",
      }),
      "passes",
    ],
    "a stylesheet for print": [
      plain("p { color: #ccc }", '<link rel="stylesheet" media="print" href="a.css"><p>A</p>', {
        "a.css": "p { color: #000 !important }",
      }),
      "color: #ccc on the page",
    ],
    "a dark color scheme in a <meta>": [
      plain("p { color: #fff }", '<meta name="color-scheme" content="dark"><p>A</p>'),
      "passes",
    ],
    "a visited link": [
      plain("a { color: #00e } a:visited { color: #ccc }", '<a href="/">A</a>'),
      "color: #ccc on the page",
    ],
    "daisyUI's bare page": [
      {
        ...plain("", '<p class="text-gray-300">A</p>'),
        "a.css": `${TAILWIND} @plugin "daisyui" { themes: light }`,
      },
      FAINT,
      "daisyui",
    ],
  }));

describe("states and paint", () =>
  table({
    "a :has() that nothing is seen to meet": [
      next('<div className="has-data-lock:opacity-30"><i><i><i><i><p>A</p></i></i></i></i></div>'),
      "passes",
    ],
    "a :has() that is met far down": [
      next('<div className="has-data-lock:opacity-30"><i><i><i><i><p data-lock>A</p></i></i></i></i></div>'),
      "the default color on the page under has-data-lock:opacity-30",
    ],
    "selected text on a highlight of the same lightness": [
      plain("", '<p class="bg-black text-white selection:bg-sky-200">A</p>'),
      "text-white on selection:bg-sky-200",
    ],
    "a highlight that an ancestor sets": [
      plain("div::selection { background: #eee }", '<div><p class="bg-black text-white">A</p></div>'),
      "text-white on background: #eee",
    ],
    "a highlight with both colors": [
      plain("", '<p class="bg-black text-white selection:bg-sky-200 selection:text-black">A</p>'),
      "passes",
    ],
    "the list of a transparent select": [
      plain("", '<div class="bg-black"><select class="text-white"><option>A</option></select></div>'),
      "text-white on the page",
    ],
    "the list of a select with a background": [
      plain("", '<select class="bg-black text-white"><optgroup><option>A</option></optgroup></select>'),
      "passes",
    ],
    "options with colors of their own": [
      plain(
        "",
        '<div class="bg-black"><select class="text-white *:bg-black"><option>A</option></select></div>',
      ),
      "passes",
    ],
    "a list box, which lies on the page": [
      plain(
        "",
        '<div class="bg-black"><select multiple class="text-white"><option>A</option></select></div>',
      ),
      "passes",
    ],
    "an id from data": [
      next("<div id={params.id}><p>A</p></div>", "", "#bar p { background: #111 }"),
      "skipped",
    ],
    "a select with no placeholder": [
      next(
        '<Select.Trigger className="data-placeholder:text-gray-300"><Select.Value /></Select.Trigger>',
        'import { Select } from "radix-ui";',
      ),
      "passes",
    ],
    "the label of a disabled widget": [
      plain(
        "",
        '<div><b id="a" class="text-white">A</b><div aria-labelledby="a" aria-disabled="true"></div></div>',
      ),
      "exempt",
    ],
    "text on a pseudo-element": [
      plain("", `<div class="grid before:row-start-1 before:bg-black">${WHITE}</div>`),
      "skipped",
    ],
    "text beside a panel that hangs below it": [
      plain(
        "",
        '<nav class="relative"><a class="text-gray-300">A</a><div class="absolute top-full bg-black"></div></nav>',
      ),
      FAINT,
    ],
    "hidden text that a script can show": [plain("", '<p hidden id="a" class="text-gray-300">A</p>'), FAINT],
    "hidden text": [plain("", '<p hidden class="text-gray-300">A</p>'), "exempt"],
    "text with a stroke": [plain("p { -webkit-text-stroke: 2px #000 }", WHITE), "skipped"],
    "a gradient that fails all along": [
      plain("", '<p class="bg-linear-to-r from-amber-200 to-orange-300 text-white">A</p>'),
      "text-white on bg-linear-to-r",
    ],
    "a gradient that fails at one end": [
      plain("", '<p class="bg-linear-to-r from-black to-amber-200 text-white">A</p>'),
      "skipped",
    ],
    "a gradient that fails only in its middle": [
      plain("p { color: #777; background: linear-gradient(#000, #fff) }", "<p class='text-3xl'>A</p>"),
      "skipped",
    ],
    "an underline that is a gradient": [
      plain("p { color: #ccc; background: linear-gradient(red, red) 0 100%/100% 1px no-repeat }", "<p>A</p>"),
      "color: #ccc on the page",
    ],
    "a dialog": [
      plain("", '<body class="text-white"><dialog class="bg-gray-900">A</dialog>'),
      "the default color on bg-gray-900",
    ],
  }));

test("a dark mode that nothing turns on is named and left out, unless it is asked for", async () => {
  const root = createProject(
    next('<p className="dark:bg-black">A</p>', "", "@custom-variant dark (&:where(.dark *));"),
  );
  expect(await new Checker({ root }).check()).toMatchObject({
    findings: [],
    notes: [expect.stringContaining("--mode dark")],
  });
  expect(await new Checker({ root, modes: ["dark"] }).check()).toMatchObject({
    findings: [{ mode: "dark" }],
    notes: [],
  });
});

test("a use that could not be measured is listed, as is a template in another language", async () => {
  const files = {
    ...next('<><More /><div className="bg-[url(a.png)]"><More /></div></>', "const More = () => <a>A</a>;"),
    "views/home.blade.php": WHITE,
    "README.md": "",
  };
  expect(await check(files, { config: null })).toMatchObject({
    checked: 1,
    skips: [
      { reason: "image", isCheckedElsewhere: true },
      { reason: "language", file: "views/home.blade.php" },
    ],
  });
});

test("where a token fails in one of the app's own themes, the advice is a value for it there", async () => {
  const css =
    "@theme inline { --color-soft: var(--soft) } [data-theme=a] { --soft: #555 } [data-theme=b] { --soft: #aaa }";
  const files = {
    ...next('<p className="text-soft">A</p>', "", css),
    "app/layout.tsx":
      'import "./a.css"; export default (p) => <html data-theme={valid(p.t) ? p.t : "a"}><body>{p.children}</body></html>;',
  };
  expect(await check(files, { config: null })).toMatchObject({
    findings: [{ theme: "b", suggestion: expect.stringMatching(/^--soft: #7[56]/) }],
    variables: [{ name: "--soft", theme: "b" }],
  });
});

test("a condition of the app's does not hide a failure in one of its themes", async () => {
  const css =
    "@theme inline { --color-fill: var(--fill) } [data-theme=a] { --fill: #222 } [data-theme=b] { --fill: #ccc }";
  const files = {
    ...next(
      '<div className={params.me && "bg-fill"}><p className={params.me && "text-white"}>A</p></div>',
      "",
      css,
    ),
    "app/layout.tsx":
      'import "./a.css"; export default (p) => <html data-theme={p.t}><body>{p.children}</body></html>;',
  };
  const { findings } = await check(files, { config: null });
  // An earlier release did not name the theme.
  const accepted = { "app/page.tsx": { "text-white on bg-fill (light, rest)": ["00000000"] } };
  expect(
    newAmong(
      findings.filter(({ theme }) => theme),
      accepted,
    ),
  ).toEqual([]);
  expect(findings.filter(({ theme }) => theme)).toMatchObject([{ theme: "b", background: "#cccccc" }]);
});

test("a portal's content is inside the class that a widget's rules all need", async () => {
  const others = Array.from({ length: 20 }, (_, i) => `.widget .part-${i} { color: #000 }`).join("");
  const files = next(
    'createPortal(<p className="menu">A</p>, container)',
    'import { createPortal } from "react-dom";',
    `${others} .widget .menu { color: #ccc; background: #fff }`,
  );
  expect(await check(files, { config: null })).toMatchObject({
    findings: [{ foreground: "#cccccc" }],
    skipped: 0,
  });
});
