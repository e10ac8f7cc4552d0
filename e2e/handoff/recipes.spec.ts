// The recipes by which a theme leaves the web app, each with its real tool.
import { createTheme } from "hueproof";
import { linkCommand, snippets } from "../support/docs";
import { AAA, colorOf, runAxe } from "../support/page";
import { expect, test } from "../support/test";

const CONFIG = { color: "#635bff", tokens: { veil: "#10182880" }, themes: { sea: { color: "#03525e" } } };
const theme = createTheme(CONFIG);

const STYLE_DICTIONARY = `import { register } from "@tokens-studio/sd-transforms";
import StyleDictionary from "style-dictionary";
const [source, transformGroup] = process.argv.slice(2);
await register(StyleDictionary);
const dictionary = new StyleDictionary({
  source: [source],
  preprocessors: transformGroup === "tokens-studio" ? [transformGroup] : [],
  platforms: { web: { transformGroup, transforms: ["name/kebab"], files: [{ format: "css/variables" }] } },
});
console.log((await dictionary.formatPlatform("web"))[0].output);`;

test("the theme reaches design tools, email and React Native", async ({ emptyApp: app, page }) => {
  linkCommand(await app.installTools("handoff"));
  app.write({ "hueproof.config.json": JSON.stringify(CONFIG), "dictionary.js": STYLE_DICTIONARY });
  const follow = async (heading: string) => {
    const { files, commands } = snippets("recipes", heading);
    await app.write(files).run(commands.join(" && "));
  };
  const bundle = (entry: string, flags = "") =>
    app.write({ "main.tsx": entry }).run(`esbuild main.tsx --bundle --jsx=automatic ${flags}`);

  await test.step("Style Dictionary 4", async () => {
    await follow("Figma, through Tokens Studio");
    await app.run("hueproof --as dtcg --color-strings --nested -o nested");
    for (const [source, group, values] of [
      ["tokens/light", "css", theme.light],
      ["tokens/dark", "tokens-studio", theme.dark],
      ["nested/sea-dark", "css", theme.themes.sea.dark],
    ] as const) {
      const css = await app.run(`node dictionary.js ${source}.tokens.json ${group}`);
      const found = [...css.matchAll(/--color-([\w-]+?)(?:-root)?: (.+?);/g)].map((match) => match.slice(1));
      expect(Object.fromEntries(found)).toMatchObject({
        ...Object.fromEntries(Object.entries(values).filter(([, value]) => value.length === 7)),
        veil: "rgba(16, 24, 40, 0.5)",
      });
    }
  });

  await test.step("email", async () => {
    await follow("Email");
    const entry = `import { render } from "@react-email/components"; import Welcome from "./welcome";
      render(<Welcome />).then(console.log);`;
    await bundle(entry, "--platform=node --outfile=email.cjs");
    await page.setContent(await app.run("node email.cjs"));
    expect(await colorOf(page, "a")).toBe(theme.light.primary);
    expect(await runAxe(page, AAA)).toEqual({ violations: [], passes: 4 });
  });

  await test.step("React Native", async () => {
    await follow("React Native");
    const entry = `import { createRoot } from "react-dom/client"; import { Button } from "./button";
      createRoot(document.body).render(<Button title="Pay" />);`;
    await page.goto("about:blank");
    await page.addScriptTag({ content: await bundle(entry) });
    for (const mode of ["light", "dark"] as const) {
      await page.emulateMedia({ colorScheme: mode });
      await expect.poll(() => colorOf(page, "button")).toBe(theme[mode].primary);
    }
  });

  await test.step("the module's types", async () => {
    app.write({
      "use.ts": `import { dark, themes, type Token } from "./theme";
        export const right: Token[] = ["veil", "primary-hover"];
        export const color: string = dark[right[0]] + themes.sea.light.primary;
        export const wrong: Token = "primary-hovr";`,
    });
    const { stdout } = await app.attempt(
      "tsc use.ts --strict --noEmit --lib es2022 --typeRoots none --skipLibCheck",
    );
    expect(stdout.trim().split("\n")).toEqual([expect.stringMatching(/^use\.ts\(4.*"primary-hovr"/)]);
  });
});
