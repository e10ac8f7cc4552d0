import type { Page } from "@playwright/test";
import { createTheme, toCss } from "hueproof";
import { colorOf, styleOf } from "../support/page";
import { expect, viteApp } from "../support/test";
import { bundle, complaintsOf, GLOBALS, html, NAVY, RED, TEAL, test, YELLOW } from "./site";

const [navy, teal, yellow, red] = [NAVY, TEAL, YELLOW, RED].map((color) => createTheme(color));
const SCRIPT = '<script type="module" src="/main.js"></script>';
const PLAIN = "p { background-color: var(--color-primary) }";

const fills = (page: Page, ...ids: string[]) => Promise.all(ids.map((id) => colorOf(page, `#${id}`)));
const countSheets = (page: Page) =>
  page.evaluate(() => document.styleSheets.length + document.adoptedStyleSheets.length);

for (const [kind, themes] of Object.entries({ "one theme": {}, "named themes": { ember: { color: RED } } })) {
  test(`a theme overrides a Tailwind build with ${kind}, follows modes, and is undone`, async ({
    app,
    page,
  }) => {
    const fill = (id: string) => `<p id="${id}" class="bg-primary">Fill</p>`;
    const body = `${fill("top")}<p id="half" class="bg-primary/50 text-primary">Half</p>
      <p id="gray" class="bg-neutral-500">Gray</p><div data-theme="ember">${fill("ember")}</div>
      <div class="dark">${fill("dark")}<div class="light">${fill("light")}</div>
        <section id="scope">${fill("in")}<div data-theme="light">${fill("in-light")}</div></section>
      </div>${SCRIPT}`;
    app.write({ ...viteApp(body, { options: JSON.stringify({ color: NAVY, themes }) }), "main.js": GLOBALS });
    await page.goto(await app.preview());
    const ids = ["top", "dark", "light", "in", "in-light", "ember", "gray"];
    const before = await fills(page, ...ids);
    const markup = await page.content();
    expect(before.slice(0, 2)).toEqual([navy.light.primary, navy.dark.primary]);

    await page.evaluate(`var undoPage = applyTheme(createTheme("${TEAL}"));
      var undoScope = applyTheme(createTheme("${YELLOW}"), document.querySelector("#scope"))`);
    expect(await fills(page, ...ids)).toEqual([
      teal.light.primary,
      teal.dark.primary,
      teal.light.primary,
      yellow.dark.primary,
      yellow.light.primary,
      ("ember" in themes ? red : teal).light.primary,
      before.at(-1),
    ]);
    expect(await fills(page, "half")).toEqual([teal.light.primary]);
    expect(await styleOf(page, "#half")).toMatch(/\/ 0\.5\)$/);
    expect(await colorOf(page, "#half", "color")).toBe(teal.light["primary-text"]);

    await page.emulateMedia({ colorScheme: "dark" });
    expect(await fills(page, "top", "light")).toEqual([teal.dark.primary, teal.light.primary]);
    expect(await styleOf(page, "html", "color-scheme")).toBe("dark");
    await page.emulateMedia({ colorScheme: "light" });

    await page.evaluate("undoPage(); undoScope()");
    expect(await fills(page, ...ids)).toEqual(before);
    expect(await page.content()).toBe(markup);
  });
}

