// One seeded app of many files in each language: a layout, wrappers, variants and slots.

const TONES = {
  plain: "",
  dark: "bg-gray-900 text-gray-100",
  pale: "bg-amber-100 dark:bg-amber-950",
  faint: "bg-sky-500/20 text-sky-600",
};
const COLORS = [
  "white",
  "black",
  "gray-400",
  "gray-600",
  "red-500",
  "emerald-300",
  "indigo-700",
  "primary",
  "foreground-muted",
];

const RECIPE = `import { cva } from "class-variance-authority";
import { clsx } from "clsx";
import { twMerge } from "tailwind-merge";
export const cn = (...inputs) => twMerge(clsx(inputs));
export const panel = cva("block p-1", { variants: { tone: ${JSON.stringify(TONES)} }, defaultVariants: { tone: "pale" } });`;

/** Each piece of text starts a line, and has that line's number as its words. */
function content(seed: number, slot: (text: string) => [attribute: string, child: string]): string {
  let state = seed;
  const pick = <Item>(items: Item[]) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return items[Math.floor((state / 2 ** 32) * items.length)];
  };
  const classes = () =>
    pick([
      "",
      ` class="text-${pick(COLORS)}"`,
      ` class="bg-${pick(COLORS)}"`,
      ` class="text-${pick(COLORS)} dark:bg-${pick(COLORS)}"`,
    ]);
  const tone = () => pick(["", ...Object.keys(TONES).map((name) => ` tone="${name}"`)]);
  const text = () => pick([`<p${classes()}>Line</p>`, `<Panel${tone()}${classes()}>Line</Panel>`]);
  const node = (depth: number): string => {
    const [attribute, child] = slot(`\n<b${classes()}>Line</b>\n`);
    const inside = () => `\n${node(depth - 1)}\n${node(depth - 1)}\n`;
    return depth
      ? pick([
          () => `<Panel${tone()}${classes()}>${inside()}</Panel>`,
          () => `<Card${classes()}${attribute}>${child}${inside()}</Card>`,
        ])()
      : text();
  };
  return Array.from({ length: 12 }, () => node(3)).join("\n");
}

const numbered = (source: string) =>
  source
    .split("\n")
    .map((line, i) => line.replace(">Line<", `>Line ${i + 1}<`))
    .join("\n");

const shell = (entry: string) =>
  `<!doctype html><html lang="en"><title>App</title><link rel="stylesheet" href="/style.css"><body><div id="app"></div><script type="module" src="/src/${entry}"></script></body></html>`;

const FRAME = 'class="bg-gray-50 dark:bg-gray-950"';
const HEAD = 'class="bg-gray-200 dark:bg-gray-700"';
const importsOf = (extension: string) =>
  ["Layout", "Card", "Panel"].map((name) => `import ${name} from "../${name}.${extension}";`).join(" ");

export const APPS: Record<string, (seed: number) => Record<string, string>> = {
  React: (seed) => ({
    "index.html": shell("main.jsx"),
    "src/main.jsx":
      'import { createRoot } from "react-dom/client"; import Page from "./views/Page.jsx"; createRoot(app).render(<Page />);',
    "src/Layout.jsx": `export default ({ children }) => <main ${FRAME.replace("class", "className")}>{children}</main>;`,
    "src/Panel.jsx":
      'import { cn, panel } from "./recipe"; export default ({ tone, className, ...rest }) => <div className={cn(panel({ tone }), className)} {...rest} />;',
    "src/Card.jsx": `import Panel from "./Panel.jsx"; export default ({ title, children, ...rest }) => <Panel tone="dark" {...rest}><header ${HEAD.replace("class", "className")}>{title}</header>{children}</Panel>;`,
    "src/views/Page.jsx": numbered(
      `${importsOf("jsx")} export default () => <Layout>\n${content(seed, (text) => [` title={${text}}`, ""]).replaceAll(" class=", " className=")}</Layout>;`,
    ),
  }),
  Vue: (seed) => ({
    "index.html": shell("main.js"),
    "src/main.js":
      'import { createApp } from "vue"; import Page from "./views/Page.vue"; createApp(Page).mount("#app");',
    "src/Layout.vue": `<template><main ${FRAME}><slot /></main></template>`,
    "src/Panel.vue":
      '<script setup>import { cn, panel } from "./recipe"; const props = defineProps(["tone", "class"]);</script><template><div :class="cn(panel({ tone }), props.class)"><slot /></div></template>',
    "src/Card.vue": `<script setup>import Panel from "./Panel.vue";</script><template><Panel tone="dark"><header ${HEAD}><slot name="title" /></header><slot /></Panel></template>`,
    "src/views/Page.vue": numbered(
      `<script setup>${importsOf("vue")}</script><template><Layout>\n${content(seed, (text) => ["", `<template #title>${text}</template>`])}</Layout></template>`,
    ),
  }),
  Svelte: (seed) => ({
    "index.html": shell("main.js"),
    "src/main.js":
      'import { mount } from "svelte"; import Page from "./views/Page.svelte"; mount(Page, { target: document.getElementById("app") });',
    "src/Layout.svelte": `<script>let { children } = $props();</script><main ${FRAME}>{@render children()}</main>`,
    "src/Panel.svelte":
      '<script>import { cn, panel } from "./recipe"; let { tone, class: extra, children } = $props();</script><div class={cn(panel({ tone }), extra)}>{@render children()}</div>',
    "src/Card.svelte": `<script>import Panel from "./Panel.svelte"; let { title, children, ...rest } = $props();</script><Panel tone="dark" {...rest}><header ${HEAD}>{@render title()}</header>{@render children()}</Panel>`,
    "src/views/Page.svelte": numbered(
      `<script>${importsOf("svelte")}</script><Layout>\n${content(seed, (text) => ["", `{#snippet title()}${text}{/snippet}`])}</Layout>`,
    ),
  }),
  Astro: (seed) => ({
    "src/Layout.astro": `---\nimport "../style.css";\n---\n<html lang="en"><head><title>App</title></head><body><main ${FRAME}><slot /></main></body></html>`,
    "src/Panel.astro":
      '---\nimport { cn, panel } from "./recipe";\nconst { tone, class: extra } = Astro.props;\n---\n<div class={cn(panel({ tone }), extra)}><slot /></div>',
    "src/Card.astro": `---\nimport Panel from "./Panel.astro";\n---\n<Panel tone="dark" {...Astro.props}><header ${HEAD}><slot name="title" /></header><slot /></Panel>`,
    "src/pages/index.astro": numbered(
      `---\n${importsOf("astro")}\n---\n<Layout>\n${content(seed, (text) => ["", text.replace("<b", '<b slot="title"')])}</Layout>`,
    ),
  }),
};

export const SHARED = {
  "src/recipe.js": RECIPE,
  "hueproof.config.json": '{ "color": "#ffe629" }',
  "style.css":
    '@import "tailwindcss";\n@import "hueproof/tailwind.css";\nbody { @apply bg-surface text-foreground }',
};
