import { expect, test } from "@playwright/test";
import { createTheme, formatColor, toCss } from "hueproof";

const color = "#4338ca";

// biome-ignore format: the pieces by kind
const PIECES = [
  "url(", "url(", "URL(", "my-url(", "u\\72l(", "u+a", "f(", "(", ")", ")", ")", "[", "]", "{", "}",
  '"', '"', "'", "'", "\\", ";", "!", "/*", "*/", "@", "#", ":", "-", "1", "é", " ", "\t", "a", "a.png",
  ":named-theme", "token(ring)", 'url(a"b)', 'url("a)")', "url(a;b)", '";"', "-->",
];

function randomTexts(count: number): string[] {
  let seed = 20;
  const next = (below: number) => {
    seed = (seed * 48271) % 2147483647;
    return seed % below;
  };
  const text = () => Array.from({ length: 1 + next(6) }, () => PIECES[next(PIECES.length)]).join("");
  return [...new Set(Array.from({ length: count }, text))];
}

test("CSS text that is accepted stays in its place, as Chromium reads it", async ({ page }) => {
  const { themes, ...plain } = createTheme(color);
  const isAccepted = (selector: string) => {
    try {
      return toCss({ ...plain, themes, light: {}, dark: {} }, { selector });
    } catch {
      return false;
    }
  };
  const texts = randomTexts(40_000);
  const accepted = texts.filter(isAccepted).slice(0, 4000);
  expect(accepted.length).toBeGreaterThan(1500);
  const vars = Object.fromEntries(accepted.map((text, i) => [`v${i}`, text]));
  const shipped = Object.values(createTheme({ color, vars, themes: { sea: {} } }).output.vars);

  /** The texts that, as a value or as a selector, take something else with them or add something. */
  const escaping = (values: unknown[]) =>
    page.evaluate(
      (all) =>
        all.filter((text) => {
          const sheet = new CSSStyleSheet();
          sheet.replaceSync(
            `@layer { p { --a: ${text}; --b: 1; }\n${text} { --c: 1; }\nq { --d: 1; } }\ni { --e: 1; }`,
          );
          const [layer, last] = sheet.cssRules as unknown as [CSSLayerBlockRule, CSSStyleRule];
          const rules = [...layer.cssRules] as CSSStyleRule[];
          const isWhole = [...(rules[0]?.style ?? [])].join() === "--a,--b" && rules.length <= 3;
          return !(isWhole && rules.at(-1)?.selectorText === "q" && last?.selectorText === "i");
        }),
      values,
    );
  expect(await escaping(shipped)).toEqual([]);
  // The judge can fail.
  expect(await escaping(['url(a"b)")', "a;color:red", "f("])).toHaveLength(3);
});

test("colors are read as Chromium paints them", async ({ page }) => {
  const colors = [
    "color(rec2020 0.5 0.4 0.3)",
    "color(rec2020 0.05 0.06 0.07)",
    "color(a98-rgb 0.5 0.4 0.3)",
    "color(prophoto-rgb 0.5 0.4 0.3)",
    "rgb(calc(255 / 2) 0 0)",
    "hsl(calc(0.25turn + 30deg) calc((10% + 15%) * 2) min(40%, 60%))",
  ];
  const painted = await page.evaluate((all) => {
    const context = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
    return all.map((fill) => {
      // A color that the browser refuses leaves the style as it was.
      context.fillStyle = "#010203";
      context.fillStyle = fill;
      if (context.fillStyle === "#010203") return undefined;
      context.fillRect(0, 0, 1, 1);
      return formatHex(context.getImageData(0, 0, 1, 1).data.slice(0, 3));
    });
    function formatHex(bytes: Uint8ClampedArray) {
      return `#${Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("")}`;
    }
  }, colors);
  const refused = colors.filter((_, i) => !painted[i]);
  if (refused.length) console.log(`This browser cannot paint, and so cannot judge: ${refused.join(", ")}`);
  expect(refused.length).toBeLessThan(3);
  expect(colors.map((text, i) => painted[i] && formatColor(text))).toEqual(painted);
});

test("the autotheme preset's gradients take raw values and colors", async ({ page }) => {
  const theme = createTheme({ color, presets: ["autotheme"] });
  const [c1, c3, primary] = (["c1", "c3", "primary"] as const).map(
    (token) => `rgb(${theme.light[token].replaceAll(" ", ", ")})`,
  );
  const cases = [
    ['style="background: linear-gradient(var(--at-direction), rgb(var(--at-c1)), red)"', `to right, ${c1}`],
    ['class="at-linear" style="--at-from: var(--at-c1); --at-to: var(--at-c3)"', `${c1} -20%, ${c3} 120%`],
    ['class="at-radial at-noise" style="--at-from: var(--at-c1)"', `${c1} -20%, rgba(0, 0, 0, 0) 120%`],
    [
      'class="at-linear" style="--at-from: rgb(var(--at-c1)); --at-to: red"',
      `${c1} -20%, rgb(255, 0, 0) 120%`,
    ],
    ['class="at-linear"', `${primary} -20%`],
  ];
  await page.setContent(
    `<style>${toCss(theme)}</style>${cases.map(([attributes]) => `<p ${attributes}>`).join("")}`,
  );
  const images = await page
    .locator("p")
    .evaluateAll((all) => all.map((one) => getComputedStyle(one).backgroundImage));
  for (const [i, [, stops]] of cases.entries()) expect(images[i]).toContain(stops);
});
