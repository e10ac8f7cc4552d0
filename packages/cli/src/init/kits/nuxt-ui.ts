// Nuxt UI 4, whose colors are palettes that `app.config.ts` or its Vite plugin names.
import { shownPath } from "@hueproof/project";
import type { Look, Reading } from "../look";
import { atRules, requestOf } from "../sheets";
import { type Kit, lookWith } from "./kit";

const STYLESHEET = /^@nuxt\/ui(-pro)?$/;

const STOCK = "green";

const ROLES = ["primary", "secondary", "success", "info", "warning", "error"];

function read({ sources, values }: Reading): Look {
  const [file, text = ""] =
    sources.texts.find(
      ([name, text]) => /[\\/](app|vite)\.config\.\w+$/.test(name) && /\bcolors\s*:/.test(text),
    ) ?? [];
  const [, listed = ""] = /\bcolors\s*:\s*\{([^}]*)/.exec(text) ?? [];
  const paletteOf = (role: string): string | undefined =>
    new RegExp(`\\b${role}\\s*:\\s*["']([\\w-]+)`).exec(listed)?.[1];
  // It paints step 500 on a light page, and 400 on a dark one.
  const stepOf = (palette: string | undefined, step: number): number | undefined =>
    values.color(`--color-${palette}-${step}`, "light");
  const brand = paletteOf("primary");
  const look = lookWith(
    {
      ...Object.fromEntries(ROLES.map((role) => [role, stepOf(paletteOf(role), 500)])),
      primary: stepOf(brand ?? STOCK, 500),
    },
    brand && file ? `the palette ${brand} in ${shownPath(file)}` : "Nuxt UI's own primary",
    { darkMode: "class" },
  );
  const night = stepOf(brand ?? STOCK, 400);
  if (night !== undefined) look.colors.dark.set("primary", night);
  return look;
}

export const nuxtUi: Kit = {
  preset: "nuxt-ui",
  title: "Nuxt UI",
  isUsed: ({ sheets }) =>
    sheets.some((sheet) => atRules(sheet, "import").some((rule) => STYLESHEET.test(requestOf(rule)))),
  read,
  stylesheet: STYLESHEET,
};
