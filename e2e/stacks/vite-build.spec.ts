import { createTheme } from "hueproof";
import { colorOf, styleOf } from "../support/page";
import { expect, test, viteApp } from "../support/test";

const color = "#ffe629";
const theme = createTheme(color);
const options = JSON.stringify({ color, check: false });

test("the habitual class is the safe one, and Tailwind's grays stay", async ({ app, page }) => {
  const body = `
    <p id="a" class="bg-primary text-primary border-primary caret-primary decoration-primary outline-primary fill-primary"></p>
    <p id="b" class="bg-primary-foreground text-primary-fill border-strong"></p>
    <p id="c" class="bg-neutral-500 text-neutral"></p>`;
  await page.goto(await app.write(viteApp(body, { options })).preview());
  const { light } = theme;
  for (const [selector, property, expected] of [
    ["#a", "background-color", color],
    ["#a", "fill", color],
    ["#a", "color", light["primary-text"]],
    ["#a", "caret-color", light["primary-text"]],
    ["#a", "text-decoration-color", light["primary-text"]],
    ["#a", "border-top-color", light["primary-border"]],
    ["#a", "outline-color", light["primary-border"]],
    ["#b", "color", color],
    ["#b", "border-top-color", light["border-strong"]],
    ["#c", "background-color", "#737373"],
    ["#c", "color", light["neutral-text"]],
  ]) {
    expect(await colorOf(page, selector, property), `${selector} ${property}`).toBe(expected);
  }
});

test("the user's @theme wins, and @reference and prefix() work in either plugin order", async ({
  app,
  page,
}) => {
  app.write({
    "vite.config.ts": `import tailwindcss from "@tailwindcss/vite";
      import hueproof from "hueproof/vite";
      export default { plugins: [tailwindcss(), hueproof(${options})] };`,
    "own.css": '@import "tailwindcss";\n@import "./nested.css";\n@theme { --color-primary: red; }',
    "nested.css": '@import "hueproof/tailwind.css";',
    "part.css": '@reference "./own.css";\n#part { @apply bg-accent text-accent; }',
    "prefixed.css": '@import "tailwindcss" prefix(tw);\n@import "hueproof/tailwind.css";',
    "index.html":
      '<link rel="stylesheet" href="/own.css"><link rel="stylesheet" href="/part.css"><p id="own" class="bg-primary"></p><p id="part"></p>',
  });
  await page.goto(await app.preview());
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    expect(await colorOf(page, "#own")).toBe("#ff0000");
    expect(await colorOf(page, "#part")).toBe(theme[colorScheme].accent);
    expect(await colorOf(page, "#part", "color")).toBe(theme[colorScheme]["accent-text"]);
  }

  app.write({
    "index.html":
      '<link rel="stylesheet" href="/prefixed.css"><p class="tw:bg-primary/50 tw:text-primary tw:dark:underline"></p>',
  });
  await page.goto(await app.preview());
  expect(await colorOf(page, "p")).toBe(color);
  expect(await colorOf(page, "p", "color")).toBe(theme.dark["primary-text"]);
  expect(await styleOf(page, "p", "text-decoration-line")).toBe("underline");
});

