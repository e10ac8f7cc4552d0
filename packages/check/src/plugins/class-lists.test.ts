import { expect, test } from "vitest";
import { found, jsx } from "../../test/page";

const CSS = '@import "tailwindcss"; @theme { --text-hero: 1rem } body { @apply bg-black text-gray-900 }';
const HEAD = `import { twMerge, extendTailwindMerge } from "tailwind-merge"; import { sizes } from "tokens";
  import { withHueproof } from "hueproof/merge"; import { cva } from "class-variance-authority";`;
const FAILS = "text-gray-900 on bg-black";

test.each([
  ['twMerge("text-white", "text-hero")', FAILS],
  ['twMerge("text-white", "text-lg")', "passes"],
  ['twMerge("text-white", "text-black")', "text-black on bg-black"],
  ['extendTailwindMerge({ extend: { theme: { text: ["hero"] } } })("text-white", "text-hero")', "passes"],
  ['extendTailwindMerge({ extend: { theme: { text: sizes } } })("text-white", "text-hero")', "skipped"],
  ['extendTailwindMerge(withHueproof)("text-white", "text-scale-2")', "passes"],
  ['cva("", { variants: { a: { b: "text-white" } }, defaultVariants: { a: "b" } })({})', "passes"],
  ['cva("", { variants: { a: { b: "text-white" } }, defaultVariants: { a: "b" } })({ a: null })', FAILS],
])("%s gives what the library does", async (call, result) => {
  expect(await found({ "src/pages/a.tsx": jsx(`<p className={${call}}>A</p>`, HEAD) }, CSS)).toBe(result);
});
