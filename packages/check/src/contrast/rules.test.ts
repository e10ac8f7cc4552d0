import { expect, test } from "vitest";
import { check, verdict } from "../../test/project";

test.each([
  [".a { color: #fff; background: var(--color-primary) }", "color: #fff on background: var(--color-primary)"],
  [".a { color: var(--color-primary-foreground); background-color: var(--color-primary) }", "passes"],
  [".a { @apply bg-primary text-white }", "text-white on bg-primary"],
  [".a { @apply bg-white; color: white }", "color: white on bg-white"],
  [".a { @apply bg-white text-black hover:bg-black }", "text-black on hover:bg-black"],
  [".a { @apply bg-white text-black dark:bg-black dark:text-white }", "passes"],
  [".a { @apply text-white }", "exempt"],
  ["@utility a { @apply bg-white text-white }", "text-white on bg-white"],
  [".a { color: white; color: black; background: white }", "passes"],
  [".a { color: black !important; color: white; background: white }", "passes"],
  [
    ".a { color: black; background: white; &:hover { background: black } }",
    "color: black on background: black",
  ],
  [
    ".a { color: black; background: white } .a:focus-visible { color: white }",
    "color: white on background: white",
  ],
  [
    ".a { color: black; background: white } .a:hover { color: white; background: black } .a:active { background: #111 }",
    "passes",
  ],
  [
    ".a { color: var(--color-foreground); background: white }",
    "color: var(--color-foreground) on background: white",
  ],
  [".a { color: var(--color-foreground); background: white } .dark .a { background: black }", "passes"],
  [".a { color: var(--color-foreground); background: white; @variant dark { background: black } }", "passes"],
  ["@media (prefers-color-scheme: dark) { .a { color: white; background: var(--color-surface) } }", "passes"],

  [".a { --ink: white; color: var(--ink); background: white }", "color: var(--ink) on background: white"],
  [".a { color: #888; background: white; font-size: 24px }", "passes"],
  ["h1 { color: #888; background: white; font-size: clamp(1rem, 4vw, 3rem) }", "skipped"],
  [".a { color: white; background: white url(a.png) }", "skipped"],
  [".a { color: white; background: white; background-image: linear-gradient(#000, #111) }", "passes"],
  [".a { color: white; background: rgb(255 255 255 / 50%) }", "skipped"],
  [".a { color: white; background: transparent }", "skipped"],
  [".a:disabled, .a[aria-disabled=true], .a::after { color: white; background: white }", "exempt"],
  [".a:not(:disabled) { color: white; background: white }", "color: white on background: white"],
  ["@keyframes a { to { color: white; background: white } }", "exempt"],
  [".a { color: white } .b { background: white }", "exempt"],
  [".a { color: white", "problem: Unclosed block"],
])("%s: %s", async (css, expected) => {
  expect(verdict(await check({ "a.css": css }))).toBe(expected);
});

test("a declaration is mended with a declaration", async () => {
  const { findings } = await check({
    "a.css": ".a {\n  background: var(--color-primary);\n  color: white;\n}",
  });
  expect(findings[0]).toMatchObject({
    line: 3,
    column: 3,
    suggestion: "color: var(--color-primary-foreground)",
  });
});
