import { createTheme } from "@hueproof/core";
import Color from "colorjs.io";
import { describe, expect, test } from "vitest";
import { check, verdict, YELLOW } from "../../test/project";

const page = (html, options, css) => check({ "a.html": html, ...(css && { "a.css": css }) }, options);
const situations = ({ findings }) =>
  findings.map(({ theme, mode, state }) => [theme, mode, state].filter(Boolean).join(" "));
const BAD = "text-white on bg-white";

test("a finding has the theme's colors, colorjs.io's ratio and a position", async () => {
  const { findings, checked } = await page(
    '<main>\n  <button class="bg-primary text-white">Buy</button></main>',
  );
  const theme = createTheme(YELLOW);
  expect(checked).toBe(1);
  expect(findings.map(({ mode }) => mode)).toEqual(["light", "dark"]);
  for (const finding of findings) {
    const background = theme[finding.mode].primary;
    expect(finding).toMatchObject({ file: "a.html", line: 2, column: 29, state: "rest", required: 4.5 });
    expect(finding).toMatchObject({
      foreground: "#ffffff",
      background,
      suggestion: "text-primary-foreground",
    });
    expect(finding.ratio).toBeCloseTo(Color.contrastWCAG21("#fff", background), 1);
  }
});

describe.each([
  ["bg-surface text-primary", "passes"],
  ["bg-primary-foreground text-primary-fill", "passes"],
  ["bg-white text-primary-fill", "text-primary-fill on bg-white"],
  ["bg-white text-gray-400", "text-gray-400 on bg-white"],
  ["bg-white text-gray-500", "passes"],
  ["bg-white text-black/30", "text-black/30 on bg-white"],
  ["bg-white text-black/[.9]", "passes"],
  ["bg-[#777] text-[rgb(255_255_255)]", "text-[rgb(255_255_255)] on bg-[#777]"],
  ["bg-(--color-primary) text-[color:white]", "text-[color:white] on bg-(--color-primary)"],
  ["[background:white] [color:#eee]", "[color:#eee] on [background:white]"],
  [
    "bg-black text-[color-mix(in_srgb,white_20%,black)]",
    "text-[color-mix(in_srgb,white_20%,black)] on bg-black",
  ],
  ["[--ink:white] bg-white text-(--ink)", "text-(--ink) on bg-white"],
  ["bg-white text-(--unseen)", "skipped"],
  ["bg-white text-[var(--unseen,white)]", "skipped"],
  ["bg-current text-black", "text-black on bg-current"],
  ["bg-white text-black! text-white", "passes"],
  ["bg-white text-white text-black", BAD],
  ["bg-white !text-black hover:text-white", "passes"],
  ["bg-white text-[#888] text-2xl", "passes"],
  ["bg-white text-[#888] text-xl", "text-[#888] on bg-white"],
  ["bg-white text-[#888] text-xl/7 font-bold", "passes"],
  ["bg-white text-[#888] text-xl font-semibold", "text-[#888] on bg-white"],
  ["bg-white text-[#888] text-[1.5rem]", "passes"],
  ["bg-white text-[#888] text-[clamp(1rem,4vw,3rem)]", "skipped"],
  ["bg-white text-black md:bg-black lg:text-white", "text-black on md:bg-black"],
  ["bg-white text-black lg:bg-black lg:text-white max-lg:text-gray-900", "passes"],
  ["bg-white text-black data-[state=on]:bg-black data-[state=on]:text-white", "passes"],
  ["bg-white text-black aria-selected:bg-black", "text-black on aria-selected:bg-black"],
  [
    "bg-white text-black disabled:text-white aria-disabled:text-white print:bg-black placeholder:text-white",
    "passes",
  ],
  ["text-white", "skipped"],
  ["bg-white", "skipped"],
  ["bg-white/50 text-white", "skipped"],
  ["bg-white text-white opacity-90", "skipped"],
  ["bg-white text-white bg-linear-to-r from-black to-black", "passes"],
  ["bg-white text-white bg-linear-to-r", BAD],
  ["bg-white text-white bg-[url(a.png)]", "skipped"],
  ["bg-white text-white no-such-class", BAD],
  ["bg-white text-white hp-linear", "text-white on hp-linear"],
  ["bg-white text-white text-shadow-lg", "skipped"],
  ["bg-white text-white mix-blend-difference", "skipped"],
  ["bg-white text-white before:absolute before:inset-0 before:bg-black", "skipped"],
  [
    "bg-white text-white lg:before:absolute lg:before:h-full lg:before:w-px lg:before:bg-black",
    "text-white on bg-white",
  ],
  ["bg-white text-white before:absolute before:size-full before:bg-black lg:before:w-px", "skipped"],
  ["bg-white text-white bg-cover text-center", BAD],
  ["bg-white text-transparent", "exempt"],
  ["bg-white text-white sr-only", "exempt"],
  ["bg-white text-white hidden", "exempt"],
  ["bg-white text-white hidden md:block", BAD],
  ["bg-white text-white invisible", "exempt"],
  ["bg-white text-foreground dark:hidden", "passes"],
  ["bg-white text-white {{ extra }}", "skipped"],
])("class=%j", (classes, expected) => {
  test(expected, async () => expect(verdict(await page(`<p class="${classes}">Text</p>`))).toBe(expected));
});

