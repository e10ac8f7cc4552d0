import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";

const LIBRARY =
  /\b(react\b|preact|vue|svelte|astro|nuxt|next\.?js|solid-?(js|start)|qwik|inertia|tanstack|radix|reka|daisyui|clsx|cva|tailwind-merge|twMerge|dangerouslySet|sx\b|base-content)/i;

test("a framework or a library is named only in the plugins and the languages", () => {
  const general = readdirSync(import.meta.dirname, { recursive: true }).filter(
    (file) => /(?<!\.test)\.ts$/.test(file) && !/^(plugins|languages)\b/.test(file),
  );
  expect(general.length).toBeGreaterThan(40);
  const naming = general.filter((file) =>
    LIBRARY.test(readFileSync(join(import.meta.dirname, file), "utf8")),
  );
  expect(naming).toEqual([]);
});
