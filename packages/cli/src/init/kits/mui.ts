// MUI, whose theme is code. `init` reads its colors where they are written out, and edits none of it.
import { shownPath } from "@hueproof/project";
import { isAtLeast } from "../detect";
import type { Look, Reading } from "../look";
import type { Step } from "../step";
import { colorIn } from "../values";
import { type Kit, lookWith } from "./kit";

const STOCK = "#1976d2";

/** MUI's names, by the theme's. */
const ROLES = {
  primary: "primary",
  secondary: "secondary",
  danger: "error",
  warning: "warning",
  info: "info",
  success: "success",
};

const MAKES_THEME = /\b(createTheme|extendTheme)\(/;

const mainOf = (role: string): RegExp =>
  new RegExp(`\\b${role}\\s*[:=]\\s*\\{[^{}]*?\\bmain\\s*:\\s*(?:["'\`](.+?)["'\`])?`);

function read({ sources }: Reading): Look {
  const found = sources.texts.find(([, text]) => mainOf("primary").test(text));
  if (!found) {
    // With a palette that is not written out, the brand is not known.
    const isStock = !sources.having(/\bpalette\s*:\s*(?!\{\s*mode\b[^{}]*\})/).length;
    return lookWith({ primary: isStock ? colorIn(STOCK) : undefined }, "MUI's own primary");
  }
  const [file, text] = found;
  const colors = Object.entries(ROLES).map(([role, name]) => [role, colorIn(mainOf(name).exec(text)?.[1])]);
  return lookWith(Object.fromEntries(colors), `primary.main in ${shownPath(file)}`);
}

function steps(_look: Look, { app, sources }: Reading): Step[] {
  if (sources.having("hueproof/mui").length) return [];
  const [file] = sources.having(MAKES_THEME);
  const colors =
    app.tool === "next"
      ? [
          'import { createTheme as solve } from "hueproof";',
          'import config from "./hueproof.config";',
          "",
          "const colors = solve(config);",
        ]
      : ['import colors from "virtual:hueproof";', ""];
  return [
    {
      title: file
        ? `In ${shownPath(file)}, make MUI's theme from these options. Take out your palette, and pass the rest as a second argument:`
        : "Give MUI's ThemeProvider this theme:",
      code: [
        'import { createTheme } from "@mui/material/styles";',
        'import { muiTheme } from "hueproof/mui";',
        ...colors,
        "export const theme = createTheme(muiTheme(colors));",
      ].join("\n"),
    },
  ];
}

export const mui: Kit = {
  preset: "mui",
  title: "MUI",
  // Before 7.3 it cannot take a variable for a color.
  isUsed: ({ app }) => isAtLeast(app.packages["@mui/material"], 7),
  read,
  steps,
  paintsPage: true,
};