test.each([
  ['<div><p class="text-white">Text</p></div>', BAD],
  ['<div class="bg-black"><p class="text-white">Text</p></div>', "passes"],
  ['<div class="bg-black/10"><p class="text-white">Text</p></div>', "text-white on bg-black/10"],
  ['<div class="opacity-30"><p class="text-black">Text</p></div>', "text-black on bg-white under opacity-30"],
  ['<div class="text-white"><p class="text-inherit">Text</p></div>', BAD],
  ['<p style="color: #fff">Text</p>', "color: #fff on bg-white"],
  ['<p class="text-white" style="background: url(a.png)">Text</p>', "skipped"],
  ['<div class="no-such-class"><p class="text-white">Text</p></div>', BAD],
  ['<my-card><p class="text-white">Text</p></my-card>', "skipped"],
  ['<p class="absolute text-white">Text</p>', "skipped"],
  ['<p class="-mt-24 text-white">Text</p>', "skipped"],
  ['<img class="absolute inset-0"><p class="relative text-white">Text</p>', "skipped"],
  ['<div class="*:bg-black"><p class="text-white">Text</p></div>', "passes"],
  ['<ul class="*:text-gray-300"><li>Text</li></ul>', "*:text-gray-300 on bg-white"],
  ['<div class="[&_svg]:text-black"><p class="text-white">Text</p></div>', BAD],
  ['<mark class="text-white">Text</mark>', "skipped"],
  ['<a disabled href="/" class="text-white">Text</a>', BAD],
  ['<div disabled class="text-white cursor-not-allowed">Text</div>', BAD],
  ['<p class="font-light text-xl"><b class="text-[#888]">Text</b></p>', "text-[#888] on bg-white"],
  ['<p class="text-xl"><b class="text-[#888]">Text</b></p>', "passes"],
  [
    '<input class="text-black placeholder:text-gray-300" placeholder="Name">',
    "placeholder:text-gray-300 on bg-white",
  ],
  ['<input class="text-black placeholder:text-gray-300">', "passes"],
  ['<input class="text-black" placeholder="Name">', "passes"],
  ['<div class="relative"><kbd class="absolute top-1 right-1 text-white">K</kbd></div>', BAD],
  ['<div class="relative"><img><b class="absolute top-1 text-white">Text</b></div>', "skipped"],
  ['<p class="text-white"> <svg><text>A</text></svg> </p>', "exempt"],
  ['<p class="text-white">/ &middot; ★</p>', "exempt"],
  ['<button disabled class="text-white"><b>Text</b></button>', "exempt"],
  ['<a aria-disabled="true" class="text-white">Text</a>', "exempt"],
  ['<a aria-disabled="false" class="text-white">Text</a>', BAD],
  ['<label for="x" class="text-white">Text</label><input id="x" type="checkbox" disabled>', "exempt"],
  ['<input class="text-white">', BAD],
  ["<p class=\"text-white\" :class=\"on ? 'bg-black' : 'bg-gray-900'\">Text</p>", "passes"],
])("on white, %s: %s", async (html, expected) => {
  expect(verdict(await page(`<main class="bg-white">${html}</main>`))).toBe(expected);
});

test.each([
  ["bg-white text-black dark:bg-black", ["dark rest"]],
  ["bg-white text-black hover:bg-black", ["light hover", "dark hover"]],
  ["bg-white text-black focus-visible:text-white", ["light focus", "dark focus"]],
  ["bg-white text-black dark:active:text-white", ["dark active"]],
  ["bg-white text-black hover:bg-black hover:text-white active:bg-gray-900", []],
  ["bg-white text-black dark:bg-black dark:text-white hover:bg-gray-100", ["dark hover"]],
  ["bg-white text-white hover:underline hover:bg-white", ["light rest", "dark rest"]],
  ["bg-white text-black md:hover:bg-black", ["light md:hover", "dark md:hover"]],
])("%s fails in %j", async (classes, expected) => {
  expect(situations(await page(`<a class="${classes}">Text</a>`))).toEqual(expected);
});

test("a parent's state reaches its children", async () => {
  const link = (classes) =>
    `<a class="group bg-white hover:bg-black focus:bg-black"><b class="text-black ${classes}">Text</b></a>`;
  expect(situations(await page(link("group-hover:text-white")))).toEqual(["light focus", "dark focus"]);
  expect(situations(await page(link("group-hover:text-white group-focus:text-white")))).toEqual([]);
});

test("the nearest mode and theme decide", async () => {
  const config = { color: "#0c1445", themes: { sun: { color: YELLOW } } };
  const inside = async (scope, classes) =>
    situations(await page(`<div ${scope}><p class="${classes}">Text</p></div>`, { config }));
  expect(await inside('class="light"', "bg-primary text-white")).toEqual(["sun light rest"]);
  expect(await inside('class="dark"', "bg-surface text-white")).toEqual([]);
  expect(await inside('data-theme="light"', "bg-white text-black dark:text-white")).toEqual([]);
  expect(await inside('data-theme="sun"', "bg-primary text-black")).toEqual([]);
  // A color is inherited as a value, so it keeps the mode of the element that set it.
  expect(await inside('class="light text-foreground"', "dark bg-surface")).toContain("dark rest");
  expect(situations(await page('<html class="dark"><p class="bg-surface text-white">Text</p>'))).toEqual([]);
});

