import { astro } from "./astro";
import { autoImport } from "./auto-import";
import { clsx, cva, tailwindVariants } from "./class-lists";
import { colorScheme } from "./color-scheme";
import { conventions } from "./conventions";
import { cssInJs } from "./css-in-js";
import { daisyUi } from "./daisyui";
import { dragAndDrop } from "./drag-and-drop";
import { forms } from "./forms";
import { headless, headlessUi, radix } from "./headless";
import { icons } from "./icons";
import { inertia } from "./inertia";
import { motion } from "./motion";
import { next, nextDocument, nextHead } from "./next";
import { nuxt } from "./nuxt";
import type { Plugin } from "./plugin";
import { clerk, providers } from "./providers";
import { qwik } from "./qwik";
import { react, reactHelmet } from "./react";
import { reactRouter } from "./react-router";
import { solid, solidRouter } from "./solid";
import { solidStart } from "./solid-start";
import { svelte } from "./svelte";
import { svelteKit } from "./sveltekit";
import { tailwindMerge } from "./tailwind-merge";
import { tanStackRouter } from "./tanstack-router";
import { tanStackTable } from "./tanstack-table";
import { translations } from "./translations";
import { vue } from "./vue";
import { vueRouter } from "./vue-router";
import { vueUse } from "./vueuse";
import { wouter } from "./wouter";

/** Where two plugins have an answer, the earlier one's holds. */
export const PLUGINS: Plugin[] = [
  icons,
  ...[react, vue, svelte, solid, qwik],
  ...[next, nextDocument, nextHead, svelteKit, astro, nuxt, reactRouter, inertia, solidStart],
  ...[tanStackRouter, vueRouter, solidRouter, wouter],
  ...[headlessUi, radix, headless],
  ...[clsx, tailwindMerge, cva, tailwindVariants],
  ...[forms, providers, clerk, motion, reactHelmet, tanStackTable, translations, vueUse, colorScheme],
  ...[autoImport, cssInJs, daisyUi, dragAndDrop],
  conventions,
];
