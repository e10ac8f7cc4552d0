import { join } from "node:path";
import { expect, test } from "vitest";
import { check, createProject, verdict, write } from "../../test/project";
import { Checker } from "../hosts/checker";

const page = (sheet, body) => ({
  "index.html": `<!doctype html><link rel="stylesheet" href="${sheet}">${body}`,
});
const run = (files, ...packages) => check(files, { config: null, packages });
const pairsOf = ({ findings }) => findings.map(({ written, mode }) => `${written.join(" on ")} ${mode}`);

test("Tailwind 3 is compiled with the project's config, and its suggestions are its own classes", async () => {
  const report = await run(
    {
      ...page(
        "a.css",
        `<p class="text-brand-400">A</p><p class="card dark:bg-black">B</p><p class="text-black text-opacity-20">C</p>
        <p class="note">D</p><script>document.documentElement.classList.toggle("dark")</script>
        <style>.note { @apply text-gray-200 }</style>`,
      ),
      "a.css": '@import "tailwindcss/base"; @import "./b.css"; @tailwind components; @tailwind utilities;',
      "b.css": "@layer components { .card { @apply bg-white; color: theme(colors.gray.900) } }",
      "tailwind.config.ts": `export default { content: [], darkMode: "class",
        theme: { extend: { colors: { brand: { 400: "#60a5fa", 700: "#1d4ed8" } } } } };`,
    },
    "tailwindcss3",
  );
  expect(report.problems).toEqual([]);
  expect(new Set(report.findings.map(({ foreground, background }) => `${foreground} ${background}`))).toEqual(
    new Set(["#60a5fa #ffffff", "#111827 #000000", "#cccccc #ffffff", "#e5e7eb #ffffff"]),
  );
  expect(report.findings.find(({ culprit }) => culprit === "text-brand-400").suggestion).toBe(
    "text-brand-700",
  );
});

test("a Tailwind 3 config that does not load is named", async () => {
  const files = {
    "tailwind.config.js": "module.exports = {",
    "a.css": "@tailwind utilities;",
    "a.html": "<p>A</p>",
  };
  const { problems } = await check(files, { config: null, packages: ["tailwindcss3"] });
  expect(problems).toMatchObject([{ message: expect.stringContaining("tailwind.config.js does not load") }]);
});

test("Sass is compiled through aliases, and a finding is where the declaration is written", async () => {
  const root = createProject(
    {
      ...page("src/a.scss", '<p class="note-faint">A</p>'),
      "src/a.scss": '@use "@/styles/note";',
      "src/styles/_note.scss": "$ink: #ccc;\n.note {\n  &-faint { color: $ink }\n}",
    },
    ["sass"],
  );
  const checker = new Checker({ root });
  expect((await checker.check()).findings).toMatchObject([
    { file: "src/styles/_note.scss", line: 3, column: 13, culprit: "color: $ink", foreground: "#cccccc" },
  ]);
  write(root, { "src/styles/_note.scss": ".note-faint { color: #000 }" });
  const changed = [join(root, "src/styles/_note.scss")];
  expect(verdict(await checker.check(undefined, { changed }))).toBe("passes");
});

test("Sass is read in style blocks, in modules, and as Tailwind 3's entry", async () => {
  const files = {
    "a.vue": `<template><p class="a bg-white">A</p></template>\n<style lang="scss" scoped>\n$a: #ccc;\n.a { color: $a }</style>`,
    "b.tsx": 'import "./c.scss"; import css from "./b.module.scss"; <p className={css.b}>A</p>;',
    "b.module.scss": ".b { color: #ddd; background: #fff }",
    "c.scss": "// The entry.\n@tailwind base; @tailwind utilities;",
  };
  expect(pairsOf(await run(files, "sass", "tailwindcss3"))).toEqual([
    "color: $a on bg-white light",
    "color: #ddd on background: #fff light",
  ]);
});

test("Sass that does not compile is named, and with no Sass installed its text is skipped", async () => {
  const files = { ...page("a.scss", '<p class="a">A</p>'), "a.scss": ".a { color: $nope }" };
  expect(verdict(await run(files, "sass"))).toBe("problem: Undefined variable.");
  expect(verdict(await run(files))).toBe("skipped");
});
