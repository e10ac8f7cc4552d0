// The studio with a project around it: Vite, the command line, and the config file.
import { readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { createTheme } from "hueproof";
import { colorOf } from "../support/page";
import { expect, test, viteApp } from "../support/test";
import { button, enter, field, grab, openView, VIEWS } from "./page";
import { SAMPLE } from "./test";

const [NAVY, TEAL] = ["#0c1445", "#03525e"];
const FILE = "hueproof.config.ts";
const BODY = '<input><p id="fill" class="bg-primary">Fill</p><p id="second" class="bg-secondary">Second</p>';
const CONFIG = `import { defineConfig } from 'hueproof'

// From the brand book.
export default defineConfig({
\tcolor:   '${NAVY}', // the logo
\tharmony: 'triadic' /* for now */
})
`;

test("a drag is saved as that one value, and the app restyles with no reload", async ({
  app,
  page,
  context,
}) => {
  app.write({ ...viteApp(BODY), [FILE]: CONFIG });
  const address = await app.dev();
  await expect.poll(() => app.output).toContain(`Studio:  ${address}/__hueproof`);
  const connected = page.waitForEvent("console", (message) => message.text() === "[vite] connected.");
  await page.goto(address);
  await connected;
  await page.fill("input", "typed");

  const studio = await context.newPage();
  await studio.goto(`${address}/__hueproof`);
  const moveTo = await grab(studio, ".area", 0.5, 0.5);
  await moveTo(0.7, 0.4);
  await moveTo(0.9, 0.3);
  await expect.poll(() => colorOf(studio, SAMPLE)).not.toBe(NAVY);
  await studio.mouse.up();
  const color = await field(studio, "Brand color").inputValue();
  const { primary } = createTheme({ color, harmony: "triadic" }).light;
  expect(await colorOf(studio, SAMPLE)).toBe(primary);
  expect(app.read(FILE)).toBe(CONFIG);

  await button(studio, "Save").click();
  await expect.poll(() => app.read(FILE)).toBe(CONFIG.replace(NAVY, color));
  await expect.poll(() => colorOf(page, "#fill")).toBe(primary);

  // The whole drag is one step to undo.
  await expect(button(studio, "Save")).toBeDisabled();
  await button(studio, "Undo").click();
  await button(studio, "Save").click();
  await expect.poll(() => app.read(FILE)).toBe(CONFIG);
  await expect.poll(() => colorOf(page, "#fill")).toBe(NAVY);
  await expect(page.locator("input")).toHaveValue("typed");
  await button(studio, "Redo").click();
  await expect(field(studio, "Brand color")).toHaveValue(color);

  const refused = await page.request.post(`${address}/__hueproof/config`, {
    data: {},
    headers: { origin: "http://localhost:1" },
  });
  expect(refused.status()).toBe(403);
});

test("under a base, inline options give a snippet and the rest a new file; a build has no studio", async ({
  app,
  page,
}) => {
  app.write(viteApp(BODY, { options: `{ color: "${NAVY}" }` }));
  const address = await app.serve("vite --host 127.0.0.1 --port 0 --base /shop/");
  await expect.poll(() => app.output).toContain(`${address}/shop/__hueproof`);
  await page.goto(`${address}/shop/__hueproof/`);
  await enter(page, "Brand color", TEAL);
  await button(page, "Save").click();
  await expect(page.getByRole("dialog")).toContainText("The plugin's options set color");
  await expect(page.getByRole("dialog")).toContainText(`color: "${TEAL}"`);
  expect(readdirSync(app.root)).not.toContain(FILE);

  await page.keyboard.press("Escape");
  await button(page, "Undo").click();
  await page.getByRole("radio", { name: "square" }).check();
  await button(page, "Save").click();
  await expect(page.getByRole("status")).toContainText("Saved");
  expect(app.read(FILE)).toBe('export default {\n  harmony: "square",\n};\n');
  await page.goto(`${address}/shop/`);
  await expect
    .poll(() => colorOf(page, "#second"))
    .toBe(createTheme({ color: NAVY, harmony: "square" }).light.secondary);

  await app.run("vite build");
  expect(app.readAll("dist", ".html") + app.readAll("dist", ".js") + app.readAll("dist", ".css")).not.toMatch(
    /studio|__hueproof/i,
  );
});

test("the studio follows the file, and writes over neither an edit nor an import", async ({ app, page }) => {
  app.write({ [FILE]: CONFIG, "brand.ts": `export default "${NAVY}";` });
  await page.goto(await app.serve("hueproof studio --port 0"));
  app.write({ [FILE]: CONFIG.replace(NAVY, TEAL) });
  await expect(field(page, "Brand color")).toHaveValue(TEAL);
  app.write({ [FILE]: "export default {" });
  await expect(page.getByRole("alert")).toContainText("cannot be read");
  expect(await colorOf(page, SAMPLE)).toBe(TEAL);

  await button(page, "muted").click();
  const imported = 'import color from "./brand";\nexport default { color };\n';
  app.write({ [FILE]: imported });
  await button(page, "Save").click();
  await expect(page.getByRole("status")).toContainText("Saved");
  const merged = imported.replace("{ color }", '{ color, presets: ["muted"] }');
  expect(app.read(FILE)).toBe(merged);

  await enter(page, "Brand color", "teal");
  await button(page, "Save").click();
  await expect(page.getByRole("dialog")).toContainText("color is computed or imported");
  expect(app.read(FILE)).toBe(merged);
});

test("the command refuses bad flags, and starts a config in an empty folder", async ({ app, page }) => {
  for (const flags of ["--port http", "--config missing.ts"])
    expect(await app.attempt(`hueproof studio ${flags}`)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(flags.split(" ")[1]),
    });
  await page.goto(await app.serve("hueproof studio --port 0"));
  await enter(page, "Brand color", TEAL);
  await page.keyboard.press("Control+s");
  await expect(page.getByRole("status")).toContainText(`Saved to ${FILE}`);
  expect(await app.run("hueproof -o -")).toContain(`--color-brand: ${TEAL}`);
});

test("--preview is the same views in one file, with nothing to edit and nothing to fetch", async ({
  app,
  page,
}) => {
  const config = {
    color: "#ff0000",
    format: "hsl-raw",
    $schema: "</script><!--<script>",
    themes: { sea: { color: TEAL } },
  };
  app.write({ "hueproof.config.json": JSON.stringify(config) });
  await app.run("hueproof --preview");
  const url = pathToFileURL(app.path("preview.html")).href;
  const events = [];
  page.on("request", (request) => request.url().startsWith("data:") || events.push(request.url()));
  page.on("pageerror", (error) => events.push(error.message));
  await page.goto(url);
  expect(await colorOf(page, SAMPLE)).toBe(createTheme("#ff0000").light.primary);
  for (const view of VIEWS) await openView(page, view);
  await expect(page.locator(".answer")).toHaveText('contrast: { label: "AA" }');
  await expect(page.getByRole("complementary").or(button(page, "Save"))).toHaveCount(0);
  await page.getByLabel("Theme", { exact: true }).selectOption("sea");
  await openView(page, "Components");
  expect(await colorOf(page, SAMPLE)).toBe(TEAL);
  expect(events).toEqual([url]);
});
