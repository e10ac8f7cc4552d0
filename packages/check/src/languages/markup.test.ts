import { describe, expect, test } from "vitest";
import { check, createProject, verdict } from "../../test/project";
import { parseAstro } from "./astro";
import { parseSvelte } from "./svelte";
import { parseVue } from "./vue";

const COMPILERS = ["vue", "svelte", "@astrojs/compiler"];

// Exactly the lines that hold `text-white` fail.
const FILES = {
  "a.vue": `<template>
  <main class="bg-white" title="{{">
    <Card :default-value /><p class="text-white">{{ a < b ? "é" : "</p>" }}</p>
    <table><Row /><tr><td :class="['p-1', { 'text-white': on }]" @click="a++; b++">A</td></tr></table>
    <div :class="on ? 'bg-black' : ''">
      <p v-if="on" class="text-gray-100">A</p>
      <!-- A comment does not end the chain. -->
      <template v-else-if="other"><p class="text-black">A</p></template>
      <p v-else class="text-white" v-text="name" />
    </div>
    <p v-for="(item, i) of items" v-bind:class="quiet">A</p>
    <Card><template #title="{ a }"><p class="text-gray-100">A</p></template></Card>
    <button :disabled="on" :class="{ 'text-gray-100': on }">A</button>
    <!-- hueproof-ignore -->
    <p class="text-gray-100">A</p>
  </main>
</template>
<script setup lang="ts">
const quiet = computed((): string => (on.value ? "text-white" : "text-black"));
</script>
<style scoped>
.a { @apply bg-white text-white; }
</style>
<style lang="scss">
// it's not CSS {
</style>
<i18n>{ "a": "<b>" }</i18n>`,
  "a.svelte": `<script lang="ts">
  let { on }: { on: boolean } = $props();
  const quiet = $derived(on ? "text-white" : "text-black");
</script>
<main class="bg-white">
  <Card {...rest} {on} onclick={() => { a > b; }} /><p class="text-white">{a < b ? "é}" : "</p>"}</p>
  <p class="p-1 {on ? "text-white" : 'text-black'}">A</p>
  <p class:text-white={on}>A</p>
  <p class={["p-1", on && "text-white"]}>A</p>
  <p class={quiet}>A</p>
  <div class:bg-black={on}>
    {#if on}<p class="text-gray-100">A</p>
    {:else if other}<p class="text-black">A</p>
    {:else}<p class="text-white">{@render children()}</p>{/if}
  </div>
  {#each items as { a }, i (a)}{@const b = { a }}<p class="text-white">A</p>{/each}
  {#snippet row(a)}<p class="text-gray-100">A</p>{/snippet}
  <p class="text-gray-100" style:background-color="black">A</p>
  <!-- hueproof-ignore -->
  <p class="text-gray-100">A</p>
</main>
<style>
  .a { @apply bg-white text-white; }
</style>`,
  "a.astro": `---
// é
const quiet: string = "text-white";
---
<main class="bg-white">
  <Card {...rest} {on} client:load /><br><p class="text-white">{a < b ? "é}" : "b"}</p>
  <p class:list={["p-1", { "text-white": on }]}>A</p>
  <p class={quiet}>A</p>
  <p class=\`p-1 text-white\`>A</p>
  <div class={on ? "bg-black" : ""}>
    {on ? <p class="text-gray-100">It's on</p> : (
      <p class="text-white">A</p>
    )}
  </div>
  {items.map((item) => <p class="text-white">{item}</p>)}
  <Card><p class="text-gray-100">A</p></Card>
  <!-- hueproof-ignore -->
  <p class="text-gray-100">A</p>
  {/* hueproof-ignore */}
  <p class="text-gray-100">A</p>
</main>
<script>if (a < b) { c(); }</script>
<style>
  .a { @apply bg-white text-white; }
</style>`,
};

const positionsOf = (source) =>
  source
    .split("\n")
    .flatMap((line, i) => (line.includes("text-white") ? `${i + 1}:${line.indexOf("text-white") + 1}` : []));

