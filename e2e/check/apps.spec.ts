import type { App } from "../support/app";
import { AA, runAxe } from "../support/page";
import { expect, test } from "../support/test";
import { APPS, SHARED } from "./apps";
import { isNear, verdictsOf } from "./verdicts";

const SEED = Number(process.env.CHECK_SEED ?? 1);
const PLUGINS =
  'import tailwindcss from "@tailwindcss/vite"; import hueproof from "hueproof/vite"; const plugins = [hueproof({ check: false }), tailwindcss()];';

const withVite = (names: string, from: string, call: string) => (app: App) =>
  app
    .write({
      "vite.config.js": `import ${names} from "${from}"; ${PLUGINS} export default { plugins: [...plugins, ${call}] };`,
    })
    .preview();

/** Where each language's tools come from, and how its app is built and served. */
const STACKS: Record<string, [tools: string | undefined, serve: (app: App) => Promise<string>]> = {
  React: [undefined, withVite("react", "@vitejs/plugin-react", "react()")],
  Vue: [undefined, withVite("vue", "@vitejs/plugin-vue", "vue()")],
  Svelte: ["sveltekit", withVite("{ svelte }", "@sveltejs/vite-plugin-svelte", "svelte()")],
  Astro: [
    "astro",
    async (app) => {
      await app
        .write({ "astro.config.mjs": `${PLUGINS} export default { vite: { plugins } };` })
        .run("astro build", { ASTRO_TELEMETRY_DISABLED: "1" });
      return app.serve("vite preview --host 127.0.0.1 --port 0");
    },
  ],
};

for (const [language, [tools, serve]] of Object.entries(STACKS)) {
  test(`the check agrees with axe on a ${language} app of layouts, wrappers, variants and slots`, async ({
    emptyApp,
    page,
  }) => {
    test.slow();
    const app = tools ? await emptyApp.installTools(tools) : emptyApp.install();
    app
      .linkTools("class-variance-authority", "clsx", "tailwind-merge", "vite")
      .write({ ...SHARED, ...APPS[language](SEED) });
    if (language === "Astro") app.write({ "src/style.css": '@import "../style.css";' });
    const report = JSON.parse(
      (await app.attempt("node node_modules/hueproof/dist/cli.js check --json")).stdout,
    );
    expect(report.skipped).toBe(0);

    await page.goto(await serve(app));
    await page.getByText("Line").first().waitFor();
    await page.evaluate(() => {
      for (const element of document.querySelectorAll("main *"))
        if (!element.children.length) element.id = `e${/\d+/.exec(element.textContent ?? "")}`;
    });
    await runAxe(page, AA);
    for (const mode of ["light", "dark"] as const) {
      await page.emulateMedia({ colorScheme: mode });
      const { failed } = await verdictsOf(page);
      const found = report.findings
        .filter((finding: { mode: string }) => finding.mode === mode)
        .flatMap((finding: { line: number; elements?: { line: number }[] }) =>
          (finding.elements ?? [finding]).map(({ line }) => ({ ...finding, id: line })),
        );
      const ids = (verdicts: { id: number }[]) => verdicts.map(({ id }) => id).sort((a, b) => a - b);
      expect(failed.length).toBeGreaterThan(30);
      expect(ids(found)).toEqual(ids(failed));
      const differing = failed.filter((verdict) => {
        const { foreground, background } = found.find(({ id }: { id: number }) => id === verdict.id);
        return !isNear(foreground, verdict.foreground) || !isNear(background, verdict.background);
      });
      expect(differing).toEqual([]);
    }
  });
}
