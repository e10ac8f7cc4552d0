import { createTheme } from "hueproof";
import { AAA, BRANDS, colorOf, runAxe, styleOf } from "../support/page";
import { expect, test, viteApp } from "../support/test";

const STATUS = ["info", "success", "warning", "error"];
const ROLES = ["primary", "secondary", "accent", "neutral", ...STATUS];

const each = (kind: string, roles: string[], styles: string[], tag: string) =>
  roles
    .flatMap((role) =>
      ["", ...styles].map(
        (style) =>
          `<${tag} class="${kind} ${role && `${kind}-${role}`} ${style && `${kind}-${style}`}">Some text</${tag.split(" ")[0]}>`,
      ),
    )
    .join(" ");

test("daisyUI's components pass axe at rest and hovered, for twelve brands in both modes", async ({
  app,
  page,
}) => {
  const body = [
    each("btn", ["", ...ROLES], ["soft", "outline", "dash", "ghost", "link"], "button"),
    each("badge", ["", ...ROLES], ["soft", "outline", "dash"], "span"),
    each("alert", STATUS, ["soft", "outline", "dash"], "div"),
    each("link", ROLES, [], 'a href="#"'),
  ].map((group) => `<div class="flex flex-wrap gap-2 p-2">${group}</div>`);
  // Each brand is a named theme, so that one build serves them all.
  const themes = Object.fromEntries(BRANDS.map((color) => [`b${color.slice(1)}`, { color }]));
  const options = JSON.stringify({ color: "teal", presets: ["daisyui"], themes });
  const css = '@plugin "daisyui";\n* { transition: none !important }';
  await page.goto(await app.write(viteApp(body.join(""), { css, options })).preview());

  const session = await page.context().newCDPSession(page);
  await session.send("DOM.enable");
  await session.send("CSS.enable");
  const { root } = await session.send("DOM.getDocument");
  const { nodeIds } = await session.send("DOM.querySelectorAll", {
    nodeId: root.nodeId,
    selector: ".btn, .link",
  });
  for (const forcedPseudoClasses of [[], ["hover"]]) {
    await Promise.all(
      nodeIds.map((nodeId) => session.send("CSS.forcePseudoState", { nodeId, forcedPseudoClasses })),
    );
    for (const [name, { color }] of Object.entries(themes)) {
      await page.evaluate((value) => document.documentElement.setAttribute("data-theme", value), name);
      for (const colorScheme of ["light", "dark"] as const) {
        await page.emulateMedia({ colorScheme });
        const { primary } = createTheme({ color, presets: ["daisyui"] })[colorScheme];
        const painted = await colorOf(page, ".btn-primary >> nth=0");
        if (primary !== "#000000") expect(painted === primary).toBe(!forcedPseudoClasses.length);
        const { violations, passes } = await runAxe(page, AAA);
        expect(violations, `${color} ${colorScheme} ${forcedPseudoClasses}`).toEqual([]);
        expect(passes).toBeGreaterThan(200);
      }
    }
  }
});

test("shadcn/ui's classes work with its theme block replaced by the import", async ({ app, page }) => {
  const body = `
    <div class="rounded-xl border bg-card text-card-foreground"><p class="text-muted-foreground">Muted</p>
      <button id="primary" class="rounded-md bg-primary text-primary-foreground hover:bg-primary/90">Primary</button>
      <button class="bg-secondary text-secondary-foreground">Secondary</button>
      <button class="bg-accent text-accent-foreground">Accent</button>
      <a class="text-primary">Link</a> <span class="text-destructive">Error</span>
      <input class="border border-input bg-input" aria-label="Field"><i id="chart" style="background: var(--chart-1)"></i>
    </div>
    <aside class="bg-sidebar text-sidebar-foreground"><b class="bg-sidebar-primary text-sidebar-primary-foreground">Side</b></aside>`;
  const css = `@custom-variant dark (&:is(.dark *));
    @layer base { * { @apply border-border outline-ring/50; } body { @apply bg-background text-foreground; } }`;
  const config = { color: "#ffe629", presets: ["shadcn"] } as const;
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto(await app.write(viteApp(body, { css, options: JSON.stringify(config) })).preview());
  for (const mode of ["light", "dark"] as const) {
    const tokens = createTheme(config)[mode];
    expect(await colorOf(page, "body")).toBe(tokens.background);
    expect(await colorOf(page, "#primary")).toBe(tokens.primary);
    expect(await colorOf(page, "#chart")).toBe(tokens["chart-1"]);
    expect(await colorOf(page, "input", "border-top-color")).toBe(tokens.input);
    expect(await colorOf(page, "input")).toBe(tokens["input-background"]);
    expect(await styleOf(page, "#primary", "border-top-left-radius")).toBe("8px");
    expect((await runAxe(page, AAA)).violations).toEqual([]);
    await page.evaluate(() => document.documentElement.classList.add("dark"));
  }
});