test("the radial and noise utilities compose with Tailwind's gradients", async ({ app, page }) => {
  const cases = {
    "bg-radial": /^radial-gradient\((in oklab, )?rgb/,
    "bg-radial radial-position-0-0": /^radial-gradient\(100% 100% at 0% 0%/,
    "bg-radial radial-position-25-80 radial-scale-150": /^radial-gradient\(150% 150% at 25% 80%/,
    "bg-radial radial-scale-10-90": /^radial-gradient\(10% 90%( at 50% 50%)?( in oklab)?,/,
    "bg-radial radial-position-bottom-right radial-scale-[10%_90%]": /^radial-gradient\(10% 90% at 100% 100%/,
    "bg-radial radial-position-[0px_150px]": /^radial-gradient\(100% 100% at 0px 150px/,
    "md:bg-radial radial-position-0-0": /^radial-gradient\(100% 100% at 0% 0%/,
    "bg-radial radial-position-0-0 md:radial-position-top": /^radial-gradient\(100% 100% at 50% 0%/,
    "bg-noise": /^url\("data:image\/svg\+xml,.*baseFrequency='0.7' numOctaves='3'.*"\)(, none)?$/,
    "bg-noise bg-radial radial-position-0-0": /^url\(.*"\), radial-gradient\(100% 100% at 0% 0%/,
    "bg-noise bg-linear-to-r": /^url\(.*"\), linear-gradient\(to right/,
    "bg-noise bg-linear-45/oklch": /^url\(.*"\), linear-gradient\(45deg/,
    "bg-noise bg-gradient-to-br": /^url\(.*"\), linear-gradient\(to right bottom/,
    "bg-noise bg-conic": /^url\(.*"\), conic-gradient\(/,
  };
  const body = Object.keys(cases).map(
    (classes, i) => `<div id="n${i}" class="${classes} from-primary to-harmony-b"></div>`,
  );
  const nested =
    '<div class="bg-radial radial-position-0-0 radial-scale-20"><p class="bg-radial radial-scale-50 from-primary"></p><b class="bg-noise"></b></div>';
  const plain = `<i class="hp-linear"></i><u class="hp-radial hp-noise" style="--hp-position: 0 0; --hp-to: red"></u>`;
  await page.goto(await app.write(viteApp(body.join("") + nested + plain, { options })).preview());
  const imageOf = (selector: string) => styleOf(page, selector, "background-image");

  for (const [i, [classes, image]] of Object.entries(cases).entries())
    expect.soft(await imageOf(`#n${i}`), classes).toMatch(image);
  expect(await imageOf("#n1")).toContain("rgb(255, 230, 41) 0%");
  expect(await imageOf("p")).toMatch(/^radial-gradient\(50% 50%( at 50% 50%)?( in oklab)?,/);
  expect(await imageOf("b")).not.toContain("gradient");
  expect(await imageOf("i")).toBe("linear-gradient(to right, rgb(255, 230, 41) -20%, rgba(0, 0, 0, 0) 120%)");
  expect(await imageOf("u")).toMatch(
    /^url\(.*radial-gradient\(100% 100% at 0px 0px, .* rgb\(255, 0, 0\) 120%\)$/,
  );
});

test("names, raw formats, variables and the modular scale reach Tailwind's classes", async ({
  app,
  page,
}) => {
  const config = {
    color,
    format: "hsl-raw",
    prefix: "ui",
    rename: { danger: "error" },
    modularScale: 2,
    vars: { "radius-card": "7px" },
    colors: { neutral: "#78614c" },
  } as const;
  const body =
    '<p class="bg-error/50 text-error border-neutral-500 p-scale-2 text-scale-5 rounded-card"></p>';
  await page.goto(await app.write(viteApp(body, { options: JSON.stringify(config) })).preview());
  const { light } = createTheme({ color, colors: config.colors });
  expect(await colorOf(page, "p")).toBe(light.danger);
  expect(await colorOf(page, "p", "color")).toBe(light["danger-text"]);
  expect(await colorOf(page, "p", "border-top-color")).toBe(light["neutral-500"]);
  for (const [property, value] of [
    ["padding-top", "8px"],
    ["font-size", "64px"],
    ["border-top-left-radius", "7px"],
  ]) {
    expect(await styleOf(page, "p", property)).toBe(value);
  }
});

test("a broken config fails the build, with the file and the cause", async ({ app }) => {
  app.write({ ...viteApp(""), "hueproof.config.ts": 'export default { color: "navy", harmony: "triadc" };' });
  const { code, stderr } = await app.attempt("vite build");
  expect(code).not.toBe(0);
  expect(stderr).toMatch(/hueproof\.config\.ts: harmony: "triadc".*Did you mean "triadic"\?/);
});

test("virtual:hueproof carries no solver, and vite build --watch follows the config", async ({ app }) => {
  app.write({
    ...viteApp(
      '<script type="module">import theme from "virtual:hueproof"; console.log(theme.light.brand)</script>',
    ),
    "hueproof.config.json": '{ "color": "#0c1445" }',
  });
  app.start("vite build --watch");
  const built = (extension: string) =>
    expect(() => expect(app.readAll("dist", extension)).toContain(brand)).toPass({ timeout: 30_000 });
  let brand = "#0c1445";
  await built(".js");
  expect(app.readAll("dist", ".js")).not.toContain("cbrt");
  await expect.poll(() => app.output).toContain("built in");
  brand = "#03525e";
  app.write({ "hueproof.config.json": `{ "color": "${brand}" }` });
  await built(".js");
  await built(".css");
});
