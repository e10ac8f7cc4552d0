import { wrapRaw } from "../color/notation";
import type { ModeName } from "../config/types";
import type { Theme } from "../theme/types";
import { GENERATED, keyOf } from "./listing";

/** Each token as a whole color. A theme with no dark mode is light in both. */
function colorsOf(theme: Theme, mode: ModeName): Record<string, string> {
  const { output } = theme;
  return Object.fromEntries(
    Object.entries(theme[output.darkMode ? mode : "light"]).map(([token, value]) => [
      keyOf(token, output),
      wrapRaw(value, output.format),
    ]),
  );
}

const constant = (name: string, value: object): string =>
  `export const ${name} = ${JSON.stringify(value, null, 2)} as const;\n`;

/** The theme as a TypeScript module with no imports: the constants `light`, `dark` and `themes`, and the type `Token`. */
export function toTs(theme: Theme): string {
  const themes = Object.entries(theme.themes).map(([name, named]) => [
    name,
    { light: colorsOf(named, "light"), dark: colorsOf(named, "dark") },
  ]);
  return [
    `// ${GENERATED}\n`,
    constant("light", colorsOf(theme, "light")),
    constant("dark", colorsOf(theme, "dark")),
    constant("themes", Object.fromEntries(themes)),
    "export type Token = keyof typeof light;\n",
  ].join("\n");
}
