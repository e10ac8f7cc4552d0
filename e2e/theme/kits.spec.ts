import type { Page } from "@playwright/test";
import Color from "colorjs.io";
import { createTheme } from "hueproof";
import { AA, AAA, BRANDS, colorOf, runAxe, styleOf } from "../support/page";
import { expect, test, viteApp } from "../support/test";
import { daisyPage } from "./daisyui-page";

const STILL = "* { transition: none !important; animation: none !important }";
const MODES = ["light", "dark"] as const;

const setTheme = (page: Page, name: string) =>
  page.evaluate((value) => document.documentElement.setAttribute("data-theme", value), name);

test("on daisyUI's components axe finds nothing that daisyUI's own themes pass", async ({ app, page }) => {
  test.slow();
  const themes = Object.fromEntries(BRANDS.map((color) => [`b${color.slice(1)}`, { color }]));
  const options = JSON.stringify({ color: "teal", presets: ["daisyui"], themes });
  // The stock themes are under other names, which the preset leaves to daisyUI.
  const stock = { light: "cmyk", dark: "dim" };
  const { default: sources } = await import("daisyui/theme/object.js" as string);
  const copies = MODES.map((mode) => {
    const lines = Object.entries(sources[mode]).map(([name, value]) => `${name}: ${value};`);
    return `@plugin "daisyui/theme" { name: "${stock[mode]}"; ${lines.join(" ")} }`;
  });
  const css = `@plugin "daisyui";\n${copies.join("\n")}\n${STILL}`;
  await page.setViewportSize({ width: 1800, height: 900 });
  await page.goto(await app.write(viteApp(daisyPage(), { css, options })).preview());
  await page.evaluate(() => {
    for (const [index, element] of document.querySelectorAll("main *").entries()) element.id = `e${index}`;
  });
  const failing = async () => {
    const { violations, passes } = await runAxe(page, AA);
    expect(passes).toBeGreaterThan(150);
    return new Map(violations.map((text) => [/id="(e\d+)"/.exec(text)?.[1], text]));
  };
  for (const colorScheme of MODES) {
    await page.emulateMedia({ colorScheme });
    await setTheme(page, stock[colorScheme]);
    const known = await failing();
    for (const name of Object.keys(themes)) {
      await setTheme(page, name);
      const added = [...(await failing())].filter(([id]) => !known.has(id)).map(([, text]) => text);
      expect(added, `${name} ${colorScheme}`).toEqual([]);
    }
  }
});

for (const [tailwind, daisy] of [
  ["", "d-"],
  ["tw", ""],
  ["tw", "d-"],
]) {
  test(`daisyUI's quiet styles pass with the prefixes "${tailwind}" and "${daisy}"`, async ({
    app,
    page,
  }) => {
    const classes = [
      "btn btn-primary btn-soft",
      "btn btn-outline btn-primary",
      "btn btn-soft btn-neutral",
      "btn btn-link",
      "btn btn-primary",
      "badge badge-primary badge-soft",
      "alert alert-warning alert-outline",
      "link link-primary",
    ];
    const body = classes.map(
      (list) => `<p class="${list.replace(/\S+/g, `${tailwind && `${tailwind}:`}${daisy}$&`)}">Some text</p>`,
    );
    const files = viteApp(body.join(""), {
      css: `@plugin "daisyui" ${daisy ? `{ prefix: "${daisy}"; }` : ";"}\n${STILL}`,
      options: '{ color: "#ffe629", presets: ["daisyui"] }',
    });
    if (tailwind)
      files["style.css"] = files["style.css"].replace('"tailwindcss"', '"tailwindcss" prefix(tw)');
    await page.goto(await app.write(files).preview());
    for (const colorScheme of MODES) {
      await page.emulateMedia({ colorScheme });
      expect(await colorOf(page, "p >> nth=4")).toBe("#ffe629");
      const { violations, passes } = await runAxe(page, AAA);
      expect(violations).toEqual([]);
      expect(passes).toBeGreaterThanOrEqual(classes.length);
    }
    await page.hover("p >> nth=0");
    expect((await runAxe(page, AAA)).violations).toEqual([]);
  });
}

