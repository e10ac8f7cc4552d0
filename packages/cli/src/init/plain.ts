// The look of an app with no kit. It gives the theme its brand and its page, and keeps every other variable.
import { type Rgb, toLch } from "@hueproof/core/color";
import { readManifest, readText, shownPath } from "@hueproof/project";
import { filesAt } from "./app-files";
import { findBrand } from "./brand";
import { darkModeOf } from "./dark-mode";
import { hasDarkValues, type Look, MODES, type Reading, readColors, replacedBy } from "./look";
import { GRAY } from "./shades";
import { colorIn } from "./values";

/** A gray theme color is the page's, and no brand. */
export function brandInMarkup({ app, sources }: Reading): [Rgb, string] | undefined {
  const manifests = filesAt(
    app.root,
    [".", "app", "public", "static", "src/app"],
    /^manifest\.json$|\.webmanifest$/,
  );
  const inMarkup =
    /<meta\b(?=[^>]*theme-color)[^>]*\bcontent=["']([^"']+)|\btheme(?:Color|_color):\s*["']([^"']+)/;
  const found = [
    ...manifests.map((file) => [readManifest(file).theme_color, file]),
    ...sources.having(inMarkup).map((file) => [inMarkup.exec(readText(file))?.slice(1).join(""), file]),
  ];
  for (const [value, file] of found) {
    const color = colorIn(`${value}`.trim());
    if (color !== undefined && toLch(color).c > GRAY)
      return [color, `the theme color in ${shownPath(file as string)}`];
  }
}

const PRIMARY = /^--(color-)?primary$/;

/** With `keepsVariables`, even `--primary` stays the app's own. */
export function readPlain(reading: Reading, keepsVariables = false): Look {
  const { values, variables, uses } = reading;
  const { origin, rivals } = findBrand(values, uses);
  const hasDark = hasDarkValues(variables);
  const pages = ["background", "bg", "surface"].flatMap((name) => [`--color-${name}`, `--${name}`]);
  const colors = readColors(values, { surface: pages, primary: origin ? [origin] : [] }, hasDark);
  const brand = colors.light.get("primary");
  const darkMode = darkModeOf(reading);
  const look: Look = {
    colors,
    page: "surface",
    origin,
    rivals,
    settings: {},
    replaced: [],
    darkMode,
    themes: {},
  };
  const primaries = variables.filter(({ node }) => PRIMARY.test(node.prop));
  // The theme takes the role whole or not at all, and it cannot take a package's variable away.
  if (
    keepsVariables ||
    brand === undefined ||
    !PRIMARY.test(origin ?? "") ||
    primaries.some(({ sheet, node }) => sheet.isInstalled && !node.value.includes("var(--primary)"))
  ) {
    colors.dark.delete("primary");
    const [color, place] = (brand === undefined && brandInMarkup(reading)) || [];
    if (color !== undefined) colors.light.set("primary", color);
    const settings = primaries.some(({ node }) => node.prop === "--color-primary")
      ? { rename: { primary: "theme" } }
      : {};
    return {
      ...look,
      origin: place ?? (brand === undefined ? undefined : origin),
      variable: origin,
      settings,
    };
  }

  const isBare = values.color("--primary", "light") === brand;
  const wrapper = isBare ? values.wrapperOf("--primary") : undefined;
  const label = readColors(
    values,
    { "primary-foreground": ["--color-primary-foreground", "--primary-foreground"] },
    hasDark,
  );
  for (const mode of MODES) for (const entry of label[mode]) colors[mode].set(...entry);
  // A brand that has no dark value is painted as it is on dark pages, under labels that the theme does not set.
  if (darkMode && !hasDark) colors.dark.set("primary", brand);
  return {
    ...look,
    settings: { prefix: isBare ? "" : undefined, format: wrapper && `${wrapper}-raw` },
    replaced: replacedBy(["primary", ...label.light.keys()], wrapper, values, variables),
  };
}
