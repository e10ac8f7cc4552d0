// MUI, whose theme is code. `init` reads its colors where they are written out, and edits none of it.
import { dirname, join, relative, sep } from "node:path";
import { luminance, MIDDLE, type Rgb } from "@hueproof/core/color";
import { shownPath } from "@hueproof/project";
import type { AppFiles } from "../app-files";
import { type App, hasOldVite, hasTypeScript, isAtLeast, versionOf } from "../detect";
import type { Look, Reading } from "../look";
import type { Step } from "../step";
import { colorIn } from "../values";
import { type Kit, lookWith } from "./kit";

const STOCK = { light: "#1976d2", dark: "#90caf9" };

/** MUI's names, by the theme's. */
const ROLES = {
  primary: "primary",
  secondary: "secondary",
  danger: "error",
  warning: "warning",
  info: "info",
  success: "success",
};

const IMPORTS_MAKER =
  /\bimport\s*(?:\{[^}]*?\b)?(createTheme|extendTheme)\b(?:\s+as\s+(\w+))?(?:[^}]*\})?\s*from\s*["']@mui\//;

/** The files that give MUI's `createTheme` options. A call with none only reads its defaults. */
const makersIn = ({ texts }: AppFiles): string[] =>
  texts.flatMap(([file, text]) => {
    const [, name, alias = name] = IMPORTS_MAKER.exec(text) ?? [];
    return alias && new RegExp(`\\b${alias}\\(\\s*[^\\s)]`).test(text) ? file : [];
  });

/** A palette that is more than its mode. */
const OWN_PALETTE = /\bpalette\s*(?::\s*(?!\{\s*mode\b[^{}]*\})|[,}])/;

const HAS_DARK_MODE =
  /\b(mode|Mode)\b.*["']dark["']|["']dark["'].*\b(mode|Mode)\b|\bcolorSchemes\b[\s\S]*\bdark\s*:/;

/** A key's value inside a palette's group, if it is a string or a constant that names one. */
const valueIn = (group: string, key: string): RegExp =>
  new RegExp(`\\b${group}\\s*[:=]\\s*\\{[^{}]*?\\b${key}\\s*:\\s*(?:["'\`](.+?)["'\`]|(\\w+)\\s*[,}])?`, "g");

function colorsIn(text: string, group: string, key: string): (Rgb | undefined)[] {
  const constant = (name: string): string | undefined =>
    new RegExp(`\\bconst ${name}\\s*=\\s*["'\`](.+?)["'\`]`).exec(text)?.[1];
  return [...text.matchAll(valueIn(group, key))].map(([, value, name]) =>
    colorIn(name ? constant(name) : value),
  );
}

function read({ sources }: Reading): Look {
  const hasDark = sources.texts.some(([, text]) => /@mui\//.test(text) && HAS_DARK_MODE.test(text));
  // With two schemes MUI would follow the system, and darken an app that has no dark styles.
  const settings = makersIn(sources).length ? {} : { darkMode: false };
  const found = sources.texts.find(([, text]) => colorsIn(text, "primary", "main").length);
  if (!found) {
    // With a palette that is not written out, the brand is not known.
    const isStock = !sources.having(OWN_PALETTE).length;
    const look = lookWith({ primary: isStock ? colorIn(STOCK.light) : undefined }, "MUI's own primary", {
      settings,
    });
    if (isStock && hasDark) look.colors.dark.set("primary", colorIn(STOCK.dark) as Rgb);
    return look;
  }
  const [file, text] = found;
  const look = lookWith({}, "", { settings, paletteFile: file });
  const pages = colorsIn(text, "background", "default");
  // A file with two palettes has the light one first, unless its pages say otherwise.
  const isDark = (page: Rgb | undefined): boolean => page !== undefined && luminance(page) < MIDDLE;
  for (const page of pages)
    if (page !== undefined) look.colors[isDark(page) ? "dark" : "light"].set("surface", page);
  for (const [role, name] of Object.entries(ROLES)) {
    const mains = colorsIn(text, name, "main");
    const [light, dark = light] = isDark(pages[0]) ? mains.toReversed() : mains;
    if (light === undefined) continue;
    look.colors.light.set(role, light);
    if (hasDark) look.colors.dark.set(role, dark as Rgb);
  }
  return {
    ...look,
    origin: look.colors.light.has("primary") ? `primary.main in ${shownPath(file)}` : undefined,
  };
}

/** Before 7.3 MUI cannot take a variable for a color. */
function takesVariables(app: App): boolean {
  const version = versionOf(app, "@mui/material");
  return isAtLeast(version, 7) && !/^\D*7\.[0-2]\b/.test(version ?? "");
}

/** The lines that give a file the solved theme, as `colors`. Plain values are read once, so in dev an edit must reload the page. */
function linesFor(app: App, file: string | undefined, isPlain: boolean): string[] {
  const { root, tool } = app;
  // Only a bundler's plugin has `virtual:hueproof`.
  if (!tool || tool === "next" || tool === "postcss" || hasOldVite(app)) {
    const config = relative(file ? dirname(file) : root, join(root, "hueproof.config")).replaceAll(sep, "/");
    return [
      'import { createTheme as solve } from "hueproof";',
      'import { muiTheme } from "hueproof/mui";',
      `import config from "${config.replace(/^(?!\.)/, "./")}${hasTypeScript(root) ? "" : ".mjs"}";`,
      "",
      "const colors = solve(config);",
    ];
  }
  return [
    ...(hasTypeScript(root) ? ['/// <reference types="hueproof/client" />'] : []),
    `import colors${isPlain ? ", { onUpdate }" : ""} from "virtual:hueproof";`,
    'import { muiTheme } from "hueproof/mui";',
    ...(isPlain ? ["", "onUpdate(() => globalThis.location?.reload());"] : []),
  ];
}

function steps(_look: Look, { app, sources }: Reading): Step[] {
  if (sources.having("hueproof/mui").length) return [];
  const makers = makersIn(sources);
  if (!makers.length) {
    const call = `export const theme = createTheme(muiTheme(colors${takesVariables(app) ? "" : ", {}"}));`;
    const lines = [...linesFor(app, undefined, !takesVariables(app)), "", call];
    // TypeScript's reference must be the first line.
    lines.splice(
      Number(lines[0].startsWith("///")),
      0,
      'import { createTheme } from "@mui/material/styles";',
    );
    return [{ title: "Give MUI's ThemeProvider this theme:", code: lines.join("\n") }];
  }
  return makers.map((file) => ({
    title: `In ${shownPath(file)}, add these lines, and wrap the options that you give MUI:`,
    code: [...linesFor(app, file, true), "", "createTheme(muiTheme(colors, yourOptions));"].join("\n"),
  }));
}

export const mui: Kit = {
  preset: "mui",
  title: "MUI",
  isUsed: ({ app }) => isAtLeast(app.packages["@mui/material"], 5),
  read,
  steps,
  paintsPage: true,
};
