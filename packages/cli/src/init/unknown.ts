// Whether an app in which no brand was found has colors all the same. Then the default color would be a guess.
import { type Rgb, toHex } from "@hueproof/core/color";
import { TAILWIND_GRAYS, TAILWIND_PALETTES } from "@hueproof/core/config";
import { shownPath } from "@hueproof/project";
import { isColorful } from "./brand";
import { OTHER_KITS } from "./kits";
import { linesWithColor } from "./literals";
import type { Survey } from "./survey";

/** Why the app's brand must be given, if it must. */
export function describeOwnColors({
  app,
  kit,
  look,
  values,
  variables,
  unread,
  sources,
}: Survey): string | undefined {
  if (unread.length) return `This app may take its colors from ${unread[0].name}, but ${unread[0].cause}.`;
  const rivals = (look.rivals ?? []).map((name) => `${name} (${toHex(values.color(name, "light") as Rgb)})`);
  if (rivals.length)
    return `The brand could be ${new Intl.ListFormat("en", { type: "disjunction" }).format(rivals)}.`;
  if (variables.some(({ node, scope }) => scope === "other" && /^--(color-)?primary$/.test(node.prop)))
    return "This app has a brand for each of its themes, and none for the page. Those themes stay yours.";
  const other = Object.keys(app.packages).find((name) => OTHER_KITS.test(name));
  if (other)
    return kit
      ? `The brand that this app gives ${kit.title} could not be read.`
      : `hueproof has no preset for this version of ${other}, whose components keep their colors.`;

  const palettes = Object.keys(TAILWIND_PALETTES).filter((name) => !TAILWIND_GRAYS.includes(name));
  const classes = new RegExp(`\\b(bg|text|border|from|ring)-(${palettes.join("|")})-\\d`);
  const [file] =
    [...sources.styles, ...sources.texts].find(
      ([, text]) => classes.test(text) || linesWithColor(text, isColorful).length,
    ) ?? [];
  if (!file) return undefined;
  const isOldTailwind = "tailwindcss" in app.packages && !app.hasTailwind;
  return `This app has colors, as in ${shownPath(file)}, and none is plainly its brand.${isOldTailwind ? " Tailwind 3 compiles its palettes in, so they would not follow a theme." : ""}`;
}
