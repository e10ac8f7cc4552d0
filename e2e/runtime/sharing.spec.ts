// A theme that shares a page with another: a second build's, or a tenant's.
import { createTheme, toCss, toTailwind, withColor } from "hueproof";
import { colorOf, styleOf } from "../support/page";
import { expect } from "../support/test";
import { bundle, complaintsOf, GLOBALS, html, NAVY, RED, TEAL, test, YELLOW } from "./site";

const MODES = ["light", "dark"] as const;

const parts = (app: string, classes: string) =>
  `<p id="${app}" class="${classes}">A</p><div class="dark"><p id="${app}-dark" class="${classes}">A</p></div>`;

test("two builds on one page each keep their brand, with Tailwind and without", async ({
  app,
  page,
  serve,
}) => {
  const configs = {
    host: { color: NAVY, themes: { sea: { color: TEAL } } },
    widget: { color: RED, selector: ".widget", rules: { ":root": { "--mine": 1 }, "i, p": { order: 7 } } },
    // Its variables have other names than the host's, so its classes take a prefix.
    shadcn: { color: RED, selector: ".widget", presets: ["shadcn"] },
  };
  const PAINT = ".fill { background: var(--color-primary) }";
  const sources = {
    "host-plain": `@import "hueproof/theme.css"; ${PAINT}`,
    "host-tailwind": '@import "tailwindcss"; @import "hueproof/tailwind.css"; @source inline("bg-primary");',
    "widget-plain": `@import "hueproof/theme.css"; ${PAINT}`,
    "widget-tailwind":
      '@import "tailwindcss"; @import "hueproof/tailwind.css"; @source inline("bg-primary");',
    "shadcn-tailwind": `@import "tailwindcss" prefix(w); @import "hueproof/tailwind.css"; @source inline("w:bg-primary"); ${PAINT}`,
  };
  const sheets: Record<string, string> = {};
  for (const [name, source] of Object.entries(sources)) {
    app.write({
      [`${name}/hueproof.config.json`]: JSON.stringify(configs[name.split("-")[0]]),
      [`${name}/style.css`]: source,
      [`${name}/index.html`]: html('<link rel="stylesheet" href="/style.css">'),
      [`${name}/vite.config.js`]: `import tailwindcss from "@tailwindcss/vite"; import hueproof from "hueproof/vite";
        export default { plugins: [hueproof({ check: false }), tailwindcss()] };`,
    });
    await app.run(`vite build ${name}`);
    sheets[name] = app.readAll(`${name}/dist`, ".css");
  }
  const body = `${parts("host", "fill bg-primary")}<div class="widget">${parts("widget", "fill bg-primary w:bg-primary")}</div>`;
  const [host, ...widgets] = Object.values(configs).map((config) => createTheme(config));
  for (const outer of ["host-plain", "host-tailwind"]) {
    for (const inner of ["widget-plain", "widget-tailwind", "shadcn-tailwind"]) {
      const widget = widgets[Number(inner === "shadcn-tailwind")];
      for (const order of [
        [outer, inner],
        [inner, outer],
      ]) {
        const head = order.map((name) => `<style>${sheets[name]}</style>`).join("");
        await page.goto(await serve({ "/": html(head, body) }));
        for (const [system, chosen, mode] of [
          ["light", "", "light"],
          ["dark", "", "dark"],
          ["light", "dark", "dark"],
          ["dark", "light", "light"],
        ] as const) {
          await page.emulateMedia({ colorScheme: system });
          await page.evaluate((name) => document.documentElement.setAttribute("class", name), chosen);
          const seen = [];
          for (const id of ["host", "host-dark", "widget", "widget-dark"])
            seen.push(await colorOf(page, `#${id}`));
          expect(seen, `${order}, ${system} system, class "${chosen}"`).toEqual(
            [host, widget].flatMap((theme) => [theme[mode].primary, theme.dark.primary]),
          );
        }
        if (inner === "shadcn-tailwind") continue;
        for (const [id, values] of Object.entries({ host: ["0", ""], widget: ["7", "1"] }))
          expect([await styleOf(page, `#${id}`, "order"), await styleOf(page, `#${id}`, "--mine")]).toEqual(
            values,
          );
      }
    }
  }
});

test("at run time a selector keeps a theme off its host, and a target wins over it", async ({
  app,
  page,
  serve,
}) => {
  const config = { color: RED, selector: ".widget" };
  const head = `<style>${toCss(createTheme(config))} p { background: var(--color-primary) }</style><script type="module" src="/app.js"></script>`;
  const body = '<p id="host">A</p><div class="widget"><p id="widget">A</p></div>';
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto(await serve({ "/": html(head, body), "/app.js": await bundle(app, GLOBALS) }));
  const shown = async () => [await colorOf(page, "#host"), await colorOf(page, "#widget")];
  const [navy, red, teal] = [NAVY, RED, TEAL].map((color) => createTheme(color).dark.primary);
  // A page with no theme of its own gets none, and the system's mode still reaches the widget.
  expect(await styleOf(page, "html", "color-scheme")).toBe("normal");
  expect(await shown()).toEqual(["#000000", red]);
  const tenant = `createTheme(withColor(${JSON.stringify(config)}, "${TEAL}"))`;
  await page.evaluate(`applyTheme(createTheme("${NAVY}")); window.undo = applyTheme(${tenant}); 0`);
  expect(await shown()).toEqual([navy, teal]);
  await page.evaluate(`undo(); applyTheme(${tenant}, document.querySelector("#host")); 0`);
  expect(await shown()).toEqual([teal, red]);
});

test("a tenant from withColor leaves none of the build's brand, and one that does is reported once", async ({
  app,
  page,
  serve,
}) => {
  const config = { color: NAVY, dark: { color: YELLOW }, presets: ["shadcn"] } as const;
  const tenant = createTheme({ color: RED, presets: ["shadcn"] });
  app.write({ "input.css": `@import "tailwindcss" source(none);\n${toTailwind(createTheme(config))}` });
  const css = await app.run("tailwindcss --input input.css --minify");
  const define = (mode: string) => ({ define: { "process.env.NODE_ENV": `"${mode}"` }, minify: true });
  const REACT = `${GLOBALS} import { createRoot } from "react-dom/client"; import { ThemeProvider } from "hueproof/react";
    window.provide = (color) => createRoot(document.querySelector("p")).render(<ThemeProvider color={color} />);`;
  const head = `<style>${css}</style><script type="module" src="/app.js"></script>`;
  const address = await serve({
    "/": html(head, "<p></p>"),
    "/app.js": await bundle(app, REACT, define("development")),
  });
  const complaints = complaintsOf(page);
  await page.goto(address);
  await page.evaluate((theme) => void window.applyTheme(theme), createTheme(withColor(config, RED)));
  for (const mode of MODES) {
    const values = await page.evaluate(
      ([chosen, tokens]) => {
        window.setMode(chosen);
        return tokens.map((token) => window.readToken(token));
      },
      [mode, Object.keys(tenant[mode])] as const,
    );
    expect(values).toEqual(Object.values(tenant[mode]));
  }
  expect(complaints).toEqual([]);

  for (const call of [
    `applyTheme(createTheme("${RED}")); applyTheme(createTheme("${TEAL}"))`,
    `provide("${RED}")`,
  ]) {
    await page.goto(address);
    await page.evaluate(`${call}; 0`);
    await expect
      .poll(() => complaints)
      .toEqual([expect.stringMatching(/does not set --\w.* more.*withColor/)]);
    complaints.length = 0;
  }
  expect(await bundle(app, REACT, define("production"))).not.toContain("does not set");
});