test("darkMode decides when dark: applies", async () => {
  const html = '<div class="light"><p class="bg-white text-black dark:text-white">Text</p></div>';
  expect(situations(await page(html, { config: { darkMode: "media" } }))).toEqual(["dark rest"]);
  expect(situations(await page(html.replace("light", "dark"), { config: { darkMode: false } }))).toEqual([]);
});

test("AAA raises both thresholds", async () => {
  const html = '<p class="bg-white text-[#666]">A</p>\n<p class="bg-white text-[#888] text-2xl">B</p>';
  expect((await page(html)).findings).toEqual([]);
  expect((await page(html, { level: "AAA" })).findings.map(({ required }) => required)).toEqual([
    7, 7, 4.5, 4.5,
  ]);
});

test.each([
  { format: "hsl-raw" },
  { format: "oklch", prefix: "x", separator: "_" },
  { rename: { primary: "main" } },
])("tokens are read under %j", async (config) => {
  const role = config.rename ? "main" : "primary";
  const [finding] = (await page(`<p class="bg-${role} text-white">Text</p>`, { config })).findings;
  expect(finding).toMatchObject({ background: YELLOW, suggestion: `text-${role}-foreground` });
});

test("neutral steps are Tailwind's until the config takes them", async () => {
  const html = '<p class="bg-neutral-200 text-white">Text</p>';
  const config = { colors: { neutral: "#806040" } };
  expect((await page(html)).findings[0].background).toBe("#e5e5e5");
  expect((await page(html, { config })).findings[0].background).toBe(
    createTheme({ color: YELLOW, ...config }).light["neutral-200"],
  );
});

test.each([
  ["@theme { --color-snow: #fafafa }", "bg-white text-snow", "text-snow on bg-white"],
  ["@theme { --color-primary: navy }", "bg-primary text-white", "passes"],
  [":root { --color-primary: navy }", "bg-primary text-white", "passes"],
  ['@import "tailwindcss"; @theme { --color-gray-*: initial }', "bg-white text-gray-100", "skipped"],
  ["@theme { --text-huge: 3rem }", "bg-white text-[#888] text-huge", "passes"],
  [
    "@theme inline { --color-ink: hsl(var(--ink)) } :root { --ink: 0 0% 0% } .dark { --ink: 0 0% 90% }",
    "bg-white text-ink",
    "text-ink on bg-white",
  ],
  [
    ":root { --ink: #000; @media (prefers-color-scheme: dark) { --ink: #fff } }",
    "bg-surface text-(--ink)",
    "passes",
  ],
  [":root { --ink: light-dark(#000, #fff) }", "bg-surface text-(--ink)", "passes"],
  [
    ":root { --ink: #000 } @media (width > 900px) { :root { --ink: #fff } }",
    "bg-white text-(--ink)",
    "text-(--ink) on bg-white",
  ],
  [
    ":root { --ink: oklch(from white calc(l - 0.1) c h) }",
    "bg-white text-(--ink)",
    "text-(--ink) on bg-white",
  ],
  [
    '@import "tailwindcss"; @utility faint { @apply text-gray-200 }',
    "bg-white faint",
    "text-gray-200 on bg-white",
  ],
  [
    '@import "tailwindcss"; @import "./missing.css";',
    "card bg-white",
    "problem: ./missing.css was left out, as it is not installed.",
  ],
  [".skin .card { color: black }", "card bg-white", "skipped"],
  [":root { --a: var(--b); --b: var(--a) }", "bg-white text-(--a)", "skipped"],
  [".promo { --color-primary: navy }", "promo bg-primary text-white", "passes"],
  [
    '@import "tailwindcss" prefix(tw);',
    "tw:bg-white tw:text-black tw:hover:text-white",
    "tw:hover:text-white on tw:bg-white",
  ],
  ['@import "tailwindcss" prefix(tw);', "bg-white text-white", "skipped"],

  [
    "@custom-variant dark (&:is(.dark *));",
    "bg-white text-black dark:bg-black dark:text-white hover:bg-gray-100",
    "passes",
  ],
  ["p { color: black }", "bg-white text-white", "passes"],
  ["@layer base { p { color: black } }", "bg-white text-white", BAD],
  ["footer p { color: black }", "bg-white text-white", BAD],
  [".hero { background-image: url(a.png) }", "hero bg-white text-white", "skipped"],
  [".big { font-size: 2rem }", "big bg-white text-[#888]", "passes"],
  ["html { font-size: 20px }", "bg-white text-xl text-[#888]", "passes"],
])("with %s, %s: %s", async (css, classes, expected) => {
  expect(verdict(await page(`<p class="${classes}">Text</p>`, {}, css))).toBe(expected);
});
