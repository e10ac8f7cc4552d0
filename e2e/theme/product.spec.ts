import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import Color from "colorjs.io";
import { type Config, createTheme, deserializeTheme, toCss } from "hueproof";
import { snippets } from "../support/docs";
import { AAA, colorOf, runAxe, styleOf } from "../support/page";
import { expect, test, viteApp } from "../support/test";

const MODES = ["light", "dark"] as const;
const other = (mode: string) => (mode === "light" ? "dark" : "light");
const options = (config: Config) => JSON.stringify({ ...config, check: false });

/** An element's color as the screen shows it: over a background, as it may be translucent. */
const shown = (page: Page, selector: string, property: string, under: string, pseudo?: string) =>
  page.locator(selector).evaluate(
    (element, [property, under, pseudo]) => {
      const context = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
      const style = getComputedStyle(element, pseudo);
      for (const color of [under as string, style.getPropertyValue(property as string)]) {
        context.fillStyle = color;
        context.fillRect(0, 0, 1, 1);
        context.globalAlpha = Number(style.opacity);
      }
      return `rgb(${context.getImageData(0, 0, 1, 1).data.slice(0, 3).join(" ")})`;
    },
    [property, under, pseudo],
  );

const ratioOn = async (page: Page, selector: string, property: string, under: string, pseudo?: string) =>
  Color.contrastWCAG21(await shown(page, selector, property, under, pseudo), under);

const HABITS = `<p>Text <a class="text-primary">link</a> <span class="text-foreground-muted">muted</span></p>
  <p class="bg-danger-soft text-danger">error</p><p class="bg-surface-hover text-success">row</p>
  <p class="bg-surface-sunken text-warning">well</p><p class="bg-info-soft-hover text-foreground">tint</p>`;

const sections = (id: string, habits: string) => `
  <div id="${id}inverse" class="hp-inverse">${habits}<div id="${id}twice" class="hp-inverse">${habits}</div>
    <div id="${id}back" class="hp-reset">${habits}</div></div>
  <div id="${id}on" class="hp-on-primary">${habits}<b class="bg-primary-foreground text-primary-fill">Button</b>
    <div id="${id}card" class="hp-reset bg-surface-raised">${habits}</div>
    <div id="${id}toast" class="hp-inverse">${habits}</div></div>
  <div class="hp-on-danger">${habits}</div>`;

const KITS: [string, Partial<Config>, string, string][] = [
  ["the defaults", {}, "", ""],
  ["lean, with named themes", { lean: true, themes: { sun: { color: "#ffe629" } } }, "", ""],
  ["no dark mode", { darkMode: false, themes: { sun: { color: "#ffe629" } } }, "", ""],
  [
    "shadcn",
    { presets: ["shadcn"], darkMode: "auto", format: "hsl-raw", tokens: { card: { light: "#fffdf8" } } },
    `<p class="bg-card text-card-foreground">a <i class="text-muted-foreground">b</i></p><p class="bg-muted text-destructive">c</p>
     <p class="bg-accent text-accent-foreground">d</p><p class="bg-secondary text-secondary-foreground">e</p>
     <p class="bg-sidebar-background text-sidebar-foreground">f</p><p class="bg-background text-foreground">g</p>`,
    "",
  ],
  [
    "daisyUI",
    { presets: ["daisyui"] },
    '<p class="bg-base-200 text-base-content">a <a class="link link-primary">b</a></p><button class="btn">c</button>',
    '@plugin "daisyui" { themes: false; }',
  ],
];

for (const [name, settings, more, css] of KITS) {
  test(`the habitual classes read in every section, under ${name}`, async ({ app, page }) => {
    const config = { color: "#635bff", ...settings };
    const theme = createTheme({ ...config, format: "hex" });
    const tenant = { ...config, color: "#0f766e", themes: undefined };
    const habits = HABITS + more;
    const body = `<main class="bg-surface text-foreground">${sections("a-", habits)}
      <div data-theme="sun">${sections("b-", habits)}</div><div id="tenant">${sections("c-", habits)}</div></main>`;
    await page.goto(await app.write(viteApp(body, { css, options: options(config) })).preview());
    await page.addStyleTag({ content: toCss(createTheme(tenant), { selector: "#tenant" }) });
    const scopes = {
      "#a-": theme,
      "#b-": theme.themes.sun ?? theme,
      "#c-": createTheme({ ...tenant, format: "hex" }),
    };

    for (const system of MODES) {
      await page.emulateMedia({ colorScheme: system });
      const mode = config.darkMode === false ? "light" : system;
      for (const [id, { [mode]: own, [other(mode)]: opposite }] of Object.entries(scopes) as [
        string,
        never,
      ][]) {
        const { surface, primary, "surface-raised": raised } = own;
        const painted = await Promise.all(
          ["inverse", "twice", "toast", "back", "on", "card"].map((part) => colorOf(page, id + part)),
        );
        const inverse = (opposite as Record<string, string>).surface;
        expect(painted, `${id} ${system}`).toEqual([inverse, inverse, inverse, surface, primary, raised]);
        expect(await styleOf(page, `${id}inverse`, "color-scheme")).toBe(other(mode));
        expect(await styleOf(page, `${id}back`, "color-scheme")).toBe(mode);
      }
      if (system === "dark" && mode === "light") continue;
      const { violations, passes } = await runAxe(page, AAA);
      expect(violations).toEqual([]);
      expect(passes).toBeGreaterThan(100);
    }
  });
}

