// What `init` prints.

import type { Theme } from "@hueproof/core";
import { type Rgb, toHex } from "@hueproof/core/color";
import { shownPath } from "@hueproof/project";
import { structuredPatch } from "diff";
import { colorDepth, paint, say, styles } from "../terminal";
import type { Edit } from "./drafts";
import { compare } from "./fit";
import { type Look, MODES } from "./look";
import type { Step } from "./step";
import type { Survey } from "./survey";

const NAMES: Record<string, string> = {
  next: "Next.js",
  nuxt: "Nuxt",
  astro: "Astro",
  sveltekit: "SvelteKit",
  "react-router": "React Router",
  vite: "Vite",
  postcss: "PostCSS",
  shadcn: "shadcn/ui",
  daisyui: "daisyUI",
};

/** The ΔE from which a change shows. */
const VISIBLE = 2;

export const swatch = (color: Rgb): string => paint(toHex(color), color, colorDepth(process.stderr));

export function sayFound({ apps, look }: Survey, takesBrand: boolean): void {
  const parts = [...apps.map(({ tool }) => tool), apps[0].hasTailwind && "Tailwind", look.kit].flatMap(
    (name) => (name ? [NAMES[name] ?? name] : []),
  );
  if (parts.length) say(`Found ${new Intl.ListFormat("en").format(new Set(parts))}.`);
  const brand = look.colors.light.get("primary");
  if (takesBrand && brand !== undefined) say(`The brand is ${swatch(brand)}, from ${look.origin}.`);
}

export function diffOf({ file, before, text }: Edit, stream: NodeJS.WriteStream): string {
  const { bold, cyan, green, red } = styles(stream);
  const name = shownPath(file);
  const { hunks } = structuredPatch(name, name, before?.text ?? "", text, "", "", { context: 2 });
  const lines = hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    cyan(
      `@@ -${oldLines ? oldStart : oldStart - 1},${oldLines} +${newLines ? newStart : newStart - 1},${newLines} @@`,
    ),
    ...lines.map((line) => {
      // A control character in a file could garble a terminal.
      const plain = line.replace(/(?!\t)\p{Cc}/gu, "");
      return line[0] === "+" ? green(plain) : line[0] === "-" ? red(plain) : plain;
    }),
  ]);
  return [bold(`--- ${before ? `a/${name}` : "/dev/null"}`), bold(`+++ b/${name}`), ...lines].join("\n");
}

export function saySteps(steps: Step[]): void {
  const { bold, cyan } = styles();
  for (const [i, { title, code }] of steps.entries())
    say(`\n${bold(`${i + 1}. ${title}`)}\n\n${cyan(code.replace(/^(?=.)/gm, "   "))}`);
}

/** Each of the app's colors that the theme replaces, before and after. */
export function sayColors({ colors }: Look, theme: Theme): void {
  const { bold, dim } = styles();
  const tokens = [...colors.light.keys()].filter((token) => token in theme.light);
  if (!tokens.length) return;
  const modes = MODES.filter((mode) => colors[mode].size);
  const width = Math.max(...tokens.map(({ length }) => length));
  const CELL = 29;
  say(`\n${bold(`  ${"".padEnd(width)}  ${modes.map((mode) => mode.padEnd(CELL)).join("")}`.trimEnd())}`);
  for (const token of tokens) {
    const cells = modes.map((mode) => {
      const color = colors[mode].get(token);
      if (color === undefined) return "".padEnd(CELL);
      const { before, after, distance } = compare(theme, token, mode, color);
      const move = (before === after ? "same" : `${distance.toFixed(1)} ΔE`).padEnd(CELL - 18);
      return `${swatch(before)} → ${swatch(after)} ${distance < VISIBLE ? dim(move) : move}`;
    });
    say(`  ${token.padEnd(width)}  ${cells.join("")}`.trimEnd());
  }
}

/** Runs the check on each app. */
export async function countFindings(
  { apps }: Survey,
  theme?: Theme,
): Promise<{ findings: number; checked: number }> {
  const { Checker } = await import("@hueproof/check");
  const total = { findings: 0, checked: 0 };
  for (const { root } of apps) {
    const { findings, checked } = await new Checker({ root }).check(theme);
    total.findings += findings.length;
    total.checked += checked;
  }
  return total;
}
