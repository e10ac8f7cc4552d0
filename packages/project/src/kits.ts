import type { Theme } from "@hueproof/core";
import { isUnsaid } from "./once";

/** The kits that have `--color-*` names of their own: how a stylesheet imports each, and an alias that its preset sets. */
const KITS = [
  { name: "HeroUI", preset: "heroui", imported: /@import\s+["']@heroui\/(styles|react)\b/, alias: "accent" },
  { name: "Nuxt UI", preset: "nuxt-ui", imported: /@import\s+["']@nuxt\/ui["']/, alias: "ui-primary" },
];

/** The new warnings for a stylesheet that imports such a kit, beside a theme that lacks its preset. */
export const findUnservedKits = ({ output }: Theme, css: string): string[] =>
  KITS.filter(
    ({ imported, alias, name }) => imported.test(css) && !output.aliases?.[alias] && isUnsaid("kit", name),
  ).map(
    ({ name, preset }) =>
      `${name} has color names of its own, which clash with hueproof's, and the theme does not reach its components. Add presets: ["${preset}"] to hueproof's config.`,
  );
