import { type Config, createTheme, toCss } from "hueproof";
import { ENGINES, skipWithout, visit } from "../runtime/engines";
import { BRANDS, colorOf, styleOf } from "../support/page";
import { expect, test, viteApp } from "../support/test";

const color = "#4338ca";
const MODES = ["light", "dark"] as const;

/** Every sequence of scopes, four deep. */
const sequences = (scopes: string[], depth = 4): string[][] =>
  depth ? sequences(scopes, depth - 1).flatMap((outer) => scopes.map((scope) => [...outer, scope])) : [[]];

const PROBE = '<p class="bg-primary/50 text-primary dark:underline"></p>';
const isMode = (scope: string): scope is "light" | "dark" => scope === "light" || scope === "dark";

/** Modes alternate between a class and an attribute. */
const nest = (scopes: string[]) =>
  scopes.reduceRight(
    (inner, scope, depth) =>
      `<div ${isMode(scope) && depth % 2 ? "class" : "data-theme"}="${scope}">${inner}</div>`,
    PROBE,
  );

const CONFIGS: Record<string, Config> = {
  "modes nest": { color },
  "a lean theme, a named one and both modes nest": {
    color,
    lean: true,
    themes: { sea: { color: "#03525e" } },
  },
  "three named themes and both modes nest": {
    color,
    themes: {
      sea: { color: "#03525e" },
      sun: { color: "#ffe629" },
      wine: { color: "#7a1f3d", contrast: "AA" },
    },
  },
};

const RUNS = ENGINES.flatMap((engine) => Object.entries(CONFIGS).map((entry) => [engine, ...entry] as const));

for (const [engine, name, config] of RUNS) {
  test(`${name} four deep in every order, minified, in ${engine}`, async ({ app, page }) => {
    skipWithout(engine);
    const theme = createTheme(config);
    const all = sequences([...MODES, ...Object.keys(theme.themes)]);
    const address = await app
      .write(viteApp(all.map(nest).join(""), { options: JSON.stringify({ ...config, check: false }) }))
      .preview();

    for (const system of MODES) {
      await visit(engine, page, address, system, async (tab) => {
        const painted = await tab.evaluate(() => {
          const context = document
            .createElement("canvas")
            .getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
          const hex = (value: string) => {
            context.fillStyle = `rgb(from ${value} r g b / 1)`;
            context.fillRect(0, 0, 1, 1);
            return `#${[...context.getImageData(0, 0, 1, 1).data.slice(0, 3)].map((v) => v.toString(16).padStart(2, "0")).join("")}`;
          };
          return [...document.querySelectorAll("p")].map((probe) => {
            const { backgroundColor, color, colorScheme, textDecorationLine } = getComputedStyle(probe);
            return `${hex(backgroundColor)} ${hex(color)} ${colorScheme} ${textDecorationLine}`;
          });
        });
        const expected = all.map((scopes) => {
          const mode = scopes.findLast(isMode) ?? system;
          const tokens = (theme.themes[scopes.findLast((scope) => !isMode(scope)) ?? ""] ?? theme)[mode];
          // A lean `dark:` is on under any dark ancestor, as stock Tailwind's is.
          const isDark = config.lean ? [system, ...scopes].includes("dark") : mode === "dark";
          return `${tokens.primary} ${tokens["primary-text"]} ${mode} ${isDark ? "underline" : "none"}`;
        });
        expect(painted.map((value, i) => `${all[i]}: ${value}`)).toEqual(
          expected.map((value, i) => `${all[i]}: ${value}`),
        );
      });
    }
  });
}

const plainPage = (config: Config, html = "") =>
  `<html ${html}><style>${toCss(createTheme(config))}</style><p style="background: var(--color-surface); color: var(--color-primary)">`;

for (const [darkMode, followsSystem, followsClass] of [
  ["auto", true, true],
  ["class", false, true],
  ["media", true, false],
  [false, false, false],
] as const) {
  test(`darkMode: ${darkMode}`, async ({ page }) => {
    for (const themes of [{}, { sea: { color: "teal" } }]) {
      for (const [colorScheme, html, isDark] of [
        ["dark", "", followsSystem],
        ["light", 'class="dark"', followsClass],
        ["dark", 'class="light"', followsSystem && !followsClass],
      ] as const) {
        await page.emulateMedia({ colorScheme });
        await page.setContent(plainPage({ color, darkMode, themes }, html));
        const mode = isDark ? "dark" : "light";
        expect(await colorOf(page, "p")).toBe(createTheme(color)[mode].surface);
        expect(await styleOf(page, "p", "color-scheme")).toBe(mode);
      }
    }
  });
}

test("moreContrast and P3 values apply under their media queries", async ({ page }) => {
  const config = {
    color: "color(display-p3 0.3 0.2 1)",
    contrast: "AA",
    moreContrast: 10,
    gamut: "p3",
  } as const;
  await page.setContent(plainPage(config));
  const theme = createTheme(config);
  expect(await colorOf(page, "p", "color")).toBe(theme.light.primary);
  await page.emulateMedia({ contrast: "more" });
  expect(await colorOf(page, "p", "color")).toBe(
    createTheme({ color: config.color, contrast: 10 }).light.primary,
  );
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setEmulatedMedia", { features: [{ name: "color-gamut", value: "p3" }] });
  expect(await styleOf(page, "p", "color")).toMatch(/^color\(display-p3 /);
});

test("Chromium reads every format as the 8-bit color of the hex", async ({ page }) => {
  for (const brand of [...BRANDS, "#00ff00", "#00ffff", "#ff00ff"]) {
    const config = { color: brand, tokens: { scrim: { from: "primary", alpha: 0.4 } } };
    const valuesOf = ({ light, dark }: ReturnType<typeof createTheme>) => [
      ...Object.values(light),
      ...Object.values(dark),
    ];
    for (const notation of ["rgb", "hsl", "oklch", "oklab", "lab", "lch", "p3"] as const) {
      const raw = valuesOf(createTheme({ ...config, format: `${notation}-raw` }));
      const values = [
        ...valuesOf(createTheme({ ...config, format: notation })),
        ...raw.map((value) => (notation === "p3" ? `color(display-p3 ${value})` : `${notation}(${value})`)),
      ];
      const read = await page.evaluate(
        (all) =>
          all.map((value) => {
            document.body.style.color = "";
            document.body.style.color = `color(from ${value} srgb r g b / alpha)`;
            const channels = getComputedStyle(document.body).color.match(/-?[\d.]+(e-?\d+)?/g) ?? [];
            return `#${channels
              .map((v) =>
                Math.round(255 * Math.min(Math.max(Number(v), 0), 1))
                  .toString(16)
                  .padStart(2, "0"),
              )
              .join("")}`;
          }),
        values,
      );
      const hex = valuesOf(createTheme(config));
      expect(read, `${brand} ${notation}`).toEqual([...hex, ...hex]);
    }
  }
});