test("the docs' lines make readable sections without Tailwind", async ({ page }) => {
  const { files } = snippets("styling", "Sections");
  const text = `Text <a style="color: var(--color-primary-text)">link</a> <i style="color: var(--color-foreground-muted)">muted</i>`;
  const body = ["inverse", "on-primary"].map(
    (name) => `<div class="${name}">${text}<p class="reset">${text}</p></div>`,
  );
  const theme = createTheme("#ffe629");
  await page.setContent(`<style>${toCss(theme)}${files["sections.css"]}</style>${body.join("")}`);
  for (const mode of MODES) {
    await page.emulateMedia({ colorScheme: mode });
    expect(await colorOf(page, ".inverse")).toBe(theme[mode].foreground);
    expect(await colorOf(page, ".on-primary .reset")).toBe(theme[mode].surface);
    expect((await runAxe(page, AAA)).violations).toEqual([]);
  }
});

const PARTS = `<main class="bg-surface text-foreground">
  <select id="plain"><option>Small</option></select>
  <select id="own" multiple class="bg-white text-black"><option>Small</option></select>
  <select id="classed"><option class="text-black">Small</option></select>
  <input id="field" placeholder="Name"><input id="white" class="bg-white text-black" placeholder="Name">
  <input id="red" class="placeholder:text-red-500" placeholder="Name">
  <div class="hp-on-primary"><input id="banner" placeholder="Name"></div>
  <dialog open>Hello</dialog><div id="menu" popover>Menu</div><dialog id="bare" class="bg-transparent"></dialog>
  <p id="ring" class="ring-2 ring-offset-2">Ring</p><p id="lifted" class="hp-shadow-overlay ring-2 ring-red-500">Card</p>
  <p id="vivid" class="text-primary-vivid">Icon</p><p id="mine" class="text-info-vivid">Icon</p>
  <input id="input" class="input" placeholder="Name"><input id="checkbox" type="checkbox" class="checkbox">
  <label class="input"><input id="wrapped" placeholder="Name"></label><input id="colored" class="input input-error"></main>`;

for (const preset of [undefined, "shadcn", "daisyui"] as const) {
  test(`the browser's own parts read, under ${preset ?? "no preset"}`, async ({ app, page }) => {
    const config: Config = { color: "#ffe629", darkMode: "auto", presets: preset && [preset] };
    const theme = createTheme(config);
    const css = `@theme { --color-info-vivid: #123456; } ${preset === "daisyui" ? '@plugin "daisyui" { themes: false; }' : ""}`;
    await page.goto(await app.write(viteApp(PARTS, { css, options: options(config) })).preview());
    for (const mode of MODES) {
      await page.emulateMedia({ colorScheme: mode });
      const tokens = theme[mode];
      for (const part of ["#plain option", "dialog[open]", "#menu"]) {
        expect([await colorOf(page, part), await colorOf(page, part, "color")]).toEqual([
          tokens["surface-overlay"],
          tokens.foreground,
        ]);
      }
      for (const part of ["#own option", "#classed option", "#bare"])
        expect(await styleOf(page, part)).toBe("rgba(0, 0, 0, 0)");

      const grounds = { field: tokens["primary-soft-hover"], white: "#fff", banner: tokens.primary };
      for (const [id, under] of Object.entries({
        ...grounds,
        input: tokens.surface,
        wrapped: tokens.surface,
      }))
        expect(await ratioOn(page, `#${id}`, "color", under, "::placeholder"), id).toBeGreaterThan(4.5);
      expect(await shown(page, "#red", "color", "#fff", "::placeholder")).toBe("rgb(251 44 54)");

      expect(await colorOf(page, "#ring", "--tw-ring-offset-color")).toBe(tokens.surface);
      expect(await styleOf(page, "#lifted", "box-shadow")).toMatch(/0px 0px 0px 2px.*0px 12px 32px/);
      expect(await colorOf(page, "#vivid", "color")).toBe(tokens["primary-border"]);
      expect(await colorOf(page, "#mine", "color")).toBe("#123456");

      if (preset !== "daisyui") continue;
      for (const id of ["#input", "#checkbox"]) {
        for (const under of [tokens["base-100"], tokens["base-300"]])
          await expect.poll(() => ratioOn(page, id, "border-top-color", under)).toBeGreaterThan(3);
      }
      expect(await colorOf(page, "#colored", "border-top-color")).toBe(tokens.error);
    }
  });
}