test.describe("on a plain page", () => {
  let open: (body: string, css?: string, policy?: string) => Promise<unknown>;
  test.beforeEach(async ({ app, page, serve }) => {
    const script = await bundle(app, GLOBALS);
    open = async (body, css = "", policy = undefined) => {
      const index = html(`<link rel="stylesheet" href="/style.css">${SCRIPT}`, body);
      return page.goto(await serve({ "/": index, "/main.js": script, "/style.css": css + PLAIN }, policy));
    };
  });

  test("1,000 themes in turn leave no stylesheet behind", async ({ page }) => {
    await open('<p id="a">A</p>');
    await page.evaluate(
      "for (let i = 0; i < 1000; i++) applyTheme(createTheme(i * 16001), i % 2 ? a : document)()",
    );
    expect(await countSheets(page)).toBe(1);
    await page.evaluate(
      "var undos = Array.from({ length: 1000 }, (_, i) => applyTheme(createTheme(i * 16001)))",
    );
    expect(await countSheets(page)).toBe(2);
    expect(await fills(page, "a")).toEqual([createTheme(999 * 16001).light.primary]);
    await page.evaluate("for (const undo of undos) undo()");
    expect(await countSheets(page)).toBe(1);
  });

  test("undo works in any order, and twice; equal themes share a sheet", async ({ page }) => {
    await open('<p id="a">A</p><p id="b">B</p>', toCss(red));
    await page.evaluate(`var undos = ${JSON.stringify([NAVY, TEAL, YELLOW])}.map((c) => applyTheme(createTheme(c), a));
      var undoOther = applyTheme(createTheme("${YELLOW}"), b)`);
    expect(await countSheets(page)).toBe(2);
    for (const [index, color] of [
      [1, YELLOW],
      [2, NAVY],
      [2, NAVY],
      [0, red.light.primary],
    ]) {
      await page.evaluate(`undos[${index}]()`);
      expect(await fills(page, "a", "b")).toEqual([color, YELLOW]);
    }
    await page.evaluate("undoOther()");
    expect(await countSheets(page)).toBe(1);
  });

  test("with no build theme, a scope follows the system and leaves the page alone", async ({ page }) => {
    await page.emulateMedia({ colorScheme: "dark" });
    await open('<p id="a">A</p><p id="b">B</p><p id="out" class="dark">Out</p>');
    await page.evaluate(`applyTheme(createTheme("${TEAL}"), a);
      applyTheme(createTheme({ color: "${NAVY}", darkMode: false }), b)`);
    expect(await fills(page, "a", "b")).toEqual([teal.dark.primary, NAVY]);
    const schemes = ["#a", "#b", "#out", "html"].map((selector) => styleOf(page, selector, "color-scheme"));
    expect(await Promise.all(schemes)).toEqual(["dark", "light", "normal", "normal"]);
  });

  test("the build still decides what picks the mode", async ({ page }) => {
    await page.emulateMedia({ colorScheme: "dark" });
    await open('<p id="a">A</p>', toCss(createTheme({ color: NAVY, darkMode: "class" })));
    await page.evaluate(`applyTheme(createTheme("${TEAL}"))`);
    expect(await fills(page, "a")).toEqual([TEAL]);
  });

  test("a theme from JSON brings its named themes, conditions, variables and classes", async ({ page }) => {
    await open('<p id="a" class="hp-linear">A</p><div data-theme="ocean"><p id="b" class="dark">B</p></div>');
    const theme = createTheme({
      color: RED,
      moreContrast: 12,
      vars: { radius: "3px" },
      themes: { ocean: { color: TEAL } },
    });
    await page.evaluate(`applyTheme(${JSON.stringify(theme)})`);
    expect(await fills(page, "a", "b")).toEqual([theme.light.primary, theme.themes.ocean.dark.primary]);
    expect(await styleOf(page, "#a", "--radius")).toBe("3px");
    expect(await styleOf(page, "#a", "background-image")).toContain("linear-gradient");
    await page.emulateMedia({ contrast: "more" });
    expect(await fills(page, "a")).toEqual([theme.conditions[0].light.primary]);

    const unsafe = JSON.stringify({ ...theme, light: { ...theme.light, ring: "x;}</style>" } });
    await expect(page.evaluate(`applyTheme(${unsafe})`)).rejects.toThrow(/light.ring/);
    expect(await fills(page, "a")).toEqual([theme.conditions[0].light.primary]);
  });

  for (const [kind, css] of Object.entries({ "a build theme": toCss(navy), "no build theme": "" })) {
    test(`shadow roots and iframes take a theme, with ${kind}`, async ({ page }) => {
      const host = (id: string, inside: string, attributes = "") =>
        `<div id="${id}" ${attributes}><template shadowrootmode="open"><style>${PLAIN}</style>${inside}</template></div>`;
      await open(
        host("one", '<p id="a">A</p><div><p id="b" class="light">B</p></div>') +
          host("two", '<p id="c">C</p>', 'class="dark"') +
          host("three", '<p id="d">D</p>') +
          `<iframe srcdoc="<style>${PLAIN}</style><p>E</p>"></iframe>`,
        css,
      );
      await page.evaluate(`var theme = createTheme("${TEAL}");
        var undos = [one.shadowRoot, two.shadowRoot, three.shadowRoot.lastChild, frames[0].document]
          .map((target) => applyTheme(theme, target))`);
      const [light, dark] = [teal.light.primary, teal.dark.primary];
      expect(await fills(page, "a", "b", "c", "d")).toEqual([light, light, dark, light]);
      await expect(page.frameLocator("iframe").locator("p")).toHaveCSS("background-color", "rgb(3, 82, 94)");
      await page.evaluate('setMode("dark")');
      expect(await fills(page, "a", "b", "c", "d")).toEqual([dark, light, dark, dark]);
      await page.evaluate("for (const undo of undos) undo()");
      expect(await countSheets(page)).toBe(1);
      expect(await page.evaluate("one.shadowRoot.adoptedStyleSheets.length")).toBe(0);
    });
  }

  for (const preset of ["shadcn", "daisyui", "autotheme"] as const) {
    test(`over a ${preset} build, a fork gives the variables that building it would`, async ({ page }) => {
      const [built, fork] = [NAVY, RED].map((color) => createTheme({ color, presets: [preset] }));
      const names = [...new Set(toCss(fork).match(/--(?!hp-)[\w-]+(?=:)/g))];
      const read = (elements: Element[], variables: string[]) =>
        elements.map((element) =>
          variables.map((name) => getComputedStyle(element).getPropertyValue(name).trim()),
        );
      const body = '<p>Light</p><div class="dark"><p>Dark</p></div>';
      await open(body, toCss(fork));
      const expected = await page.locator("p").evaluateAll(read, names);
      await open(body, toCss(built));
      expect(await page.locator("p").evaluateAll(read, names)).not.toEqual(expected);
      await page.evaluate(`applyTheme(${JSON.stringify(fork)})`);
      expect(await page.locator("p").evaluateAll(read, names)).toEqual(expected);
    });
  }

  test("a strict style-src allows it, with a nonce or without", async ({ page }) => {
    const complaints = complaintsOf(page);
    await open('<p id="a">A</p>', toCss(navy), "default-src 'self'; style-src 'self' 'nonce-abc'");
    for (const options of ["{}", '{ nonce: "abc" }']) {
      await page.evaluate(`var undo = applyTheme(createTheme("${TEAL}"), undefined, ${options})`);
      expect(await fills(page, "a")).toEqual([TEAL]);
      await page.evaluate("undo()");
      expect(await countSheets(page)).toBe(1);
    }
    expect(complaints).toEqual([]);
  });
});