describe.each([
  ["with its compiler", ["tailwindcss", ...COMPILERS]],
  ["without its compiler", ["tailwindcss"]],
])("%s", (_, packages) => {
  test.each(Object.entries(FILES))("%s is read", async (name, source) => {
    const { findings, problems } = await check({ [name]: source }, { packages });
    expect(problems).toEqual([]);
    const light = findings.filter(({ mode }) => mode === "light");
    expect(light.map(({ line, column }) => `${line}:${column}`)).toEqual(positionsOf(source));
  });

  const STRING = `'Buy <b class="p-1 text-gray-300">now</b>'`;

  test.each([
    [
      "a.vue",
      `<script setup>const a = ${STRING}</script><template><p class="bg-white" v-html="a" /></template>`,
    ],
    ["a.svelte", `<p class="bg-white">{@html ${STRING}}</p>`],
    ["a.astro", `<p class="bg-white"><Fragment set:html={${STRING}} /></p>`],
    ["a.astro", `<p class="bg-white" set:html=${STRING} />`],
    [
      "a.jsx",
      `export const A = () => <p className="bg-white" dangerouslySetInnerHTML={{ __html: ${STRING} }} />;`,
    ],
  ])("markup in a string is read in %s", async (name, source) => {
    const report = await check({ [name]: source }, { packages, config: null });
    expect(verdict(report)).toBe("text-gray-300 on bg-white");
    expect(report.findings[0].column).toBe(source.indexOf("text-gray-300") + 1);
  });

  test.each([
    ["is unknown", "html"],
    ["has its own colors", `'<b class="text-black">A</b>'`],
    ["has an escape", '"<b class=\\"text-black\\">A</b>"'],
    ["has a style block", '"<style>b { color: black }</style><b>A</b>"'],
  ])("a string of markup that %s is not taken for plain text", async (_, code) => {
    const source = `<div class="bg-white text-gray-300"><p>{@html ${code}}</p></div>`;
    const report = await check({ "a.svelte": source }, { packages, config: null });
    expect(report).toMatchObject({ findings: [], problems: [] });
  });

  test.each(Object.keys(FILES))("an empty %s is no problem", async (name) => {
    expect(verdict(await check({ [name]: "" }, { packages }))).toBe("exempt");
  });

  test.each([
    ["a.vue", '<template>\n<div class="bg-white text-white">A</template>'],
    ["a.vue", '\n<template lang="pug">p.bg-white A</template>'],
    ["a.svelte", '\n{#if a}<p class="bg-white text-white">A</p>'],
    ["a.svelte", '\n<p class={a ? "bg-white"}>A</p>'],
    ["a.astro", '---\nconst = 1;\n---\n<p class="bg-white text-white">A</p>'],
  ])("a broken %s is reported and skipped", async (file, source) => {
    expect(await check({ [file]: source }, { packages })).toMatchObject({
      problems: [{ file, line: 2 }],
      findings: [],
      skipped: 1,
    });
  });
});

test("the project's compilers are used where it has them, and only there", async () => {
  const [full, bare] = [createProject({}, COMPILERS), createProject({})];
  for (const parse of [parseVue, parseSvelte, parseAstro]) {
    expect(await parse("<template></template>", full)).toBeDefined();
    expect(await parse("<template></template>", bare)).toBeUndefined();
  }
});

test("Astro 7's compiler is used, and places are right after text that is not ASCII", async () => {
  const packages = ["tailwindcss", "@astrojs/compiler-rs"];
  expect(await parseAstro("<p>A</p>", createProject({}, packages))).toBeDefined();
  const source = FILES["a.astro"].replace("// é", "// 日本語 🙂");
  const { findings, problems } = await check({ "a.astro": source }, { packages, config: null });
  expect(problems).toEqual([]);
  expect(findings.map(({ line, column }) => `${line}:${column}`)).toEqual(positionsOf(source));
  expect(await check({ "a.astro": "<p>é</p>\n<p>{a b}</p>" }, { packages })).toMatchObject({
    problems: [{ line: 2 }],
  });
});

test.each([[["@astrojs/compiler"]], [["@astrojs/compiler-rs"]], [[]]])(
  "with %j, Astro's markup in an expression need not be JSX",
  async (compiler) => {
    const source =
      '<ul class="bg-white">{items.map(() => <li><br><Row {item} /></li><!-- a --><li class="text-white">A</li>)}</ul>';
    const report = await check({ "a.astro": source }, { packages: ["tailwindcss", ...compiler] });
    expect(verdict(report)).toBe("text-white on bg-white");
    expect(report.findings[0].column).toBe(source.indexOf("text-white") + 1);
  },
);

test("a partial of table rows keeps its cells", async () => {
  expect(verdict(await check({ "a.html": '<tr class="bg-white"><td CLASS=text-white>A</td></tr>' }))).toBe(
    "text-white on bg-white",
  );
});