test("each pixel of the gradient is within one step of a color on which the label passes", async ({
  page,
}) => {
  const brands = [
    "#635bff",
    "#e50914",
    "#ff5a1f",
    "#ffe629",
    "#0000ff",
    "#00ff00",
    "#16a34a",
    "#777777",
    "#ff00ff",
  ];
  const rows = brands.flatMap((color) => MODES.map((mode) => createTheme(color)[mode]));
  const bars = rows.map(
    (tokens) =>
      `<div style="height: 4px; background: linear-gradient(to right in oklab, ${tokens.primary}, ${tokens["primary-gradient"]})"></div>`,
  );
  await page.setContent(`<body style="margin: 0; width: 400px">${bars.join("")}`);
  const picture = (await page.locator("body").screenshot()).toString("base64");
  const pixels = await page.evaluate(
    async ([picture, count]) => {
      const image = new Image();
      image.src = `data:image/png;base64,${picture}`;
      await image.decode();
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context?.drawImage(image, 0, 0);
      return Array.from({ length: count }, (_, row) => [
        ...(context?.getImageData(0, row * 4 + 1, 400, 1).data ?? []),
      ]);
    },
    [picture, rows.length] as const,
  );
  for (const [row, tokens] of rows.entries()) {
    const label = new Color(tokens["primary-foreground"]);
    const step = label.luminance > 0.5 ? -1 : 1;
    const ratios = Array.from({ length: 400 }, (_, x) => {
      const nudged = pixels[row]
        .slice(4 * x, 4 * x + 3)
        .map((value) => Math.min(255, Math.max(0, value + step)) / 255);
      return label.contrastWCAG21(new Color("srgb", nudged as [number, number, number]));
    });
    expect(Math.min(...ratios), tokens.primary).toBeGreaterThan(7);
  }
});

test("data-contrast on <html> wins over the system, in named themes, scopes and shadow roots", async ({
  page,
}) => {
  const config = { color: "#635bff", contrast: "AA", moreContrast: 10 } as const;
  const colorFor = (color: string, isMore: boolean) =>
    createTheme({ color, contrast: isMore ? 10 : "AA" }).light["primary-text"];
  const probe = (id: string) => `<p id="${id}" style="color: var(--color-primary-text)">`;
  const single = toCss(createTheme(config));
  const named = toCss(createTheme({ ...config, themes: { sea: { color: "#0ea5e9" } } }));
  const scoped = toCss(createTheme({ ...config, color: "#16a34a" }), { selector: "aside" });
  for (const [css, sea] of [
    [single, "#635bff"],
    [named, "#0ea5e9"],
  ]) {
    await page.setContent(`<style>${css}${scoped}</style>${probe("a")}<div data-theme="sea">${probe("b")}</div>
      <aside>${probe("c")}</aside><div><template shadowrootmode="open"><style>${single}</style>${probe("d")}</template></div>`);
    for (const contrast of ["no-preference", "more"] as const) {
      await page.emulateMedia({ contrast });
      for (const choice of ["", "more", "normal"]) {
        await page.evaluate((value) => document.documentElement.setAttribute("data-contrast", value), choice);
        const painted = await Promise.all([..."abcd"].map((id) => colorOf(page, `#${id}`, "color")));
        expect(painted, `${contrast} ${choice}`).toEqual(
          ["#635bff", sea, "#16a34a", "#635bff"].map((color) =>
            colorFor(color, (choice || contrast) === "more"),
          ),
        );
      }
    }
  }
});

for (const fixture of ["v1", "v1-contract-2"]) {
  test(`a theme stored as ${fixture} keeps the page's newer tokens out of its scope`, async ({ page }) => {
    const path = new URL(`../../packages/core/src/stored/fixtures/${fixture}.txt`, import.meta.url);
    const stored = deserializeTheme(readFileSync(path, "utf8"));
    await page.setContent(
      `<style>${toCss(createTheme("#0f766e"))}${toCss(stored, { selector: "p" })}</style><p>Stored`,
    );
    const read = (token: string) => styleOf(page, "p", `--color-${token}`);
    expect(
      await Promise.all(["surface-overlay", "surface-hover", "primary-gradient", "scrim"].map(read)),
    ).toEqual([
      stored.light["surface-raised"],
      stored.light["surface-sunken"],
      stored.light.primary,
      stored.light.scrim ?? "#00000080",
    ]);
  });
}
