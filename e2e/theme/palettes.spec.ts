// An app that writes Tailwind's own classes is rebranded, with no edit to its markup.
import { type Config, createTheme } from "hueproof";
import { configFile, openFile } from "../stacks/probe";
import { colorOf, styleOf } from "../support/page";
import { expect, test, viteApp } from "../support/test";

const [ORANGE, GREEN, ROSE] = ["#ea580c", "#15803d", "#be123c"];

const BODY = `<p id="fill" class="bg-indigo-600 text-white dark:bg-indigo-400">Buy</p>
  <p id="read" style="background: var(--color-indigo-600)"></p>
  <p id="own" class="bg-ocean-500"></p>
  <p id="other" class="bg-sky-500"></p>
  <div data-theme="green"><p id="named" class="bg-indigo-600"></p></div>
  <div data-theme="stock"><p id="stock" class="bg-indigo-600"></p></div>
  <div id="tenant"><p class="bg-indigo-600"></p></div>`;

const PALETTES = { indigo: "primary", ocean: { role: "primary", steps: { 500: "#465fff" } } };

for (const [name, more] of Object.entries<Partial<Config>>({
  "default settings": {},
  "a prefix and a raw format": { presets: ["shadcn"], format: "hsl-raw", darkMode: "auto" },
})) {
  test(`palettes follow the brand, a named theme and a tenant, under ${name}`, async ({ app, page }) => {
    const themes = { green: { color: GREEN }, stock: { palettes: { indigo: false as const } } };
    const config = { color: ORANGE, palettes: PALETTES, themes, ...more };
    const tenant = `<script type="module">
      import { createTheme, withColor } from "hueproof";
      import { applyTheme } from "hueproof/dom";
      import theme from "virtual:hueproof";
      applyTheme(createTheme(withColor(theme.config, "${ROSE}")), document.querySelector("#tenant"));</script>`;
    app.write({ ...viteApp(BODY + tenant, { options: "{ check: false }" }), ...configFile(config) });
    const stepOf = (color: string, token = "indigo-600") =>
      createTheme({ color, palettes: PALETTES }).light[token as "primary"];

    async function expectRebranded() {
      for (const colorScheme of ["light", "dark"] as const) {
        await page.emulateMedia({ colorScheme });
        const painted = await Promise.all(
          ["#fill", "#read", "#own", "#named", "#stock", "#other"].map((id) => colorOf(page, id)),
        );
        const fill = stepOf(ORANGE, colorScheme === "dark" ? "indigo-400" : "indigo-600");
        expect(painted).toEqual([
          fill,
          stepOf(ORANGE),
          stepOf(ORANGE, "ocean-500"),
          stepOf(GREEN),
          "#4f39f6",
          "#00a6f4",
        ]);
      }
    }
    await page.goto(await app.preview());
    await expectRebranded();
    await expect.poll(() => colorOf(page, "#tenant p")).toBe(stepOf(ROSE));
    if (!more.format) expect(await styleOf(page, "#stock")).toBe("oklch(0.511 0.262 276.966)");

    // Tailwind's own command takes the theme through its plugin.
    await app.run("tailwindcss -i style.css -o plugin.css --minify");
    await openFile(page, app, '<link rel="stylesheet" href="plugin.css">', BODY);
    await expectRebranded();
  });
}
