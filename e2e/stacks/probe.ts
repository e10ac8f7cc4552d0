import { sep } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { type Config, createTheme } from "hueproof";
import { type App, REPOSITORY } from "../support/app";
import { expect } from "../support/test";

/** The color in every set-up page, and three more. */
export const [INDIGO, NAVY, TEAL, BROWN] = ["#4338ca", "#0c1445", "#03525e", "#7b4a21"];

export const configFile = (config: Config) => ({
  "hueproof.config.ts": `export default ${JSON.stringify(config)};`,
});

/** The one config that every tool must turn into the same colors. */
export const CONFIG: Config = {
  color: "#ffe629",
  harmony: "triadic",
  colors: { neutral: "#556", cta: "#e50914" },
  themes: { acme: { color: TEAL } },
};

/** Elements for `expectTheme`, as a string of HTML. Tailwind finds the classes in it. */
export const PROBE = `<p id="probe"></p><p id="classes" class="bg-primary text-primary border-cta dark:outline-accent outline-ring"></p>`;

export async function openFile(page: Page, app: App, head: string, body = PROBE) {
  app.write({ "probe.html": `<!doctype html>${head}<body>${body}</body>` });
  await page.goto(pathToFileURL(app.path("probe.html")).href);
}

/** Turbopack reads nothing outside its root, and an app's tools are links into the repository. */
export function nextConfig(app: App) {
  const folders = app.root.split(sep);
  const shared = folders.findIndex((folder, i) => folder !== REPOSITORY.split(sep)[i]);
  return `export default ${JSON.stringify({ turbopack: { root: folders.slice(0, shared).join(sep) || sep } })};`;
}

/** A hex color as Chromium computes it. */
export function toRgb(hex: string) {
  const [red, green, blue, alpha] = (hex.match(/\w\w/g) as string[]).map((byte) => Number.parseInt(byte, 16));
  const channels = `${red}, ${green}, ${blue}`;
  return alpha === undefined ? `rgb(${channels})` : `rgba(${channels}, ${Number((alpha / 255).toFixed(2))})`;
}

/** Checks every token that Chromium computes, in each mode of each theme, against `createTheme`. */
export async function expectTheme(page: Page, config: Config, { tailwind = false } = {}) {
  const root = createTheme(config);
  for (const [name, theme] of Object.entries({ "": root, ...root.themes })) {
    for (const mode of ["light", "dark"] as const) {
      await page.emulateMedia({ colorScheme: mode });
      // Under Tailwind, the neutral ramp stays Tailwind's unless the config sets that role.
      const isOurs = (token: string) => !tailwind || theme.output.ownsNeutral || !/^neutral-\d/.test(token);
      const tokens = Object.keys(theme[mode]).filter(isOurs);
      const computed = await page.evaluate(
        ([themeName, names]) => {
          document.body.dataset.theme = themeName;
          const probe = document.getElementById("probe") as HTMLElement;
          const { backgroundColor, color, borderTopColor, outlineColor } = getComputedStyle(
            document.getElementById("classes") as HTMLElement,
          );
          const variables = names.map((token) => {
            probe.style.backgroundColor = `var(--color-${token})`;
            return getComputedStyle(probe).backgroundColor;
          });
          return { variables, classes: [backgroundColor, color, borderTopColor, outlineColor] };
        },
        [name, tokens] as const,
      );
      const colorsOf = (names: string[]) => names.map((token) => toRgb(theme[mode][token]));
      expect(computed.variables).toEqual(colorsOf(tokens));
      if (!tailwind) continue;
      const painted = ["primary", "primary-text", "cta-border", mode === "dark" ? "accent-border" : "ring"];
      expect(computed.classes).toEqual(colorsOf(painted));
    }
  }
}
