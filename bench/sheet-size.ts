// Minified Tailwind builds, with a theme and without.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { compile, optimize } from "@tailwindcss/node";

export interface Size {
  bytes: number;
  gzipped: number;
}

const PALETTES = ["red", "amber", "green", "sky", "violet"];
const STEPS = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900];

/** A hundred classes, and the same under `dark:`. */
const PLAIN = PALETTES.flatMap((name) =>
  STEPS.flatMap((step) => [`bg-${name}-${step}`, `text-${name}-${step}`]),
);
const DARK = PLAIN.map((name) => `dark:${name}`);

/** Dark mode by a class, as Tailwind's docs give it. */
export const STOCK = "@custom-variant dark (&:where(.dark, .dark *));";

export async function sizeOf(css: string, classes: string[]): Promise<Size> {
  const compiler = await compile(`@import "tailwindcss";\n${css}`, {
    base: import.meta.dirname,
    onDependency() {},
  });
  const { code } = optimize(compiler.build(classes), { minify: true });
  return { bytes: Buffer.byteLength(code), gzipped: gzipSync(code, { level: 9 }).length };
}

const less = (a: Size, b: Size): Size => ({ bytes: a.bytes - b.bytes, gzipped: a.gzipped - b.gzipped });

/** What a stylesheet adds to an app that has a hundred plain classes, and what a hundred `dark:` ones add to that. */
export async function costsOf(css: string): Promise<{ theme: Size; dark: Size }> {
  const [bare, themed, both] = await Promise.all([
    sizeOf("", PLAIN),
    sizeOf(css, PLAIN),
    sizeOf(css, [...PLAIN, ...DARK]),
  ]);
  return { theme: less(themed, bare), dark: less(both, themed) };
}

/** Every word of some files that could be a class. */
export const classesIn = (files: string[]): string[] => [
  ...new Set(files.flatMap((file) => readFileSync(file, "utf8").split(/[\s"`]+|(?<![[=*])'|'(?![\]-])/))),
];
