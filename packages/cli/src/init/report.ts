// What `init` prints.

import type { Theme } from "@hueproof/core";
import { type Rgb, toHex } from "@hueproof/core/color";
import { TAILWIND_PALETTES } from "@hueproof/core/config";
import { shownPath } from "@hueproof/project";
import { structuredPatch } from "diff";
import { colorDepth, paint, say, styles } from "../terminal";
import type { Edit } from "./drafts";
import { compare } from "./fitting";
import { type Look, MODES } from "./look";
import type { Reach } from "./reach";
import type { Step } from "./step";
import type { Survey } from "./survey";
import type { Trial } from "./trial";

const NAMES: Record<string, string> = {
  next: "Next.js",
  nuxt: "Nuxt",
  astro: "Astro",
  sveltekit: "SvelteKit",
  "react-router": "React Router",
  vite: "Vite",
  postcss: "PostCSS",
};

/** The ΔE from which a change shows. */
const VISIBLE = 2;

export const swatch = (color: Rgb): string => paint(toHex(color), color, colorDepth(process.stderr));

export function sayFound({ apps, look, kit }: Survey, takesBrand: boolean): void {
  const parts = [...apps.map(({ tool }) => tool), apps[0].hasTailwind && "Tailwind", kit?.title].flatMap(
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
export function sayColors({ colors, variable }: Look, theme: Theme): void {
  const { bold, dim } = styles();
  const tokens = [...colors.light.keys()].filter((token) => token in theme.light);
  if (!tokens.length || variable) return;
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

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** The most lines in a list of what does not follow. */
const LONGEST = 12;

function sayList(title: string, lines: string[], most: number): void {
  if (!lines.length) return;
  say(`\n${title}`);
  for (const line of lines.slice(0, most)) say(`  ${line}`);
  if (lines.length > most) say(`  and ${lines.length - most} more`);
}

/** With `isWhole`, no list is cut short. */
export function sayReach(reach: Reach | string, isWhole: boolean): void {
  if (typeof reach === "string") {
    say(`\nWhat follows color could not be counted, as the config takes no other brand: ${reach}`);
    return;
  }
  const { following, left, literals } = reach;
  const total = [...left.values()].reduce((sum, count) => sum + count, following);
  if (total)
    say(
      `\n${following} of ${counted(total, "use")} of the brand's hue follow color (${Math.floor((100 * following) / total)}%).`,
    );
  const hint = (name: string): string =>
    name.slice("--color-".length) in TAILWIND_PALETTES ? ". To follow, list it in palettes" : "";
  const named = [...left]
    .sort((a, b) => b[1] - a[1])
    .map(([name, count]) => `${name}: ${counted(count, "use")}${hint(name)}`);
  const written = [...literals].map(([file, lines]) => `${file}:${lines.join(", ")}`);
  for (const [title, lines] of [
    ["These do not:", named],
    ["These lines spell out a color of that hue, which stays, as pictures do:", written],
  ] as const)
    sayList(title, lines, isWhole ? lines.length : LONGEST);
}

const describeHarm = ({ file, line, written, ratio, mode }: Trial["harmed"][number]): string =>
  `${file}:${line}  ${written.join(" on ")} would be ${ratio}:1 in ${mode} mode`;

/** Why the app keeps its variables. `harmed` is what the theme's own would have done. */
export function sayKept({ harmed }: Trial): void {
  sayList(
    "Your variables stay, and come to read a palette. With the theme's in their place, this text would fail:",
    harmed.map(describeHarm),
    LONGEST,
  );
  say("To take the theme's all the same, run init with --allow-failing.");
}

export function sayHarm({ harmed }: Trial): void {
  const lines = harmed.map(describeHarm);
  sayList(styles().yellow("This text passes today, and would fail:"), lines, lines.length);
  if (harmed.some(({ written }) => /^text-primary\b/.test(written[0])))
    say(
      "text-primary becomes a shade that reads on the page. On another background, text-primary-fill is the color that it was.",
    );
}

export function sayTrial({ compared, before, after }: Trial): void {
  if (!compared) say("\nContrast check: no text could be measured. To see why: npx hueproof check --skipped");
  else
    say(
      `\nContrast check: of ${compared} texts, counted once in each mode, ${after} fail (before: ${before}).${after ? " To see them: npx hueproof check" : ""}`,
    );
}
