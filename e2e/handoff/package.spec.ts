// One theme for many apps, as docs/recipes.md has it.
import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { createTheme } from "hueproof";
import { nextConfig } from "../stacks/probe";
import { follow, linkCommand, snippets } from "../support/docs";
import { colorOf } from "../support/page";
import { expect, test, viteApp } from "../support/test";

const themeOf = (cta: string) => createTheme({ color: "#0c1445", colors: { cta } });
const BUTTON = "bg-cta text-cta-foreground";

test("a packed theme serves a Vite app and a Next.js app, and a linked one restyles", async ({
  app,
  page,
}) => {
  follow(app, "next");
  linkCommand(app);
  const installed = app.path("node_modules/@acme/theme");
  mkdirSync(installed, { recursive: true });
  app.write({
    ...snippets("recipes", "One theme for many apps").files,
    ...viteApp(`<button class="${BUTTON}">Buy</button><p class="bg-cta text-white">Pale</p>`),
    "next.config.mjs": nextConfig(app),
    "app/page.jsx": `export default () => <button className="${BUTTON}">Buy</button>;`,
  });
  await app.run(
    `cd theme && npm run build && tar -xzf $(npm pack --silent) --strip-components 1 -C ${installed}`,
  );
  const { light } = themeOf("#fcb700");

  await app.run("next build", { NEXT_TELEMETRY_DISABLED: "1" });
  const css = app.readAll(".next/static", ".css");
  expect(css).toContain(`--color-cta-hover:${light["cta-hover"]}`);
  expect(css).toContain(".bg-cta{");
  for (const path of ["app", "postcss.config.mjs", "next.config.mjs", ".next"])
    rmSync(app.path(path), { recursive: true });

  app.write({
    "tsconfig.json": JSON.stringify({
      compilerOptions: {
        strict: true,
        noEmit: true,
        skipLibCheck: true,
        module: "preserve",
        lib: ["es2022"],
        types: [],
      },
      include: ["hueproof*.ts", "use.ts"],
    }),
    "use.ts": `import { createTheme } from "hueproof"; import theme from "virtual:hueproof"; import config from "./hueproof.config";
      export const colors: string[] = [theme.light["cta-hover"], createTheme(config).dark["cta-text"]];
      // @ts-expect-error
      createTheme(config).dark["ctb-text"];`,
    "merge.js": `import { withHueproof } from "hueproof/merge"; import { extendTailwindMerge } from "tailwind-merge";
      console.log(extendTailwindMerge(withHueproof)("bg-primary text-sm text-cta bg-cta"));`,
  });
  await page.goto(await app.preview());
  expect(await colorOf(page, "button")).toBe(light.cta);
  await app.run("tsc");
  expect(await app.run("node merge.js")).toBe("text-sm text-cta bg-cta\n");
  const { code, stdout } = await app.attempt("hueproof check");
  expect([code, stdout]).toEqual([1, expect.stringContaining("bg-cta")]);

  rmSync(installed, { recursive: true });
  symlinkSync(app.path("theme"), installed, "junction");
  const connected = page.waitForEvent("console", (message) => message.text() === "[vite] connected.");
  await page.goto(await app.dev());
  await connected;
  app.write({ "theme/dist/index.js": app.read("theme/dist/index.js").replace("#fcb700", "#39ff14") });
  await expect.poll(() => colorOf(page, "button")).toBe(themeOf("#39ff14").light.cta);
});
