// The weight of the CSS beside stock Tailwind's: `tsx stylesheet.ts [the source folder of a shadcn/ui app]`.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { type Config, createTheme, toTailwind } from "hueproof";
import { classesIn, costsOf, type Size, STOCK, sizeOf } from "./sheet-size";

const sheet = (config: Partial<Config>): string => toTailwind(createTheme({ color: "#635bff", ...config }));
const show = ({ bytes, gzipped }: Size): string =>
  `${(bytes / 1000).toFixed(1)} kB; ${(gzipped / 1000).toFixed(1)} gzipped`;

const stock = await costsOf(STOCK);
const rows: Record<string, object> = { "stock Tailwind": { "100 dark: classes": show(stock.dark) } };
for (const lean of [false, true]) {
  for (const darkMode of ["class", "auto"] as const) {
    const { theme, dark } = await costsOf(sheet({ lean, darkMode }));
    rows[`${lean ? "lean" : "default"}, ${darkMode}`] = {
      "the theme": show(theme),
      "100 dark: classes": show(dark),
      "× stock": Number((dark.bytes / stock.dark.bytes).toFixed(1)),
    };
  }
}
console.table(rows);

const [folder] = process.argv.slice(2);
if (folder) {
  const files = (readdirSync(folder, { recursive: true }) as string[]).filter((name) =>
    /\.[jt]sx?$/.test(name),
  );
  const classes = classesIn(files.map((name) => join(folder, name)));
  // Without hueproof, the app declares shadcn/ui's variables in both modes and maps each to a color.
  const { light, dark } = createTheme({ color: "#635bff", presets: ["shadcn"], format: "oklch" });
  const names = Object.keys(light).filter((name) =>
    /^((background|foreground|card|popover|primary|secondary|muted|accent|destructive|border|input|ring)(-foreground)?$|chart|sidebar)/.test(
      name,
    ),
  );
  const declare = (write: (name: string) => string): string => `{ ${names.map(write).join("; ")} }`;
  const own = `${STOCK} :root ${declare((name) => `--${name}: ${light[name as "ring"]}`)} .dark ${declare((name) => `--${name}: ${dark[name as "ring"]}`)}
    @theme inline ${declare((name) => `--color-${name}: var(--${name})`)}`;
  console.table({
    "its own variables": show(await sizeOf(own, classes)),
    "the shadcn preset": show(await sizeOf(sheet({ presets: ["shadcn"] }), classes)),
    "the same, lean": show(await sizeOf(sheet({ presets: ["shadcn"], lean: true }), classes)),
  });
}
