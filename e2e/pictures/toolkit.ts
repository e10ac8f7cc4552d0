// Draws the pictures of docs/toolkit.md: `npx tsx e2e/pictures/toolkit.ts`, after a build.
import { fileURLToPath } from "node:url";
import * as hueproof from "hueproof";
import { launchBrowser } from "../support/browser";

const { contrast, contrastScale, createTheme, dataScale, harmony, simulate } = hueproof;

const BRAND = "#635bff";
const SPACES = ["oklch", "oklab", "lch", "lab", "cam16", "hsl", "hsluv", "hsv", "rgb"] as const;
const DICHROMACIES = ["protanopia", "deuteranopia", "tritanopia"] as const;

const theme = createTheme(BRAND);

const inkOn = (color: string) => (contrast("#fff", color) > contrast("#000", color) ? "#fff" : "#000");

function row(title: string, colors: string[], labels: (string | number)[] = []) {
  const swatches = colors.map(
    (color, i) => `<i style="background:${color};color:${inkOn(color)}">${labels[i] ?? ""}</i>`,
  );
  return `<span>${title}</span><p>${swatches.join("")}</p>`;
}

const heading = (text: string) => `<h2>${text}</h2>`;

function panel(mode: "light" | "dark", rows: string[]) {
  const { surface, foreground } = theme[mode];
  return `<section style="background:${surface};color:${foreground}">${rows.join("")}</section>`;
}

const inBothModes = (rows: (on: string, mode: "light" | "dark") => string[]) =>
  (["light", "dark"] as const).map((mode) => panel(mode, rows(theme[mode].surface, mode)));

function mappings() {
  const percents = [10, 20, 30, 40, 50, 60, 70, 80, 90];
  const steps = [-4, -3, -2, -1, 0, 1, 2, 3, 4];
  const rows = (
    [
      ["tone", hueproof.tone, percents],
      ["lightness", hueproof.lightness, percents],
      ["saturation", hueproof.saturation, percents],
      ["rotation", hueproof.rotation, steps.map((step) => step * 15)],
      ["analogue", hueproof.analogue, steps],
      ["complement", hueproof.complement, steps],
      ["triad", hueproof.triad, steps],
    ] as const
  ).map(([name, mapping, keys]) => row(name, keys.map(hueproof.palette(BRAND, mapping)), keys));
  const colors = harmony(BRAND);
  return [panel("light", [...rows, row("harmony", Object.values(colors), Object.keys(colors))])];
}

const contrastScales = () =>
  inBothModes((on) => {
    const ratios = [1.2, 1.5, 2, 3, 4.5, 7, 10, 14];
    const scale = (title: string, options: Partial<hueproof.ContrastScaleOptions>) => {
      const swatches = contrastScale({ keys: ["#ffd54a", "#e5484d", "#3d3ab0"], on, ratios, ...options });
      return row(
        title,
        swatches.map(({ value }) => value),
        ratios,
      );
    };
    return [
      heading("One key"),
      scale("oklch", { keys: [BRAND] }),
      heading("Three keys"),
      ...SPACES.map((space) => scale(space, { space })),
      scale("rgb, smooth", { space: "rgb", smooth: true }),
    ];
  });

const dataScales = () =>
  inBothModes((on) => {
    const scale = (type: hueproof.DataScaleOptions["type"], keys: string[], count = 9) =>
      dataScale({ type, keys, count, on });
    const five = scale("categorical", [BRAND], 5);
    return [
      heading("Sequential"),
      row("one key", scale("sequential", [BRAND])),
      row("three keys", scale("sequential", ["#fde047", "#14b8a6", "#312e81"])),
      heading("Diverging"),
      row("one key", scale("diverging", [BRAND])),
      row("two keys", scale("diverging", ["#e5484d", "#0d9488"])),
      heading("Categorical"),
      row("8 colors", scale("categorical", [BRAND], 8)),
      row("5 colors", five),
      ...DICHROMACIES.map((vision) =>
        row(
          vision,
          five.map((color) => simulate(color, vision)),
        ),
      ),
    ];
  });

const adaptation = () =>
  inBothModes((_, mode) => {
    const { roles } = theme.output;
    const fills = (title: string, shown: hueproof.Theme) =>
      row(
        title,
        roles.map((role) => shown[mode][role]),
        roles.map((role) => role.slice(0, 3)),
      );
    const adapted = createTheme({ color: BRAND, adaptFor: "deuteranopia" });
    return Object.entries({ "Default theme": theme, 'adaptFor: "deuteranopia"': adapted }).flatMap(
      ([title, shown]) => [
        heading(title),
        fills("normal", shown),
        fills("deuteranopia", simulate(shown, "deuteranopia")),
      ],
    );
  });

const PICTURES = {
  mappings,
  "contrast-scale": contrastScales,
  "data-scale": dataScales,
  "adapt-for": adaptation,
};

const browser = await launchBrowser();
const page = await browser.newPage({ viewport: { width: 960, height: 100 }, deviceScaleFactor: 2 });
for (const [name, draw] of Object.entries(PICTURES)) {
  await page.setContent(`<!doctype html><style>
    body { margin: 0; display: flex; font: 12px Inter, system-ui }
    section { flex: 1; display: grid; grid-template-columns: 84px 1fr; gap: 6px; align-items: center; padding: 18px 20px }
    h2 { grid-column: 1 / -1; margin: 10px 0 2px; font-size: 13px; font-weight: 600 }
    h2:first-child { margin-top: 0 }
    p { display: flex; margin: 0; border-radius: 6px; overflow: hidden }
    i { flex: 1; height: 30px; font: 11px/30px Inter, system-ui; text-align: center }
  </style>${draw().join("")}`);
  const path = fileURLToPath(new URL(`../../docs/images/toolkit-${name}.png`, import.meta.url));
  await page.screenshot({ path, fullPage: true });
}
await browser.close();
