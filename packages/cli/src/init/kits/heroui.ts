// HeroUI 3, whose brand is `--accent`.
import { darkModeOf } from "../dark-mode";
import { type Look, type Reading, readColors } from "../look";
import { atRules, requestOf } from "../sheets";
import { colorIn } from "../values";
import { type Kit, lookWith } from "./kit";

const STYLESHEET = /^@heroui\/(styles|react\/styles)/;

/** For an app in which HeroUI is not yet installed. */
const STOCK = "oklch(0.6204 0.195 253.83)";

const VARIABLES = {
  surface: "--background",
  primary: "--accent",
  success: "--success",
  warning: "--warning",
  danger: "--danger",
};

function read(reading: Reading): Look {
  const { variables, values } = reading;
  const own = variables.filter(({ sheet, scope }) => !sheet.isInstalled && scope !== "other");
  const set = Object.entries(VARIABLES).filter(([, name]) => own.some(({ node }) => node.prop === name));
  const colors = readColors(values, Object.fromEntries(set.map(([token, name]) => [token, [name]])), true);
  const isOwn = set.some(([token]) => token === "primary");
  if (!isOwn) colors.light.set("primary", values.color("--accent", "light") ?? (colorIn(STOCK) as number));
  return lookWith(Object.fromEntries(colors.light), isOwn ? "--accent" : "HeroUI's own accent", {
    colors,
    darkMode: darkModeOf(reading) ?? "class",
  });
}

export const heroui: Kit = {
  preset: "heroui",
  title: "HeroUI",
  isUsed: ({ sheets }) =>
    sheets.some((sheet) => atRules(sheet, "import").some((rule) => STYLESHEET.test(requestOf(rule)))),
  read,
  hasNoHarmony: true,
  stylesheet: STYLESHEET,
};
