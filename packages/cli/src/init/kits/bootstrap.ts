// Bootstrap 5, whose colors an app sets in Sass or over its variables.
import { luminance, ratioOf } from "@hueproof/core/color";
import { shownPath } from "@hueproof/project";
import { isAtLeast } from "../detect";
import { type Draft, ifPossible } from "../fitting";
import { type Look, MODES, type Reading } from "../look";
import { fixedLines, followingBrand, SassColors } from "./bootstrap-sass";
import { type Kit, lookWith } from "./kit";

const STOCK = "#0d6efd";

const ROLES = ["primary", "secondary", "success", "info", "warning", "danger"];

/** Bootstrap's names for the colors of the page, by token. */
const PAGE = { surface: "body-bg", foreground: "body-color", border: "border-color" };

const FROM_A_CDN = /\/bootstrap[@/]5[^"']*\/bootstrap(\.min)?\.css/;

function read({ sources, variables, values }: Reading): Look {
  const sass = new SassColors(sources.styles.filter(([file]) => !/\bbootstrap[\w.-]*\.css$/.test(file)));
  const isOwn = (name: string): boolean =>
    variables.some(({ node, sheet, scope }) => node.prop === name && !sheet.isInstalled && scope === "light");
  const colorOf = (name: string): number | undefined =>
    isOwn(`--bs-${name}`) ? values.color(`--bs-${name}`, "light") : sass.setting(name, "light");
  const colors = Object.fromEntries(ROLES.map((role) => [role, colorOf(role)]));
  const file = sass.fileOf("$primary");
  const origin =
    isOwn("--bs-primary") || (!file && colors.primary !== undefined)
      ? "--bs-primary"
      : file && `$primary in ${shownPath(file)}`;
  // A value that Sass computes is not known here, and is not the stock one.
  if (!origin) colors.primary = sass.colorOf(sass.fileOf("$blue") ? "$blue" : STOCK);
  const look = lookWith(colors, origin ?? "Bootstrap's own primary");
  for (const [token, name] of Object.entries(PAGE)) {
    for (const mode of MODES) {
      const color = mode === "light" ? colorOf(name) : sass.setting(name, mode);
      if (color !== undefined) look.colors[mode].set(token, color);
    }
  }
  return look;
}

/** The app's own rules write white on the fill, so under a new brand the fill must make way for it. */
function complete(config: Draft, { colors }: Look, { sources }: Reading): Draft {
  const brand = colors.light.get("primary");
  const writesWhite = sources.styles.some(
    ([file, text]) =>
      /(?<![\w-])color:\s*(#fff(fff)?|\$?white)\b/i.test(text) && followingBrand(file, text) !== text,
  );
  return writesWhite && brand !== undefined && ratioOf(luminance(brand), 1) >= 3
    ? ifPossible(config, ["tokens", "primary-foreground"], "#ffffff")
    : config;
}

export const bootstrap: Kit = {
  preset: "bootstrap",
  title: "Bootstrap",
  isUsed: ({ app, sources }) => isAtLeast(app.packages.bootstrap, 5) || sources.having(FROM_A_CDN).length > 0,
  read,
  complete,
  restyle: followingBrand,
  fixedLines,
  hasNoHarmony: true,
  paintsPage: true,
};