for (const themes of [undefined, { forest: { color: "#03525e" } }]) {
  test(`a theme controller and daisyUI's own themes work ${themes ? "with" : "without"} named themes`, async ({
    app,
    page,
  }) => {
    const config = { color: "#4338ca", presets: ["daisyui"], themes } as const;
    const theme = createTheme(config);
    const inputs = ["default", "light", "dark", "forest", "dracula"].map(
      (value) => `<input type="radio" name="theme" class="theme-controller" value="${value}">`,
    );
    const body = `${inputs.join("")}<p class="btn btn-primary">Fill</p><b class="btn btn-soft btn-primary">Soft</b>
      <i class="hidden dark:block">Dark</i><div data-theme="dracula"><u class="btn btn-primary">Inner</u></div>
      <div data-theme="dark"><s class="btn btn-warning">Dark</s></div>`;
    const css = `@plugin "daisyui" { themes: light --default, dark --prefersdark, dracula, forest; }\n${STILL}`;
    await page.goto(await app.write(viteApp(body, { css, options: JSON.stringify(config) })).preview());
    const choose = (value: string) => page.check(`[value=${value}]`);
    expect(await colorOf(page, "s")).toBe(theme.dark.warning);
    const dracula = await colorOf(page, "u");
    expect(new Color(dracula).deltaEOK(new Color("#ff79c6"))).toBeLessThan(0.02);

    for (const [system, chosen] of [MODES, ["dark", "light"] as const]) {
      await page.emulateMedia({ colorScheme: system });
      await choose(chosen);
      expect(await colorOf(page, "p")).toBe(theme[chosen].primary);
      expect(await page.isVisible("i")).toBe(chosen === "dark");
    }
    await setTheme(page, "dark");
    expect(await colorOf(page, "p")).toBe(theme.light.primary);
    await choose("forest");
    if (themes) expect(await colorOf(page, "p")).toBe(theme.themes.forest.dark.primary);
    await choose("dracula");
    expect(await colorOf(page, "p")).toBe(dracula);

    await choose("default");
    await page.emulateMedia({ colorScheme: "light" });
    await setTheme(page, "dracula");
    expect([await colorOf(page, "p"), await colorOf(page, "b", "color")]).toEqual([dracula, dracula]);
    expect(await styleOf(page, "html", "color-scheme")).toBe("dark");
    await setTheme(page, "unheard-of");
    expect(await colorOf(page, "p")).toBe(theme.light.primary);
  });
}

for (const more of [
  { presets: ["typography"] },
  { presets: ["shadcn", "typography"], darkMode: "auto", format: "hsl-raw" },
] as const) {
  test(`prose takes the theme under ${more.presets}`, async ({ app, page }) => {
    const text = `<h1>Heading</h1><p class="lead">Lead</p><p>Text, <b>bold</b>, <code>code</code>, <kbd>key</kbd> and <a href="#">a link</a></p>
      <blockquote>Quote</blockquote><pre><code>Block</code></pre><table><thead><tr><th>Head</th></tr></thead></table><figure><figcaption>Caption</figcaption></figure>`;
    const body = `<main class="bg-surface"><div class="prose">${text}</div><div class="prose prose-slate dark:prose-invert">${text}</div>
      <div class="prose prose-invert bg-black">${text}</div></main>`;
    const css = '@plugin "@tailwindcss/typography";';
    await page.goto(
      await app
        .write(viteApp(body, { css, options: JSON.stringify({ color: "#ffe629", ...more }) }))
        .preview(),
    );
    for (const colorScheme of MODES) {
      await page.emulateMedia({ colorScheme });
      const tokens = createTheme({ color: "#ffe629", presets: more.presets })[colorScheme];
      expect(await colorOf(page, "a >> nth=0", "color")).toBe(tokens["primary-text"]);
      const { violations, passes } = await runAxe(page, AAA);
      expect(violations).toEqual([]);
      expect(passes).toBeGreaterThan(50);
    }
  });
}

test("under shadcn, focus is a mark of 3:1 in pixels, and a switch that is on outweighs one that is off", async ({
  app,
  page,
}) => {
  const track =
    "block h-5 w-8 rounded-full border border-transparent data-[state=checked]:bg-primary data-[state=unchecked]:bg-input";
  const switches = ["checked", "unchecked"].map(
    (state) =>
      `<button role="switch" data-state="${state}" class="${track}"><span class="block size-4 bg-background"></span></button>`,
  );
  const body = `<main class="bg-background p-5"><input class="block h-10 border border-input outline-none focus-visible:border-ring focus-visible:ring-[3px] focus-visible:ring-ring/50">${switches.join("")}</main>`;
  const themes = { orange: { color: "#f76b15" }, yellow: { color: "#ffe629" } };
  const options = JSON.stringify({ color: "teal", presets: ["shadcn"], themes });
  await page.goto(await app.write(viteApp(body, { options })).preview());
  const pixel = async (x: number, y: number) => {
    const png = await page.screenshot({ clip: { x, y, width: 1, height: 1 } });
    const channels = await page.evaluate(
      async (data) => {
        const context = new OffscreenCanvas(1, 1).getContext("2d") as OffscreenCanvasRenderingContext2D;
        context.drawImage(await createImageBitmap(new Blob([new Uint8Array(data)])), 0, 0);
        return [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
      },
      [...png],
    );
    return `rgb(${channels.join(" ")})`;
  };
  await page.focus("input");
  for (const name of Object.keys(themes)) {
    await setTheme(page, name);
    for (const mode of MODES) {
      await page.evaluate((value) => document.documentElement.setAttribute("class", value), mode);
      const background = await pixel(5, 5);
      expect(Color.contrastWCAG21(await pixel(60, 18), background)).toBeGreaterThan(3);
      const [on, off] = [await pixel(44, 70), await pixel(44, 90)];
      expect(new Color(on).deltaEOK(new Color(background))).toBeGreaterThan(
        1.5 * new Color(off).deltaEOK(new Color(background)),
      );
    }
  }
});
